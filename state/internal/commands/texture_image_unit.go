package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initImageUnits() {
	for unit := range c.ImageUnits {
		c.resetImageUnit(unit)
	}
}

func (c *Context) resetImageUnit(unit int) {
	c.setImageUnit(unit, nil, model.ImageAccess{Access: gl.READ_ONLY, Format: c.Formats.Lookup(gl.R8)})
}

func (t *stateTable) addImageUnits() {
	for name, get := range map[gl.Enum]func(*model.ImageUnit) value{
		gl.IMAGE_BINDING_NAME:    func(u *model.ImageUnit) value { return ints(nameOf(u.Texture)) },
		gl.IMAGE_BINDING_LEVEL:   func(u *model.ImageUnit) value { return ints(u.Level) },
		gl.IMAGE_BINDING_LAYERED: func(u *model.ImageUnit) value { return bools(u.Layered) },
		gl.IMAGE_BINDING_LAYER:   func(u *model.ImageUnit) value { return ints(u.Layer) },
		gl.IMAGE_BINDING_ACCESS:  func(u *model.ImageUnit) value { return ints(u.Access) },
		gl.IMAGE_BINDING_FORMAT:  func(u *model.ImageUnit) value { return ints(u.Format.Enum) },
	} {
		t.indexed(name, always(model.MaxImageUnits), func(c *Context, unit int) value { return get(&c.ImageUnits[unit]) })
	}
}

func (c *Context) setImageUnit(unit int, t *model.Texture, access model.ImageAccess) {
	model.Assign(&c.ImageUnits[unit].Texture, t)
	c.ImageUnits[unit].ImageAccess = access
	c.Dirty |= model.DirtyImages
	if t != nil && !t.ImageBound {
		t.ImageBound = true
		c.ImagesChanged(t)
	}
	if t != nil {
		c.MakeViewable(t)
	}
}

func (c *Context) unbindImageTexture(t *model.Texture) {
	for unit := range c.ImageUnits {
		if c.ImageUnits[unit].Texture == t {
			c.resetImageUnit(unit)
		}
	}
}

func (c *Context) glBindImageTexture(unit int, name gl.Name, level int, layered bool, layer int, access, formatName gl.Enum) {
	switch t, f := c.Share.Textures.Get(name), c.Formats.Lookup(formatName); {
	case !c.inRange("unit", unit, model.MaxImageUnits):
	case name != 0 && t == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a texture", name)
	case level < 0 || layer < 0:
		c.fail(gl.INVALID_VALUE, "the level %d or the layer %d is negative", level, layer)
	case access < gl.READ_ONLY || access > gl.READ_WRITE:
		c.fail(gl.INVALID_VALUE, "%v is not a kind of access", access)
	case f == nil || !f.Image:
		c.fail(gl.INVALID_VALUE, "%v is not an image format", formatName)
	default:
		c.setImageUnit(unit, t, model.ImageAccess{Level: level, Layer: layer, Layered: layered, Access: access, Format: f})
	}
}

func (c *Context) glBindImageTextures(first, count int, list []gl.Name) {
	c.bindUnits(first, count, model.MaxImageUnits, list, c.bindWholeImage)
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
	l := t.Image(0, 0).ImageLayout
	if t.Target == model.TextureBuffer {
		l = c.BufferImage(t)
	}
	if l.Size.Empty() && t.Target != model.TextureBuffer || !l.Format.Sized.Image {
		c.fail(gl.INVALID_OPERATION, "texture %d has no level 0 in an image format", name)
		return
	}
	c.setImageUnit(unit, t, model.ImageAccess{Layered: true, Access: gl.READ_WRITE, Format: l.Format.Sized})
}
