package state

import (
	"sync"

	"github.com/galvan-gl/galvan/state/internal/format"
)

// A shareGroup holds the objects that contexts have in common (5.1). Its lock is held for a whole batch.
type shareGroup struct {
	lock     sync.Mutex
	contexts int
	// user is the context that last held the lock.
	user *modelContext

	buffers          names[buffer]
	textures         names[texture]
	samplers         names[sampler]
	programs         names[shaderOrProgram]
	assemblyPrograms names[assemblyProgram]
	renderbuffers    names[renderbuffer]
	framebuffers     names[framebuffer]
	syncs            names[syncObject]

	// lockedBuffers counts the buffers whose mapping forbids drawing from them, so that draws rarely look.
	lockedBuffers int
	// formatTable is shared because formats are compared by address.
	formatTable *format.Table
}

func joinShareGroup(member *Context) *shareGroup {
	if member == nil {
		return &shareGroup{contexts: 1}
	}
	member.share.lock.Lock()
	defer member.share.lock.Unlock()
	member.share.contexts++
	return member.share
}

func (c *Context) leaveShareGroup() {
	if c.share.contexts--; c.share.contexts > 0 {
		return
	}
	c.releaseSharedLegacy()
	c.releaseSharedFramebuffers()
	c.releaseSharedTextures()
	c.releaseSharedGeometry()
}

// noticeOtherContexts forgets all that was derived from shared objects, if another context may have changed them.
func (c *modelContext) noticeOtherContexts() {
	if c.share.user != c {
		c.share.user, c.dirty = c, dirtyAll
	}
}
