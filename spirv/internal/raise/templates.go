package raise

import "github.com/galvan-gl/galvan/spirv/internal/module"

// templates spell instructions for expand. The result is converted to its type afterwards.
var templates = map[module.Op]string{
	module.OpVectorExtractDynamic: "$0[$1]",
	module.OpTranspose:            "transpose($0)",

	module.OpConvertFToU: "$u0",
	module.OpConvertFToS: "$s0",
	module.OpConvertSToF: "$s0",
	module.OpConvertUToF: "$u0",
	module.OpFConvert:    "$0",

	module.OpSNegate: "-$s0",
	module.OpFNegate: "-$0",
	module.OpIAdd:    "$u0 + $u1",
	module.OpFAdd:    "$0 + $1",
	module.OpISub:    "$u0 - $u1",
	module.OpFSub:    "$0 - $1",
	module.OpIMul:    "$u0 * $u1",
	module.OpFMul:    "$0 * $1",
	module.OpUDiv:    "$u0 / $u1",
	module.OpSDiv:    "$s0 / $s1",
	module.OpFDiv:    "$0 / $1",
	module.OpUMod:    "$u0 % $u1",
	module.OpSRem:    "$s0 - $s1 * ($s0 / $s1)",
	module.OpSMod:    "$s0 % $s1",
	module.OpFRem:    "$0 - $1 * trunc($0 / $1)",
	module.OpFMod:    "mod($0, $1)",

	module.OpVectorTimesScalar: "$0 * $1",
	module.OpMatrixTimesScalar: "$0 * $1",
	module.OpVectorTimesMatrix: "$0 * $1",
	module.OpMatrixTimesVector: "$0 * $1",
	module.OpMatrixTimesMatrix: "$0 * $1",
	module.OpOuterProduct:      "outerProduct($0, $1)",
	module.OpDot:               "dot($0, $1)",

	module.OpIAddCarry:    "$R.m0 = uaddCarry($0, $1, $R.m1)",
	module.OpISubBorrow:   "$R.m0 = usubBorrow($0, $1, $R.m1)",
	module.OpUMulExtended: "umulExtended($0, $1, $R.m1, $R.m0)",
	module.OpSMulExtended: "imulExtended($0, $1, $R.m1, $R.m0)",

	module.OpAny:   "any($0)",
	module.OpAll:   "all($0)",
	module.OpIsNan: "isnan($0)",
	module.OpIsInf: "isinf($0)",

	module.OpShiftRightLogical:    "$u0 >> $1",
	module.OpShiftRightArithmetic: "$s0 >> $1",
	module.OpShiftLeftLogical:     "$0 << $1",
	module.OpBitwiseOr:            "$u0 | $u1",
	module.OpBitwiseXor:           "$u0 ^ $u1",
	module.OpBitwiseAnd:           "$u0 & $u1",
	module.OpNot:                  "~$0",
	module.OpBitFieldInsert:       "bitfieldInsert($0, $1, $s2, $s3)",
	module.OpBitFieldSExtract:     "bitfieldExtract($s0, $s1, $s2)",
	module.OpBitFieldUExtract:     "bitfieldExtract($u0, $s1, $s2)",
	module.OpBitReverse:           "bitfieldReverse($0)",
	module.OpBitCount:             "bitCount($0)",

	module.OpDPdx:         "dFdx($0)",
	module.OpDPdy:         "dFdy($0)",
	module.OpFwidth:       "fwidth($0)",
	module.OpDPdxFine:     "dFdxFine($0)",
	module.OpDPdyFine:     "dFdyFine($0)",
	module.OpFwidthFine:   "fwidthFine($0)",
	module.OpDPdxCoarse:   "dFdxCoarse($0)",
	module.OpDPdyCoarse:   "dFdyCoarse($0)",
	module.OpFwidthCoarse: "fwidthCoarse($0)",

	module.OpEmitVertex:         "EmitVertex()",
	module.OpEndPrimitive:       "EndPrimitive()",
	module.OpEmitStreamVertex:   "EmitStreamVertex($s0)",
	module.OpEndStreamPrimitive: "EndStreamPrimitive($s0)",

	module.OpSubgroupAllKHR:      "allInvocations($0)",
	module.OpSubgroupAnyKHR:      "anyInvocation($0)",
	module.OpSubgroupAllEqualKHR: "allInvocationsEqual($0)",
}

