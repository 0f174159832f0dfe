package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Queries of framebuffers and their attachments (9.2.3).

func (t *stateTable) addFramebuffers() {
	t.addClearValues()
	t.capability(gl.FRAMEBUFFER_SRGB, capability{flag: func(c *Context) *bool { return &c.Framebuffers.SRGB }, dirty: model.DirtyFramebuffer})
	t.value(gl.DRAW_FRAMEBUFFER_BINDING, func(c *Context) value { return ints(c.Framebuffers.Draw.Name) })
	t.value(gl.READ_FRAMEBUFFER_BINDING, func(c *Context) value { return ints(c.Framebuffers.Read.Name) })
	t.value(gl.RENDERBUFFER_BINDING, func(c *Context) value { return ints(nameOf(c.Framebuffers.Renderbuffer)) })
	t.value(gl.READ_BUFFER, func(c *Context) value { return ints(c.Framebuffers.Read.ReadBuffer) })
	t.value(gl.DRAW_BUFFER, func(c *Context) value { return ints(c.Framebuffers.Draw.DrawBuffers[0]) })
	for i := range model.MaxDrawBuffers {
		t.value(gl.DRAW_BUFFER0+gl.Enum(i), func(c *Context) value { return ints(c.Framebuffers.Draw.DrawBuffers[i]) })
	}
	for _, name := range []gl.Enum{gl.DOUBLEBUFFER, gl.STEREO, gl.SAMPLES, gl.SAMPLE_BUFFERS} {
		t.value(name, func(c *Context) value { return c.framebufferProperty(c.Framebuffers.Draw, name) })
	}
	for _, name := range []gl.Enum{gl.IMPLEMENTATION_COLOR_READ_FORMAT, gl.IMPLEMENTATION_COLOR_READ_TYPE} {
		t.value(name, func(c *Context) value { return c.framebufferProperty(c.Framebuffers.Read, name) })
	}
	t.value(gl.FRAMEBUFFER_SRGB_CAPABLE_EXT, func(c *Context) value {
		f := c.CurrentTargets().Formats[0]
		return bools(f != nil && f.SRGB)
	})
	t.addBufferBits()
}

// addBufferBits adds what the compatibility profile says of the draw framebuffer's pixels.
func (t *stateTable) addBufferBits() {
	for i, name := range []gl.Enum{gl.RED_BITS, gl.GREEN_BITS, gl.BLUE_BITS, gl.ALPHA_BITS, gl.DEPTH_BITS, gl.STENCIL_BITS} {
		t.legacyValue(name, func(c *Context) value {
			f, point := c.Framebuffers.Draw, model.DepthAttachment+model.AttachmentPoint(i-4)
			if i < 4 {
				for point = 0; point < model.DepthAttachment-1 && f.ImageAt(point).Format == nil; {
					point++
				}
			}
			return ints(model.ComponentBits(f.ImageAt(point).Format)[i])
		})
	}
	for name := gl.Enum(gl.ACCUM_RED_BITS); name <= gl.ACCUM_ALPHA_BITS; name++ {
		t.legacyValue(name, func(c *Context) value {
			_, has := c.Framebuffers.Draw.DrawableBuffer(model.AccumulationPoint)
			return ints(pick(has, 16, 0))
		})
	}
	for name, answer := range map[gl.Enum]int{gl.RGBA_MODE: gl.TRUE, gl.INDEX_MODE: gl.FALSE, gl.INDEX_BITS: 0, gl.AUX_BUFFERS: 0} {
		t.legacyValue(name, func(*Context) value { return ints(answer) })
	}
	t.value(gl.RGBA_FLOAT_MODE_ARB, func(c *Context) value {
		f := c.CurrentTargets().Formats[0]
		return bools(f != nil && f.Numeric == icd.Float)
	})
	t.value(gl.RGBA_INTEGER_MODE_EXT, func(c *Context) value { return bools(c.CurrentTargets().Shape.Integers) })
	t.value(gl.RGBA_SIGNED_COMPONENTS_EXT, func(c *Context) value {
		var signed model.ColorMask
		if f := c.CurrentTargets().Formats[0]; f != nil && f.Numeric != icd.Unorm && f.Numeric != icd.Uint && f.Enum != gl.R11F_G11F_B10F {
			channels := f.Swizzle()
			for i := range signed {
				signed[i] = channels[i] >= icd.ChannelRed
			}
		}
		return bools(signed[:]...)
	})
	t.legacyValue(gl.ZOOM_X, func(c *Context) value { return floats(c.PixelZoom[0]) })
	t.legacyValue(gl.ZOOM_Y, func(c *Context) value { return floats(c.PixelZoom[1]) })
}

