package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Multisample and immutable-format textures (8.8, 8.19).

// A storageKind picks the targets of a command that defines a whole texture.
type storageKind struct {
	dimensions   int
	multisampled bool
}

func (k storageKind) suits(target textureTarget) bool {
	return target != textureBuffer && target.dimensions() == k.dimensions && target.isMultisampled() == k.multisampled
}

func (c *Context) boundStorage(target gl.Enum, kind storageKind) *texture {
	s := c.findImages(target)
	if s.texture == nil || !kind.suits(s.target) || s.target == textureCube && !s.wholeCube && !s.proxy {
		c.failEnum("target", target)
		return nil
	}
	return s.texture
}

func (c *Context) namedStorage(name gl.Name, kind storageKind) *texture {
	t := c.namedTexture(name)
	if t != nil && !kind.suits(t.target) {
		c.failTarget(t)
		return nil
	}
	return t
}

// checkStorage raises the errors that every glTexStorage command has.
func (c *Context) checkStorage(t *texture, levels int, internal gl.Enum, l *imageLayout) bool {
	switch {
	case l.format == nil || !l.format.IsSized():
		c.failEnum("sized format", internal)
	case levels < 1 || l.size.Empty():
		c.fail(gl.INVALID_VALUE, "the size %v or the %d levels are not positive", l.size, levels)
	case !c.checkLayout(t, l):
	case levels > t.target.mipmapLevels(l.size):
		c.fail(gl.INVALID_OPERATION, "the size %v has fewer than %d levels", l.size, levels)
	case t.name == 0 && !t.proxy:
		c.fail(gl.INVALID_OPERATION, "the default texture cannot be made immutable")
	default:
		return true
	}
	return false
}

// defineStorage gives a texture all its levels, after checkStorage.
func (c *Context) defineStorage(t *texture, levels int, first imageLayout) {
	var store *imageStore
	if !c.checkCapacity(t, 0, &first) {
		levels = 0
	} else if !t.proxy {
		store = c.newStore(t, &first, 0, levels, true)
	}
	if store == nil && !t.proxy {
		return
	}
	t.dropImages()
	c.showStore(t, store, first, viewRange{levels: levels})
	if !t.proxy {
		t.immutableLevels = levels
		_, _, t.view.layers = t.extent(0, 0)
		t.view.layers = pick(t.target == texture3D, 1, t.view.layers)
	}
}

// showStore makes a texture's images a range of a store, which is nil for a proxy.
func (c *Context) showStore(t *texture, store *imageStore, first imageLayout, view viewRange) {
	t.view = view
	for level := range view.levels {
		l := first
		l.size = t.target.minified(first.size, level)
		for face := range t.target.faces() {
			t.images = append(t.images, textureImage{imageLayout: l, store: retain(store), level: view.firstLevel + level, layer: view.firstLayer + face})
		}
	}
	c.imagesChanged(t)
}

func (c *Context) texStorage(t *texture, levels int, internal gl.Enum, size pixel.Size) {
	l := imageLayout{format: c.internalFormat(internal), size: size, fixedSampleLocations: true}
	if t != nil && c.checkStorage(t, levels, internal, &l) {
		c.defineStorage(t, levels, l)
	}
}

// multisampleLayout checks the format and the samples of a multisample image. A proxy that fails only in its
// samples is emptied without an error (8.22).
func (c *Context) multisampleLayout(t *texture, samples int, internal gl.Enum, size pixel.Size, fixed bool) (imageLayout, bool) {
	l := imageLayout{format: c.internalFormat(internal), size: size, fixedSampleLocations: fixed}
	switch {
	case t == nil:
	case samples < 1:
		c.fail(gl.INVALID_VALUE, "the sample count %d is not positive", samples)
	case l.format == nil || !l.format.Renderable || l.format.Generic:
		c.failEnum("renderable format", internal)
	default:
		if l.samples = c.sampleCount(l.format, samples); l.samples >= samples {
			return l, true
		}
		if t.proxy {
			t.dropImages()
		} else {
			c.fail(gl.INVALID_OPERATION, "%v cannot have %d samples", internal, samples)
		}
	}
	return l, false
}

