package model

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/state/internal/recipe"
	"github.com/galvan-gl/galvan/translate"
)

// A Shader is a shader object (7.1). Unlike most objects it keeps its name until its last reference goes.
type Shader struct {
	Object
	Share *ShareGroup
	Stage glsl.Stage
	// Sources is nil until the shader has source.
	Sources []string
	// Module is the SPIR-V of glShaderBinary, or empty.
	Module string
	// Compiled is the last compilation or specialization, or nil.
	Compiled *Compilation
}

func (s *Shader) Destroy() {
	s.Share.Programs.Remove(s.Name)
	if s.Compiled != nil {
		noteDropped(&s.Compiled.Input)
	}
}

// noteDropped counts what was compiled from a shader as garbage.
func noteDropped(s *recipe.Shader) {
	const bytesPerCharacter = 32 // roughly
	length := len(s.Module)
	for _, piece := range s.Sources {
		length += len(piece)
	}
	heap.Dropped(bytesPerCharacter * length)
}

// Outcome waits for a shader's last compilation.
func (c *Context) Outcome(s *Shader) *translate.Shader {
	if s.Compiled == nil {
		return &translate.Shader{Stage: s.Stage}
	}
	return Await(c, s.Compiled.Task)
}

// CompilerState is the conditions under which the context compiles and links.
type CompilerState struct {
	Options translate.CompileOptions
	Target  glsl.Target
	// Stages are those that the device can run.
	Stages glsl.Stages
	// Threads is the hint of KHR_parallel_shader_compile. Zero keeps all compiling on the calling thread.
	Threads uint32
}

// A Compilation is a shader that may still be compiling, with what it is made from.
type Compilation struct {
	*task.Task[*translate.Shader]
	Input recipe.Shader
	// Raised is set for SPIR-V.
	Raised *spirv.Raised
}
