package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// Which primitives must be rewritten, for their kind or for the vertex that flat varyings come from.

// keepsVertexOrder reports whether a geometry stage or transform feedback sees the order of each primitive's vertices.
func (c *Context) keepsVertexOrder() bool {
	return c.programs.primitives.geometry || c.xfbRecording() || c.logsVertices()
}

// canProvokeLast reports whether the device is to follow the last-vertex convention when GL does.
func (c *Context) canProvokeLast() bool {
	return c.device.Features().ProvokingLast && (!c.stipplesInShader() || c.keepsVertexOrder())
}

// primitiveRules says how primitives are rewritten for the device.
func (c *Context) primitiveRules() primitive.Rules {
	last := c.provokingVertex == gl.LAST_VERTEX_CONVENTION
	rules := primitive.Rules{LastProvokes: last, DeviceLast: last, PatchSize: c.patch.vertices}
	if last && !c.canProvokeLast() && !c.keepsVertexOrder() {
		rules.DeviceLast = !c.interpolatesFlat()
	}
	return rules
}

// isNative reports whether the device draws a mode as it stands.
func (c *Context) isNative(mode gl.Enum) bool {
	if mode == gl.LINE_LOOP || primitive.HasDiagonals(mode) {
		return false
	}
	if mode == gl.POINTS || mode > gl.POLYGON || c.canProvokeLast() {
		return true
	}
	rules := c.primitiveRules()
	// Under the first-vertex convention, the device starts some of these triangles at another corner.
	turned := (mode == gl.TRIANGLE_STRIP || mode == gl.TRIANGLE_FAN) && rules.LastProvokes && c.keepsVertexOrder()
	return rules.LastProvokes == rules.DeviceLast && !turned
}
