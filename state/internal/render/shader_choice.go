package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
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

// A shadingState is the shaders of the last draw, and what chose them.
type shadingState struct {
	draw drawInputs
	// stages, variant and executable are those of the last draw. The variant is not masked.
	stages     model.StageSet
	variant    glsl.Variant
	executable *Executable
	// replaced holds a generated vertex or fragment stage that runs in place of the program's, under an Override.
	// A replaced vertex stage is the only one before rasterization.
	replaced model.StageSet

	// baseInstance is what gl_InstanceID must not count, on a device that does not tell shaders.
	baseInstance int
	// drawNumber stands for gl_DrawID in a capture pass, on the same device.
	drawNumber int

	// blocks is where each stage's internal block is put together.
	blocks [glsl.StageCount][]byte
}

// dirtyChoice is the changes after which a draw may need another executable.
const dirtyChoice = model.DirtyStages | model.DirtyVariant | model.DirtyPrimitive | model.DirtyFramebuffer | model.DirtyExecutable

// prepareShaders makes the encoder ready to run the stages of a draw. False means that nothing is to be drawn.
func (r *Renderer) prepareShaders() bool {
	s := &r.shading
	if r.Dirty&model.DirtyBlend != 0 && r.Blend.UsesSecondSource(0) != s.variant.DualSource {
		r.Dirty |= model.DirtyVariant
	}
	if r.Dirty&dirtyChoice != 0 && !r.chooseExecutable() {
		return false
	}
	if r.Dirty&model.DirtyExecutable != 0 {
		r.encoder.SetProgram(s.executable.program)
		r.uploadShaderData(s.executable, model.DirtyAll, model.AllStages)
	} else {
		r.uploadShaderData(s.executable, r.Dirty, r.StaleUniforms)
	}
	r.StaleUniforms = 0
	return true
}

// chooseExecutable finds or builds the shaders for the state, and reports whether there are any.
func (r *Renderer) chooseExecutable() bool {
	s := &r.shading
	if r.Dirty&(model.DirtyStages|model.DirtyPrimitive|model.DirtyFramebuffer) != 0 {
		r.chooseStages()
	}
	if s.stages[glsl.Vertex] == nil {
		return false // what the core profile draws without one is undefined (7.3)
	}
	if r.capturesByPass() && r.XFBRecording() {
		r.captureExecutable() // other contexts run while it compiles, which they must not in the middle of a draw
	}
	r.describeVariant(&s.variant)
	chosen := r.executableFor(&s.stages, s.variant)
	if chosen == nil {
		return false
	}
	if chosen != s.executable {
		first := s.executable == nil
		model.Assign(&s.executable, chosen)
		r.Dirty |= model.DirtyExecutable
		if first {
			r.precompileLinkedPrograms()
		}
	}
	return true
}

// chooseStages takes each stage from the program, or else from an assembly program or fixed function.
func (r *Renderer) chooseStages() {
	s := &r.shading
	s.stages = r.Programs.Active
	s.stages[glsl.Vertex], s.stages[glsl.Compute] = r.ProgrammedStage(glsl.Vertex), nil
	if vertex := s.replaced[glsl.Vertex]; vertex != nil {
		s.stages = model.StageSet{glsl.Vertex: vertex}
	}
	fragment := r.chosenFragment()
	s.stages[glsl.Fragment] = fragment
	if s.stages[glsl.Vertex] == nil && r.API.HasLegacy() && fragment != nil {
		s.stages[glsl.Vertex] = r.fixedVertexStage(r.fixedVertexKey(fragment.LegacyInputs))
	}
}

// chosenFragment returns the fragment stage that a draw would run, or nil.
func (r *Renderer) chosenFragment() *model.ShaderStage {
	switch {
	case r.shading.replaced[glsl.Fragment] != nil:
		return r.shading.replaced[glsl.Fragment]
	case r.ProgrammedStage(glsl.Fragment) != nil || !r.API.HasLegacy():
		return r.ProgrammedStage(glsl.Fragment)
	}
	return r.fixedFragmentStage(r.fixedFragmentKey())
}

