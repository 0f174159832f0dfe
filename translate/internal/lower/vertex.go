package lower

import (
	"cmp"
	"fmt"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// output returns the text of an output. Unless it is native it is a global, which starts as zero if it is small.
func (m *module) output(v *link.Varying) string {
	if isTessLevel(v) {
		return v.Key
	}
	if place, native := m.outputs.native[v]; native {
		return m.declareNative(v, place)
	}
	name := m.printer.Variable(v.Variable)
	switch {
	case v.Key == "gl_FragDepth":
		m.declarations.line("%s = gl_FragCoord.z;", m.printer.Declare(v.Variable))
	case v.Builtin && v.Type == types.Vec4:
		m.declarations.line("%s = vec4(0.0, 0.0, 0.0, 1.0);", m.printer.Declare(v.Variable))
	case v.Type.IsBasic() || v.Builtin:
		m.declarations.line("%s = %s;", m.printer.Declare(v.Variable), m.printer.Zero(v.Type))
	default:
		m.declarations.line("%s;", m.printer.Declare(v.Variable))
	}
	return name
}

// written returns the text of a built-in output, or nothing if the stage does not use it.
func (m *module) written(name string) string {
	if v := m.NamedOutput(name); v != nil {
		return m.global(v.Variable)
	}
	return ""
}

// finishVertex writes the outputs of one stream.
func (m *module) finishVertex(body *text, stream int) {
	paths := map[*link.Varying][]string{}
	isLast := m.Stage == m.stages.lastBeforeRaster()
	for _, w := range m.outputs.wires {
		if w.stream != stream {
			continue
		}
		if w.hidden != notHidden {
			w.send(body, m.hiddenOutput(w))
			continue
		}
		if paths[w.from] == nil {
			paths[w.from] = cellPaths(w.from.Type, m.global(w.from.Variable))
		}
		value := paths[w.from][w.cell]
		if isLast && m.variant.ClampVertexColor && w.from.IsColor() {
			value = "clamp(" + value + ", 0.0, 1.0)"
		}
		w.send(body, value)
	}
	switch {
	case stream != 0:
	case isLast:
		m.writeBuiltins(body, m.variant)
	case m.target.Standalone:
		alone := Stages{glsl.Vertex: m.Stage}
		m.writeBuiltins(body, alone.Mask(alone.standaloneVariant(glsl.Variant{DepthZeroToOne: true})))
	default:
		m.declarations.line("out gl_PerVertex {\n\tvec4 gl_Position;\n};")
		body.statement("gl_Position = %s;", m.vertexPosition())
	}
}

func (m *module) vertexPosition() string {
	return cmp.Or(m.written("gl_Position"), "vec4(0.0, 0.0, 0.0, 1.0)")
}

// writeBuiltins writes Vulkan's built-in outputs.
func (m *module) writeBuiltins(body *text, variant glsl.Variant) {
	var members text
	position := m.vertexPosition()
	if v := m.NamedOutput("gl_Position"); v != nil && v.Invariant {
		members.statement("invariant vec4 gl_Position;")
	} else {
		members.statement("vec4 gl_Position;")
	}
	body.statement("gl_Position = %s;", position)
	if !variant.DepthZeroToOne {
		body.statement("gl_Position.z = (%s.z + %[1]s.w) * 0.5;", position)
	}
	if size := m.pointSize(variant.PointSize); size != "" {
		members.statement("float gl_PointSize;")
		body.statement("gl_PointSize = %s;", size)
	}
	if variant.ClipPlanes != 0 && !m.target.NoClipDistances {
		distances := m.clipDistances(variant.ClipPlanes)
		members.statement("float gl_ClipDistance[%d];", len(distances))
		for i, distance := range distances {
			body.statement("gl_ClipDistance[%d] = %s;", i, distance)
		}
	}
	if v := m.NamedOutput("gl_CullDistance"); v != nil {
		members.statement("float gl_CullDistance[%d];", v.Type.Length)
		body.statement("gl_CullDistance = %s;", m.global(v.Variable))
	}
	m.declarations.line("out gl_PerVertex {\n%s};", &members)
	write := func(name string, wanted bool) {
		if value := m.written(name); value != "" && wanted && !m.relays(m.Stage) {
			if m.kind != glsl.Geometry {
				m.require("GL_ARB_shader_viewport_layer_array")
			}
			body.statement("%s = %s;", name, value)
		}
	}
	write("gl_Layer", !variant.OneLayer)
	write("gl_ViewportIndex", true)
	write("gl_PrimitiveID", m.target.Standalone) // otherwise it goes by wire
}

func (m *module) pointSize(source glsl.PointSize) string {
	switch {
	case source == glsl.NoPoints || m.kind != glsl.Vertex && m.target.NoLatePointSize:
		return ""
	case source == glsl.PointSizeFromShader:
		return m.written("gl_PointSize")
	}
	return m.value(glsl.StatePointSize, types.Float)
}

// clipDistances returns one for each enabled plane, since Vulkan clips by all that are written (OpenGL 4.6 section 13.7).
func (m *module) clipDistances(enabled uint8) (distances []string) {
	written, vertex := m.written("gl_ClipDistance"), cmp.Or(m.written("gl_ClipVertex"), m.vertexPosition())
	for plane := range 8 {
		switch {
		case enabled>>plane&1 == 0:
		case written != "":
			distances = append(distances, fmt.Sprintf("%s[%d]", written, plane))
		default:
			distances = append(distances, fmt.Sprintf("dot(%s, %s)", m.element("gl_ClipPlane", plane, types.Vec4), vertex))
		}
	}
	return distances
}
