// Package primitive rewrites GL's primitives as those that Vulkan has.
//
// Its functions take a run of count consecutive vertices from first, and append indices.
package primitive

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
)

// Restart is the index that separates strips.
const Restart = math.MaxUint32

// Rules says how a run is to be rewritten.
type Rules struct {
	// LastProvokes is GL's convention for flat shading, and DeviceLast the one that the device will apply.
	LastProvokes, DeviceLast bool
	PatchSize                int
}

// Class returns GL_POINTS, GL_LINES or GL_TRIANGLES, whichever a mode is made of, or GL_PATCHES.
func Class(mode gl.Enum) gl.Enum {
	switch mode {
	case gl.POINTS, gl.PATCHES:
		return mode
	case gl.LINES, gl.LINE_LOOP, gl.LINE_STRIP, gl.LINES_ADJACENCY, gl.LINE_STRIP_ADJACENCY:
		return gl.LINES
	}
	return gl.TRIANGLES
}

// Size returns the vertices in each primitive of a mode whose primitives share none, or zero.
func (r Rules) Size(mode gl.Enum) int {
	switch mode {
	case gl.POINTS:
		return 1
	case gl.LINES:
		return 2
	case gl.TRIANGLES:
		return 3
	case gl.QUADS, gl.LINES_ADJACENCY:
		return 4
	case gl.TRIANGLES_ADJACENCY:
		return 6
	case gl.PATCHES:
		return r.PatchSize
	}
	return 0
}

// Output returns the mode in which the indices from Append are to be drawn. A strip needs Restart enabled.
func (r Rules) Output(mode gl.Enum) gl.Enum {
	switch mode {
	case gl.LINE_LOOP, gl.LINE_STRIP:
		if r.LastProvokes != r.DeviceLast {
			return gl.LINES
		}
		return gl.LINE_STRIP
	case gl.TRIANGLE_STRIP, gl.TRIANGLE_FAN, gl.QUADS, gl.QUAD_STRIP, gl.POLYGON:
		return gl.TRIANGLES
	}
	return mode
}

// Append adds a run's indices. It drops an incomplete primitive, and keeps each one's winding and provoking vertex.
func (r Rules) Append(out []uint32, mode gl.Enum, first uint32, count int) []uint32 {
	end := first + uint32(count)
	switch output := r.Output(mode); {
	case output == gl.TRIANGLES:
		return r.appendTriangles(out, mode, first, end)
	case output == gl.LINES && r.LastProvokes != r.DeviceLast:
		return appendReversedLines(out, mode, first, end)
	case r.Size(mode) > 0:
		return appendRange(out, first, end-uint32(count%r.Size(mode)))
	case count < 2:
		return out
	case mode == gl.LINE_LOOP:
		return append(appendRange(out, first, end), first, Restart)
	}
	return append(appendRange(out, first, end), Restart)
}

func appendRange(out []uint32, first, end uint32) []uint32 {
	for i := first; i < end; i++ {
		out = append(out, i)
	}
	return out
}

func appendReversedLines(out []uint32, mode gl.Enum, first, end uint32) []uint32 {
	for i := first; i+1 < end; i++ {
		out = append(out, i+1, i)
		if mode == gl.LINES {
			i++
		}
	}
	if mode == gl.LINE_LOOP && end-first > 1 {
		out = append(out, first, end-1)
	}
	return out
}

// triangle adds a triangle that is given with its provoking vertex first.
func (r Rules) triangle(out []uint32, provoking, b, c uint32) []uint32 {
	if r.DeviceLast {
		return append(out, b, c, provoking)
	}
	return append(out, provoking, b, c)
}

// either adds a triangle whose first or last vertex provokes, as the convention says.
func (r Rules) either(out []uint32, a, b, c uint32) []uint32 {
	if r.LastProvokes {
		return r.triangle(out, c, a, b)
	}
	return r.triangle(out, a, b, c)
}

// appendTriangles follows table 13.2.
func (r Rules) appendTriangles(out []uint32, mode gl.Enum, first, end uint32) []uint32 {
	switch mode {
	case gl.TRIANGLES:
		for i := first; i+2 < end; i += 3 {
			out = r.either(out, i, i+1, i+2)
		}
	case gl.TRIANGLE_STRIP:
		for i := first; i+2 < end; i++ {
			if odd := (i - first) & 1; r.LastProvokes {
				out = r.triangle(out, i+2, i+odd, i+1-odd)
			} else {
				out = r.triangle(out, i, i+1+odd, i+2-odd)
			}
		}
	case gl.TRIANGLE_FAN:
		for i := first; i+2 < end; i++ {
			if r.LastProvokes {
				out = r.triangle(out, i+2, first, i+1)
			} else {
				out = r.triangle(out, i+1, i+2, first)
			}
		}
	case gl.POLYGON:
		for i := first; i+2 < end; i++ {
			out = r.triangle(out, first, i+1, i+2)
		}
	case gl.QUADS:
		for i := first; i+3 < end; i += 4 {
			if r.LastProvokes {
				out = r.triangle(r.triangle(out, i+3, i, i+1), i+3, i+1, i+2)
			} else {
				out = r.triangle(r.triangle(out, i, i+1, i+2), i, i+2, i+3)
			}
		}
	case gl.QUAD_STRIP:
		for i := first; i+3 < end; i += 2 {
			if r.LastProvokes {
				out = r.triangle(r.triangle(out, i+3, i, i+1), i+3, i+2, i)
			} else {
				out = r.triangle(r.triangle(out, i, i+1, i+3), i, i+3, i+2)
			}
		}
	}
	return out
}
