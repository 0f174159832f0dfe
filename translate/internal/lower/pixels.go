package lower

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A pixel rectangle or a bitmap is drawn as a quad whose fragments fetch their own part of it, so that it
// passes through whichever fragment stage is in use (OpenGL 4.6 sections 14.8 and 18.1).

// rectanglePixel returns the pixel that a fragment comes from.
func (m *module) rectanglePixel() tree.Expr {
	return m.once("rectangle pixel", func() tree.Expr {
		number := m.bind(glsl.Binding{Kind: glsl.PixelsBinding, ReadOnly: true, Texture: glsl.Texture{Target: gl.TEXTURE_2D, Kind: glsl.Float}}, types.Optional{})
		m.declare("layout(binding = %d) uniform sampler2D rectanglePixels;", number)
		var body statements
		body.statement("ivec2 at = ivec2((gl_FragCoord.xy - %s.xy) / %[1]s.zw);", m.value(glsl.PixelPlacement, types.Vec4))
		body.statement("return texelFetch(rectanglePixels, clamp(at, ivec2(0), textureSize(rectanglePixels, 0) - 1), 0);")
		return invoke(m.define(types.Vec4, "rectanglePixel", body))
	})
}

// rectangleColor returns what stands for gl_Color while a pixel rectangle is drawn.
func (m *module) rectangleColor() tree.Expr {
	if m.variant.ClampFragmentColor {
		return saturate(m.rectanglePixel())
	}
	return m.rectanglePixel()
}

// testBitmap discards the fragments whose bit of glsl.BitmapBits is clear.
func (m *module) testBitmap(body *statements) {
	const vectorBits = 128
	words := m.value(glsl.BitmapBits, types.ArrayOf(types.Vector(types.KindUint, 4), glsl.BitmapWidth*glsl.BitmapHeight/vectorBits))
	body.statement("uint bitmapBit = uint(gl_FragCoord.y) %% %du * %du + uint(gl_FragCoord.x) %% %[2]du;", glsl.BitmapHeight, glsl.BitmapWidth)
	body.statement("if ((%s[bitmapBit >> 7][bitmapBit >> 5 & 3u] >> (bitmapBit & 31u) & 1u) == 0u) discard;", words)
}
