package commands

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// The commands that draw from vertex arrays (10.4).

// IndexSize returns the bytes of an index type, or raises an error and returns zero.
func (c *Context) indexSize(kind gl.Enum) int {
	switch kind {
	case gl.UNSIGNED_BYTE:
		return 1
	case gl.UNSIGNED_SHORT:
		return 2
	case gl.UNSIGNED_INT:
		return 4
	}
	c.failEnum("index type", kind)
	return 0
}

func (c *Context) checkCount(what string, count int) bool {
	if count < 0 {
		c.failNegative(what, count)
	}
	return count >= 0
}

func (c *Context) failNegative(what string, count int) {
	c.fail(gl.INVALID_VALUE, "the %s %d is negative", what, count)
}

// checkArrayDraw is checkDraw for draws that read the bound vertex array.
func (c *Context) checkArrayDraw(mode gl.Enum, indexed bool) bool {
	if !c.checkDraw(mode) {
		return false
	}
	a := c.boundArray()
	if a == nil {
		return false
	}
	if c.Share.LockedBuffers == 0 {
		return true
	}
	locked := indexed && a.Elements.Locked()
	for slot := range a.Enabled.All() {
		locked = locked || a.Bindings[a.Attributes[slot].Binding].Buffer.Locked()
	}
	if locked {
		c.fail(gl.INVALID_OPERATION, "a buffer that the draw reads is mapped")
	}
	return !locked
}

// drawArrays rasterizes checked draws, or else gives them to selection or feedback.
func (c *Context) drawArrays(mode gl.Enum, draws []icd.Draw, indices render.IndexSource) {
	indices.FitIndices(draws)
	if c.renders() {
		c.RenderArrays(mode, draws, indices)
	} else {
		c.reportArrays(mode, draws, &indices)
	}
}

// drawElements is drawArrays with indices that begin at starts, one for each draw.
func (c *Context) drawElements(mode gl.Enum, draws []icd.Draw, size int, starts []model.Pointer) {
	if indices, ok := c.FindIndices(draws, size, starts); ok {
		c.drawArrays(mode, draws, indices)
	}
}

func (c *Context) glDrawArrays(mode gl.Enum, first, count int) {
	c.glDrawArraysInstancedBaseInstance(mode, first, count, 1, 0)
}

func (c *Context) glDrawArraysInstanced(mode gl.Enum, first, count, instances int) {
	c.glDrawArraysInstancedBaseInstance(mode, first, count, instances, 0)
}

func (c *Context) glDrawArraysInstancedBaseInstance(mode gl.Enum, first, count, instances, baseInstance int) {
	if c.checkCount("first vertex", first) && c.checkCount("count", count) && c.checkCount("instance count", instances) &&
		c.checkArrayDraw(mode, false) && count > 0 && instances > 0 {
		c.scratchDraws = append(c.scratchDraws[:0], icd.Draw{First: first, Count: count, Instances: instances, FirstInstance: baseInstance})
		c.drawArrays(mode, c.scratchDraws, render.IndexSource{})
	}
}

func (c *Context) glMultiDrawArrays(mode gl.Enum, firsts, counts []int32, draws int) {
	if !c.checkCount("draw count", draws) || !c.fits(min(len(firsts), len(counts)), draws) {
		return
	}
	list := c.scratchDraws[:0]
	for i := range draws {
		if !c.checkCount("first vertex", int(firsts[i])) || !c.checkCount("count", int(counts[i])) {
			return
		}
		list = append(list, icd.Draw{First: int(firsts[i]), Count: int(counts[i]), Instances: 1})
	}
	if c.scratchDraws = list; c.checkArrayDraw(mode, false) && draws > 0 {
		c.drawArrays(mode, list, render.IndexSource{})
	}
}

func (c *Context) glDrawElements(mode gl.Enum, count int, kind gl.Enum, indices model.Pointer) {
	c.glDrawElementsInstancedBaseVertexBaseInstance(mode, count, kind, indices, 1, 0, 0)
}

