package check

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

type resolution uint8

const (
	unmatched resolution = iota
	resolved
	ambiguous
)

// resolve picks the signature that a call means (section 6.1). has tells which features the shader may use.
func resolve(signatures []*types.Signature, args []operand, has func(dialect.Feature) bool) (int, resolution) {
	var viable []int
	for i, signature := range signatures {
		if accepted, exact := accepts(signature, args, has); exact {
			return i, resolved
		} else if accepted {
			viable = append(viable, i)
		}
	}
	switch {
	case len(viable) == 0:
		return 0, unmatched
	case len(viable) == 1:
		return viable[0], resolved
	case !has(dialect.RankedOverloads):
		return 0, ambiguous
	}
	for _, i := range viable {
		if !slices.ContainsFunc(viable, func(j int) bool { return i != j && !isBetter(signatures[i], signatures[j], args) }) {
			return i, resolved
		}
	}
	return 0, ambiguous
}

// flow returns the types that a value goes from and to when it is passed.
func flow(param types.Param, arg *types.Type) (from, to *types.Type) {
	if param.Storage == types.ParamOut {
		return param.Type, arg
	}
	return arg, param.Type
}

// accepts reports whether a signature can take the arguments, and whether it does so without a conversion.
func accepts(signature *types.Signature, args []operand, has func(dialect.Feature) bool) (accepted, exact bool) {
	if len(signature.Params) != len(args) {
		return false, false
	}
	exact = true
	for i, param := range signature.Params {
		if types.Identical(param.Type, args[i].typ) {
			continue
		}
		if feature, ok := conversion(flow(param, args[i].typ)); !ok || param.Storage == types.ParamInOut || !has(feature) {
			return false, false
		}
		exact = false
	}
	return true, exact
}

// isBetter reports whether a suits some argument better than b, and none worse.
func isBetter(a, b *types.Signature, args []operand) bool {
	better := false
	for i, x := range args {
		if beats(b.Params[i], a.Params[i], x.typ) {
			return false
		}
		better = better || beats(a.Params[i], b.Params[i], x.typ)
	}
	return better
}

// beats reports whether an argument matches parameter a better than b (section 6.1).
func beats(a, b types.Param, arg *types.Type) bool {
	fromA, toA := flow(a, arg)
	fromB, toB := flow(b, arg)
	switch {
	case fromB.Kind == toB.Kind:
		return false
	case fromA.Kind == toA.Kind:
		return true
	case fromB.Kind == types.KindFloat:
		return false
	}
	return fromA.Kind == types.KindFloat || toA.Kind == types.KindFloat && toB.Kind == types.KindDouble
}
