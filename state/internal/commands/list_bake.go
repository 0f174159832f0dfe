package commands

import (
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// To find a list's vertices, glEndList runs each stretch of glBegin blocks through the ordinary immediate-mode code,
// with every current value unknown. A stretch is cut where an attribute first appears, since the vertices before that
// point take its value from whoever calls the list.

// blockEnd returns the length of the glBegin block or rectangle that records start with, along with any attributes
// before it. If a call that depends on other state comes first, it returns the length up to that call's end, negated.
func blockEnd(records []uint64) (end int) {
	inside := false
	for r := range wire.Records(records) {
		end += r.Len()
		command := r.Opcode().Command()
		name := strings.TrimPrefix(command.Name, "gl")
		switch {
		case r.Opcode() == wire.OpBegin && !inside:
			inside = true
		case r.Opcode() == wire.OpEnd && inside, strings.HasPrefix(name, "Rect") && !inside:
			return end
		case !command.Is(wire.InsideBegin), r.Opcode() == wire.OpEnd, r.Opcode() == wire.OpCallList,
			strings.HasPrefix(name, "Eval"):
			return -end
		case !inside && (strings.HasPrefix(name, "Material") || strings.HasPrefix(name, "Vertex")):
			// Outside a block of the list, these may be meant for one that the caller has begun.
			return -end
		}
	}
	return -end
}

// bakeRecords appends records to steps, with geometry for the stretches that can have it.
func (c *Context) bakeRecords(steps []listStep, records []uint64) []listStep {
	records = heap.Append(nil, records...)
	plain := 0
	for plain < len(records) {
		length, geometry := c.bakeStretch(records[plain:])
		if geometry == nil {
			plain += length
			continue
		}
		if plain > 0 {
			steps = append(steps, listStep{records: records[:plain]})
		}
		steps = append(steps, listStep{records: records[plain:][:length], geometry: geometry})
		records, plain = records[plain+length:], 0
	}
	if plain > 0 {
		steps = append(steps, listStep{records: records})
	}
	return steps
}

// bakeStretch makes geometry of as many blocks as it can from the start of records, and returns their length.
// With no geometry, the length is that of the records to pass over.
func (c *Context) bakeStretch(records []uint64) (int, *listGeometry) {
	first := blockEnd(records)
	if first < 0 {
		return -first, nil
	}
	var geometry *listGeometry
	length := len(records)
	// A block that fails leaves its traces, so the blocks before it are run again.
	for range 2 {
		if length, geometry = c.dryRun(records[:length]); geometry != nil || length == 0 {
			break
		}
	}
	return max(length, first), geometry
}

// dryRun runs the blocks at the start of records with no effect on the context. If one raises an error or needs
// a value from outside the list, it returns the length of those before it and no geometry.
func (c *Context) dryRun(records []uint64) (length int, geometry *listGeometry) {
	current, lighting, errors, debug, gate := c.Current, c.Lighting, c.errors, c.debug.enabled, c.gate
	c.errors.first, c.debug.enabled, c.immediate.baking = gl.NO_ERROR, false, true
	for slot := range c.Current.Values {
		c.Current.Values[slot] = unknownValue
	}
	sound := true
	for end := blockEnd(records); end > 0 && sound; end = blockEnd(records[length:]) {
		c.run(records[length:][:end])
		sound = c.errors.first == gl.NO_ERROR && c.Lighting.ColorIndexes == lighting.ColorIndexes &&
			!slices.ContainsFunc(c.immediate.vertices[:min(c.immediate.width, len(c.immediate.vertices))], isUnknown)
		if sound {
			length += end
		}
	}
	leaves := c.knownValues()
	c.Current, c.Lighting, c.errors, c.debug.enabled, c.gate = current, lighting, errors, debug, gate
	if sound {
		if geometry = c.newBakedGeometry(&c.immediate.vertexStream); geometry != nil {
			geometry.leave(leaves)
		}
	}
	c.immediate.baking = false
	c.immediate.restart(&c.Current.AttributeValues)
	return length, geometry
}

func isUnknown(v matrix.Vector) bool { return sameBits(&v, &unknownValue) }

func (c *Context) knownValues() (known []slotValue) {
	for i, v := range c.Current.Values {
		if slot := model.Attribute(i); !isUnknown(v) && slot != model.AttributePosition && slot != model.AttributeUpper+model.AttributePosition {
			known = append(known, slotValue{slot, c.Current.Kinds[min(slot, model.AttributePosition)], v})
		}
	}
	return known
}
