package commands

import (
	"fmt"
	"slices"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Each of these draws the same with a feature of the device and without it.

func TestBorderColors(t *testing.T) {
	for _, feature := range []string{"border-color", "border-swizzle"} {
		withAndWithout(t, []string{feature}, func(t *testing.T, c *Context) {
			withOnePixel(c)
			c.glTexImage2D(gl.TEXTURE_2D, 0, gl.LUMINANCE8, 1, 1, 0, gl.LUMINANCE, gl.UNSIGNED_BYTE, lend[byte](t, 40))
			c.glTexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_BORDER)
			c.glTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, []float32{100. / 255, 1, 1, 0})
			for lookup, want := range map[string]int{
				"textureLod(picture, vec2(2, 0.5), 0).b":    100,
				"textureLod(picture, vec2(1, 0.5), 0).g":    70,
				"textureLod(picture, vec2(0.5, 0.5), 0).r":  40,
				"textureLod(picture, vec2(2, 0.5), 0).a":    255,
				"textureGather(picture, vec2(3, 0.5), 1).x": 100,
			} {
				c.glUseProgram(redProgram(t, c, "uniform sampler2D picture;", lookup+" * 255"))
				wantEqual(t, lookup, drawnRed(c), want)
			}
		})
	}
}

// rowContext has one row of pixels, whose edges are at whole coordinates.
func rowContext(t *testing.T, c *Context, width int) {
	withWindow(t, c, width, 1, 0)
	c.glOrtho(0, float64(width), 0, 1, -1, 1)
}

func drawLine(c *Context, from, to float32) {
	c.glBegin(gl.LINES)
	c.vertex(from, 0.5, 0, 1)
	c.vertex(to, 0.5, 0, 1)
	c.glEnd()
}

func TestLineStipple(t *testing.T) {
	withAndWithout(t, []string{"line-stipple"}, func(t *testing.T, c *Context) {
		const on, off = frameWhite, frameBlank
		rowContext(t, c, 8)
		c.glEnable(gl.LINE_STIPPLE)
		c.glLineStipple(2, 0b1101)
		drawLine(c, 0.5, 8.5)
		wantFrame(t, c, "rightwards", on, on, off, off, on, on, on, on)
		c.glClear(gl.COLOR_BUFFER_BIT)
		drawLine(c, 7.5, -0.5)
		wantFrame(t, c, "leftwards", on, on, on, on, off, off, on, on)
	})
}

func TestClipPlanes(t *testing.T) {
	withAndWithout(t, []string{"clip-distance"}, func(t *testing.T, c *Context) {
		rowContext(t, c, 4)
		c.glEnable(gl.CLIP_PLANE0 + 3)
		c.glClipPlane(gl.CLIP_PLANE0+3, []float64{-1, 0, 0, 3})
		c.glEnable(gl.CLIP_PLANE0)
		c.glClipPlane(gl.CLIP_PLANE0, []float64{1, 0, 0, -1})
		c.rect(0, 0, 4, 1)
		wantFrame(t, c, "between two planes", frameBlank, frameWhite, frameWhite, frameBlank)
	})
}

func TestExclusiveOr(t *testing.T) {
	withAndWithout(t, []string{"logic-op"}, func(t *testing.T, c *Context) {
		rowContext(t, c, 2)
		drawColors(t, c, 2, 0x12345678, 0x12345678)
		c.glEnable(gl.COLOR_LOGIC_OP)
		c.glLogicOp(gl.XOR)
		c.rect(0, 0, 2, 1)
		c.rect(1, 0, 2, 1)
		wantFrame(t, c, "white once, and twice", 0xedcba987, 0x12345678)
	})
}

func TestPolygonModes(t *testing.T) {
	withAndWithout(t, []string{"polygon-modes"}, func(t *testing.T, c *Context) {
		withWindow(t, c, 5, 5, 0)
		c.glOrtho(-0.5, 4.5, -0.5, 4.5, -1, 1)
		c.glPolygonMode(gl.FRONT_AND_BACK, gl.LINE)
		c.glBegin(gl.TRIANGLE_STRIP)
		for _, corner := range [][2]float32{{0, 0}, {4, 0}, {0, 4}, {4, 4}} {
			c.vertex(corner[0], corner[1], 0, 1)
		}
		c.glEnd()
		row := readFrame[uint32](t, c, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8)[10:15]
		wantEqual(t, "two sides and the diagonal", row, []uint32{frameWhite, frameBlank, frameWhite, frameBlank, frameWhite})
	})
}

