package model

import (
	"iter"

	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// A Texture is a texture object (8.1).
type Texture struct {
	Object
	Target TextureTarget
	Proxy  bool
	TextureParameters

	// Images holds the faces of each level in turn, as far as the last that was ever defined.
	Images []TextureImage
	// ImmutableLevels is 0 unless the format is immutable.
	ImmutableLevels int
	View            ViewRange
	Buffer          TextureBufferRange

	// Revision moves whenever an image's description or place may have changed.
	Revision uint32
	// Attached and ImageBound are set for good by the first use in a framebuffer or an image unit.
	Attached, ImageBound bool
	// Gathered is set while the mipmap is known to lie in one store.
	Gathered bool
	Sampled  SampledTexture
}

// A TextureImage is one face of one level (8.22).
type TextureImage struct {
	ImageLayout
	// Store is nil until the texels are first needed; level and layer give their place in it.
	Store        *ImageStore
	Level, Layer int
	// bordered holds the texels with their border, which the device's image leaves out.
	bordered *pixel.Image
}

// An ImageLayout is what a texture image is, apart from its texels.
type ImageLayout struct {
	// Format is nil until the image is defined.
	Format *format.Format
	// Size leaves out the border.
	Size                 pixel.Size
	Border, Samples      int
	FixedSampleLocations bool
}

// matches reports whether two images can be in one mipmap or cube map (8.17), if the other is some levels down.
func (l *ImageLayout) matches(other *ImageLayout, target TextureTarget, levels int) bool {
	return !l.Size.Empty() && !other.Size.Empty() && l.Format.Sized == other.Format.Sized &&
		l.Border == other.Border && target.Minified(l.Size, levels) == other.Size
}

// undefinedImage stands for the images past the end of a texture's list. It is never changed.
var undefinedImage TextureImage

func (t *Texture) Image(face, level int) *TextureImage {
	if index := level*t.Target.Faces() + face; level >= 0 && index < len(t.Images) {
		return &t.Images[index]
	}
	return &undefinedImage
}

// levelCount is one more than the last level that was ever defined.
func (t *Texture) levelCount() int { return len(t.Images) / t.Target.Faces() }

// ImagesOf yields the faces of a level.
func (t *Texture) ImagesOf(level int) iter.Seq2[int, *TextureImage] {
	return func(yield func(int, *TextureImage) bool) {
		for face := 0; face < t.Target.Faces() && yield(face, t.Image(face, level)); {
			face++
		}
	}
}

// Extent gives an image's size as an attachment. Every face of a cube map counts as a layer.
func (t *Texture) Extent(face, level int) (width, height, layers int) {
	size := t.Target.Layered(t.Image(face, level).Size)
	return size.Width, size.Height, size.Depth * t.Target.Faces()
}

func (t *Texture) Destroy() {
	t.DropImages()
	Assign(&t.Buffer.Buffer, nil)
}

// DropImages makes every image undefined, and releases its storage.
func (t *Texture) DropImages() {
	for i := range t.Images {
		Release(t.Images[i].Store)
	}
	t.Images = nil
}

// ImagesChanged forgets all that was derived from the description of a texture's images.
func (c *Context) ImagesChanged(t *Texture) {
	t.Revision++
	t.Gathered = false
	c.SamplingChanged(t)
	if t.Attached {
		c.Dirty |= DirtyFramebuffer
	}
}

// SamplingChanged follows any change to how a texture is sampled: its parameters, or whether it is complete.
func (c *Context) SamplingChanged(t *Texture) {
	t.Sampled.Key = SamplingKey{}
	c.Dirty |= DirtySampling | DirtyImages
}

// SetImage describes an image. One that is described as before keeps its place, so that streaming costs no allocation.
func (c *Context) SetImage(t *Texture, face, level int, l ImageLayout) {
	if missing := (level+1)*t.Target.Faces() - len(t.Images); missing > 0 {
		t.Images = append(t.Images, make([]TextureImage, missing)...)
	}
	if m := t.Image(face, level); m.ImageLayout != l {
		Release(m.Store)
		*m = TextureImage{ImageLayout: l}
		c.ImagesChanged(t)
	}
}
