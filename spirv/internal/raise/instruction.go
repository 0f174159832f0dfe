package raise

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// writeInstruction writes any instruction that does not direct control.
func (f *function) writeInstruction(in module.Instruction) {
	switch in.Op {
	case module.OpVariable:
		f.declareLocal(in)
	case module.OpUndef:
		f.result(in)
	case module.OpPhi:
		f.assign(in, fmt.Sprintf("phi%d", in.ID(1)))
	case module.OpAccessChain, module.OpInBoundsAccessChain:
		p := f.place(in.ID(2))
		for _, index := range in.From(3) {
			p = f.step(p, f.value(module.ID(index)))
		}
		f.values[in.ID(1)] = &value{typ: f.typeOf(in.ID(0)), text: p.text, place: p}
	case module.OpLoad:
		f.writeLoad(in)
	case module.OpStore:
		f.store(f.place(in.ID(0)), f.value(in.ID(1)).text)
	case module.OpCopyMemory:
		f.counters++
		from, copied := f.place(in.ID(1)), fmt.Sprintf("copy%d", f.counters)
		f.write(&f.locals, "%s %s;", f.spell(from.typ), copied)
		f.load(from, copied)
		f.store(f.place(in.ID(0)), copied)
	case module.OpCopyObject, module.OpCopyLogical, module.OpImage:
		f.values[in.ID(1)] = f.value(in.ID(2))
	case module.OpArrayLength:
		f.assign(in, f.runtimeLength(f.place(in.ID(2)), int(in.Word(3))))
	case module.OpCompositeInsert:
		whole := f.value(in.ID(3))
		f.assign(in, whole.text)
		f.line("v%d%s = %s;", in.ID(1), f.path(whole.typ, in.From(4)), f.value(in.ID(2)).text)
	case module.OpVectorInsertDynamic:
		f.assign(in, f.value(in.ID(2)).text)
		f.line("v%d[%s] = %s;", in.ID(1), f.value(in.ID(4)).text, f.value(in.ID(3)).text)
	case module.OpFunctionCall:
		f.assign(in, f.call(f.functionName(in.ID(2)), f.texts(in.From(3))...))
	case module.OpExtInst:
		if in.ID(2) == f.standardSet { // other sets only carry debug information
			f.writeTemplate(in, standardTemplate(in.Word(3)), in.From(4))
		}
	case module.OpEmitVertex, module.OpEndPrimitive, module.OpEmitStreamVertex, module.OpEndStreamPrimitive:
		f.line("%s;", f.expand(templates[in.Op], in.Operands, ""))
	case module.OpControlBarrier:
		if f.Stage == glsl.Compute {
			f.writeMemoryBarrier(in.ID(1), in.ID(2))
		}
		f.line("barrier();")
	case module.OpMemoryBarrier:
		f.writeMemoryBarrier(in.ID(0), in.ID(1))
	default:
		f.writeOperation(in)
	}
}

func (f *function) writeOperation(in module.Instruction) {
	switch op := in.Op; {
	case op == module.OpImageTexelPointer || op >= module.OpImageSampleImplicitLod && op <= module.OpImageQuerySamples:
		f.writeImageOperation(in)
	case op >= module.OpAtomicLoad && op <= module.OpAtomicXor:
		f.writeAtomic(in)
	case op >= module.OpIAddCarry && op <= module.OpSMulExtended:
		f.writeTemplate(in, templates[op], in.From(2))
	default:
		text := f.expression(in, f.typeOf(in.ID(0)))
		f.line("%s = %s;", f.result(in), text)
	}
}

// writeTemplate also takes the templates of operations with two results, which name the structure that gets them.
func (f *function) writeTemplate(in module.Instruction, template string, operands []uint32) {
	if f.typeOf(in.ID(0)).kind == kindStruct {
		f.line("%s;", f.expand(template, operands, f.result(in)))
	} else {
		f.assign(in, f.expand(template, operands, ""))
	}
}

// texts returns the GLSL of the value that each ID names.
func (r *raiser) texts(ids []uint32) []string {
	texts := make([]string, len(ids))
	for i, id := range ids {
		texts[i] = r.value(module.ID(id)).text
	}
	return texts
}

func (f *function) declareLocal(in module.Instruction) {
	pointer := f.typeOf(in.ID(0))
	p := &place{typ: f.pointee(pointer), storage: pointer.storage, text: fmt.Sprintf("v%d", in.ID(1))}
	f.values[in.ID(1)] = &value{typ: pointer, text: p.text, place: p}
	f.write(&f.locals, "%s %s;", f.spell(p.typ), p.text)
	if in.ID(3) != 0 {
		f.store(p, f.value(in.ID(3)).text)
	}
}

// writeLoad copies only numbers from a loose uniform, which cannot change and may be opaque.
func (f *function) writeLoad(in module.Instruction) {
	if p := f.place(in.ID(2)); p.storage == storageUniformConstant && !p.typ.numeric() {
		f.values[in.ID(1)] = &value{typ: p.typ, text: p.text}
	} else {
		f.load(p, f.result(in))
	}
}

// The scope and the memory semantics that have barriers of their own (SPIR-V 3.25, 3.27).
const (
	scopeWorkGroup           = 2
	allMemorySemantics       = 0xfc0
	semanticsWorkGroupMemory = 0x100
)

func (f *function) writeMemoryBarrier(scope, semantics module.ID) {
	switch memory := f.constant(semantics) & allMemorySemantics; {
	case memory == 0:
	case f.Stage != glsl.Compute:
		f.line("memoryBarrier();")
	case memory == semanticsWorkGroupMemory:
		f.line("memoryBarrierShared();")
	case f.constant(scope) == scopeWorkGroup:
		f.line("groupMemoryBarrier();")
	default:
		f.line("memoryBarrier();")
	}
}
