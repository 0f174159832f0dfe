package check

import (
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// takeOutputRouting returns inherited with the stream and feedback buffer that q states, and records
// any stride (section 4.4.2).
func (c *checker) takeOutputRouting(at syntax.Node, q *qualifiers, inherited types.Layout) types.Layout {
	layout := types.Layout{Stream: inherited.Stream, XfbBuffer: inherited.XfbBuffer}
	if c.Stage == dialect.Geometry {
		layout.Stream = inherit(c.takeBelow(q, "stream", c.limits.VertexStreams), layout.Stream)
	}
	if !dialect.InVertexProcessing.Has(c.Stage) {
		return layout
	}
	stage := &c.unit.Layout
	buffer := c.takeBelow(q, "xfb_buffer", c.limits.FeedbackBuffers)
	layout.XfbBuffer = inherit(buffer, layout.XfbBuffer)
	layout.XfbStride = c.takeInRange(q, "xfb_stride", 0, 4*c.limits.FeedbackInterleavedComponents)
	stage.UsesXfb = stage.UsesXfb || buffer.Set || layout.XfbStride.Set
	if stride := layout.XfbStride; stride.Set {
		if earlier, ok := stage.XfbStrides[layout.XfbBuffer.Value]; ok && earlier != stride.Value {
			c.errorf(at, "the stride of buffer %d contradicts an earlier declaration", layout.XfbBuffer.Value)
		}
		if stride.Value%4 != 0 {
			c.errorf(at, "`xfb_stride' must be a multiple of 4")
		}
		if stage.XfbStrides == nil {
			stage.XfbStrides = map[int]int{}
		}
		stage.XfbStrides[layout.XfbBuffer.Value] = stride.Value
	}
	return layout
}

func (c *checker) takeXfbOffset(q *qualifiers) {
	if dialect.InVertexProcessing.Has(c.Stage) {
		q.Layout.XfbOffset = c.take(q, "xfb_offset")
		c.unit.Layout.UsesXfb = c.unit.Layout.UsesXfb || q.Layout.XfbOffset.Set
	}
}

func (c *checker) checkXfbOffset(at syntax.Node, t *types.Type, layout types.Layout) {
	switch {
	case !layout.XfbOffset.Set:
	case t.IsUnsized() && c.Stage != dialect.TessControl:
		c.errorf(at, "`xfb_offset' cannot qualify an array without a size")
	case layout.XfbOffset.Value%xfbAlignment(t) != 0:
		c.errorf(at, "`xfb_offset' of %s must be a multiple of %d", t, xfbAlignment(t))
	}
}

// spreadXfbOffset gives every member of a block with an offset an offset of its own.
func spreadXfbOffset(fields []types.Field, offset int) {
	for i := range fields {
		field := &fields[i]
		offset = field.Layout.XfbOffset.Or(layout.RoundUp(offset, xfbAlignment(field.Type)))
		field.Layout.XfbOffset = types.Some(offset)
		offset += xfbSize(field.Type)
	}
}

func xfbAlignment(t *types.Type) int {
	if t.Contains(types.KindDouble) {
		return 8
	}
	return 4
}

func xfbSize(t *types.Type) (size int) {
	element := t.Innermost()
	if !element.IsRecord() || !t.Contains(types.KindDouble) {
		return t.Components() * xfbAlignment(t)
	}
	for _, field := range element.Fields {
		size = layout.RoundUp(size, xfbAlignment(field.Type)) + xfbSize(field.Type)
	}
	return layout.Elements(t) * layout.RoundUp(size, 8)
}
