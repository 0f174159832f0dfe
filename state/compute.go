package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// Compute shaders (chapter 19) and memory barriers (7.13.2).

// checkCompute raises the errors that both dispatches share.
func (c *Context) checkCompute() bool {
	if c.userStage(glsl.Compute) == nil {
		c.fail(gl.INVALID_OPERATION, "no program is active for the compute stage")
		return false
	}
	if err := c.programs.validate(); err != nil {
		c.fail(gl.INVALID_OPERATION, "%v", err)
		return false
	}
	return true
}

// dispatch runs the active compute stage on so many work groups.
func (c *Context) dispatch(x, y, z int) {
	if c.prepareCompute() {
		c.encoder.Dispatch(x, y, z)
	}
}

// dispatchIndirect is dispatch with the numbers at an offset in a buffer.
func (c *Context) dispatchIndirect(b *buffer, offset int) {
	if c.prepareCompute() {
		c.encoder.DispatchIndirect(b.storage, offset)
	}
}

func (c *Context) prepareCompute() bool {
	e := c.executableFor(&stageSet{glsl.Compute: c.userStage(glsl.Compute)}, glsl.Variant{})
	if e == nil {
		return false
	}
	c.encoder.SetProgram(e.program)
	c.uploadShaderData(e, dirtyAll, allStages)
	c.dirty |= dirtyExecutable
	return true
}

func (c *Context) glDispatchCompute(x, y, z int) {
	if !c.checkCompute() {
		return
	}
	for axis, groups := range [...]int{x, y, z} {
		if most := c.limits.ComputeGroupCount[axis]; groups > most {
			c.fail(gl.INVALID_VALUE, "%d work groups along an axis are more than %d", groups, most)
			return
		}
	}
	if x > 0 && y > 0 && z > 0 {
		c.dispatch(x, y, z)
	}
}

func (c *Context) glDispatchComputeIndirect(offset int) {
	const commandSize = 3 * 4
	switch b := c.buffers.bound[dispatchIndirectBuffer]; {
	case !c.checkCompute():
	case offset < 0 || offset%4 != 0:
		c.fail(gl.INVALID_VALUE, "the offset %d is negative or not a multiple of 4", offset)
	case b == nil || b.locked():
		c.fail(gl.INVALID_OPERATION, "the dispatch indirect buffer is missing or mapped")
	case offset > b.size-commandSize:
		c.fail(gl.INVALID_OPERATION, "a command at offset %d is not within the buffer's %d bytes", offset, b.size)
	default:
		c.dispatchIndirect(b, offset)
	}
}

const (
	regionBarriers = gl.ATOMIC_COUNTER_BARRIER_BIT | gl.FRAMEBUFFER_BARRIER_BIT | gl.SHADER_IMAGE_ACCESS_BARRIER_BIT |
		gl.SHADER_STORAGE_BARRIER_BIT | gl.TEXTURE_FETCH_BARRIER_BIT | gl.UNIFORM_BARRIER_BIT
	allBarriers = regionBarriers | gl.VERTEX_ATTRIB_ARRAY_BARRIER_BIT | gl.ELEMENT_ARRAY_BARRIER_BIT | gl.COMMAND_BARRIER_BIT |
		gl.PIXEL_BUFFER_BARRIER_BIT | gl.TEXTURE_UPDATE_BARRIER_BIT | gl.BUFFER_UPDATE_BARRIER_BIT |
		gl.CLIENT_MAPPED_BUFFER_BARRIER_BIT | gl.TRANSFORM_FEEDBACK_BARRIER_BIT | gl.QUERY_BUFFER_BARRIER_BIT
)

func (c *Context) memoryBarrier(barriers, accepted gl.Bitfield) {
	if barriers != gl.ALL_BARRIER_BITS && barriers&^accepted != 0 {
		c.fail(gl.INVALID_VALUE, "the bits %#x are not accepted barriers", barriers&^accepted)
	} else if barriers != 0 {
		c.placeBarrier()
	}
}

func (c *Context) glMemoryBarrier(barriers gl.Bitfield) { c.memoryBarrier(barriers, allBarriers) }
func (c *Context) glMemoryBarrierByRegion(barriers gl.Bitfield) {
	c.memoryBarrier(barriers, regionBarriers)
}
