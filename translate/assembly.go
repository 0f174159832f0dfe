package translate

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/arbprogram"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
)

type (
	// Assembly is a program of ARB_vertex_program or ARB_fragment_program as GLSL, to be compiled as Internal.
	Assembly = arbprogram.Program
	// AssemblyError tells why, and at which byte, such a program does not load.
	AssemblyError = arbprogram.Error
	// AssemblyResources counts what such a program uses, or may use.
	AssemblyResources = arbprogram.Resources
)

// The numbers of environment and local parameters of each kind of assembly program.
const (
	MaxEnvParameters   = arbprogram.MaxEnvParameters
	MaxLocalParameters = arbprogram.MaxLocalParameters
)

// Assemble reads a vertex or fragment program. Of the options, only Strict and Limits apply.
func Assemble(stage glsl.Stage, source string, options CompileOptions) (*Assembly, *AssemblyError) {
	return arbprogram.Translate(source, dialect.Options{Stage: dialect.Stage(stage), Strict: options.Strict, Limits: options.Limits})
}

// AssemblyLimits returns the most that a vertex or fragment program may use.
func AssemblyLimits(stage glsl.Stage) AssemblyResources {
	return arbprogram.MaxResources(dialect.Stage(stage))
}
