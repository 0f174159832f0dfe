package raise

import (
	"fmt"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// atomicOperations gives the end of each instruction's GLSL function, and a template for its value.
var atomicOperations = map[module.Op]struct{ name, operand string }{
	module.OpAtomicLoad:            {"Add", "0"},
	module.OpAtomicStore:           {"Exchange", "$0"},
	module.OpAtomicExchange:        {"Exchange", "$0"},
	module.OpAtomicCompareExchange: {"CompSwap", "$1"},
	module.OpAtomicIIncrement:      {"Add", "1"},
	module.OpAtomicIDecrement:      {"Add", "-1"},
	module.OpAtomicIAdd:            {"Add", "$0"},
	module.OpAtomicISub:            {"Add", "-$s0"},
	module.OpAtomicSMin:            {"Min", "$0"},
	module.OpAtomicUMin:            {"Min", "$0"},
	module.OpAtomicSMax:            {"Max", "$0"},
	module.OpAtomicUMax:            {"Max", "$0"},
	module.OpAtomicAnd:             {"And", "$0"},
	module.OpAtomicOr:              {"Or", "$0"},
	module.OpAtomicXor:             {"Xor", "$0"},
}

func (f *function) writeAtomic(in module.Instruction) {
	// After the pointer come a scope and memory semantics, which GLSL has no way to say.
	pointer := 2
	if in.Op == module.OpAtomicStore {
		pointer = 0
	}
	p, operation := f.place(in.ID(pointer)), atomicOperations[in.Op]
	family, target, kind := "atomic", p.text, p.typ.scalar
	switch {
	case p.storage == storageAtomicCounter:
		family = "atomicCounter"
	case p.form == formTexel:
		family = "imageAtomic"
	case p.form == formWords:
		target, kind = p.word(0), scalarUint
	}
	operand := f.call(kind.vector(1), f.expand(operation.operand, in.From(pointer+3), ""))
	comparand := ""
	if in.Op == module.OpAtomicCompareExchange {
		comparand = f.value(in.ID(7)).as(kind)
	}
	call := f.callPresent(family+operation.name, target, comparand, operand)
	switch signed := in.Op == module.OpAtomicSMin || in.Op == module.OpAtomicSMax; {
	case in.Op == module.OpAtomicStore:
		f.line("%s;", call)
	case in.Op == module.OpAtomicLoad && p.storage == storageAtomicCounter:
		f.assign(in, f.call("atomicCounter", target))
	case signed && kind == scalarUint:
		f.writeSignedExtreme(in, family, target, operand)
	default:
		f.assign(in, call)
	}
}

// writeSignedExtreme takes the signed minimum or maximum of a word that is declared unsigned.
func (f *function) writeSignedExtreme(in module.Instruction, family, target, operand string) {
	extreme := when(in.Op == module.OpAtomicSMin, "min") + when(in.Op == module.OpAtomicSMax, "max")
	f.assign(in, fmt.Sprintf("%sAdd(%s, 0u)", family, target))
	seen := f.value(in.ID(1))
	f.line("for (;;) {")
	f.line("uint found = %sCompSwap(%s, %s, uint(%s(%s, int(%s))));", family, target, seen.as(scalarUint), extreme, seen.as(scalarInt), operand)
	f.line("if (found == %s) break;", seen.as(scalarUint))
	f.line("%s = %s(found);", seen.text, f.spell(seen.typ))
	f.line("}")
}
