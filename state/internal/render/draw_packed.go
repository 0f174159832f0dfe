package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/primitive"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// PackedVertices are interleaved vertices that GL gathered itself, from glBegin blocks or for a display list.
type PackedVertices struct {
	Present model.AttributeSet
	Formats [model.AttributeCount]vertex.Format
	Offsets [model.AttributeCount]uint16
	Stride  int
	Data    []byte
	// Resident, if set, has the vertices on the device. Data is then needed only for edge flags.
	Resident *ResidentVertices
}

// A PrimitiveRun is one glBegin block.
type PrimitiveRun struct {
	Mode         gl.Enum
	First, Count int
}

// RenderPacked draws the first of runs, whose mode has been checked, and as many after it as can join it in one draw.
// It returns how many that was. Attributes that v lacks take their current values.
func (r *Renderer) RenderPacked(v *PackedVertices, runs []PrimitiveRun) int {
	mode, alike := runs[0].Mode, 1
	outline := r.packedOutline(v, mode)
	for alike < len(runs) && r.merges(mode, runs[alike].Mode) && r.packedOutline(v, runs[alike].Mode) == outline {
		alike++
	}
	r.drawRuns(v, runs[:alike], outline)
	return alike
}

// SetStreamedMaterials says which material properties the packed vertices that follow bring with them.
func (r *Renderer) SetStreamedMaterials(materials fixedkey.MaterialSet) {
	if inputs := &r.shading.draw; inputs.streamedMaterials != materials {
		inputs.streamedMaterials = materials
		r.Dirty |= model.DirtyStages | model.DirtyMaterials
	}
}

func (r *Renderer) packedAttribute(v *PackedVertices, slot model.Attribute, index int) model.AttributeValue {
	if source, ok := model.SourceOf(slot, v.Present); ok {
		return model.ReadAttribute(v.Formats[source], v.Data[index*v.Stride+int(v.Offsets[source]):])
	}
	return *r.CurrentValue(slot)
}

func (r *Renderer) packedOutline(v *PackedVertices, mode gl.Enum) OutlineKind {
	if r.Polygon.Modes == [2]gl.Enum{gl.FILL, gl.FILL} {
		return noOutline
	}
	return r.outlineOf(mode, v.Present.Has(model.AttributeEdgeFlag) || r.CurrentValue(model.AttributeEdgeFlag)[0] == 0)
}

// merges reports whether a run can join the draw of one that is known to be valid, with no shader able to tell.
func (r *Renderer) merges(mode, next gl.Enum) bool {
	stages, rules := &r.Programs.Primitives, primitive.Rules{}
	return !stages.ReadsPrimitiveID && (mode == next || !stages.Geometry && rules.Output(mode) == rules.Output(next))
}

// isContinuedBy reports whether the run is whole primitives that share no vertices, and next has more of them.
func (run *PrimitiveRun) isContinuedBy(next PrimitiveRun, rules primitive.Rules) bool {
	size := rules.Size(run.Mode)
	return size > 0 && next.Mode == run.Mode && next.First == run.First+run.Count && run.Count%size == 0
}

// joined returns runs as one, if each continues the last.
func joined(runs []PrimitiveRun, rules primitive.Rules) (PrimitiveRun, bool) {
	whole := runs[0]
	for _, run := range runs[1:] {
		if !whole.isContinuedBy(run, rules) {
			return whole, false
		}
		whole.Count += run.Count
	}
	return whole, true
}

// JoinRuns returns a copy of runs in which neighbours that make one run are one. Only gl_PrimitiveID can tell.
func JoinRuns(runs []PrimitiveRun) (out []PrimitiveRun) {
	for _, run := range runs {
		if last := len(out) - 1; last >= 0 && out[last].isContinuedBy(run, primitive.Rules{}) {
			out[last].Count += run.Count
		} else {
			out = heap.Append(out, run)
		}
	}
	return out
}

