package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// maxRewrittenVertices bounds the host's work and memory for a draw whose primitives Vulkan lacks.
const maxRewrittenVertices = 1 << 26

// renderArrays makes draws from the bound vertex array, whose indices all exist. It may change the elements of draws.
func (c *Context) renderArrays(mode gl.Enum, draws []icd.Draw, indices indexSource) {
	outline := c.arrayOutline(mode)
	if !c.prepareArrays(mode, indices.size != 0, outline) {
		return
	}
	shift := 0
	if len(c.drawing.vertices.copied) > 0 {
		if !c.readIndices(&indices) {
			return
		}
		var ok bool
		if shift, ok = c.copyArrays(c.rangeOf(mode, draws, &indices)); !ok {
			return
		}
	}
	if restart, native := c.drawsDirectly(mode, &indices, outline); native {
		c.setAssembly(mode, restart)
		if indices.size != 0 {
			c.sendIndices(&indices)
		}
	} else if !c.sendQuads(mode, draws, &indices, outline) && !c.rewriteArrays(mode, draws, &indices, outline) {
		return
	}
	for i := 0; shift != 0 && i < len(draws); i++ {
		if draws[i].Indexed {
			draws[i].BaseVertex -= shift
		} else {
			draws[i].First -= shift
		}
	}
	c.issueDraws(draws)
}

func (c *Context) arrayOutline(mode gl.Enum) outlineKind {
	if c.polygon.modes == [2]gl.Enum{gl.FILL, gl.FILL} {
		return noOutline
	}
	return c.outlineOf(mode, c.api.HasLegacy() && (c.arrays.bound.enabled.has(attributeEdgeFlag) || c.currentValue(attributeEdgeFlag)[0] == 0))
}

// prepareArrays is prepareDraw, and then binds the arrays that need no copy.
func (c *Context) prepareArrays(mode gl.Enum, indexed bool, outline outlineKind) bool {
	prepared := c.bindArrays(mode, indexed, outline)
	if prepared && c.settings.SelfCheck {
		c.checkDirtyBits(func() { c.bindArrays(mode, indexed, outline) })
	}
	return prepared
}

func (c *Context) bindArrays(mode gl.Enum, indexed bool, outline outlineKind) bool {
	if !c.prepareDraw(mode, indexed, outline) {
		return false
	}
	fetch := &c.drawing.vertices
	if fetch.stale || fetch.packed {
		c.sendArrays()
	}
	if fetch.currentStale {
		c.sendCurrentValues()
	}
	return !fetch.lacksPosition
}

// drawsDirectly reports whether the device draws the primitives as they stand, and whether it is to restart them.
func (c *Context) drawsDirectly(mode gl.Enum, indices *indexSource, outline outlineKind) (restart, native bool) {
	index, restart := c.restartIndex(indices, mode)
	if restart && (index != indices.highest() || c.primitiveRules().Size(mode) != 0 && !c.device.Features().ListRestart) {
		return true, false
	}
	return restart, outline == noOutline && c.isNative(mode)
}

// rewriteArrays replaces the indices of draws with ones that the device can draw.
func (c *Context) rewriteArrays(mode gl.Enum, draws []icd.Draw, indices *indexSource, outline outlineKind) bool {
	if !c.readIndices(indices) {
		return false
	}
	rules, out := c.primitiveRules(), c.drawing.rewritten[:0]
	for i := range draws {
		draw, start := &draws[i], len(out)
		if start+draw.Count > maxRewrittenVertices {
			c.skip("a draw of %v is limited to %d vertices", mode, maxRewrittenVertices)
			return false
		}
		if indices.size == 0 {
			draw.First, draw.BaseVertex = 0, draw.First
		}
		c.eachRun(mode, draw, indices, func(first, count int) {
			out = appendRun(out, rules, outline, primitiveRun{mode, first, count}, func(position uint32) bool {
				return c.attributeAt(attributeEdgeFlag, int(indices.at(int(position)))+draw.BaseVertex)[0] != 0
			})
		})
		for k := start; indices.size != 0 && k < len(out); k++ {
			if out[k] != primitive.Restart {
				out[k] = indices.at(int(out[k]))
			}
		}
		draw.Indexed, draw.First, draw.Count = true, start, len(out)-start
	}
	return c.sendRewritten(out, rules, outline, mode)
}

// appendRun adds the indices of one run; marked reports a vertex's edge flag.
func appendRun(out []uint32, rules primitive.Rules, outline outlineKind, run primitiveRun, marked func(uint32) bool) []uint32 {
	if outline == noOutline {
		return rules.Append(out, run.mode, uint32(run.first), run.count)
	}
	start := len(out)
	out = rules.AppendOutline(out, run.mode, uint32(run.first), run.count, marked)
	switch outline {
	case outlineEdges:
		return out[:start+len(primitive.Edges(out[start:]))]
	case outlineCorners:
		return out[:start+len(primitive.Corners(out[start:]))]
	}
	return out
}

// sendRewritten binds indices from appendRun, and reports whether there are any.
func (c *Context) sendRewritten(indices []uint32, rules primitive.Rules, outline outlineKind, mode gl.Enum) bool {
	if c.drawing.rewritten = indices; len(indices) == 0 {
		return false
	}
	output := [...]gl.Enum{rules.Output(mode), outlineEdges: gl.LINES, outlineCorners: gl.POINTS, outlineStage: gl.TRIANGLES_ADJACENCY}[outline]
	c.setAssembly(output, rules.Size(output) == 0)
	c.sendIndices(&indexSource{size: 4, data: bytesOf(indices)})
	return true
}

// attributeAt returns an attribute of a vertex, from its array or else its current value.
func (c *Context) attributeAt(slot attribute, index int) attributeValue {
	if source, ok := sourceOf(slot, c.arrays.bound.enabled); ok {
		value, _ := c.arrayElement(source, index)
		return value
	}
	return *c.currentValue(slot)
}
