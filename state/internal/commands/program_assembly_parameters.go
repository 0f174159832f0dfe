package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/translate"
)

// programParameters returns count parameters from index on, or raises an error and returns nil.
func (c *Context) programParameters(scope model.ParameterScope, target gl.Enum, index, count int) []matrix.Vector {
	t := c.assemblyTarget(target)
	if t == nil {
		return nil
	}
	limit := pick(scope == model.EnvParameters, translate.MaxEnvParameters, translate.MaxLocalParameters)
	if count < 0 || index+count > limit {
		c.fail(gl.INVALID_VALUE, "%d parameters from %d on are not among the %d that exist", count, index, limit)
		return nil
	}
	all := t.Parameters(scope)
	if missing := index + count - len(*all); missing > 0 {
		*all = append(*all, make([]matrix.Vector, missing)...)
	}
	return (*all)[index : index+count]
}

func setProgramParameters[T float32 | float64](c *Context, scope model.ParameterScope, target gl.Enum, index, count int, values []T) {
	parameters := c.programParameters(scope, target, index, count)
	if !c.fits(len(values), 4*len(parameters)) {
		return
	}
	for i := range parameters {
		v := values[4*i:]
		set(c, &parameters[i], matrix.Vector{float32(v[0]), float32(v[1]), float32(v[2]), float32(v[3])}, model.DirtyProgramParameters)
	}
}

func getProgramParameter[T float32 | float64](c *Context, scope model.ParameterScope, target gl.Enum, index int, out []T) {
	for _, v := range c.programParameters(scope, target, index, 1) {
		put(c, out, T(v[0]), T(v[1]), T(v[2]), T(v[3]))
	}
}

func (c *Context) glProgramEnvParameter4fARB(target gl.Enum, index int, x, y, z, w float32) {
	setProgramParameters(c, model.EnvParameters, target, index, 1, []float32{x, y, z, w})
}

func (c *Context) glProgramEnvParameter4fvARB(target gl.Enum, index int, values []float32) {
	setProgramParameters(c, model.EnvParameters, target, index, 1, values)
}

func (c *Context) glGetProgramEnvParameterfvARB(target gl.Enum, index int, out []float32) {
	getProgramParameter(c, model.EnvParameters, target, index, out)
}

func (c *Context) glProgramEnvParameter4dARB(target gl.Enum, index int, x, y, z, w float64) {
	setProgramParameters(c, model.EnvParameters, target, index, 1, []float64{x, y, z, w})
}

func (c *Context) glProgramEnvParameter4dvARB(target gl.Enum, index int, values []float64) {
	setProgramParameters(c, model.EnvParameters, target, index, 1, values)
}

func (c *Context) glGetProgramEnvParameterdvARB(target gl.Enum, index int, out []float64) {
	getProgramParameter(c, model.EnvParameters, target, index, out)
}

func (c *Context) glProgramEnvParameters4fvEXT(target gl.Enum, index, count int, values []float32) {
	setProgramParameters(c, model.EnvParameters, target, index, count, values)
}

func (c *Context) glProgramLocalParameter4fARB(target gl.Enum, index int, x, y, z, w float32) {
	setProgramParameters(c, model.LocalParameters, target, index, 1, []float32{x, y, z, w})
}

func (c *Context) glProgramLocalParameter4fvARB(target gl.Enum, index int, values []float32) {
	setProgramParameters(c, model.LocalParameters, target, index, 1, values)
}

func (c *Context) glGetProgramLocalParameterfvARB(target gl.Enum, index int, out []float32) {
	getProgramParameter(c, model.LocalParameters, target, index, out)
}

func (c *Context) glProgramLocalParameter4dARB(target gl.Enum, index int, x, y, z, w float64) {
	setProgramParameters(c, model.LocalParameters, target, index, 1, []float64{x, y, z, w})
}

func (c *Context) glProgramLocalParameter4dvARB(target gl.Enum, index int, values []float64) {
	setProgramParameters(c, model.LocalParameters, target, index, 1, values)
}

func (c *Context) glGetProgramLocalParameterdvARB(target gl.Enum, index int, out []float64) {
	getProgramParameter(c, model.LocalParameters, target, index, out)
}

func (c *Context) glProgramLocalParameters4fvEXT(target gl.Enum, index, count int, values []float32) {
	setProgramParameters(c, model.LocalParameters, target, index, count, values)
}
