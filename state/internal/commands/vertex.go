package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initGeometry() {
	c.Arrays.Initial = newVertexArray(0)
	c.Arrays.Bound = c.Arrays.Initial
	c.XFB.Bound = &c.XFB.Initial
	c.Patch = model.PatchState{Vertices: 3, Outer: [4]float32{1, 1, 1, 1}, Inner: [2]float32{1, 1}}
}

func (t *stateTable) addGeometry() {
	t.addBuffers()
	t.addVertexArrays()
	t.addQueries()
	t.addXFB()
	t.value(gl.PATCH_VERTICES, func(c *Context) value { return ints(c.Patch.Vertices) })
	t.value(gl.PATCH_DEFAULT_OUTER_LEVEL, func(c *Context) value { return floats(c.Patch.Outer[:]...) })
	t.value(gl.PATCH_DEFAULT_INNER_LEVEL, func(c *Context) value { return floats(c.Patch.Inner[:]...) })
}

func (c *Context) releaseGeometry() {
	c.releaseBuffers()
	c.releaseQueries()
	c.Arrays.Initial.ReleaseBuffers()
	for a := range c.Arrays.Names.All() {
		a.ReleaseBuffers()
	}
	c.XFB.Bound.Active = false
	c.SendXFB()
	c.XFB.Initial.Destroy()
	for f := range c.XFB.Names.All() {
		f.Destroy()
	}
}

func (c *Context) releaseSharedGeometry() {
	for b := range c.Share.Buffers.All() {
		c.UnmapStore(b)
		model.Release(b)
	}
}

func (c *Context) glPatchParameteri(name gl.Enum, vertices int) {
	switch {
	case name != gl.PATCH_VERTICES:
		c.failEnum("name", name)
	case vertices < 1 || vertices > c.Limits.PatchSize:
		c.fail(gl.INVALID_VALUE, "a patch has from 1 to %d vertices, not %d", c.Limits.PatchSize, vertices)
	default:
		set(c, &c.Patch.Vertices, vertices, model.DirtyPrimitive|model.DirtyVariant|model.DirtyDriverValues)
	}
}

func (c *Context) glPatchParameterfv(name gl.Enum, levels []float32) {
	var stored []float32
	switch name {
	case gl.PATCH_DEFAULT_OUTER_LEVEL:
		stored = c.Patch.Outer[:]
	case gl.PATCH_DEFAULT_INNER_LEVEL:
		stored = c.Patch.Inner[:]
	default:
		c.failEnum("name", name)
	}
	if c.fits(len(levels), len(stored)) {
		copy(stored, levels)
		c.Dirty |= model.DirtyDriverValues
	}
}
