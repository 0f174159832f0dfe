package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

func (c *Context) addLineState(raster *icd.Raster) {
	raster.LineWidth = c.line.width
	if !c.multisampling() {
		if raster.LineSmooth = c.line.smooth; !c.line.smooth {
			raster.LineWidth = max(1, float32(int(min(c.line.width, c.limits.LineWidth[1])+0.5)))
		}
	}
	if c.line.stippled && !c.stipplesInShader() {
		raster.LineStipple, raster.StipplePattern, raster.StippleFactor = true, c.line.stipplePattern, uint16(c.line.stippleFactor)
	}
}

// stipplesInShader reports whether lines are to be stippled in a way that the device lacks.
func (c *Context) stipplesInShader() bool {
	features := c.device.Features()
	return c.line.stippled && !features.SmoothLineStipple && (!features.LineStipple || c.line.smooth || c.drawSamples() > 0)
}

func (t builtinTable) addLineStipple() {
	t.vector(glsl.LinePattern, dirtyRaster, func(c *Context, _ int) matrix.Vector {
		return matrix.Vector{float32(c.line.stipplePattern), float32(c.line.stippleFactor)}
	})
	t.vector(glsl.WindowScale, dirtyViewport, func(c *Context, _ int) matrix.Vector {
		box := c.viewport.boxes[0]
		return matrix.Vector{box.width / 2, pick(c.clip.origin == gl.UPPER_LEFT, -box.height, box.height) / 2, box.x + box.width/2, box.y + box.height/2}
	})
}
