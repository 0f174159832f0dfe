package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// Draws whose arguments the device wrote: indirect ones (10.4) and those from transform feedback (13.3.3).

// An indirectDraw is the arguments of any of the indirect commands.
type indirectDraw struct {
	mode gl.Enum
	// indexSize is zero for a draw with no indices.
	indexSize     int
	commands      pointer
	count, stride int
	// counted draws take their count from the parameter buffer, at countOffset.
	counted     bool
	countOffset int
}

func (d *indirectDraw) commandSize() int { return pick(d.indexSize == 0, 16, 20) }

func (d *indirectDraw) size() int { return pick(d.count == 0, 0, (d.count-1)*d.stride+d.commandSize()) }

// holds reports whether a buffer that a draw reads is bound, unmapped and large enough.
func (c *Context) holds(target bufferTarget, offset, size int) bool {
	b := c.buffers.bound[target]
	if b == nil || b.locked() || offset < 0 || size > b.size-offset {
		c.fail(gl.INVALID_OPERATION, "%v is not bound, is mapped, or lacks %d bytes at offset %d", bufferTargets[target].target, size, offset)
		return false
	}
	return true
}

func (c *Context) checkIndirect(d *indirectDraw) bool {
	inBuffer := !c.api.HasLegacy() || d.counted || c.buffers.bound[drawIndirectBuffer] != nil
	switch {
	case !c.checkCount("draw count", d.count) || !c.checkCount("stride", d.stride):
	case (d.stride|d.commands.offset()|d.countOffset)%4 != 0:
		c.fail(gl.INVALID_VALUE, "strides and offsets must be multiples of 4")
	case !c.checkArrayDraw(d.mode, d.indexSize != 0):
	case d.indexSize != 0 && c.arrays.bound.elements == nil:
		c.fail(gl.INVALID_OPERATION, "no element array buffer is bound")
	case inBuffer && !c.holds(drawIndirectBuffer, d.commands.offset(), d.size()):
	case !inBuffer && !c.fits(len(d.commands.bytes(d.size())), d.size()):
	default:
		return !d.counted || c.holds(parameterBuffer, d.countOffset, 4)
	}
	return false
}

func (c *Context) drawIndirect(d indirectDraw) {
	if d.stride == 0 {
		d.stride = d.commandSize()
	}
	if !c.checkIndirect(&d) || d.count == 0 {
		return
	}
	indices := indexSource{size: d.indexSize}
	if d.indexSize != 0 {
		indices.buffer = c.arrays.bound.elements
	}
	if c.renders() && c.renderIndirect(&d, &indices) {
		return
	}
	if draws := c.readCommands(&d); len(draws) > 0 {
		c.drawArrays(d.mode, draws, indices)
	}
}

// renderIndirect has the device read a draw's arguments. It returns false if the host must read them instead.
func (c *Context) renderIndirect(d *indirectDraw, indices *indexSource) (done bool) {
	commands, features := c.buffers.bound[drawIndirectBuffer], c.device.Features()
	restart, native := c.drawsDirectly(d.mode, indices, c.arrayOutline(d.mode))
	if !native || commands == nil || d.stride < d.commandSize() || !features.DrawParameters || d.counted && !features.IndirectCount || c.logsVertices() {
		return false
	}
	if !c.prepareArrays(d.mode, d.indexSize != 0, noOutline) {
		return true
	}
	if len(c.drawing.vertices.copied) > 0 {
		return false
	}
	c.setAssembly(d.mode, restart)
	draw := icd.Indirect{Indexed: d.indexSize != 0, Buffer: commands.storage, Offset: d.commands.offset(), Stride: d.stride, Count: d.count}
	if draw.Indexed {
		c.sendIndices(indices)
	}
	if d.counted {
		draw.CountBuffer, draw.CountOffset = c.buffers.bound[parameterBuffer].storage, d.countOffset
	}
	for pass := range c.facePasses() {
		c.beginFacePass(pass)
		c.encoder.DrawIndirect(draw)
	}
	return true
}

// readCommands fetches the arguments of a draw that the host must take part in.
func (c *Context) readCommands(d *indirectDraw) []icd.Draw {
	if d.counted {
		if count := elementsOf[uint32](c.readBuffer(c.buffers.bound[parameterBuffer], d.countOffset, 4)); len(count) > 0 {
			d.count = min(d.count, int(count[0]))
		}
	}
	var data []byte
	if b := c.buffers.bound[drawIndirectBuffer]; b != nil {
		data = c.readBuffer(b, d.commands.offset(), d.size())
	} else {
		data = d.commands.bytes(d.size())
	}
	draws := c.drawing.draws[:0]
	for i := 0; i < d.count && data != nil; i++ {
		words := elementsOf[uint32](data[i*d.stride:][:d.commandSize()])
		draw := icd.Draw{Count: int(words[0]), Instances: int(words[1]), First: int(words[2]), FirstInstance: int(words[len(words)-1])}
		if d.indexSize != 0 {
			draw.Indexed, draw.BaseVertex = true, int(int32(words[3]))
		}
		draws = append(draws, draw)
	}
	c.drawing.draws = draws
	return draws
}

