package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// Every draw is checked by checkDraw, rewritten if Vulkan lacks its kind, prepared by prepareDraw and issued.

type drawState struct {
	// mode is the draw's own. rasterized is GL_POINTS, GL_LINES or GL_TRIANGLES, after polygon modes.
	mode, rasterized gl.Enum
	// indexed tells shaders whether Vulkan's base vertex is GL's, which is zero when there are no indices.
	indexed bool
	stages  stagePrimitives
	outline outlineKind

	vertices vertexFeed
	quads    quadIndices
	raster   icd.Raster
	// twoPasses is set when the faces have different polygon modes, so that each is drawn by itself.
	twoPasses bool

	// Scratch space, kept so that a draw allocates nothing.
	blend     icd.Blend
	viewports [maxViewports]icd.Viewport
	scissors  [maxViewports]icd.Rect
	draws     []icd.Draw
	starts    []pointer
	gathered  []byte
	rewritten []uint32
}

// dirtyValues are the changes that cannot make a valid draw invalid, nor change how it is rasterized.
const dirtyValues = dirtyUniforms | dirtySubroutines | dirtyMatrices | dirtyMaterials | dirtyBuiltins | dirtyDriverValues |
	dirtyCurrentAttributes | dirtyVertexArray

// topologies gives Vulkan's form of the modes that it has.
var topologies = [...]icd.Topology{
	gl.POINTS: icd.Points, gl.LINES: icd.Lines, gl.LINE_STRIP: icd.LineStrip, gl.TRIANGLES: icd.Triangles,
	gl.TRIANGLE_STRIP: icd.TriangleStrip, gl.TRIANGLE_FAN: icd.TriangleFan,
	gl.LINES_ADJACENCY: icd.LinesAdjacency, gl.LINE_STRIP_ADJACENCY: icd.LineStripAdjacency,
	gl.TRIANGLES_ADJACENCY: icd.TrianglesAdjacency, gl.TRIANGLE_STRIP_ADJACENCY: icd.TriangleStripAdjacency,
	gl.PATCHES: icd.Patches,
}

func (c *Context) isMode(mode gl.Enum) bool {
	features := c.device.Features()
	unoffered := mode == gl.PATCHES && !features.Tessellation || mode >= gl.LINES_ADJACENCY && mode < gl.PATCHES && !features.GeometryShader
	if mode > gl.PATCHES || c.core && primitive.HasDiagonals(mode) || unoffered {
		c.failEnum("mode", mode)
		return false
	}
	return true
}

// checkMode is the check of glBegin and of every draw: a known mode that suits the stages and transform feedback.
func (c *Context) checkMode(mode gl.Enum) bool {
	if mode == c.drawing.mode && c.dirty&^dirtyValues == 0 {
		return true
	}
	if !c.isMode(mode) {
		return false
	}
	stages, ok := c.checkStages()
	if !ok {
		return false
	}
	c.drawing.stages = stages
	switch {
	case stages.tessellated != (mode == gl.PATCHES):
		c.fail(gl.INVALID_OPERATION, "GL_PATCHES and a tessellation evaluation shader need each other")
	case stages.geometry && stages.geometryInput != geometryInputOf(mode, stages):
		c.fail(gl.INVALID_OPERATION, "the geometry shader takes %v", stages.geometryInput)
	case c.capturing() && c.feedback.bound.primitive != stages.output(mode):
		c.fail(gl.INVALID_OPERATION, "transform feedback takes %v", c.feedback.bound.primitive)
	case c.exceedsDualSource():
		c.fail(gl.INVALID_OPERATION, "blending with a second colour allows only %d draw buffers", c.limits.dualSourceDrawBuffers)
	default:
		return true
	}
	return false
}

// geometryInputOf returns the input that a geometry shader must declare (11.3.1).
func geometryInputOf(mode gl.Enum, stages stagePrimitives) gl.Enum {
	switch mode {
	case gl.PATCHES:
		return stages.tessellationOutput
	case gl.LINES_ADJACENCY, gl.LINE_STRIP_ADJACENCY:
		return gl.LINES_ADJACENCY
	case gl.TRIANGLES_ADJACENCY, gl.TRIANGLE_STRIP_ADJACENCY:
		return gl.TRIANGLES_ADJACENCY
	case gl.QUADS, gl.QUAD_STRIP, gl.POLYGON:
		return mode
	}
	return primitive.Class(mode)
}

// output returns the class of primitive that leaves the last vertex stage.
func (s *stagePrimitives) output(mode gl.Enum) gl.Enum {
	switch {
	case s.geometry:
		return s.geometryOutput
	case s.tessellated:
		return s.tessellationOutput
	}
	return primitive.Class(mode)
}

// checkDraw raises the errors that all draws share.
func (c *Context) checkDraw(mode gl.Enum) bool { return c.checkMode(mode) && c.prepareFramebuffer() }

// prepareDraw gives the encoder all state but the vertices and their assembly. It follows checkDraw.
func (c *Context) prepareDraw(mode gl.Enum, indexed bool, outline outlineKind) bool {
	d := &c.drawing
	if mode != d.mode || indexed != d.indexed || outline != d.outline {
		d.mode, d.indexed, d.outline = mode, indexed, outline
		c.dirty |= dirtyPrimitive
	}
	if c.dirty == 0 {
		return true
	}
	if c.dirty&^dirtyValues != 0 {
		set(c, &d.rasterized, c.rasterizedClass(), dirtyPrimitive)
	}
	// Sampling a texture can move its images, and one of them may be attached.
	if !c.prepareShaders() || c.dirty&dirtyTargetsKnown != 0 && !c.prepareFramebuffer() {
		return false
	}
	if c.dirty&^dirtyValues != 0 {
		c.sendFragmentState()
		if c.dirty&(dirtyRaster|dirtyPrimitive|dirtyFramebuffer|dirtyExecutable) != 0 {
			c.sendRaster()
		}
		if c.dirty&(dirtyViewport|dirtyScissor|dirtyExecutable) != 0 {
			c.sendViewports()
		}
	}
	d.vertices.stale = d.vertices.stale || c.dirty&(dirtyVertexArray|dirtyExecutable) != 0
	d.vertices.currentStale = d.vertices.currentStale || c.dirty&dirtyCurrentAttributes != 0
	c.dirty = 0
	return true
}

func (c *Context) setAssembly(mode gl.Enum, restart bool) {
	assembly := icd.Assembly{Topology: topologies[mode], Restart: restart}
	if mode == gl.PATCHES {
		assembly.PatchSize = uint8(c.patch.vertices)
	}
	c.encoder.SetAssembly(assembly)
}

// issue makes prepared draws.
func (c *Context) issue(draws []icd.Draw) {
	for pass := range c.passes() {
		c.beginPass(pass)
		if !c.compiler.target.NoDrawParameters {
			c.issueTogether(draws, pass)
			continue
		}
		for i := range draws {
			c.feedBaseInstance(draws[i].FirstInstance)
			c.issueTogether(draws[i:i+1], pass)
		}
		c.feedBaseInstance(0)
	}
}

func (c *Context) issueTogether(draws []icd.Draw, pass int) {
	switch {
	case c.shading.executable.log != nil:
		c.issueLogged(draws, pass == c.passes()-1)
	case len(draws) == 1:
		c.encoder.Draw(draws[0])
	default:
		c.encoder.MultiDraw(draws)
	}
}
