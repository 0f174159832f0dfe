package render

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// uploadBaseInstance may come between prepared draws.
func (r *Renderer) uploadBaseInstance(first int) {
	if s := &r.shading; s.baseInstance != first {
		s.baseInstance = first
		r.uploadShaderData(s.executable, model.DirtyDriverValues, 0)
	}
}

// valueUploadOf resolves a value of the stage's internal block.
func valueUploadOf(v glsl.Value, stage *model.ShaderStage) valueUpload {
	switch v.Name {
	case "gl_NumSamples":
		return scalarUpload(v, model.DirtyFramebuffer, func(r *Renderer, _ int) int32 { return int32(max(r.DrawSamples(), 1)) })
	case glsl.FramebufferHeight:
		return scalarUpload(v, model.DirtyFramebuffer, func(r *Renderer, _ int) float32 { return float32(r.drawHeight()) })
	case glsl.IndexedDraw:
		return scalarUpload(v, model.DirtyPrimitive, func(r *Renderer, _ int) int32 { return pick[int32](r.shading.draw.indexed, 1, 0) })
	case glsl.EnabledClips:
		return scalarUpload(v, model.DirtyVariant, func(r *Renderer, _ int) int32 { return int32(bitsOf(r.Clip.Distances)) })
	case glsl.BaseInstance:
		return scalarUpload(v, model.DirtyDriverValues, func(r *Renderer, _ int) int32 { return int32(r.shading.baseInstance) })
	case glsl.DrawNumber:
		return scalarUpload(v, model.DirtyDriverValues, func(r *Renderer, _ int) int32 { return int32(r.shading.drawNumber) })
	case glsl.AtomicOffset:
		return scalarUpload(v, model.DirtyBuffers, func(r *Renderer, binding int) int32 {
			_, slack := r.atomicSpan(binding)
			return int32(slack / 4)
		})
	case glsl.OuterLevels:
		return vectorUpload(v, model.DirtyDriverValues, func(r *Renderer, _ int) matrix.Vector { return r.Patch.Outer })
	case glsl.InnerLevels:
		return vectorUpload(v, model.DirtyDriverValues, func(r *Renderer, _ int) matrix.Vector {
			return matrix.Vector{r.Patch.Inner[0], r.Patch.Inner[1]}
		})
	case glsl.VertexProgramEnv, glsl.VertexProgramLocal, glsl.FragmentProgramEnv, glsl.FragmentProgramLocal:
		return programParameterUpload(v)
	case glsl.BorderColor:
		return valueUpload{model.DirtyTextures, func(r *Renderer, block []byte) {
			copy(block[v.Offset:], model.BytesOf(r.SampledOnUnit(stage.Program.Units[v.Index], stage.Program.Targets[v.Index]).Border[:]))
		}}
	case glsl.LookupSwizzle:
		return vectorUpload(v, model.DirtyTextures, func(r *Renderer, sampler int) matrix.Vector {
			from := r.SampledOnUnit(stage.Program.Units[sampler], stage.Program.Targets[sampler]).Swizzle
			return matrix.Vector{float32(from[0]), float32(from[1]), float32(from[2]), float32(from[3])}
		})
	}
	plan, known := builtinUpload(v)
	if !known {
		panic(fmt.Sprintf("a shader reads the unknown state %q", v.Name))
	}
	return plan
}

func scalarUpload[T int32 | float32](v glsl.Value, changes model.Dirty, get func(r *Renderer, index int) T) valueUpload {
	return valueUpload{changes, func(r *Renderer, block []byte) {
		for i := range v.Count {
			model.ElementsOf[T](block[v.Offset+16*i:])[0] = get(r, v.Index+i)
		}
	}}
}

func vectorUpload(v glsl.Value, changes model.Dirty, get func(r *Renderer, index int) matrix.Vector) valueUpload {
	return valueUpload{changes, func(r *Renderer, block []byte) {
		for i := range v.Count {
			vector := get(r, v.Index+i)
			copy(block[v.Offset+16*i:], model.BytesOf(vector[:v.Rows]))
		}
	}}
}

// programParameterUpload resolves the name of one of the four parameter arrays.
func programParameterUpload(v glsl.Value) valueUpload {
	isVertex := v.Name == glsl.VertexProgramEnv || v.Name == glsl.VertexProgramLocal
	scope := pick(v.Name == glsl.VertexProgramEnv || v.Name == glsl.FragmentProgramEnv, model.EnvParameters, model.LocalParameters)
	return vectorUpload(v, model.DirtyProgramParameters, func(r *Renderer, index int) matrix.Vector {
		stage := &r.Assembly.Fragment
		if isVertex {
			stage = &r.Assembly.Vertex
		}
		if all := *stage.Parameters(scope); index < len(all) {
			return all[index]
		}
		return matrix.Vector{}
	})
}
