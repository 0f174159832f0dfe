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

// ForNormals returns the matrix that transforms normals: the upper left 3×3 of m's inverse transpose
// (section 12.1.2).
func (m *Matrix) ForNormals() Matrix {
	if m[3] == 0 && m[7] == 0 && m[11] == 0 {
		return m.affineForNormals()
	}
	n := m.Inverse()
	return Matrix{n[0], n[4], n[8], 0, n[1], n[5], n[9], 0, n[2], n[6], n[10], 0, 0, 0, 0, 1}
}

// affineForNormals needs only the inverse of the upper left 3×3.
func (m *Matrix) affineForNormals() Matrix {
	// The columns of the result are cross products of the columns a, b and c.
	ax, ay, az := float64(m[0]), float64(m[1]), float64(m[2])
	bx, by, bz := float64(m[4]), float64(m[5]), float64(m[6])
	cx, cy, cz := float64(m[8]), float64(m[9]), float64(m[10])
	x, y, z := by*cz-bz*cy, bz*cx-bx*cz, bx*cy-by*cx
	determinant := ax*x + ay*y + az*z
	if determinant == 0 {
		return Identity
	}
	s := 1 / determinant
	return Matrix{
		float32(x * s), float32(y * s), float32(z * s), 0,
		float32((cy*az - cz*ay) * s), float32((cz*ax - cx*az) * s), float32((cx*ay - cy*ax) * s), 0,
		float32((ay*bz - az*by) * s), float32((az*bx - ax*bz) * s), float32((ax*by - ay*bx) * s), 0,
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
