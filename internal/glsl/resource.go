package glsl

import "github.com/galvan-gl/galvan/internal/gl"

// Reflection is all that OpenGL can ask about a linked program.
type Reflection struct {
	// Resources holds the active resources of each interface, such as gl.UNIFORM, by index.
	// A list of subroutines has a nameless entry at each index that layout(index) skips.
	Resources map[gl.Enum][]Resource
	// Uniforms lists the uniforms that have locations, and Locations says what each location holds.
	Uniforms  []Uniform
	Locations []Location
	// Units holds the first texture or image unit of each element of each opaque uniform.
	Units []int
}

// Resource is a row of the resource table (OpenGL 4.6 table 7.2). Each field holds what glGetProgramResourceiv
// returns, such as -1 for the offset of a loose uniform, on the interfaces that have the property.
type Resource struct {
	Name   string // an array's ends in "[0]"
	Type   gl.Enum
	Stages Stages // that reference it

	ArraySize                                  int // 1 for no array, 0 for one sized by its buffer
	Offset, ArrayStride, MatrixStride          int
	RowMajor                                   bool
	BlockIndex, AtomicBufferIndex              int
	TopLevelArraySize, TopLevelArrayStride     int
	Location, LocationIndex, LocationComponent int
	// LocationStride is how far apart the locations of an array's elements are.
	LocationStride int
	PerPatch       bool

	Binding, DataSize int   // a block's binding is the one that it starts with
	Variables         []int // of a block or buffer
	Compatible        []int // the subroutines of a subroutine uniform

	FeedbackBufferIndex, FeedbackStride int
}

// SubroutineInterfaces and SubroutineUniformInterfaces give each stage's two interfaces.
var (
	SubroutineInterfaces = [StageCount]gl.Enum{
		gl.VERTEX_SUBROUTINE, gl.TESS_CONTROL_SUBROUTINE, gl.TESS_EVALUATION_SUBROUTINE,
		gl.GEOMETRY_SUBROUTINE, gl.FRAGMENT_SUBROUTINE, gl.COMPUTE_SUBROUTINE,
	}
	SubroutineUniformInterfaces = [StageCount]gl.Enum{
		gl.VERTEX_SUBROUTINE_UNIFORM, gl.TESS_CONTROL_SUBROUTINE_UNIFORM, gl.TESS_EVALUATION_SUBROUTINE_UNIFORM,
		gl.GEOMETRY_SUBROUTINE_UNIFORM, gl.FRAGMENT_SUBROUTINE_UNIFORM, gl.COMPUTE_SUBROUTINE_UNIFORM,
	}
)

// Kind is the sort of a uniform, or of the components of a value.
type Kind uint8

// The kinds.
const (
	Float Kind = iota
	Int
	Uint
	Double
	Bool // stored as a word that is 0 or 1
	Sampler
	Image
)

// Uniform is a scalar, vector, matrix, sampler or image of the default block, or an array of them.
type Uniform struct {
	Resource      int // its index under gl.UNIFORM
	Kind          Kind
	Columns, Rows int // a vector has one column
	Count         int // of elements; 1 for no array
	Array         bool
	// Initial holds the initializer's words, tightly packed and column-major, or is nil for zeros.
	Initial []uint32

	// Offsets gives its place in each stage's internal block, or -1. The strides are in bytes too.
	Offsets                   [StageCount]int
	ArrayStride, ColumnStride int

	// HasBinding is set if the shader gives its unit.
	HasBinding bool
	// A sampler or image has no offsets. Its elements are Units[Unit:Unit+Count].
	Unit    int
	Texture Texture
}

// Location is one element of a uniform.
type Location struct {
	// Uniform indexes Uniforms. It is Unused or Inactive where there is none.
	Uniform, Element int32
}

// What a location without a uniform holds.
const (
	Unused   = -1 // setting it is an error
	Inactive = -2 // declared by layout(location) for a uniform that is not active; setting it is ignored
)

// Texture is what a sampler or image type reads.
type Texture struct {
	Target gl.Enum // such as gl.TEXTURE_2D_ARRAY
	Kind   Kind    // Float, Int or Uint
	Shadow bool
}
