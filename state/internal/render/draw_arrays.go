package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// maxRewrittenVertices bounds the host's work and memory for a draw whose primitives Vulkan lacks.
const maxRewrittenVertices = 1 << 26

// RenderArrays makes draws from the bound vertex array, whose indices all exist. It may change the elements of draws.
func (r *Renderer) RenderArrays(mode gl.Enum, draws []icd.Draw, indices IndexSource) {
	outline := r.arrayOutline(mode)
	if !r.prepareArrays(mode, indices.Size != 0, outline) {
		return
	}
	shift := 0
	if len(r.drawing.vertices.copied) > 0 {
		var ok bool
		if shift, ok = r.sendCopiedArrays(mode, draws, &indices, outline); !ok {
			return
		}
	}
	switch restart, native := r.drawsDirectly(mode, &indices, outline); {
	case native:
		r.setAssembly(mode, restart)
		if indices.Size != 0 {
			r.sendIndices(&indices, restart)
		}
	case r.sendQuads(mode, draws, &indices, outline):
	case r.drawConverted(mode, draws, &indices, outline, shift) || !r.rewriteArrays(mode, draws, &indices, outline):
		return
	}
	shiftDraws(draws, shift)
	r.issueDraws(draws)
}

// shiftDraws subtracts from the vertex numbers of draws.
func shiftDraws(draws []icd.Draw, shift int) {
	for i := 0; shift != 0 && i < len(draws); i++ {
		if draws[i].Indexed {
			draws[i].BaseVertex -= shift
		} else {
			draws[i].First -= shift
		}
	}
}

func totalCount(draws []icd.Draw) (total int) {
	for i := range draws {
		total += draws[i].Count
	}
	return total
}

// hasEdgeFlags reports whether any edge flag of the bound vertex array may be false.
func (r *Renderer) hasEdgeFlags() bool {
	return r.API.HasLegacy() && (r.Arrays.Bound.Enabled.Has(model.AttributeEdgeFlag) || r.CurrentValue(model.AttributeEdgeFlag)[0] == 0)
}

func (r *Renderer) arrayOutline(mode gl.Enum) OutlineKind {
	if r.Polygon.Modes == [2]gl.Enum{gl.FILL, gl.FILL} {
		return noOutline
	}
	return r.outlineOf(mode, r.hasEdgeFlags())
}

// prepareArrays is PrepareDraw, and then binds the arrays that need no copy.
func (r *Renderer) prepareArrays(mode gl.Enum, indexed bool, outline OutlineKind) bool {
	r.encoder.EndConversions()
	prepared := r.bindArrays(mode, indexed, outline)
	if prepared && r.Settings.SelfCheck {
		r.checkDirtyBits(func() { r.bindArrays(mode, indexed, outline) })
	}
	return prepared
}

// bindArrays prepares a draw from the bound vertex array, and reports whether there is anything to draw.
func (r *Renderer) bindArrays(mode gl.Enum, indexed bool, outline OutlineKind) bool {
	if !r.PrepareDraw(mode, indexed, outline) {
		return false
	}
	fetch := &r.drawing.vertices
	if fetch.stale || fetch.packed {
		r.sendArrays()
	}
	if fetch.currentStale {
		r.sendCurrentValues()
	}
	return !fetch.lacksPosition
}

// drawsDirectly reports whether the device draws the primitives as they stand, and whether it is to restart them.
func (r *Renderer) drawsDirectly(mode gl.Enum, indices *IndexSource, outline OutlineKind) (restart, native bool) {
	index, restart := r.restartIndex(indices, mode)
	if restart && (index != indices.highest() || !r.canRestart(mode)) {
		return true, false
	}
	return restart, outline == noOutline && r.isNative(mode)
}

// canRestart reports whether the device restarts a mode at the highest index.
func (r *Renderer) canRestart(mode gl.Enum) bool {
	return r.Device.Features().ListRestart || r.primitiveRules().Size(mode) == 0
}

// rewriteArrays has the host replace the indices of draws with ones that the device can draw.
func (r *Renderer) rewriteArrays(mode gl.Enum, draws []icd.Draw, indices *IndexSource, outline OutlineKind) bool {
	if !r.ReadIndices(indices, draws) {
		return false
	}
	rules, out := r.primitiveRules(), r.drawing.rewritten[:0]
	for i := range draws {
		draw, start := &draws[i], len(out)
		if start+draw.Count > maxRewrittenVertices {
			r.skip("a draw of %v is limited to %d vertices", mode, maxRewrittenVertices)
			return false
		}
		if indices.Size == 0 {
			draw.First, draw.BaseVertex = 0, draw.First
		}
		r.EachRun(mode, draw, indices, func(first, count int) {
			out = appendRun(out, rules, outline, PrimitiveRun{mode, first, count}, func(position uint32) bool {
				return r.AttributeAt(model.AttributeEdgeFlag, int(indices.At(int(position)))+draw.BaseVertex)[0] != 0
			})
		})
		for k := start; indices.Size != 0 && k < len(out); k++ {
			if out[k] != primitive.Restart {
				out[k] = indices.At(int(out[k]))
			}
		}
		draw.Indexed, draw.First, draw.Count = true, start, len(out)-start
	}
	return r.sendRewritten(out, rules, outline, mode)
}

// appendRun adds the indices of one run; marked reports a vertex's edge flag.
func appendRun(out []uint32, rules primitive.Rules, outline OutlineKind, run PrimitiveRun, marked func(uint32) bool) []uint32 {
	if outline == noOutline {
		return rules.Append(out, run.Mode, uint32(run.First), run.Count)
	}
	start := len(out)
	out = rules.AppendOutline(out, run.Mode, uint32(run.First), run.Count, marked)
	switch outline {
	case outlineEdges:
		return out[:start+len(primitive.Edges(out[start:]))]
	case outlineCorners:
		return out[:start+len(primitive.Corners(out[start:]))]
	}
	return out
}

// sendRewritten binds indices from appendRun, and reports whether there are any.
func (r *Renderer) sendRewritten(indices []uint32, rules primitive.Rules, outline OutlineKind, mode gl.Enum) bool {
	if r.drawing.rewritten = indices; len(indices) == 0 {
		return false
	}
	output := rewrittenMode(mode, rules, outline)
	r.setAssembly(output, rules.Size(output) == 0)
	r.sendIndices(&IndexSource{Size: 4, data: model.BytesOf(indices)}, true)
	return true
}

// rewrittenMode is the mode in which indices from appendRun are drawn.
func rewrittenMode(mode gl.Enum, rules primitive.Rules, outline OutlineKind) gl.Enum {
	return [...]gl.Enum{rules.Output(mode), outlineEdges: gl.LINES, outlineCorners: gl.POINTS, outlineStage: gl.TRIANGLES_ADJACENCY}[outline]
}

// AttributeAt returns an attribute of a vertex, from its array or else its current value.
func (r *Renderer) AttributeAt(slot model.Attribute, index int) model.AttributeValue {
	if source, ok := model.SourceOf(slot, r.Arrays.Bound.Enabled); ok {
		value, _ := r.ArrayElement(source, index)
		return value
	}
	return *r.CurrentValue(slot)
}
