package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initViewport() {
	c.glDepthRange(0, 1)
	c.Clip = model.ClipState{Origin: gl.LOWER_LEFT, DepthMode: gl.NEGATIVE_ONE_TO_ONE}
}

func viewportCount(c *Context) int { return c.Limits.Viewports }

func (t *stateTable) addViewport() {
	t.capability(gl.SCISSOR_TEST, capability{
		flags: func(c *Context) []bool { return c.Scissor.Enabled[:c.Limits.Viewports] }, dirty: model.DirtyScissor,
	})
	t.capability(gl.DEPTH_CLAMP, capability{flag: func(c *Context) *bool { return &c.Clip.DepthClamp }, dirty: model.DirtyRaster | model.DirtyVariant})
	for i := range model.MaxClipDistances {
		t.capability(gl.CLIP_DISTANCE0+gl.Enum(i), capability{
			flag: func(c *Context) *bool { return &c.Clip.Distances[i] }, dirty: model.DirtyVariant | model.DirtyStages,
		})
	}
	t.value(gl.CLIP_ORIGIN, func(c *Context) value { return ints(c.Clip.Origin) })
	t.value(gl.CLIP_DEPTH_MODE, func(c *Context) value { return ints(c.Clip.DepthMode) })
	t.array(gl.VIEWPORT, viewportCount, func(c *Context, i int) value {
		box := c.Viewport.Boxes[i]
		return floats(box.X, box.Y, box.Width, box.Height)
	})
	t.array(gl.DEPTH_RANGE, viewportCount, func(c *Context, i int) value {
		return normalized(c.Viewport.Depths[i].Near, c.Viewport.Depths[i].Far)
	})
	t.array(gl.SCISSOR_BOX, viewportCount, func(c *Context, i int) value {
		box := c.Scissor.Boxes[i]
		return ints(box.X, box.Y, box.Width, box.Height)
	})
}

// checkViewports checks that count viewports from first exist, and that an array has width values for each.
func (c *Context) checkViewports(first, count, have, width int) bool {
	if count < 0 || first+count > c.Limits.Viewports {
		c.fail(gl.INVALID_VALUE, "%d viewports from %d are not among the %d that exist", count, first, c.Limits.Viewports)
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

func (c *Context) setViewports(viewports []model.ViewportBox, box []float32) {
	low, high := c.Limits.ViewportBounds[0], c.Limits.ViewportBounds[1]
	setEach(c, viewports, model.ViewportBox{
		X: clamp(box[0], low, high), Y: clamp(box[1], low, high),
		Width: clamp(box[2], 0, float32(c.Limits.ViewportSize[0])), Height: clamp(box[3], 0, float32(c.Limits.ViewportSize[1])),
	}, model.DirtyViewport|model.DirtyDriverValues)
}

func (c *Context) glViewport(x, y, width, height int32) {
	if box := []float32{float32(x), float32(y), float32(width), float32(height)}; checkBoxes(c, box) {
		c.setViewports(c.Viewport.Boxes[:], box)
	}
}

func (c *Context) glViewportArrayv(first, count int, boxes []float32) {
	if !c.checkViewports(first, count, len(boxes), 4) || !checkBoxes(c, boxes[:4*count]) {
		return
	}
	for i := range count {
		c.setViewports(c.Viewport.Boxes[first+i:][:1], boxes[4*i:])
	}
}

func (c *Context) glViewportIndexedf(index int, x, y, width, height float32) {
	c.glViewportArrayv(index, 1, []float32{x, y, width, height})
}

func (c *Context) glViewportIndexedfv(index int, box []float32) { c.glViewportArrayv(index, 1, box) }

func (c *Context) setDepthRanges(ranges []model.DepthRange, near, far float64) {
	setEach(c, ranges, model.DepthRange{Near: clamp(near, 0, 1), Far: clamp(far, 0, 1)}, model.DirtyViewport|model.DirtyDriverValues|model.DirtyBuiltins)
}

func (c *Context) glDepthRange(near, far float64)  { c.setDepthRanges(c.Viewport.Depths[:], near, far) }
func (c *Context) glDepthRangef(near, far float32) { c.glDepthRange(float64(near), float64(far)) }

func (c *Context) glDepthRangeArrayv(first, count int, ranges []float64) {
	if !c.checkViewports(first, count, len(ranges), 2) {
		return
	}
	for i := range count {
		c.setDepthRanges(c.Viewport.Depths[first+i:][:1], ranges[2*i], ranges[2*i+1])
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
		setEach(c, c.Scissor.Boxes[:], model.ScissorBox{X: x, Y: y, Width: width, Height: height}, model.DirtyScissor)
	}
}

func (c *Context) glScissorArrayv(first, count int, boxes []int32) {
	if !c.checkViewports(first, count, len(boxes), 4) || !checkBoxes(c, boxes[:4*count]) {
		return
	}
	for i := range count {
		box := boxes[4*i:]
		set(c, &c.Scissor.Boxes[first+i], model.ScissorBox{X: box[0], Y: box[1], Width: box[2], Height: box[3]}, model.DirtyScissor)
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
		set(c, &c.Clip.Origin, origin, model.DirtyViewport|model.DirtyRaster|model.DirtyVariant)
		set(c, &c.Clip.DepthMode, depthMode, model.DirtyVariant)
	}
}
