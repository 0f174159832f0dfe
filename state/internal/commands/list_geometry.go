package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

const (
	// maxListLayouts bounds the layouts that a context remembers for its next lists.
	maxListLayouts = 256
	// shortRun is the most vertices that a stretch's blocks may have on average for them to be joined.
	shortRun = 16
)

// listGeometry is vertices of a display list, kept on the device.
type listGeometry struct {
	layout   *vertexLayout
	runs     []render.PrimitiveRun
	resident render.ResidentVertices
	// host is the vertices, for selection, feedback and edge flags. It may be nil if the step's records can stand in.
	host []byte
	// leaves holds the current values that the stretch sets.
	leaves []slotValue
	// setsColor and setsMaterial tell when the stretch changes what a vertex shader may read as uniforms.
	setsColor, setsMaterial bool
	// joined is set if one run stands for several blocks, which a shader that reads gl_PrimitiveID could tell.
	joined bool
}

type slotValue struct {
	slot  model.Attribute
	kind  model.AttributeKind
	value matrix.Vector
}

// listLayouts lets lists share the descriptions of their vertices, which are larger than a small list.
type listLayouts struct {
	known map[vertexLayout]*vertexLayout
	// packed describes the one that was last drawn.
	drawn  *vertexLayout
	packed render.PackedVertices
}

func (l *listLayouts) share(layout *vertexLayout) *vertexLayout {
	shared := l.known[*layout]
	if shared == nil {
		if l.known == nil || len(l.known) >= maxListLayouts {
			l.known = map[vertexLayout]*vertexLayout{}
		}
		copied := *layout
		shared, l.known[copied] = &copied, &copied
	}
	return shared
}

// newListGeometry copies the stream of an array draw. It returns nil if there is nothing to draw or no memory for it.
func (c *Context) newListGeometry(s *vertexStream) *listGeometry {
	return c.copyStream(s, heap.Append(nil, s.primitives...), true)
}

// newBakedGeometry is newListGeometry for a step that keeps its records.
func (c *Context) newBakedGeometry(s *vertexStream) *listGeometry {
	var runs []render.PrimitiveRun
	if s.count() <= shortRun*len(s.primitives) {
		runs = render.JoinRuns(s.primitives)
	} else {
		runs = heap.Append(nil, s.primitives...)
	}
	return c.copyStream(s, runs, s.slots.has(model.AttributeEdgeFlag))
}

func (c *Context) copyStream(s *vertexStream, runs []render.PrimitiveRun, keepOnHost bool) *listGeometry {
	if len(runs) == 0 {
		return nil
	}
	data := bytesOfVectors(s.vertices)
	resident, ok := c.NewResidentVertices(data)
	if !ok {
		return nil
	}
	g := &listGeometry{
		layout: c.listLayouts.share(&s.vertexLayout), runs: runs, resident: resident, host: resident.HostCopy(),
		joined: len(runs) < len(s.primitives),
	}
	if g.host == nil && keepOnHost {
		g.host = heap.Append(nil, data...)
	}
	return g
}

func (g *listGeometry) leave(values []slotValue) {
	g.leaves = values
	for _, left := range values {
		g.setsColor = g.setsColor || left.slot == model.AttributeColor
		g.setsMaterial = g.setsMaterial || left.slot >= model.AttributeMaterial && left.slot < model.AttributeUpper
	}
}

// canDraw reports whether g has the same effect now as the calls that it stands for.
func (c *Context) canDraw(g *listGeometry) bool {
	switch {
	case c.gate&gateBegin != 0, c.renderMode != gl.RENDER && g.host == nil:
		return false
	case g.setsColor && c.shaderTracksColor(), g.setsMaterial && !c.UsesFixedVertexStage():
		return false
	}
	return !g.joined || !c.Programs.Active.Primitives().ReadsPrimitiveID
}

// drawListGeometry draws g, or returns false if the calls that it stands for must be made one by one.
func (c *Context) drawListGeometry(g *listGeometry) bool {
	if !c.canDraw(g) {
		return false
	}
	c.flushWaiting()
	// The values that do not differ between the vertices are needed now, and the others do no harm.
	for _, left := range g.leaves {
		if left.slot < model.AttributePosition {
			c.setKind(left.slot, left.kind)
		}
		c.setAttributeVector(left.slot, left.value)
	}
	if c.renderMode != gl.RENDER {
		c.reportStream(&vertexStream{vertexLayout: *g.layout, vertices: vectorsOf(g.host), primitives: g.runs})
		return true
	}
	l := &c.listLayouts
	if l.drawn != g.layout {
		l.drawn = g.layout
		g.layout.describe(&l.packed)
	}
	l.packed.Data, l.packed.Resident = g.host, &g.resident
	c.drawPacked(&l.packed, g.layout.slots, g.runs)
	l.packed.Data, l.packed.Resident = nil, nil
	return true
}
