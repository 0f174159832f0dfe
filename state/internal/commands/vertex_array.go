package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

func newVertexArray(name gl.Name) *model.VertexArray {
	a := &model.VertexArray{Object: model.Object{Name: name}}
	for slot := range model.AttributeCount {
		format := vertex.Format{Type: gl.FLOAT, Components: 4}
		switch slot {
		case model.AttributeNormal, model.AttributeSecondaryColor:
			format.Components = 3
		case model.AttributeFogCoord, model.AttributeColorIndex:
			format.Components = 1
		case model.AttributeEdgeFlag:
			format = vertex.Format{Type: gl.UNSIGNED_BYTE, Components: 1}
		}
		a.Attributes[slot] = model.ArrayAttribute{Format: format, Binding: slot}
		a.Bindings[slot].Stride = format.Size()
	}
	return a
}

func (c *Context) glGenVertexArrays(count int, out []gl.Name) {
	generateNames(c, &c.Arrays.Names, count, out, nil)
}

func (c *Context) glCreateVertexArrays(count int, out []gl.Name) {
	generateNames(c, &c.Arrays.Names, count, out, newVertexArray)
}

func (c *Context) glIsVertexArray(name gl.Name) bool { return c.Arrays.Names.Get(name) != nil }

func (c *Context) glDeleteVertexArrays(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if a := c.Arrays.Names.Remove(name); a != nil {
			if a == c.Arrays.Bound {
				c.glBindVertexArray(0)
			}
			a.Deleted = true
			a.ReleaseBuffers()
		}
	}
}

func (c *Context) glBindVertexArray(name gl.Name) {
	a := c.Arrays.Names.Get(name)
	switch {
	case name == 0:
		a = c.Arrays.Initial
	case a == nil && !c.Arrays.Names.Used(name):
		c.fail(gl.INVALID_OPERATION, "%d did not come from glGenVertexArrays", name)
		return
	case a == nil:
		a = newVertexArray(name)
		c.Arrays.Names.Set(name, a)
	}
	set(c, &c.Arrays.Bound, a, model.DirtyVertexArray)
}

// boundArray returns the vertex array that bind-to-edit calls change, or raises an error and returns nil.
func (c *Context) boundArray() *model.VertexArray {
	if !c.API.HasLegacy() && c.Arrays.Bound == c.Arrays.Initial {
		c.fail(gl.INVALID_OPERATION, "no vertex array is bound")
		return nil
	}
	return c.Arrays.Bound
}

// namedArray is boundArray for direct state access.
func (c *Context) namedArray(name gl.Name) *model.VertexArray {
	if name == 0 && c.API.HasLegacy() {
		return c.Arrays.Initial
	}
	a := c.Arrays.Names.Get(name)
	if a == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a vertex array", name)
	}
	return a
}

// isGeneric checks the index of a generic attribute or binding of a, which is nil after an earlier error.
func (c *Context) isGeneric(a *model.VertexArray, index int) bool {
	return a != nil && c.inRange("index", index, model.MaxVertexAttributes)
}

func (c *Context) enableArray(a *model.VertexArray, slot model.Attribute, on bool) {
	enabled := a.Enabled &^ slot.Set()
	if on {
		enabled |= slot.Set()
	}
	set(c, &a.Enabled, enabled, model.DirtyVertexArray)
}

func (c *Context) enableGeneric(a *model.VertexArray, index int, on bool) {
	if c.isGeneric(a, index) {
		c.enableArray(a, model.Attribute(index), on)
	}
}

func (c *Context) glEnableVertexAttribArray(index int) { c.enableGeneric(c.boundArray(), index, true) }

func (c *Context) glDisableVertexAttribArray(index int) {
	// Programs tidy up after unbinding their vertex array, and vendors' drivers let them.
	c.enableGeneric(c.Arrays.Bound, index, false)
}

func (c *Context) glEnableVertexArrayAttrib(array gl.Name, index int) {
	c.enableGeneric(c.namedArray(array), index, true)
}

func (c *Context) glDisableVertexArrayAttrib(array gl.Name, index int) {
	c.enableGeneric(c.namedArray(array), index, false)
}

func (c *Context) glVertexArrayElementBuffer(array, name gl.Name) {
	a := c.namedArray(array)
	if a == nil {
		return
	}
	if name == 0 {
		model.Assign(&a.Elements, nil)
	} else if b := c.namedBuffer(name); b != nil {
		model.Assign(&a.Elements, b)
	}
}

func (c *Context) glPrimitiveRestartIndex(index uint32) { c.Arrays.RestartIndex = index }
