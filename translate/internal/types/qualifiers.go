package types

// Storage tells where a variable lives. The old keywords attribute and varying become In and Out.
type Storage uint8

// The storage classes.
const (
	Local   Storage = iota // a function's variable
	Global                 // a variable outside functions that is in no interface
	Const                  // a compile-time constant, local or global
	In                     // an input of the stage
	Out                    // an output of the stage
	Uniform                // also a subroutine uniform, told apart by its type
	Buffer                 // a shader storage block
	Shared                 // common to a compute work group
	ParamIn                // a function's parameter
	ParamOut
	ParamInOut
)

func (s Storage) String() string {
	return [...]string{"local", "global", "const", "in", "out", "uniform", "buffer", "shared", "in", "out", "inout"}[s]
}

// Interpolation is an interpolation qualifier.
type Interpolation uint8

// The interpolation qualifiers. Without one, a value is smooth, or follows glShadeModel if it is a built-in colour.
const (
	DefaultInterpolation Interpolation = iota
	Smooth
	Flat
	NoPerspective
)

func (i Interpolation) String() string { return [...]string{"", "smooth", "flat", "noperspective"}[i] }

// Precision is a precision qualifier. It matters only to the linking of ES shaders.
type Precision uint8

// The precisions.
const (
	NoPrecision Precision = iota
	Lowp
	Mediump
	Highp
)

// Memory is a set of memory qualifiers.
type Memory uint8

// The memory qualifiers.
const (
	Coherent Memory = 1 << iota
	Volatile
	Restrict
	ReadOnly
	WriteOnly
)

// Qualifiers is all that a declaration says besides its type and name.
type Qualifiers struct {
	Storage                 Storage
	Interpolation           Interpolation
	Centroid, Sample, Patch bool
	Invariant, Precise      bool
	Precision               Precision
	Memory                  Memory
	Layout                  Layout
}

// Optional is the value of a layout qualifier that may be absent.
type Optional struct {
	Value int
	Set   bool
}

// Some returns an Optional that is present.
func Some(value int) Optional { return Optional{value, true} }

// Or returns the value, or fallback if there is none.
func (o Optional) Or(fallback int) int {
	if o.Set {
		return o.Value
	}
	return fallback
}

// Packing is the memory layout of a uniform or storage block.
type Packing uint8

// The packings. A checked block never has NoPacking.
const (
	NoPacking Packing = iota
	SharedPacking
	Packed
	Std140
	Std430
)

// MatrixOrder tells how a block stores matrices.
type MatrixOrder uint8

// The orders. NoOrder is column-major, or in a structure the order of the enclosing member.
const (
	NoOrder MatrixOrder = iota
	ColumnMajor
	RowMajor
)

// Layout holds the layout qualifiers of one variable, block or member, with the shader's defaults applied.
// An atomic counter always has its Binding and Offset.
type Layout struct {
	Location, Component, Index      Optional
	Binding, Offset, Align          Optional
	Stream                          Optional
	XfbBuffer, XfbOffset, XfbStride Optional
	Packing                         Packing
	Order                           MatrixOrder
	Format                          ImageFormat
}

// ImageFormat is an image's format qualifier as GLSL spells it ("rgba32f"), or empty.
type ImageFormat string
