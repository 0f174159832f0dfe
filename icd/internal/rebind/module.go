// Package rebind changes where a SPIR-V module finds one uniform block: in push constants, or in an array with an
// element for each instance. It declines any module that uses the block in a way that it does not know.
package rebind

import (
	"iter"
	"slices"
)

// The words of SPIR-V that matter here (SPIR-V 1.6, chapter 3).
type opcode uint16

const (
	opEntryPoint          opcode = 15
	opTypeInt             opcode = 21
	opTypeArray           opcode = 28
	opTypeStruct          opcode = 30
	opTypePointer         opcode = 32
	opConstant            opcode = 43
	opFunction            opcode = 54
	opFunctionCall        opcode = 57
	opVariable            opcode = 59
	opLoad                opcode = 61
	opCopyMemory          opcode = 63
	opAccessChain         opcode = 65
	opInBoundsAccessChain opcode = 66
	opDecorate            opcode = 71
	opMemberDecorate      opcode = 72
	opCopyObject          opcode = 83
)

const (
	classInput        = 1
	classUniform      = 2
	classPushConstant = 9

	decorationBlock         = 2
	decorationArrayStride   = 6
	decorationBuiltIn       = 11
	decorationBinding       = 33
	decorationDescriptorSet = 34
	decorationOffset        = 35

	builtInInstanceIndex = 43
	builtInBaseInstance  = 4425
)

const (
	headerWords = 5
	boundWord   = 3
)

type id = uint32

// An instruction is its words, of which the first holds its length and opcode.
type instruction []uint32

func (i instruction) opcode() opcode { return opcode(i[0]) }

func (i instruction) is(op opcode, leastWords int) bool {
	return i.opcode() == op && len(i) >= leastWords
}

func (i instruction) isChain() bool { return i.is(opAccessChain, 4) || i.is(opInBoundsAccessChain, 4) }

func (i instruction) decorates(target id, decoration uint32) bool {
	return i.is(opDecorate, 3) && i[1] == target && i[2] == decoration
}

func instructions(code []uint32) iter.Seq[instruction] {
	return func(yield func(instruction) bool) {
		for at := headerWords; at < len(code); {
			end := min(at+max(int(code[at]>>16), 1), len(code))
			if !yield(code[at:end]) {
				return
			}
			at = end
		}
	}
}

// A block is what a module does with one uniform block.
type block struct {
	variable, structure id
	pointees            map[id]id // of all pointer types
	// chains holds the pointers into the block, with their types.
	chains map[id]id
	// indexed is set if some index into the block is not a constant.
	indexed bool
	// escapes is set if a pointer to the block is used otherwise than to load a member.
	escapes bool
}

// findBlock gives nil if the module has no uniform block at the binding.
func findBlock(code []uint32, binding uint32) *block {
	b := &block{pointees: map[id]id{}, chains: map[id]id{}}
	constants := map[id]bool{}
	points := func(pointer id) bool { return pointer == b.variable || b.chains[pointer] != 0 }
	for i := range instructions(code) {
		switch {
		case i.is(opDecorate, 4) && i[2] == decorationBinding && i[3] == binding:
			b.variable = i[1]
		case i.is(opTypePointer, 4):
			b.pointees[i[1]] = i[3]
		case i.is(opConstant, 3):
			constants[i[2]] = true
		case i.is(opVariable, 4) && i[2] == b.variable && i[3] == classUniform:
			b.structure = b.pointees[i[1]]
		case i.isChain() && points(i[3]):
			b.chains[i[2]] = i[1]
			b.indexed = b.indexed || slices.ContainsFunc(i[4:], func(index id) bool { return !constants[index] })
		case i.is(opLoad, 4) && i[3] == b.variable, i.is(opCopyObject, 4) && points(i[3]), i.is(opCopyMemory, 3) && points(i[2]),
			i.is(opFunctionCall, 4) && slices.ContainsFunc(i[4:], points):
			b.escapes = true
		}
	}
	if b.structure == 0 {
		return nil
	}
	return b
}

func has(code []uint32, matches func(instruction) bool) bool {
	for i := range instructions(code) {
		if matches(i) {
			return true
		}
	}
	return false
}

// A writer builds the changed module.
type writer struct{ code []uint32 }

func newWriter(old []uint32) *writer {
	return &writer{append(make([]uint32, 0, len(old)+len(old)/4), old[:headerWords]...)}
}

func (w *writer) newID() id {
	w.code[boundWord]++
	return w.code[boundWord] - 1
}

func (w *writer) add(op opcode, operands ...uint32) {
	w.code = append(append(w.code, uint32(len(operands)+1)<<16|uint32(op)), operands...)
}

// keep copies an instruction, and gives the copy for changes before the next.
func (w *writer) keep(i instruction) instruction {
	w.code = append(w.code, i...)
	return w.code[len(w.code)-len(i):]
}
