package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// A draw, which the commands have checked, is prepared by PrepareDraw, rewritten if Vulkan lacks its kind, and issued.

// A drawState is what the renderer remembers of the last draw, to send only what differs.
type drawState struct {
	// mode is the draw's own. rasterized is GL_POINTS, GL_LINES or GL_TRIANGLES, after polygon modes.
	mode, rasterized gl.Enum
	// indexed tells shaders whether Vulkan's base vertex is GL's, which is zero when there are no indices.
	indexed bool
	outline OutlineKind

	vertices vertexFetch
	quads    quadIndices
	pages    drawnPages
	patterns map[patternKey]icd.IndexPattern
	raster   icd.Raster
	// twoPasses is set when the faces have different polygon modes, so that each is drawn by itself.
	twoPasses bool

	// Scratch space, kept so that a draw allocates nothing.
	blend     icd.Blend
	viewports [model.MaxViewports]icd.Viewport
	scissors  [model.MaxViewports]icd.Rect
	draws     []icd.Draw
	gathered  []byte
	rewritten []uint32
	// picks lists the vertices of a draw that gathers them, and renumbered is its indices into that list.
	picks      []int
	renumbered []uint32
}

// dirtyValues are the changes that give shaders other values, but change neither the shaders nor rasterization.
const dirtyValues = model.DirtyUniforms | model.DirtySubroutines | model.DirtyMatrices | model.DirtyMaterials | model.DirtyBuiltins | model.DirtyDriverValues |
	model.DirtyCurrentAttributes | model.DirtyVertexArray | model.DirtyValidation

// topologies gives Vulkan's form of the modes that it has.
var topologies = [...]icd.Topology{
	gl.POINTS: icd.Points, gl.LINES: icd.Lines, gl.LINE_STRIP: icd.LineStrip, gl.TRIANGLES: icd.Triangles,
	gl.TRIANGLE_STRIP: icd.TriangleStrip, gl.TRIANGLE_FAN: icd.TriangleFan,
	gl.LINES_ADJACENCY: icd.LinesAdjacency, gl.LINE_STRIP_ADJACENCY: icd.LineStripAdjacency,
	gl.TRIANGLES_ADJACENCY: icd.TrianglesAdjacency, gl.TRIANGLE_STRIP_ADJACENCY: icd.TriangleStripAdjacency,
	gl.PATCHES: icd.Patches,
}

// PrepareDraw gives the encoder all state but the vertices and their assembly. False means that nothing is to be drawn.
func (r *Renderer) PrepareDraw(mode gl.Enum, indexed bool, outline OutlineKind) bool {
	d := &r.drawing
	if mode != d.mode || indexed != d.indexed || outline != d.outline {
		d.mode, d.indexed, d.outline = mode, indexed, outline
		r.Dirty |= model.DirtyPrimitive
	}
	if r.Dirty&^model.DirtyValidation == 0 {
		return true
	}
	if r.Dirty&^dirtyValues != 0 {
		if class := r.rasterizedClass(); class != d.rasterized {
			d.rasterized = class
			r.Dirty |= model.DirtyPrimitive
		}
		r.describeDraw(&r.shading.draw)
	}
	// Sampling a texture can move its images, and one of them may be attached.
	if !r.prepareShaders() || r.Dirty&model.DirtyTargetsKnown != 0 && r.PrepareFramebuffer() != gl.FRAMEBUFFER_COMPLETE {
		return false
	}
	if r.Dirty&^dirtyValues != 0 {
		r.sendFragmentState()
		if r.Dirty&(model.DirtyRaster|model.DirtyPrimitive|model.DirtyFramebuffer|model.DirtyExecutable) != 0 {
			r.sendRaster()
		}
		if r.Dirty&(model.DirtyViewport|model.DirtyScissor|model.DirtyExecutable) != 0 {
			r.sendViewports()
		}
	}
	d.vertices.stale = d.vertices.stale || r.Dirty&(model.DirtyVertexArray|model.DirtyExecutable) != 0
	d.vertices.currentStale = d.vertices.currentStale || r.Dirty&model.DirtyCurrentAttributes != 0
	r.Dirty &= model.DirtyValidation
	return true
}

// describeDraw tells the shader half of a draw what it needs to know of the rest.
func (r *Renderer) describeDraw(inputs *drawInputs) {
	inputs.rasterized, inputs.indexed = r.drawing.rasterized, r.drawing.indexed
	inputs.log, inputs.outline = r.loggedInput(), r.outlineVariant()
	inputs.lineStipple = r.drawing.rasterized == gl.LINES && r.stipplesInShader()
}

func (r *Renderer) setAssembly(mode gl.Enum, restart bool) {
	assembly := icd.Assembly{Topology: topologies[mode], Restart: restart}
	if mode == gl.PATCHES {
		assembly.PatchSize = uint8(r.Patch.Vertices)
	}
	r.encoder.SetAssembly(assembly)
}

// issueDraws makes prepared draws.
func (r *Renderer) issueDraws(draws []icd.Draw) {
	for pass := range r.facePasses() {
		r.beginFacePass(pass)
		if !r.Compiler.Target.NoDrawParameters {
			r.issueTogether(draws, pass)
			continue
		}
		for i := range draws {
			r.uploadBaseInstance(draws[i].FirstInstance)
			r.issueTogether(draws[i:i+1], pass)
		}
		r.uploadBaseInstance(0)
	}
	if r.capturesByPass() {
		r.captureByPass(draws)
	}
}

func (r *Renderer) issueTogether(draws []icd.Draw, pass int) {
	switch {
	case r.shading.executable.log != nil:
		r.issueLogged(draws, pass == r.facePasses()-1)
	case len(draws) == 1:
		r.encoder.Draw(draws[0])
	default:
		r.encoder.MultiDraw(draws)
	}
}
