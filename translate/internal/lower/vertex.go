package lower

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// output returns what stands for an output. Unless it is native it is a global, which starts as zero if it is small.
func (m *module) output(v *link.Varying) tree.Expr {
	if isTessLevel(v) {
		return verbatim(v.Type, "%s", v.Key)
	}
	if place, native := m.outputs.native[v]; native {
		return m.declareNative(v, place)
	}
	var initializer tree.Expr
	switch {
	case v.Key == "gl_FragDepth":
		initializer = verbatim(types.Float, "gl_FragCoord.z")
	case v.Builtin && v.Type == types.Vec4:
		initializer = origin
	case v.Type.IsBasic() || v.Builtin:
		initializer = zero(v.Type)
	}
	return m.declareCopy(types.Global, v.Variable, initializer)
}

// written returns what stands for a built-in output, or nil if the stage does not use it.
func (m *module) written(name string) tree.Expr {
	if v := m.NamedOutput(name); v != nil {
		return m.global(v.Variable)
	}
	return nil
}

// finishVertex writes the outputs of one stream.
func (m *module) finishVertex(body *statements, stream int) {
	cells := map[*link.Varying][]tree.Expr{}
	isLast := m.Stage == m.stages.lastBeforeRaster()
	for _, w := range m.outputs.wires {
		if w.stream != stream {
			continue
		}
		if w.hidden != notHidden {
			w.send(body, m.hiddenOutput(w))
			continue
		}
		if cells[w.from] == nil {
			cells[w.from] = cellsOf(m.global(w.from.Variable))
		}
		value := cells[w.from][w.cell]
		if isLast && m.variant.ClampVertexColor && w.from.IsColor() {
			value = saturate(value)
		}
		w.send(body, value)
	}
	switch {
	case stream != 0:
	case m.variant.CapturePass:
		m.drawAsPoint(body)
	case isLast:
		m.writeBuiltins(body, m.variant)
	case m.target.Standalone:
		alone := Stages{glsl.Vertex: m.Stage}
		m.writeBuiltins(body, alone.Mask(alone.standaloneVariant(glsl.Variant{DepthZeroToOne: true})))
	default:
		m.declare("out gl_PerVertex {\n\t%svec4 gl_Position;\n};", invariance(m.hasInvariantPosition()))
		body.statement("gl_Position = %s;", m.vertexPosition())
	}
}

// vertexPosition returns what stands for gl_Position, whether or not the stage writes it.
func (m *module) vertexPosition() tree.Expr {
	return cmp.Or[tree.Expr](m.written("gl_Position"), origin)
}

// hasInvariantPosition reports whether the position must not depend on what else the stage computes.
//
// Fixed function, ftransform and position-invariant assembly programs must agree (GLSL 4.60 section 8.5), and all three
// multiply by gl_ModelViewProjectionMatrix. So do shaders that spell the product out, and count on agreeing too.
func (m *module) hasInvariantPosition() bool {
	position := m.NamedOutput("gl_Position")
	return position != nil && position.Invariant || slices.ContainsFunc(m.Unit.Globals, func(v *tree.Variable) bool {
		return v.Name == "gl_ModelViewProjectionMatrix" && v.Read
	})
}

// invariance spells the qualifier of an output that is invariant, with a space after it.
func invariance(invariant bool) string {
	if invariant {
		return "invariant "
	}
	return ""
}

// writeBuiltins writes Vulkan's built-in outputs.
func (m *module) writeBuiltins(body *statements, variant glsl.Variant) {
	position, qualifier := m.vertexPosition(), invariance(m.hasInvariantPosition())
	members := "\t" + qualifier + "vec4 gl_Position;\n"
	body.statement("gl_Position = %s;", position)
	if !variant.DepthZeroToOne {
		body.statement("gl_Position.z = (%s.z + %[1]s.w) * 0.5;", position)
	}
	if size := m.pointSize(variant.PointSize); size != nil {
		members += "\tfloat gl_PointSize;\n"
		body.statement("gl_PointSize = %s;", size)
	}
	if variant.ClipPlanes != 0 && !m.target.NoClipDistances {
		distances := m.clipDistances(variant.ClipPlanes)
		members += fmt.Sprintf("\t%sfloat gl_ClipDistance[%d];\n", qualifier, len(distances))
		for i, distance := range distances {
			body.statement("gl_ClipDistance[%d] = %s;", i, distance)
		}
	}
	if v := m.NamedOutput("gl_CullDistance"); v != nil {
		members += fmt.Sprintf("\tfloat gl_CullDistance[%d];\n", v.Type.Length)
		body.statement("gl_CullDistance = %s;", m.global(v.Variable))
	}
	m.declare("out gl_PerVertex {\n%s};", members)
	write := func(name string, wanted bool) {
		if value := m.written(name); value != nil && wanted && !m.relays(m.Stage) {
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

// pointSize returns the size to write, or nil if none is.
func (m *module) pointSize(source glsl.PointSize) tree.Expr {
	switch {
	case source == glsl.NoPoints || m.kind != glsl.Vertex && m.target.NoLatePointSize:
		return nil
	case source == glsl.PointSizeFromShader:
		return m.written("gl_PointSize")
	}
	return m.value(glsl.StatePointSize, types.Float)
}

// clipDistances returns one for each enabled plane, since Vulkan clips by all that are written (OpenGL 4.6 section 13.7).
func (m *module) clipDistances(enabled uint8) (distances []tree.Expr) {
	written, vertex := m.written("gl_ClipDistance"), cmp.Or(m.written("gl_ClipVertex"), m.vertexPosition())
	for plane := range 8 {
		switch {
		case enabled>>plane&1 == 0:
		case written != nil:
			distances = append(distances, index(written, integer(plane)))
		default:
			distances = append(distances, builtin(types.Float, "dot", m.element("gl_ClipPlane", plane, types.Vec4), vertex))
		}
		if last := len(distances) - 1; m.variant.SwitchedClips && enabled>>plane&1 != 0 {
			distances[last] = verbatim(types.Float, "((%s & %d) != 0 ? %s : 1.0)", m.value(glsl.EnabledClips, types.Int), 1<<plane, distances[last])
		}
	}
	return distances
}
