package commands

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// An interfaceSet has a bit for each kind of program interface (7.3.1).
type interfaceSet uint16

const (
	interfaceUniform interfaceSet = 1 << iota
	interfaceUniformBlock
	interfaceAtomicBuffer
	interfaceInput
	interfaceOutput
	interfaceFeedbackVarying
	interfaceFeedbackBuffer
	interfaceBufferVariable
	interfaceStorageBlock
	interfaceSubroutine
	interfaceSubroutineUniform

	interfacesAll     = interfaceSubroutineUniform<<1 - 1
	interfacesNamed   = interfacesAll &^ (interfaceAtomicBuffer | interfaceFeedbackBuffer)
	interfacesOfBlock = interfaceUniformBlock | interfaceStorageBlock | interfaceAtomicBuffer
	interfacesOfGroup = interfacesOfBlock | interfaceFeedbackBuffer
	interfacesInBlock = interfaceUniform | interfaceBufferVariable
	interfacesOfStage = interfaceInput | interfaceOutput
	interfacesTyped   = interfacesInBlock | interfacesOfStage | interfaceFeedbackVarying
	interfacesLocated = interfaceUniform | interfacesOfStage | interfaceSubroutineUniform
)

// interfaceKind returns the bit of a program interface, or zero.
func interfaceKind(programInterface gl.Enum) interfaceSet {
	inBitOrder := [...]gl.Enum{
		gl.UNIFORM, gl.UNIFORM_BLOCK, gl.ATOMIC_COUNTER_BUFFER, gl.PROGRAM_INPUT, gl.PROGRAM_OUTPUT,
		gl.TRANSFORM_FEEDBACK_VARYING, gl.TRANSFORM_FEEDBACK_BUFFER, gl.BUFFER_VARIABLE, gl.SHADER_STORAGE_BLOCK,
	}
	switch bit := slices.Index(inBitOrder[:], programInterface); {
	case bit >= 0:
		return 1 << bit
	case slices.Contains(glsl.SubroutineInterfaces[:], programInterface):
		return interfaceSubroutine
	case slices.Contains(glsl.SubroutineUniformInterfaces[:], programInterface):
		return interfaceSubroutineUniform
	}
	return 0
}

// resourceProperty is table 7.2. It returns a property of r and the interfaces that have it; none, if it is no property.
func resourceProperty(r *glsl.Resource, property gl.Enum) (value, interfaceSet) {
	switch property {
	case gl.NAME_LENGTH:
		return ints(nameLength(r)), interfacesNamed
	case gl.TYPE:
		return ints(r.Type), interfacesTyped
	case gl.ARRAY_SIZE:
		return ints(r.ArraySize), interfacesTyped | interfaceSubroutineUniform
	case gl.OFFSET:
		return ints(r.Offset), interfacesInBlock | interfaceFeedbackVarying
	case gl.BLOCK_INDEX:
		return ints(r.BlockIndex), interfacesInBlock
	case gl.ARRAY_STRIDE:
		return ints(r.ArrayStride), interfacesInBlock
	case gl.MATRIX_STRIDE:
		return ints(r.MatrixStride), interfacesInBlock
	case gl.IS_ROW_MAJOR:
		return bools(r.RowMajor), interfacesInBlock
	case gl.ATOMIC_COUNTER_BUFFER_INDEX:
		return ints(r.AtomicBufferIndex), interfaceUniform
	case gl.TOP_LEVEL_ARRAY_SIZE:
		return ints(r.TopLevelArraySize), interfaceBufferVariable
	case gl.TOP_LEVEL_ARRAY_STRIDE:
		return ints(r.TopLevelArrayStride), interfaceBufferVariable
	case gl.BUFFER_BINDING:
		return ints(r.Binding), interfacesOfGroup
	case gl.BUFFER_DATA_SIZE:
		return ints(r.DataSize), interfacesOfBlock
	case gl.NUM_ACTIVE_VARIABLES:
		return ints(variableCount(r)), interfacesOfGroup
	case gl.ACTIVE_VARIABLES:
		return ints(r.Variables...), interfacesOfGroup
	case gl.NUM_COMPATIBLE_SUBROUTINES:
		return ints(compatibleCount(r)), interfaceSubroutineUniform
	case gl.COMPATIBLE_SUBROUTINES:
		return ints(r.Compatible...), interfaceSubroutineUniform
	case gl.LOCATION:
		return ints(r.Location), interfacesLocated
	case gl.LOCATION_INDEX:
		return ints(r.LocationIndex), interfaceOutput
	case gl.LOCATION_COMPONENT:
		return ints(r.LocationComponent), interfacesOfStage
	case gl.IS_PER_PATCH:
		return bools(r.PerPatch), interfacesOfStage
	case gl.TRANSFORM_FEEDBACK_BUFFER_INDEX:
		return ints(r.FeedbackBufferIndex), interfaceFeedbackVarying
	case gl.TRANSFORM_FEEDBACK_BUFFER_STRIDE:
		return ints(r.FeedbackStride), interfaceFeedbackBuffer
	}
	// The six GL_REFERENCED_BY names are in the order of the stages.
	if stage := property - gl.REFERENCED_BY_VERTEX_SHADER; stage < glsl.StageCount {
		return bools(r.Stages.Has(glsl.Stage(stage))), interfacesInBlock | interfacesOfStage | interfacesOfBlock
	}
	return value{}, 0
}

// property returns a property of a resource that exists, or raises an error and reports false.
func (c *Context) property(l *model.LinkedProgram, programInterface gl.Enum, index int, property gl.Enum) (value, bool) {
	v, interfaces := resourceProperty(&l.Lists[programInterface][index], property)
	switch bindings := l.BlockBindings(programInterface); {
	case interfaces == 0:
		c.failEnum("property", property)
	case interfaces&interfaceKind(programInterface) == 0:
		c.fail(gl.INVALID_OPERATION, "%v has no property %v", programInterface, property)
	case property == gl.BUFFER_BINDING && bindings != nil:
		return ints(bindings[index]), true
	default:
		return v, true
	}
	return value{}, false
}
