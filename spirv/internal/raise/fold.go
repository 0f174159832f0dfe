package raise

import "github.com/galvan-gl/galvan/spirv/internal/module"

// fold works out an operation on integer and boolean specialization constants, since it may size an array.
func (r *raiser) fold(in module.Instruction) (uint32, bool) {
	if in.Op == module.OpCompositeExtract {
		v := r.value(in.ID(2))
		for _, index := range in.From(3) {
			if int(index) >= len(v.parts) {
				return 0, false
			}
			v = v.parts[index]
		}
		return v.word, v.known
	}
	var words [3]uint32
	for i, id := range in.From(2) {
		v := r.values[module.ID(id)]
		if i == len(words) || v == nil || !v.known {
			return 0, false
		}
		words[i] = v.word
	}
	if truth, ok := foldCondition(in.Op, words[0], words[1]); truth {
		return 1, true
	} else if ok {
		return 0, true
	}
	return foldNumber(in.Op, words[0], words[1], words[2])
}

// foldNumber computes an integer operation of OpSpecConstantOp, and reports whether op is one.
func foldNumber(op module.Op, a, b, c uint32) (uint32, bool) {
	if op >= module.OpUDiv && op <= module.OpSMod && b == 0 {
		return 0, true // undefined
	}
	switch op {
	case module.OpSNegate:
		return -a, true
	case module.OpNot:
		return ^a, true
	case module.OpIAdd:
		return a + b, true
	case module.OpISub:
		return a - b, true
	case module.OpIMul:
		return a * b, true
	case module.OpUDiv:
		return a / b, true
	case module.OpSDiv:
		return uint32(int32(a) / int32(b)), true
	case module.OpUMod:
		return a % b, true
	case module.OpSRem:
		return uint32(int32(a) % int32(b)), true
	case module.OpSMod:
		return uint32((int64(int32(a)%int32(b)) + int64(int32(b))) % int64(int32(b))), true
	case module.OpShiftRightLogical:
		return a >> b, true
	case module.OpShiftRightArithmetic:
		return uint32(int32(a) >> b), true
	case module.OpShiftLeftLogical:
		return a << b, true
	case module.OpBitwiseOr, module.OpLogicalOr:
		return a | b, true
	case module.OpBitwiseXor:
		return a ^ b, true
	case module.OpBitwiseAnd, module.OpLogicalAnd:
		return a & b, true
	case module.OpSelect:
		if a != 0 {
			return b, true
		}
		return c, true
	}
	return 0, false
}

func foldCondition(op module.Op, a, b uint32) (truth, ok bool) {
	switch op {
	case module.OpLogicalNot:
		return a == 0, true
	case module.OpIEqual, module.OpLogicalEqual:
		return a == b, true
	case module.OpINotEqual, module.OpLogicalNotEqual:
		return a != b, true
	case module.OpULessThan:
		return a < b, true
	case module.OpUGreaterThan:
		return a > b, true
	case module.OpULessThanEqual:
		return a <= b, true
	case module.OpUGreaterThanEqual:
		return a >= b, true
	case module.OpSLessThan:
		return int32(a) < int32(b), true
	case module.OpSGreaterThan:
		return int32(a) > int32(b), true
	case module.OpSLessThanEqual:
		return int32(a) <= int32(b), true
	case module.OpSGreaterThanEqual:
		return int32(a) >= int32(b), true
	}
	return false, false
}
