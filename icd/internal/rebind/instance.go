package rebind

import "slices"

// Instanceable reports whether each instance can have its own block at a binding of a vertex shader.
// The shader must not see the instance itself.
func Instanceable(code []uint32, binding uint32) bool {
	b := findBlock(code, binding)
	return b != nil && !b.escapes && !has(code, func(i instruction) bool {
		return i.is(opDecorate, 4) && i[2] == decorationBuiltIn && (i[3] == builtInInstanceIndex || i[3] == builtInBaseInstance)
	})
}

// PerInstance gives a module whose Instanceable block is the instance's element of an array of count, stride bytes apart.
func PerInstance(code []uint32, binding, stride, count uint32) []uint32 {
	b, w := findBlock(code, binding), newWriter(code)
	array, wrapper, instance, zero := w.newID(), w.newID(), w.newID(), w.newID()
	var integer id
	declared := false
	for i := range instructions(code) {
		switch {
		case i.is(opEntryPoint, 3):
			w.add(opEntryPoint, append(slices.Clone(i[1:]), instance)...)
		case i.decorates(b.structure, decorationBlock):
			w.add(opDecorate, wrapper, decorationBlock)
			w.add(opMemberDecorate, wrapper, 0, decorationOffset, 0)
			w.add(opDecorate, array, decorationArrayStride, stride)
			w.add(opDecorate, instance, decorationBuiltIn, builtInInstanceIndex)
		case i.is(opTypeInt, 4) && i[2] == 32 && i[3] == 1:
			integer = w.keep(i)[1]
		case i.is(opVariable, 4) && i[2] == b.variable:
			// It is declared last, where the module's own type of integer is known.
		case i.is(opFunction, 1) && !declared:
			declared = true
			if integer == 0 {
				integer = w.newID()
				w.add(opTypeInt, integer, 32, 1)
			}
			length, toWrapper, toInput := w.newID(), w.newID(), w.newID()
			w.add(opConstant, integer, zero, 0)
			w.add(opConstant, integer, length, count)
			w.add(opTypeArray, array, b.structure, length)
			w.add(opTypeStruct, wrapper, array)
			w.add(opTypePointer, toWrapper, classUniform, wrapper)
			w.add(opVariable, toWrapper, b.variable, classUniform)
			w.add(opTypePointer, toInput, classInput, integer)
			w.add(opVariable, toInput, instance, classInput)
			w.keep(i)
		case i.isChain() && i[3] == b.variable:
			element := w.newID()
			w.add(opLoad, integer, element, instance)
			w.add(i.opcode(), slices.Concat(i[1:4], []id{zero, element}, i[4:])...)
		default:
			w.keep(i)
		}
	}
	return w.code
}
