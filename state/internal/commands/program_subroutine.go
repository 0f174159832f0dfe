package commands

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Subroutine uniforms (7.10). docs/subroutines.md has the contract.

// resetSelections gives each location of a stage that has become active its default.
func (c *Context) resetSelections(active *model.ShaderStage) {
	selections := c.Programs.Selections[active.Stage][:0]
	for _, location := range active.Subroutines {
		if location.Uniform < 0 {
			selections = append(selections, gl.INVALID_INDEX)
		} else {
			selections = append(selections, uint32(location.Compatible[0]))
		}
	}
	c.Programs.Selections[active.Stage] = selections
	c.Dirty |= model.DirtySubroutines
}

// activeStage returns the user's stage of a shader type, or raises an error and returns nil.
func (c *Context) activeStage(shaderType gl.Enum) *model.ShaderStage {
	stage, ok := c.stageOf(shaderType)
	if !ok {
		return nil
	}
	if c.UserStage(stage) == nil {
		c.fail(gl.INVALID_OPERATION, "no program is active for the %v stage", stage)
	}
	return c.UserStage(stage)
}

func (c *Context) glUniformSubroutinesuiv(shaderType gl.Enum, count int, indices []uint32) {
	active := c.activeStage(shaderType)
	if active == nil {
		return
	}
	if count != len(active.Subroutines) {
		c.fail(gl.INVALID_VALUE, "the stage has %d subroutine uniform locations, not %d", len(active.Subroutines), count)
		return
	}
	if !c.fits(len(indices), count) {
		return
	}
	for i := range count {
		if location := &active.Subroutines[i]; location.Uniform >= 0 && !slices.Contains(location.Compatible, int(indices[i])) {
			c.failSelection(active, i, indices[i])
			return
		}
	}
	selections := c.Programs.Selections[active.Stage]
	for i := range count {
		if active.Subroutines[i].Uniform >= 0 {
			set(c, &selections[i], indices[i], model.DirtySubroutines)
		}
	}
}

func (c *Context) failSelection(active *model.ShaderStage, location int, index uint32) {
	functions := active.Program.Lists[glsl.SubroutineInterfaces[active.Stage]]
	if index >= uint32(len(functions)) || functions[index].Name == "" {
		c.fail(gl.INVALID_VALUE, "the stage has no subroutine with index %d", index)
		return
	}
	uniforms := active.Program.Lists[glsl.SubroutineUniformInterfaces[active.Stage]]
	c.fail(gl.INVALID_OPERATION, "%s is not of the type of %s", functions[index].Name, uniforms[active.Subroutines[location].Uniform].Name)
}

func (c *Context) glGetUniformSubroutineuiv(shaderType gl.Enum, location int, out []uint32) {
	if active := c.activeStage(shaderType); active != nil && c.inRange("location", location, len(active.Subroutines)) {
		put(c, out, c.Programs.Selections[active.Stage][location])
	}
}

func (c *Context) glGetSubroutineIndex(program gl.Name, shaderType gl.Enum, name string) uint32 {
	if stage, ok := c.stageOf(shaderType); ok {
		return c.glGetProgramResourceIndex(program, glsl.SubroutineInterfaces[stage], name)
	}
	return gl.INVALID_INDEX
}

func (c *Context) glGetActiveSubroutineName(program gl.Name, shaderType gl.Enum, index, size int, length []int32, out []byte) {
	if stage, ok := c.stageOf(shaderType); ok {
		c.glGetProgramResourceName(program, glsl.SubroutineInterfaces[stage], index, size, length, out)
	}
}

func (c *Context) glGetSubroutineUniformLocation(program gl.Name, shaderType gl.Enum, name string) int {
	if stage, ok := c.stageOf(shaderType); ok {
		return c.glGetProgramResourceLocation(program, glsl.SubroutineUniformInterfaces[stage], name)
	}
	return -1
}

func (c *Context) glGetActiveSubroutineUniformName(program gl.Name, shaderType gl.Enum, index, size int, length []int32, out []byte) {
	if stage, ok := c.stageOf(shaderType); ok {
		c.glGetProgramResourceName(program, glsl.SubroutineUniformInterfaces[stage], index, size, length, out)
	}
}

var subroutineUniformProperties = map[gl.Enum]gl.Enum{
	gl.NUM_COMPATIBLE_SUBROUTINES: gl.NUM_COMPATIBLE_SUBROUTINES,
	gl.COMPATIBLE_SUBROUTINES:     gl.COMPATIBLE_SUBROUTINES,
	gl.UNIFORM_SIZE:               gl.ARRAY_SIZE,
	gl.UNIFORM_NAME_LENGTH:        gl.NAME_LENGTH,
}

func (c *Context) glGetActiveSubroutineUniformiv(program gl.Name, shaderType gl.Enum, index uint32, name gl.Enum, out []int32) {
	if stage, ok := c.stageOf(shaderType); ok {
		c.getOlderProperty(program, glsl.SubroutineUniformInterfaces[stage], []uint32{index}, name, subroutineUniformProperties, out)
	}
}

func (c *Context) glGetProgramStageiv(program gl.Name, shaderType, name gl.Enum, out []int32) {
	stage, ok := c.stageOf(shaderType)
	if !ok {
		return
	}
	functions, uniforms := glsl.SubroutineInterfaces[stage], glsl.SubroutineUniformInterfaces[stage]
	switch name {
	case gl.ACTIVE_SUBROUTINES:
		c.glGetProgramInterfaceiv(program, functions, gl.ACTIVE_RESOURCES, out)
	case gl.ACTIVE_SUBROUTINE_MAX_LENGTH:
		c.glGetProgramInterfaceiv(program, functions, gl.MAX_NAME_LENGTH, out)
	case gl.ACTIVE_SUBROUTINE_UNIFORMS:
		c.glGetProgramInterfaceiv(program, uniforms, gl.ACTIVE_RESOURCES, out)
	case gl.ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH:
		c.glGetProgramInterfaceiv(program, uniforms, gl.MAX_NAME_LENGTH, out)
	case gl.ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS:
		if p := c.namedProgram(program); p != nil {
			locations := 0
			if linked := p.Reflected().Stages[stage]; linked != nil {
				locations = len(linked.Subroutines)
			}
			put(c, out, int32(locations))
		}
	default:
		c.failEnum("name", name)
	}
}
