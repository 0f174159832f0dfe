package state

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

// An imageStore is a device image, shared by the texture images and views that lie in it.
type imageStore struct {
	object
	image  *icd.Image
	format *format.Format
	// size is that of the first level, which holds the texture's level firstLevel.
	size       pixel.Size
	firstLevel int
	// blocks holds each level of a compressed format that the device holds decoded.
	blocks [][]byte
}

func (s *imageStore) destroy() { s.image.Release() }

// newStore makes a store for a number of levels, the first of which is like first. It is nil on failure.
func (c *Context) newStore(t *texture, first *imageLayout, firstLevel, levels int, viewable bool) *imageStore {
	size := t.target.layered(first.size)
	desc := icd.ImageDesc{
		Shape: t.target.shape(), Format: first.format.Texel, Width: size.Width, Height: size.Height,
		Levels: levels, Samples: first.samples,
		Mutable: first.format.ViewClass != gl.NONE && (viewable || t.imageBound),
		Storage: (viewable || t.imageBound) && c.mayBeShaderImage(first),
	}
	if t.target == texture3D {
		desc.Depth = size.Depth
	} else {
		desc.Layers = size.Depth * t.target.faces()
	}
	if viewable && t.target == texture2DArray && size.Width == size.Height && size.Width <= c.limits.ImageSizeCube && size.Depth >= cubeFaces {
		desc.Shape = icd.ShapeCube
	}
	image, err := c.device.NewImage(desc)
	if !c.ok(err) {
		return nil
	}
	s := &imageStore{image: image, format: first.format, size: first.size, firstLevel: firstLevel}
	if first.format.Decompressed() {
		s.blocks = make([][]byte, levels)
	}
	return s
}

// mayBeShaderImage reports whether an image, or a view of it, can be bound to an image unit.
func (c *Context) mayBeShaderImage(l *imageLayout) bool {
	f := l.format.Sized
	return (f.Image || f.ViewClass == gl.VIEW_CLASS_32_BITS) && (l.samples <= 1 || int(c.limits.StorageSamples)&l.samples != 0)
}

// hasPlace reports whether a store, which may be nil, can hold a level of a mutable texture.
func (c *Context) hasPlace(s *imageStore, t *texture, level int, l *imageLayout) bool {
	if s == nil || l.size.Empty() {
		return false
	}
	desc, index := s.image.Desc(), level-s.firstLevel
	return index >= 0 && index < desc.Levels && s.format.Sized == l.format.Sized && desc.Samples == max(l.samples, 1) &&
		t.target.minified(s.size, index) == l.size && (desc.Storage || !t.imageBound || !c.mayBeShaderImage(l))
}

// findStore returns one of the texture's stores that can hold the levels from first to last, or nil.
func (c *Context) findStore(t *texture, face, first, last int) *imageStore {
	for i := range t.images {
		s := t.images[i].store
		if c.hasPlace(s, t, first, &t.image(face, first).imageLayout) && c.hasPlace(s, t, last, &t.image(face, last).imageLayout) {
			return s
		}
	}
	return nil
}

// placeImage makes sure that a defined image has texels on the device.
func (c *Context) placeImage(t *texture, face, level int) bool {
	m := t.image(face, level)
	if m.store != nil || m.size.Empty() {
		return m.store != nil
	}
	s := c.findStore(t, face, level, level)
	if s == nil {
		expectMipmap := level > 0 || t.generateMipmap || t.sampling.needsMipmap()
		s = c.newStore(t, &m.imageLayout, level, pick(expectMipmap, t.target.mipmapLevels(m.size), 1), false)
	}
	if s != nil {
		c.moveImage(t, face, level, s)
	}
	return s != nil
}

// moveImage gives an image its place in a store, with the texels that it had.
func (c *Context) moveImage(t *texture, face, level int, to *imageStore) {
	m := t.image(face, level)
	if m.store == to {
		return
	}
	old := *m
	m.store, m.level, m.layer = retain(to), level-to.firstLevel, face
	if old.store != nil {
		whole := texelBox{Size: m.size}
		c.copyTexels(m.texels(t.target, whole), old.texels(t.target, whole))
		release(old.store)
		t.revision++
		c.dirty |= pick(t.attached, dirtyFramebuffer, 0)
	}
}

// gatherMipmap gathers the images that form a mipmap with the base level into one store, and reports whether it could.
func (c *Context) gatherMipmap(t *texture) bool {
	if t.gathered || t.immutableLevels > 0 {
		return true
	}
	if t.image(0, t.baseLevel).size.Empty() {
		return false
	}
	first, last := t.mipmapSpan()
	home := c.findStore(t, 0, first, last)
	if home == nil {
		top := t.image(0, first)
		home = c.newStore(t, &top.imageLayout, first, pick(last > first, t.target.mipmapLevels(top.size), 1), false)
		if home == nil {
			return false
		}
	}
	for level := first; level <= last; level++ {
		c.gatherLevel(t, level, home)
	}
	t.gathered = true
	return true
}

func (c *Context) gatherLevel(t *texture, level int, home *imageStore) {
	for face, m := range t.imagesOf(level) {
		if c.hasPlace(home, t, level, &m.imageLayout) {
			c.moveImage(t, face, level, home)
		}
	}
}

// mipmapSpan gives the outermost levels that are in one mipmap with the base level.
func (t *texture) mipmapSpan() (first, last int) {
	within := func(top, level int) bool {
		above := t.image(0, top)
		return level-top < t.target.mipmapLevels(above.size) && above.matches(&t.image(0, level).imageLayout, t.target, level-top)
	}
	first, last = t.baseLevel, t.baseLevel
	for level := first + 1; level < t.levelCount(); level++ {
		if within(t.baseLevel, level) {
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

// attachmentView gives a level for drawing to: all its layers, or one layer or face. It is nil on failure.
func (c *Context) attachmentView(t *texture, level, layer int, layered, linear bool) *icd.View {
	t.attached = true
	face, layers := 0, 1
	if layered {
		layer = 0
		_, _, layers = t.extent(0, level)
	} else if t.target == textureCube {
		face, layer = layer, 0
	}
	c.gatherMipmap(t)
	if !c.placeImage(t, face, level) {
		return nil
	}
	m := t.image(face, level)
	if layered && t.immutableLevels == 0 {
		c.gatherLevel(t, level, m.store)
	}
	return m.store.image.View(icd.ViewDesc{
		Shape: pick(t.target.axes() == 1, icd.Shape1DArray, icd.Shape2DArray), Format: pick(linear, m.format.LinearTexel(), m.format.Texel),
		Level: m.level, Levels: 1, Layer: m.layer + layer, Layers: layers,
	})
}
