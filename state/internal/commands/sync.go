package commands

import (
	"math"
	"time"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) findSync(handle uintptr) *model.SyncObject {
	if handle > math.MaxUint32 {
		return nil
	}
	return c.Share.Syncs.Get(gl.Name(handle))
}

func (c *Context) namedSync(handle uintptr) *model.SyncObject {
	s := c.findSync(handle)
	if s == nil {
		c.fail(gl.INVALID_VALUE, "%#x is not a sync object", handle)
	}
	return s
}

func (c *Context) glFenceSync(condition gl.Enum, flags gl.Bitfield) uintptr {
	switch {
	case condition != gl.SYNC_GPU_COMMANDS_COMPLETE:
		c.failEnum("condition", condition)
	case flags != 0:
		c.fail(gl.INVALID_VALUE, "the flags %#x are not zero", flags)
	default:
		name := c.takeSyncName()
		c.Share.Syncs.Set(name, &model.SyncObject{Object: model.Object{Name: name}, Fence: c.NewSyncFence()})
		return uintptr(name)
	}
	return 0
}

// takeSyncName returns the name of a new sync object. The next few are reserved too, so that the C front can be told them.
func (c *Context) takeSyncName() gl.Name {
	next := c.nextSyncs[:]
	if next[0] == 0 {
		for i := range next {
			next[i] = uint32(c.Share.Syncs.Reserve())
		}
	}
	name := next[0]
	copy(next, next[1:])
	next[len(next)-1] = uint32(c.Share.Syncs.Reserve())
	return gl.Name(name)
}

func (c *Context) releaseSyncNames() {
	for _, name := range c.nextSyncs {
		if name != 0 {
			c.Share.Syncs.Remove(gl.Name(name))
		}
	}
}

func (c *Context) glIsSync(handle uintptr) bool { return c.findSync(handle) != nil }

func (c *Context) glDeleteSync(handle uintptr) {
	if handle != 0 && c.namedSync(handle) != nil {
		c.Share.Syncs.Remove(gl.Name(handle))
	}
}

func (c *Context) glClientWaitSync(handle uintptr, flags gl.Bitfield, nanoseconds uint64) gl.Enum {
	switch s := c.namedSync(handle); {
	case s == nil:
	case flags&^gl.SYNC_FLUSH_COMMANDS_BIT != 0:
		c.fail(gl.INVALID_VALUE, "the flags %#x have unknown bits", flags)
	case c.Reached(s.Fence):
		return gl.ALREADY_SIGNALED
	case nanoseconds > 0 && c.await(s.Fence, time.Duration(min(nanoseconds, math.MaxInt64))):
		return gl.CONDITION_SATISFIED
	default:
		return gl.TIMEOUT_EXPIRED
	}
	return gl.WAIT_FAILED
}

func (c *Context) await(fence icd.Fence, timeout time.Duration) (reached bool) {
	c.Unlocked(func() { reached = fence.Wait(timeout) })
	return reached
}

// glWaitSync has nothing to wait for: another context's fence has been flushed, and the device runs work in that order.
func (c *Context) glWaitSync(handle uintptr, flags gl.Bitfield, timeout uint64) {
	if c.namedSync(handle) != nil && (flags != 0 || timeout != math.MaxUint64) {
		c.fail(gl.INVALID_VALUE, "the flags must be zero and the timeout GL_TIMEOUT_IGNORED")
	}
}

func (c *Context) glGetSynciv(handle uintptr, name gl.Enum, count int, length, out []int32) {
	s := c.namedSync(handle)
	if s == nil {
		return
	}
	var answer int32
	switch name {
	case gl.OBJECT_TYPE:
		answer = gl.SYNC_FENCE
	case gl.SYNC_CONDITION:
		answer = gl.SYNC_GPU_COMMANDS_COMPLETE
	case gl.SYNC_STATUS:
		answer = pick[int32](c.Reached(s.Fence), gl.SIGNALED, gl.UNSIGNALED)
	case gl.SYNC_FLAGS:
	default:
		c.failEnum("name", name)
		return
	}
	if count < 0 {
		c.fail(gl.INVALID_VALUE, "the count %d is negative", count)
		return
	}
	if count > 0 {
		put(c, out, answer)
	}
	putAt(length, 0, int32(min(count, 1)))
}

func (c *Context) glFlush() {
	c.SubmitWork()
	c.sweepIfDue()
	c.reportSpecialization()
}

func (c *Context) glFinish() {
	c.FinishWork()
	c.sweepIfDue()
	c.reportSpecialization()
}

func (c *Context) glTextureBarrier() { c.PlaceBarrier() }