// drawRuns draws runs of packed vertices that share a mode, as one draw where it can.
func (r *Renderer) drawRuns(v *PackedVertices, runs []PrimitiveRun, outline OutlineKind) {
	mode := runs[0].Mode
	if !r.PrepareDraw(mode, false, outline) {
		return
	}
	r.sendPackedInputs(v)
	if r.Settings.SelfCheck {
		r.checkDirtyBits(func() {
			r.PrepareDraw(mode, false, outline)
			r.sendPackedInputs(v)
		})
	}
	base := r.sendPacked(v, runs)
	rules := r.primitiveRules()
	whole, single := joined(runs, rules)
	draws := append(r.drawing.draws[:0], icd.Draw{First: whole.First + base, Count: whole.Count, Instances: 1})
	r.drawing.draws = draws
	switch {
	case single && outline == noOutline && r.isNative(mode):
		r.setAssembly(mode, false)
	case single && r.sendQuads(mode, draws, &IndexSource{}, outline):
	case v.Resident != nil && outline == noOutline:
		if !r.sendResidentIndices(v.Resident, runs, rules, &draws[0]) {
			return
		}
	default:
		out := r.drawing.rewritten[:0]
		for _, run := range runs {
			out = appendRun(out, rules, outline, run, func(index uint32) bool {
				return r.packedAttribute(v, model.AttributeEdgeFlag, int(index))[0] != 0
			})
		}
		if !r.sendRewritten(out, rules, outline, mode) {
			return
		}
		draws[0] = icd.Draw{Indexed: true, Count: len(out), BaseVertex: base, Instances: 1}
	}
	r.issueDraws(draws)
}

// sendPackedInputs sends the layout of v, and the current values of the attributes that it lacks.
func (r *Renderer) sendPackedInputs(v *PackedVertices) {
	fetch := &r.drawing.vertices
	if fetch.stale || !fetch.packed || !fetch.describes(v) {
		r.sendPackedLayout(v)
	}
	if fetch.currentStale {
		r.sendCurrentValues()
	}
}

// sendPacked binds the vertices that runs use, and returns what must be added to their numbers.
func (r *Renderer) sendPacked(v *PackedVertices, runs []PrimitiveRun) (base int) {
	var span icd.BufferRange
	if v.Resident != nil {
		span = r.residentRange(&v.Resident.vertices, &r.drawing.pages.vertices)
	} else {
		first, end := runs[0].First, 0
		for _, run := range runs {
			first, end = min(first, run.First), max(end, run.First+run.Count)
		}
		var room []byte
		span, room = r.encoder.Stream((end-first)*v.Stride, 8)
		copy(room, v.Data[first*v.Stride:])
		base = -first
	}
	r.encoder.SetVertexBuffer(0, icd.VertexBuffer{BufferRange: span, Stride: v.Stride})
	return base
}

func (f *vertexFetch) describes(v *PackedVertices) bool {
	if f.layout.Present != v.Present {
		return false
	}
	for slot := range v.Present.All() {
		if f.layout.Formats[slot] != v.Formats[slot] || f.layout.Offsets[slot] != v.Offsets[slot] {
			return false
		}
	}
	return true
}

// sendPackedLayout feeds each shader input from the packed vertices, or else from its current value.
func (r *Renderer) sendPackedLayout(v *PackedVertices) {
	fetch := &r.drawing.vertices
	fetch.reset(true)
	fetch.layout.Present, fetch.layout.Formats, fetch.layout.Offsets = v.Present, v.Formats, v.Offsets
	for _, input := range r.vertexInputs() {
		if source, ok := model.SourceOf(input.slot, v.Present); ok {
			if format, offset := r.fetchFormat(v.Formats[source], input); format != icd.NoFormat {
				fetch.add(input, 0, format, int(v.Offsets[source])+offset)
				continue
			}
		}
		fetch.current = append(fetch.current, input)
	}
	r.sendLayout(1)
}