func (c *Context) glDrawElementsBaseVertex(mode gl.Enum, count int, kind gl.Enum, indices model.Pointer, baseVertex int) {
	c.glDrawElementsInstancedBaseVertexBaseInstance(mode, count, kind, indices, 1, baseVertex, 0)
}

func (c *Context) glDrawElementsInstanced(mode gl.Enum, count int, kind gl.Enum, indices model.Pointer, instances int) {
	c.glDrawElementsInstancedBaseVertexBaseInstance(mode, count, kind, indices, instances, 0, 0)
}

func (c *Context) glDrawElementsInstancedBaseVertex(mode gl.Enum, count int, kind gl.Enum, indices model.Pointer, instances, baseVertex int) {
	c.glDrawElementsInstancedBaseVertexBaseInstance(mode, count, kind, indices, instances, baseVertex, 0)
}

func (c *Context) glDrawElementsInstancedBaseInstance(mode gl.Enum, count int, kind gl.Enum, indices model.Pointer, instances, baseInstance int) {
	c.glDrawElementsInstancedBaseVertexBaseInstance(mode, count, kind, indices, instances, 0, baseInstance)
}

func (c *Context) glDrawRangeElements(mode gl.Enum, start, end uint32, count int, kind gl.Enum, indices model.Pointer) {
	c.glDrawRangeElementsBaseVertex(mode, start, end, count, kind, indices, 0)
}

// glDrawRangeElementsBaseVertex does not rely on the range, since programs get it wrong.
func (c *Context) glDrawRangeElementsBaseVertex(mode gl.Enum, start, end uint32, count int, kind gl.Enum, indices model.Pointer, baseVertex int) {
	if end < start {
		c.fail(gl.INVALID_VALUE, "the range ends at %d, before its start at %d", end, start)
		return
	}
	c.glDrawElementsBaseVertex(mode, count, kind, indices, baseVertex)
}

func (c *Context) glDrawElementsInstancedBaseVertexBaseInstance(mode gl.Enum, count int, kind gl.Enum, indices model.Pointer, instances, baseVertex, baseInstance int) {
	if !c.checkCount("count", count) || !c.checkCount("instance count", instances) {
		return
	}
	if size := c.indexSize(kind); size != 0 && c.checkArrayDraw(mode, true) && count > 0 && instances > 0 {
		c.scratchDraws = append(c.scratchDraws[:0],
			icd.Draw{Indexed: true, Count: count, BaseVertex: baseVertex, Instances: instances, FirstInstance: baseInstance})
		c.drawElements(mode, c.scratchDraws, size, []model.Pointer{indices})
	}
}

func (c *Context) glMultiDrawElements(mode gl.Enum, counts []int32, kind gl.Enum, indices []uintptr, draws int) {
	c.glMultiDrawElementsBaseVertex(mode, counts, kind, indices, draws, nil)
}

func (c *Context) glMultiDrawElementsBaseVertex(mode gl.Enum, counts []int32, kind gl.Enum, indices []uintptr, draws int, baseVertices []int32) {
	if !c.checkCount("draw count", draws) || !c.fits(min(len(counts), len(indices)), draws) ||
		baseVertices != nil && !c.fits(len(baseVertices), draws) {
		return
	}
	list, starts := c.scratchDraws[:0], c.scratchStarts[:0]
	for i := range draws {
		if !c.checkCount("count", int(counts[i])) {
			return
		}
		list, starts = append(list, icd.Draw{Indexed: true, Count: int(counts[i]), Instances: 1}), append(starts, model.Pointer{Address: indices[i], Limit: math.MaxInt})
		if baseVertices != nil {
			list[i].BaseVertex = int(baseVertices[i])
		}
	}
	c.scratchDraws, c.scratchStarts = list, starts
	if size := c.indexSize(kind); size != 0 && c.checkArrayDraw(mode, true) && draws > 0 {
		c.drawElements(mode, list, size, starts)
	}
}

// ClientMemory reports whether a draw made now would read its vertices, or its indices, from client memory.
func (c *Context) ClientMemory() (arrays, indices bool) {
	return c.Arrays.Bound.ReadsClientMemory(), c.Arrays.Bound.Elements == nil
}
