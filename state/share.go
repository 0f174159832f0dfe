package state

import "sync"

// A shareGroup holds the objects that contexts have in common (5.1). Its lock is held for a whole batch.
type shareGroup struct {
	lock     sync.Mutex
	contexts int
	// user is the context that last held the lock.
	user *Context

	sharedGeometry
	sharedTextures
	sharedPrograms
	sharedFramebuffers
	sharedLegacy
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
	c.releaseSharedPrograms()
	c.releaseSharedTextures()
	c.releaseSharedGeometry()
}

// noticeOtherContexts forgets all that was derived from shared objects, if another context may have changed them.
func (c *Context) noticeOtherContexts() {
	if c.share.user != c {
		c.share.user, c.dirty = c, dirtyAll
	}
}
