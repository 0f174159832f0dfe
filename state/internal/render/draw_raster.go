package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// rasterizedClass is GL_POINTS, GL_LINES or GL_TRIANGLES, after the last stage and the polygon modes.
func (r *Renderer) rasterizedClass() gl.Enum {
	class := r.Programs.Primitives.Output(r.drawing.mode)
	if class != gl.TRIANGLES {
		return class
	}
	switch front, back := r.Polygon.VisibleModes(); {
	case front == gl.POINT || back == gl.POINT:
		return gl.POINTS
	case front == gl.LINE && back == gl.LINE:
		return gl.LINES
	}
	return gl.TRIANGLES
}

func (r *Renderer) sendRaster() {
	d, p := &r.drawing, &r.Polygon
	d.raster = icd.Raster{
		// Flipping the picture flips the winding, which GL does not count (14.6.1).
		FrontClockwise: (p.FrontFace == gl.CW) != (r.Clip.Origin == gl.UPPER_LEFT),
		Discard:        r.RasterizerDiscard,
		DepthClamp:     r.Clip.DepthClamp,
		ProvokingLast:  r.ProvokingVertex == gl.LAST_VERTEX_CONVENTION && r.canProvokeLast(),
		LineWidth:      1,
	}
	front, back := p.VisibleModes()
	polygons := r.Programs.Primitives.Output(d.mode) == gl.TRIANGLES && d.outline == noOutline
	if d.rasterized == gl.LINES || polygons && (front == gl.LINE || back == gl.LINE) {
		r.addLineState(&d.raster)
	}
	d.twoPasses = polygons && front != back
	if polygons {
		if p.Cull {
			d.raster.Cull = cullMode(p.CullFace)
		}
		addPolygonMode(&d.raster, p, front)
	}
	r.encoder.SetRaster(d.raster)
}

func cullMode(face gl.Enum) icd.Cull {
	switch face {
	case gl.FRONT:
		return icd.CullFront
	case gl.BACK:
		return icd.CullBack
	}
	return icd.CullBoth
}

func polygonMode(mode gl.Enum) icd.PolygonMode {
	switch mode {
	case gl.FILL:
		return icd.PolygonFill
	case gl.LINE:
		return icd.PolygonLine
	}
	return icd.PolygonPoint
}

func addPolygonMode(raster *icd.Raster, p *model.PolygonState, mode gl.Enum) {
	raster.Polygon = polygonMode(mode)
	var offset model.PolygonOffset
	if raster.DepthBias = p.IsOffset(mode); raster.DepthBias {
		offset = p.Offset
	}
	raster.BiasSlope, raster.BiasConstant, raster.BiasClamp = offset.Factor, offset.Units, offset.Clamp
}

// facePasses returns how many times a prepared draw is issued: Vulkan has one polygon mode for both faces.
func (r *Renderer) facePasses() int { return pick(r.drawing.twoPasses, 2, 1) }

// beginFacePass draws the back faces and then the front ones, if each has its own mode.
func (r *Renderer) beginFacePass(pass int) {
	if r.drawing.twoPasses {
		r.sendFaceRaster(pass == 1)
	}
}

func (r *Renderer) sendFaceRaster(front bool) {
	raster := r.drawing.raster
	raster.Cull = pick(front, icd.CullBack, icd.CullFront)
	addPolygonMode(&raster, &r.Polygon, r.Polygon.Modes[pick(front, 0, 1)])
	r.encoder.SetRaster(raster)
	if r.XFBRecording() {
		r.encoder.SetCapture(pick(front, r.XFB.Bound.Recorder, nil))
	}
}
