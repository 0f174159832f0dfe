package fixed

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/fixedkey"
)

var samplerSuffixes = [...]string{
	fixedkey.Target1D: "1D", fixedkey.Target2D: "2D", fixedkey.TargetRectangle: "2DRect", fixedkey.Target3D: "3D", fixedkey.TargetCube: "Cube",
}

// shadowTexels spreads a comparison's result over a colour (section 8.23.1).
var shadowTexels = [...]string{
	fixedkey.FormatRGBA: "vec4(%s)", fixedkey.FormatRGB: "vec4(vec3(%s), 1.0)", fixedkey.FormatRed: "vec4(%s, 0.0, 0.0, 1.0)",
	fixedkey.FormatAlpha: "vec4(vec3(0.0), %s)", fixedkey.FormatIntensity: "vec4(%s)",
}

var fogFactors = [...]string{
	fixedkey.FogLinear: "(gl_Fog.end - fogDistance) * gl_Fog.scale",
	fixedkey.FogExp:    "exp(-gl_Fog.density * fogDistance)",
	fixedkey.FogExp2:   "exp(-(gl_Fog.density * fogDistance) * (gl_Fog.density * fogDistance))",
}

type fragmentWriter struct {
	source
	key fixedkey.Fragment
}

// Fragment returns the GLSL of a fragment stage.
func Fragment(key fixedkey.Fragment) string {
	w := fragmentWriter{key: key}
	w.line("vec4 color = gl_Color;")
	// All textures are sampled first, since a combiner may name a later unit.
	for index, unit := range key.Units {
		if unit.Target != fixedkey.TargetNone {
			w.sample(index, unit)
		}
	}
	for index, unit := range key.Units {
		if unit.Target != fixedkey.TargetNone {
			w.line("color = %s;", w.clamped(w.environment(index, unit)))
		}
	}
	if key.ColorSum {
		w.line("color.rgb = %s;", w.clamped("color.rgb + gl_SecondaryColor.rgb"))
	}
	if key.Fog != fixedkey.FogOff {
		w.line("float fogDistance = abs(gl_FogFragCoord);")
		w.line("color.rgb = mix(gl_Fog.color.rgb, color.rgb, clamp(%s, 0.0, 1.0));", fogFactors[key.Fog])
	}
	if key.RoundPoints {
		w.pointCoverage()
	}
	w.line("gl_FragColor = color;")
	return w.text()
}

// clamped returns value clamped to the range from 0 to 1, unless the key turns clamping off.
func (w *fragmentWriter) clamped(value string) string {
	if w.key.Unclamped {
		return value
	}
	return fmt.Sprintf("clamp(%s, 0.0, 1.0)", value)
}

func (w *fragmentWriter) sample(index int, unit fixedkey.Unit) {
	kind := "sampler" + samplerSuffixes[unit.Target]
	if unit.Shadow {
		kind += "Shadow"
	}
	w.declare("layout(binding = %d) uniform %s image%d;", index, kind, index)
	texel := fmt.Sprintf("textureProj(image%[1]d, gl_TexCoord[%[1]d])", index)
	switch {
	case unit.Target == fixedkey.TargetCube && unit.Shadow:
		texel = fmt.Sprintf("texture(image%[1]d, gl_TexCoord[%[1]d])", index)
	case unit.Target == fixedkey.TargetCube:
		texel = fmt.Sprintf("texture(image%[1]d, gl_TexCoord[%[1]d].stp)", index)
	}
	if unit.Shadow {
		texel = fmt.Sprintf(shadowTexels[unit.Format], texel)
	}
	// Drivers clamp only the results of an environment, and programs scale float textures into range with one.
	w.line("vec4 texel%d = %s;", index, texel)
}

// pointCoverage fades the last pixel of a point's radius.
func (w *fragmentWriter) pointCoverage() {
	w.line("float coverage = (0.5 - length(gl_PointCoord - 0.5)) / abs(dFdx(gl_PointCoord.x)) + 0.5;")
	w.line("if (coverage <= 0.0) discard;")
	w.line("color.a *= min(coverage, 1.0);")
}
