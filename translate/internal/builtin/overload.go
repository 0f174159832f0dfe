// Package builtin describes GLSL's built-in functions, variables and constants (GLSL 4.60 chapters 7 and 8).
//
// [Overloads], [VariableNamed], [ConstantNamed] and [StructureNamed] look a name up in all versions at once, and the
// caller tests the feature that comes with the result. An [Overload] is shared between compilations, and must not be
// changed.
//
// Nothing is expanded until a shader names it, so a process pays only for what it uses.
package builtin

import (
	"slices"
	"strings"
	"sync"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Availability is a feature as limited to some stages.
type Availability struct {
	dialect.Feature
	Stages dialect.Stages
}

func anywhere(feature dialect.Feature) Availability { return Availability{feature, dialect.InAll} }

// Overload is one signature of a built-in function.
type Overload struct {
	types.Signature
	// When lists the alternative conditions under which it exists.
	When []Availability
}

// Exists reports whether a stage has the overload, given the features that the shader has.
func (o *Overload) Exists(stage dialect.Stage, has func(dialect.Feature) bool) bool {
	return slices.ContainsFunc(o.When, func(a Availability) bool { return a.Stages.Has(stage) && has(a.Feature) })
}

var expanded = struct {
	sync.Mutex
	byName map[string][]*Overload
}{byName: map[string][]*Overload{}}

// Overloads returns every signature that any version gives a function's name.
func Overloads(name string) []*Overload {
	expanded.Lock()
	defer expanded.Unlock()
	if overloads, ok := expanded.byName[name]; ok {
		return overloads
	}
	overloads := slices.Concat(tabulated(name), matrixOverloads(name), textureOverloads(name), imageOverloads(name))
	if len(overloads) > 0 {
		expanded.byName[strings.Clone(name)] = overloads
	}
	return overloads
}

func newOverload(when Availability, result *types.Type, params ...*types.Type) *Overload {
	o := &Overload{Signature: types.Signature{Result: result}, When: []Availability{when}}
	for _, param := range params {
		o.Params = append(o.Params, types.Param{Type: param, Storage: types.ParamIn})
	}
	return o
}

// tabulated expands the rows of the table of functions that list a name.
func tabulated(name string) (overloads []*Overload) {
	for _, row := range functions {
		if !listed(row.names, name) {
			continue
		}
		for signature := range strings.SplitSeq(row.signatures, "; ") {
			overloads = append(overloads, expand(signature, row.when, overloads)...)
		}
	}
	return overloads
}

// listed reports whether name is one of the blank-separated names.
func listed(names, name string) bool {
	if !strings.Contains(names, name) {
		return false
	}
	return slices.Contains(strings.Split(names, " "), name)
}

// expand returns the overloads that one signature of the table stands for, less those already known.
func expand(signature string, when Availability, known []*Overload) (overloads []*Overload) {
	result, params, _ := strings.Cut(strings.TrimSuffix(signature, ")"), "(")
	smallest, largest := 1, 1
	if strings.Contains(signature, "gen") {
		largest = 4
	} else if strings.Contains(signature, "vecN") {
		smallest, largest = 2, 4
	}
	for size := smallest; size <= largest; size++ {
		o := newOverload(when, sized(result, size))
		for _, param := range strings.FieldsFunc(params, func(c rune) bool { return c == ',' }) {
			direction, name := types.ParamIn, strings.TrimSpace(param)
			if rest, ok := strings.CutPrefix(name, "out "); ok {
				direction, name = types.ParamOut, rest
			} else if rest, ok := strings.CutPrefix(name, "inout "); ok {
				direction, name = types.ParamInOut, rest
			}
			o.Params = append(o.Params, types.Param{Type: sized(name, size), Storage: direction})
		}
		same := slices.IndexFunc(known, func(other *Overload) bool { return other.Matches(&o.Signature, types.Identical) })
		if same < 0 {
			overloads = append(overloads, o)
		} else {
			known[same].When = append(known[same].When, when)
		}
	}
	return overloads
}

// sized returns the type that a name of the table has when its generic types have the given size.
func sized(name string, size int) *types.Type {
	switch name {
	case "genF", "vecN":
		return types.Vector(types.KindFloat, size)
	case "genD", "dvecN":
		return types.Vector(types.KindDouble, size)
	case "genI", "ivecN":
		return types.Vector(types.KindInt, size)
	case "genU", "uvecN":
		return types.Vector(types.KindUint, size)
	case "genB", "bvecN":
		return types.Vector(types.KindBool, size)
	}
	return types.Named(name)
}

// matrixOverloads returns the functions of GLSL 4.60 section 8.6.
func matrixOverloads(name string) (overloads []*Overload) {
	feature, ok := matrixFunctions[name]
	if !ok {
		return nil
	}
	for _, kind := range []types.Kind{types.KindFloat, types.KindDouble} {
		for shape := range 9 {
			columns, rows := 2+shape/3, 2+shape%3
			m, when := types.Matrix(kind, columns, rows), anywhere(feature)
			if kind == types.KindDouble {
				when = doubles
			}
			switch {
			case name == "matrixCompMult":
				overloads = append(overloads, newOverload(when, m, m, m))
			case name == "outerProduct":
				overloads = append(overloads, newOverload(when, m, types.Vector(kind, rows), types.Vector(kind, columns)))
			case name == "transpose":
				overloads = append(overloads, newOverload(when, types.Matrix(kind, rows, columns), m))
			case name == "inverse" && rows == columns:
				overloads = append(overloads, newOverload(when, m, m))
			case name == "determinant" && rows == columns:
				overloads = append(overloads, newOverload(when, types.Scalar(kind), m))
			}
		}
	}
	return overloads
}
