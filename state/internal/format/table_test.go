package format

import (
	"slices"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/google/go-cmp/cmp"
)

// lacking is a device that has every format but these.
type lacking []icd.Format

func (l lacking) Supports(f icd.Format, _ icd.Usage) bool { return !slices.Contains(l, f) }

func TestFallbacks(t *testing.T) {
	full := NewTable(lacking{})
	poor := NewTable(lacking{icd.D24UnormS8Uint, icd.S8Uint, icd.RGBA4UnormPack, icd.R16Unorm, icd.ETC2RGB8SRGB})
	for name, want := range map[gl.Enum][2]icd.Format{
		gl.DEPTH_STENCIL:         {icd.D24UnormS8Uint, icd.D32FloatS8Uint},
		gl.STENCIL_INDEX8:        {icd.S8Uint, icd.D32FloatS8Uint},
		gl.RGBA4:                 {icd.RGBA4UnormPack, icd.RGBA8Unorm},
		gl.LUMINANCE16:           {icd.R16Unorm, icd.R32Float},
		gl.COMPRESSED_SRGB8_ETC2: {icd.ETC2RGB8SRGB, icd.RGBA8SRGB},
		gl.ALPHA8UI_EXT:          {icd.RGBA8Uint, icd.RGBA8Uint},
		3:                        {icd.RGBA8Unorm, icd.RGBA8Unorm},
	} {
		if diff := cmp.Diff(want, [2]icd.Format{full.Lookup(name).Texel, poor.Lookup(name).Texel}); diff != "" {
			t.Errorf("%v (-want +got):\n%s", name, diff)
		}
	}
}

func TestBits(t *testing.T) {
	table := NewTable(lacking{})
	for name, want := range map[gl.Enum]Bits{
		gl.RGB8:                   {Red: 8, Green: 8, Blue: 8},
		gl.LUMINANCE_ALPHA16F_ARB: {Luminance: 16, Alpha: 16},
		gl.INTENSITY32I_EXT:       {Intensity: 32},
		gl.RGB10:                  {Red: 10, Green: 10, Blue: 10},
		gl.RGB9_E5:                {Red: 9, Green: 9, Blue: 9, Shared: 5},
		gl.DEPTH32F_STENCIL8:      {Depth: 32, Stencil: 8},
	} {
		if diff := cmp.Diff(want, table.Lookup(name).Bits()); diff != "" {
			t.Errorf("%v (-want +got):\n%s", name, diff)
		}
	}
}

func TestClassesAndUses(t *testing.T) {
	images, buffers, texelBytes := 0, 0, map[gl.Enum]int{}
	for _, f := range NewTable(lacking{}).formats {
		if f.Image {
			images++
		}
		if f.BufferTexel != icd.NoFormat && !f.Legacy {
			buffers++
		}
		if bytes, seen := texelBytes[f.ViewClass]; seen && f.ViewClass != gl.NONE && bytes != f.Texel.Bytes() {
			t.Errorf("%v has texels of %d bytes, and others of its class %d", f.Enum, f.Texel.Bytes(), bytes)
		}
		texelBytes[f.ViewClass] = f.Texel.Bytes()
	}
	if diff := cmp.Diff([2]int{39, 33}, [2]int{images, buffers}); diff != "" {
		t.Errorf("the rows of tables 8.34 and 8.24 (-want +got):\n%s", diff)
	}
}
