package commands

import (
	"errors"
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/recipe"
	"github.com/galvan-gl/galvan/state/internal/render"
	"github.com/galvan-gl/galvan/translate"
)

// SPIR-V shaders (7.2). A module is raised to GLSL, and from there goes the way of any other shader.

func (c *Context) glShaderBinary(count int, list []gl.Name, format gl.Enum, binary model.Pointer, length int) {
	if !c.checkCount("count", count) || !c.checkCount("length", length) || !c.fits(len(list), count) {
		return
	}
	shaders := make([]*model.Shader, count)
	for i := range shaders {
		if shaders[i] = c.namedShader(list[i]); shaders[i] == nil {
			return
		}
	}
	if format != gl.SHADER_BINARY_FORMAT_SPIR_V {
		c.failEnum("binary format", format)
		return
	}
	data := binary.Bytes(length)
	if err := spirv.Check(data); err != nil {
		c.fail(gl.INVALID_VALUE, "%v", err)
		return
	}
	module := string(data)
	for _, s := range shaders {
		s.Module, s.Sources, s.Compiled = module, nil, nil
	}
}

func (c *Context) glSpecializeShader(name gl.Name, entryPoint string, count int, identifiers, values []uint32) {
	s := c.namedShader(name)
	if s == nil || !c.fits(min(len(identifiers), len(values)), count) {
		return
	}
	if s.Module == "" || c.Outcome(s).OK {
		c.fail(gl.INVALID_OPERATION, "shader %d holds no SPIR-V, or has been specialized already", name)
		return
	}
	input := recipe.Shader{Stage: s.Stage, Module: s.Module, EntryPoint: entryPoint}
	for i := range count {
		input.Constants = append(input.Constants, [2]uint32{identifiers[i], values[i]})
	}
	compiled, err := c.compileModule(input)
	switch {
	case errors.Is(err, spirv.ErrNoEntryPoint), errors.Is(err, spirv.ErrNoConstant):
		c.fail(gl.INVALID_VALUE, "%v", err)
	case errors.Is(err, spirv.ErrWrongStage):
		c.fail(gl.INVALID_OPERATION, "%v", err)
	default:
		c.setCompilation(s, compiled)
	}
}

// compileModule always returns a compilation. If the module cannot be raised, that is one that failed.
func (c *Context) compileModule(input recipe.Shader) (*model.Compilation, error) {
	shader := spirv.Specialization{Stage: input.Stage, EntryPoint: input.EntryPoint, Constants: map[uint32]uint32{}}
	for _, constant := range input.Constants {
		shader.Constants[constant[0]] = constant[1]
	}
	var raised *spirv.Raised
	var err error
	c.Unlocked(func() { raised, err = spirv.Raise([]byte(input.Module), shader) })
	options := translate.CompileOptions{Limits: c.Compiler.Options.Limits, HasExtension: c.Compiler.Options.HasExtension}
	return &model.Compilation{Input: input, Raised: raised, Task: startCompiling(c, func() *translate.Shader {
		if err != nil {
			return &translate.Shader{Stage: input.Stage, Log: "error: " + err.Error() + "\n"}
		}
		sources := []string{raised.Source}
		compiled := translate.Compile(input.Stage, sources, options)
		render.DumpShader(c.Settings.DumpFolder, "raised", input.Stage, sources, compiled.Log)
		return compiled
	})}, err
}

// linkModules links shaders that have compiled, of which at least one is SPIR-V.
func linkModules(compilations []*model.Compilation, shaders []*translate.Shader, options translate.LinkOptions) *translate.Program {
	var raised []*spirv.Raised
	for i, compiled := range compilations {
		if compiled.Raised == nil {
			return &translate.Program{Log: "error: SPIR-V and GLSL shaders cannot be linked together\n"}
		}
		if slices.ContainsFunc(shaders[:i], func(other *translate.Shader) bool { return other.Stage == shaders[i].Stage }) {
			return &translate.Program{Log: "error: a stage can have only one SPIR-V shader\n"}
		}
		raised = append(raised, compiled.Raised)
	}
	// What the program object says of names means nothing to a module.
	linked := translate.Link(shaders, translate.LinkOptions{Separable: options.Separable, Limits: options.Limits})
	if linked.OK {
		spirv.Restore(&linked.Reflection, raised)
	}
	return linked
}
