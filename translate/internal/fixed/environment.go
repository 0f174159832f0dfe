package fixed

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/fixedkey"
)

const dot3 = "vec3(4.0 * dot(%[1]s - 0.5, %[2]s - 0.5))"

var operations = [...]string{
	fixedkey.OperationModulate:    "%[1]s * %[2]s",
	fixedkey.OperationReplace:     "%[1]s",
	fixedkey.OperationAdd:         "%[1]s + %[2]s",
	fixedkey.OperationAddSigned:   "%[1]s + %[2]s - 0.5",
	fixedkey.OperationInterpolate: "mix(%[2]s, %[1]s, %[3]s)",
	fixedkey.OperationSubtract:    "%[1]s - %[2]s",
	fixedkey.OperationDot3RGB:     dot3,
	fixedkey.OperationDot3RGBA:    dot3,
}

// environment is the expression for the colour that leaves a unit (tables 16.2 and 16.3).
func (w *fragmentWriter) environment(index int, unit fixedkey.Unit) string {
	if unit.Function == fixedkey.FunctionCombine {
		return w.combine(index, unit)
	}
	texel, constant := w.operand(index, fixedkey.SourceTexture0+fixedkey.Source(index)), w.operand(index, fixedkey.SourceConstant)
	apply := func(channels string) string {
		previous, texel, constant := "color."+channels, texel+"."+channels, constant+"."+channels
		switch unit.Function {
		case fixedkey.FunctionReplace:
			return texel
		case fixedkey.FunctionBlend:
			return fmt.Sprintf("mix(%s, %s, %s)", previous, constant, texel)
		case fixedkey.FunctionAdd:
			return previous + " + " + texel
		}
		return previous + " * " + texel
	}
	rgb, alpha := apply("rgb"), "color.a * "+texel+".a"
	switch {
	case unit.Function == fixedkey.FunctionDecal:
		rgb, alpha = fmt.Sprintf("mix(color.rgb, %[1]s.rgb, %[1]s.a)", texel), "color.a"
	case unit.Format == fixedkey.FormatRGB || unit.Format == fixedkey.FormatRed:
		alpha = "color.a"
	case unit.Format == fixedkey.FormatIntensity || unit.Function == fixedkey.FunctionReplace:
		alpha = apply("a")
	}
	if unit.Format == fixedkey.FormatAlpha {
		rgb = "color.rgb"
	}
	return fmt.Sprintf("vec4(%s, %s)", rgb, alpha)
}

// combine returns the GLSL of a texture unit's result in GL_COMBINE mode.
func (w *fragmentWriter) combine(index int, unit fixedkey.Unit) string {
	rgb := w.combiner(index, unit.RGB, "%s.rgb", "%s.aaa")
	if unit.RGB.Operation == fixedkey.OperationDot3RGBA {
		return fmt.Sprintf("(%s).xxxx * vec4(vec3(%d.0), %d.0)", rgb, 1<<unit.RGB.Shift, 1<<unit.Alpha.Shift)
	}
	alpha := w.combiner(index, unit.Alpha, "%s.a", "%s.a")
	return fmt.Sprintf("vec4((%s) * %d.0, (%s) * %d.0)", rgb, 1<<unit.RGB.Shift, alpha, 1<<unit.Alpha.Shift)
}

// combiner applies an operation to its arguments, of which the two formats select the channels.
func (w *fragmentWriter) combiner(index int, combiner fixedkey.Combiner, ofColor, ofAlpha string) string {
	var values [3]string
	for i, argument := range combiner.Arguments {
		channels := ofColor
		if argument.Alpha {
			channels = ofAlpha
		}
		values[i] = fmt.Sprintf(channels, w.operand(index, argument.Source))
		if argument.OneMinus {
			values[i] = "(1.0 - " + values[i] + ")"
		}
	}
	return fmt.Sprintf(operations[combiner.Operation], values[0], values[1], values[2])
}

// operand returns the GLSL of one of a combiner's sources, on the unit with this index.
func (w *fragmentWriter) operand(index int, source fixedkey.Source) string {
	switch source {
	case fixedkey.SourcePrevious:
		return "color"
	case fixedkey.SourcePrimaryColor:
		return "gl_Color"
	case fixedkey.SourceConstant:
		return fmt.Sprintf("gl_TextureEnvColor[%d]", index)
	}
	if unit := source - fixedkey.SourceTexture0; w.key.Units[unit].Target != fixedkey.TargetNone {
		return fmt.Sprintf("texel%d", unit)
	}
	// Naming a unit that has no texture is undefined (section 16.2); white is neutral to modulation.
	return "vec4(1.0)"
}
