package commands

import (
	"strings"
	"sync"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// gate holds the conditions under which a command cannot simply run. Each command knows the conditions that
// concern it, so the decoder's usual cost is one AND.
type gate uint8

const (
	// gateBegin is set between glBegin and glEnd, where most commands are INVALID_OPERATION.
	gateBegin gate = 1 << iota
	// gateList is set while a display list is open: listable commands go to recordCommand.
	gateList
	// gateVertices is set while merged immediate-mode vertices wait: flushVertices draws them before any
	// command that could tell.
	gateVertices
	// gateBitmaps is the same for bitmaps and flushBitmaps.
	gateBitmaps
	// gateLost is set for good once the context is lost.
	gateLost
)

// flushWaiting draws what has been held back to be merged. Only vertices or bitmaps wait at one time.
func (c *Context) flushWaiting() {
	c.flushBitmaps()
	c.flushVertices()
}

// gateUnchecked is a condition that always holds. A command ignores it once the context is known to have it.
const gateUnchecked gate = 1 << 7

// admit deals with whatever stands in a command's way, and reports whether the command is then to run.
func (c *Context) admit(r wire.Record) bool {
	op := r.Opcode()
	c.decoder.result = 0 // a refused call must not return what an earlier one of the batch did
	if c.decoder.ignored[op] == 0 && !c.checkCommand(r) {
		return false
	}
	concerns := c.gate &^ c.decoder.ignored[op]
	if concerns&gateLost != 0 {
		c.answerWhenLost(r)
		return false
	}
	if concerns&gateList != 0 {
		if compiler := compilerOf(op); compiler != nil {
			compiler(c, r)
			return false
		}
		if !c.compileRecord(r) {
			return false
		}
	}
	if concerns&gateBegin != 0 {
		c.fail(gl.INVALID_OPERATION, "it is not allowed between glBegin and glEnd")
		return false
	}
	if concerns&(gateVertices|gateBitmaps) != 0 {
		c.flushWaiting()
		c.decoder.current = op
	}
	return true
}

// compileRecord stores a record in the open display list, and reports whether it is to run as well.
func (c *Context) compileRecord(r wire.Record) bool {
	switch {
	case r.Opcode().Command().Is(wire.Borrows):
		c.fail(gl.INVALID_OPERATION, "it cannot be compiled into a display list") // 21.4.1
	case !r.Storable():
		c.fail(gl.OUT_OF_MEMORY, "its array is too large for a display list")
	default:
		return c.recordCommand(r)
	}
	return false
}

// checkCommand reports whether the context has a command, and if so notes the conditions that it ignores.
func (c *Context) checkCommand(r wire.Record) bool {
	switch op := r.Opcode(); {
	case op == wire.OpShort:
		c.decoder.current = wire.Opcode(r.Uint32(1))
		c.failShort(int(r.Int32(2)), int(r.Int32(3)))
	case op == wire.OpUnknown:
		c.failUnsupported(r.Text(wire.FirstSpan))
	case decoders[op] == nil:
		c.failUnsupported(c.commandName())
	case !c.hasCommand(op.Command()):
		c.fail(gl.INVALID_OPERATION, "it is not in this context's version, profile or extensions")
	default:
		c.decoder.ignored[op] = ignoredBy(op)
		return true
	}
	return false
}

func (c *Context) hasCommand(command *wire.Command) bool {
	if !c.API.HasLegacy() && command.Is(wire.Legacy) {
		return false
	}
	if command.Version != 0 && c.API.AtLeast(model.Version(command.Version), model.NotInES) {
		return true
	}
	for name := range strings.FieldsSeq(command.Extensions) {
		if c.hasExtension(name) || name == extDirectStateAccess && !c.Settings.Strict {
			return true
		}
	}
	return command.Alias != 0 && c.hasCommand(command.Alias.Command())
}

func ignoredBy(op wire.Opcode) gate {
	ignored, command := gateUnchecked, op.Command()
	if !command.Is(wire.Listable) {
		ignored |= gateList
	}
	if command.Is(wire.InsideBegin) {
		ignored |= gateBegin | gateVertices
	}
	if leavesBitmapsWaiting(command.Name) {
		ignored |= gateBitmaps
	}
	switch canonical(op) {
	case wire.OpBegin:
		ignored |= gateVertices
	case wire.OpGetError, wire.OpGetGraphicsResetStatus:
		ignored |= gateVertices | gateLost
	}
	return ignored
}

func canonical(op wire.Opcode) wire.Opcode {
	if alias := op.Command().Alias; alias != 0 {
		return alias
	}
	return op
}

// answerWhenLost raises CONTEXT_LOST, and ends the loops in which a program could otherwise poll for ever (2.3.2).
func (c *Context) answerWhenLost(r wire.Record) {
	c.fail(gl.CONTEXT_LOST, "the context is lost")
	const firstScalar = wire.FirstSpan + wire.SpanSlots
	switch canonical(r.Opcode()) {
	case wire.OpGetSynciv:
		if r.Uint32(firstScalar+wire.SpanSlots+2) == gl.SYNC_STATUS {
			copy(wire.Array[int32](r, wire.FirstSpan+wire.SpanSlots), []int32{gl.SIGNALED})
		}
	case wire.OpGetQueryObjectuiv, wire.OpGetQueryObjectiv:
		if r.Uint32(firstScalar) == gl.QUERY_RESULT_AVAILABLE {
			copy(wire.Array[int32](r, wire.FirstSpan), []int32{gl.TRUE})
		}
	case wire.OpClientWaitSync:
		c.decoder.result = gl.ALREADY_SIGNALED
	}
}

// unsupported holds the names of the missing commands that the process has been told about.
var unsupported sync.Map

func (c *Context) failUnsupported(name string) {
	c.fail(gl.INVALID_OPERATION, "%s is not supported", name)
	if _, told := unsupported.LoadOrStore(name, true); !told {
		model.LogLine(name + " is not supported")
	}
}
