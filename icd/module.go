package icd

import (
	"iter"
	"slices"
)

// Decorations and built-ins, from SPIR-V 3.20 and 3.21.
const (
	decorationBuiltIn       = 11
	decorationBinding       = 33
	decorationDescriptorSet = 34

	builtInPrimitiveID = 7
	builtInDrawIndex   = 4426
)

// A decoration is the operands of an OpDecorate with one value. They alias the module.
type decoration struct {
	target, kind uint32
	value        *uint32
}

func decorations(code []uint32) iter.Seq[decoration] {
	const (
		headerWords         = 5
		decorateWithOneWord = 4<<16 | 71
		function            = 5<<16 | 54 // follows all decorations
	)
	return func(yield func(decoration) bool) {
		for at := headerWords; at+4 <= len(code) && code[at] != function; at += max(int(code[at]>>16), 1) {
			if code[at] == decorateWithOneWord && !yield(decoration{code[at+1], code[at+2], &code[at+3]}) {
				return
			}
		}
	}
}

// spreadOverSets gives a copy of a module in which each of the bindings is in its set.
func spreadOverSets(code []uint32, bindings []Binding) []uint32 {
	code = slices.Clone(code)
	numbers := map[uint32]int{} // by variable
	for d := range decorations(code) {
		if d.kind == decorationBinding {
			numbers[d.target] = int(*d.value)
		}
	}
	for d := range decorations(code) {
		if d.kind != decorationDescriptorSet {
			continue
		}
		if i := slices.IndexFunc(bindings, func(b Binding) bool { return b.Number == numbers[d.target] }); i >= 0 {
			*d.value = uint32(bindings[i].set())
		}
	}
	return code
}

// seesDraws reports whether a module can tell where one draw ends and the next begins.
func seesDraws(code []uint32) bool {
	for d := range decorations(code) {
		if d.kind == decorationBuiltIn && (*d.value == builtInPrimitiveID || *d.value == builtInDrawIndex) {
			return true
		}
	}
	return false
}
