package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/primitive"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// packedVertices are interleaved vertices that GL gathered itself, from glBegin blocks or for a display list.
type packedVertices struct {
	present attributeSet
	formats [attributeCount]vertex.Format
	offsets [attributeCount]uint16
	stride  int
	data    []byte
	// resident, if set, keeps data on the device. Its owner releases it.
	resident *residentVertices
}

// A primitiveRun is one glBegin block.
type primitiveRun struct {
	mode         gl.Enum
	first, count int
}

// renderPacked draws the first of runs, whose mode has been checked, and as many after it as can join it in one draw.
// It returns how many that was. Attributes that v lacks take their current values.
func (c *Context) renderPacked(v *packedVertices, runs []primitiveRun) int {
	mode, alike := runs[0].mode, 1
	outline := c.packedOutline(v, mode)
	for alike < len(runs) && c.merges(mode, runs[alike].mode) && c.packedOutline(v, runs[alike].mode) == outline {
		alike++
	}
	c.drawRuns(v, runs[:alike], outline)
	return alike
}

// setStreamedMaterials says which material properties the packed vertices that follow bring with them.
func (c *Context) setStreamedMaterials(materials fixedkey.MaterialSet) {
	if inputs := &c.shading.draw; inputs.streamedMaterials != materials {
		inputs.streamedMaterials = materials
		c.dirty |= dirtyStages | dirtyMaterials
	}
}

func (c *Context) packedAttribute(v *packedVertices, slot attribute, index int) attributeValue {
	if source, ok := sourceOf(slot, v.present); ok {
		return readAttribute(v.formats[source], v.data[index*v.stride+int(v.offsets[source]):])
	}
	return *c.currentValue(slot)
}

func (c *Context) packedOutline(v *packedVertices, mode gl.Enum) outlineKind {
	if c.polygon.modes == [2]gl.Enum{gl.FILL, gl.FILL} {
		return noOutline
	}
	return c.outlineOf(mode, v.present.has(attributeEdgeFlag) || c.currentValue(attributeEdgeFlag)[0] == 0)
}

// merges reports whether a run can join the draw of one that is known to be valid, with no shader able to tell.
func (c *Context) merges(mode, next gl.Enum) bool {
	stages, rules := &c.programs.primitives, primitive.Rules{}
	return !stages.readsPrimitiveID && (mode == next || !stages.geometry && rules.Output(mode) == rules.Output(next))
}

// joined returns runs as one, if they are whole primitives of one mode that follow each other.
func joined(runs []primitiveRun, rules primitive.Rules) (primitiveRun, bool) {
	whole, size := runs[0], rules.Size(runs[0].mode)
	for _, run := range runs[1:] {
		if size == 0 || run.mode != whole.mode || run.first != whole.first+whole.count || whole.count%size != 0 {
			return whole, false
		}
		whole.count += run.count
	}
	return whole, true
}

func (c *Context) drawRuns(v *packedVertices, runs []primitiveRun, outline outlineKind) {
	mode := runs[0].mode
	if !c.prepareDraw(mode, false, outline) {
		return
	}
	c.sendPackedInputs(v)
	if c.settings.SelfCheck {
		c.checkDirtyBits(func() {
			c.prepareDraw(mode, false, outline)
			c.sendPackedInputs(v)
		})
	}
	base := c.sendPacked(v, runs)
	rules := c.primitiveRules()
	whole, single := joined(runs, rules)
	draws := append(c.drawing.draws[:0], icd.Draw{First: whole.first + base, Count: whole.count, Instances: 1})
	c.drawing.draws = draws
	switch {
	case single && outline == noOutline && c.isNative(mode):
		c.setAssembly(mode, false)
	case single && c.sendQuads(mode, draws, &indexSource{}, outline):
	case v.resident != nil && outline == noOutline:
		if !c.sendResidentIndices(v.resident, runs, rules, &draws[0]) {
			return
		}
	default:
		out := c.drawing.rewritten[:0]
		for _, run := range runs {
			out = appendRun(out, rules, outline, run, func(index uint32) bool {
				return c.packedAttribute(v, attributeEdgeFlag, int(index))[0] != 0
			})
		}
		if !c.sendRewritten(out, rules, outline, mode) {
			return
		}
		draws[0] = icd.Draw{Indexed: true, Count: len(out), BaseVertex: base, Instances: 1}
	}
	c.issueDraws(draws)
}

// sendPackedInputs sends the layout of v, and the current values of the attributes that it lacks.
func (c *Context) sendPackedInputs(v *packedVertices) {
	fetch := &c.drawing.vertices
	if fetch.stale || !fetch.packed || !fetch.describes(v) {
		c.sendPackedLayout(v)
	}
	if fetch.currentStale {
		c.sendCurrentValues()
	}
}

// sendPacked binds the vertices that runs use, and returns what must be added to their numbers.
func (c *Context) sendPacked(v *packedVertices, runs []primitiveRun) (base int) {
	var span icd.BufferRange
	if v.resident != nil {
		span = v.resident.buffer.Whole()
	} else {
		first, end := runs[0].first, 0
		for _, run := range runs {
			first, end = min(first, run.first), max(end, run.first+run.count)
		}
		var room []byte
		span, room = c.encoder.Stream((end-first)*v.stride, 8)
		copy(room, v.data[first*v.stride:])
		base = -first
	}
	c.encoder.SetVertexBuffer(0, icd.VertexBuffer{BufferRange: span, Stride: v.stride})
	return base
}

func (f *vertexFetch) describes(v *packedVertices) bool {
	if f.layout.present != v.present {
		return false
	}
	for slot := range v.present.all() {
		if f.layout.formats[slot] != v.formats[slot] || f.layout.offsets[slot] != v.offsets[slot] {
			return false
		}
	}
	return true
}

func (c *Context) sendPackedLayout(v *packedVertices) {
	fetch := &c.drawing.vertices
	fetch.reset(true)
	fetch.layout.present, fetch.layout.formats, fetch.layout.offsets = v.present, v.formats, v.offsets
	for _, input := range c.vertexInputs() {
		if source, ok := sourceOf(input.slot, v.present); ok {
			if format, offset := c.fetchFormat(v.formats[source], input); format != icd.NoFormat {
				fetch.add(input, 0, format, int(v.offsets[source])+offset)
				continue
			}
		}
		fetch.current = append(fetch.current, input)
	}
	c.sendLayout(1)
}
