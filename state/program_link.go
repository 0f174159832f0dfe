package state

import (
	"fmt"
	"maps"
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/state/internal/recipe"
	"github.com/galvan-gl/galvan/translate"
)

// A pendingLink is a link that may still be running.
type pendingLink struct {
	*task.Task[*translate.Program]
	recipe      *recipe.Recipe
	retrievable bool
}

// relinkable returns a program whose code may be replaced, or raises an error and returns nil.
func (c *Context) relinkable(name gl.Name) *program {
	p := c.namedProgram(name)
	if p != nil && c.xfbUses(&p.object) {
		c.fail(gl.INVALID_OPERATION, "an active transform feedback uses program %d", name)
		return nil
	}
	return p
}

func (c *Context) glLinkProgram(name gl.Name) {
	p := c.relinkable(name)
	if p == nil {
		return
	}
	if !c.api.HasLegacy() && len(p.shaders) == 0 {
		c.failLink(p, "no shader is attached") // the compatibility profile has fixed function to fall back on
		return
	}
	compilations := make([]*compilation, len(p.shaders))
	for i, s := range p.shaders {
		if compilations[i] = s.compiled; s.compiled == nil {
			c.failLink(p, fmt.Sprintf("shader %d has not been compiled or specialized", s.name))
			return
		}
	}
	c.startLink(p, p.next, compilations)
}

func (c *Context) failLink(p *program, cause string) {
	p.linkStatus, p.validated, p.log = false, false, "error: "+cause+"\n"
	c.reportLog("program", p.name, false, p.log)
}

// startLink links compilations under the settings of r.
func (c *Context) startLink(p *program, r recipe.Recipe, compilations []*compilation) {
	r.Attributes, r.FragData, r.FragDataIndex = maps.Clone(r.Attributes), maps.Clone(r.FragData), maps.Clone(r.FragDataIndex)
	r.Shaders = nil
	for _, compiled := range compilations {
		r.Shaders = append(r.Shaders, compiled.input)
	}
	options := translate.LinkOptions{
		Attributes: r.Attributes, FragData: r.FragData, FragDataIndex: r.FragDataIndex,
		FeedbackVaryings: r.FeedbackVaryings, FeedbackSeparate: r.FeedbackSeparate, Separable: r.Separable,
		Strict: c.compiler.options.Strict, Limits: c.compiler.options.Limits,
	}
	work := startCompiling(c, func() *translate.Program { return linkCompilations(compilations, options) })
	p.linking = &pendingLink{work, &r, p.nextRetrievable}
	if inUse := p.references > 1 || p.deleted; inUse || c.reportsLogs() {
		c.finishLink(p)
	}
}

func linkCompilations(compilations []*compilation, options translate.LinkOptions) *translate.Program {
	shaders := make([]*translate.Shader, len(compilations))
	for i, compiled := range compilations {
		if shaders[i] = compiled.Wait(); !shaders[i].OK {
			return &translate.Program{Log: fmt.Sprintf("error: a %v shader did not compile:\n%s", shaders[i].Stage, shaders[i].Log)}
		}
	}
	if slices.ContainsFunc(compilations, func(compiled *compilation) bool { return compiled.raised != nil }) {
		return linkModules(compilations, shaders, options)
	}
	return translate.Link(shaders, options)
}

// finishLink waits for the program's link and puts its outcome into effect.
func (c *Context) finishLink(p *program) {
	link := p.linking
	p.linking = nil
	result := link.Wait()
	p.linkStatus, p.validated, p.log = result.OK, false, result.Log
	if c.reportsLogs() {
		c.reportLog("program", p.name, result.OK, result.Log)
	}
	if !result.OK {
		return
	}
	p.retrievable = link.retrievable
	p.install(newLinkedProgram(result, link.recipe))
	c.activateStages(c.stagesFrom(p))
	c.precompile(p.linked)
}

// install replaces the program's code with linked, which may be nil.
func (p *program) install(linked *linkedProgram) {
	if p.linked != nil {
		for _, stage := range p.linked.stages {
			stage.retire()
		}
	}
	p.linked = linked
}

func (c *Context) glCreateShaderProgramv(shaderType gl.Enum, count int, sources []string) gl.Name {
	stage, ok := c.stageOf(shaderType)
	if !ok || !c.checkCount("count", count) || !c.fits(len(sources), count) {
		return 0
	}
	compiled, p := c.compileSources(stage, append([]string{}, sources[:count]...)), c.newProgram()
	p.next.Separable = true
	if compiled.Wait().OK {
		c.startLink(p, p.next, []*compilation{compiled})
	}
	c.namedProgram(p.name).log += compiled.Wait().Log
	return p.name
}
