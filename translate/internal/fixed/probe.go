package fixed

import "github.com/galvan-gl/galvan/internal/fixedkey"

// Probe returns the GLSL of a geometry stage that hands one point's legacy outputs to transform feedback:
// its position, four colours, texture coordinates, clip distances and fog coordinate, as 16 vectors.
func Probe(key fixedkey.Probe) string {
	var s source
	s.declare("layout(points) in;")
	s.declare("layout(points, max_vertices = 1) out;")
	s.declare("layout(xfb_offset = 0) out vec4 probed[16];")
	for i, output := range []string{"Position", "FrontColor", "FrontSecondaryColor", "BackColor", "BackSecondaryColor"} {
		s.line("probed[%d] = gl_in[0].gl_%s;", i, output)
	}
	for unit := range fixedkey.TextureUnits {
		s.line("probed[%d] = gl_in[0].gl_TexCoord[%d];", 5+unit, unit)
	}
	for plane := range 8 {
		switch target := "probed[%[1]d][%[2]d] = "; {
		case key.ClipDistances == 0 && key.ClipVertex:
			s.line(target+"dot(gl_ClipPlane[%[3]d], gl_in[0].gl_ClipVertex);", 13+plane/4, plane%4, plane)
		case plane < int(key.ClipDistances):
			s.line(target+"gl_in[0].gl_ClipDistance[%[3]d];", 13+plane/4, plane%4, plane)
		default:
			s.line(target+"0.0;", 13+plane/4, plane%4)
		}
	}
	s.line("probed[15] = vec4(gl_in[0].gl_FogFragCoord);")
	s.line("EmitVertex();")
	return s.text()
}
