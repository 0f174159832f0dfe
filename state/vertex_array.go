package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// A vertexArray is a vertex array object (10.3). The fixed-function arrays are attributes like the generic
// ones, each with the binding of its own number.
type vertexArray struct {
	object
	enabled    attributeSet
	attributes [attributeCount]arrayAttribute
	bindings   [attributeCount]vertexBinding
	elements   *buffer
}

type arrayAttribute struct {
	format         vertex.Format
	relativeOffset int
	binding        attribute
	// givenStride and givenPointer are the arguments of gl*Pointer, kept for queries.
	givenStride  int
	givenPointer uintptr
}

type vertexBinding struct {
	// With no buffer, start is client memory.
	buffer  *buffer
	start   pointer
	stride  int
	divisor uint32
	// kept shows the garbage collector a Go caller's array, of which start is only the address.
	kept []byte
}

// arrayState is the vertex array state that belongs to the context.
type arrayState struct {
	names   names[vertexArray]
	bound   *vertexArray
	initial *vertexArray
	// clientTexture is the texture coordinate set that glClientActiveTexture chose.
	clientTexture attribute

	restart      bool
	restartFixed bool
	restartIndex uint32

	lockedFirst, lockedCount int
}

func newVertexArray(name gl.Name) *vertexArray {
	a := &vertexArray{object: object{name: name}}
	for slot := range attributeCount {
		format := vertex.Format{Type: gl.FLOAT, Components: 4}
		switch slot {
		case attributeNormal, attributeSecondaryColor:
			format.Components = 3
		case attributeFogCoord, attributeColorIndex:
			format.Components = 1
		case attributeEdgeFlag:
			format = vertex.Format{Type: gl.UNSIGNED_BYTE, Components: 1}
		}
		a.attributes[slot] = arrayAttribute{format: format, binding: slot}
		a.bindings[slot].stride = format.Size()
	}
	return a
}

// copyFrom gives a the state of other, and the references that go with it.
func (a *vertexArray) copyFrom(other *vertexArray) {
	a.enabled, a.attributes = other.enabled, other.attributes
	assign(&a.elements, other.elements)
	for i := range a.bindings {
		assign(&a.bindings[i].buffer, other.bindings[i].buffer)
		a.bindings[i] = other.bindings[i]
	}
}

func (a *vertexArray) releaseBuffers() { a.copyFrom(&vertexArray{}) }

// readsClientMemory reports whether an enabled array lies outside any buffer.
func (a *vertexArray) readsClientMemory() bool {
	for slot := range a.enabled.all() {
		if a.bindings[a.attributes[slot].binding].buffer == nil {
			return true
		}
	}
	return false
}

func (c *Context) glGenVertexArrays(count int, out []gl.Name) {
	generateNames(c, &c.arrays.names, count, out, nil)
}

func (c *Context) glCreateVertexArrays(count int, out []gl.Name) {
	generateNames(c, &c.arrays.names, count, out, newVertexArray)
}

func (c *Context) glIsVertexArray(name gl.Name) bool { return c.arrays.names.get(name) != nil }

func (c *Context) glDeleteVertexArrays(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if a := c.arrays.names.remove(name); a != nil {
			if a == c.arrays.bound {
				c.glBindVertexArray(0)
			}
			a.deleted = true
			a.releaseBuffers()
		}
	}
}

func (c *Context) glBindVertexArray(name gl.Name) {
	a := c.arrays.names.get(name)
	switch {
	case name == 0:
		a = c.arrays.initial
	case a == nil && !c.arrays.names.used(name):
		c.fail(gl.INVALID_OPERATION, "%d did not come from glGenVertexArrays", name)
		return
	case a == nil:
		a = newVertexArray(name)
		c.arrays.names.set(name, a)
	}
	set(c, &c.arrays.bound, a, dirtyVertexArray)
}

// boundArray returns the vertex array that bind-to-edit calls change, or raises an error and returns nil.
func (c *Context) boundArray() *vertexArray {
	if !c.api.HasLegacy() && c.arrays.bound == c.arrays.initial {
		c.fail(gl.INVALID_OPERATION, "no vertex array is bound")
		return nil
	}
	return c.arrays.bound
}

// namedArray is boundArray for direct state access.
func (c *Context) namedArray(name gl.Name) *vertexArray {
	if name == 0 && c.api.HasLegacy() {
		return c.arrays.initial
	}
	a := c.arrays.names.get(name)
	if a == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a vertex array", name)
	}
	return a
}

// isGeneric checks the index of a generic attribute or binding of a, which is nil after an earlier error.
func (c *Context) isGeneric(a *vertexArray, index int) bool {
	return a != nil && c.inRange("index", index, maxVertexAttributes)
}

func (c *Context) enableArray(a *vertexArray, slot attribute, on bool) {
	enabled := a.enabled &^ slot.set()
	if on {
		enabled |= slot.set()
	}
	set(c, &a.enabled, enabled, dirtyVertexArray)
}

func (c *Context) enableGeneric(a *vertexArray, index int, on bool) {
	if c.isGeneric(a, index) {
		c.enableArray(a, attribute(index), on)
	}
}

func (c *Context) glEnableVertexAttribArray(index int) { c.enableGeneric(c.boundArray(), index, true) }
func (c *Context) glDisableVertexAttribArray(index int) {
	// Programs tidy up after unbinding their vertex array, and vendors' drivers let them.
	c.enableGeneric(c.arrays.bound, index, false)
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
		assign(&a.elements, nil)
	} else if b := c.namedBuffer(name); b != nil {
		assign(&a.elements, b)
	}
}

func (c *Context) glPrimitiveRestartIndex(index uint32) { c.arrays.restartIndex = index }
