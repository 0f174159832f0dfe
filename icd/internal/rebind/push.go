package rebind

import (
	"maps"
	"slices"
)

// Pushable reports whether the block at a binding can be push constants. Those have no bounds check, and older
// drivers index them only uniformly, so every index must be a constant.
func Pushable(code []uint32, binding uint32) bool {
	b := findBlock(code, binding)
	return b != nil && !b.indexed && !b.escapes &&
		!has(code, func(i instruction) bool { return i.is(opVariable, 4) && i[3] == classPushConstant })
}

// Push gives a module whose Pushable block lies in the push constants, from an offset that is a multiple of 16.
func Push(code []uint32, binding, offset uint32) []uint32 {
	b, w := findBlock(code, binding), newWriter(code)
	pushed := map[id]id{} // the twin of each pointer type
	for i := range instructions(code) {
		switch {
		case i.decorates(b.variable, decorationBinding), i.decorates(b.variable, decorationDescriptorSet):
		case i.is(opMemberDecorate, 5) && i[1] == b.structure && i[3] == decorationOffset:
			w.keep(i)[4] += offset
		case i.is(opVariable, 4) && i[2] == b.variable:
			// Sorted, so that the driver's cache sees the same module each time.
			for _, pointer := range append(slices.Sorted(maps.Values(b.chains)), i[1]) {
				if pushed[pointer] == 0 {
					pushed[pointer] = w.newID()
					w.add(opTypePointer, pushed[pointer], classPushConstant, b.pointees[pointer])
				}
			}
			w.add(opVariable, pushed[i[1]], b.variable, classPushConstant)
		case i.isChain() && b.chains[i[2]] != 0:
			w.keep(i)[1] = pushed[i[1]]
		default:
			w.keep(i)
		}
	}
	return w.code
}