func (c *Context) drawElementsIndirect(kind gl.Enum, d indirectDraw) {
	if d.indexSize = c.indexSize(kind); d.indexSize != 0 {
		c.drawIndirect(d)
	}
}

func (c *Context) glDrawArraysIndirect(mode gl.Enum, command pointer) {
	c.glMultiDrawArraysIndirect(mode, command, 1, 0)
}

func (c *Context) glDrawElementsIndirect(mode, kind gl.Enum, command pointer) {
	c.glMultiDrawElementsIndirect(mode, kind, command, 1, 0)
}

func (c *Context) glMultiDrawArraysIndirect(mode gl.Enum, commands pointer, count, stride int) {
	c.drawIndirect(indirectDraw{mode: mode, commands: commands, count: count, stride: stride})
}

func (c *Context) glMultiDrawElementsIndirect(mode, kind gl.Enum, commands pointer, count, stride int) {
	c.drawElementsIndirect(kind, indirectDraw{mode: mode, commands: commands, count: count, stride: stride})
}

func (c *Context) glMultiDrawArraysIndirectCount(mode gl.Enum, commands pointer, countOffset, most, stride int) {
	c.drawIndirect(indirectDraw{mode: mode, commands: commands, count: most, stride: stride, counted: true, countOffset: countOffset})
}

func (c *Context) glMultiDrawElementsIndirectCount(mode, kind gl.Enum, commands pointer, countOffset, most, stride int) {
	c.drawElementsIndirect(kind, indirectDraw{mode: mode, commands: commands, count: most, stride: stride, counted: true, countOffset: countOffset})
}

func (c *Context) glDrawTransformFeedback(mode gl.Enum, name gl.Name) {
	c.glDrawTransformFeedbackStreamInstanced(mode, name, 0, 1)
}

func (c *Context) glDrawTransformFeedbackInstanced(mode gl.Enum, name gl.Name, instances int) {
	c.glDrawTransformFeedbackStreamInstanced(mode, name, 0, instances)
}

func (c *Context) glDrawTransformFeedbackStream(mode gl.Enum, name gl.Name, stream int) {
	c.glDrawTransformFeedbackStreamInstanced(mode, name, stream, 1)
}

func (c *Context) glDrawTransformFeedbackStreamInstanced(mode gl.Enum, name gl.Name, stream, instances int) {
	f := pick(name == 0, &c.xfb.initial, c.xfb.names.get(name))
	switch {
	case f == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a transform feedback object", name)
	case !c.inRange("stream", stream, c.limits.vertexStreams) || !c.checkCount("instance count", instances):
	case !f.ended:
		c.fail(gl.INVALID_OPERATION, "transform feedback %d has never ended", name)
	case c.checkArrayDraw(mode, false) && instances > 0:
		if buffers := f.layout.buffersOf(stream); buffers != nil {
			c.drawFromXfb(mode, f, buffers[0], instances)
		}
	}
}

func (c *Context) drawFromXfb(mode gl.Enum, f *xfbObject, buffer, instances int) {
	if c.renders() && c.renderFromXfb(mode, f, buffer, instances) {
		return
	}
	if count := c.xfbVertexCount(f, buffer); count > 0 {
		c.drawArrays(mode, []icd.Draw{{Count: count, Instances: instances}}, indexSource{})
	}
}

// renderFromXfb has the device count the vertices in one of f's buffers. It returns false if the host must instead.
func (c *Context) renderFromXfb(mode gl.Enum, f *xfbObject, buffer, instances int) (done bool) {
	if c.limits.logsXfb || !c.isNative(mode) || c.arrayOutline(mode) != noOutline {
		return false
	}
	if !c.prepareArrays(mode, false, noOutline) {
		return true
	}
	if len(c.drawing.vertices.copied) > 0 {
		return false
	}
	c.setAssembly(mode, false)
	for pass := range c.facePasses() {
		c.beginFacePass(pass)
		c.encoder.DrawCaptured(f.recorder, buffer, f.layout.strides[buffer], instances)
	}
	return true
}
