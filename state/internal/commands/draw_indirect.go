package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// holds reports whether a buffer that a draw reads is bound, unmapped and large enough.
func (c *Context) holds(target model.BufferTarget, offset, size int) bool {
	b := c.Buffers.Bound[target]
	if b == nil || b.Locked() || offset < 0 || size > b.Size-offset {
		c.fail(gl.INVALID_OPERATION, "%v is not bound, is mapped, or lacks %d bytes at offset %d", bufferTargets[target].target, size, offset)
		return false
	}
	return true
}

func (c *Context) checkIndirect(d *render.IndirectDraw) bool {
	inBuffer := !c.API.HasLegacy() || d.Counted || c.Buffers.Bound[model.DrawIndirectBuffer] != nil
	switch {
	case !c.checkCount("draw count", d.Count) || !c.checkCount("stride", d.Stride):
	case (d.Stride|d.Commands.Offset()|d.CountOffset)%4 != 0:
		c.fail(gl.INVALID_VALUE, "strides and offsets must be multiples of 4")
	case !c.checkArrayDraw(d.Mode, d.IndexSize != 0):
	case d.IndexSize != 0 && c.Arrays.Bound.Elements == nil:
		c.fail(gl.INVALID_OPERATION, "no element array buffer is bound")
	case inBuffer && !c.holds(model.DrawIndirectBuffer, d.Commands.Offset(), d.Size()):
	case !inBuffer && !c.fits(len(d.Commands.Bytes(d.Size())), d.Size()):
	default:
		return !d.Counted || c.holds(model.ParameterBuffer, d.CountOffset, 4)
	}
	return false
}

func (c *Context) drawIndirect(d render.IndirectDraw) {
	if d.Stride == 0 {
		d.Stride = d.CommandSize()
	}
	if !c.checkIndirect(&d) || d.Count == 0 {
		return
	}
	indices := render.IndexSource{Size: d.IndexSize}
	if d.IndexSize != 0 {
		indices.Buffer = c.Arrays.Bound.Elements
	}
	if c.renders() && c.RenderIndirect(&d, &indices) {
		return
	}
	if draws := c.ReadCommands(&d); len(draws) > 0 {
		c.drawArrays(d.Mode, draws, indices)
	}
}

func (c *Context) drawElementsIndirect(kind gl.Enum, d render.IndirectDraw) {
	if d.IndexSize = c.indexSize(kind); d.IndexSize != 0 {
		c.drawIndirect(d)
	}
}

func (c *Context) glDrawArraysIndirect(mode gl.Enum, command model.Pointer) {
	c.glMultiDrawArraysIndirect(mode, command, 1, 0)
}

func (c *Context) glDrawElementsIndirect(mode, kind gl.Enum, command model.Pointer) {
	c.glMultiDrawElementsIndirect(mode, kind, command, 1, 0)
}

func (c *Context) glMultiDrawArraysIndirect(mode gl.Enum, commands model.Pointer, count, stride int) {
	c.drawIndirect(render.IndirectDraw{Mode: mode, Commands: commands, Count: count, Stride: stride})
}

func (c *Context) glMultiDrawElementsIndirect(mode, kind gl.Enum, commands model.Pointer, count, stride int) {
	c.drawElementsIndirect(kind, render.IndirectDraw{Mode: mode, Commands: commands, Count: count, Stride: stride})
}

func (c *Context) glMultiDrawArraysIndirectCount(mode gl.Enum, commands model.Pointer, countOffset, most, stride int) {
	c.drawIndirect(render.IndirectDraw{Mode: mode, Commands: commands, Count: most, Stride: stride, Counted: true, CountOffset: countOffset})
}

func (c *Context) glMultiDrawElementsIndirectCount(mode, kind gl.Enum, commands model.Pointer, countOffset, most, stride int) {
	c.drawElementsIndirect(kind, render.IndirectDraw{Mode: mode, Commands: commands, Count: most, Stride: stride, Counted: true, CountOffset: countOffset})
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
	f := pick(name == 0, &c.XFB.Initial, c.XFB.Names.Get(name))
	switch {
	case f == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a transform feedback object", name)
	case !c.inRange("stream", stream, c.Limits.VertexStreams) || !c.checkCount("instance count", instances):
	case !f.Ended:
		c.fail(gl.INVALID_OPERATION, "transform feedback %d has never ended", name)
	case c.checkArrayDraw(mode, false) && instances > 0:
		if buffers := f.Layout.BuffersOf(stream); buffers != nil {
			c.drawFromXFB(mode, f, buffers[0], instances)
		}
	}
}

func (c *Context) drawFromXFB(mode gl.Enum, f *model.XFBObject, buffer, instances int) {
	if c.renders() && c.RenderFromXFB(mode, f, buffer, instances) {
		return
	}
	if count := c.XFBVertexCount(f, buffer); count > 0 {
		c.drawArrays(mode, []icd.Draw{{Count: count, Instances: instances}}, render.IndexSource{})
	}
}
