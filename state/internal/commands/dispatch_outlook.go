package commands

import (
	"slices"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// What the C front is told, so that it can serve some calls without entering Go.

// Serve is Execute for the C front. If question is not zero, the last record has that many words, and the front
// would like to keep its answer. The outlook must be zero at first.
func (c *Context) Serve(batch []uint64, question int, out *wire.Outlook) uint64 {
	c.enter()
	defer c.leave()
	defer c.describeOutlook(out)
	defer c.contain()
	c.decoder.result = 0
	last := len(batch) - question
	c.run(batch[:last])
	if question > 0 {
		raised := c.errors.raised
		if c.run(batch[last:]); c.errors.raised == raised {
			out.Lifetime, out.Values = c.lifetimeOf(wire.At(&batch[last]))
		}
	}
	return c.decoder.result
}

func (c *Context) describeOutlook(out *wire.Outlook) {
	c.noticeDeviceFaults()
	out.Turns, out.Turn = uintptr(unsafe.Pointer(&c.Share.Turns)), c.Share.Turns.Load()
	out.InsideBegin, out.Lost = c.gate&gateBegin != 0, c.gate&gateLost != 0
	for i := range c.recentMaps {
		if m := &c.recentMaps[i]; m.buffer != nil {
			out.Buffers[i] = c.followBuffer(m)
		}
	}
	// In a group of several contexts, a fence must flush before glFenceSync returns.
	if c.Share.Contexts == 1 && !out.Lost {
		out.NextSyncs = c.nextSyncs
	}
}

// lifetimeOf judges a question that has just been answered. Its first scalar is a program, or the name of some state.
func (c *Context) lifetimeOf(question wire.Record) (lifetime wire.Lifetime, values int) {
	subject := question.Uint32(1)
	switch name := gl.Enum(subject); canonical(question.Opcode()) {
	case wire.OpGetUniformLocation, wire.OpGetAttribLocation:
		// A program that has been deleted loses its name as soon as it is out of use.
		if p := c.programObject(gl.PROGRAM, gl.Name(subject)); p == nil || p.Deleted {
			return wire.Fleeting, 0
		}
		return wire.UntilRelink, 0
	case wire.OpGetString:
		return pick(name == gl.PROGRAM_ERROR_STRING_ARB, wire.Fleeting, wire.Constant), 0
	case wire.OpGetIntegerv, wire.OpIsEnabled:
		if !c.table.values[name].constant {
			return pick(c.canBindAgain(), wire.Restorable, wire.UntilChanged), 0
		}
	}
	if row := c.table.values[gl.Enum(subject)]; row.constant {
		return wire.Constant, row.get(c).count
	}
	return wire.Fleeting, 0
}

// canBindAgain reports whether everything that is bound could be unbound, and then bound again by its name.
func (c *Context) canBindAgain() bool {
	p, frames := c.Programs.Current, &c.Framebuffers
	return (p == nil || !p.Deleted && p.LinkStatus && p.Linking == nil) &&
		haveNames(&c.Share.Buffers, c.Buffers.Bound[:]...) && haveNames(&c.Share.Buffers, c.Arrays.Bound.Elements) &&
		haveNames(&c.Share.Textures, c.Units[c.ActiveUnit].Bound[:]...) &&
		haveNames(&c.Share.Renderbuffers, frames.Renderbuffer) && haveNames(frames.Names, frames.Draw, frames.Read)
}

// haveNames reports whether each object's name still leads to it. Nil and the default objects pass.
func haveNames[T any, P interface {
	*T
	Header() *model.Object
}](names *model.Names[T], objects ...P) bool {
	return !slices.ContainsFunc(objects, func(o P) bool {
		return o != nil && o.Header().Name != 0 && names.Get(o.Header().Name) != o
	})
}
