package state

import "github.com/galvan-gl/galvan/internal/gl"

// geometryParts is the state that feeds vertices to a draw and measures it.
type geometryParts struct {
	buffers  bufferState
	arrays   arrayState
	queries  queryState
	feedback captureState
	drawing  drawState
}

type sharedGeometry struct {
	bufferNames names[buffer]
	syncNames   names[syncObject]
	// lockedBuffers counts the buffers whose mapping forbids drawing from them, so that draws rarely look.
	lockedBuffers int
}

type patchState struct {
	vertices int
	outer    [4]float32
	inner    [2]float32
}

func (c *Context) initGeometry() {
	c.arrays.initial = newVertexArray(0)
	c.arrays.bound = c.arrays.initial
	c.feedback.bound = &c.feedback.initial
	c.patch = patchState{vertices: 3, outer: [4]float32{1, 1, 1, 1}, inner: [2]float32{1, 1}}
}

func (t *stateTable) addGeometry() {
	t.addBuffers()
	t.addVertexArrays()
	t.addQueries()
	t.addCapture()
	t.value(gl.PATCH_VERTICES, func(c *Context) value { return ints(c.patch.vertices) })
	t.value(gl.PATCH_DEFAULT_OUTER_LEVEL, func(c *Context) value { return floats(c.patch.outer[:]...) })
	t.value(gl.PATCH_DEFAULT_INNER_LEVEL, func(c *Context) value { return floats(c.patch.inner[:]...) })
}

func (c *Context) releaseGeometry() {
	c.releaseBuffers()
	c.releaseQueries()
	c.drawing.quads.release()
	c.arrays.initial.releaseBuffers()
	for a := range c.arrays.names.all() {
		a.releaseBuffers()
	}
	c.encoder.SetCapture(nil)
	c.feedback.initial.destroy()
	c.feedback.releaseLog()
	for f := range c.feedback.names.all() {
		f.destroy()
	}
}

func (c *Context) releaseSharedGeometry() {
	for b := range c.share.bufferNames.all() {
		c.unmap(b)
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
