package matrix

import "math"

// Dot is the dot product of all four components.
func Dot(a, b Vector) float32 { return Dot3(a, b) + a[3]*b[3] }

// Dot3 is the dot product of x, y and z.
func Dot3(a, b Vector) float32 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

// Cross is the cross product of x, y and z.
func Cross(a, b Vector) Vector {
	return Vector{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}

// Length measures x, y and z.
func Length(v Vector) float32 {
	x, y, z := float64(v[0]), float64(v[1]), float64(v[2])
	return float32(math.Sqrt(x*x + y*y + z*z))
}

// Normalized returns x, y and z at unit length, or zero if they have none.
func Normalized(v Vector) Vector {
	length := Length(v)
	if length == 0 {
		return Vector{}
	}
	return Vector{v[0] / length, v[1] / length, v[2] / length}
}

// Add returns a + b.
func Add(a, b Vector) Vector { return Vector{a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]} }

// Subtract returns a − b.
func Subtract(a, b Vector) Vector { return Vector{a[0] - b[0], a[1] - b[1], a[2] - b[2], a[3] - b[3]} }

// Modulate multiplies component by component.
func Modulate(a, b Vector) Vector { return Vector{a[0] * b[0], a[1] * b[1], a[2] * b[2], a[3] * b[3]} }

// Scaled returns v × factor.
func Scaled(v Vector, factor float32) Vector {
	return Vector{v[0] * factor, v[1] * factor, v[2] * factor, v[3] * factor}
}

// Mix goes from a, at 0, to b, at 1.
func Mix(a, b Vector, t float32) Vector { return Add(Scaled(a, 1-t), Scaled(b, t)) }

// Saturated clamps each component to [0, 1].
func Saturated(v Vector) Vector {
	for i := range v {
		v[i] = min(max(v[i], 0), 1)
	}
	return v
}
