package lower

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// input returns what stands for an input that is not indexed by vertex, or is native.
func (m *module) input(v *link.Varying) tree.Expr {
	if m.isSystemValue(m.kind, v) {
		return m.systemValue(v)
	}
	if place, native := m.inputs.native[v]; native {
		return m.declareNative(v, place)
	}
	global := m.declareVariable("", m.own(types.Global, v.Type, v.Name))
	if v.IsAttribute {
		m.loadAttribute(v, global)
	} else {
		m.load(&m.prologue, v, global, "%s", "%s")
	}
	return global
}

// load assigns each cell of an input to target. The formats turn the name of an interpolated or flat piece into its value.
func (m *module) load(body *statements, v *link.Varying, target tree.Expr, interpolated, flat string) {
	cells := v.Cells()
	receive := func(wires []*wire, i int) tree.Expr {
		switch {
		case v.Key == "gl_TexCoord" && m.kind == glsl.Fragment && m.variant.CoordReplace>>i&1 != 0:
			return verbatim(types.Vec4, "vec4(%s, 0.0, 1.0)", m.pointCoord())
		case v.Key == "gl_Color" && m.kind == glsl.Fragment && m.variant.Pixels == glsl.ColorPixels:
			return m.rectangleColor()
		case wires != nil && wires[i] != nil && wires[i].isFloat:
			return wires[i].receive(cells[i].Type, interpolated)
		case wires != nil && wires[i] != nil:
			return wires[i].receive(cells[i].Type, flat)
		case v.Builtin && cells[i].Type == types.Vec4:
			return origin
		}
		return zero(cells[i].Type)
	}
	for i, part := range cellsOf(target) {
		if v.Key == "gl_TexCoord" && v.Elements>>i&1 == 0 {
			continue
		}
		value := receive(m.inputs.inputWires[v], i)
		if back := m.inputs.backWires[v]; back != nil {
			value = &tree.Conditional{Condition: m.frontFacing(), Then: value, Else: receive(back, i)}
		}
		body.assign(part, value)
	}
}

// loader returns a function that gives an input's value for one vertex, or at one place in a fragment.
func (m *module) loader(v *link.Varying, interpolated, flat string, params ...*tree.Variable) *tree.Function {
	return m.helper(fmt.Sprintf("load %p %s", v, interpolated), func() *tree.Function {
		var body statements
		value := body.local(v.Element(), "value")
		m.load(&body, v, value, interpolated, flat)
		body.returns(value)
		return m.define(v.Element(), "load", body, params...)
	})
}

// vertexOf lowers an input that is indexed by vertex. The steps are already lowered.
func (m *module) vertexOf(v *link.Varying, steps []link.Step) tree.Expr {
	load := m.loader(v, "%s[vertex]", "%s[vertex]", parameter(types.Int, "vertex"))
	if len(steps) > 0 {
		return follow(invoke(load, construct(types.Int, steps[0].Index)), steps[1:])
	}
	vertices := make([]tree.Expr, v.Type.Length)
	for i := range vertices {
		vertices[i] = invoke(load, integer(i))
	}
	return construct(v.Type, vertices...)
}

// interpolateAt interpolates a whole input, then selects the part that was named (GLSL 4.60 section 8.14.2).
// It returns nil if Vulkan can take the call as it is.
func (m *module) interpolateAt(call *tree.BuiltinCall) tree.Expr {
	v := m.varyings[tree.Root(call.Args[0])]
	if v == nil || !m.variant.Multisampled && call.Name != "interpolateAtOffset" || m.isSystemValue(m.kind, v) {
		return m.lowered(call.Args[0])
	}
	if m.inputs.isNative(v) {
		return nil
	}
	var params []*tree.Variable
	format := call.Name + "(%s)"
	if len(call.Args) > 1 {
		params, format = []*tree.Variable{parameter(call.Args[1].Type(), "at")}, call.Name+"(%s, at)"
	}
	return m.rebased(call.Args[0], invoke(m.loader(v, format, "%s", params...), m.allLowered(call.Args[1:])...))
}

// rebased lowers a part of a variable, with base in the variable's place.
func (m *module) rebased(e, base tree.Expr) tree.Expr {
	switch e := e.(type) {
	case *tree.Index:
		return index(m.rebased(e.Base, base), m.lowered(e.Index))
	case *tree.Member:
		return &tree.Member{Base: m.rebased(e.Base, base), Field: e.Field}
	case *tree.Swizzle:
		return &tree.Swizzle{Base: m.rebased(e.Base, base), Components: e.Components}
	}
	return base
}
