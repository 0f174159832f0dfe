package matrix

import "math"

// Inverse returns m⁻¹. OpenGL leaves the inverse of a singular matrix open; here it is the identity.
func (m *Matrix) Inverse() Matrix {
	// Gauss-Jordan elimination on [m | identity], in double precision.
	var rows [4][8]float64
	for row := range 4 {
		for column := range 4 {
			rows[row][column] = float64(m[4*column+row])
		}
		rows[row][4+row] = 1
	}
	for column := range 4 {
		pivot := column
		for row := column + 1; row < 4; row++ {
			if math.Abs(rows[row][column]) > math.Abs(rows[pivot][column]) {
				pivot = row
			}
		}
		if rows[pivot][column] == 0 {
			return Identity
		}
		rows[column], rows[pivot] = rows[pivot], rows[column]
		scale := 1 / rows[column][column]
		for i := column; i < 8; i++ {
			rows[column][i] *= scale
		}
		for row := range 4 {
			if factor := rows[row][column]; row != column && factor != 0 {
				for i := column; i < 8; i++ {
					rows[row][i] -= factor * rows[column][i]
				}
			}
		}
	}
	var inverse Matrix
	for row := range 4 {
		for column := range 4 {
			inverse[4*column+row] = float32(rows[row][4+column])
		}
	}
	return inverse
}

// ForNormals returns the matrix that transforms normals: the inverse transpose of m's upper left 3×3
// (section 12.1.2).
func (m *Matrix) ForNormals() Matrix {
	a, b, c := m.axis(0), m.axis(4), m.axis(8)
	bc, ca, ab := cross(b, c), cross(c, a), cross(a, b)
	determinant := a[0]*bc[0] + a[1]*bc[1] + a[2]*bc[2]
	if determinant == 0 {
		return Identity
	}
	s := 1 / determinant
	return Matrix{
		float32(bc[0] * s), float32(bc[1] * s), float32(bc[2] * s), 0,
		float32(ca[0] * s), float32(ca[1] * s), float32(ca[2] * s), 0,
		float32(ab[0] * s), float32(ab[1] * s), float32(ab[2] * s), 0,
		0, 0, 0, 1,
	}
}

// NormalScale returns the factor of GL_RESCALE_NORMAL, given the result of ForNormals.
func (m *Matrix) NormalScale() float32 {
	if length := Length(Vector{m[8], m[9], m[10]}); length != 0 {
		return 1 / length
	}
	return 1
}

func (m *Matrix) axis(start int) [3]float64 {
	return [3]float64{float64(m[start]), float64(m[start+1]), float64(m[start+2])}
}

func cross(a, b [3]float64) [3]float64 {
	return [3]float64{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}
