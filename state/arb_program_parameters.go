package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/translate"
)

// parameterScope tells the environment parameters of a target from the local ones of its program.
type parameterScope uint8

const (
	envParameters parameterScope = iota
	localParameters
)

func (t *assemblyTarget) parameters(scope parameterScope) *[]matrix.Vector {
	return pick(scope == envParameters, &t.env, &t.bound.locals)
}

// programParameters returns count parameters from index on, or raises an error and returns nil.
func (c *Context) programParameters(scope parameterScope, target gl.Enum, index, count int) []matrix.Vector {
	t := c.assemblyTarget(target)
	if t == nil {
		return nil
	}
	limit := pick(scope == envParameters, translate.MaxEnvParameters, translate.MaxLocalParameters)
	if count < 0 || index+count > limit {
		c.fail(gl.INVALID_VALUE, "%d parameters from %d on are not among the %d that exist", count, index, limit)
		return nil
	}
	all := t.parameters(scope)
	if missing := index + count - len(*all); missing > 0 {
		*all = append(*all, make([]matrix.Vector, missing)...)
	}
	return (*all)[index : index+count]
}

func setProgramParameters[T float32 | float64](c *Context, scope parameterScope, target gl.Enum, index, count int, values []T) {
	parameters := c.programParameters(scope, target, index, count)
	if !c.fits(len(values), 4*len(parameters)) {
		return
	}
	for i := range parameters {
		v := values[4*i:]
		set(c, &parameters[i], matrix.Vector{float32(v[0]), float32(v[1]), float32(v[2]), float32(v[3])}, dirtyProgramParameters)
	}
}

func getProgramParameter[T float32 | float64](c *Context, scope parameterScope, target gl.Enum, index int, out []T) {
	for _, v := range c.programParameters(scope, target, index, 1) {
		put(c, out, T(v[0]), T(v[1]), T(v[2]), T(v[3]))
	}
}

// programParameterUpload resolves the name of one of the four parameter arrays.
func programParameterUpload(v glsl.Value) valueUpload {
	isVertex := v.Name == glsl.VertexProgramEnv || v.Name == glsl.VertexProgramLocal
	scope := pick(v.Name == glsl.VertexProgramEnv || v.Name == glsl.FragmentProgramEnv, envParameters, localParameters)
	return vectorUpload(v, dirtyProgramParameters, func(c *Context, index int) matrix.Vector {
		if all := *pick(isVertex, &c.assembly.vertex, &c.assembly.fragment).parameters(scope); index < len(all) {
			return all[index]
		}
		return matrix.Vector{}
	})
}

func (c *Context) glProgramEnvParameter4fARB(target gl.Enum, index int, x, y, z, w float32) {
	setProgramParameters(c, envParameters, target, index, 1, []float32{x, y, z, w})
}

func (c *Context) glProgramEnvParameter4fvARB(target gl.Enum, index int, values []float32) {
	setProgramParameters(c, envParameters, target, index, 1, values)
}

func (c *Context) glGetProgramEnvParameterfvARB(target gl.Enum, index int, out []float32) {
	getProgramParameter(c, envParameters, target, index, out)
}

func (c *Context) glProgramEnvParameter4dARB(target gl.Enum, index int, x, y, z, w float64) {
	setProgramParameters(c, envParameters, target, index, 1, []float64{x, y, z, w})
}

func (c *Context) glProgramEnvParameter4dvARB(target gl.Enum, index int, values []float64) {
	setProgramParameters(c, envParameters, target, index, 1, values)
}

func (c *Context) glGetProgramEnvParameterdvARB(target gl.Enum, index int, out []float64) {
	getProgramParameter(c, envParameters, target, index, out)
}

func (c *Context) glProgramEnvParameters4fvEXT(target gl.Enum, index, count int, values []float32) {
	setProgramParameters(c, envParameters, target, index, count, values)
}

func (c *Context) glProgramLocalParameter4fARB(target gl.Enum, index int, x, y, z, w float32) {
	setProgramParameters(c, localParameters, target, index, 1, []float32{x, y, z, w})
}

func (c *Context) glProgramLocalParameter4fvARB(target gl.Enum, index int, values []float32) {
	setProgramParameters(c, localParameters, target, index, 1, values)
}

func (c *Context) glGetProgramLocalParameterfvARB(target gl.Enum, index int, out []float32) {
	getProgramParameter(c, localParameters, target, index, out)
}

func (c *Context) glProgramLocalParameter4dARB(target gl.Enum, index int, x, y, z, w float64) {
	setProgramParameters(c, localParameters, target, index, 1, []float64{x, y, z, w})
}

func (c *Context) glProgramLocalParameter4dvARB(target gl.Enum, index int, values []float64) {
	setProgramParameters(c, localParameters, target, index, 1, values)
}

func (c *Context) glGetProgramLocalParameterdvARB(target gl.Enum, index int, out []float64) {
	getProgramParameter(c, localParameters, target, index, out)
}

func (c *Context) glProgramLocalParameters4fvEXT(target gl.Enum, index, count int, values []float32) {
	setProgramParameters(c, localParameters, target, index, count, values)
}
