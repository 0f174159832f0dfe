package render

import (
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// An Executable is a combination of stages under one variant, as the device runs it.
type Executable struct {
	model.Object
	combination *combination
	variant     glsl.Variant
	// lastUse and slot belong to the cache.
	lastUse uint64
	slot    int

	// translation is nil once the executable has been built, has failed for good, or is destroyed.
	translation *task.Task[translation]
	program     *icd.Program
	tables      tableBuffers

	inputs       []vertexInput
	colorOutputs uint8
	log          *glsl.Log
	uploadPlan
}

// A translation is all of an executable that needs no device.
type translation struct {
	*glsl.Emitted
	code [icd.StageCount][]uint32
	err  error
}

func (e *Executable) Destroy() {
	if e.translation = nil; e.program != nil {
		e.program.Release()
		e.tables.release()
	}
}

// translateCombination lowers the stages and compiles them to SPIR-V. It uses no context, so any goroutine may run it.
func translateCombination(of *combination, variant glsl.Variant, target glsl.Target, dumpFolder string) translation {
	type module struct {
		code []uint32
		err  error
	}
	t := translation{Emitted: of.Emit(variant, target)}
	var modules [glsl.StageCount]*task.Task[module]
	for stage := range glsl.Stage(glsl.StageCount) {
		if emitted := t.Modules[stage]; emitted != nil {
			modules[stage] = task.New(func() module {
				DumpShader(dumpFolder, "vulkan", stage, []string{emitted.Source}, "")
				code, err := spirv.Compile(stage, emitted.Source)
				return module{code, err}
			})
			if stage == glsl.Fragment {
				modules[stage].Start() // it is the dearest, and can run beside the others
			}
		}
	}
	for stage, work := range modules {
		if work != nil {
			m := work.Wait()
			if t.code[stage] = m.code; m.err != nil {
				t.err = fmt.Errorf("translating a %v shader failed; %s\n%w", glsl.Stage(stage), reportRequest, m.err)
			}
		}
	}
	return t
}

// buildExecutable makes the device's program. It may be tried again after running out of memory.
func (r *Renderer) buildExecutable(e *Executable) {
	t := e.translation.Wait()
	if t.err != nil {
		model.LogLine(t.err.Error())
		e.translation = nil
		return
	}
	if most := r.Limits.GeometryInputComponents; 4*t.RelayedLocations > most {
		r.skip("this draw needs a geometry stage, and the device gives one only %d varying components", most)
		return
	}
	if most := min(r.Limits.ControlOutputComponents, r.Limits.EvaluationInputComponents) / 4; t.ControlLocations > most {
		r.skip("the control shader's outputs, for vertices and the patch together, take over the device's %d locations", most)
		return
	}
	bindings := make([]icd.Binding, len(t.Bindings))
	for number, binding := range t.Bindings {
		bindings[number] = deviceBinding(number, binding, t.Modules[binding.Stage])
	}
	tables, err := newTableBuffers(r.Device, t.Emitted)
	if !r.ok(err) {
		return
	}
	program, err := r.Device.NewProgram(icd.ProgramDesc{Code: t.code, Bindings: r.asDeclared(bindings)})
	if !r.ok(err) {
		tables.release()
		return
	}
	e.translation, e.program, e.tables, e.colorOutputs, e.log = nil, program, tables, t.ColorOutputs, t.Log
	e.uploadPlan = uploadPlanOf(t.Emitted, &e.combination.stages, bindings)
	for location, input := range t.Inputs {
		e.inputs = append(e.inputs, vertexInput{
			slot: model.Attribute(input.Slot), location: uint8(location), numeric: numericOf(input.Kind),
			double: input.Kind == glsl.Double, upper: input.Upper,
		})
	}
}

// asDeclared gives the bindings with the shapes that the shaders have, which under Target.No1DImages are never 1D.
func (r *Renderer) asDeclared(bindings []icd.Binding) []icd.Binding {
	if r.Compiler.Target.No1DImages {
		bindings = slices.Clone(bindings)
		for i := range bindings {
			bindings[i].Shape = bindings[i].Shape.As2D()
		}
	}
	return bindings
}

func numericOf(kind glsl.Kind) icd.Numeric {
	switch kind {
	case glsl.Int:
		return icd.Sint
	case glsl.Uint, glsl.Double:
		return icd.Uint
	}
	return icd.Float
}

// declaredShapes gives the shape of each target's sampler or image, where that is not 2D.
var declaredShapes = map[gl.Enum]icd.Shape{
	gl.TEXTURE_1D: icd.Shape1D, gl.TEXTURE_3D: icd.Shape3D, gl.TEXTURE_CUBE_MAP: icd.ShapeCube,
	gl.TEXTURE_1D_ARRAY: icd.Shape1DArray, gl.TEXTURE_2D_ARRAY: icd.Shape2DArray,
	gl.TEXTURE_2D_MULTISAMPLE_ARRAY: icd.Shape2DArray, gl.TEXTURE_CUBE_MAP_ARRAY: icd.ShapeCubeArray,
}

func deviceBinding(number int, from glsl.Binding, module *glsl.Module) icd.Binding {
	b := icd.Binding{Number: number, Count: from.Count, Stages: 1 << from.Stage, ReadOnly: from.ReadOnly}
	target := from.Texture.Target
	switch from.Kind {
	case glsl.InternalBlock:
		b.Kind, b.Size = icd.Constants, module.BlockSize
	case glsl.UniformBlock, glsl.UniformTables:
		b.Kind = icd.UniformBuffer
	case glsl.StorageBlock, glsl.AtomicBuffer, glsl.LogBinding, glsl.CapturePlanBinding, glsl.CaptureBinding, glsl.StorageTables:
		b.Kind = icd.StorageBuffer
	case glsl.SamplerBinding, glsl.PixelsBinding, glsl.BorderBinding:
		b.Kind = pick(target == gl.TEXTURE_BUFFER, icd.TexelBuffer, icd.Texture)
	case glsl.ImageBinding, glsl.ImageBitsBinding:
		b.Kind = pick(target == gl.TEXTURE_BUFFER, icd.StorageTexelBuffer, icd.StorageImage)
	}
	if target != 0 {
		shape, other := declaredShapes[target]
		b.Shape, b.Numeric, b.Shadow = pick(other, shape, icd.Shape2D), numericOf(from.Texture.Kind), from.Texture.Shadow
		b.Multisampled = target == gl.TEXTURE_2D_MULTISAMPLE || target == gl.TEXTURE_2D_MULTISAMPLE_ARRAY
	}
	return b
}
