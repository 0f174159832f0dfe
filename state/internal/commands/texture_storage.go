package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Multisample and immutable-format textures (8.8, 8.19).

// A storageKind picks the targets of a command that defines a whole texture.
type storageKind struct {
	dimensions   int
	multisampled bool
}

func (k storageKind) suits(target model.TextureTarget) bool {
	return target != model.TextureBuffer && target.Dimensions() == k.dimensions && target.IsMultisampled() == k.multisampled
}

func (c *Context) boundStorage(target gl.Enum, kind storageKind) *model.Texture {
	s := c.findImages(target)
	if s.Texture == nil || !kind.suits(s.Target) || s.Target == model.TextureCube && !s.WholeCube && !s.Proxy {
		c.failEnum("target", target)
		return nil
	}
	return s.Texture
}

func (c *Context) namedStorage(name gl.Name, kind storageKind) *model.Texture {
	t := c.namedTexture(name)
	if t != nil && !kind.suits(t.Target) {
		c.failTarget(t)
		return nil
	}
	return t
}

// checkStorage raises the errors that every glTexStorage command has.
func (c *Context) checkStorage(t *model.Texture, levels int, internal gl.Enum, l *model.ImageLayout) bool {
	switch {
	case l.Format == nil || !l.Format.IsSized():
		c.failEnum("sized format", internal)
	case levels < 1 || l.Size.Empty():
		c.fail(gl.INVALID_VALUE, "the size %v or the %d levels are not positive", l.Size, levels)
	case !c.checkLayout(t, l):
	case levels > t.Target.MipmapLevels(l.Size):
		c.fail(gl.INVALID_OPERATION, "the size %v has fewer than %d levels", l.Size, levels)
	case t.Name == 0 && !t.Proxy:
		c.fail(gl.INVALID_OPERATION, "the default texture cannot be made immutable")
	default:
		return true
	}
	return false
}

// defineStorage gives a texture all its levels, after checkStorage.
func (c *Context) defineStorage(t *model.Texture, levels int, first model.ImageLayout) {
	var store *model.ImageStore
	if !c.checkCapacity(t, 0, &first) {
		levels = 0
	} else if !t.Proxy {
		store = c.NewStore(t, &first, 0, levels)
	}
	if store == nil && !t.Proxy {
		return
	}
	t.DropImages()
	c.showStore(t, store, first, model.ViewRange{Levels: levels})
	if !t.Proxy {
		t.ImmutableLevels = levels
		_, _, t.View.Layers = t.Extent(0, 0)
		t.View.Layers = pick(t.Target == model.Texture3D, 1, t.View.Layers)
	}
}

// showStore makes a texture's images a range of a store, which is nil for a proxy.
func (c *Context) showStore(t *model.Texture, store *model.ImageStore, first model.ImageLayout, view model.ViewRange) {
	t.View = view
	for level := range view.Levels {
		l := first
		l.Size = t.Target.Minified(first.Size, level)
		for face := range t.Target.Faces() {
			t.Images = append(t.Images, model.TextureImage{ImageLayout: l, Store: model.Retain(store), Level: view.FirstLevel + level, Layer: view.FirstLayer + face})
		}
	}
	c.ImagesChanged(t)
}

func (c *Context) texStorage(t *model.Texture, levels int, internal gl.Enum, size pixel.Size) {
	l := model.ImageLayout{Format: c.internalFormat(internal), Size: size, FixedSampleLocations: true}
	if t != nil && c.checkStorage(t, levels, internal, &l) {
		c.defineStorage(t, levels, l)
	}
}

// multisampleLayout checks the format and the samples of a multisample image. A proxy that fails only in its
// samples is emptied without an error (8.22).
func (c *Context) multisampleLayout(t *model.Texture, samples int, internal gl.Enum, size pixel.Size, fixed bool) (model.ImageLayout, bool) {
	l := model.ImageLayout{Format: c.internalFormat(internal), Size: size, FixedSampleLocations: fixed}
	switch {
	case t == nil:
	case samples < 1:
		c.fail(gl.INVALID_VALUE, "the sample count %d is not positive", samples)
	case l.Format == nil || !l.Format.Renderable || l.Format.Generic:
		c.failEnum("renderable format", internal)
	default:
		if l.Samples = c.sampleCount(l.Format, samples); l.Samples >= samples {
			return l, true
		}
		if t.Proxy {
			t.DropImages()
		} else {
			c.fail(gl.INVALID_OPERATION, "%v cannot have %d samples", internal, samples)
		}
	}
	return l, false
}

