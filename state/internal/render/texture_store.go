package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// NewStore makes a store for a number of levels, the first of which is like first. It is nil on failure.
func (r *Renderer) NewStore(t *model.Texture, first *model.ImageLayout, firstLevel, levels int) *model.ImageStore {
	size := t.Target.Layered(first.Size)
	desc := icd.ImageDesc{
		Shape: t.Target.Shape(), Format: first.Format.Texel, Width: size.Width, Height: size.Height,
		Levels: levels, Samples: first.Samples,
		As2D:    !r.Device.Features().DepthImages1D, // any sampler may be given a depth texture
		Mutable: first.Format.ViewClass != gl.NONE && t.ImageBound,
		Storage: t.ImageBound && r.MayBeShaderImage(first),
	}
	if t.Target == model.Texture3D {
		desc.Depth = size.Depth
	} else {
		desc.Layers = size.Depth * t.Target.Faces()
	}
	image, err := r.Device.NewImage(desc)
	if !r.ok(err) {
		return nil
	}
	s := &model.ImageStore{Image: image, Format: first.Format, Size: first.Size, FirstLevel: firstLevel}
	if first.Format.Decompressed() {
		s.Blocks = make([][]byte, levels)
	}
	return s
}

// MakeViewable lets the store of an immutable texture be seen in other formats and shapes, and by image units.
// That costs a GPU its compression, so it is put off until a view or an image unit needs it. It reports success.
func (r *Renderer) MakeViewable(t *model.Texture) bool {
	first := t.Image(0, 0)
	s := first.Store
	if t.ImmutableLevels == 0 || s == nil || s.Viewable {
		return true
	}
	old := s.Image
	desc := old.Desc()
	desc.Mutable, desc.Storage = first.Format.ViewClass != gl.NONE, r.MayBeShaderImage(&first.ImageLayout)
	if t.Target == model.Texture2DArray && desc.Width == desc.Height && desc.Width <= r.Limits.ImageSizeCube && desc.Layers >= model.CubeFaces {
		desc.Shape = icd.ShapeCube
	}
	if desc != old.Desc() {
		image, err := r.Device.NewImage(desc)
		if !r.ok(err) {
			return false
		}
		r.encoder.CopyWholeImage(image, old)
		old.Release()
		s.Image = image
		r.ImagesChanged(t)
		r.publish()
	}
	s.Viewable = true
	return true
}

// hasPlace reports whether a store, which may be nil, can hold a level of a mutable texture.
func (r *Renderer) hasPlace(s *model.ImageStore, t *model.Texture, level int, l *model.ImageLayout) bool {
	if s == nil || l.Size.Empty() {
		return false
	}
	desc, index := s.Image.Desc(), level-s.FirstLevel
	return index >= 0 && index < desc.Levels && s.Format.Sized == l.Format.Sized && desc.Samples == max(l.Samples, 1) &&
		t.Target.Minified(s.Size, index) == l.Size && (desc.Storage || !t.ImageBound || !r.MayBeShaderImage(l))
}

// findStore returns one of the texture's stores that can hold the levels from first to last, or nil.
func (r *Renderer) findStore(t *model.Texture, face, first, last int) *model.ImageStore {
	for i := range t.Images {
		s := t.Images[i].Store
		if r.hasPlace(s, t, first, &t.Image(face, first).ImageLayout) && r.hasPlace(s, t, last, &t.Image(face, last).ImageLayout) {
			return s
		}
	}
	return nil
}

// PlaceImage makes sure that a defined image has texels on the device.
func (r *Renderer) PlaceImage(t *model.Texture, face, level int) bool {
	m := t.Image(face, level)
	if m.Store != nil || m.Size.Empty() {
		return m.Store != nil
	}
	s := r.findStore(t, face, level, level)
	if s == nil {
		expectMipmap := level > 0 || t.GenerateMipmap || t.Sampling.NeedsMipmap()
		s = r.NewStore(t, &m.ImageLayout, level, pick(expectMipmap, t.Target.MipmapLevels(m.Size), 1))
	}
	if s != nil {
		r.moveImage(t, face, level, s)
	}
	return s != nil
}

// moveImage gives an image its place in a store, with the texels that it had.
func (r *Renderer) moveImage(t *model.Texture, face, level int, to *model.ImageStore) {
	m := t.Image(face, level)
	if m.Store == to {
		return
	}
	old := *m
	m.Store, m.Level, m.Layer = model.Retain(to), level-to.FirstLevel, face
	if old.Store != nil {
		whole := model.TexelBox{Size: m.Size}
		r.CopyTexels(m.Texels(t.Target, whole), old.Texels(t.Target, whole))
		model.Release(old.Store)
		t.Revision++
		r.Dirty |= pick(t.Attached, model.DirtyFramebuffer, 0)
		r.publish()
	}
}

// gatherMipmap gathers the images that form a mipmap with the base level into one store, and reports whether it could.
func (r *Renderer) gatherMipmap(t *model.Texture) bool {
	if t.Gathered || t.ImmutableLevels > 0 {
		return true
	}
	if t.Image(0, t.BaseLevel).Size.Empty() {
		return false
	}
	first, last := t.MipmapSpan()
	home := r.findStore(t, 0, first, last)
	if home == nil {
		top := t.Image(0, first)
		home = r.NewStore(t, &top.ImageLayout, first, pick(last > first, t.Target.MipmapLevels(top.Size), 1))
		if home == nil {
			return false
		}
	}
	for level := first; level <= last; level++ {
		r.gatherLevel(t, level, home)
	}
	t.Gathered = true
	return true
}

func (r *Renderer) gatherLevel(t *model.Texture, level int, home *model.ImageStore) {
	for face, m := range t.ImagesOf(level) {
		if r.hasPlace(home, t, level, &m.ImageLayout) {
			r.moveImage(t, face, level, home)
		}
	}
}

// attachmentView gives a level for drawing to: all its layers, or one layer or face. It is nil on failure.
func (r *Renderer) attachmentView(t *model.Texture, level, layer int, layered, linear bool) *icd.View {
	t.Attached = true
	face, layers := 0, 1
	if layered {
		layer = 0
		_, _, layers = t.Extent(0, level)
	} else if t.Target == model.TextureCube {
		face, layer = layer, 0
	}
	r.gatherMipmap(t)
	if !r.PlaceImage(t, face, level) {
		return nil
	}
	m := t.Image(face, level)
	if layered && t.ImmutableLevels == 0 {
		r.gatherLevel(t, level, m.Store)
	}
	return m.Store.Image.View(icd.ViewDesc{
		Shape: pick(t.Target.Axes() == 1, icd.Shape1DArray, icd.Shape2DArray), Format: pick(linear, m.Format.LinearTexel(), m.Format.Texel),
		Level: m.Level, Levels: 1, Layer: m.Layer + layer, Layers: layers,
	})
}
