package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
)

const maxNameStackDepth = 128

// selectionState is the state of 21.2.
type selectionState struct {
	buffer  reportBuffer[uint32]
	names   []uint32
	records int
	// hit is set once a primitive has met the view volume, between the depths nearest and farthest.
	hit               bool
	nearest, farthest float32
}

func (t *stateTable) addSelection() {
	t.legacyValue(gl.NAME_STACK_DEPTH, func(c *Context) value { return ints(len(c.selection.names)) })
	t.legacyValue(gl.MAX_NAME_STACK_DEPTH, func(*Context) value { return ints(maxNameStackDepth) })
	t.legacyValue(gl.SELECTION_BUFFER_SIZE, func(c *Context) value { return ints(len(c.selection.buffer.memory)) })
}

func (s *selectionState) hitAt(depth float32) {
	if !s.hit {
		s.hit, s.nearest, s.farthest = true, depth, depth
	}
	s.nearest, s.farthest = min(s.nearest, depth), max(s.farthest, depth)
}

// record writes the hit record of the present names, if they have had a hit.
func (s *selectionState) record() {
	if !s.hit {
		return
	}
	scaled := func(depth float32) uint32 { return uint32(math.Round(float64(clamp(depth, 0, 1)) * math.MaxUint32)) }
	s.buffer.write(uint32(len(s.names)), scaled(s.nearest), scaled(s.farthest))
	s.buffer.write(s.names...)
	s.records++
	s.hit = false
}

// finish returns what glRenderMode does on leaving selection mode.
func (s *selectionState) finish() int {
	s.record()
	records := s.records
	s.records, s.names = 0, s.names[:0]
	if s.buffer.finish() < 0 {
		return -1
	}
	return records
}

func (c *Context) glSelectBuffer(size int, memory []uint32) {
	if c.checkReportBuffer(gl.SELECT, size, len(memory)) {
		c.selection.buffer = reportBuffer[uint32]{given: true, memory: memory[:size]}
	}
}

func (c *Context) glInitNames() {
	if s := &c.selection; c.renderMode == gl.SELECT {
		s.record()
		s.names = s.names[:0]
	}
}

func (c *Context) glPushName(name uint32) {
	switch s := &c.selection; {
	case c.renderMode != gl.SELECT:
	case len(s.names) == maxNameStackDepth:
		c.fail(gl.STACK_OVERFLOW, "the name stack is full")
	default:
		s.record()
		s.names = append(s.names, name)
	}
}

func (c *Context) glPopName() {
	switch s := &c.selection; {
	case c.renderMode != gl.SELECT:
	case len(s.names) == 0:
		c.fail(gl.STACK_UNDERFLOW, "the name stack is empty")
	default:
		s.record()
		s.names = s.names[:len(s.names)-1]
	}
}

func (c *Context) glLoadName(name uint32) {
	switch s := &c.selection; {
	case c.renderMode != gl.SELECT:
	case len(s.names) == 0:
		c.fail(gl.INVALID_OPERATION, "the name stack is empty")
	default:
		s.record()
		s.names[len(s.names)-1] = name
	}
}
