package commands

import (
	"fmt"
	"runtime/debug"
	"strings"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// A decoder unpacks a record's arguments and calls the command's method.
type decoder func(c *Context, r wire.Record)

// decoders is generatedDecoders. Naming that here would be an initialization cycle, through glCallList.
var decoders *[wire.Opcodes]decoder

func init() { decoders = &generatedDecoders }

// containsPanics is false under test, where a panic should be seen at once.
var containsPanics = true

type decoderState struct {
	// current is the command being run.
	current wire.Opcode
	result  uint64
	// ignored holds, for each command, the conditions of the gate that do not concern it. It is zero until the
	// command's first use has shown that the context has it.
	ignored [wire.Opcodes]gate
}

// Execute runs a batch of records in the encoding of package wire, and returns the last one's result, if it has one.
func (c *Context) Execute(batch []uint64) uint64 {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.decoder.result = 0
	c.run(batch)
	c.countBatch()
	return c.decoder.result
}

// run runs the records of a batch or a display list.
func (c *Context) run(records []uint64) {
	for next := 0; next < len(records); {
		r := wire.At(&records[next])
		next += r.Len()
		op := r.Opcode()
		c.decoder.current = op
		if (c.gate|gateUnchecked)&^c.decoder.ignored[op] == 0 || c.admit(r) {
			decoders[op](c, r)
		}
		if c.Failed() {
			c.noticeDeviceFaults()
		}
		c.LimitBacklog()
	}
}

// contain is deferred by every way into the context, so that a fault of Galvan's never unwinds into the program.
func (c *Context) contain() {
	if !containsPanics {
		return
	}
	if fault := recover(); fault == heap.ErrExhausted {
		c.lose(heap.ErrExhausted.Error())
	} else if fault != nil {
		c.lose(fmt.Sprintf("panic in %s: %v\n%s", c.commandName(), fault, debug.Stack()))
	}
}

func (c *Context) commandName() string { return c.decoder.current.Command().Name }

// ErrorPending reports whether glGetError would do anything but return GL_NO_ERROR.
func (c *Context) ErrorPending() bool { return c.errors.first != 0 || c.gate&gateBegin != 0 }

func pointerIn(r wire.Record, slot int) model.Pointer {
	address, size := r.Span(slot)
	return model.Pointer{Address: address, Limit: size}
}

// cStrings holds every string that a command has returned. Programs keep them for longer than the context lives.
var cStrings sync.Map

// intern returns the address of a lasting C string, or null if there is to be none.
func intern(text string, exists bool) uintptr {
	if !exists {
		return 0
	}
	kept, found := cStrings.Load(text)
	if !found {
		kept, _ = cStrings.LoadOrStore(strings.Clone(text), &append([]byte(text), 0)[0])
	}
	return uintptr(unsafe.Pointer(kept.(*byte)))
}
