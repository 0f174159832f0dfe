// Package clip cuts primitives to the view volume on the CPU (section 13.7). Drawing leaves that to the
// device; selection, feedback and the raster position need the results themselves.
package clip

import "github.com/galvan-gl/galvan/state/internal/matrix"

// Planes is the most half-spaces that can bound the volume: six sides and eight user planes.
const Planes = 14

// Vertex is a transformed vertex.
type Vertex struct {
	Position, Color, BackColor, TexCoord matrix.Vector
	// Distances is negative for each plane that the vertex is outside of, and zero for those not in use.
	Distances [Planes]float32
	// Edge says whether the polygon edge that starts here is a boundary edge.
	Edge bool
}

// Inside reports whether a point is in the volume.
func (v *Vertex) Inside() bool {
	for _, distance := range v.Distances {
		if !(distance >= 0) {
			return false
		}
	}
	return true
}

// crossing returns where the segment from inside to outside meets a plane.
func crossing(inside, outside *Vertex, plane int) Vertex {
	t := inside.Distances[plane] / (inside.Distances[plane] - outside.Distances[plane])
	v := Vertex{
		Position: matrix.Mix(inside.Position, outside.Position, t), Color: matrix.Mix(inside.Color, outside.Color, t),
		BackColor: matrix.Mix(inside.BackColor, outside.BackColor, t), TexCoord: matrix.Mix(inside.TexCoord, outside.TexCoord, t),
	}
	for i := range v.Distances {
		v.Distances[i] = inside.Distances[i]*(1-t) + outside.Distances[i]*t
	}
	v.Distances[plane] = 0
	return v
}

// Line shortens a segment to its part in the volume, and reports whether it has one.
func Line(a, b *Vertex) bool {
	for plane := range Planes {
		switch aInside, bInside := a.Distances[plane] >= 0, b.Distances[plane] >= 0; {
		case !aInside && !bInside:
			return false
		case !aInside:
			*a = crossing(b, a, plane)
		case !bInside:
			*b = crossing(a, b, plane)
		}
	}
	return true
}

// Polygon returns the part of a convex polygon that is in the volume.
func Polygon(vertices []Vertex) []Vertex {
	for plane := range Planes {
		for i := range vertices {
			if !(vertices[i].Distances[plane] >= 0) {
				vertices = cut(vertices, plane)
				break
			}
		}
	}
	return vertices
}

func cut(vertices []Vertex, plane int) []Vertex {
	var kept []Vertex
	for i := range vertices {
		from, to := &vertices[i], &vertices[(i+1)%len(vertices)]
		switch fromInside, toInside := from.Distances[plane] >= 0, to.Distances[plane] >= 0; {
		case fromInside && toInside:
			kept = append(kept, *from)
		case fromInside:
			// The edge that clipping makes is a boundary edge.
			exit := crossing(from, to, plane)
			exit.Edge = true
			kept = append(kept, *from, exit)
		case toInside:
			entry := crossing(to, from, plane)
			entry.Edge = from.Edge
			kept = append(kept, entry)
		}
	}
	return kept
}
