package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// headerOf returns what o embeds, or nil for nil.
func headerOf[T interface {
	comparable
	Header() *model.Object
}](o T) *model.Object {
	var none T
	if o == none {
		return nil
	}
	return o.Header()
}

// labelled finds the object that a label command names (20.7), or raises an error and returns nil.
func (c *Context) labelled(identifier gl.Enum, name gl.Name) *model.Object {
	var o *model.Object
	switch identifier {
	case gl.BUFFER:
		o = headerOf(c.Share.Buffers.Get(name))
	case gl.VERTEX_ARRAY:
		o = headerOf(c.Arrays.Names.Get(name))
	case gl.QUERY:
		o = headerOf(c.Queries.Names.Get(name))
	case gl.TRANSFORM_FEEDBACK:
		o = headerOf(c.XFB.Names.Get(name))
	case gl.TEXTURE, gl.SAMPLER:
		o = c.textureObject(identifier, name)
	case gl.SHADER, gl.PROGRAM, gl.PROGRAM_PIPELINE:
		o = c.programObject(identifier, name)
	case gl.FRAMEBUFFER, gl.RENDERBUFFER:
		o = c.framebufferObject(identifier, name)
	default:
		if identifier != gl.DISPLAY_LIST || !c.API.HasLegacy() {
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

func (c *Context) setLabel(o *model.Object, label string) {
	if o != nil && c.inRange("label length", len(label), model.MaxLabelLength) {
		o.Label = label
	}
}

func (c *Context) getLabel(o *model.Object, size int, length []int32, out []byte) {
	switch {
	case o == nil:
	case (out == nil || size == 0) && size >= 0:
		putAt(length, 0, int32(len(o.Label)))
	default:
		c.putString(o.Label, size, length, out)
	}
}

func (c *Context) glObjectLabel(identifier gl.Enum, name gl.Name, _ int, label string) {
	c.setLabel(c.labelled(identifier, name), label)
}

func (c *Context) glGetObjectLabel(identifier gl.Enum, name gl.Name, size int, length []int32, out []byte) {
	c.getLabel(c.labelled(identifier, name), size, length, out)
}

func (c *Context) glObjectPtrLabel(handle model.Pointer, _ int, label string) {
	c.setLabel(headerOf(c.namedSync(handle.Address)), label)
}

func (c *Context) glGetObjectPtrLabel(handle model.Pointer, size int, length []int32, out []byte) {
	c.getLabel(headerOf(c.namedSync(handle.Address)), size, length, out)
}
