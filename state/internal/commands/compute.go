package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Compute shaders (chapter 19) and memory barriers (7.13.2).

// checkCompute raises the errors that both dispatches share.
func (c *Context) checkCompute() bool {
	if c.UserStage(glsl.Compute) == nil {
		c.fail(gl.INVALID_OPERATION, "no program is active for the compute stage")
		return false
	}
	if err := c.Programs.Validate(); err != nil {
		c.fail(gl.INVALID_OPERATION, "%v", err)
		return false
	}
	return true
}

func (c *Context) glDispatchCompute(x, y, z int) {
	if !c.checkCompute() {
		return
	}
	for axis, groups := range [...]int{x, y, z} {
		if most := c.Limits.ComputeGroupCount[axis]; groups > most {
			c.fail(gl.INVALID_VALUE, "%d work groups along an axis are more than %d", groups, most)
			return
		}
	}
	if x > 0 && y > 0 && z > 0 {
		c.Dispatch(x, y, z)
	}
}

func (c *Context) glDispatchComputeIndirect(offset int) {
	const commandSize = 3 * 4
	switch b := c.Buffers.Bound[model.DispatchIndirectBuffer]; {
	case !c.checkCompute():
	case offset < 0 || offset%4 != 0:
		c.fail(gl.INVALID_VALUE, "the offset %d is negative or not a multiple of 4", offset)
	case b == nil || b.Locked():
		c.fail(gl.INVALID_OPERATION, "the dispatch indirect buffer is missing or mapped")
	case offset > b.Size-commandSize:
		c.fail(gl.INVALID_OPERATION, "a command at offset %d is not within the buffer's %d bytes", offset, b.Size)
	default:
		c.DispatchIndirect(b, offset)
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
		c.PlaceBarrier()
	}
}

func (c *Context) glMemoryBarrier(barriers gl.Bitfield) { c.memoryBarrier(barriers, allBarriers) }

func (c *Context) glMemoryBarrierByRegion(barriers gl.Bitfield) {
	c.memoryBarrier(barriers, regionBarriers)
}
