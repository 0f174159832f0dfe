package translate

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
)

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
	linked *link.Stage
}

// Link joins shaders into a program. A program of no shaders links, and has no stages.
func Link(shaders []*Shader, options LinkOptions) *Program {
	units := make([]*tree.Unit, len(shaders))
	for i, shader := range shaders {
		units[i] = shader.unit
		if shader.unit == nil {
			return &Program{Log: "error: a " + shader.Stage.String() + " shader has not been compiled successfully\n"}
		}
	}
	linked, log := link.Link(units, link.Options(options))
	if linked == nil {
		return &Program{Log: log}
	}
	program := &Program{OK: true, Log: log, Reflection: linked.Reflection}
	for _, stage := range linked.Stages {
		program.Stages[stage.Stage] = &LinkedStage{stage.StageInfo, stage}
	}
	return program
}
