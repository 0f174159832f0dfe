package model

import (
	"sync"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// A ShareGroup holds the objects that contexts have in common (5.1). Its lock is held for a whole batch.
type ShareGroup struct {
	Lock     sync.Mutex
	Contexts int
	// user is the context that last held the lock.
	user *Context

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

// NoticeOtherContexts forgets all that was derived from shared objects, if another context may have changed them.
func (c *Context) NoticeOtherContexts() {
	if c.Share.user != c {
		c.Share.user, c.Dirty = c, DirtyAll
	}
}

// A SyncObject is a fence (4.1). Its handle is its name, so a stale handle is found out and never followed.
type SyncObject struct {
	Object
	Fence icd.Fence
}
