package lower

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// modernNames turns the names that include a sampler's shape, such as shadow2DProjGradARB, into today's.
var modernNames = strings.NewReplacer(
	"2DRect", "", "1DArray", "", "2DArray", "", "1D", "", "2D", "", "3D", "", "Cube", "", "Buffer", "", "ARB", "",
	"shadow", "texture", "LOD", "Lod",
)

// textureCall lowers a function whose first argument is a sampler or image.
func (m *module) textureCall(call *tree.BuiltinCall) tree.Expr {
	if handle, ok := m.constantHandle(call.Args[0]); ok && !m.addsBorder(call, handle) && !m.usesGradients(handle) {
		return m.access(call, handle, m.allLowered(call.Args[1:]))
	}
	var handles []int
	origins := m.originsOf(call.Args[0])
	for handle, texture := range m.Textures {
		if texture.Type == call.Args[0].Type() && slices.Contains(origins, texture.Variable) {
			handles = append(handles, handle)
		}
	}
	return m.switchOn(call, 0, handles, func(handle int, _ tree.Expr, args []tree.Expr) tree.Expr { return m.access(call, handle, args) })
}

// texture returns the sampler or image that has a handle, and declares it on first use.
func (m *module) texture(handle int) tree.Expr {
	return m.once("texture "+strconv.Itoa(handle), func() tree.Expr {
		texture := m.Textures[handle]
		binding := glsl.Binding{Kind: glsl.SamplerBinding, Index: texture.Unit, ReadOnly: true}
		typeName := m.describeTexture(&binding, handle)
		format, memory := "", types.Memory(0)
		if texture.Type.Kind == types.KindImage {
			memory = texture.Variable.Memory
			if binding.Format != 0 {
				format = ", " + string(texture.Variable.Layout.Format)
			} else {
				memory |= types.WriteOnly
			}
			binding.Kind, binding.ReadOnly = glsl.ImageBinding, memory&types.ReadOnly != 0
		}
		name, declared := ref(m.own(types.Uniform, texture.Type, texture.Variable.Name)), texture.Variable.Layout.Binding
		declared.Value += handle - m.Handles[texture.Variable]
		m.declare("layout(binding = %d%s) uniform %s%s %s;",
			m.bind(binding, declared), format, print.MemoryQualifiers(memory), typeName, name)
		return name
	})
}

// describeTexture completes the binding of a sampler or image, and returns the name of its type in Vulkan.
func (m *module) describeTexture(binding *glsl.Binding, handle int) string {
	texture := m.Textures[handle]
	binding.Texture, binding.Format = texture.Describe()
	name := strings.Replace(texture.Type.Name, "Rect", "", 1)
	if m.isOneRow(handle) {
		name = strings.Replace(name, "1D", "2D", 1)
	}
	switch {
	case m.hasBit(m.variant.NormalizedBuffers, handle):
		binding.Texture.Kind, name = glsl.Uint, "u"+name
	case !m.hasBit(m.variant.OtherSign, handle):
	case binding.Texture.Kind == glsl.Int:
		binding.Texture.Kind, name = glsl.Uint, "u"+name[1:]
	default:
		binding.Texture.Kind, name = glsl.Int, "i"+name[1:]
	}
	return name
}

// access returns a call on one sampler or image. It may change args, which are the arguments after the first.
func (m *module) access(call *tree.BuiltinCall, handle int, args []tree.Expr) tree.Expr {
	if call.Name == "imageAtomicExchange" && call.Type() == types.Float && !m.target.Standalone {
		return m.exchangeBits(call, handle, args)
	}
	name, texture := modernNames.Replace(call.Name), m.texture(handle)
	shape := m.Textures[handle].Type.Texture
	switch {
	case strings.HasPrefix(name, "image"):
	case name == "textureSize" && shape.Dim == types.DimRect:
		args = []tree.Expr{integer(0)}
	case strings.HasPrefix(name, "texelFetch") && shape.Dim == types.DimRect && !takesLevel(call):
		args = slices.Insert(args, 1, zero(types.Int))
	case name == "textureSize" && shape.Dim == types.DimBuffer:
		args = nil
	case len(args) > 0 && call.Args[1].Type().Kind == types.KindFloat && name != "textureQueryLod":
		if shape.Dim == types.DimRect {
			normalize(texture, args, strings.Contains(name, "Grad"))
		}
		clampsReference := m.hasBit(m.variant.ClampReference, handle)
		if clampsReference && (strings.Contains(name, "Gather") || shape.Dim == types.DimCube && shape.Arrayed) {
			args[1], clampsReference = saturate(args[1]), false
		}
		args[0] = m.clamped(handle, args[0], strings.Contains(name, "Proj"), clampsReference)
	}
	resultType, isOldShadow := call.Type(), strings.HasPrefix(call.Name, "shadow")
	if isOldShadow {
		resultType = types.Float
	}
	lookUp := func(in tree.Expr) tree.Expr {
		result := m.textureBuiltin(handle, resultType, name, in, args)
		if m.hasBit(m.variant.OtherSign, handle) {
			return construct(call.Type(), result)
		}
		return result
	}
	result := lookUp(texture)
	if m.addsBorder(call, handle) {
		return m.withBorder(call, handle, args, result, lookUp(m.whiteTwin(handle)))
	}
	if isOldShadow {
		return m.swizzled(handle, construct(types.Vec4, result))
	}
	if name == "texelFetch" && m.hasBit(m.variant.NormalizedBuffers, handle) {
		result = arithmetic(construct(types.Vec4, result), types.Divide, literal(types.Float, math.MaxUint16))
	}
	if shape.Dim == types.DimBuffer && name == "texelFetch" && m.hasBit(m.variant.SwizzledBuffers, handle) {
		return m.swizzled(handle, result)
	}
	return result
}