func TestAnOrphanedBufferShowsNothingOfAnother(t *testing.T) {
	withAndWithout(t, []string{"unified-memory"}, func(t *testing.T, c *Context) {
		own, secret := bufferOf(c, make([]int32, 16)), bufferOf(c, slices.Repeat([]int32{7}, 16))
		c.glCopyNamedBufferSubData(own, bufferOf(c, make([]int32, 16)), 0, 0, 64)
		c.glDeleteBuffers(1, []gl.Name{secret})
		c.glNamedBufferData(own, 64, model.Pointer{}, gl.DYNAMIC_DRAW)
		wantEqual(t, "the words", wordsOf(c, own, 16), make([]int32, 16))
	})
}

func TestFixedPointDepthClampsTheReference(t *testing.T) {
	withAndWithout(t, []string{"rare-formats"}, func(t *testing.T, c *Context) {
		withOnePixel(c)
		c.glTexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT24, 1, 1, 0, gl.DEPTH_COMPONENT, gl.FLOAT, lend[float32](t, 1))
		c.glTexParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE)
		for _, lookup := range []string{"texture(map, vec3(0, 0, 2))", "textureProj(map, vec4(0, 0, 6, 3))", "textureGather(map, vec2(0), 2).x"} {
			c.glUseProgram(redProgram(t, c, "uniform sampler2DShadow map;", lookup+" * 255"))
			wantEqual(t, lookup, drawnRed(c), 255)
		}
	})
}

func TestClipDistancesWithoutAFragmentStage(t *testing.T) {
	c := withOnePixel(contextOn(t, ownDevice(t, icd.Options{Disable: []string{"clip-distance"}}), Options{Core: true}))
	array := make([]gl.Name, 1)
	c.glGenVertexArrays(1, array)
	c.glBindVertexArray(array[0])
	c.glUseProgram(linkShaders(t, c, compiledShader(c, gl.VERTEX_SHADER, `#version 330
		void main() {
			gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1);
			gl_ClipDistance[0] = gl_InstanceID - 1.5;
		}`)))
	c.glEnable(gl.CLIP_DISTANCE0)
	wantEqual(t, "the samples", queried(c, gl.SAMPLES_PASSED, 0, func() { c.glDrawArraysInstanced(gl.TRIANGLES, 0, 3, 5) }), 3)
}

func TestAlphaToOne(t *testing.T) {
	withAndWithout(t, []string{"alpha-to-one"}, func(t *testing.T, c *Context) {
		withWindow(t, c, 3, 1, 4)
		c.glOrtho(0, 3, 0, 1, -1, 1)
		c.glClear(gl.COLOR_BUFFER_BIT)
		c.glEnable(gl.SAMPLE_ALPHA_TO_ONE)
		for x, alpha := range []float32{0, 0, 1} {
			c.setAttribute(model.AttributeColor, 1, 0, 0, alpha)
			c.rect(float32(x), 0, float32(x+1), 1)
			c.flushWaiting()
			c.glEnable(gl.SAMPLE_ALPHA_TO_COVERAGE)
		}
		wantFrame(t, c, "alone, and after no coverage and full coverage", frameRed, frameBlank, frameRed)
	})
}

func TestNormalizedBufferTextures(t *testing.T) {
	for _, native := range []bool{true, false} {
		c := testContext(t, Options{})
		c.Limits.Texels16 = c.Limits.Texels16 && native
		c.glUseProgram(computeProgram(t, c, `uniform samplerBuffer texels;
			void main() { for (int i = 0; i < 4; i++) results[i] = int(round(texelFetch(texels, 0)[i] * 65535.0)); }`))
		texels := bufferOf(c, model.ElementsOf[int32](model.BytesOf([]uint16{1, 2, 3, 40000})))
		for internal, want := range map[gl.Enum][]int32{
			gl.R16: {1, 0, 0, 65535}, gl.RG16: {1, 2, 0, 65535}, gl.RGBA16: {1, 2, 3, 40000},
			gl.LUMINANCE16_ALPHA16: {1, 1, 1, 2}, gl.R8: {257, 0, 0, 65535},
		} {
			c.glTexBuffer(gl.TEXTURE_BUFFER, internal, texels)
			wantEqual(t, fmt.Sprint(internal, " with the device's format: ", native), computed(c, 4), want)
		}
	}
}
