package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

type drawState struct {
	// mode is the draw's own; rasterized is GL_POINTS, GL_LINES or GL_TRIANGLES, after polygon modes.
	mode, rasterized gl.Enum
	blend            icd.Blend
	viewports        [maxViewports]icd.Viewport
	scissors         [maxViewports]icd.Rect
	// indexed tells shaders whether Vulkan's base vertex is GL's, which is zero when there are no indices.
	indexed bool
}

// A vertexInput is one location that the vertex stage reads.
type vertexInput struct {
	slot     attribute
	location uint8
	// numeric is icd.Float, icd.Sint or icd.Uint.
	numeric icd.Numeric
	// double inputs arrive as pairs of uints; upper is set for the location that holds their third and fourth components.
	double, upper bool
}

// packedVertices are interleaved vertices that GL gathered itself, from glBegin blocks or for a display list.
type packedVertices struct {
	present attributeSet
	formats [attributeCount]vertex.Format
	offsets [attributeCount]uint16
	stride  int
	data    []byte
	// resident, if set, is a copy of data on the device, which its owner releases.
	resident icd.BufferRange
}

// A primitiveRun is one glBegin block.
type primitiveRun struct {
	mode         gl.Enum
	first, count int
}

// drawPacked draws runs of v; attributes that v lacks take their current values. Runs merge into few draws.
func (c *Context) drawPacked(v *packedVertices, runs []primitiveRun) {}

// checkMode is the check of glBegin and of every draw: a known mode that suits the stages and transform feedback.
func (c *Context) checkMode(mode gl.Enum) bool { return true }

// arrayElement reads element index of an enabled array of the bound vertex array.
func (c *Context) arrayElement(slot attribute, index int) (attributeValue, vertex.Format) {
	return attributeValue{}, vertex.Format{}
}

// ClientMemory reports whether a draw made now would read its vertices, or its indices, from client memory.
func (c *Context) ClientMemory() (arrays, indices bool) {
	return c.arrays.bound.readsClientMemory(), c.arrays.bound.elements == nil
}
