package model

import (
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/state/internal/recipe"
	"github.com/galvan-gl/galvan/translate"
)

// Programs and shaders (chapter 7).
//
// A program object, once linked, has a LinkedProgram, which holds its uniforms and a ShaderStage for each of its
// stages. A draw takes stages from programs or generates them; together they are a combination, and with the
// state that is compiled into shaders they give an executable.

// A ShaderOrProgram is an entry of the name space that the two share. One of its fields is set.
type ShaderOrProgram struct {
	Shader  *Shader
	Program *Program
}

const AllStages glsl.Stages = 1<<glsl.StageCount - 1

// A Program is a program object (7.3). Unlike most objects it keeps its name until its last reference goes.
type Program struct {
	Object
	Share   *ShareGroup
	Shaders []*Shader
	// Next holds the settings that the next link will use, less the shaders.
	Next            recipe.Recipe
	NextRetrievable bool

	// Linking is a link whose outcome nothing has needed yet.
	Linking *PendingLink
	// Linked is the last link that succeeded. After one that fails it stays in use wherever it is (7.3).
	Linked      *LinkedProgram
	LinkStatus  bool
	Validated   bool
	Retrievable bool
	Log         string
}

func (p *Program) Destroy() {
	for _, s := range p.Shaders {
		Release(s)
	}
	p.Install(nil)
	p.Share.Programs.Remove(p.Name)
}

// IsXFBMarker reports whether name is one of those that lay out a feedback buffer (11.1.2.1).
func IsXFBMarker(name string) bool {
	count, skips := strings.CutPrefix(name, "gl_SkipComponents")
	return name == "gl_NextBuffer" || skips && len(count) == 1 && count >= "1" && count <= "4"
}

// A PendingLink is a link that may still be running.
type PendingLink struct {
	*task.Task[*translate.Program]
	Recipe      *recipe.Recipe
	Retrievable bool
}

// Install replaces the program's code with linked, which may be nil.
func (p *Program) Install(linked *LinkedProgram) {
	if p.Linked != nil {
		for _, stage := range p.Linked.Stages {
			stage.Retire()
		}
		for i := range p.Linked.Recipe.Shaders {
			noteDropped(&p.Linked.Recipe.Shaders[i])
		}
	}
	p.Linked = linked
}