func (c *Context) framebufferProperty(f *model.Framebuffer, name gl.Enum) value {
	if f == nil {
		return value{}
	}
	switch _, whole := c.FramebufferStatus(f); name {
	case gl.DOUBLEBUFFER:
		return bools(f.Drawable != nil && f.Drawable.Config.DoubleBuffered)
	case gl.STEREO:
		return bools(false)
	case gl.SAMPLES:
		return ints(whole.Samples)
	case gl.SAMPLE_BUFFERS:
		return ints(min(whole.Samples, 1))
	case gl.IMPLEMENTATION_COLOR_READ_FORMAT, gl.IMPLEMENTATION_COLOR_READ_TYPE:
		if f.IsDefault() {
			f = &c.Framebuffers.WindowRead
		}
		read := f.ImageAt(f.ReadPoint()).Format
		if read == nil {
			c.fail(gl.INVALID_OPERATION, "there is no buffer to read")
			return value{}
		}
		layout, dataType := pixel.Names(read.Plain)
		return ints(pick(name == gl.IMPLEMENTATION_COLOR_READ_FORMAT, layout, dataType))
	}
	if parameter, _ := f.Empty.Parameter(name); parameter == nil {
		c.failEnum("name", name)
	} else if c.isObject(f) {
		return ints(*parameter)
	}
	return value{}
}

func (c *Context) glGetFramebufferParameteriv(target, name gl.Enum, out []int32) {
	putValue(c, out, c.framebufferProperty(c.boundFramebuffer(target), name))
}

func (c *Context) glGetNamedFramebufferParameteriv(framebuffer gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.framebufferProperty(c.namedFramebuffer(framebuffer), name))
}

// queriedPoint resolves the attachment of a query.
func (c *Context) queriedPoint(f *model.Framebuffer, name gl.Enum) (model.AttachmentPoint, bool) {
	switch {
	case !f.IsDefault():
		first, end := c.attachmentPointsOf(name)
		if end-first > 1 && f.Attachments[model.DepthAttachment] != f.Attachments[model.StencilAttachment] {
			c.fail(gl.INVALID_OPERATION, "the depth and the stencil attachment differ")
			return 0, false
		}
		return first, first < end
	case name == gl.DEPTH || name == gl.STENCIL:
		return pick(name == gl.DEPTH, model.DepthAttachment, model.StencilAttachment), true
	case name >= gl.FRONT_LEFT && name <= gl.BACK || c.API.HasLegacy() && name >= gl.AUX0 && name <= gl.AUX3:
		return (&model.Framebuffer{ReadBuffer: name}).ReadPoint(), true
	}
	c.failEnum("attachment", name)
	return 0, false
}

