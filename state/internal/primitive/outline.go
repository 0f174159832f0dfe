package primitive

import "github.com/galvan-gl/galvan/internal/gl"

// HasEdgeFlags reports whether edge flags apply to a mode (10.1.17).
func HasEdgeFlags(mode gl.Enum) bool {
	return mode == gl.TRIANGLES || mode == gl.QUADS || mode == gl.POLYGON
}

// HasDiagonals reports whether cutting a mode into triangles makes edges that GL does not draw.
func HasDiagonals(mode gl.Enum) bool {
	return mode == gl.QUADS || mode == gl.QUAD_STRIP || mode == gl.POLYGON
}

// AppendOutline adds a run of polygons as triangles with adjacency, for a geometry shader that draws their
// edges or corners. The slot that follows a corner repeats that corner if the edge from it is not drawn, and
// holds the edge's other end if it is. Marked reports a vertex's edge flag.
func (r Rules) AppendOutline(out []uint32, mode gl.Enum, first uint32, count int, marked func(uint32) bool) []uint32 {
	start := len(out)
	out = r.Append(out, mode, first, count)
	corners := len(out) - start
	out = append(out, out[start:]...)
	for t := corners - 3; t >= 0; t -= 3 {
		triangle := [3]uint32(out[start+t:])
		for k, from := range triangle {
			to := triangle[(k+1)%3]
			if !isBoundary(mode, from-first, to-first, count) || HasEdgeFlags(mode) && !marked(from) {
				to = from
			}
			out[start+2*(t+k)], out[start+2*(t+k)+1] = from, to
		}
	}
	return out
}

// isBoundary reports whether a triangle's edge, between two positions in a run, is one of the polygon's own.
func isBoundary(mode gl.Enum, from, to uint32, count int) bool {
	switch mode {
	case gl.QUADS:
		return to%4 == (from+1)%4
	case gl.QUAD_STRIP:
		return max(from, to)-min(from, to) != 3
	case gl.POLYGON:
		return to == (from+1)%uint32(count)
	}
	return true
}

// Edges turns the indices from AppendOutline into those of the lines that are drawn, in place.
func Edges(outline []uint32) []uint32 {
	out := outline[:0]
	for i := 0; i < len(outline); i += 2 {
		if outline[i] != outline[i+1] {
			out = append(out, outline[i], outline[i+1])
		}
	}
	return out
}

// Corners turns the indices from AppendOutline into those of the points that are drawn, in place.
func Corners(outline []uint32) []uint32 {
	edges := Edges(outline)
	for i := range len(edges) / 2 {
		edges[i] = edges[2*i]
	}
	return edges[:len(edges)/2]
}
