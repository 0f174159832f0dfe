package commands

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
)

// boundFrame makes and binds a framebuffer object.
func boundFrame(c *Context) gl.Name {
	var name [1]gl.Name
	c.glCreateFramebuffers(1, name[:])
	c.glBindFramebuffer(gl.FRAMEBUFFER, name[0])
	return name[0]
}

// attachStorage attaches a new renderbuffer, one pixel high, to the draw framebuffer.
func attachStorage(c *Context, point, internal gl.Enum, width, samples int) gl.Name {
	var name [1]gl.Name
	c.glCreateRenderbuffers(1, name[:])
	c.glNamedRenderbufferStorageMultisample(name[0], samples, internal, width, 1)
	c.glFramebufferRenderbuffer(gl.DRAW_FRAMEBUFFER, point, gl.RENDERBUFFER, name[0])
	return name[0]
}

func attachLayers(c *Context, point gl.Enum, layers int) gl.Name {
	var name [1]gl.Name
	c.glCreateTextures(gl.TEXTURE_2D_ARRAY, 1, name[:])
	c.glTextureStorage3D(name[0], 1, gl.RGBA8, 1, 1, layers)
	c.glFramebufferTexture(gl.DRAW_FRAMEBUFFER, point, name[0], 0)
	return name[0]
}

func TestFramebufferCompleteness(t *testing.T) {
	c := testContext(t, Options{})
	wantEqual(t, "no drawable", c.glCheckFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_UNDEFINED)
	for want, attach := range map[gl.Enum]func(){
		gl.FRAMEBUFFER_COMPLETE:                 func() { attachStorage(c, gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8, 2, 0) },
		gl.FRAMEBUFFER_INCOMPLETE_ATTACHMENT:    func() { attachStorage(c, gl.DEPTH_ATTACHMENT, gl.RGBA8, 1, 0) },
		gl.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE:   func() { attachStorage(c, gl.COLOR_ATTACHMENT1, gl.RGBA8, 1, 4) },
		gl.FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS: func() { attachLayers(c, gl.COLOR_ATTACHMENT1, 2) },
		gl.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT: func() {
			c.glDeleteRenderbuffers(1, []gl.Name{attachStorage(c, gl.COLOR_ATTACHMENT0, gl.RGBA8, 1, 0)})
		},
	} {
		boundFrame(c)
		attachStorage(c, gl.COLOR_ATTACHMENT0, gl.RGBA8, 1, 0)
		attach()
		wantEqual(t, "status", c.glCheckFramebufferStatus(gl.FRAMEBUFFER), want)
		c.glClear(gl.COLOR_BUFFER_BIT)
		wantError(t, c, pick[gl.Enum](want == gl.FRAMEBUFFER_COMPLETE, gl.NO_ERROR, gl.INVALID_FRAMEBUFFER_OPERATION))
	}
}

func TestFramebuffersAreSharedInTheCompatibilityProfile(t *testing.T) {
	owner := testContext(t, Options{})
	name := boundFrame(owner)
	owner.glDeleteRenderbuffers(1, []gl.Name{attachStorage(owner, gl.COLOR_ATTACHMENT1, gl.RGBA8, 1, 0)})
	attachStorage(owner, gl.COLOR_ATTACHMENT0, gl.RGBA8, 1, 0)
	wantEqual(t, "seen by a core context", testContext(t, Options{Share: owner, Core: true}).glIsFramebuffer(name), false)
	other := testContext(t, Options{Share: owner})
	wantEqual(t, "seen by another", other.glIsFramebuffer(name), true)

	other.glDeleteFramebuffers(1, []gl.Name{name})
	drawColors(t, owner, 1, frameRed)
	wantFrame(t, owner, "deleted elsewhere while bound", frameRed)
}

func TestClearObeysMasksAndScissor(t *testing.T) {
	c, _ := frameContext(t, 3, 1, 0)
	c.glClearColor(1, 1, 1, 1)
	c.glClearStencil(0xff)
	c.glColorMask(false, true, false, true)
	c.glStencilMask(0x3c)
	c.glDepthMask(false)
	c.glEnable(gl.SCISSOR_TEST)
	c.glScissor(1, 0, 1, 1)
	c.glClear(allBufferBits)
	wantFrame(t, c, "colour", frameBlank, frameGreen, frameBlank)
	wantEqual(t, "depth and stencil", readFrame[uint32](t, c, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8), []uint32{0, 0x3c, 0})
}

