package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
)

// Owner: legacy. Each of these moves to a real file; then this one goes.

type legacyParts struct{}
type sharedLegacy struct{}

func (c *Context) initLegacy()          {}
func (c *Context) releaseLegacy()       {}
func (c *Context) releaseSharedLegacy() {}
func (t *stateTable) addLegacy()        {}

// listObject finds a display list for labels, or returns nil with no error.
func (c *Context) listObject(name gl.Name) *object { return nil }

// currentValue is the current value of an attribute. A change sets dirtyCurrentAttributes.
func (c *Context) currentValue(slot attribute) *attributeValue { return &attributeValue{} }

// clampsFragmentColor resolves GL_CLAMP_FRAGMENT_COLOR. A change sets dirtyBlend too.
func (c *Context) clampsFragmentColor() bool { return false }

// flushVertices draws the merged glBegin blocks and clears gateVertices.
func (c *Context) flushVertices() {}

// renders is false in selection and feedback mode, where draws go to feedBack instead.
func (c *Context) renders() bool { return true }

// feedBack takes one run of vertices in selection or feedback mode; element reads an attribute of its i-th vertex.
func (c *Context) feedBack(mode gl.Enum, count int, element func(slot attribute, i int) attributeValue) {
}

// renderModeBuffer answers GL_SELECTION_BUFFER_POINTER and GL_FEEDBACK_BUFFER_POINTER.
func (c *Context) renderModeBuffer(name gl.Enum) uintptr { return 0 }

// recordCommand stores a record in the open display list, and reports whether it is to run as well.
func (c *Context) recordCommand(r wire.Record) bool { return true }
