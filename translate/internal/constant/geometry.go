package constant

import (
	"math"
	"slices"
)

// geometric returns the components of a function of whole vectors or matrices (GLSL 4.60 sections 8.5 to 8.7).
func geometric(name string, args []*Value) func(i int) float64 {
	a, b := args[0].Components, args[min(1, len(args)-1)].Components
	shape := args[0].Type
	switch name {
	case "length":
		return func(int) float64 { return math.Sqrt(dot(a, a)) }
	case "distance":
		return func(int) (length float64) {
			for k := range a {
				length = math.Hypot(length, a[k]-b[k])
			}
			return length
		}
	case "dot":
		return func(int) float64 { return dot(a, b) }
	case "cross":
		return func(i int) float64 { return a[(i+1)%3]*b[(i+2)%3] - b[(i+1)%3]*a[(i+2)%3] }
	case "normalize":
		return func(i int) float64 { return a[i] / math.Sqrt(dot(a, a)) }
	case "faceforward":
		return func(i int) float64 { return a[i] * (2*truth(dot(args[2].Components, b) < 0) - 1) }
	case "reflect":
		return func(i int) float64 { return a[i] - 2*dot(b, a)*b[i] }
	case "refract":
		eta, cosine := args[2].Components[0], dot(b, a)
		k := 1 - eta*eta*(1-cosine*cosine)
		return func(i int) float64 {
			if k < 0 {
				return 0
			}
			return eta*a[i] - (eta*cosine+math.Sqrt(k))*b[i]
		}
	case "any":
		return func(int) float64 { return slices.Max(a) }
	case "all":
		return func(int) float64 { return slices.Min(a) }
	case "outerProduct":
		return func(i int) float64 { return a[i%len(a)] * b[i/len(a)] }
	case "transpose":
		return func(i int) float64 { return a[i%shape.Columns*shape.Rows+i/shape.Columns] }
	case "determinant":
		return func(int) float64 { return determinant(a, shape.Rows) }
	case "inverse":
		n := shape.Rows
		return func(i int) float64 { return cofactor(a, n, i%n, i/n) / determinant(a, n) }
	}
	return nil
}

func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

func determinant(m []float64, n int) (sum float64) {
	if n == 0 {
		return 1
	}
	for row := range n {
		sum += m[row] * cofactor(m, n, 0, row)
	}
	return sum
}

func cofactor(m []float64, n, column, row int) float64 {
	minor := make([]float64, 0, (n-1)*(n-1))
	for i, x := range m {
		if i/n != column && i%n != row {
			minor = append(minor, x)
		}
	}
	return float64(1-(column+row)%2*2) * determinant(minor, n-1)
}
