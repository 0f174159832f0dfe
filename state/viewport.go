package state

import "github.com/galvan-gl/galvan/internal/gl"

// viewportState maps clip space to the window (13.8.1).
type viewportState struct {
	boxes  [maxViewports]viewportBox
	depths [maxViewports]depthRange
}

type viewportBox struct{ x, y, width, height float32 }

type depthRange struct{ near, far float64 }

type scissorState struct {
	enabled [maxViewports]bool
	boxes   [maxViewports]scissorBox
}

type scissorBox struct{ x, y, width, height int32 }

// clipState is the shape of the view volume (13.7).
type clipState struct {
	origin     gl.Enum
	depthMode  gl.Enum
	depthClamp bool
	// distances are also the fixed-function clip planes.
	distances [maxClipDistances]bool
}

func (c *Context) initViewport() {
	c.glDepthRange(0, 1)
	c.clip = clipState{origin: gl.LOWER_LEFT, depthMode: gl.NEGATIVE_ONE_TO_ONE}
}

func viewportCount(c *Context) int { return c.limits.viewports }

func (t *stateTable) addViewport() {
	t.capability(gl.SCISSOR_TEST, capability{
		flags: func(c *Context) []bool { return c.scissor.enabled[:c.limits.viewports] }, dirty: dirtyScissor,
	})
	t.capability(gl.DEPTH_CLAMP, capability{flag: func(c *Context) *bool { return &c.clip.depthClamp }, dirty: dirtyRaster | dirtyVariant})
	for i := range maxClipDistances {
		t.capability(gl.CLIP_DISTANCE0+gl.Enum(i), capability{
			flag: func(c *Context) *bool { return &c.clip.distances[i] }, dirty: dirtyVariant | dirtyStages,
		})
	}
	t.value(gl.CLIP_ORIGIN, func(c *Context) value { return ints(c.clip.origin) })
	t.value(gl.CLIP_DEPTH_MODE, func(c *Context) value { return ints(c.clip.depthMode) })
	t.array(gl.VIEWPORT, viewportCount, func(c *Context, i int) value {
		box := c.viewport.boxes[i]
		return floats(box.x, box.y, box.width, box.height)
	})
	t.array(gl.DEPTH_RANGE, viewportCount, func(c *Context, i int) value {
		return normalized(c.viewport.depths[i].near, c.viewport.depths[i].far)
	})
	t.array(gl.SCISSOR_BOX, viewportCount, func(c *Context, i int) value {
		box := c.scissor.boxes[i]
		return ints(box.x, box.y, box.width, box.height)
	})
}

// checkViewports checks that count viewports from first exist, and that an array has width values for each.
func (c *Context) checkViewports(first, count, have, width int) bool {
	if count < 0 || first+count > c.limits.viewports {
		c.fail(gl.INVALID_VALUE, "%d viewports from %d are not among the %d that exist", count, first, c.limits.viewports)
		return false
	}
	return c.fits(have, count*width)
}

// checkBoxes checks a list of x, y, width and height.
func checkBoxes[T int32 | float32](c *Context, boxes []T) bool {
	for i := 0; i < len(boxes); i += 4 {
		if boxes[i+2] < 0 || boxes[i+3] < 0 {
			c.fail(gl.INVALID_VALUE, "the size %v by %v is negative", boxes[i+2], boxes[i+3])
			return false
		}
	}
	return true
}

func (c *Context) setViewports(viewports []viewportBox, box []float32) {
	low, high := c.limits.ViewportBounds[0], c.limits.ViewportBounds[1]
	setEach(c, viewports, viewportBox{
		clamp(box[0], low, high), clamp(box[1], low, high),
		clamp(box[2], 0, float32(c.limits.ViewportSize[0])), clamp(box[3], 0, float32(c.limits.ViewportSize[1])),
	}, dirtyViewport|dirtyDriverValues)
}

func (c *Context) glViewport(x, y, width, height int32) {
	if box := []float32{float32(x), float32(y), float32(width), float32(height)}; checkBoxes(c, box) {
		c.setViewports(c.viewport.boxes[:], box)
	}
}

func (c *Context) glViewportArrayv(first, count int, boxes []float32) {
	if !c.checkViewports(first, count, len(boxes), 4) || !checkBoxes(c, boxes[:4*count]) {
		return
	}
	for i := range count {
		c.setViewports(c.viewport.boxes[first+i:][:1], boxes[4*i:])
	}
}

func (c *Context) glViewportIndexedf(index int, x, y, width, height float32) {
	c.glViewportArrayv(index, 1, []float32{x, y, width, height})
}

func (c *Context) glViewportIndexedfv(index int, box []float32) { c.glViewportArrayv(index, 1, box) }

func (c *Context) setDepthRanges(ranges []depthRange, near, far float64) {
	setEach(c, ranges, depthRange{clamp(near, 0, 1), clamp(far, 0, 1)}, dirtyViewport|dirtyDriverValues|dirtyBuiltins)
}

func (c *Context) glDepthRange(near, far float64)  { c.setDepthRanges(c.viewport.depths[:], near, far) }
func (c *Context) glDepthRangef(near, far float32) { c.glDepthRange(float64(near), float64(far)) }

func (c *Context) glDepthRangeArrayv(first, count int, ranges []float64) {
	if !c.checkViewports(first, count, len(ranges), 2) {
		return
	}
	for i := range count {
		c.setDepthRanges(c.viewport.depths[first+i:][:1], ranges[2*i], ranges[2*i+1])
	}
}

func (c *Context) glDepthRangeIndexed(index int, near, far float64) {
	c.glDepthRangeArrayv(index, 1, []float64{near, far})
}

func (c *Context) glDepthRangeArraydvNV(first, count int, ranges []float64) {
	c.glDepthRangeArrayv(first, count, ranges)
}

func (c *Context) glDepthRangeIndexeddNV(index int, near, far float64) {
	c.glDepthRangeIndexed(index, near, far)
}

func (c *Context) glScissor(x, y, width, height int32) {
	if checkBoxes(c, []int32{x, y, width, height}) {
		setEach(c, c.scissor.boxes[:], scissorBox{x, y, width, height}, dirtyScissor)
	}
}

func (c *Context) glScissorArrayv(first, count int, boxes []int32) {
	if !c.checkViewports(first, count, len(boxes), 4) || !checkBoxes(c, boxes[:4*count]) {
		return
	}
	for i := range count {
		box := boxes[4*i:]
		set(c, &c.scissor.boxes[first+i], scissorBox{box[0], box[1], box[2], box[3]}, dirtyScissor)
	}
}

func (c *Context) glScissorIndexed(index int, x, y, width, height int32) {
	c.glScissorArrayv(index, 1, []int32{x, y, width, height})
}

func (c *Context) glScissorIndexedv(index int, box []int32) { c.glScissorArrayv(index, 1, box) }

func (c *Context) glClipControl(origin, depthMode gl.Enum) {
	switch {
	case origin != gl.LOWER_LEFT && origin != gl.UPPER_LEFT:
		c.failEnum("origin", origin)
	case depthMode != gl.NEGATIVE_ONE_TO_ONE && depthMode != gl.ZERO_TO_ONE:
		c.failEnum("depth mode", depthMode)
	default:
		set(c, &c.clip.origin, origin, dirtyViewport|dirtyRaster|dirtyVariant)
		set(c, &c.clip.depthMode, depthMode, dirtyVariant)
	}
}
