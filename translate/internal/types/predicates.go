package types

// IsBasic reports whether t is a scalar, vector or matrix.
func (t *Type) IsBasic() bool { return t.Rows > 0 }

// IsScalar reports whether t is a single Boolean or number.
func (t *Type) IsScalar() bool { return t.Rows == 1 }

// IsVector reports whether t is a vector.
func (t *Type) IsVector() bool { return t.Columns == 1 && t.Rows > 1 }

// IsMatrix reports whether t is a matrix.
func (t *Type) IsMatrix() bool { return t.Columns > 1 }

// IsNumeric reports whether t is a scalar, vector or matrix of numbers.
func (t *Type) IsNumeric() bool { return t.Kind >= KindInt && t.Kind <= KindDouble }

// IsInteger reports whether t is a scalar or vector of signed or unsigned integers.
func (t *Type) IsInteger() bool { return t.Kind == KindInt || t.Kind == KindUint }

// IsOpaque reports whether t is a sampler, an image or an atomic counter.
func (t *Type) IsOpaque() bool { return t.Kind >= KindSampler && t.Kind <= KindAtomicUint }

// IsRecord reports whether t is a structure or a block.
func (t *Type) IsRecord() bool { return t.Kind == KindStruct || t.Kind == KindBlock }

// IsArray reports whether t is an array.
func (t *Type) IsArray() bool { return t.Kind == KindArray }

// IsUnsized reports whether t is an array whose outermost length is unknown.
func (t *Type) IsUnsized() bool { return t.IsArray() && t.Length == Unsized }

// Contains reports whether t, or an element or field at any depth, is of one of the kinds.
func (t *Type) Contains(kinds ...Kind) bool {
	inner := t.Innermost()
	present := inner.kinds | 1<<inner.Kind | 1<<t.Kind
	for _, kind := range kinds {
		if present&(1<<kind) != 0 {
			return true
		}
	}
	return false
}

// ContainsOpaque reports whether t holds a sampler, an image or an atomic counter.
func (t *Type) ContainsOpaque() bool { return t.Contains(KindSampler, KindImage, KindAtomicUint) }

// Identical reports whether a and b are the same type within one shader.
func Identical(a, b *Type) bool {
	for a.IsArray() && b.IsArray() && a.Length == b.Length {
		a, b = a.Element, b.Element
	}
	return a == b
}

// Equivalent reports whether types from different shaders match: structures, blocks and subroutine types by
// their names and the names and types of their members (GLSL 4.60 section 4.2). Qualifiers are not compared.
func Equivalent(a, b *Type) bool {
	switch {
	case a == b:
		return true
	case a.Kind != b.Kind || a.Name != b.Name || a.Length != b.Length || len(a.Fields) != len(b.Fields):
		return false
	case a.IsArray():
		return Equivalent(a.Element, b.Element)
	case a.Kind == KindSubroutine:
		return a.Signature.Matches(b.Signature, Equivalent)
	}
	for i, field := range a.Fields {
		if field.Name != b.Fields[i].Name || !Equivalent(field.Type, b.Fields[i].Type) {
			return false
		}
	}
	return true
}

// Matches reports whether two signatures have the same result, parameter types and directions.
func (s *Signature) Matches(other *Signature, same func(a, b *Type) bool) bool {
	if !same(s.Result, other.Result) || len(s.Params) != len(other.Params) {
		return false
	}
	for i, param := range s.Params {
		if param.Storage != other.Params[i].Storage || !same(param.Type, other.Params[i].Type) {
			return false
		}
	}
	return true
}
