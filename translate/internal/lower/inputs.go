package lower

import (
	"strconv"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// input returns the text of an input that is not indexed by vertex, or is native.
func (m *module) input(v *link.Varying) string {
	if m.isSystemValue(m.kind, v) {
		return m.systemValue(v)
	}
	if place, native := m.inputs.native[v]; native {
		return m.declareNative(v, place)
	}
	name := m.printer.Variable(v.Variable)
	m.declarations.line("%s;", m.printer.Declaration(v.Type, name))
	if v.IsAttribute {
		m.loadAttribute(v, name)
	} else {
		m.load(&m.prologue, v, name, "%s", "%s")
	}
	return name
}

// load assigns each cell of an input to target. The formats turn the name of an interpolated or flat piece into its value.
func (m *module) load(body *text, v *link.Varying, target, interpolated, flat string) {
	cells := v.Cells()
	receive := func(feeds []*wire, i int) string {
		switch {
		case v.Key == "gl_TexCoord" && m.kind == glsl.Fragment && m.variant.CoordReplace>>i&1 != 0:
			return "vec4(" + m.pointCoord() + ", 0.0, 1.0)"
		case v.Key == "gl_Color" && m.kind == glsl.Fragment && m.variant.Pixels == glsl.ColorPixels:
			return m.rectangleColor()
		case feeds != nil && feeds[i] != nil && feeds[i].isFloat:
			return feeds[i].receive(cells[i].Type, interpolated)
		case feeds != nil && feeds[i] != nil:
			return feeds[i].receive(cells[i].Type, flat)
		case v.Builtin && cells[i].Type == types.Vec4:
			return "vec4(0.0, 0.0, 0.0, 1.0)"
		}
		return m.printer.Zero(cells[i].Type)
	}
	for i, path := range cellPaths(v.Element(), target) {
		if v.Key == "gl_TexCoord" && v.Elements>>i&1 == 0 {
			continue
		}
		value := receive(m.inputs.feeds[v], i)
		if back := m.inputs.backFeeds[v]; back != nil {
			value = m.frontFacing() + " ? " + value + " : " + receive(back, i)
		}
		body.statement("%s = %s;", path, value)
	}
}

// loader returns a function that gives an input's value for one vertex, or at one place in a fragment.
func (m *module) loader(v *link.Varying, params []string, interpolated, flat string) string {
	return m.once("load "+m.printer.Variable(v.Variable)+interpolated, func() string {
		var body text
		body.statement("%s;", m.printer.Declaration(v.Element(), "value"))
		m.load(&body, v, "value", interpolated, flat)
		body.statement("return value;")
		return m.helper(v.Element(), "load", params, &body)
	})
}

// vertexOf lowers an input that is indexed by vertex.
func (m *module) vertexOf(v *link.Varying, steps []link.Step) string {
	load := m.loader(v, []string{"int vertex"}, "%s[vertex]", "%s[vertex]")
	if len(steps) > 0 {
		return print.Call(load, print.Call("int", m.printer.Expr(steps[0].Index))) + m.path(steps[1:])
	}
	vertices := make([]string, v.Type.Length)
	for i := range vertices {
		vertices[i] = print.Call(load, strconv.Itoa(i))
	}
	return print.Call(m.printer.Type(v.Type), vertices...)
}

// interpolateAt interpolates a whole input, then selects the part that was named (GLSL 4.60 section 8.14.2).
func (m *module) interpolateAt(call *tree.BuiltinCall) string {
	v := m.varyings[tree.Root(call.Args[0])]
	if v == nil || !m.variant.Multisampled && call.Name != "interpolateAtOffset" || m.isSystemValue(m.kind, v) {
		return m.printer.Operand(call.Args[0])
	}
	if m.inputs.isNative(v) {
		return ""
	}
	var params []string
	format := call.Name + "(%s)"
	if len(call.Args) > 1 {
		params, format = []string{call.Args[1].Type().Name + " at"}, call.Name+"(%s, at)"
	}
	return m.rebased(call.Args[0], print.Call(m.loader(v, params, format, "%s"), m.printer.Exprs(call.Args[1:])...))
}

// rebased spells a part of a variable with other text in the variable's place.
func (m *module) rebased(e tree.Expr, base string) string {
	switch e := e.(type) {
	case *tree.Index:
		return m.rebased(e.Base, base) + m.path([]link.Step{{Index: e.Index}})
	case *tree.Member:
		return m.rebased(e.Base, base) + "." + print.Field(e.Base.Type(), e.Field)
	case *tree.Swizzle:
		base = m.rebased(e.Base, base) + "."
		for _, component := range e.Components {
			base += "xyzw"[component : component+1]
		}
	}
	return base
}
