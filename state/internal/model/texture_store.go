package model

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// GL defines a texture image by image, in any order, and a device wants the whole mipmap at once. So an image
// takes a place in any of the texture's stores that has one for it, or else gets a new store. Before the texture is
// sampled or drawn to, gatherMipmap gathers the images that form a mipmap into one store. In the usual order of
// definition nothing ever moves.

// An ImageStore is a device image, shared by the texture images and views that lie in it.
type ImageStore struct {
	Object
	Image  *icd.Image
	Format *format.Format
	// Size is that of the first level, which holds the texture's level FirstLevel.
	Size       pixel.Size
	FirstLevel int
	// Blocks holds each level of a compressed format that the device holds decoded.
	Blocks [][]byte
	// Viewable is set once the image suits every view that the store may have. Until then one texture shows it.
	Viewable bool
}

func (s *ImageStore) Destroy() { s.Image.Release() }

// MayBeShaderImage reports whether an image, or a view of it, can be bound to an image unit.
func (c *Context) MayBeShaderImage(l *ImageLayout) bool {
	f := l.Format.Sized
	return (f.Image || f.ViewClass == gl.VIEW_CLASS_32_BITS) && (l.Samples <= 1 || int(c.Limits.StorageSamples)&l.Samples != 0)
}

// MipmapSpan gives the outermost levels that are in one mipmap with the base level.
func (t *Texture) MipmapSpan() (first, last int) {
	within := func(top, level int) bool {
		above := t.Image(0, top)
		return level-top < t.Target.MipmapLevels(above.Size) && above.matches(&t.Image(0, level).ImageLayout, t.Target, level-top)
	}
	first, last = t.BaseLevel, t.BaseLevel
	for level := first + 1; level < t.levelCount(); level++ {
		if within(t.BaseLevel, level) {
			last = level
		}
	}
	for level := first - 1; level >= 0; level-- {
		if within(level, first) && within(level, last) {
			first = level
		}
	}
	return first, last
}

// A ViewRange is the part of its store that an immutable texture shows (8.18).
type ViewRange struct{ FirstLevel, Levels, FirstLayer, Layers int }

// ViewFamily is the same for the targets that can be views of each other (table 8.29).
func (t TextureTarget) ViewFamily() TextureTarget {
	switch t {
	case Texture1DArray:
		return Texture1D
	case Texture2DArray, TextureCube, TextureCubeArray:
		return Texture2D
	case Texture2DMultisampleArray:
		return Texture2DMultisample
	}
	return t
}

// ViewCompatible is table 8.30, less the formats that the device can only hold widened.
func ViewCompatible(a, b *format.Format) bool {
	return a.Sized == b.Sized || a.ViewClass != gl.NONE && a.ViewClass == b.ViewClass && a.Texel.Bytes() == b.Texel.Bytes()
}

// A TextureBufferRange is where a buffer texture's texels lie (8.9).
type TextureBufferRange struct {
	Buffer *Buffer
	// Format is nil until one is given.
	Format *format.Format
	// Size is unbounded for the whole of the buffer, however that changes.
	Offset, Size int
}

// BufferImage describes a buffer texture's one image.
func (c *Context) BufferImage(t *Texture) ImageLayout {
	l := ImageLayout{Format: t.Buffer.Format, FixedSampleLocations: true}
	if l.Format == nil {
		l.Format = c.Formats.Lookup(pick[gl.Enum](c.API.HasLegacy(), gl.LUMINANCE8, gl.R8))
	}
	if t.Buffer.Buffer != nil {
		l.Size = SizeOf(c.BufferTexels(t, l.Format.BufferTexel).Size/l.Format.BufferTexel.Bytes(), 1, 1)
	}
	return l
}

// BufferTexels gives as many whole texels of a buffer texture as can be read.
func (c *Context) BufferTexels(t *Texture, texel icd.Format) icd.BufferRange {
	texels := t.Buffer.Buffer.Span(t.Buffer.Offset, t.Buffer.Size)
	texels.Size = min(texels.Size/texel.Bytes(), c.Limits.TexelBufferElements) * texel.Bytes()
	return texels
}
