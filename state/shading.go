package state

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// The shader half of a draw: choosing the executable. shader_data.go gives it its data.

// drawInputs is all that the shader half knows of the draw in hand, beyond GL's state. The draw fills it in.
type drawInputs struct {
	// rasterized is GL_POINTS, GL_LINES or GL_TRIANGLES, after polygon modes.
	rasterized  gl.Enum
	indexed     bool
	log         glsl.LoggedInput
	outline     glsl.Outline
	lineStipple bool
	// streamedMaterials holds the material properties that the vertices bring with them.
	streamedMaterials fixedkey.MaterialSet
	// pixels is zero except while a rectangle is drawn.
	pixels rectanglePixels
}

type shadingState struct {
	draw drawInputs
	// stages, variant and executable are those of the last draw. The variant is not masked.
	stages     stageSet
	variant    glsl.Variant
	executable *executable
	// replaced holds a generated vertex or fragment stage that runs in place of the program's, under an Override.
	// A replaced vertex stage is the only one before rasterization.
	replaced stageSet

	// baseInstance is what gl_InstanceID must not count, on a device that does not tell shaders.
	baseInstance int

	// blocks is where each stage's internal block is put together.
	blocks [glsl.StageCount][]byte
}

// dirtyChoice is the changes after which a draw may need another executable.
const dirtyChoice = dirtyStages | dirtyVariant | dirtyPrimitive | dirtyFramebuffer | dirtyExecutable

// prepareShaders makes the encoder ready to run the stages of a draw. False means that nothing is to be drawn.
func (c *Context) prepareShaders() bool {
	s := &c.shading
	if c.dirty&dirtyBlend != 0 && c.blend.usesSecondSource(0) != s.variant.DualSource {
		c.dirty |= dirtyVariant
	}
	if c.dirty&dirtyChoice != 0 && !c.chooseExecutable() {
		return false
	}
	if c.dirty&dirtyExecutable != 0 {
		c.encoder.SetProgram(s.executable.program)
		c.uploadShaderData(s.executable, dirtyAll, allStages)
	} else {
		c.uploadShaderData(s.executable, c.dirty, c.staleUniforms)
	}
	c.staleUniforms = 0
	return true
}

func (c *Context) chooseExecutable() bool {
	s := &c.shading
	if c.dirty&(dirtyStages|dirtyPrimitive|dirtyFramebuffer) != 0 {
		c.chooseStages()
	}
	if s.stages[glsl.Vertex] == nil {
		return false // what the core profile draws without one is undefined (7.3)
	}
	c.describeVariant(&s.variant)
	chosen := c.executableFor(&s.stages, s.variant)
	if chosen == nil {
		return false
	}
	if chosen != s.executable {
		first := s.executable == nil
		assign(&s.executable, chosen)
		c.dirty |= dirtyExecutable
		if first {
			c.precompileLinkedPrograms()
		}
	}
	return true
}

func (c *Context) chooseStages() {
	s := &c.shading
	s.stages = c.programs.active
	s.stages[glsl.Vertex], s.stages[glsl.Compute] = c.programmedStage(glsl.Vertex), nil
	if vertex := s.replaced[glsl.Vertex]; vertex != nil {
		s.stages = stageSet{glsl.Vertex: vertex}
	}
	fragment := c.chosenFragment()
	s.stages[glsl.Fragment] = fragment
	if s.stages[glsl.Vertex] == nil && c.api.HasLegacy() && fragment != nil {
		s.stages[glsl.Vertex] = c.fixedVertexStage(c.fixedVertexKey(fragment.LegacyInputs))
	}
}

// chosenFragment returns the fragment stage that a draw would run, or nil.
func (c *Context) chosenFragment() *shaderStage {
	switch {
	case c.shading.replaced[glsl.Fragment] != nil:
		return c.shading.replaced[glsl.Fragment]
	case c.programmedStage(glsl.Fragment) != nil || !c.api.HasLegacy():
		return c.programmedStage(glsl.Fragment)
	}
	return c.fixedFragmentStage(c.fixedFragmentKey())
}

func (c *Context) usesFixedVertexStage() bool { return c.programmedStage(glsl.Vertex) == nil }

// describeVariant gathers the state that is compiled into shaders, but for what depends on their samplers.
func (c *Context) describeVariant(v *glsl.Variant) {
	*v = glsl.Variant{
		DepthZeroToOne:  c.clip.depthMode == gl.ZERO_TO_ONE,
		Capture:         c.xfbRecording(),
		Log:             c.shading.draw.log,
		LogLastProvokes: c.provokingVertex == gl.LAST_VERTEX_CONVENTION,
		PatchVertices:   uint8(c.patch.vertices),
		DrawBuffers:     uint8(c.drawBufferCount()),
		DualSource:      c.blend.usesSecondSource(0),
		OneLayer:        c.currentTargets().Layers <= 1,
		Multisampled:    c.multisampling(),
	}
	v.PerSample = v.Multisampled && c.multisample.shading && c.multisample.minShading*float32(c.drawSamples()) > 1 &&
		c.device.Features().SampleShading
	c.fillLegacyVariant(v, c.usesFixedVertexStage())
}

// What the rest of a draw needs to know of the executable that prepareShaders chose.

func (c *Context) vertexInputs() []vertexInput { return c.shading.executable.inputs }

func (c *Context) writesColor(buffer int) bool {
	e := c.shading.executable
	return e == nil || e.colorOutputs&(1<<buffer) != 0
}

func (c *Context) writesViewportIndex() bool {
	last := c.shading.stages.lastVertexStage()
	return last != nil && last.WritesViewport
}

func (c *Context) readsVertexID() bool { return c.shading.stages[glsl.Vertex].ReadsVertexID }

// interpolatesFlat reports whether the fragment stage, or the shade model, makes any varying flat.
func (c *Context) interpolatesFlat() bool {
	fragment := c.userStage(glsl.Fragment)
	return c.lighting.shadeModel == gl.FLAT || fragment != nil && fragment.FlatInputs
}
