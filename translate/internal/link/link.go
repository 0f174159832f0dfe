// Package link joins checked shaders into a program: it merges each stage's shaders, finds what is active,
// matches the stages' interfaces, assigns locations and offsets, and fills the resource table.
//
// [Link] returns a [Program], which has the resource table and a [Stage] for each stage. A Stage has one merged tree,
// and a [Varying] for each input and output. Nothing changes a Program after linking.
//
// Linking works on copies, so a shader can be linked into many programs at once.
package link

import (
	"fmt"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/tree"
)

// Options are the program object's settings. Package translate documents them.
type Options struct {
	Attributes              map[string]int
	FragData, FragDataIndex map[string]int
	FeedbackVaryings        []string
	FeedbackSeparate        bool
	Separable               bool
	Strict                  bool
	Limits                  *dialect.Limits
}

// Program is a linked program.
type Program struct {
	glsl.Reflection
	Stages []*Stage // in pipeline order
}

type linker struct {
	Options
	Program
	// version is the highest among the shaders.
	version dialect.Version
	log     strings.Builder
	errors  int
}

// Link returns the program, or nil if the log holds an error.
func Link(units []*tree.Unit, options Options) (*Program, string) {
	l := &linker{Options: options}
	l.Resources = map[gl.Enum][]glsl.Resource{}
	if l.Limits == nil {
		l.Limits = &dialect.DefaultLimits
	}
	eachStage := func(step func(*Stage)) func() {
		return func() {
			for _, stage := range l.Stages {
				step(stage)
			}
		}
	}
	steps := []func(){
		func() { l.mergeStages(units) },
		l.checkStages,
		l.reconcileUniforms,
		eachStage(l.sizeArrays),
		eachStage(dropDeadBranches),
		eachStage(l.orderFunctions),
		eachStage(l.findVaryings),
		eachStage(l.findUses),
		eachStage(l.checkSize),
		eachStage(l.checkBuiltinOutputs),
		eachStage(l.checkLocations),
		l.matchStages,
		eachStage(l.assignAttributes),
		eachStage(l.assignColors),
		l.assignXfb,
		l.checkVaryingLimits,
		eachStage(l.checkUniformLimits),
		l.assignUniforms,
		l.assignAtomicCounters,
		l.assignBlocks,
		eachStage(l.assignSubroutines),
		l.checkResourceLimits,
		l.listVaryings,
		eachStage(describe),
	}
	for _, step := range steps {
		step()
		if l.errors > 0 {
			return nil, l.log.String()
		}
	}
	return &l.Program, l.log.String()
}

// maxErrors keeps the log of a hopeless program short.
const maxErrors = 50

func (l *linker) errorf(format string, args ...any) {
	l.errors++
	if l.errors <= maxErrors {
		fmt.Fprintf(&l.log, "error: "+format+"\n", args...)
	}
}

// toleratef records a fault that vendors' drivers let through: an error when strict, else a warning.
func (l *linker) toleratef(format string, args ...any) {
	if l.Strict {
		l.errorf(format, args...)
	} else {
		fmt.Fprintf(&l.log, "warning: "+format+"\n", args...)
	}
}

// stage returns the program's stage of one kind, or nil.
func (l *linker) stage(kind glsl.Stage) *Stage {
	for _, stage := range l.Stages {
		if stage.Stage == kind {
			return stage
		}
	}
	return nil
}

// add appends a resource to an interface and returns its index.
func (l *linker) add(list gl.Enum, resource glsl.Resource) int {
	l.Resources[list] = append(l.Resources[list], resource)
	return len(l.Resources[list]) - 1
}

func (l *linker) mergeStages(units []*tree.Unit) {
	var byStage [glsl.StageCount][]*tree.Unit
	for _, unit := range units {
		if unit.Version.ES != units[0].Version.ES || unit.Version.ES && (unit.Version.Number == 100) != (units[0].Version.Number == 100) {
			l.errorf("%s and %s shaders cannot be linked together", units[0].Version, unit.Version)
			return
		}
		if unit.Version.Number > l.version.Number {
			l.version = unit.Version
		}
		byStage[unit.Stage] = append(byStage[unit.Stage], unit.Clone())
	}
	for _, shaders := range byStage {
		if len(shaders) > 0 {
			l.Stages = append(l.Stages, l.merge(shaders))
		}
	}
}

// checkStages applies OpenGL 4.6 section 7.3 to the set of stages.
func (l *linker) checkStages() {
	if l.stage(glsl.Compute) != nil && len(l.Stages) > 1 {
		l.errorf("a compute shader cannot be linked with shaders of other stages")
	}
	if l.Separable || len(l.Stages) == 0 {
		return
	}
	if first := l.Stages[0].Stage; first > glsl.Vertex && first < glsl.Fragment {
		l.errorf("a %s shader needs a vertex shader", first)
	}
	if l.stage(glsl.TessControl) != nil && l.stage(glsl.TessEvaluation) == nil {
		l.errorf("a tessellation control shader needs a tessellation evaluation shader")
	}
	if l.version.ES && l.stage(glsl.Compute) == nil && (l.stage(glsl.Vertex) == nil || l.stage(glsl.Fragment) == nil) {
		l.errorf("a %s program needs a vertex and a fragment shader", l.version)
	}
}