func TestClearOneIntegerBuffer(t *testing.T) {
	c := testContext(t, Options{})
	boundFrame(c)
	attachStorage(c, gl.COLOR_ATTACHMENT0, gl.RGBA8, 1, 0)
	attachStorage(c, gl.COLOR_ATTACHMENT3, gl.R32UI, 1, 0)
	c.glDrawBuffers(2, []gl.Enum{gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT3})
	c.glClearBufferuiv(gl.COLOR, 1, []uint32{0xdeadbeef, 1, 1, 1})
	wantFrame(t, c, "the other buffer", frameBlank)
	c.glReadBuffer(gl.COLOR_ATTACHMENT3)
	wantEqual(t, "integers", readFrame[uint32](t, c, gl.RED_INTEGER, gl.UNSIGNED_INT), []uint32{0xdeadbeef})
}

func TestClearReachesEveryLayer(t *testing.T) {
	c := testContext(t, Options{})
	boundFrame(c)
	attachLayers(c, gl.COLOR_ATTACHMENT0, 2)
	deep := attachLayers(c, gl.COLOR_ATTACHMENT1, 3)
	c.glDrawBuffers(2, []gl.Enum{gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1})
	c.glClearColor(0, 1, 0, 1)
	c.glClear(gl.COLOR_BUFFER_BIT)
	boundFrame(c)
	c.glFramebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, deep, 0, 2)
	wantFrame(t, c, "the last layer", frameGreen)
}

func TestBlendingWithABufferThatLacksAlpha(t *testing.T) {
	c := testContext(t, Options{})
	boundFrame(c)
	attachStorage(c, gl.COLOR_ATTACHMENT0, gl.RGB8, 1, 0)
	c.glClear(gl.COLOR_BUFFER_BIT)
	c.glEnable(gl.BLEND)
	c.glBlendFunc(gl.DST_ALPHA, gl.ZERO)
	drawColors(t, c, 1, 0xff000000)
	wantFrame(t, c, "blended", frameRed)
}

func TestBlendColorIsNotClampedForFloats(t *testing.T) {
	c := testContext(t, Options{})
	boundFrame(c)
	attachStorage(c, gl.COLOR_ATTACHMENT0, gl.R16F, 1, 0)
	c.glClampColor(gl.CLAMP_FRAGMENT_COLOR, gl.TRUE)
	c.glEnable(gl.BLEND)
	c.glBlendColor(3, 0, 0, 0)
	c.glBlendFunc(gl.CONSTANT_COLOR, gl.ZERO)
	drawColors(t, c, 1, frameRed)
	wantEqual(t, "red", readFrame[float32](t, c, gl.RED, gl.FLOAT), []float32{3})
}

