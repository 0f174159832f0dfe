package commands

import (
	"fmt"
	"maps"
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/recipe"
	"github.com/galvan-gl/galvan/translate"
)

// relinkable returns a program whose code may be replaced, or raises an error and returns nil.
func (c *Context) relinkable(name gl.Name) *model.Program {
	p := c.namedProgram(name)
	if p != nil && c.xfbUses(&p.Object) {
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
	if !c.API.HasLegacy() && len(p.Shaders) == 0 {
		c.failLink(p, "no shader is attached") // the compatibility profile has fixed function to fall back on
		return
	}
	compilations := make([]*model.Compilation, len(p.Shaders))
	for i, s := range p.Shaders {
		if compilations[i] = s.Compiled; s.Compiled == nil {
			c.failLink(p, fmt.Sprintf("shader %d has not been compiled or specialized", s.Name))
			return
		}
	}
	c.startLink(p, p.Next, compilations)
}

func (c *Context) failLink(p *model.Program, cause string) {
	p.LinkStatus, p.Validated, p.Log = false, false, "error: "+cause+"\n"
	c.reportLog("program", p.Name, false, p.Log)
}

// startLink links compilations under the settings of r.
func (c *Context) startLink(p *model.Program, r recipe.Recipe, compilations []*model.Compilation) {
	r.Attributes, r.FragData, r.FragDataIndex = maps.Clone(r.Attributes), maps.Clone(r.FragData), maps.Clone(r.FragDataIndex)
	r.Shaders = nil
	for _, compiled := range compilations {
		r.Shaders = append(r.Shaders, compiled.Input)
	}
	options := translate.LinkOptions{
		Attributes: r.Attributes, FragData: r.FragData, FragDataIndex: r.FragDataIndex,
		FeedbackVaryings: r.FeedbackVaryings, FeedbackSeparate: r.FeedbackSeparate, Separable: r.Separable,
		Strict: c.Compiler.Options.Strict, Limits: c.Compiler.Options.Limits,
	}
	work := startCompiling(c, func() *translate.Program { return linkCompilations(compilations, options) })
	p.Linking = &model.PendingLink{Task: work, Recipe: &r, Retrievable: p.NextRetrievable}
	if inUse := p.References > 1 || p.Deleted; inUse || c.reportsLogs() {
		c.finishLink(p)
	}
}

func linkCompilations(compilations []*model.Compilation, options translate.LinkOptions) *translate.Program {
	shaders := make([]*translate.Shader, len(compilations))
	for i, compiled := range compilations {
		if shaders[i] = compiled.Wait(); !shaders[i].OK {
			return &translate.Program{Log: fmt.Sprintf("error: a %v shader did not compile:\n%s", shaders[i].Stage, shaders[i].Log)}
		}
	}
	if slices.ContainsFunc(compilations, func(compiled *model.Compilation) bool { return compiled.Raised != nil }) {
		return linkModules(compilations, shaders, options)
	}
	return translate.Link(shaders, options)
}

// finishLink waits for the program's link and puts its outcome into effect.
func (c *Context) finishLink(p *model.Program) {
	for p.Linking != nil && !p.Linking.Done() {
		model.Await(&c.Context, p.Linking.Task)
	}
	link := p.Linking
	if p.Linking = nil; link == nil || p.References == 0 {
		return // another context has finished the link, or deleted the program
	}
	result := link.Wait()
	p.LinkStatus, p.Validated, p.Log = result.OK, false, result.Log
	if c.reportsLogs() {
		c.reportLog("program", p.Name, result.OK, result.Log)
	}
	if !result.OK {
		return
	}
	p.Retrievable = link.Retrievable
	p.Install(model.NewLinkedProgram(result, link.Recipe))
	c.activateStages(c.stagesFrom(p))
	c.Precompile(p.Linked)
}

func (c *Context) glCreateShaderProgramv(shaderType gl.Enum, count int, sources []string) gl.Name {
	stage, ok := c.stageOf(shaderType)
	if !ok || !c.checkCount("count", count) || !c.fits(len(sources), count) {
		return 0
	}
	compiled, p := c.compileSources(stage, append([]string{}, sources[:count]...)), c.newProgram()
	p.Next.Separable = true
	if model.Await(&c.Context, compiled.Task).OK {
		c.startLink(p, p.Next, []*model.Compilation{compiled})
	}
	c.namedProgram(p.Name).Log += compiled.Wait().Log
	return p.Name
}
