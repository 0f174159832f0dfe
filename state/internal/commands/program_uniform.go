package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// uniformProgram returns the program that the command changes, or raises an error and returns nil.
func (c *Context) uniformProgram(call model.UniformCall) *model.Program {
	switch s := &c.Programs; {
	case call.Direct:
		return c.usableProgram(call.Program)
	case s.Current != nil:
		return s.Current
	case s.Pipeline != nil && s.Pipeline.Edited != nil:
		return s.Pipeline.Edited
	}
	c.fail(gl.INVALID_OPERATION, "no program is active")
	return nil
}

// locate returns the uniform at a location and which element that is, or raises an error and returns nil.
// With lenient set, the locations whose loading is ignored give nil and no error.
func (c *Context) locate(l *model.LinkedProgram, location int, lenient bool) (*model.Uniform, int) {
	at := glsl.Location{Uniform: glsl.Unused}
	if uint(location) < uint(len(l.Locations)) {
		at = l.Locations[location]
	}
	if at.Uniform >= 0 {
		return &l.Uniforms[at.Uniform], int(at.Element)
	}
	if !lenient || location != -1 && at.Uniform != glsl.Inactive {
		c.fail(gl.INVALID_OPERATION, "the program has no uniform at location %d", location)
	}
	return nil, 0
}

func (c *Context) setUniform(call model.UniformCall, words []uint32) {
	p := c.uniformProgram(call)
	if p == nil || !c.checkCount("count", int(call.Count)) {
		return
	}
	u, first := c.locate(p.Linked, int(call.Location), true)
	if u == nil {
		return
	}
	count := min(int(call.Count), u.Count-first)
	switch {
	case !u.Accepts(call):
		declared := &p.Linked.Lists[gl.UNIFORM][u.Resource]
		c.fail(gl.INVALID_OPERATION, "the command does not suit %q, which is a %v", declared.Name, declared.Type)
	case call.Count > 1 && !u.Array:
		c.fail(gl.INVALID_OPERATION, "%q is not an array", p.Linked.Lists[gl.UNIFORM][u.Resource].Name)
	case !c.fits(len(words), count*u.ElementSize):
	case u.Opaque():
		c.setUnits(p.Linked, u, first, words[:count])
	default:
		changed := false
		for i := range count {
			element := words[i*u.ElementSize:]
			if call.Transpose || u.Kind == glsl.Bool {
				changed = u.StoreConverted(first+i, element, call) || changed
			} else {
				changed = u.Store(first+i, element) || changed
			}
		}
		if changed {
			c.StaleUniforms |= u.Stages
			c.Dirty |= model.DirtyUniforms
		}
	}
}

// setUnits points samplers or images at units (7.11, 7.12).
func (c *Context) setUnits(l *model.LinkedProgram, u *model.Uniform, first int, units []uint32) {
	sampler := u.Kind == glsl.Sampler
	for _, unit := range units {
		if !c.inRange("unit", int(int32(unit)), pick(sampler, c.Limits.CombinedTextures, model.MaxImageUnits)) {
			return
		}
	}
	for i, unit := range units {
		if at := u.Unit + first + i; l.Units[at] != int(unit) || !l.Loaded[at] {
			l.Units[at], l.Loaded[at] = int(unit), true
			l.SamplersAgree, c.Programs.Checked = false, false
			c.Dirty |= pick(sampler, model.DirtyTextures|model.DirtyVariant, model.DirtyImages)
		}
	}
}

func (c *Context) setBlockBinding(program gl.Name, programInterface gl.Enum, index, binding, bindings int) {
	if p := c.namedProgram(program); p != nil {
		blocks := p.Reflected().BlockBindings(programInterface)
		if c.inRange("block", index, len(blocks)) && c.inRange("binding", binding, bindings) {
			set(c, &blocks[index], binding, model.DirtyBuffers)
		}
	}
}

func (c *Context) glUniformBlockBinding(program gl.Name, index, binding int) {
	c.setBlockBinding(program, gl.UNIFORM_BLOCK, index, binding, model.MaxUniformBindings)
}

func (c *Context) glShaderStorageBlockBinding(program gl.Name, index, binding int) {
	c.setBlockBinding(program, gl.SHADER_STORAGE_BLOCK, index, binding, model.MaxStorageBindings)
}
