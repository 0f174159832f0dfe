// Package types represents GLSL's types and the qualifiers of declarations.
//
// A Type is never changed once made. Scalars, vectors, matrices and opaque types are unique, so == compares
// them; a structure is the same as another only if it comes from the same declaration; arrays need Identical.
package types

import (
	"strconv"

	"github.com/galvan-gl/galvan/translate/internal/diag"
)

// Kind is the sort of a type. A vector or matrix has the kind of its components.
type Kind uint8

// The kinds. From Int to Double they are in the order of implicit conversion.
const (
	KindInvalid Kind = iota
	KindVoid
	KindBool
	KindInt
	KindUint
	KindFloat
	KindDouble
	KindSampler
	KindImage
	KindAtomicUint
	KindSubroutine
	KindStruct
	KindBlock
	KindArray
)

// Unsized is the Length of an array declared with empty brackets.
const Unsized = 0

// Type is a GLSL type.
type Type struct {
	Kind Kind
	// Name is the GLSL spelling ("mat2x3", "isampler2D") or the declared name. It is empty for arrays
	// and anonymous structures.
	Name string
	// Columns and Rows are 1 and 1 for a scalar, 1 and N for a vector, and 0 for other kinds.
	Columns, Rows int
	Element       *Type      // of an array
	Length        int        // of an array, or Unsized
	Fields        []Field    // of a structure or block
	Texture       Texture    // of a sampler or image
	Signature     *Signature // of a subroutine type

	fieldSummary
}

// Field is a member of a structure or an interface block.
// A block's members carry the storage, interpolation, memory, matrix, stream and buffer qualifiers that they inherit.
type Field struct {
	Name string
	Type *Type
	Pos  diag.Pos
	Qualifiers
}

// Signature is what a function takes and returns.
type Signature struct {
	Result *Type
	Params []Param
}

// Param is one parameter of a Signature. Its Storage is ParamIn, ParamOut or ParamInOut.
type Param struct {
	Type    *Type
	Storage Storage
}

// fieldSummary is computed once for a structure, since structures can nest to an exponential size.
type fieldSummary struct {
	kinds      uint16
	components int
	members    int
	depth      int
}

// ArrayOf returns the type of length elements.
func ArrayOf(element *Type, length int) *Type {
	return &Type{Kind: KindArray, Element: element, Length: length}
}

// NewStruct returns a structure type.
func NewStruct(name string, fields []Field) *Type { return newRecord(KindStruct, name, fields) }

// NewBlock returns the type of an interface block.
func NewBlock(name string, fields []Field) *Type { return newRecord(KindBlock, name, fields) }

func newRecord(kind Kind, name string, fields []Field) *Type {
	t := &Type{Kind: kind, Name: name, Fields: fields}
	for _, field := range fields {
		inner := field.Type.Innermost()
		t.kinds |= inner.kinds | 1<<inner.Kind
		if field.Type.IsArray() {
			t.kinds |= 1 << KindArray
		}
		t.components += field.Type.Components()
		t.members += inner.members + 1
		t.depth = max(t.depth, inner.depth+1)
	}
	return t
}

// NewSubroutine returns a subroutine type.
func NewSubroutine(name string, signature *Signature) *Type {
	return &Type{Kind: KindSubroutine, Name: name, Signature: signature}
}

// String spells the type as GLSL does, with the outermost dimension first: "vec4[2][3]".
func (t *Type) String() string {
	name := t.Innermost().Name
	if name == "" {
		name = "anonymous struct"
	}
	return name + t.Dimensions()
}

// Dimensions returns the brackets of an array type, "[2][]", and nothing for other types.
func (t *Type) Dimensions() string {
	var text string
	for ; t.IsArray(); t = t.Element {
		if t.Length == Unsized {
			text += "[]"
		} else {
			text += "[" + strconv.Itoa(t.Length) + "]"
		}
	}
	return text
}

// Innermost strips all array dimensions.
func (t *Type) Innermost() *Type {
	for t.IsArray() {
		t = t.Element
	}
	return t
}

// Indexed returns the type of t[i]: an element, a column or a component. It is Invalid for other types.
func (t *Type) Indexed() *Type {
	switch {
	case t.IsArray():
		return t.Element
	case t.IsMatrix():
		return Vector(t.Kind, t.Rows)
	case t.IsVector():
		return Scalar(t.Kind)
	}
	return Invalid
}

// Count returns how many values an index into t can select.
func (t *Type) Count() int {
	switch {
	case t.IsArray():
		return t.Length
	case t.IsMatrix():
		return t.Columns
	}
	return t.Rows
}

// Components returns the number of scalars in t. An opaque value counts as one, an unsized array as one element.
func (t *Type) Components() int {
	switch {
	case t.IsArray():
		return max(t.Length, 1) * t.Element.Components()
	case t.IsRecord():
		return t.components
	case t.IsBasic():
		return t.Columns * t.Rows
	}
	return 1
}

// Depth returns how deeply structures nest in t.
func (t *Type) Depth() int { return t.Innermost().depth }

// Members returns how many members t has at all depths, counting those of an array's elements once.
func (t *Type) Members() int { return t.Innermost().members }

// FieldIndex returns the position of the named field, or -1.
func (t *Type) FieldIndex(name string) int {
	for i := range t.Fields {
		if t.Fields[i].Name == name {
			return i
		}
	}
	return -1
}
