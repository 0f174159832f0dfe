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

// color is what a fragment stage writes to one target, or as the second source of blending.
type color struct {
	location, index int
	kind            types.Kind
}

func (c color) name() string {
	return fmt.Sprintf("color%d", c.location) + [...]string{"", "Second"}[c.index]
}

// finishFragment writes the outputs, and does the tests that Vulkan lacks.
func (m *module) finishFragment(body *statements) {
	m.discardByHiddenValues(body)
	if m.variant.PolygonStipple { // OpenGL 4.6 section 14.6.2
		rows := m.value(glsl.PolygonStipple, types.ArrayOf(types.Vector(types.KindUint, 4), 8))
		body.statement("uvec2 pixel = uvec2(gl_FragCoord.xy) & 31u;")
		body.statement("if ((%s[pixel.y >> 2][pixel.y & 3u] >> pixel.x & 1u) == 0u) discard;", rows)
	}
	if m.variant.Pixels == glsl.BitmapPixels {
		m.testBitmap(body)
	}
	colors := m.gatherColors(body)
	for _, c := range colors {
		if m.variant.ClampFragmentColor && c.kind == types.KindFloat {
			body.statement("%s = clamp(%[1]s, 0.0, 1.0);", c.name())
		}
	}
	m.testAlpha(body, colors)
	m.writeCoverage(body, colors)
	for _, c := range colors {
		if c.index > 0 && !m.variant.DualSource || c.location > 0 && (m.variant.DualSource || m.variant.FrontAndBack) {
			continue
		}
		if m.variant.AlphaToOne && c.kind == types.KindFloat {
			body.statement("%s.a = 1.0;", c.name())
		}
		m.writeColor(body, c, c.name())
		if m.variant.FrontAndBack {
			m.writeColor(body, color{location: 1, kind: c.kind}, c.name())
		}
	}
	m.writeDepthAndStencil(body)
}

// writeColor declares the Vulkan output of a colour, and assigns it.
func (m *module) writeColor(body *statements, to color, value string) {
	m.ColorOutputs |= 1 << to.location
	place := fmt.Sprintf("location = %d", to.location)
	if to.index > 0 {
		place += ", index = 1"
	}
	m.declare("layout(%s) out %s %sOut;", place, types.Vector(to.kind, 4).Name, to.name())
	body.statement("%sOut = %s;", to.name(), value)
}

// gatherColors declares a local for each colour, and fills it from the outputs that share it.
func (m *module) gatherColors(body *statements) (colors []color) {
	assign := func(c color, cell link.Cell, value tree.Expr) {
		isFirst := !slices.Contains(colors, c)
		if isFirst {
			colors = append(colors, c)
		}
		vector := types.Vector(c.kind, 4).Name
		switch {
		case cell.Type.Rows == 4:
			body.statement("%s %s = %s;", vector, c.name(), value)
			return
		case isFirst:
			body.statement("%s %s = %[1]s(0, 0, 0, 1);", vector, c.name())
		}
		components := "xyzw"[cell.Component : cell.Component+cell.Type.Rows]
		body.statement("%s.%s = %s(%s);", c.name(), components, types.Vector(c.kind, cell.Type.Rows).Name, value)
	}
	for _, v := range m.Outputs {
		switch {
		case !v.Active || !v.Written:
		case v.Key == "gl_FragColor":
			for location := range max(int(m.variant.DrawBuffers), 1) {
				assign(color{location, 0, types.KindFloat}, link.Cell{Type: types.Vec4}, m.global(v.Variable))
			}
		case v.Key == "gl_FragData" || !v.Builtin:
			values := cellsOf(m.global(v.Variable))
			for i, cell := range v.Cells() {
				c := color{max(v.Location, 0) + i, v.ColorIndex, cell.Type.Kind}
				if at := slices.IndexFunc(colors, func(other color) bool { return other.name() == c.name() }); at >= 0 {
					c = colors[at] // signed and unsigned outputs can share a location
				}
				if v.Elements>>(i*max(v.Type.Length, 1)/len(values))&1 != 0 {
					assign(c, cell, values[i])
				}
			}
		}
	}
	return colors
}

var alphaComparisons = [...]string{
	glsl.AlphaLess: "<", glsl.AlphaEqual: "==", glsl.AlphaLessEqual: "<=",
	glsl.AlphaGreater: ">", glsl.AlphaNotEqual: "!=", glsl.AlphaGreaterEqual: ">=",
}

// testAlpha follows OpenGL 4.6 section 17.3.4.
func (m *module) testAlpha(body *statements, colors []color) {
	first := color{kind: types.KindFloat}
	if m.variant.AlphaTest == glsl.AlphaNever {
		body.statement("if (true) discard;")
	} else if m.variant.AlphaTest != glsl.AlphaAlways && slices.Contains(colors, first) {
		reference := m.value(glsl.AlphaReference, types.Float)
		body.statement("if (!(%s.a %s %s)) discard;", first.name(), alphaComparisons[m.variant.AlphaTest], reference)
	}
}

// writeCoverage writes the sample mask, if the stage gives one or makes one of its alpha (OpenGL 4.6 section 17.3.3).
func (m *module) writeCoverage(body *statements, colors []color) {
	operator, first := "=", color{kind: types.KindFloat}
	if mask := m.written("gl_SampleMask"); mask != nil && m.variant.Multisampled {
		body.statement("gl_SampleMask[0] = %s[0];", mask)
		operator = "&="
	}
	if m.variant.AlphaToCoverage && slices.Contains(colors, first) {
		samples := m.value("gl_NumSamples", types.Int)
		body.statement("gl_SampleMask[0] %s (1 << int(clamp(%s.a, 0.0, 1.0) * float(%s) + 0.5)) - 1;", operator, first.name(), samples)
	}
}

// writeDepthAndStencil writes the depth and the stencil reference, if the stage gives them.
func (m *module) writeDepthAndStencil(body *statements) {
	if v := m.NamedOutput("gl_FragDepth"); v != nil && v.Written && !m.Unit.Layout.EarlyFragmentTests {
		if promise := m.Unit.Layout.Depth; promise != "" {
			m.declare("layout(%s) out float gl_FragDepth;", promise)
		}
		body.statement("gl_FragDepth = clamp(%s, 0.0, 1.0);", m.global(v.Variable))
	} else if m.variant.Pixels == glsl.DepthPixels && !m.Unit.Layout.EarlyFragmentTests {
		body.statement("gl_FragDepth = %s.r;", m.rectanglePixel())
	}
	if reference := cmp.Or(m.written("gl_FragStencilRefARB"), m.written("gl_FragStencilRefAMD")); reference != nil {
		m.require("GL_ARB_shader_stencil_export")
		body.statement("gl_FragStencilRefARB = %s;", reference)
	}
}
