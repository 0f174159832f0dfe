package commands

import (
	"runtime"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/google/go-cmp/cmp"
)

func defineMipmap(c *Context, name gl.Name) *model.Texture {
	c.glBindTexture(gl.TEXTURE_2D, name)
	pixels := make([]byte, 64)
	for level := range 3 {
		c.glTexImage2D(gl.TEXTURE_2D, level, gl.RGBA, 4>>level, 4>>level, 0, gl.RGBA, gl.UNSIGNED_BYTE, pointerTo(pixels))
	}
	runtime.KeepAlive(pixels)
	return c.Share.Textures.Get(name)
}

func TestAMipmapInTheUsualOrderNeverMoves(t *testing.T) {
	c := testContext(t, Options{})
	store := defineMipmap(c, 1).Image(0, 0).Store
	defineMipmap(c, 1)
	c.glTexParameteri(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, 1)
	if view := c.SampledOnUnit(0, model.Texture2D).View; view == nil || view.Image() != store.Image || store.References != 3 {
		t.Errorf("the levels left their first store, which has %d references", store.References)
	}
}

func TestSwitchingTexturesIsCheap(t *testing.T) {
	c := testContext(t, Options{})
	defineMipmap(c, 1)
	defineMipmap(c, 2)
	binding := icd.Binding{Kind: icd.Texture, Shape: icd.Shape2D}
	switchTextures := func() {
		for name := range gl.Name(2) {
			c.glBindTexture(gl.TEXTURE_2D, name+1)
			c.glTexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
			c.BindSampled(&binding, 0, model.Texture2D, model.OwnBorder)
		}
	}
	switchTextures()
	c.Dirty = 0
	allocations := testing.AllocsPerRun(10, switchTextures)
	if allocations != 0 || c.Dirty != model.DirtyTextures {
		t.Errorf("switching made %v allocations and dirtied %#x", allocations, c.Dirty)
	}
}

func TestInternalFormatQueries(t *testing.T) {
	c := testContext(t, Options{})
	for _, test := range [][4]gl.Enum{
		{gl.TEXTURE_2D, gl.RG16UI, gl.IMAGE_COMPATIBILITY_CLASS, gl.IMAGE_CLASS_2_X_16},
		{gl.TEXTURE_3D, gl.RGBA32F, gl.IMAGE_COMPATIBILITY_CLASS, gl.IMAGE_CLASS_4_X_32},
		{gl.TEXTURE_2D, gl.SRGB8, gl.VIEW_COMPATIBILITY_CLASS, gl.VIEW_CLASS_24_BITS},
		{gl.TEXTURE_3D, gl.DEPTH_COMPONENT16, gl.INTERNALFORMAT_SUPPORTED, gl.FALSE},
		{gl.TEXTURE_BUFFER, gl.RGB8, gl.INTERNALFORMAT_SUPPORTED, gl.FALSE},
		{gl.RENDERBUFFER, gl.RGB9_E5, gl.FRAMEBUFFER_RENDERABLE, gl.NONE},
		{gl.RENDERBUFFER, gl.R8I, gl.READ_PIXELS_FORMAT, gl.RED_INTEGER},
		{gl.TEXTURE_2D, gl.COMPRESSED_RG11_EAC, gl.TEXTURE_COMPRESSED_BLOCK_SIZE, 16},
		{gl.TEXTURE_2D, 0xdead, gl.MAX_WIDTH, 0},
	} {
		got := []int32{-1}
		c.glGetInternalformativ(test[0], test[1], test[2], 1, got)
		if diff := cmp.Diff([]int32{int32(test[3])}, got); diff != "" {
			t.Errorf("%v (-want +got):\n%s", test[:3], diff)
		}
	}
}

func TestASignedSamplerReadsAnUnsignedTexture(t *testing.T) {
	c := shadingContext(t)
	c.glTexImage2D(gl.TEXTURE_2D, 0, gl.R8UI, 1, 1, 0, gl.RED_INTEGER, gl.UNSIGNED_BYTE, lend[byte](t, 200))
	c.glTexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
	c.glTexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
	c.glUseProgram(redProgram(t, c, "uniform isampler2D picture;", "texture(picture, vec2(0)).r"))
	wantEqual(t, "the texel", drawnRed(c), 200)
}

func TestExchangingAFloatNeedsNoExtension(t *testing.T) {
	c := shadingContext(t)
	name := make([]gl.Name, 1)
	c.glCreateTextures(gl.TEXTURE_2D, 1, name)
	c.glTextureStorage2D(name[0], 1, gl.R32F, 1, 1)
	c.glBindImageTexture(0, name[0], 0, false, 0, gl.READ_WRITE, gl.R32F)
	c.glUseProgram(computeProgram(t, c, `layout(r32f) uniform image2D cell;
		void main() { imageAtomicExchange(cell, ivec2(0), 2.5); results[0] = int(10 * imageAtomicExchange(cell, ivec2(0), 1.0)); }`))
	wantEqual(t, "ten times the first value", computed(c, 1), []int32{25})
}

func TestImmutableTextureBecomesViewableWhenItMust(t *testing.T) {
	for name, need := range map[string]func(c *Context, texture, unused gl.Name){
		"view": func(c *Context, texture, unused gl.Name) {
			c.glTextureView(unused, gl.TEXTURE_2D, texture, gl.R32UI, 0, 1, 0, 1)
		},
		"image unit": func(c *Context, texture, _ gl.Name) {
			c.glBindImageTexture(0, texture, 0, false, 0, gl.READ_ONLY, gl.R32UI)
		},
	} {
		t.Run(name, func(t *testing.T) {
			c, names := testContext(t, Options{}), make([]gl.Name, 2)
			c.glGenTextures(2, names)
			c.glBindTexture(gl.TEXTURE_2D, names[0])
			c.glTexStorage2D(gl.TEXTURE_2D, 2, gl.RGBA8, 2, 2)
			c.glTexSubImage2D(gl.TEXTURE_2D, 1, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pinned([]byte{1, 2, 3, 4}))
			flexible := func() [2]bool {
				desc := c.Share.Textures.Get(names[0]).Image(0, 0).Store.Image.Desc()
				return [2]bool{desc.Mutable, desc.Storage}
			}
			wantEqual(t, "mutable and storage at first", flexible(), [2]bool{})
			need(c, names[0], names[1])
			wantEqual(t, "mutable and storage", flexible(), [2]bool{true, true})
			texel := make([]byte, 4)
			c.glGetTexImage(gl.TEXTURE_2D, 1, gl.RGBA, gl.UNSIGNED_BYTE, pinned(texel))
			wantEqual(t, "texel", texel, []byte{1, 2, 3, 4})
		})
	}
}
