package xfblog

import (
	"cmp"
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/heap"
)

// A Plan says where a capture pass stores the vertices of some draws; see [glsl.CaptureDraw].
type Plan struct {
	// Corners counts those of all the draws, and Room is how many fit.
	Corners, Room int
	// Indices lists the vertices of each indexed draw once.
	Indices []uint32

	// draws are as the shader reads them, but that their Uses is 1 more than a position in uses.
	draws []glsl.CaptureDraw
	uses  []glsl.CaptureUse
}

// Assembly is how the vertices of a draw make primitives.
type Assembly struct {
	icd.Assembly
	LastProvokes bool
	// Turned is set for a list in which the last corner of each primitive has been moved to the front, so that it provokes.
	Turned bool
	// Index returns an indexed draw's nth index, and RestartIndex is the one that ends a strip.
	Index        func(n int) uint32
	RestartIndex uint32
}

// Size returns the number of corners in a primitive.
func (a *Assembly) Size() int {
	switch a.Topology {
	case icd.Points:
		return 1
	case icd.Lines, icd.LineStrip:
		return 2
	}
	return 3
}

func (a *Assembly) isList() bool {
	return a.Topology == icd.Points || a.Topology == icd.Lines || a.Topology == icd.Triangles
}

// corners returns how many a run of vertices has.
func (a *Assembly) corners(vertices int) int {
	if a.isList() {
		return vertices - vertices%a.Size()
	}
	return max(vertices-a.Size()+1, 0) * a.Size()
}

// vertexAt returns which vertex of a run is at a corner. Each triangle keeps its winding, and its provoking vertex first
// or last (OpenGL 4.6 section 13.3.2).
func (a *Assembly) vertexAt(corner int) int {
	n, within := corner/a.Size(), corner%a.Size()
	switch {
	case a.Turned:
		return corner - within + (within+1)%a.Size()
	case a.isList():
		return corner
	case a.Topology == icd.TriangleFan && a.LastProvokes:
		return [...]int{0, n + 1, n + 2}[within]
	case a.Topology == icd.TriangleFan:
		return [...]int{n + 1, n + 2, 0}[within]
	case a.Topology == icd.LineStrip || n%2 == 0:
		return n + within
	case a.LastProvokes:
		return n + [...]int{1, 0, 2}[within]
	}
	return n + [...]int{0, 2, 1}[within]
}

// Reset empties the plan, and keeps its memory.
func (p *Plan) Reset(room int) {
	*p = Plan{Room: room, draws: p.draws[:0], uses: p.uses[:0], Indices: p.Indices[:0]}
}

// Written returns how many corners the pass stores.
func (p *Plan) Written() int { return min(p.Corners, p.Room) }

// NeedsIndices reports whether Add will read those of an indexed draw.
func (p *Plan) NeedsIndices(a *Assembly) bool { return a.Restart || p.Corners < p.Room }

// Add counts a draw's corners, and changes it into the draw of points that stores those which fit.
func (p *Plan) Add(draw *icd.Draw, a *Assembly) {
	room, firstUse := p.Room-p.Written(), len(p.uses)
	planned := glsl.CaptureDraw{FirstVertex: uint32(draw.First), FirstInstance: uint32(draw.FirstInstance), FirstCorner: uint32(p.Written())}
	corners := a.corners(draw.Count)
	if draw.Indexed || !a.isList() || a.Turned {
		corners, planned.Uses = p.addUses(draw, a, room), uint32(firstUse+1)
	}
	p.Corners += corners * draw.Instances
	kept := min(corners, room)
	planned.Corners = uint32(kept)
	p.draws = append(p.draws, planned)

	if kept > 0 {
		draw.Instances = min(draw.Instances, (room+kept-1)/kept)
	}
	if !draw.Indexed {
		draw.Count = min(draw.Count, kept)
		return
	}
	draw.First = len(p.Indices)
	for i, use := range p.uses[firstUse:] {
		if i == 0 || use.Vertex != p.uses[firstUse+i-1].Vertex {
			p.Indices = heap.Append(p.Indices, use.Vertex-uint32(draw.BaseVertex))
		}
	}
	draw.Count = len(p.Indices) - draw.First
}

// addUses lists the corners of one instance, as far as there is room. It returns how many there are in all.
func (p *Plan) addUses(draw *icd.Draw, a *Assembly, room int) (corners int) {
	firstUse, start := len(p.uses), 0
	endRun := func(end int) {
		count := a.corners(end - start)
		for corner := range min(count, room-corners) {
			position := start + a.vertexAt(corner)
			vertex := uint32(draw.First + position)
			if draw.Indexed {
				vertex = a.Index(position) + uint32(draw.BaseVertex)
			}
			p.uses = heap.Append(p.uses, glsl.CaptureUse{Vertex: vertex, Corner: uint32(corners + corner)})
		}
		corners, start = corners+count, end+1
	}
	for i := 0; draw.Indexed && a.Restart && i < draw.Count; i++ {
		if a.Index(i) == a.RestartIndex {
			endRun(i)
		}
	}
	endRun(draw.Count)
	slices.SortFunc(p.uses[firstUse:], func(x, y glsl.CaptureUse) int { return cmp.Compare(x.Vertex, y.Vertex) })
	return corners
}

// Size returns the bytes that Encode writes.
func (p *Plan) Size() int { return 4 * (p.firstUseWord() + 2*len(p.uses)) }

func (p *Plan) firstUseWord() int { return glsl.CapturePlanWords + glsl.CaptureDrawWords*len(p.draws) }

// Encode writes the plan for the shader, given the word of each buffer's binding at which corner 0 goes.
func (p *Plan) Encode(words []uint32, starts [glsl.CaptureBuffers]uint32) {
	at := copy(words, starts[:])
	put := func(more ...uint32) { at += copy(words[at:], more) }
	put(uint32(p.Written()))
	for _, draw := range p.draws {
		if draw.Uses != 0 {
			draw.Uses = uint32(p.firstUseWord()) + 2*(draw.Uses-1)
		}
		put(draw.FirstVertex, draw.FirstInstance, draw.FirstCorner, draw.Corners, draw.Uses)
	}
	for _, use := range p.uses {
		put(use.Vertex, use.Corner)
	}
}
