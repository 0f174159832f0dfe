package translate

import "github.com/galvan-gl/galvan/internal/glsl"

// LinkOptions are the program object's settings that linking reads.
type LinkOptions struct {
	// Attributes holds glBindAttribLocation's bindings.
	Attributes map[string]int
	// FragData and FragDataIndex hold glBindFragDataLocationIndexed's colour numbers and indices.
	FragData, FragDataIndex map[string]int
	// FeedbackVaryings are captured into one buffer each if FeedbackSeparate, else interleaved.
	FeedbackVaryings []string
	FeedbackSeparate bool
	Separable        bool
	// Strict refuses what the specification refuses, even where vendors' drivers accept it.
	Strict bool
	// Limits may be nil for the defaults.
	Limits *Limits
}

// Program is the result of linking. Unless OK, it has only its log.
type Program struct {
	OK  bool
	Log string
	glsl.Reflection
	// Stages holds nil for each stage that the program lacks.
	Stages [glsl.StageCount]*LinkedStage
}

// LinkedStage is one stage of a linked program.
type LinkedStage struct {
	glsl.StageInfo
}

// Link joins shaders into a program. A program of no shaders links, and has no stages.
func Link(shaders []*Shader, options LinkOptions) *Program {
	return &Program{Log: "error: no linker\n"}
}
