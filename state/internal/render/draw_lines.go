package render

import "github.com/galvan-gl/galvan/icd"

func (r *Renderer) addLineState(raster *icd.Raster) {
	raster.LineWidth = r.Line.Width
	if !r.multisampling() {
		if raster.LineSmooth = r.Line.Smooth; !r.Line.Smooth {
			raster.LineWidth = max(1, float32(int(min(r.Line.Width, r.Limits.LineWidth[1])+0.5)))
		}
	}
	if r.Line.Stippled && !r.stipplesInShader() {
		raster.LineStipple, raster.StipplePattern, raster.StippleFactor = true, r.Line.StipplePattern, uint16(r.Line.StippleFactor)
	}
}

// stipplesInShader reports whether lines are to be stippled in a way that the device lacks.
func (r *Renderer) stipplesInShader() bool {
	features := r.Device.Features()
	return r.Line.Stippled && !features.SmoothLineStipple && (!features.LineStipple || r.Line.Smooth || r.DrawSamples() > 0)
}
