// Package layout places GLSL's types in memory and in locations.
//
// [Rules] measures types under std140 or std430, in bytes. [Locations], [Words], [Elements] and their kin count what a
// type takes in an interface. Linking and lowering both use them, so the offsets that OpenGL reports are those that a
// shader reads.
package layout

import "github.com/galvan-gl/galvan/translate/internal/types"

// Rules are the std140 or std430 rules (OpenGL 4.6 section 7.6.2.2). The zero value is column-major std140,
// which also serves shared and packed blocks. An opaque value takes the room of an int.
type Rules struct{ Std430, RowMajor bool }

// OfBlock returns the rules of a block with these qualifiers.
func OfBlock(block types.Layout) Rules {
	return Rules{Std430: block.Packing == types.Std430, RowMajor: block.Order == types.RowMajor}
}

// Within returns the rules for a member.
func (r Rules) Within(field types.Field) Rules {
	if field.Layout.Order != types.NoOrder {
		r.RowMajor = field.Layout.Order == types.RowMajor
	}
	return r
}

// RoundUp returns the least multiple of alignment that is not below n.
func RoundUp(n, alignment int) int { return (n + alignment - 1) / alignment * alignment }

// ScalarSize returns the bytes in one component of a type that is no aggregate.
func ScalarSize(t *types.Type) int {
	if t.Kind == types.KindDouble {
		return 8
	}
	return 4
}

// Measure returns a type's size and base alignment. An unsized array counts as one element.
func (r Rules) Measure(t *types.Type) (size, alignment int) {
	switch {
	case t.IsArray():
		return r.repeated(t.Element, max(t.Length, 1))
	case t.IsMatrix():
		return r.repeated(r.vectors(t))
	case t.IsRecord():
		_, end, alignment := r.place(t)
		return RoundUp(end, alignment), alignment
	case t.Rows == 3:
		return 3 * ScalarSize(t), 4 * ScalarSize(t)
	}
	size = max(t.Rows, 1) * ScalarSize(t)
	return size, size
}

// ArrayStride returns the distance between an array's elements, or 0 for another type.
func (r Rules) ArrayStride(t *types.Type) int {
	if !t.IsArray() {
		return 0
	}
	stride, _ := r.repeated(t.Element, 1)
	return stride
}

// MatrixStride returns the distance between the columns or rows of a matrix or of an array's matrices, else 0.
func (r Rules) MatrixStride(t *types.Type) int {
	t = t.Innermost()
	if !t.IsMatrix() {
		return 0
	}
	vector, _ := r.vectors(t)
	stride, _ := r.repeated(vector, 1)
	return stride
}

// Offsets returns where each member of a structure or block starts.
func (r Rules) Offsets(record *types.Type) []int {
	offsets, _, _ := r.place(record)
	return offsets
}

// vectors returns the type and number of the columns, or the rows, that a matrix is stored as.
func (r Rules) vectors(matrix *types.Type) (vector *types.Type, count int) {
	if r.RowMajor {
		return types.Vector(matrix.Kind, matrix.Columns), matrix.Rows
	}
	return types.Vector(matrix.Kind, matrix.Rows), matrix.Columns
}

func (r Rules) leastAggregateAlignment() int {
	if r.Std430 {
		return 4
	}
	return 16
}

// repeated measures an array of count elements.
func (r Rules) repeated(element *types.Type, count int) (size, alignment int) {
	size, alignment = r.Measure(element)
	alignment = max(alignment, r.leastAggregateAlignment())
	return RoundUp(size, alignment) * count, alignment
}

// place honours the offset and align qualifiers (GLSL 4.60 section 4.4.5).
func (r Rules) place(record *types.Type) (offsets []int, end, alignment int) {
	offsets, alignment = make([]int, len(record.Fields)), r.leastAggregateAlignment()
	for i, field := range record.Fields {
		size, base := r.Within(field).Measure(field.Type)
		offsets[i] = RoundUp(field.Layout.Offset.Or(end), max(base, field.Layout.Align.Or(1)))
		end, alignment = offsets[i]+size, max(alignment, base)
	}
	return offsets, end, alignment
}
