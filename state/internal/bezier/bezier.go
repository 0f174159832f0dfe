// Package bezier evaluates the polynomial maps of glMap1 and glMap2 (section 21.1).
package bezier

import "github.com/galvan-gl/galvan/state/internal/matrix"

// MaxOrder is the most control points along one direction.
const MaxOrder = 30

// Domain is one direction of a map: its number of control points, and the interval that maps to [0, 1].
type Domain struct {
	Order    int
	From, To float32
}

func (d Domain) fraction(t float32) float32 { return (t - d.From) / (d.To - d.From) }

// Patch is a surface, or a curve when V has order 1. Point (i, j) is Points[i*V.Order+j].
type Patch struct {
	U, V   Domain
	Points []matrix.Vector
}

// Constant returns the patch that is the same everywhere.
func Constant(value matrix.Vector) Patch {
	unit := Domain{Order: 1, To: 1}
	return Patch{U: unit, V: unit, Points: []matrix.Vector{value}}
}

// At returns the patch's value at (u, v), and the directions in which it moves with u and with v.
func (p *Patch) At(u, v float32) (value, alongU, alongV matrix.Vector) {
	var row, values, slopes [MaxOrder]matrix.Vector
	s, t := p.U.fraction(u), p.V.fraction(v)
	for i := range p.U.Order {
		count := copy(row[:p.V.Order], p.Points[i*p.V.Order:])
		values[i], slopes[i] = collapse(row[:count], t)
	}
	value, alongU = collapse(values[:p.U.Order], s)
	alongV, _ = collapse(slopes[:p.U.Order], s)
	return value, matrix.Scaled(alongU, 1/(p.U.To-p.U.From)), matrix.Scaled(alongV, 1/(p.V.To-p.V.From))
}

// collapse is de Casteljau's algorithm. It overwrites the points.
func collapse(points []matrix.Vector, t float32) (value, slope matrix.Vector) {
	degree := len(points) - 1
	for last := degree; last > 0; last-- {
		if last == 1 {
			slope = matrix.Scaled(matrix.Subtract(points[1], points[0]), float32(degree))
		}
		for i := range last {
			points[i] = matrix.Mix(points[i], points[i+1], t)
		}
	}
	return points[0], slope
}

// Normal returns the normal of a surface of homogeneous points, from the results of [Patch.At].
func Normal(value, alongU, alongV matrix.Vector) matrix.Vector {
	// The quotient rule, without the positive factor 1/w².
	project := func(slope matrix.Vector) matrix.Vector {
		return matrix.Subtract(matrix.Scaled(slope, value[3]), matrix.Scaled(value, slope[3]))
	}
	return matrix.Cross(project(alongU), project(alongV))
}