// describeVariant gathers the state that is compiled into shaders, but for what depends on their samplers.
func (r *Renderer) describeVariant(v *glsl.Variant) {
	*v = glsl.Variant{
		DepthZeroToOne:  r.Clip.DepthMode == gl.ZERO_TO_ONE,
		Capture:         r.XFBRecording() && (!r.Limits.LogsXFB || r.shading.draw.log != glsl.NoLog),
		Log:             r.shading.draw.log,
		LogLastProvokes: r.ProvokingVertex == gl.LAST_VERTEX_CONVENTION,
		PatchVertices:   uint8(r.Patch.Vertices),
		DrawBuffers:     uint8(r.drawBufferCount()),
		DualSource:      r.Blend.UsesSecondSource(0),
		OneLayer:        r.CurrentTargets().Layers <= 1,
		Multisampled:    r.multisampling(),
	}
	v.PerSample = v.Multisampled && r.Multisample.Shading && r.Multisample.MinShading*float32(r.DrawSamples()) > 1 &&
		r.Device.Features().SampleShading
	v.AlphaToOne, v.AlphaToCoverage = r.setsAlphaInShader(), r.Multisample.AlphaToCoverage
	r.fillLegacyVariant(v, r.UsesFixedVertexStage())
}

// setsAlphaInShader reports whether the fragment stage does alpha-to-one, and so alpha-to-coverage, for the device.
func (r *Renderer) setsAlphaInShader() bool {
	return r.Multisample.AlphaToOne && !r.Device.Features().AlphaToOne && r.multisampling() && !r.drawsIntegers(0)
}

// What the rest of a draw needs to know of the executable that prepareShaders chose.

func (r *Renderer) vertexInputs() []vertexInput { return r.shading.executable.inputs }

func (r *Renderer) writesColor(buffer int) bool {
	e := r.shading.executable
	return e == nil || e.colorOutputs&(1<<buffer) != 0
}

func (r *Renderer) writesViewportIndex() bool {
	last := r.shading.stages.LastVertexStage()
	return last != nil && last.WritesViewport
}

func (r *Renderer) readsVertexID() bool { return r.shading.stages[glsl.Vertex].ReadsVertexID }

// interpolatesFlat reports whether the fragment stage, or the shade model, makes any varying flat.
func (r *Renderer) interpolatesFlat() bool {
	fragment := r.UserStage(glsl.Fragment)
	return r.Lighting.ShadeModel == gl.FLAT || fragment != nil && fragment.FlatInputs
}

// describeSamplers adds to a variant what a combination's textures leave to its shaders.
func (r *Renderer) describeSamplers(v *glsl.Variant, of *combination) {
	if !r.API.HasLegacy() && of.Signed|of.Unsigned|of.Shadow == 0 && r.Device.Features().BorderSwizzle && r.Limits.Texels16 {
		return
	}
	var twins [glsl.StageCount]int
	for n, sampler := range of.Samplers {
		stage, bit := of.stages[sampler.Stage], uint32(1)<<n
		target := stage.Program.Targets[sampler.Unit]
		s := r.SampledOnUnit(stage.Program.Units[sampler.Unit], target)
		for axis := range v.Clamp {
			v.Clamp[axis] |= uint32(s.Clamp) >> axis & 1 << n
		}
		// Programs get away with the wrong signedness elsewhere.
		v.OtherSign |= bit & (pick(s.Numeric == icd.Sint, of.Unsigned, 0) | pick(s.Numeric == icd.Uint, of.Signed, 0))
		if s.ShadowView != nil && s.Format.Numeric == icd.Unorm && s.Format.Texel.Numeric() == icd.Float {
			v.ClampReference |= bit & of.Shadow
		}
		if s.BorderSamplers[model.WhiteBorder] != nil && len(stage.Samplers)+twins[sampler.Stage] < r.Limits.StageTextures {
			v.Borders |= bit &^ of.Shadow
			twins[sampler.Stage]++
		}
		if target == model.TextureBuffer {
			divides := r.fetchedTexel(s.Format) != s.Format.BufferTexel
			v.NormalizedBuffers |= pick(divides, bit&^(of.Signed|of.Unsigned), 0)
			// A missing alpha is fetched as the integer 1, which the swizzle replaces after the division.
			v.SwizzledBuffers |= pick(s.Format.Legacy || divides && s.Format.Components() < 4, bit, 0)
		}
	}
}