func (c *Context) texImageMultisample(t *texture, samples int, internal gl.Enum, size pixel.Size, fixed bool) {
	if l, ok := c.multisampleLayout(t, samples, internal, size, fixed); ok && c.checkLayout(t, &l) {
		c.defineImage(t.allImages(), 0, l)
	}
}

func (c *Context) texStorageMultisample(t *texture, samples int, internal gl.Enum, size pixel.Size, fixed bool) {
	if l, ok := c.multisampleLayout(t, samples, internal, size, fixed); ok && c.checkStorage(t, 1, internal, &l) {
		c.defineStorage(t, 1, l)
	}
}

func (c *Context) glTexStorage1D(target gl.Enum, levels int, internal gl.Enum, width int) {
	c.texStorage(c.boundStorage(target, storageKind{dimensions: 1}), levels, internal, sizeOf(width, 1, 1))
}

func (c *Context) glTexStorage2D(target gl.Enum, levels int, internal gl.Enum, width, height int) {
	c.texStorage(c.boundStorage(target, storageKind{dimensions: 2}), levels, internal, sizeOf(width, height, 1))
}

func (c *Context) glTexStorage3D(target gl.Enum, levels int, internal gl.Enum, width, height, depth int) {
	c.texStorage(c.boundStorage(target, storageKind{dimensions: 3}), levels, internal, sizeOf(width, height, depth))
}

func (c *Context) glTextureStorage1D(name gl.Name, levels int, internal gl.Enum, width int) {
	c.texStorage(c.namedStorage(name, storageKind{dimensions: 1}), levels, internal, sizeOf(width, 1, 1))
}

func (c *Context) glTextureStorage2D(name gl.Name, levels int, internal gl.Enum, width, height int) {
	c.texStorage(c.namedStorage(name, storageKind{dimensions: 2}), levels, internal, sizeOf(width, height, 1))
}

func (c *Context) glTextureStorage3D(name gl.Name, levels int, internal gl.Enum, width, height, depth int) {
	c.texStorage(c.namedStorage(name, storageKind{dimensions: 3}), levels, internal, sizeOf(width, height, depth))
}

var (
	multisample2D = storageKind{dimensions: 2, multisampled: true}
	multisample3D = storageKind{dimensions: 3, multisampled: true}
)

func (c *Context) glTexImage2DMultisample(target gl.Enum, samples int, internal gl.Enum, width, height int, fixed bool) {
	c.texImageMultisample(c.boundStorage(target, multisample2D), samples, internal, sizeOf(width, height, 1), fixed)
}

func (c *Context) glTexImage3DMultisample(target gl.Enum, samples int, internal gl.Enum, width, height, depth int, fixed bool) {
	c.texImageMultisample(c.boundStorage(target, multisample3D), samples, internal, sizeOf(width, height, depth), fixed)
}

func (c *Context) glTexStorage2DMultisample(target gl.Enum, samples int, internal gl.Enum, width, height int, fixed bool) {
	c.texStorageMultisample(c.boundStorage(target, multisample2D), samples, internal, sizeOf(width, height, 1), fixed)
}

func (c *Context) glTexStorage3DMultisample(target gl.Enum, samples int, internal gl.Enum, width, height, depth int, fixed bool) {
	c.texStorageMultisample(c.boundStorage(target, multisample3D), samples, internal, sizeOf(width, height, depth), fixed)
}

func (c *Context) glTextureStorage2DMultisample(name gl.Name, samples int, internal gl.Enum, width, height int, fixed bool) {
	c.texStorageMultisample(c.namedStorage(name, multisample2D), samples, internal, sizeOf(width, height, 1), fixed)
}

func (c *Context) glTextureStorage3DMultisample(name gl.Name, samples int, internal gl.Enum, width, height, depth int, fixed bool) {
	c.texStorageMultisample(c.namedStorage(name, multisample3D), samples, internal, sizeOf(width, height, depth), fixed)
}
