package commands

import (
	"slices"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// What the C front is told, so that it can answer a question again, or map a buffer, without entering Go.

// Serve is Execute for the C front. If question is not zero, the last record has that many words, and the front
// would like to keep its answer.
func (c *Context) Serve(batch []uint64, question int, out *wire.Outlook) uint64 {
	c.enter()
	defer c.leave()
	defer c.describeOutlook(out)
	defer c.contain()
	c.decoder.result, out.Lifetime = 0, wire.Fleeting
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
		out.Buffers[i] = c.followBuffer(&c.recentMaps[i])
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

// A recentMap is the last map that succeeded through a target. It does not keep the buffer alive.
type recentMap struct {
	target gl.Enum
	buffer *model.Buffer
	access gl.Bitfield
}

// noteMap keeps a map among the recent ones, in place of those of the same target or buffer, or else of the oldest.
func (c *Context) noteMap(target gl.Enum, b *model.Buffer) {
	latest := recentMap{target, b, b.Mapping.Access}
	if slices.Contains(c.recentMaps[:], latest) {
		return
	}
	for i := range c.recentMaps {
		if m := &c.recentMaps[i]; m.target == target || m.buffer == b {
			c.forgetMap(m)
		}
	}
	place := slices.Index(c.recentMaps[:], recentMap{})
	if place < 0 {
		place = len(c.recentMaps) - 1
		c.forgetMap(&c.recentMaps[place])
	}
	copy(c.recentMaps[1:], c.recentMaps[:place])
	c.recentMaps[0] = latest
}

func (c *Context) forgetMap(m *recentMap) {
	if m.buffer != nil {
		c.LendBuffer(m.buffer, false)
	}
	*m = recentMap{}
}

// followBuffer describes a recent map's buffer as it is now.
func (c *Context) followBuffer(m *recentMap) wire.FollowedBuffer {
	b := m.buffer
	if b == nil {
		return wire.FollowedBuffer{}
	}
	// Programs expect another context to find a buffer unmapped, without the flush that 5.3 asks for.
	if b.Deleted || c.Share.Contexts > 1 || c.gate&gateLost != 0 {
		c.forgetMap(m)
		return wire.FollowedBuffer{}
	}
	const optional = gl.MAP_INVALIDATE_RANGE_BIT | gl.MAP_FLUSH_EXPLICIT_BIT
	neverWaits := m.access&^optional == gl.MAP_WRITE_BIT|gl.MAP_UNSYNCHRONIZED_BIT && b.Flags&gl.MAP_WRITE_BIT != 0
	// Where transform feedback is emulated, a draw may give a buffer new storage.
	memory := c.LendBuffer(b, neverWaits && !c.XFBRecording())
	return wire.FollowedBuffer{
		Target: uint32(m.target), Name: uint32(b.Name), Bound: *c.bufferSlot(m.target) == b, Mapped: b.Mapping.Data != nil,
		Access: uint32(m.access), Memory: pointerTo(memory).Address, Size: len(memory),
	}
}
