package lower

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Vulkan's polygon modes draw every edge of a triangle, where OpenGL hides a quad's diagonal and edges whose flag is
// false. Plain lines would have no face, so a generated geometry stage draws the lines or points, and does for them
// what the rasterizer does for a polygon (OpenGL 4.6 section 14.6): culling, depth offset and flat shading.

// outline writes that stage.
func (m *module) outline() *module {
	var main statements
	corners := m.variant.PointSize != glsl.NoPoints
	m.declare("layout(triangles_adjacency) in;")
	if corners {
		m.declare("layout(points, max_vertices = 3) out;")
	} else {
		m.declare("layout(line_strip, max_vertices = 6) out;")
	}
	var corner statements
	provoking := 0
	if m.variant.Outline == glsl.OutlineLastProvokes {
		provoking = 4
	}
	m.relayVertex(&corner, provoking)
	m.declare("layout(location = %d) out uint facing;", m.inputs.locations)
	corner.statement("gl_Position.z += offset * gl_in[corner].gl_Position.w;")
	corner.statement("facing = uint(front);")
	corner.statement("EmitVertex();")
	emit := m.define(types.Void, "emit", corner, parameter(types.Int, "corner"), parameter(types.Bool, "front"), parameter(types.Float, "offset"))
	emitCorner := func(vertex int) tree.Expr {
		return invoke(emit, integer(vertex), verbatim(types.Bool, "front"), verbatim(types.Float, "offset"))
	}
	faces, offset := m.value(glsl.OutlineFaces, types.Vec4), m.value(glsl.OutlineOffset, types.Vec4)
	main.statement("mat3 plane = mat3(gl_in[0].gl_Position.xyw, gl_in[2].gl_Position.xyw, gl_in[4].gl_Position.xyw);")
	main.statement("float area = determinant(plane);")
	main.statement("bool front = area * %s.z > 0.0;", faces)
	main.statement("if ((front ? %s.x : %[1]s.y) == 0.0) return;", faces)
	main.statement("vec3 depths = vec3(gl_in[0].gl_Position.z, gl_in[2].gl_Position.z, gl_in[4].gl_Position.z);")
	main.statement("vec2 slope = area == 0.0 ? vec2(0.0) : abs((depths * inverse(plane)).xy * %s.xy);", offset)
	main.statement("float offset = max(slope.x, slope.y) * %s.w + %s.z;", faces, offset)
	main.statement("if (%s.w != 0.0) offset = %[1]s.w > 0.0 ? min(offset, %[1]s.w) : max(offset, %[1]s.w);", offset)
	for from := 0; from < 6; from += 2 {
		main.statement("if (gl_in[%d].gl_Position != gl_in[%d].gl_Position) {", from, from+1)
		main.statement("\t%s;", emitCorner(from))
		if !corners {
			main.statement("\t%s;", emitCorner((from+2)%6))
			main.statement("\tEndPrimitive();")
		}
		main.statement("}")
	}
	return m.finishGenerated(main)
}

// frontFacing returns what stands for gl_FrontFacing.
func (m *module) frontFacing() tree.Expr {
	if m.variant.Outline == glsl.NoOutline {
		return verbatim(types.Bool, "gl_FrontFacing")
	}
	return m.once("facing", func() tree.Expr {
		m.declare("layout(location = %d) flat in uint facing;", m.inputs.locations)
		return verbatim(types.Bool, "(facing != 0u)")
	})
}
