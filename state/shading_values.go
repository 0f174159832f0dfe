package state

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// uploadBaseInstance may come between prepared draws.
func (c *Context) uploadBaseInstance(first int) {
	if s := &c.shading; s.baseInstance != first {
		s.baseInstance = first
		c.uploadShaderData(s.executable, dirtyDriverValues, 0)
	}
}

// valueUploadOf resolves a value of the stage's internal block.
func valueUploadOf(v glsl.Value, stage *shaderStage) valueUpload {
	switch v.Name {
	case "gl_NumSamples":
		return scalarUpload(v, dirtyFramebuffer, func(c *Context, _ int) int32 { return int32(max(c.drawSamples(), 1)) })
	case glsl.FramebufferHeight:
		return scalarUpload(v, dirtyFramebuffer, func(c *Context, _ int) float32 { return float32(c.drawHeight()) })
	case glsl.IndexedDraw:
		return scalarUpload(v, dirtyPrimitive, func(c *Context, _ int) int32 { return pick[int32](c.shading.draw.indexed, 1, 0) })
	case glsl.BaseInstance:
		return scalarUpload(v, dirtyDriverValues, func(c *Context, _ int) int32 { return int32(c.shading.baseInstance) })
	case glsl.AtomicOffset:
		return scalarUpload(v, dirtyBuffers, func(c *Context, binding int) int32 {
			_, slack := c.atomicSpan(binding)
			return int32(slack / 4)
		})
	case glsl.OuterLevels:
		return vectorUpload(v, dirtyDriverValues, func(c *Context, _ int) matrix.Vector { return c.patch.outer })
	case glsl.InnerLevels:
		return vectorUpload(v, dirtyDriverValues, func(c *Context, _ int) matrix.Vector {
			return matrix.Vector{c.patch.inner[0], c.patch.inner[1]}
		})
	case glsl.VertexProgramEnv, glsl.VertexProgramLocal, glsl.FragmentProgramEnv, glsl.FragmentProgramLocal:
		return programParameterUpload(v)
	case glsl.BorderColor:
		return valueUpload{dirtyTextures, func(c *Context, block []byte) {
			copy(block[v.Offset:], bytesOf(c.sampledOnUnit(stage.program.units[v.Index], stage.program.targets[v.Index]).border[:]))
		}}
	case glsl.LookupSwizzle:
		return vectorUpload(v, dirtyTextures, func(c *Context, sampler int) matrix.Vector {
			from := c.sampledOnUnit(stage.program.units[sampler], stage.program.targets[sampler]).swizzle
			return matrix.Vector{float32(from[0]), float32(from[1]), float32(from[2]), float32(from[3])}
		})
	}
	plan, known := builtinUpload(v)
	if !known {
		panic(fmt.Sprintf("a shader reads the unknown state %q", v.Name))
	}
	return plan
}

func scalarUpload[T int32 | float32](v glsl.Value, changes dirty, get func(c *Context, index int) T) valueUpload {
	return valueUpload{changes, func(c *Context, block []byte) {
		for i := range v.Count {
			elementsOf[T](block[v.Offset+16*i:])[0] = get(c, v.Index+i)
		}
	}}
}

func vectorUpload(v glsl.Value, changes dirty, get func(c *Context, index int) matrix.Vector) valueUpload {
	return valueUpload{changes, func(c *Context, block []byte) {
		for i := range v.Count {
			vector := get(c, v.Index+i)
			copy(block[v.Offset+16*i:], bytesOf(vector[:v.Rows]))
		}
	}}
}
