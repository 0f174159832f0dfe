package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// Indices in a buffer are rewritten by the device, which keeps the result until the buffer changes.

// hostRewrittenIndices is the most that the host rewrites if it can see them. For so few, a dispatch would cost more.
const hostRewrittenIndices = 1024

type patternKey struct {
	mode    gl.Enum
	rules   primitive.Rules
	outline OutlineKind
}

// An indexRewrite is a conversion, and the mode in which its indices are to be drawn.
type indexRewrite struct {
	icd.IndexConversion
	output gl.Enum
}

// findRewrite says how the device can rewrite a draw that it cannot make as it stands, if it can.
func (r *Renderer) findRewrite(mode gl.Enum, indices *IndexSource, outline OutlineKind) (w indexRewrite, ok bool) {
	rules := r.primitiveRules()
	w.Type = icd.IndexType(indices.Size)
	if index, restarts := r.restartIndex(indices, mode); restarts {
		w.RestartIndex, w.Restarts = index, true
	}
	if outline == noOutline && r.isNative(mode) && r.canRestart(mode) {
		w.Pattern, w.output = icd.SameIndices, mode
		return w, true
	}
	// Edge flags, and the two ends of a polygon, make some triangles' outlines unlike the others'.
	if outline != noOutline && (mode == gl.POLYGON || r.hasEdgeFlags() && primitive.HasEdgeFlags(mode)) {
		return w, false
	}
	key := patternKey{mode, rules, outline}
	if w.Pattern, ok = r.drawing.patterns[key]; !ok {
		w.Pattern = r.addPattern(key)
	}
	w.output = rewrittenMode(mode, rules, outline)
	return w, true
}

func (r *Renderer) addPattern(key patternKey) icd.IndexPattern {
	pattern := key.rules.Pattern(key.mode, func(count int) []uint32 {
		return appendRun(nil, key.rules, key.outline, PrimitiveRun{key.mode, 0, count}, func(uint32) bool { return true })
	})
	if r.drawing.patterns == nil {
		r.drawing.patterns = map[patternKey]icd.IndexPattern{}
	}
	r.drawing.patterns[key] = pattern
	return pattern
}

func (w *indexRewrite) keepsPlaces() bool { return w.Pattern == icd.SameIndices }

func (r *Renderer) sendConverted(w *indexRewrite, converted icd.BufferRange) {
	r.setAssembly(w.output, w.keepsPlaces() || r.primitiveRules().Size(w.output) == 0)
	r.encoder.SetIndexBuffer(converted, icd.Index32)
}

// takesWrittenCommands reports whether indirect commands that the device wrote can stand for any draws.
func (r *Renderer) takesWrittenCommands() bool {
	features := r.Device.Features()
	return features.DrawParameters && features.MultiDrawIndirect && features.IndirectFirstInstance
}

// hostRewrites reports whether the host is the quicker to rewrite indices in a buffer, and if so reads them.
func (r *Renderer) hostRewrites(draws []icd.Draw, indices *IndexSource) bool {
	if count := totalCount(draws); count > hostRewrittenIndices {
		tally := r.tallyOf(indices.Buffer)
		if tally.Bytes += count * indices.Size; !r.usedOnce(indices.Buffer, tally) {
			return false
		}
	}
	return r.peekIndices(indices, draws)
}

// drawConverted has the device rewrite indexed draws, and makes them. It returns false if the host is to rewrite them.
func (r *Renderer) drawConverted(mode gl.Enum, draws []icd.Draw, indices *IndexSource, outline OutlineKind, shift int) (done bool) {
	// Without transform feedback on the device, the host counts the primitives and so needs their indices.
	if indices.Buffer == nil || r.logsVertices() || r.hostRewrites(draws, indices) {
		return false
	}
	w, ok := r.findRewrite(mode, indices, outline)
	if !ok || w.Restarts && !w.keepsPlaces() && !r.takesWrittenCommands() {
		return false
	}
	shiftDraws(draws, shift)
	converted, ok := r.encoder.ConvertIndices(indices.Buffer.Storage.Whole(), draws, w.IndexConversion)
	if !ok {
		shiftDraws(draws, -shift)
		return false
	}
	if r.sendConverted(&w, converted.Indices); converted.Commands.Count > 0 {
		r.issueIndirect(converted.Commands)
	} else {
		r.issueDraws(draws)
	}
	return true
}

// convertIndirect binds rewritten indices for an indirect draw and changes it to suit them, or returns false.
func (r *Renderer) convertIndirect(mode gl.Enum, draw *icd.Indirect, indices *IndexSource, outline OutlineKind) bool {
	w, ok := r.findRewrite(mode, indices, outline)
	var source icd.BufferRange
	if draw.Indexed {
		source = indices.Buffer.Storage.Whole()
	}
	var converted icd.ConvertedIndices
	switch vertices := r.drawing.vertices.longestArray(); {
	case !ok:
	case w.keepsPlaces():
		all := [1]icd.Draw{{Count: source.Size / indices.Size}}
		converted, ok = r.encoder.ConvertIndices(source, all[:], w.IndexConversion)
	case !r.deviceWrites(r.Buffers.Bound[model.DrawIndirectBuffer]) && draw.CountBuffer == nil || !draw.Indexed && vertices == 0:
		// Commands that the host wrote are better read once, since the results for direct draws are kept.
		ok = false
	default:
		if converted, ok = r.encoder.ConvertIndirect(source, *draw, vertices, w.IndexConversion); ok {
			*draw = converted.Commands
		}
	}
	if ok {
		r.sendConverted(&w, converted.Indices)
	}
	return ok
}
