package state

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/recipe"
	"github.com/galvan-gl/galvan/translate"
)

// A linkedProgram is the outcome of one successful link, with the state that lasts until the next.
type linkedProgram struct {
	resourceTable
	recipe *recipe.Recipe
	stages stageSet

	uniforms  []uniform
	locations []glsl.Location
	// units holds the texture or image unit of each element of each sampler and image.
	units []int
	// Beside units, targets holds the target of each sampler, and loaded whether glUniform or a layout has set it.
	targets []textureTarget
	loaded  []bool
	// uniformBindings and storageBindings hold each block's binding point.
	uniformBindings, storageBindings []int
	// samplersAgree caches that no two samplers of different types share a unit.
	samplersAgree bool
}

// A shaderStage is one stage of a linked program, the user's or a generated one.
type shaderStage struct {
	*translate.LinkedStage
	program *linkedProgram
	// uniforms is the start of the stage's internal block, and the only place where their values are kept.
	uniforms []uint32
	// Built is the renderer's record of what it has made of the stage, or nil.
	Built StageCache
}

// A StageCache is opaque to the model, which only says when its stage has gone.
type StageCache interface{ Drop() }

// retire frees what was built from a stage, which may be nil.
func (s *shaderStage) retire() {
	if s != nil && s.Built != nil {
		s.Built.Drop()
	}
}

// A stageSet holds nil for each stage that is absent.
type stageSet [glsl.StageCount]*shaderStage

// lastVertexStage is the stage just before rasterization, or nil.
func (s *stageSet) lastVertexStage() *shaderStage {
	for _, stage := range [...]glsl.Stage{glsl.Geometry, glsl.TessEvaluation} {
		if s[stage] != nil {
			return s[stage]
		}
	}
	return s[glsl.Vertex]
}

func newLinkedProgram(result *translate.Program, from *recipe.Recipe) *linkedProgram {
	l := &linkedProgram{
		resourceTable: resourceTable{lists: result.Resources},
		recipe:        from,
		locations:     result.Locations,
		units:         slices.Clone(result.Units),
		targets:       make([]textureTarget, len(result.Units)),
		loaded:        make([]bool, len(result.Units)),
	}
	for i, linked := range result.Stages {
		if linked != nil {
			vectors := (linked.UniformBytes + 15) / 16
			l.stages[i] = &shaderStage{LinkedStage: linked, program: l, uniforms: make([]uint32, 4*vectors)}
		}
	}
	for i := range result.Uniforms {
		l.addUniform(&result.Uniforms[i])
	}
	for _, block := range result.Resources[gl.UNIFORM_BLOCK] {
		l.uniformBindings = append(l.uniformBindings, block.Binding)
	}
	for _, block := range result.Resources[gl.SHADER_STORAGE_BLOCK] {
		l.storageBindings = append(l.storageBindings, block.Binding)
	}
	return l
}

// blockBindings returns the binding points of an interface's blocks, or nil if they cannot be changed.
func (l *linkedProgram) blockBindings(programInterface gl.Enum) []int {
	switch programInterface {
	case gl.UNIFORM_BLOCK:
		return l.uniformBindings
	case gl.SHADER_STORAGE_BLOCK:
		return l.storageBindings
	}
	return nil
}

// unlinked answers for a program whose last link did not succeed: it has no resources (7.3.1).
var unlinked = &linkedProgram{recipe: &recipe.Recipe{}}

// reflected returns what queries see of the program.
func (p *program) reflected() *linkedProgram {
	if !p.linkStatus {
		return unlinked
	}
	return p.linked
}

func (c *Context) setBlockBinding(program gl.Name, programInterface gl.Enum, index, binding, bindings int) {
	if p := c.namedProgram(program); p != nil {
		blocks := p.reflected().blockBindings(programInterface)
		if c.inRange("block", index, len(blocks)) && c.inRange("binding", binding, bindings) {
			set(c, &blocks[index], binding, dirtyBuffers)
		}
	}
}

func (c *Context) glUniformBlockBinding(program gl.Name, index, binding int) {
	c.setBlockBinding(program, gl.UNIFORM_BLOCK, index, binding, maxUniformBindings)
}

func (c *Context) glShaderStorageBlockBinding(program gl.Name, index, binding int) {
	c.setBlockBinding(program, gl.SHADER_STORAGE_BLOCK, index, binding, maxStorageBindings)
}