// exchangeBits exchanges a float as a uint, since only an extension of Vulkan has atomic floats.
func (m *module) exchangeBits(call *tree.BuiltinCall, handle int, args []tree.Expr) tree.Expr {
	name := "bits" + strconv.Itoa(handle)
	image := m.once(name, func() tree.Expr {
		binding := glsl.Binding{Kind: glsl.ImageBitsBinding, Index: m.Textures[handle].Unit}
		typeName := m.describeTexture(&binding, handle)
		binding.Texture.Kind, binding.Format = glsl.Uint, gl.R32UI
		m.declare("layout(binding = %d, r32ui) uniform coherent u%s %s;", m.bind(binding, types.Optional{}), typeName, name)
		return verbatim(m.Textures[handle].Type, "%s", name)
	})
	args[len(args)-1] = builtin(types.Uint, "floatBitsToUint", args[len(args)-1])
	return fromBits(types.Float, m.textureBuiltin(handle, types.Uint, call.Name, image, args))
}

// hasBit reports whether one of the variant's masks has a sampler's bit.
func (m *module) hasBit(mask uint32, handle int) bool {
	if mask == 0 {
		return false
	}
	bit := slices.Index(m.stages.Samplers(), Sampler{m.kind, m.Textures[handle].Unit})
	return bit >= 0 && mask>>bit&1 != 0
}

// swizzled applies glsl.LookupSwizzle to a texel.
func (m *module) swizzled(handle int, texel tree.Expr) tree.Expr {
	t := texel.Type()
	return invoke(m.helper("swizzle "+t.Name, func() *tree.Function {
		var body statements
		body.statement("%s chosen = mix(%[1]s(equal(from, vec4(2.0))), texel.rrrr, equal(from, vec4(3.0)));", t.Name)
		body.statement("return mix(chosen, texel.gggg, equal(from, vec4(4.0)));")
		return m.define(t, "swizzle", body, parameter(t, "texel"), parameter(types.Vec4, "from"))
	}), texel, m.element(glsl.LookupSwizzle, m.Textures[handle].Unit, types.Vec4))
}

// takesLevel reports whether a fetch has a level of detail after its coordinate.
func takesLevel(call *tree.BuiltinCall) bool {
	return len(call.Args) > 2 && call.Args[2].Type() == types.Int
}

// normalize turns a rectangle texture's coordinate, and its gradients if any, into those of a 2D texture.
func normalize(texture tree.Expr, args []tree.Expr, hasGradients bool) {
	size, t := verbatim(types.Vec2, "vec2(textureSize(%s, 0))", texture), args[0].Type()
	divisors := []tree.Expr{size}
	for range t.Rows - 2 {
		divisors = append(divisors, literal(types.Float, 1))
	}
	args[0] = arithmetic(args[0], types.Divide, construct(t, divisors...))
	if hasGradients {
		args[1], args[2] = arithmetic(args[1], types.Divide, size), arithmetic(args[2], types.Divide, size)
	}
}

// clamped applies Variant.Clamp to a coordinate, and if asked clamps the reference in it.
func (m *module) clamped(handle int, coordinate tree.Expr, projected, reference bool) tree.Expr {
	t, texture, axes := coordinate.Type(), m.Textures[handle], ""
	for axis := range texture.Type.Texture.Coordinates() {
		if m.hasBit(m.variant.Clamp[axis], handle) && texture.Type.Texture.Dim != types.DimCube {
			axes += "xyz"[axis : axis+1]
		}
	}
	if reference && t.Rows == 4 && !projected {
		axes += "w"
	} else if reference {
		axes += "z"
	}
	if axes == "" {
		return coordinate
	}
	return invoke(m.helper(fmt.Sprint("clamp ", t.Name, axes, projected), func() *tree.Function {
		var body statements
		if projected {
			body.statement("at /= at[%d];", t.Rows-1)
		}
		body.statement("at.%s = clamp(at.%[1]s, 0.0, 1.0);", axes)
		body.statement("return at;")
		return m.define(t, "clampToTexture", body, parameter(t, "at"))
	}), coordinate)
}