func TestBlitFlipsScalesAndResolves(t *testing.T) {
	c, _ := frameContext(t, 4, 1, 0)
	drawColors(t, c, 2, frameRed, frameGreen)
	many := boundFrame(c)
	attachStorage(c, gl.COLOR_ATTACHMENT0, gl.RGBA8, 4, 4)
	c.glBlitNamedFramebuffer(0, many, 0, 0, 2, 1, 3, 0, 1, 1, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	c.glBlitNamedFramebuffer(many, 0, 0, 0, 2, 1, 0, 0, 4, 1, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	wantError(t, c, gl.INVALID_OPERATION)
	c.glBlitNamedFramebuffer(many, 0, 0, 0, 4, 1, 0, 0, 4, 1, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	c.glBindFramebuffer(gl.FRAMEBUFFER, 0)
	wantFrame(t, c, "resolved", frameBlank, frameGreen, frameRed, frameBlank)

	c.glDrawBuffer(gl.FRONT)
	c.glBlitFramebuffer(1, 0, 3, 1, 0, 0, 4, 1, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	c.glReadBuffer(gl.FRONT)
	wantFrame(t, c, "scaled", frameGreen, frameGreen, frameRed, frameRed)
}

func TestReadPixelsLeavesWhatIsOutside(t *testing.T) {
	c, _ := frameContext(t, 1, 1, 0)
	drawColors(t, c, 1, frameBlue)
	got := []uint32{7, 7, 7}
	c.glReadPixels(-1, 0, 3, 1, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8, lend(t, got...))
	c.glReadnPixels(0, 0, 3, 1, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8, 11, lend(t, got...))
	wantError(t, c, gl.INVALID_OPERATION)
	wantEqual(t, "pixels", got, []uint32{7, frameBlue, 7})
}

func TestDrawableSwapsAndResizes(t *testing.T) {
	c, d := frameContext(t, 1, 2, 0)
	drawColors(t, c, 1, frameRed, frameBlue)
	wantEqual(t, "front changed by drawing to the back", d.FrontChanged.Load(), false)
	wantEqual(t, "swap", c.Swap(d, nil), nil)
	bgra := make([]byte, 8)
	c.ReadFront(d, bgra)
	wantEqual(t, "front, top row first", bgra, []byte{255, 0, 0, 255, 0, 0, 255, 255})

	d.Resize(2, 1)
	c.glReadBuffer(gl.FRONT)
	wantFrame(t, c, "the top left corner stays", frameBlue, frameBlank)
	c.glDrawBuffer(gl.FRONT_AND_BACK)
	c.glUseProgram(c.glCreateShaderProgramv(gl.FRAGMENT_SHADER, 1, []string{"void main() { gl_FragData[0] = gl_Color; }"}))
	drawColors(t, c, 2, frameGreen, frameGreen)
	wantEqual(t, "front changed", d.FrontChanged.Load(), true)
	for _, buffer := range []gl.Enum{gl.FRONT, gl.BACK} {
		c.glReadBuffer(buffer)
		wantFrame(t, c, "both buffers", frameGreen, frameGreen)
	}
}

func TestBorderColorIsReportedAsFragmentColorsAreClamped(t *testing.T) {
	c, _ := frameContext(t, 1, 1, 0)
	c.glTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, []float32{7, -2, 0.5, 1})
	for clamps, want := range map[gl.Enum][]float32{gl.TRUE: {1, 0, 0.5, 1}, gl.FALSE: {7, -2, 0.5, 1}} {
		got := make([]float32, 4)
		c.glClampColor(gl.CLAMP_FRAGMENT_COLOR, clamps)
		c.glGetTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, got)
		wantEqual(t, "border colour", got, want)
	}
}

func TestRenderbuffersAndTexturesCopyInOneOrder(t *testing.T) {
	c := shadingContext(t)
	renderbuffer, texture := c.Framebuffers.Draw.Attachments[0].Renderbuffer.Name, make([]gl.Name, 1)
	c.glCreateTextures(gl.TEXTURE_2D, 1, texture)
	c.glTextureStorage2D(texture[0], 1, gl.RGBA8, 2, 1)
	c.glTextureSubImage2D(texture[0], 0, 1, 0, 1, 1, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8, lend(t, frameBlue))
	drawColors(t, c, 1, frameRed)
	c.glCopyImageSubData(renderbuffer, gl.RENDERBUFFER, 0, 0, 0, 0, texture[0], gl.TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1)
	c.glCopyImageSubData(texture[0], gl.TEXTURE_2D, 0, 1, 0, 0, renderbuffer, gl.RENDERBUFFER, 0, 0, 0, 0, 1, 1, 1)
	wantFrame(t, c, "the renderbuffer", frameBlue)
	texels := make([]uint32, 2)
	c.glGetTextureImage(texture[0], 0, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8, 8, lend(t, texels...))
	wantEqual(t, "the texture", texels, []uint32{frameRed, frameBlue})
}

func TestInvalidationDropsOnlyWhatItNames(t *testing.T) {
	c := contextWithout(t, "general-layout")
	withWindow(t, c, 2, 1, 0)
	for range 2 { // the second time, the pass is recorded aside
		drawColors(t, c, 2, 0xff0000ff, 0xff00ff00)
		c.glInvalidateFramebuffer(gl.FRAMEBUFFER, 2, []gl.Enum{gl.DEPTH, gl.STENCIL})
		c.glInvalidateSubFramebuffer(gl.FRAMEBUFFER, 1, []gl.Enum{gl.COLOR}, 2, 0, 4, 4)
		c.glInvalidateFramebuffer(gl.FRAMEBUFFER, 2, []gl.Enum{gl.COLOR, gl.TEXTURE_2D})
		wantError(t, c, gl.INVALID_ENUM)
		wantFrame(t, c, "colours", 0xff0000ff, 0xff00ff00)
	}
}
