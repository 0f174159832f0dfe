package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// A draw, which the commands have checked, is prepared by prepareDraw, rewritten if Vulkan lacks its kind, and issued.

type drawState struct {
	// mode is the draw's own. rasterized is GL_POINTS, GL_LINES or GL_TRIANGLES, after polygon modes.
	mode, rasterized gl.Enum
	// indexed tells shaders whether Vulkan's base vertex is GL's, which is zero when there are no indices.
	indexed bool
	outline outlineKind

	vertices vertexFetch
	quads    quadIndices
	raster   icd.Raster
	// twoPasses is set when the faces have different polygon modes, so that each is drawn by itself.
	twoPasses bool

	// Scratch space, kept so that a draw allocates nothing.
	blend     icd.Blend
	viewports [maxViewports]icd.Viewport
	scissors  [maxViewports]icd.Rect
	draws     []icd.Draw
	gathered  []byte
	rewritten []uint32
}

// dirtyValues are the changes that give shaders other values, but change neither the shaders nor rasterization.
const dirtyValues = dirtyUniforms | dirtySubroutines | dirtyMatrices | dirtyMaterials | dirtyBuiltins | dirtyDriverValues |
	dirtyCurrentAttributes | dirtyVertexArray | dirtyValidation

// topologies gives Vulkan's form of the modes that it has.
var topologies = [...]icd.Topology{
	gl.POINTS: icd.Points, gl.LINES: icd.Lines, gl.LINE_STRIP: icd.LineStrip, gl.TRIANGLES: icd.Triangles,
	gl.TRIANGLE_STRIP: icd.TriangleStrip, gl.TRIANGLE_FAN: icd.TriangleFan,
	gl.LINES_ADJACENCY: icd.LinesAdjacency, gl.LINE_STRIP_ADJACENCY: icd.LineStripAdjacency,
	gl.TRIANGLES_ADJACENCY: icd.TrianglesAdjacency, gl.TRIANGLE_STRIP_ADJACENCY: icd.TriangleStripAdjacency,
	gl.PATCHES: icd.Patches,
}

// geometryInputFor returns the input that a geometry shader must declare (11.3.1).
func (s *stagePrimitives) geometryInputFor(mode gl.Enum) gl.Enum {
	switch mode {
	case gl.PATCHES:
		return s.tessellationOutput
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

// prepareDraw gives the encoder all state but the vertices and their assembly. False means that nothing is to be drawn.
func (c *Context) prepareDraw(mode gl.Enum, indexed bool, outline outlineKind) bool {
	d := &c.drawing
	if mode != d.mode || indexed != d.indexed || outline != d.outline {
		d.mode, d.indexed, d.outline = mode, indexed, outline
		c.dirty |= dirtyPrimitive
	}
	if c.dirty&^dirtyValidation == 0 {
		return true
	}
	if c.dirty&^dirtyValues != 0 {
		if class := c.rasterizedClass(); class != d.rasterized {
			d.rasterized = class
			c.dirty |= dirtyPrimitive
		}
		c.describeDraw(&c.shading.draw)
	}
	// Sampling a texture can move its images, and one of them may be attached.
	if !c.prepareShaders() || c.dirty&dirtyTargetsKnown != 0 && c.prepareFramebuffer() != gl.FRAMEBUFFER_COMPLETE {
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
	c.dirty &= dirtyValidation
	return true
}

// describeDraw tells the shader half of a draw what it needs to know of the rest.
func (c *Context) describeDraw(inputs *drawInputs) {
	inputs.rasterized, inputs.indexed = c.drawing.rasterized, c.drawing.indexed
	inputs.log, inputs.outline = c.loggedInput(), c.outlineVariant()
	inputs.lineStipple = c.drawing.rasterized == gl.LINES && c.stipplesInShader()
}

func (c *Context) setAssembly(mode gl.Enum, restart bool) {
	assembly := icd.Assembly{Topology: topologies[mode], Restart: restart}
	if mode == gl.PATCHES {
		assembly.PatchSize = uint8(c.patch.vertices)
	}
	c.encoder.SetAssembly(assembly)
}

// issueDraws makes prepared draws.
func (c *Context) issueDraws(draws []icd.Draw) {
	for pass := range c.facePasses() {
		c.beginFacePass(pass)
		if !c.compiler.target.NoDrawParameters {
			c.issueTogether(draws, pass)
			continue
		}
		for i := range draws {
			c.uploadBaseInstance(draws[i].FirstInstance)
			c.issueTogether(draws[i:i+1], pass)
		}
		c.uploadBaseInstance(0)
	}
}

func (c *Context) issueTogether(draws []icd.Draw, pass int) {
	switch {
	case c.shading.executable.log != nil:
		c.issueLogged(draws, pass == c.facePasses()-1)
	case len(draws) == 1:
		c.encoder.Draw(draws[0])
	default:
		c.encoder.MultiDraw(draws)
	}
}
