package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Copying from the read framebuffer into texture images (8.6).

// A CopyOrigin is the pixels of the read framebuffer that a copy starts at.
type CopyOrigin struct {
	View   *icd.View
	Format *format.Format
	X, Y   int
}

// CopyIntoTexture fills a box one slice deep. Texels whose source is outside the framebuffer stay as they are.
func (r *Renderer) CopyIntoTexture(s model.ImageSet, level int, box model.TexelBox, from CopyOrigin) {
	if from.View == nil {
		return
	}
	face := s.Face
	if s.WholeCube {
		face, box.Z = box.Z, 0
	}
	desc, m := from.View.Desc(), s.Image(face, level)
	width, height, _ := from.View.Image().LevelSize(desc.Level)
	wanted := model.TexelBox{X: from.X, Y: from.Y, Z: 0, Size: box.Size}
	found := wanted.Clipped(model.SizeOf(width, height, 1))
	if found.Empty() {
		return
	}
	src := icd.Region{Image: from.View.Image(), Level: desc.Level, X: found.X, Y: found.Y, Z: desc.Layer, Width: found.Width, Height: found.Height, Depth: 1}
	if !m.Format.Compressed() {
		box, wanted = model.TexelBox{X: box.X + found.X - from.X, Y: box.Y + found.Y - from.Y, Z: box.Z, Size: found.Size}, found
	}
	if e := model.MemoryEncoding(from.Format); r.Transfer.Affects(e.Kind) || !deviceCopies(m, s.Target, from.Format) {
		if !m.Format.IsColor() {
			e = model.MemoryEncoding(pick(m.Format.Base == gl.DEPTH_STENCIL, from.Format, m.Format))
		}
		pixels := pixel.New(e, box.Size)
		r.DownloadPixels(found.PartOf(pixels, wanted), src, from.Format, pixel.Options{})
		r.writeTexels(s.Texture, face, level, box, pixels, pixel.Options{Transfer: &r.Transfer})
	} else if r.PlaceImage(s.Texture, face, level) {
		r.blitTexels(m.Texels(s.Target, box), model.StoredTexels{Region: src, Format: from.Format})
	}
	r.texelsChanged(model.ImageSet{Texture: s.Texture, Face: face}, level)
}

// deviceCopies reports whether the device can convert a buffer's pixels to an image's format.
func deviceCopies(m *model.TextureImage, target model.TextureTarget, source *format.Format) bool {
	if m.Border > 0 || target == model.Texture1DArray || !m.Format.Renderable {
		return false
	}
	if !source.IsColor() {
		return source.Texel == m.Format.Texel
	}
	return !source.Integer() || source.Texel == m.Format.Texel
}

// blitTexels converts one slice, with no sRGB conversion. Channels that the source lacks are those of (0,0,0,1).
func (r *Renderer) blitTexels(dst, src model.StoredTexels) {
	from, to := src.SliceView(), dst.SliceView()
	for i := range from.Swizzle {
		if src.Format.IsColor() && (dst.Format.Channels()&^src.Format.Channels())&(1<<i) != 0 {
			from.Swizzle[i] = pick(i == 3, icd.ChannelOne, icd.ChannelZero)
		}
	}
	r.encoder.Blit(icd.Blit{
		Src: src.Image.View(from), Dst: dst.Image.View(to), From: src.Corners(), To: dst.Corners(), Aspect: dst.Format.Aspects(),
	})
}

// Copying between images (18.3.3).

// A CopiedImage is one end of a copy: a level of a texture, or a renderbuffer's image.
type CopiedImage struct {
	model.ImageLayout
	Texture      *model.Texture
	Level        int
	Renderbuffer *icd.Image
	// Bounds counts the layers of every kind of array, and the faces of a cube map, as its depth.
	Bounds model.TexelBox
}

// ReceivingBox gives the texels of an image that take a box of another format: a block stands for a texel.
func (m *CopiedImage) ReceivingBox(x, y, z int, from model.TexelBox, source *format.Format) model.TexelBox {
	box := model.TexelBox{X: x, Y: y, Z: z, Size: from.Size}
	if source.Compressed() != m.Format.Compressed() {
		box.Size = model.BlockLayout(source, from.Size, nil).Size
	}
	if m.Format.Compressed() && !source.Compressed() {
		// The last block may overhang the image.
		cut := func(offset, blocks, whole int) int {
			return pick(offset+4*blocks < whole+4, min(4*blocks, max(whole-offset, 0)), 4*blocks)
		}
		box.Width, box.Height = cut(x, box.Width, m.Size.Width), cut(y, box.Height, m.Size.Height)
	}
	return box
}

// CopiedTexels locates a box without its border texels, which the device lacks.
func (r *Renderer) CopiedTexels(m *CopiedImage, box model.TexelBox) (model.StoredTexels, bool) {
	region := icd.Region{Image: m.Renderbuffer, X: box.X, Y: box.Y, Width: box.Width, Height: box.Height, Depth: 1}
	if m.Texture == nil {
		return model.StoredTexels{Region: region, Format: m.Format}, true
	}
	if !r.PlaceImage(m.Texture, 0, m.Level) {
		return model.StoredTexels{}, false
	}
	image := m.Texture.Image(0, m.Level)
	if m.Texture.Target == model.TextureCube && m.Texture.ImmutableLevels == 0 {
		r.gatherLevel(m.Texture, m.Level, image.Store)
	}
	// The box counts layers as the device does, which is as any array of two dimensions does.
	return image.Texels(model.Texture2DArray, box), true
}
