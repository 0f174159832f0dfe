package state

import "github.com/galvan-gl/galvan/internal/gl"

type patchState struct {
	vertices int
	outer    [4]float32
	inner    [2]float32
}

func (c *Context) initGeometry() {
	c.arrays.initial = newVertexArray(0)
	c.arrays.bound = c.arrays.initial
	c.xfb.bound = &c.xfb.initial
	c.patch = patchState{vertices: 3, outer: [4]float32{1, 1, 1, 1}, inner: [2]float32{1, 1}}
}

func (t *stateTable) addGeometry() {
	t.addBuffers()
	t.addVertexArrays()
	t.addQueries()
	t.addXfb()
	t.value(gl.PATCH_VERTICES, func(c *Context) value { return ints(c.patch.vertices) })
	t.value(gl.PATCH_DEFAULT_OUTER_LEVEL, func(c *Context) value { return floats(c.patch.outer[:]...) })
	t.value(gl.PATCH_DEFAULT_INNER_LEVEL, func(c *Context) value { return floats(c.patch.inner[:]...) })
}

func (c *Context) releaseGeometry() {
	c.releaseBuffers()
	c.releaseQueries()
	c.arrays.initial.releaseBuffers()
	for a := range c.arrays.names.all() {
		a.releaseBuffers()
	}
	c.xfb.bound.active = false
	c.sendXfb()
	c.xfb.initial.destroy()
	for f := range c.xfb.names.all() {
		f.destroy()
	}
}

func (c *Context) releaseSharedGeometry() {
	for b := range c.share.buffers.all() {
		c.unmapStore(b)
		release(b)
	}
}

func (c *Context) glPatchParameteri(name gl.Enum, vertices int) {
	switch {
	case name != gl.PATCH_VERTICES:
		c.failEnum("name", name)
	case vertices < 1 || vertices > c.limits.PatchSize:
		c.fail(gl.INVALID_VALUE, "a patch has from 1 to %d vertices, not %d", c.limits.PatchSize, vertices)
	default:
		set(c, &c.patch.vertices, vertices, dirtyPrimitive|dirtyVariant|dirtyDriverValues)
	}
}

func (c *Context) glPatchParameterfv(name gl.Enum, levels []float32) {
	var stored []float32
	switch name {
	case gl.PATCH_DEFAULT_OUTER_LEVEL:
		stored = c.patch.outer[:]
	case gl.PATCH_DEFAULT_INNER_LEVEL:
		stored = c.patch.inner[:]
	default:
		c.failEnum("name", name)
	}
	if c.fits(len(levels), len(stored)) {
		copy(stored, levels)
		c.dirty |= dirtyDriverValues
	}
}
