// Package constant represents and computes the values of constant expressions.
//
// A [Value] is a type with a flat list of components, and never changes once made. Each component is already rounded or
// wrapped to its kind, so folding gives what 32-bit arithmetic would. [Call] computes the built-in functions.
package constant

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Value is a constant of any type without opaque parts. It is never changed once made.
type Value struct {
	Type *types.Type
	// Components holds the scalars in order: elements, fields, then matrix columns. A float64 holds every
	// int, uint and float exactly; false and true are 0 and 1.
	Components []float64
}

// Of returns a scalar, vector or matrix with the given components, each brought into the range of t's kind.
func Of(t *types.Type, components ...float64) *Value {
	for i, x := range components {
		components[i] = narrow(t.Kind, x)
	}
	return &Value{t, components}
}

// Int returns a constant of type int.
func Int(n int) *Value { return Of(types.Int, float64(n)) }

// Bool returns a constant of type bool.
func Bool(b bool) *Value { return Of(types.Bool, truth(b)) }

// Zero returns the value of type t whose components are all zero.
func Zero(t *types.Type) *Value { return &Value{t, make([]float64, t.Components())} }

// Int returns the first component as an integer.
func (v *Value) Int() int { return int(v.Components[0]) }

// Bool returns the first component as a Boolean.
func (v *Value) Bool() bool { return v.Components[0] != 0 }

// Index returns an element, column or component. The index must be in range.
func (v *Value) Index(i int) *Value {
	t := v.Type.Indexed()
	size := t.Components()
	return &Value{t, v.Components[i*size : (i+1)*size]}
}

// Field returns a member of a structure.
func (v *Value) Field(i int) *Value {
	start := 0
	for _, field := range v.Type.Fields[:i] {
		start += field.Type.Components()
	}
	t := v.Type.Fields[i].Type
	return &Value{t, v.Components[start : start+t.Components()]}
}

// Equal reports whether two values of the same type are equal in every component.
func (v *Value) Equal(other *Value) bool { return slices.Equal(v.Components, other.Components) }

// narrow converts as a constructor does: integers truncate and wrap, floats round.
func narrow(kind types.Kind, x float64) float64 {
	switch kind {
	case types.KindBool:
		return truth(x != 0)
	case types.KindInt:
		return float64(int32(wrap(x)))
	case types.KindUint:
		return float64(wrap(x))
	case types.KindFloat:
		return float64(float32(x))
	}
	return x
}

// wrap returns the low 32 bits of x's integer part.
func wrap(x float64) uint32 {
	if !(math.Abs(x) < 1<<62) {
		return 0
	}
	return uint32(int64(x))
}

func truth(b bool) float64 {
	if b {
		return 1
	}
	return 0
}
