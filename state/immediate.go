package state

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// maxWaitingVectors bounds how much merged glBegin blocks hold back, so that they stay in the cache.
const maxWaitingVectors = 1 << 14

// immediateState gathers the vertices of glBegin blocks (10.7). They wait after glEnd, and are drawn together
// when a command arrives that could tell.
type immediateState struct {
	vertexStream
	// open is the block that glEnd will close.
	open   primitiveRun
	packed packedVertices
	// deferred holds the material properties that take their deferredValues at glEnd.
	deferred       fixedkey.MaterialSet
	deferredValues [fixedkey.MaterialProperties]matrix.Vector
	// baking is set while the vertices are for a display list, and are not to be drawn.
	baking bool
}

// outsideBegin raises INVALID_OPERATION between glBegin and glEnd.
func (c *Context) outsideBegin() bool {
	if c.gate&gateBegin != 0 {
		c.fail(gl.INVALID_OPERATION, "the call is not allowed between glBegin and glEnd")
		return false
	}
	return true
}

func (c *Context) glBegin(mode gl.Enum) {
	if !c.outsideBegin() {
		return
	}
	block := &c.immediate
	// While vertices wait, nothing has changed since their mode was checked.
	if checked := c.gate&gateVertices != 0 && mode == block.open.mode; !checked && !c.checkBegin(mode) {
		return
	}
	block.open = primitiveRun{mode: mode, first: block.count()}
	c.gate |= gateBegin
}

func (c *Context) checkBegin(mode gl.Enum) bool {
	if !c.immediate.baking {
		return c.checkDraw(mode)
	}
	if mode > gl.POLYGON {
		c.failEnum("mode", mode)
	}
	return mode <= gl.POLYGON
}

func (c *Context) glEnd() {
	if c.gate&gateBegin == 0 {
		c.fail(gl.INVALID_OPERATION, "there was no glBegin")
		return
	}
	c.gate &^= gateBegin
	block := &c.immediate
	if block.open.count = block.count() - block.open.first; block.open.count > 0 {
		block.primitives = append(block.primitives, block.open)
		c.gate |= gateVertices
	}
	if block.deferred != 0 {
		c.storeDeferredMaterials()
	}
	if len(block.vertices) > maxWaitingVectors || c.shaderTracksColor() {
		c.flushVertices()
	}
}

func (c *Context) vertex(x, y, z, w float32) {
	if c.gate&gateBegin != 0 {
		if c.current.kinds[attributePosition] != kindFloat {
			c.setKind(attributePosition, kindFloat)
		}
		position := c.immediate.add(&c.current.attributeValues)
		position[0], position[1], position[2], position[3] = x, y, z, w
	}
}

func (c *Context) rect(x1, y1, x2, y2 float32) {
	if c.glBegin(gl.POLYGON); c.gate&gateBegin != 0 {
		c.vertex(x1, y1, 0, 1)
		c.vertex(x2, y1, 0, 1)
		c.vertex(x2, y2, 0, 1)
		c.vertex(x1, y2, 0, 1)
		c.glEnd()
	}
}

// glPrimitiveRestartNV ends the block and begins another like it.
func (c *Context) glPrimitiveRestartNV() {
	inside := c.gate&gateBegin != 0
	if c.glEnd(); inside {
		c.glBegin(c.immediate.open.mode)
	}
}

// flushVertices draws the merged glBegin blocks.
func (c *Context) flushVertices() {
	block := &c.immediate
	if c.gate&(gateVertices|gateBegin) != gateVertices || block.baking {
		return
	}
	c.gate &^= gateVertices
	block.pack(&block.packed)
	c.drawStream(&block.vertexStream, &block.packed)
	block.restart(&c.current.attributeValues)
}

// shaderTracksColor reports whether glColor can change a shader's uniforms, so that blocks must not merge.
func (c *Context) shaderTracksColor() bool {
	return c.lighting.colorMaterial.enabled && !c.usesFixedVertexStage()
}

// drawStream draws a stream, or gives it to selection or feedback. packed is its description.
func (c *Context) drawStream(s *vertexStream, packed *packedVertices) {
	if c.renderMode != gl.RENDER {
		c.reportStream(s)
		return
	}
	c.setStreamedMaterials(s.slots.materials())
	for runs := s.primitives; len(runs) > 0; {
		if c.checkDraw(runs[0].mode) {
			runs = runs[c.renderPacked(packed, runs):]
		} else {
			runs = runs[1:]
		}
	}
	c.setStreamedMaterials(0)
}
