package render

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// Which primitives must be rewritten, for their kind or for the vertex that flat varyings come from.

// keepsVertexOrder reports whether a geometry stage or transform feedback sees the order of each primitive's vertices.
func (r *Renderer) keepsVertexOrder() bool {
	return r.Programs.Primitives.Geometry || r.XFBRecording() || r.logsVertices()
}

// canProvokeLast reports whether the device is to follow the last-vertex convention when GL does.
func (r *Renderer) canProvokeLast() bool {
	return r.Device.Features().ProvokingLast && (!r.stipplesInShader() || r.keepsVertexOrder())
}

// primitiveRules says how primitives are rewritten for the device.
func (r *Renderer) primitiveRules() primitive.Rules {
	last := r.ProvokingVertex == gl.LAST_VERTEX_CONVENTION
	rules := primitive.Rules{LastProvokes: last, DeviceLast: last, PatchSize: r.Patch.Vertices}
	if last && !r.canProvokeLast() && (!r.keepsVertexOrder() || r.capturesByPass()) { // a capture pass undoes the turn
		rules.DeviceLast = !r.interpolatesFlat()
	}
	return rules
}

// isNative reports whether the device draws a mode as it stands.
func (r *Renderer) isNative(mode gl.Enum) bool {
	if mode == gl.LINE_LOOP || primitive.HasDiagonals(mode) {
		return false
	}
	if mode == gl.POINTS || mode > gl.POLYGON || r.canProvokeLast() {
		return true
	}
	rules := r.primitiveRules()
	// Under the first-vertex convention, the device starts some of these triangles at another corner.
	turned := (mode == gl.TRIANGLE_STRIP || mode == gl.TRIANGLE_FAN) && rules.LastProvokes && r.keepsVertexOrder()
	return rules.LastProvokes == rules.DeviceLast && !turned
}
