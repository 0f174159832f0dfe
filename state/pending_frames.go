package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// Owner: frames. Each of these moves to a real file; then this one goes.

type framebufferParts struct{}
type sharedFramebuffers struct{}

func (c *Context) initFramebuffers()          {}
func (c *Context) releaseFramebuffers()       {}
func (c *Context) releaseSharedFramebuffers() {}
func (t *stateTable) addFramebuffers()        {}

// framebufferObject finds a GL_FRAMEBUFFER or GL_RENDERBUFFER for labels, or returns nil with no error.
func (c *Context) framebufferObject(identifier gl.Enum, name gl.Name) *object { return nil }

// prepareFramebuffer runs first in every draw (so be quick when nothing changed). It raises
// INVALID_FRAMEBUFFER_OPERATION, gives the encoder its targets, and sets dirtyFramebuffer if they changed.
func (c *Context) prepareFramebuffer() bool { return true }

// drawBufferCount is one more than the last draw buffer that has an image.
func (c *Context) drawBufferCount() int { return 1 }

// fitBlend adapts a draw buffer's blending and mask to its storage (no alpha, luminance, integers).
func (c *Context) fitBlend(buffer int, blend *icd.TargetBlend) {}

func (c *Context) drawsIntegers(buffer int) bool { return false }

// drawSamples is GL_SAMPLES: zero when not multisampled.
func (c *Context) drawSamples() int     { return 0 }
func (c *Context) drawStencilBits() int { return 8 }

// flushFrontBuffer presents what was drawn to the front buffer, at glFlush and glFinish.
func (c *Context) flushFrontBuffer() {}

// drawHeight is the height of the draw framebuffer.
func (c *Context) drawHeight() int { return 0 }
