package spirv

import (
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv/internal/module"
	"github.com/galvan-gl/galvan/spirv/internal/raise"
)

// The ways in which a [Specialization] can miss what a module has; test for them with errors.Is.
var (
	ErrNoEntryPoint = raise.ErrNoEntryPoint
	ErrWrongStage   = raise.ErrWrongStage
	ErrNoConstant   = raise.ErrNoConstant
)

// Check reports why data is not laid out as a SPIR-V module.
func Check(data []byte) error {
	_, err := module.Read(data)
	return err
}

// Specialization picks one shader from a module.
type Specialization struct {
	Stage      glsl.Stage
	EntryPoint string
	// Constants holds the values of specialization constants, by their identifiers.
	Constants map[uint32]uint32
}

// Raised is a shader of a module for OpenGL (ARB_gl_spirv), as GLSL for OpenGL.
type Raised struct {
	Source string
	blocks map[string]raise.Block
}

// Raise writes one shader of a module as GLSL. Any data is safe; compiling the result completes the checks.
func Raise(data []byte, shader Specialization) (*Raised, error) {
	instructions, err := module.Read(data)
	if err != nil {
		return nil, err
	}
	raised, err := raise.Raise(instructions, raise.Request(shader))
	if err != nil {
		return nil, err
	}
	return &Raised{raised.Source, raised.Blocks}, nil
}

// Restore makes the reflection of a program that was linked from raised shaders tell of their modules: blocks get
// their own members, and the names that raising made up are taken away.
func Restore(reflection *glsl.Reflection, shaders []*Raised) {
	layouts := map[string]raise.Block{}
	for _, shader := range shaders {
		for name, layout := range shader.blocks {
			layouts[name] = layout
		}
	}
	restoreMembers(reflection.Resources, gl.UNIFORM_BLOCK, gl.UNIFORM, layouts)
	restoreMembers(reflection.Resources, gl.SHADER_STORAGE_BLOCK, gl.BUFFER_VARIABLE, layouts)
	for _, list := range reflection.Resources {
		for i := range list {
			list[i].Name = ""
		}
	}
}

// restoreMembers puts each block's first member in the place of its array of words, so that no index moves.
func restoreMembers(resources map[gl.Enum][]glsl.Resource, blocks, variables gl.Enum, layouts map[string]raise.Block) {
	restored := map[string][]int{}
	for i := range resources[blocks] {
		block := &resources[blocks][i]
		name, _, _ := strings.Cut(block.Name, "[")
		if restored[name] == nil && len(block.Variables) > 0 {
			first := block.Variables[0]
			words := resources[variables][first]
			for n, member := range layouts[name].Members {
				member.BlockIndex, member.Stages = words.BlockIndex, words.Stages
				index := first
				if n > 0 {
					index = len(resources[variables])
					resources[variables] = append(resources[variables], member)
				}
				resources[variables][index] = member
				restored[name] = append(restored[name], index)
			}
		}
		block.DataSize, block.Variables = layouts[name].Size, restored[name]
	}
}