// comparisons are spelled one way for scalars and another for vectors. Of GLSL's, only != is true for a NaN.
var comparisons = map[module.Op]struct{ scalar, vector string }{
	module.OpLogicalEqual:    {"$0 == $1", "equal($0, $1)"},
	module.OpLogicalNotEqual: {"$0 != $1", "notEqual($0, $1)"},
	module.OpLogicalOr:       {"$0 || $1", "mix($1, $0, $0)"},
	module.OpLogicalAnd:      {"$0 && $1", "mix($0, $1, $0)"},
	module.OpLogicalNot:      {"!$0", "not($0)"},

	module.OpIEqual:            {"$u0 == $u1", "equal($u0, $u1)"},
	module.OpINotEqual:         {"$u0 != $u1", "notEqual($u0, $u1)"},
	module.OpUGreaterThan:      {"$u0 > $u1", "greaterThan($u0, $u1)"},
	module.OpSGreaterThan:      {"$s0 > $s1", "greaterThan($s0, $s1)"},
	module.OpUGreaterThanEqual: {"$u0 >= $u1", "greaterThanEqual($u0, $u1)"},
	module.OpSGreaterThanEqual: {"$s0 >= $s1", "greaterThanEqual($s0, $s1)"},
	module.OpULessThan:         {"$u0 < $u1", "lessThan($u0, $u1)"},
	module.OpSLessThan:         {"$s0 < $s1", "lessThan($s0, $s1)"},
	module.OpULessThanEqual:    {"$u0 <= $u1", "lessThanEqual($u0, $u1)"},
	module.OpSLessThanEqual:    {"$s0 <= $s1", "lessThanEqual($s0, $s1)"},

	module.OpFOrdEqual:              {"$0 == $1", "equal($0, $1)"},
	module.OpFUnordEqual:            {"!($0 < $1 || $0 > $1)", "not(notEqual(lessThan($0, $1), greaterThan($0, $1)))"},
	module.OpFOrdNotEqual:           {"$0 < $1 || $0 > $1", "notEqual(lessThan($0, $1), greaterThan($0, $1))"},
	module.OpFUnordNotEqual:         {"$0 != $1", "notEqual($0, $1)"},
	module.OpFOrdLessThan:           {"$0 < $1", "lessThan($0, $1)"},
	module.OpFUnordLessThan:         {"!($0 >= $1)", "not(greaterThanEqual($0, $1))"},
	module.OpFOrdGreaterThan:        {"$0 > $1", "greaterThan($0, $1)"},
	module.OpFUnordGreaterThan:      {"!($0 <= $1)", "not(lessThanEqual($0, $1))"},
	module.OpFOrdLessThanEqual:      {"$0 <= $1", "lessThanEqual($0, $1)"},
	module.OpFUnordLessThanEqual:    {"!($0 > $1)", "not(greaterThan($0, $1))"},
	module.OpFOrdGreaterThanEqual:   {"$0 >= $1", "greaterThanEqual($0, $1)"},
	module.OpFUnordGreaterThanEqual: {"!($0 < $1)", "not(lessThan($0, $1))"},
}

// standardTemplates spell the instructions of GLSL.std.450, by number.
var standardTemplates = [...]string{
	1: "round($0)", "roundEven($0)", "trunc($0)", "abs($0)", "abs($s0)", "sign($0)", "sign($s0)", "floor($0)", "ceil($0)", "fract($0)",
	11: "radians($0)", "degrees($0)", "sin($0)", "cos($0)", "tan($0)", "asin($0)", "acos($0)", "atan($0)",
	19: "sinh($0)", "cosh($0)", "tanh($0)", "asinh($0)", "acosh($0)", "atanh($0)", "atan($0, $1)",
	26: "pow($0, $1)", "exp($0)", "log($0)", "exp2($0)", "log2($0)", "sqrt($0)", "inversesqrt($0)",
	33: "determinant($0)", "inverse($0)", "modf($0, $1)", "$R.m0 = modf($0, $R.m1)",
	37: "min($0, $1)", "min($u0, $u1)", "min($s0, $s1)", "max($0, $1)", "max($u0, $u1)", "max($s0, $s1)",
	43: "clamp($0, $1, $2)", "clamp($u0, $u1, $u2)", "clamp($s0, $s1, $s2)", "mix($0, $1, $2)",
	48: "step($0, $1)", "smoothstep($0, $1, $2)", "fma($0, $1, $2)", "frexp($0, $1)", "$R.m0 = frexp($0, $R.m1)", "ldexp($0, $s1)",
	54: "packSnorm4x8($0)", "packUnorm4x8($0)", "packSnorm2x16($0)", "packUnorm2x16($0)", "packHalf2x16($0)", "packDouble2x32($u0)",
	60: "unpackSnorm2x16($u0)", "unpackUnorm2x16($u0)", "unpackHalf2x16($u0)", "unpackSnorm4x8($u0)", "unpackUnorm4x8($u0)",
	65: "unpackDouble2x32($0)", "length($0)", "distance($0, $1)", "cross($0, $1)", "normalize($0)",
	70: "faceforward($0, $1, $2)", "reflect($0, $1)", "refract($0, $1, $2)", "findLSB($0)", "findMSB($s0)", "findMSB($u0)",
	76: "interpolateAtCentroid($0)", "interpolateAtSample($0, $s1)", "interpolateAtOffset($0, $1)",
	79: "mix(mix(min($0, $1), $0, isnan($1)), $1, isnan($0))", "mix(mix(max($0, $1), $0, isnan($1)), $1, isnan($0))",
	81: "mix(clamp($0, $1, $2), $1, isnan($0))",
}

func standardTemplate(number uint32) string {
	if number >= uint32(len(standardTemplates)) {
		return ""
	}
	return standardTemplates[number]
}