func (c *Context) attachmentProperty(f *model.Framebuffer, attachmentName, name gl.Enum) value {
	if f == nil {
		return value{}
	}
	point, ok := c.queriedPoint(f, attachmentName)
	if !ok {
		return value{}
	}
	a, s, kind := &f.Attachments[max(point, 0)], f.ImageAt(point), gl.NONE
	switch {
	case f.IsDefault() && s.Format != nil:
		kind = gl.FRAMEBUFFER_DEFAULT
	case a.Texture != nil:
		kind = gl.TEXTURE
	case a.Renderbuffer != nil:
		kind = gl.RENDERBUFFER
	}
	switch {
	case name == gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE:
		return ints(kind)
	case name == gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME && kind != gl.FRAMEBUFFER_DEFAULT:
		return ints(nameOf(a.Texture) | nameOf(a.Renderbuffer))
	case kind == gl.NONE:
		c.fail(gl.INVALID_OPERATION, "nothing is attached at %v", attachmentName)
	case name >= gl.FRAMEBUFFER_ATTACHMENT_RED_SIZE && name <= gl.FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE:
		return ints(model.ComponentBits(s.Format)[name-gl.FRAMEBUFFER_ATTACHMENT_RED_SIZE])
	case name == gl.FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING:
		return ints(pick(s.Format != nil && s.Format.SRGB, gl.SRGB, gl.LINEAR))
	case name == gl.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE:
		return c.componentTypeAt(attachmentName, point, s)
	case kind == gl.TEXTURE:
		return c.attachedTextureProperty(a, name)
	default:
		c.failEnum("name", name)
	}
	return value{}
}

func (c *Context) componentTypeAt(attachmentName gl.Enum, point model.AttachmentPoint, s model.AttachedImage) value {
	switch {
	case attachmentName == gl.DEPTH_STENCIL_ATTACHMENT:
		c.fail(gl.INVALID_OPERATION, "depth and stencil have different types")
		return value{}
	case s.Format == nil:
		return ints(gl.NONE)
	case point == model.StencilAttachment:
		return ints(pick(c.API.HasLegacy(), gl.INDEX, gl.UNSIGNED_INT))
	}
	return ints(s.Format.ComponentType())
}

func (c *Context) attachedTextureProperty(a *model.Attachment, name gl.Enum) value {
	isFace := a.Texture.Target == model.TextureCube && !a.Layered
	switch name {
	case gl.FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL:
		return ints(a.Level)
	case gl.FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE:
		return ints(pick(isFace, gl.TEXTURE_CUBE_MAP_POSITIVE_X+a.Layer, 0))
	case gl.FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER:
		return ints(pick(isFace, 0, a.Layer))
	case gl.FRAMEBUFFER_ATTACHMENT_LAYERED:
		return bools(a.Layered)
	}
	c.failEnum("name", name)
	return value{}
}

func (c *Context) glGetFramebufferAttachmentParameteriv(target, attachment, name gl.Enum, out []int32) {
	putValue(c, out, c.attachmentProperty(c.boundFramebuffer(target), attachment, name))
}

func (c *Context) glGetNamedFramebufferAttachmentParameteriv(framebuffer gl.Name, attachment, name gl.Enum, out []int32) {
	putValue(c, out, c.attachmentProperty(c.namedFramebuffer(framebuffer), attachment, name))
}

// samplePositions are Vulkan's standard locations in sixteenths of a pixel, as the hex digits x and y.
var samplePositions = map[int][]byte{
	2:  {0xCC, 0x44},
	4:  {0x62, 0xE6, 0x2A, 0xAE},
	8:  {0x95, 0x7B, 0xD9, 0x53, 0x3D, 0x17, 0xBF, 0xF1},
	16: {0x99, 0x75, 0x5A, 0xC7, 0x36, 0xAD, 0xDB, 0xB3, 0x6E, 0x81, 0x42, 0x2C, 0x08, 0xF4, 0xEF, 0x10},
}

func (c *Context) glGetMultisamplefv(name gl.Enum, index int, out []float32) {
	if positions := samplePositions[c.DrawSamples()]; name != gl.SAMPLE_POSITION {
		c.failEnum("name", name)
	} else if c.inRange("sample", index, len(positions)) {
		put(c, out, float32(positions[index]>>4)/16, float32(positions[index]&15)/16)
	}
}
