package lower

import (
	"fmt"
	"strconv"
	"strings"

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

// loadAttribute reads an attribute from vertex inputs, which have four components whatever it has.
func (m *module) loadAttribute(v *link.Varying, name string) {
	element := v.Type.Innermost()
	halves := 1
	if element.Kind == types.KindDouble && element.Rows > 2 {
		halves = 2
	}
	cells := v.Cells()
	for i, path := range cellPaths(v.Type, name) {
		cell := cells[i]
		value := m.vertexInput(glsl.Input{Slot: v.Location + i/halves, Kind: link.KindOf(element), Upper: i%halves == 1})
		words := cell.Type.Rows
		if element.Kind == types.KindDouble {
			words *= 2
		}
		if words < 4 {
			value += "." + "xyzw"[cell.Component:cell.Component+words]
		}
		if element.Kind == types.KindDouble {
			value = fromBits(cell.Type, value)
		}
		m.prologue.statement("%s = %s;", path, value)
	}
}

func (m *module) vertexInput(input glsl.Input) string {
	return m.once(fmt.Sprint("attribute ", input), func() string {
		input.Location = len(m.emission.Inputs)
		if m.target.Standalone {
			input.Location = m.standaloneLocation(input)
		}
		prefix := [...]string{glsl.Int: "i", glsl.Uint: "u", glsl.Double: "u"}[input.Kind]
		m.emission.Inputs = append(m.emission.Inputs, input)
		m.declarations.line("layout(location = %d) in %svec4 attribute%[1]d;", input.Location, prefix)
		return "attribute" + strconv.Itoa(input.Location)
	})
}

// isSystemValue reports whether an input comes from the pipeline, and not from a buffer or the stage before.
func (e *emission) isSystemValue(stage glsl.Stage, v *link.Varying) bool {
	switch {
	case !v.Builtin || v.PerVertex:
		return false
	case stage == glsl.Vertex:
		return v.Location < 0
	case stage != glsl.Fragment:
		return true
	case e.target.Standalone:
		return isVulkanBuiltin(v)
	}
	switch v.Key {
	case "gl_PrimitiveID":
		return e.stages[glsl.Geometry] == nil
	case "gl_FragCoord", "gl_FrontFacing", "gl_PointCoord", "gl_SampleID", "gl_SamplePosition", "gl_SampleMaskIn", "gl_HelperInvocation":
		return true
	}
	return false
}

// systemValue returns the text of a system value, in OpenGL's conventions.
func (m *module) systemValue(v *link.Varying) string {
	switch name := strings.TrimSuffix(v.Key, "ARB"); {
	case name == "gl_VertexID":
		return "gl_VertexIndex"
	case name == "gl_InstanceID" && m.target.NoDrawParameters:
		return "(gl_InstanceIndex - " + m.value(glsl.BaseInstance, types.Int) + ")"
	case name == "gl_InstanceID":
		return "(gl_InstanceIndex - gl_BaseInstance)"
	case name == "gl_BaseVertex":
		return "(gl_BaseVertex * " + m.value(glsl.IndexedDraw, types.Int) + ")"
	case name == "gl_DrawID":
		return "gl_DrawID"
	case name == "gl_FrontFacing":
		return m.frontFacing()
	case name == "gl_FragCoord":
		return m.fragCoord()
	case name == "gl_PointCoord":
		return m.pointCoord()
	case name == "gl_SampleID" && !m.variant.Multisampled:
		return m.alias(v, "0")
	case name == "gl_SamplePosition" && !m.variant.Multisampled:
		return m.alias(v, "vec2(0.5)")
	default:
		return name
	}
}

// alias keeps a constant in a variable, so that glslang does not refuse it as an index that is out of range.
func (m *module) alias(v *link.Varying, value string) string {
	m.declarations.line("%s = %s;", m.printer.Declare(v.Variable), value)
	return m.printer.Variable(v.Variable)
}

// fragCoord follows GLSL 4.60 section 4.4.1.3. Vulkan's row 0 is already OpenGL's bottom row.
func (m *module) fragCoord() string {
	coordinate := "gl_FragCoord"
	if m.Unit.Layout.OriginUpperLeft {
		coordinate = fmt.Sprintf("vec4(gl_FragCoord.x, %s - gl_FragCoord.y, gl_FragCoord.zw)", m.value(glsl.FramebufferHeight, types.Float))
	}
	if m.variant.Pixels == glsl.DepthPixels {
		coordinate = fmt.Sprintf("vec4(%s.xy, %s.r, gl_FragCoord.w)", coordinate, m.rectanglePixel())
	}
	if m.Unit.Layout.PixelCenterInteger {
		coordinate = "(" + coordinate + " - vec4(0.5, 0.5, 0.0, 0.0))"
	}
	return coordinate
}

func (m *module) pointCoord() string {
	if m.variant.PointOriginLowerLeft {
		return "gl_PointCoord"
	}
	return "vec2(gl_PointCoord.x, 1.0 - gl_PointCoord.y)"
}
