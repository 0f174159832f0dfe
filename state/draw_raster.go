package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// visibleModes returns the polygon modes of the front and the back; a culled face takes the other's.
func (p *polygonState) visibleModes() (front, back gl.Enum) {
	switch {
	case p.cull && p.cullFace == gl.FRONT:
		return p.modes[1], p.modes[1]
	case p.cull:
		return p.modes[0], p.modes[0]
	}
	return p.modes[0], p.modes[1]
}

func (p *polygonState) isOffset(mode gl.Enum) bool {
	return mode == gl.FILL && p.offsetFill || mode == gl.LINE && p.offsetLine || mode == gl.POINT && p.offsetPoint
}

func (c *Context) rasterizedClass() gl.Enum {
	class := c.programs.primitives.output(c.drawing.mode)
	if class != gl.TRIANGLES {
		return class
	}
	switch front, back := c.polygon.visibleModes(); {
	case front == gl.POINT || back == gl.POINT:
		return gl.POINTS
	case front == gl.LINE && back == gl.LINE:
		return gl.LINES
	}
	return gl.TRIANGLES
}

func (c *Context) sendRaster() {
	d, p := &c.drawing, &c.polygon
	d.raster = icd.Raster{
		// Flipping the picture flips the winding, which GL does not count (14.6.1).
		FrontClockwise: (p.frontFace == gl.CW) != (c.clip.origin == gl.UPPER_LEFT),
		Discard:        c.rasterizerDiscard,
		DepthClamp:     c.clip.depthClamp,
		ProvokingLast:  c.provokingVertex == gl.LAST_VERTEX_CONVENTION && c.canProvokeLast(),
		LineWidth:      1,
	}
	front, back := p.visibleModes()
	polygons := c.programs.primitives.output(d.mode) == gl.TRIANGLES && d.outline == noOutline
	if d.rasterized == gl.LINES || polygons && (front == gl.LINE || back == gl.LINE) {
		c.addLineState(&d.raster)
	}
	d.twoPasses = polygons && front != back
	if polygons {
		if p.cull {
			d.raster.Cull = pick(p.cullFace == gl.FRONT, icd.CullFront, pick(p.cullFace == gl.BACK, icd.CullBack, icd.CullBoth))
		}
		addPolygonMode(&d.raster, p, front)
	}
	c.encoder.SetRaster(d.raster)
}

func addPolygonMode(raster *icd.Raster, p *polygonState, mode gl.Enum) {
	raster.Polygon = pick(mode == gl.FILL, icd.PolygonFill, pick(mode == gl.LINE, icd.PolygonLine, icd.PolygonPoint))
	var offset polygonOffset
	if raster.DepthBias = p.isOffset(mode); raster.DepthBias {
		offset = p.offset
	}
	raster.BiasSlope, raster.BiasConstant, raster.BiasClamp = offset.factor, offset.units, offset.clamp
}

// facePasses returns how many times a prepared draw is issued: Vulkan has one polygon mode for both faces.
func (c *Context) facePasses() int { return pick(c.drawing.twoPasses, 2, 1) }

// beginFacePass draws the back faces and then the front ones, if each has its own mode.
func (c *Context) beginFacePass(pass int) {
	if c.drawing.twoPasses {
		c.sendFaceRaster(pass == 1)
	}
}

func (c *Context) sendFaceRaster(front bool) {
	raster := c.drawing.raster
	raster.Cull = pick(front, icd.CullBack, icd.CullFront)
	addPolygonMode(&raster, &c.polygon, c.polygon.modes[pick(front, 0, 1)])
	c.encoder.SetRaster(raster)
	if c.xfbRecording() {
		c.encoder.SetCapture(pick(front, c.xfb.bound.recorder, nil))
	}
}
