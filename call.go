package galvan

import (
	"strings"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/wire"
)

// Every method writes one record, as the C front would, and runs it at once.

func (c *Context) begin(op wire.Opcode, words int) {
	c.batch.Words = c.batch.Words[:0]
	c.batch.Begin(op, words)
}

func (c *Context) run() uint64 { return c.execute(c.batch.Words) }

func (c *Context) execute(batch []uint64) uint64 {
	var result uint64
	if c.state != nil {
		result = c.state.Execute(batch)
	}
	clear(c.referred)
	c.referred = c.referred[:0]
	c.deliverMessages()
	return result
}

// holds reports whether a slice is as long as a command needs, and raises the GL error if not.
func (c *Context) holds(op wire.Opcode, have, need int) bool {
	if have < need {
		c.begin(wire.OpShort, 2)
		c.batch.Uint32(1, uint32(op))
		c.batch.Uint32(2, uint32(have))
		c.batch.Uint32(3, uint32(need))
		c.run()
	}
	return have >= need
}

// hasElementBuffer guards the commands that take a list of offsets, which must never be read as addresses.
func (c *Context) hasElementBuffer(op wire.Opcode) bool {
	if c.state == nil {
		return false
	}
	_, none := c.state.ClientMemory()
	return !none || c.holds(op, 0, 1)
}

// referTo keeps the memory in c, which also moves it off any stack, since the record holds only its address.
func (c *Context) referTo(slot int, start unsafe.Pointer, size int) {
	c.referred = append(c.referred, start)
	c.batch.Refer(slot, uintptr(start), size)
}

func refer[T any](c *Context, slot int, elements []T) {
	var element T
	c.referTo(slot, unsafe.Pointer(unsafe.SliceData(elements)), len(elements)*int(unsafe.Sizeof(element)))
}

func (c *Context) referToText(slot int, text string) {
	text, _, _ = strings.Cut(text, "\x00")
	c.referTo(slot, unsafe.Pointer(unsafe.StringData(text)), len(text))
}

func (c *Context) referToTexts(slot int, texts []string) {
	starts := make([]*byte, len(texts))
	for i, text := range texts {
		starts[i] = unsafe.StringData(text + "\x00")
	}
	refer(c, slot, starts)
}

func (c *Context) referToData(slot int, data Data) {
	if data.start == nil {
		c.batch.Refer(slot, uintptr(data.offset), 0)
	} else {
		c.referTo(slot, data.start, data.size)
	}
}

// readText calls a query with more and more room, until its text fits.
func readText(query func(text []byte, length []int32)) string {
	for size := 256; ; size *= 8 {
		text, length := make([]byte, size), make([]int32, 1)
		if query(text, length); int(length[0]) < size-1 {
			return string(text[:length[0]])
		}
	}
}

// memoryAt turns a command's result into the memory that it stands for, which outlives the call.
func memoryAt(result uint64) *byte {
	address := uintptr(result)
	return *(**byte)(unsafe.Pointer(&address))
}

func goString(result uint64) string {
	start, length := memoryAt(result), 0
	for start != nil && *(*byte)(unsafe.Add(unsafe.Pointer(start), length)) != 0 {
		length++
	}
	return unsafe.String(start, length)
}

func bit(on bool) uint32 {
	if on {
		return 1
	}
	return 0
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }
