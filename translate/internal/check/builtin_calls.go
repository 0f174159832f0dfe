package check

import (
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/builtin"
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// builtinCall checks a call of a built-in function, if one fits.
func (c *checker) builtinCall(name *syntax.Name, args []operand, has func(dialect.Feature) bool) (x operand, found bool) {
	all := builtin.Overloads(name.Text)
	overloads, signatures := make([]*builtin.Overload, 0, len(all)), make([]*types.Signature, 0, len(all))
	for _, o := range all {
		if len(o.Params) == len(args) && o.Exists(c.Stage, has) {
			overloads, signatures = append(overloads, o), append(signatures, &o.Signature)
		}
	}
	// Built-in functions are ranked in every version: pow(1, 2) was never meant to be ambiguous.
	i, outcome := resolve(signatures, args, func(f dialect.Feature) bool { return f == dialect.RankedOverloads || has(f) })
	switch outcome {
	case unmatched:
		return x, false
	case ambiguous:
		return c.fail(name, "the call %s is ambiguous", describeCall(name.Text, args)), true
	}
	c.requireOverload(name, overloads[i])
	if name.Text == "ftransform" {
		return c.fixedTransform(name.At), true
	}
	call := &tree.BuiltinCall{Name: name.Text, Signature: signatures[i], Args: c.pass(args, signatures[i])}
	c.checkBuiltinArguments(name, args)
	if values := c.constantValues(name, args...); values != nil && c.admits(dialect.ConstantBuiltins) {
		if value := constant.Call(name.Text, call.Type(), values); value != nil {
			return folded(name.At, value), true
		}
	}
	return computed(name.At, call, call.Type()), true
}

// fixedTransform spells out ftransform, so that what it reads is in use (section 8.5).
func (c *checker) fixedTransform(at syntax.At) operand {
	matrix := c.read(reference(at, c.builtinVariable(at, "gl_ModelViewProjectionMatrix")))
	vertex := c.read(reference(at, c.builtinVariable(at, "gl_Vertex")))
	return computed(at, &tree.Binary{Op: types.Multiply, Left: matrix.expr, Right: vertex.expr, Result: types.Vec4}, types.Vec4)
}

// requireOverload reports what the shader lacks for a built-in function.
func (c *checker) requireOverload(name *syntax.Name, o *builtin.Overload) {
	if o.Exists(c.Stage, c.Has) {
		return
	}
	for _, when := range o.When {
		if when.Stages.Has(c.Stage) {
			c.require(name, when.Feature, "this form of `"+name.Text+"'")
			return
		}
	}
	c.errorf(name, "this form of `%s' is not available in a %s shader", name.Text, c.Stage)
}

// checkBuiltinArguments applies the rules of chapter 8 that a signature cannot state.
func (c *checker) checkBuiltinArguments(call *syntax.Name, args []operand) {
	switch name := call.Text; {
	case name == "barrier":
		c.checkBarrier(call)
	case len(args) == 0:
	case strings.HasPrefix(name, "textureGather"):
		c.checkGather(name, args)
	case args[0].typ.Kind == types.KindSampler && strings.HasSuffix(name, "Offset"):
		offset := args[len(args)-1]
		if !offset.typ.IsInteger() {
			offset = args[len(args)-2] // a bias follows it
		}
		c.checkConstantArgument(offset, "a texel offset", c.limits.MinTexelOffset, c.limits.MaxTexelOffset)
	case args[0].typ.Kind == types.KindImage:
		c.checkImageAccess(name, args[0])
	case name == "EmitStreamVertex" || name == "EndStreamPrimitive":
		c.checkConstantArgument(args[0], "a stream", 0, c.limits.VertexStreams-1)
	case strings.HasPrefix(name, "interpolateAt"):
		c.checkInterpolant(name, args[0])
	case strings.HasPrefix(name, "atomic") && args[0].typ != types.AtomicUint:
		if v := args[0].variable; v != nil && v.Storage != types.Buffer && v.Storage != types.Shared {
			c.errorf(args[0], "`%s' needs a buffer or shared variable", name)
		}
	}
}

func (c *checker) checkConstantArgument(x operand, what string, least, most int) {
	if x.value == nil {
		c.errorf(x, "%s must be a constant expression", what)
	} else if slices.Min(x.value.Components) < float64(least) || slices.Max(x.value.Components) > float64(most) {
		c.errorf(x, "%s must be from %d to %d", what, least, most)
	}
}

func (c *checker) checkGather(name string, args []operand) {
	rest := args[2:]
	if args[0].typ.Texture.Shadow {
		rest = rest[1:]
	}
	if name != "textureGather" {
		// With ARB_gpu_shader5 a single offset may vary, and one out of range is merely undefined.
		if name == "textureGatherOffsets" || !c.Has(dialect.GpuShader5) {
			c.checkConstantArgument(rest[0], "a gather offset", c.limits.MinGatherOffset, c.limits.MaxGatherOffset)
		}
		rest = rest[1:]
	}
	if len(rest) > 0 {
		c.checkConstantArgument(rest[0], "the component to gather", 0, 3)
	}
}

func (c *checker) checkImageAccess(name string, image operand) {
	var forbidden types.Memory
	switch {
	case name == "imageLoad":
		forbidden = types.WriteOnly
	case name == "imageStore":
		forbidden = types.ReadOnly
	case strings.HasPrefix(name, "imageAtomic"):
		forbidden = types.ReadOnly | types.WriteOnly
	}
	if image.memory()&forbidden != 0 {
		c.errorf(image, "the memory qualifiers of `%s' forbid `%s'", image.name(), name)
	}
}

// checkInterpolant applies section 8.14.2.
func (c *checker) checkInterpolant(name string, x operand) {
	if x.variable == nil || x.variable.Storage != types.In {
		c.errorf(x, "the first argument of `%s' must be a shader input", name)
	} else if _, swizzled := x.expr.(*tree.Swizzle); swizzled {
		c.require(x, dialect.Since(440, dialect.Never, 0).Lenient(), "interpolating a swizzle")
	}
}

// checkBarrier applies section 8.16.
func (c *checker) checkBarrier(at syntax.Node) {
	if c.Stage != dialect.TessControl {
		return
	}
	if b := &c.body; b.function == nil || b.function.Name != "main" || b.branches > 0 || b.returns {
		c.errorf(at, "a tessellation control shader may call `barrier' only in main, outside control flow and before any return")
	}
}
