package model

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/recipe"
	"github.com/galvan-gl/galvan/translate"
)

// A LinkedProgram is the outcome of one successful link, with the state that lasts until the next.
type LinkedProgram struct {
	resourceTable
	Recipe *recipe.Recipe
	Stages StageSet

	Uniforms  []Uniform
	Locations []glsl.Location
	// Units holds the texture or image unit of each element of each sampler and image.
	Units []int
	// Beside units, targets holds the target of each sampler, and loaded whether glUniform or a layout has set it.
	Targets []TextureTarget
	Loaded  []bool
	// UniformBindings and StorageBindings hold each block's binding point.
	UniformBindings, StorageBindings []int
	// SamplersAgree caches that no two samplers of different types share a unit.
	SamplersAgree bool
}

// A ShaderStage is one stage of a linked program, the user's or a generated one.
type ShaderStage struct {
	*translate.LinkedStage
	Program *LinkedProgram
	// Uniforms is the start of the stage's internal block, and the only place where their values are kept.
	Uniforms []uint32
	// Built is the renderer's record of what it has made of the stage, or nil.
	Built StageCache
}

// A StageCache is opaque to the model, which only says when its stage has gone.
type StageCache interface{ Drop() }

// Retire frees what was built from a stage, which may be nil.
func (s *ShaderStage) Retire() {
	if s != nil && s.Built != nil {
		s.Built.Drop()
	}
}

// A StageSet holds nil for each stage that is absent.
type StageSet [glsl.StageCount]*ShaderStage

// LastVertexStage is the stage just before rasterization, or nil.
func (s *StageSet) LastVertexStage() *ShaderStage {
	for _, stage := range [...]glsl.Stage{glsl.Geometry, glsl.TessEvaluation} {
		if s[stage] != nil {
			return s[stage]
		}
	}
	return s[glsl.Vertex]
}

// NewLinkedProgram gives a successful link its uniforms and bindings, at their initial values.
func NewLinkedProgram(result *translate.Program, from *recipe.Recipe) *LinkedProgram {
	l := &LinkedProgram{
		resourceTable: resourceTable{Lists: result.Resources},
		Recipe:        from,
		Locations:     result.Locations,
		Units:         slices.Clone(result.Units),
		Targets:       make([]TextureTarget, len(result.Units)),
		Loaded:        make([]bool, len(result.Units)),
	}
	for i, linked := range result.Stages {
		if linked != nil {
			vectors := (linked.UniformBytes + 15) / 16
			l.Stages[i] = &ShaderStage{LinkedStage: linked, Program: l, Uniforms: make([]uint32, 4*vectors)}
		}
	}
	for i := range result.Uniforms {
		l.addUniform(&result.Uniforms[i])
	}
	for _, block := range result.Resources[gl.UNIFORM_BLOCK] {
		l.UniformBindings = append(l.UniformBindings, block.Binding)
	}
	for _, block := range result.Resources[gl.SHADER_STORAGE_BLOCK] {
		l.StorageBindings = append(l.StorageBindings, block.Binding)
	}
	return l
}

// BlockBindings returns the binding points of an interface's blocks, or nil if they cannot be changed.
func (l *LinkedProgram) BlockBindings(programInterface gl.Enum) []int {
	switch programInterface {
	case gl.UNIFORM_BLOCK:
		return l.UniformBindings
	case gl.SHADER_STORAGE_BLOCK:
		return l.StorageBindings
	}
	return nil
}

// unlinked answers for a program whose last link did not succeed: it has no resources (7.3.1).
var unlinked = &LinkedProgram{Recipe: &recipe.Recipe{}}

// Reflected returns what queries see of the program.
func (p *Program) Reflected() *LinkedProgram {
	if !p.LinkStatus {
		return unlinked
	}
	return p.Linked
}
