package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

func kindOf(format vertex.Format) model.AttributeKind {
	switch format.Class {
	case vertex.Integer:
		return pick(format.Signed(), model.KindInt, model.KindUint)
	case vertex.Double:
		return model.KindDouble
	}
	return model.KindFloat
}

// positionArray returns the array that makes vertices, and the other enabled arrays. Generic attribute 0 goes
// before the position (10.7.4).
func (c *Context) positionArray() (position model.Attribute, exists bool, others model.AttributeSet) {
	enabled := c.Arrays.Bound.Enabled
	position = pick(enabled.Has(0), 0, model.AttributePosition)
	return position, enabled.Has(position), enabled &^ (model.Attribute(0).Set() | model.AttributePosition.Set())
}

// eachArrayElement reads one element of every enabled array, with the position last.
func (c *Context) eachArrayElement(index int, take func(slot model.Attribute, kind model.AttributeKind, v model.AttributeValue)) {
	read := func(slot model.Attribute) {
		array := c.Arrays.Bound
		v, format := c.ArrayElement(slot, pick(array.Bindings[array.Attributes[slot].Binding].Divisor == 0, index, 0))
		take(slot, kindOf(format), v)
	}
	position, exists, others := c.positionArray()
	for slot := range others.All() {
		read(slot)
	}
	if exists {
		read(position)
	}
}

func (c *Context) restartsAt(index int) bool {
	return c.Arrays.Restart && uint32(index) == c.Arrays.RestartIndex
}

func (c *Context) checkElementIndex(index int) bool {
	if index < 0 {
		c.fail(gl.INVALID_VALUE, "the index %d is negative", index)
	}
	return index >= 0
}

func (c *Context) glArrayElement(index int) {
	if c.restartsAt(index) {
		c.glPrimitiveRestartNV()
	} else if c.checkElementIndex(index) {
		c.eachArrayElement(index, func(slot model.Attribute, kind model.AttributeKind, v model.AttributeValue) {
			switch halves := v.Halves(); {
			case slot < model.AttributePosition:
				c.setGeneric(int(slot), kind, halves[0], halves[1])
			case slot == model.AttributePosition:
				c.vertex(halves[0][0], halves[0][1], halves[0][2], halves[0][3])
			default:
				c.setAttributeVector(slot, halves[0])
			}
		})
	}
}

// compileArrayElement stores the calls that 10.7.4 says glArrayElement stands for.
func (c *Context) compileArrayElement(index int) {
	calls := wire.Batch{Words: c.lists.records}
	if c.restartsAt(index) {
		calls.Begin(wire.OpPrimitiveRestartNV, 1)
	} else if c.checkElementIndex(index) {
		c.eachArrayElement(index, func(slot model.Attribute, kind model.AttributeKind, v model.AttributeValue) {
			encodeAttribute(&calls, slot, kind, v)
		})
	}
	added := calls.Words[len(c.lists.records):]
	c.lists.records = calls.Words
	if c.lists.mode == gl.COMPILE_AND_EXECUTE {
		c.executeSteps([]listStep{{records: added}})
	}
}

var genericOpcodes = [...]wire.Opcode{
	model.KindFloat: wire.OpVertexAttrib4f, model.KindInt: wire.OpVertexAttribI4i,
	model.KindUint: wire.OpVertexAttribI4ui, model.KindDouble: wire.OpVertexAttribL4d,
}

var conventionalOpcodes = [...]wire.Opcode{
	model.AttributePosition: wire.OpVertex4f, model.AttributeNormal: wire.OpNormal3f, model.AttributeColor: wire.OpColor4f,
	model.AttributeSecondaryColor: wire.OpSecondaryColor3f, model.AttributeFogCoord: wire.OpFogCoordf,
	model.AttributeColorIndex: wire.OpIndexf, model.AttributeEdgeFlag: wire.OpEdgeFlag,
}

// encodeAttribute appends the call that sets an attribute. A record may be longer than its call needs.
func encodeAttribute(calls *wire.Batch, slot model.Attribute, kind model.AttributeKind, v model.AttributeValue) {
	scalars, first := v[:pick(kind == model.KindDouble, 8, 4)], 2
	words := 1 + len(scalars)/2
	switch {
	case slot < model.AttributePosition:
		calls.Begin(genericOpcodes[kind], words)
		calls.Uint32(1, uint32(slot))
	case slot >= model.AttributeTexCoord:
		calls.Begin(wire.OpMultiTexCoord4f, words)
		calls.Uint32(1, gl.TEXTURE0+uint32(slot-model.AttributeTexCoord))
	default:
		calls.Begin(conventionalOpcodes[slot], words)
		first = 1
	}
	if slot == model.AttributeEdgeFlag {
		scalars[0] = pick[uint32](math.Float32frombits(scalars[0]) != 0, gl.TRUE, gl.FALSE)
	}
	for i, scalar := range scalars {
		calls.Uint32(first+i, scalar)
	}
}

// An arrayStream copies the vertices of array draws.
type arrayStream struct {
	vertexStream
	position model.Attribute
	exists   bool
}

// newArrayStream returns an empty stream for the arrays that are enabled.
func (c *Context) newArrayStream() *arrayStream {
	position, exists, others := c.positionArray()
	s := &arrayStream{position: position, exists: exists}
	var kinds [model.AttributePosition + 1]model.AttributeKind
	for slot := range kinds {
		kinds[slot] = kindOf(c.Arrays.Bound.Attributes[slot].Format)
	}
	kinds[model.AttributePosition] = kinds[position]
	s.arrange(slotSet(others|model.AttributePosition.Set()), &kinds)
	return s
}

// gather adds a primitive; element reads an array at its i-th vertex. With no position array it has no vertices.
// It reports false if they would take too much memory.
func (s *arrayStream) gather(mode gl.Enum, count int, element func(slot model.Attribute, i int) model.AttributeValue) bool {
	const mostVectors = render.MaxCopiedBytes / 16
	if !s.exists || count == 0 {
		return true
	}
	if len(s.vertices)+count*int(s.width) > mostVectors {
		return false
	}
	s.primitives = append(s.primitives, render.PrimitiveRun{Mode: mode, First: s.count(), Count: count})
	for i := range count {
		for _, slot := range s.order[:s.width] {
			if slot < model.AttributeCount {
				v := element(pick(slot == model.AttributePosition, s.position, slot), i)
				s.vertices = heap.Append(s.vertices, v.Halves()[:pick(s.kind(slot) == model.KindDouble, 2, 1)]...)
			}
		}
	}
	return true
}
