package fixed

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/fixedkey"
)

// vertexWriter defines each shared value, such as the eye position, where it is first needed.
type vertexWriter struct {
	source
	key     fixedkey.Vertex
	defined map[string]bool
}

// Vertex returns the GLSL of a vertex stage.
func Vertex(key fixedkey.Vertex) string {
	w := vertexWriter{key: key, defined: map[string]bool{}}
	w.line("gl_Position = ftransform();")
	if key.ClipVertex {
		w.line("gl_ClipVertex = %s;", w.eye())
	}
	if key.Lighting.Enabled {
		w.lighting()
	} else {
		w.line("gl_FrontColor = gl_Color;")
		if key.SecondaryColor {
			w.line("gl_FrontSecondaryColor = gl_SecondaryColor;")
		}
	}
	for unit, set := range key.TexCoords {
		if set.Used {
			w.texCoord(unit, set)
		}
	}
	switch key.Fog {
	case fixedkey.FogFromDepth:
		w.line("gl_FogFragCoord = abs(%s.z);", w.eye())
	case fixedkey.FogFromCoordinate:
		w.line("gl_FogFragCoord = gl_FogCoord;")
	}
	if key.PointAttenuation {
		w.pointSize()
	}
	return w.text()
}

// define writes "kind name = value" once, and returns the name.
func (w *vertexWriter) define(kind, name, format string, arguments ...any) string {
	if !w.defined[name] {
		w.defined[name] = true
		w.line("%s %s = %s;", kind, name, fmt.Sprintf(format, arguments...))
	}
	return name
}

// eye returns the variable that holds the vertex in eye coordinates, and defines it on first use.
func (w *vertexWriter) eye() string {
	return w.define("vec4", "eye", "gl_ModelViewMatrix * gl_Vertex")
}

// eyePoint is the eye position without its homogeneous coordinate.
func (w *vertexWriter) eyePoint() string {
	return w.define("vec3", "eyePoint", "%[1]s.xyz / (%[1]s.w == 0.0 ? 1.0 : %[1]s.w)", w.eye())
}

// sight is the unit vector from the eye to the vertex.
func (w *vertexWriter) sight() string {
	return w.define("vec3", "sight", "%s", w.unit(w.eyePoint()))
}

// unit normalizes a named vector, and keeps one of no length finite.
func (w *vertexWriter) unit(vector string) string {
	return fmt.Sprintf("%[1]s * inversesqrt(max(dot(%[1]s, %[1]s), 1e-36))", vector)
}

// normal does the same for the normal, rescaled or normalized as the key says.
func (w *vertexWriter) normal() string {
	turned := w.define("vec3", "turned", "gl_NormalMatrix * gl_Normal")
	switch w.key.Normals {
	case fixedkey.NormalsRescaled:
		return w.define("vec3", "normal", "%s * gl_NormalScale", turned)
	case fixedkey.NormalsNormalized:
		return w.define("vec3", "normal", "%s", w.unit(turned))
	}
	return turned
}

// reflection does the same for the line of sight, reflected about the normal.
func (w *vertexWriter) reflection() string {
	return w.define("vec3", "reflection", "reflect(%s, %s)", w.sight(), w.normal())
}

// sphere does the same for the coordinates of GL_SPHERE_MAP.
func (w *vertexWriter) sphere() string {
	mirror := w.define("vec3", "mirror", "%s + vec3(0.0, 0.0, 1.0)", w.reflection())
	return w.define("vec2", "sphere", "(%s).xy * 0.5 + 0.5", w.unit(mirror))
}

func (w *vertexWriter) texCoord(unit int, set fixedkey.TexCoord) {
	value := fmt.Sprintf("gl_MultiTexCoord%d", unit)
	if set.Generate != [4]fixedkey.TexGen{} {
		value = fmt.Sprintf("vec4(%s, %s, %s, %s)",
			w.generated(unit, 0), w.generated(unit, 1), w.generated(unit, 2), w.generated(unit, 3))
	}
	if set.Transformed {
		value = fmt.Sprintf("gl_TextureMatrix[%d] * %s", unit, value)
	}
	w.line("gl_TexCoord[%d] = %s;", unit, value)
}

// generated is the expression for one of s, t, r and q (section 12.1.3).
func (w *vertexWriter) generated(unit, coordinate int) string {
	plane, component := "STRQ"[coordinate], "xyzw"[coordinate]
	switch w.key.TexCoords[unit].Generate[coordinate] {
	case fixedkey.TexGenObjectLinear:
		return fmt.Sprintf("dot(gl_ObjectPlane%c[%d], gl_Vertex)", plane, unit)
	case fixedkey.TexGenEyeLinear:
		return fmt.Sprintf("dot(gl_EyePlane%c[%d], %s)", plane, unit, w.eye())
	case fixedkey.TexGenSphereMap:
		return fmt.Sprintf("%s.%c", w.sphere(), component)
	case fixedkey.TexGenReflectionMap:
		return fmt.Sprintf("%s.%c", w.reflection(), component)
	case fixedkey.TexGenNormalMap:
		return fmt.Sprintf("%s.%c", w.normal(), component)
	}
	return fmt.Sprintf("gl_MultiTexCoord%d.%c", unit, component)
}

// pointSize is the derived size of section 14.4. As for fog, the depth stands for the distance: programs expect it.
func (w *vertexWriter) pointSize() {
	w.line("float away = abs(%s.z);", w.eye())
	w.line("float shrink = gl_Point.distanceConstantAttenuation + " +
		"away * (gl_Point.distanceLinearAttenuation + away * gl_Point.distanceQuadraticAttenuation);")
	w.line("gl_PointSize = clamp(gl_Point.size * inversesqrt(shrink), gl_Point.sizeMin, gl_Point.sizeMax);")
}
