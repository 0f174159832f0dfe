// Package matrix is the 4×4 arithmetic of OpenGL's fixed-function transformations (section 12.1.1).
//
// Translation, scaling and rotation update a matrix in place and touch only the columns that
// change, since old programs call them several times for each draw.
package matrix

import "math"

// Matrix is stored by columns, as OpenGL passes it.
type Matrix [16]float32

// Vector is a point, direction, plane or colour.
type Vector = [4]float32

// Identity leaves every vector as it is.
var Identity = Matrix{0: 1, 5: 1, 10: 1, 15: 1}

// Product stores a × b in m, which must be neither of them.
func (m *Matrix) Product(a, b *Matrix) {
	for column := 0; column < 16; column += 4 {
		x, y, z, w := b[column], b[column+1], b[column+2], b[column+3]
		m[column] = a[0]*x + a[4]*y + a[8]*z + a[12]*w
		m[column+1] = a[1]*x + a[5]*y + a[9]*z + a[13]*w
		m[column+2] = a[2]*x + a[6]*y + a[10]*z + a[14]*w
		m[column+3] = a[3]*x + a[7]*y + a[11]*z + a[15]*w
	}
}

// Multiply replaces m with m × right.
func (m *Matrix) Multiply(right *Matrix) {
	var product Matrix
	product.Product(m, right)
	*m = product
}

// Translate multiplies m by a translation.
func (m *Matrix) Translate(x, y, z float32) {
	for row := range 4 {
		m[12+row] += m[row]*x + m[4+row]*y + m[8+row]*z
	}
}

// Scale multiplies m by a scaling.
func (m *Matrix) Scale(x, y, z float32) {
	for row := range 4 {
		m[row] *= x
		m[4+row] *= y
		m[8+row] *= z
	}
}

// Rotate multiplies m by a counter-clockwise rotation about an axis. An axis of no length leaves m alone.
func (m *Matrix) Rotate(degrees, x, y, z float64) {
	length := math.Sqrt(x*x + y*y + z*z)
	if length == 0 {
		return
	}
	sin, cos := math.Sincos(degrees * (math.Pi / 180))
	x, y, z = x/length, y/length, z/length
	switch {
	case x == 0 && y == 0:
		m.turn(0, 4, float32(sin*z), float32(cos))
	case y == 0 && z == 0:
		m.turn(4, 8, float32(sin*x), float32(cos))
	case z == 0 && x == 0:
		m.turn(8, 0, float32(sin*y), float32(cos))
	default:
		rest := 1 - cos
		m.Multiply(&Matrix{
			float32(x*x*rest + cos), float32(y*x*rest + z*sin), float32(z*x*rest - y*sin), 0,
			float32(x*y*rest - z*sin), float32(y*y*rest + cos), float32(z*y*rest + x*sin), 0,
			float32(x*z*rest + y*sin), float32(y*z*rest - x*sin), float32(z*z*rest + cos), 0,
			0, 0, 0, 1,
		})
	}
}

// turn rotates the column that starts at from towards the one that starts at to.
func (m *Matrix) turn(from, to int, sin, cos float32) {
	for row := range 4 {
		a, b := m[from+row], m[to+row]
		m[from+row], m[to+row] = a*cos+b*sin, b*cos-a*sin
	}
}

// Frustum returns a perspective projection.
func Frustum(left, right, bottom, top, near, far float64) Matrix {
	width, height, depth := right-left, top-bottom, far-near
	return Matrix{
		0: float32(2 * near / width), 8: float32((right + left) / width),
		5: float32(2 * near / height), 9: float32((top + bottom) / height),
		10: float32(-(far + near) / depth), 14: float32(-2 * far * near / depth),
		11: -1,
	}
}

// Ortho returns a parallel projection.
func Ortho(left, right, bottom, top, near, far float64) Matrix {
	width, height, depth := right-left, top-bottom, far-near
	return Matrix{
		0: float32(2 / width), 12: float32(-(right + left) / width),
		5: float32(2 / height), 13: float32(-(top + bottom) / height),
		10: float32(-2 / depth), 14: float32(-(far + near) / depth),
		15: 1,
	}
}

// Transposed exchanges rows and columns.
func (m *Matrix) Transposed() Matrix {
	return Matrix{
		m[0], m[4], m[8], m[12],
		m[1], m[5], m[9], m[13],
		m[2], m[6], m[10], m[14],
		m[3], m[7], m[11], m[15],
	}
}

// Transform returns m × v.
func (m *Matrix) Transform(v Vector) (result Vector) {
	for row := range 4 {
		result[row] = m[row]*v[0] + m[4+row]*v[1] + m[8+row]*v[2] + m[12+row]*v[3]
	}
	return result
}

// TransformPlane returns plane × m⁻¹: the plane that holds the transformed points.
func (m *Matrix) TransformPlane(plane Vector) Vector {
	inverse := m.Inverse()
	inverse = inverse.Transposed()
	return inverse.Transform(plane)
}
