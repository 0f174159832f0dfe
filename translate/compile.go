// Package translate turns OpenGL's GLSL, from 1.10 to 4.60, into GLSL for Vulkan.
//
// [Compile] and [Link] do all that OpenGL can observe. [Combine] then joins linked stages, from one program or
// several, and [Combination.Emit] prints them. Nothing changes once made, so all of it is safe for concurrent use.
package translate

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/check"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/tree"
)

// Limits are the implementation's bounds that shaders can see or must respect.
type Limits = dialect.Limits

// DefaultLimits returns limits that meet OpenGL 4.6.
func DefaultLimits() Limits { return dialect.DefaultLimits }

// CompileOptions are the conditions of a compilation. The zero value is a lenient 4.60 compatibility compiler.
type CompileOptions struct {
	// Strict refuses what the specification refuses, even where vendors' drivers accept it.
	Strict bool
	// Core refuses compatibility shaders.
	Core bool
	// MaxVersion is the highest GLSL version accepted; 0 means 460.
	MaxVersion int
	// HasExtension reports whether an extension ("GL_ARB_gpu_shader5") may be used. Nil allows all.
	HasExtension func(name string) bool
	// Limits may be nil for the defaults.
	Limits *Limits
	// Internal lets a generated shader declare uniforms named gl_…, which are then uploaded as built-in state.
	Internal bool
}

// Shader is the result of a compilation.
type Shader struct {
	Stage glsl.Stage
	OK    bool
	Log   string

	unit *tree.Unit
}

// Compile checks one shader, given as the pieces of its source.
func Compile(stage glsl.Stage, sources []string, options CompileOptions) *Shader {
	unit, log := check.Compile(sources, dialect.Options{
		Stage: stage, Strict: options.Strict, Core: options.Core, MaxVersion: options.MaxVersion,
		HasExtension: options.HasExtension, Limits: options.Limits, Internal: options.Internal,
	})
	return &Shader{Stage: stage, OK: unit != nil, Log: log.String(), unit: unit}
}