func (c *Context) texImageMultisample(t *model.Texture, samples int, internal gl.Enum, size pixel.Size, fixed bool) {
	if l, ok := c.multisampleLayout(t, samples, internal, size, fixed); ok && c.checkLayout(t, &l) {
		c.defineImage(t.AllImages(), 0, l)
	}
}

func (c *Context) texStorageMultisample(t *model.Texture, samples int, internal gl.Enum, size pixel.Size, fixed bool) {
	if l, ok := c.multisampleLayout(t, samples, internal, size, fixed); ok && c.checkStorage(t, 1, internal, &l) {
		c.defineStorage(t, 1, l)
	}
}

func (c *Context) glTexStorage1D(target gl.Enum, levels int, internal gl.Enum, width int) {
	c.texStorage(c.boundStorage(target, storageKind{dimensions: 1}), levels, internal, model.SizeOf(width, 1, 1))
}

func (c *Context) glTexStorage2D(target gl.Enum, levels int, internal gl.Enum, width, height int) {
	c.texStorage(c.boundStorage(target, storageKind{dimensions: 2}), levels, internal, model.SizeOf(width, height, 1))
}

func (c *Context) glTexStorage3D(target gl.Enum, levels int, internal gl.Enum, width, height, depth int) {
	c.texStorage(c.boundStorage(target, storageKind{dimensions: 3}), levels, internal, model.SizeOf(width, height, depth))
}

func (c *Context) glTextureStorage1D(name gl.Name, levels int, internal gl.Enum, width int) {
	c.texStorage(c.namedStorage(name, storageKind{dimensions: 1}), levels, internal, model.SizeOf(width, 1, 1))
}

func (c *Context) glTextureStorage2D(name gl.Name, levels int, internal gl.Enum, width, height int) {
	c.texStorage(c.namedStorage(name, storageKind{dimensions: 2}), levels, internal, model.SizeOf(width, height, 1))
}

func (c *Context) glTextureStorage3D(name gl.Name, levels int, internal gl.Enum, width, height, depth int) {
	c.texStorage(c.namedStorage(name, storageKind{dimensions: 3}), levels, internal, model.SizeOf(width, height, depth))
}

var (
	multisample2D = storageKind{dimensions: 2, multisampled: true}
	multisample3D = storageKind{dimensions: 3, multisampled: true}
)

func (c *Context) glTexImage2DMultisample(target gl.Enum, samples int, internal gl.Enum, width, height int, fixed bool) {
	c.texImageMultisample(c.boundStorage(target, multisample2D), samples, internal, model.SizeOf(width, height, 1), fixed)
}

func (c *Context) glTexImage3DMultisample(target gl.Enum, samples int, internal gl.Enum, width, height, depth int, fixed bool) {
	c.texImageMultisample(c.boundStorage(target, multisample3D), samples, internal, model.SizeOf(width, height, depth), fixed)
}

func (c *Context) glTexStorage2DMultisample(target gl.Enum, samples int, internal gl.Enum, width, height int, fixed bool) {
	c.texStorageMultisample(c.boundStorage(target, multisample2D), samples, internal, model.SizeOf(width, height, 1), fixed)
}

func (c *Context) glTexStorage3DMultisample(target gl.Enum, samples int, internal gl.Enum, width, height, depth int, fixed bool) {
	c.texStorageMultisample(c.boundStorage(target, multisample3D), samples, internal, model.SizeOf(width, height, depth), fixed)
}

func (c *Context) glTextureStorage2DMultisample(name gl.Name, samples int, internal gl.Enum, width, height int, fixed bool) {
	c.texStorageMultisample(c.namedStorage(name, multisample2D), samples, internal, model.SizeOf(width, height, 1), fixed)
}

func (c *Context) glTextureStorage3DMultisample(name gl.Name, samples int, internal gl.Enum, width, height, depth int, fixed bool) {
	c.texStorageMultisample(c.namedStorage(name, multisample3D), samples, internal, model.SizeOf(width, height, depth), fixed)
}
