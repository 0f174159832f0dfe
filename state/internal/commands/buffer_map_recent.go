package commands

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// The buffers that were last mapped. The C front is told of them, so that their next maps can wait in the batch.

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
