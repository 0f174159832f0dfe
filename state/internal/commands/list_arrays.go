package commands

import (
	"encoding/binary"
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// The array draws as a display list stores them: with a copy of their vertices (21.4).

// compileArrays stores the primitives that gather adds to a stream. gather returns the error that the draw's
// arguments deserve, which is raised whenever the list is called.
func (c *Context) compileArrays(mode gl.Enum, gather func(*arrayStream) gl.Enum) {
	s := c.newArrayStream()
	code := gather(s)
	step := listStep{command: func(c *Context) {
		if c.outsideBegin() && c.checkMode(mode) && code != gl.NO_ERROR {
			c.fail(code, "a draw in a display list has a bad count, type or range, or over 1 GiB of vertices")
		}
	}}
	if code == gl.NO_ERROR && mode <= gl.PATCHES {
		step.geometry = c.newListGeometry(&s.vertexStream)
	}
	c.compileStep(step)
}

func (c *Context) gatherIndexed(s *arrayStream, mode gl.Enum, count int, index func(int) int) gl.Enum {
	array := c.Arrays.Bound
	fits := s.gather(mode, count, func(slot model.Attribute, i int) model.AttributeValue {
		v, _ := c.ArrayElement(slot, pick(array.Bindings[array.Attributes[slot].Binding].Divisor == 0, index(i), 0))
		return v
	})
	return pick[gl.Enum](fits, gl.NO_ERROR, gl.OUT_OF_MEMORY)
}

func (c *Context) gatherArrays(s *arrayStream, mode gl.Enum, first, count int) gl.Enum {
	if first < 0 || count < 0 {
		return gl.INVALID_VALUE
	}
	return c.gatherIndexed(s, mode, count, func(i int) int { return first + i })
}

func (c *Context) gatherElements(s *arrayStream, mode gl.Enum, count int, kind gl.Enum, at model.Pointer, base int) gl.Enum {
	size := map[gl.Enum]int{gl.UNSIGNED_BYTE: 1, gl.UNSIGNED_SHORT: 2, gl.UNSIGNED_INT: 4}[kind]
	if count < 0 || size == 0 {
		return pick[gl.Enum](count < 0, gl.INVALID_VALUE, gl.INVALID_ENUM)
	}
	data := at.Bytes(count * size)
	if elements := c.Arrays.Bound.Elements; elements != nil {
		data = c.BufferBytes(elements, at.Offset(), count*size)
	}
	restart := c.Arrays.RestartIndex
	if c.Arrays.RestartFixed {
		restart = math.MaxUint32 >> (32 - 8*size)
	}
	var indices []int
	var code gl.Enum
	flush := func() {
		code = max(code, c.gatherIndexed(s, mode, len(indices), func(i int) int { return indices[i] }))
		indices = indices[:0]
	}
	for ; len(data) >= size; data = data[size:] {
		var word [4]byte
		copy(word[:], data[:size])
		if index := binary.LittleEndian.Uint32(word[:]); index == restart && (c.Arrays.Restart || c.Arrays.RestartFixed) {
			flush()
		} else {
			indices = heap.Append(indices, int(index)+base)
		}
	}
	flush()
	return code
}

func (c *Context) compileDrawArrays(mode gl.Enum, first, count int) {
	c.compileArrays(mode, func(s *arrayStream) gl.Enum { return c.gatherArrays(s, mode, first, count) })
}

func (c *Context) compileDrawElements(mode gl.Enum, count int, kind gl.Enum, indices model.Pointer) {
	c.compileDrawElementsBaseVertex(mode, count, kind, indices, 0)
}

func (c *Context) compileDrawElementsBaseVertex(mode gl.Enum, count int, kind gl.Enum, indices model.Pointer, base int) {
	c.compileDrawRangeElementsBaseVertex(mode, 0, 0, count, kind, indices, base)
}

func (c *Context) compileDrawRangeElements(mode gl.Enum, start, end uint32, count int, kind gl.Enum, indices model.Pointer) {
	c.compileDrawRangeElementsBaseVertex(mode, start, end, count, kind, indices, 0)
}

func (c *Context) compileDrawRangeElementsBaseVertex(
	mode gl.Enum, start, end uint32, count int, kind gl.Enum, indices model.Pointer, base int,
) {
	c.compileArrays(mode, func(s *arrayStream) gl.Enum {
		if end < start {
			return gl.INVALID_VALUE
		}
		return c.gatherElements(s, mode, count, kind, indices, base)
	})
}

// compileDraws stores a multi-draw whose shortest argument array has have elements.
func (c *Context) compileDraws(mode gl.Enum, draws, have int, gather func(s *arrayStream, i int) gl.Enum) {
	c.compileArrays(mode, func(s *arrayStream) gl.Enum {
		if draws < 0 || have < draws {
			return pick[gl.Enum](draws < 0, gl.INVALID_VALUE, gl.INVALID_OPERATION)
		}
		for i := range draws {
			if code := gather(s, i); code != gl.NO_ERROR {
				return code
			}
		}
		return gl.NO_ERROR
	})
}

func (c *Context) compileMultiDrawArrays(mode gl.Enum, firsts, counts []int32, draws int) {
	c.compileDraws(mode, draws, min(len(firsts), len(counts)), func(s *arrayStream, i int) gl.Enum {
		return c.gatherArrays(s, mode, int(firsts[i]), int(counts[i]))
	})
}

func (c *Context) compileMultiDrawElements(mode gl.Enum, counts []int32, kind gl.Enum, indices []uintptr, draws int) {
	c.compileMultiDrawElementsBaseVertex(mode, counts, kind, indices, draws, make([]int32, clamp(draws, 0, len(counts))))
}

func (c *Context) compileMultiDrawElementsBaseVertex(
	mode gl.Enum, counts []int32, kind gl.Enum, indices []uintptr, draws int, bases []int32,
) {
	c.compileDraws(mode, draws, min(len(counts), len(indices), len(bases)), func(s *arrayStream, i int) gl.Enum {
		return c.gatherElements(s, mode, int(counts[i]), kind, model.Pointer{Address: indices[i], Limit: math.MaxInt}, int(bases[i]))
	})
}
