package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

func kindOf(format vertex.Format) attributeKind {
	switch format.Class {
	case vertex.Integer:
		return pick(format.Signed(), kindInt, kindUint)
	case vertex.Double:
		return kindDouble
	}
	return kindFloat
}

// positionArray returns the array that makes vertices, and the other enabled arrays. Generic attribute 0 goes
// before the position (10.7.4).
func (c *Context) positionArray() (position attribute, exists bool, others attributeSet) {
	enabled := c.arrays.bound.enabled
	position = pick(enabled.has(0), 0, attributePosition)
	return position, enabled.has(position), enabled &^ (attribute(0).set() | attributePosition.set())
}

// eachArrayElement reads one element of every enabled array, with the position last.
func (c *Context) eachArrayElement(index int, take func(slot attribute, kind attributeKind, v attributeValue)) {
	read := func(slot attribute) {
		array := c.arrays.bound
		v, format := c.arrayElement(slot, pick(array.bindings[array.attributes[slot].binding].divisor == 0, index, 0))
		take(slot, kindOf(format), v)
	}
	position, exists, others := c.positionArray()
	for slot := range others.all() {
		read(slot)
	}
	if exists {
		read(position)
	}
}

func (c *Context) restartsAt(index int) bool {
	return c.arrays.restart && uint32(index) == c.arrays.restartIndex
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
		c.eachArrayElement(index, func(slot attribute, kind attributeKind, v attributeValue) {
			switch halves := v.halves(); {
			case slot < attributePosition:
				c.setGeneric(int(slot), kind, halves[0], halves[1])
			case slot == attributePosition:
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
		c.eachArrayElement(index, func(slot attribute, kind attributeKind, v attributeValue) {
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
	kindFloat: wire.OpVertexAttrib4f, kindInt: wire.OpVertexAttribI4i,
	kindUint: wire.OpVertexAttribI4ui, kindDouble: wire.OpVertexAttribL4d,
}

var conventionalOpcodes = [...]wire.Opcode{
	attributePosition: wire.OpVertex4f, attributeNormal: wire.OpNormal3f, attributeColor: wire.OpColor4f,
	attributeSecondaryColor: wire.OpSecondaryColor3f, attributeFogCoord: wire.OpFogCoordf,
	attributeColorIndex: wire.OpIndexf, attributeEdgeFlag: wire.OpEdgeFlag,
}

// encodeAttribute appends the call that sets an attribute. A record may be longer than its call needs.
func encodeAttribute(calls *wire.Batch, slot attribute, kind attributeKind, v attributeValue) {
	scalars, first := v[:pick(kind == kindDouble, 8, 4)], 2
	words := 1 + len(scalars)/2
	switch {
	case slot < attributePosition:
		calls.Begin(genericOpcodes[kind], words)
		calls.Uint32(1, uint32(slot))
	case slot >= attributeTexCoord:
		calls.Begin(wire.OpMultiTexCoord4f, words)
		calls.Uint32(1, gl.TEXTURE0+uint32(slot-attributeTexCoord))
	default:
		calls.Begin(conventionalOpcodes[slot], words)
		first = 1
	}
	if slot == attributeEdgeFlag {
		scalars[0] = pick[uint32](math.Float32frombits(scalars[0]) != 0, gl.TRUE, gl.FALSE)
	}
	for i, scalar := range scalars {
		calls.Uint32(first+i, scalar)
	}
}

// An arrayStream copies the vertices of array draws.
type arrayStream struct {
	vertexStream
	position attribute
	exists   bool
}

// newArrayStream returns an empty stream for the arrays that are enabled.
func (c *Context) newArrayStream() *arrayStream {
	position, exists, others := c.positionArray()
	s := &arrayStream{position: position, exists: exists}
	var kinds [attributePosition + 1]attributeKind
	for slot := range kinds {
		kinds[slot] = kindOf(c.arrays.bound.attributes[slot].format)
	}
	kinds[attributePosition] = kinds[position]
	s.arrange(slotSet(others|attributePosition.set()), &kinds)
	return s
}

// gather adds a primitive; element reads an array at its i-th vertex. With no position array it has no vertices.
// It reports false if they would take too much memory.
func (s *arrayStream) gather(mode gl.Enum, count int, element func(slot attribute, i int) attributeValue) bool {
	const mostVectors = maxCopiedBytes / 16
	if !s.exists || count == 0 {
		return true
	}
	if len(s.vertices)+count*int(s.width) > mostVectors {
		return false
	}
	s.primitives = append(s.primitives, primitiveRun{mode, s.count(), count})
	for i := range count {
		for _, slot := range s.order[:s.width] {
			if slot < attributeCount {
				v := element(pick(slot == attributePosition, s.position, slot), i)
				s.vertices = heap.Append(s.vertices, v.halves()[:pick(s.kind(slot) == kindDouble, 2, 1)]...)
			}
		}
	}
	return true
}
