package model

import (
	"sync"
	"sync/atomic"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// A ShareGroup holds the objects that contexts have in common (5.1). A context holds its lock while it
// runs commands, but for the slow work that it passes to Unlocked.
type ShareGroup struct {
	lock     sync.Mutex
	Contexts int
	// user is the context that last held the lock.
	user *Context
	// Turns counts the changes of user. The C front reads it without the lock.
	Turns atomic.Uint32

	Buffers          Names[Buffer]
	Textures         Names[Texture]
	Samplers         Names[Sampler]
	Programs         Names[ShaderOrProgram]
	AssemblyPrograms Names[AssemblyProgram]
	Renderbuffers    Names[Renderbuffer]
	Framebuffers     Names[Framebuffer]
	Syncs            Names[SyncObject]

	// LockedBuffers counts the buffers whose mapping forbids drawing from them, so that draws rarely look.
	LockedBuffers int
	// FormatTable is shared because formats are compared by address.
	FormatTable *format.Table
}

// Join counts one more context in the group.
func (g *ShareGroup) Join() {
	g.lock.Lock()
	defer g.lock.Unlock()
	g.Contexts++
}

// Lock takes the share group's lock. If another context has had it, all that was derived from shared objects is forgotten.
func (c *Context) Lock() {
	c.Share.lock.Lock()
	c.locked = true
	if c.Share.user != c {
		c.Share.user, c.Dirty = c, DirtyAll
		c.Share.Turns.Add(1)
	}
}

func (c *Context) Unlock() {
	c.locked = false
	c.Share.lock.Unlock()
}

// Unlocked lets the group's other contexts run during a wait, a compile or a conversion, which must touch no shared object.
// The caller must leave shared objects whole before it, and expect that they have changed after it.
func (c *Context) Unlocked(work func()) {
	if c.locked {
		c.Unlock()
		defer c.Lock()
	}
	work()
}

// Await returns a task's result, and lets the group's other contexts run until there is one.
func Await[T any](c *Context, t *task.Task[T]) T {
	if !t.Done() {
		c.Unlocked(func() { t.Wait() })
	}
	return t.Wait()
}

// A SyncObject is a fence (4.1). Its handle is its name, so a stale handle is found out and never followed.
type SyncObject struct {
	Object
	Fence icd.Fence
}
