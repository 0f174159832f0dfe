package commands

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// maxWaitingVectors bounds how much merged glBegin blocks hold back, so that they stay in the cache.
const maxWaitingVectors = 1 << 14

// immediateState gathers the vertices of glBegin blocks (10.7). They wait after glEnd, and are drawn together
// when a command arrives that could tell.
type immediateState struct {
	vertexStream
	// open is the block that glEnd will close.
	open   render.PrimitiveRun
	packed render.PackedVertices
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
	if checked := c.gate&gateVertices != 0 && mode == block.open.Mode; !checked && !c.checkBegin(mode) {
		return
	}
	block.open = render.PrimitiveRun{Mode: mode, First: block.count()}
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
	if block.open.Count = block.count() - block.open.First; block.open.Count > 0 {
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
		if c.Current.Kinds[model.AttributePosition] != model.KindFloat {
			c.setKind(model.AttributePosition, model.KindFloat)
		}
		position := c.immediate.add(&c.Current.AttributeValues)
		position[0], position[1], position[2], position[3] = x, y, z, w
	}
}

func (c *Context) rect(x1, y1, x2, y2 float32) {
	c.glBegin(gl.POLYGON)
	if c.gate&gateBegin != 0 {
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
	c.glEnd()
	if inside {
		c.glBegin(c.immediate.open.Mode)
	}
}

// flushVertices draws the merged glBegin blocks.
func (c *Context) flushVertices() {
	block := &c.immediate
	if c.gate&(gateVertices|gateBegin) != gateVertices || block.baking {
		return
	}
	c.gate &^= gateVertices
	if c.renderMode == gl.RENDER {
		block.pack(&block.packed)
		c.drawPacked(&block.packed, block.slots, block.primitives)
	} else {
		c.reportStream(&block.vertexStream)
	}
	block.restart(&c.Current.AttributeValues)
}

// sweep gives back the room that a long block took, unless vertices wait in it.
func (s *immediateState) sweep() {
	if len(s.vertices) == 0 {
		s.packed.Data = nil
		heap.Sweep(&s.vertices)
		heap.Sweep(&s.spare)
		heap.Sweep(&s.primitives)
	}
}

// shaderTracksColor reports whether glColor can change a shader's uniforms, so that blocks must not merge.
func (c *Context) shaderTracksColor() bool {
	return c.Lighting.ColorMaterial.Enabled && !c.UsesFixedVertexStage()
}

// drawPacked draws runs of vertices that have the given slots.
func (c *Context) drawPacked(packed *render.PackedVertices, slots slotSet, runs []render.PrimitiveRun) {
	c.SetStreamedMaterials(slots.materials())
	for len(runs) > 0 {
		if c.checkDraw(runs[0].Mode) {
			runs = runs[c.RenderPacked(packed, runs):]
		} else {
			runs = runs[1:]
		}
	}
	c.SetStreamedMaterials(0)
}
