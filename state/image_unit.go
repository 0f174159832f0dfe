package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// An imageUnit lets shaders load from and store to a texture image (8.26).
type imageUnit struct {
	texture *texture
	imageAccess
}

type imageAccess struct {
	level, layer int
	layered      bool
	access       gl.Enum
	format       *format.Format
}

func (c *Context) initImageUnits() {
	for unit := range c.imageUnits {
		c.resetImageUnit(unit)
	}
}

func (c *Context) resetImageUnit(unit int) {
	c.setImageUnit(unit, nil, imageAccess{access: gl.READ_ONLY, format: c.formats.Lookup(gl.R8)})
}

func (t *stateTable) addImageUnits() {
	for name, get := range map[gl.Enum]func(*imageUnit) value{
		gl.IMAGE_BINDING_NAME:    func(u *imageUnit) value { return ints(nameOf(u.texture)) },
		gl.IMAGE_BINDING_LEVEL:   func(u *imageUnit) value { return ints(u.level) },
		gl.IMAGE_BINDING_LAYERED: func(u *imageUnit) value { return bools(u.layered) },
		gl.IMAGE_BINDING_LAYER:   func(u *imageUnit) value { return ints(u.layer) },
		gl.IMAGE_BINDING_ACCESS:  func(u *imageUnit) value { return ints(u.access) },
		gl.IMAGE_BINDING_FORMAT:  func(u *imageUnit) value { return ints(u.format.Enum) },
	} {
		t.indexed(name, always(maxImageUnits), func(c *Context, unit int) value { return get(&c.imageUnits[unit]) })
	}
}

func (c *Context) setImageUnit(unit int, t *texture, access imageAccess) {
	assign(&c.imageUnits[unit].texture, t)
	c.imageUnits[unit].imageAccess = access
	c.dirty |= dirtyImages
	if t != nil && !t.imageBound {
		t.imageBound = true
		c.imagesChanged(t)
	}
}

func (c *Context) unbindImageTexture(t *texture) {
	for unit := range c.imageUnits {
		if c.imageUnits[unit].texture == t {
			c.resetImageUnit(unit)
		}
	}
}

func (c *Context) glBindImageTexture(unit int, name gl.Name, level int, layered bool, layer int, access, formatName gl.Enum) {
	switch t, f := c.share.textures.get(name), c.formats.Lookup(formatName); {
	case !c.inRange("unit", unit, maxImageUnits):
	case name != 0 && t == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a texture", name)
	case level < 0 || layer < 0:
		c.fail(gl.INVALID_VALUE, "the level %d or the layer %d is negative", level, layer)
	case access < gl.READ_ONLY || access > gl.READ_WRITE:
		c.fail(gl.INVALID_VALUE, "%v is not a kind of access", access)
	case f == nil || !f.Image:
		c.fail(gl.INVALID_VALUE, "%v is not an image format", formatName)
	default:
		c.setImageUnit(unit, t, imageAccess{level, layer, layered, access, f})
	}
}

func (c *Context) glBindImageTextures(first, count int, list []gl.Name) {
	c.bindUnits(first, count, maxImageUnits, list, c.bindWholeImage)
}

func (c *Context) bindWholeImage(unit int, name gl.Name) {
	if name == 0 {
		c.resetImageUnit(unit)
		return
	}
	t := c.namedTexture(name)
	if t == nil {
		return
	}
	l := t.image(0, 0).imageLayout
	if t.target == textureBuffer {
		l = c.bufferImage(t)
	}
	if l.size.Empty() && t.target != textureBuffer || !l.format.Sized.Image {
		c.fail(gl.INVALID_OPERATION, "texture %d has no level 0 in an image format", name)
		return
	}
	c.setImageUnit(unit, t, imageAccess{layered: true, access: gl.READ_WRITE, format: l.format.Sized})
}

// suits reports whether a unit's format can show texels of another: they match by size.
func (u *imageUnit) suits(f *format.Format) bool {
	return f.Sized.Image && viewCompatible(f, u.format)
}

// bindImageUnit gives the encoder a unit's image. Where access would be invalid it gives none.
func (c *Context) bindImageUnit(b *icd.Binding, unit int, floatsAsBits bool) {
	u := c.imageUnits[unit]
	if floatsAsBits && u.texture != nil && u.format.Enum == gl.R32F {
		u.format = c.formats.Lookup(gl.R32UI)
	}
	t := u.texture
	usable := t != nil && samplerNumeric(u.format.Numeric) == samplerNumeric(b.Numeric)
	switch {
	case b.Kind != icd.StorageTexelBuffer && usable:
		c.encoder.BindImage(b.Number, 0, c.imageUnitView(&u, b))
	case b.Kind != icd.StorageTexelBuffer:
		c.encoder.BindImage(b.Number, 0, nil)
	case usable && t.buffer.buffer != nil && u.suits(t.buffer.format):
		c.encoder.BindTexelBuffer(b.Number, 0, c.bufferTexels(t, u.format.Texel), u.format.Texel)
	default:
		c.encoder.BindTexelBuffer(b.Number, 0, icd.BufferRange{}, icd.NoFormat)
	}
}

func (c *Context) imageUnitView(u *imageUnit, b *icd.Binding) *icd.View {
	t := u.texture
	base, last := t.levelRange()
	if !t.completeFor(&samplerParameters{}) || u.level != base && (u.level < base || u.level > last || !t.mipmapComplete()) {
		return nil
	}
	m := t.image(0, u.level)
	if m.border > 0 || !u.suits(m.format) || !c.mayBeShaderImage(&m.imageLayout) || (m.samples > 0) != b.Multisampled || !c.gatherMipmap(t) {
		return nil
	}
	desc := t.viewDesc(m, 1)
	desc.Format = u.format.Texel
	if t.target.hasLayers() && !u.layered {
		if _, _, layers := t.extent(0, u.level); u.layer >= layers || t.target == texture3D && !c.device.Features().SliceOf3DImage {
			return nil
		}
		desc.Shape, desc.Layer, desc.Layers = pick(t.target.axes() == 1, icd.Shape1D, icd.Shape2D), m.layer+u.layer, 1
	}
	if desc.Shape != b.Shape {
		return nil
	}
	return m.store.image.View(desc)
}
