package state

import "github.com/galvan-gl/galvan/internal/gl"

// headerOf returns what o embeds, or nil for nil.
func headerOf[T interface {
	comparable
	header() *object
}](o T) *object {
	var none T
	if o == none {
		return nil
	}
	return o.header()
}

// labelled finds the object that a label command names (20.7), or raises an error and returns nil.
func (c *Context) labelled(identifier gl.Enum, name gl.Name) *object {
	var o *object
	switch identifier {
	case gl.BUFFER:
		o = headerOf(c.share.buffers.get(name))
	case gl.VERTEX_ARRAY:
		o = headerOf(c.arrays.names.get(name))
	case gl.QUERY:
		o = headerOf(c.queries.names.get(name))
	case gl.TRANSFORM_FEEDBACK:
		o = headerOf(c.xfb.names.get(name))
	case gl.TEXTURE, gl.SAMPLER:
		o = c.textureObject(identifier, name)
	case gl.SHADER, gl.PROGRAM, gl.PROGRAM_PIPELINE:
		o = c.programObject(identifier, name)
	case gl.FRAMEBUFFER, gl.RENDERBUFFER:
		o = c.framebufferObject(identifier, name)
	default:
		if identifier != gl.DISPLAY_LIST || !c.api.HasLegacy() {
			c.failEnum("identifier", identifier)
			return nil
		}
		o = c.listObject(name)
	}
	if o == nil {
		c.fail(gl.INVALID_VALUE, "there is no %v called %d", identifier, name)
	}
	return o
}

func (c *Context) setLabel(o *object, label string) {
	if o != nil && c.inRange("label length", len(label), maxLabelLength) {
		o.label = label
	}
}

func (c *Context) getLabel(o *object, size int, length []int32, out []byte) {
	switch {
	case o == nil:
	case (out == nil || size == 0) && size >= 0:
		putAt(length, 0, int32(len(o.label)))
	default:
		c.putString(o.label, size, length, out)
	}
}

func (c *Context) glObjectLabel(identifier gl.Enum, name gl.Name, _ int, label string) {
	c.setLabel(c.labelled(identifier, name), label)
}

func (c *Context) glGetObjectLabel(identifier gl.Enum, name gl.Name, size int, length []int32, out []byte) {
	c.getLabel(c.labelled(identifier, name), size, length, out)
}

func (c *Context) glObjectPtrLabel(handle pointer, _ int, label string) {
	c.setLabel(headerOf(c.namedSync(handle.address)), label)
}

func (c *Context) glGetObjectPtrLabel(handle pointer, size int, length []int32, out []byte) {
	c.getLabel(headerOf(c.namedSync(handle.address)), size, length, out)
}
