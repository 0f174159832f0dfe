// Package dialect describes which GLSL a shader is written in: its stage, version, profile and extensions,
// and the options and limits that it is compiled under.
//
// A [Feature] lists the versions and extensions that have some part of the language, and a [Language] says whether one
// shader has it. [Options] and [Limits] come from the context, and are only read.
package dialect

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/glsl"
)

// Stage is a shader stage, in pipeline order.
type Stage = glsl.Stage

// The stages.
const (
	Vertex         = glsl.Vertex
	TessControl    = glsl.TessControl
	TessEvaluation = glsl.TessEvaluation
	Geometry       = glsl.Geometry
	Fragment       = glsl.Fragment
	Compute        = glsl.Compute
	StageCount     = glsl.StageCount
)

// Version is what a #version directive selects.
type Version struct {
	Number int // 110 to 460; 100, 300 or 310 for ES
	ES     bool
	// Compatibility is set when the features that GLSL 1.40 removed are present.
	Compatibility bool
}

func (v Version) String() string {
	language := "GLSL"
	if v.ES {
		language = "GLSL ES"
	}
	return fmt.Sprintf("%s %d.%02d", language, v.Number/100, v.Number%100)
}

// Never stands for the version of a feature that a language does not have.
const Never = 1000

// AtLeast reports whether v is the given desktop version or the given ES version, or later.
func (v Version) AtLeast(desktop, es int) bool {
	if v.ES {
		return v.Number >= es
	}
	return v.Number >= desktop
}

// Options are the conditions of a compilation. The zero value is a lenient 4.60 compatibility compiler.
type Options struct {
	Stage Stage
	// Strict refuses what the specification refuses, even where vendors' drivers accept it.
	Strict bool
	// Core is set for a core-profile context, which has no compatibility shaders.
	Core bool
	// MaxVersion is the highest desktop GLSL version accepted; 0 means 460.
	MaxVersion int
	// HasExtension reports whether the context has the named extension ("GL_ARB_gpu_shader5"). Nil means all.
	HasExtension func(name string) bool
	// Limits are the values of the gl_Max constants; nil means DefaultLimits.
	Limits *Limits
	// Internal lets a generated shader declare variables of its own with the reserved prefix gl_.
	// They are marked as built in, so the application never sees them.
	Internal bool
}
