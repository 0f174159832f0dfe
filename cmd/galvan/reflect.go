package main

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate"
)

// The JSON of galvan translate --reflect, which docs/command.md describes.

type reflection struct {
	Stages   []stageReflection   `json:"stages"`
	Inputs   []variable          `json:"inputs"`
	Outputs  []variable          `json:"outputs"`
	Bindings []bindingReflection `json:"bindings"`
}

type stageReflection struct {
	Stage              string              `json:"stage"`
	Subroutines        []subroutine        `json:"subroutines"`
	SubroutineUniforms []subroutineUniform `json:"subroutineUniforms"`
	BlockSize          int                 `json:"blockSize"`
	Uniforms           []member            `json:"uniforms"`
}

type subroutine struct {
	Name  string `json:"name"`
	Index int    `json:"index"`
}

type subroutineUniform struct {
	Name             string   `json:"name"`
	Location         int      `json:"location"`
	SpecializationID int      `json:"specializationId"`
	Offset           int      `json:"offset"`
	Compatible       []string `json:"compatible"`
}

type variable struct {
	Name     string `json:"name"`
	Type     string `json:"type"`
	Location int    `json:"location"`
}

type member struct {
	Name        string `json:"name"`
	Type        string `json:"type,omitempty"`
	Offset      int    `json:"offset"`
	Count       int    `json:"count"`
	ArrayStride int    `json:"arrayStride,omitempty"`
}

type bindingReflection struct {
	Set     int    `json:"set"`
	Binding int    `json:"binding"`
	Count   int    `json:"count"`
	Stage   string `json:"stage"`
	Kind    string `json:"kind"`
	Name    string `json:"name,omitempty"`
}

var bindingKinds = map[glsl.BindingKind]string{
	glsl.InternalBlock: "uniforms", glsl.UniformBlock: "uniform block", glsl.StorageBlock: "storage block",
	glsl.AtomicBuffer: "atomic counters", glsl.SamplerBinding: "sampler", glsl.ImageBinding: "image",
}

func printReflection(program *translate.Program, emitted *glsl.Emitted, c console) error {
	r := reflection{
		Inputs: located(program.Resources[gl.PROGRAM_INPUT]), Outputs: located(program.Resources[gl.PROGRAM_OUTPUT]),
		Bindings: []bindingReflection{},
	}
	for index, module := range emitted.Modules {
		stage := glsl.Stage(index)
		if module == nil {
			continue
		}
		// OpenGL gives locations to attributes and colours; the other varyings have only Vulkan's.
		if len(r.Stages) == 0 && stage != glsl.Vertex {
			r.Inputs = variables(module.Inputs)
		}
		if stage != glsl.Fragment && !slices.ContainsFunc(emitted.Modules[index+1:], func(m *glsl.Module) bool { return m != nil }) {
			r.Outputs = variables(module.Outputs)
		}
		r.Stages = append(r.Stages, reflectStage(program, stage, module))
	}
	for _, b := range emitted.Bindings {
		r.Bindings = append(r.Bindings, bindingReflection{
			Binding: b.Number, Count: max(b.Count, 1), Stage: b.Stage.String(), Kind: bindingKinds[b.Kind], Name: bindingName(program, b),
		})
	}
	encoder := json.NewEncoder(c.out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(r)
}

func variables(varyings []glsl.Varying) []variable {
	list := []variable{}
	for _, v := range varyings {
		list = append(list, variable{v.Name, v.Type.String(), v.Location})
	}
	return list
}

func located(resources []glsl.Resource) []variable {
	list := []variable{}
	for _, r := range resources {
		if r.Location >= 0 {
			list = append(list, variable{r.Name, r.Type.String(), r.Location})
		}
	}
	return list
}

func reflectStage(program *translate.Program, stage glsl.Stage, module *glsl.Module) stageReflection {
	r := stageReflection{stage.String(), []subroutine{}, []subroutineUniform{}, module.BlockSize, []member{}}
	for index, function := range program.Resources[glsl.SubroutineInterfaces[stage]] {
		if function.Name != "" {
			r.Subroutines = append(r.Subroutines, subroutine{function.Name, index})
		}
	}
	for _, slot := range subroutineSlots(program, stage) {
		r.SubroutineUniforms = append(r.SubroutineUniforms, subroutineUniform{
			Name: slot.name, Location: slot.location, SpecializationID: slot.location, Offset: module.Selections + 4*slot.location,
			Compatible: subroutineNames(program, stage, slot.compatible),
		})
	}
	for _, u := range program.Uniforms {
		if resource := program.Resources[gl.UNIFORM][u.Resource]; u.Kind < glsl.Sampler && u.Offsets[stage] >= 0 {
			r.Uniforms = append(r.Uniforms, member{resource.Name, resource.Type.String(), u.Offsets[stage], u.Count, u.ArrayStride})
		}
	}
	for _, v := range module.Values {
		name := string(v.Name)
		if v.Index > 0 {
			name = fmt.Sprintf("%s[%d]", name, v.Index)
		}
		r.Uniforms = append(r.Uniforms, member{Name: name, Offset: v.Offset, Count: v.Count})
	}
	return r
}

func bindingName(program *translate.Program, b glsl.Binding) string {
	switch b.Kind {
	case glsl.UniformBlock:
		return program.Resources[gl.UNIFORM_BLOCK][b.Index].Name
	case glsl.StorageBlock:
		return program.Resources[gl.SHADER_STORAGE_BLOCK][b.Index].Name
	case glsl.AtomicBuffer:
		return fmt.Sprintf("binding %d", b.Index)
	case glsl.SamplerBinding, glsl.ImageBinding:
		for _, u := range program.Uniforms {
			if element := b.Index - u.Unit; u.Kind >= glsl.Sampler && element >= 0 && element < u.Count {
				name := program.Resources[gl.UNIFORM][u.Resource].Name
				if u.Array {
					name = fmt.Sprintf("%s[%d]", name[:len(name)-len("[0]")], element)
				}
				return name
			}
		}
	}
	return ""
}
