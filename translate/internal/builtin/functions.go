package builtin

import d "github.com/galvan-gl/galvan/translate/internal/dialect"

var (
	always        = anywhere(d.Always)
	since130      = anywhere(d.Since(130, 300, 0).Lenient())
	integers      = anywhere(d.Since(130, 300, d.EXTGpuShader4).Lenient())
	doubles       = anywhere(d.Doubles)
	gpuShader5    = anywhere(d.Since(400, 310, d.ARBGpuShader5))
	bitEncoding   = anywhere(d.Since(330, 300, d.ARBShaderBitEncoding|d.ARBGpuShader5))
	counterOps    = anywhere(d.Since(460, d.Never, 0))
	counterOpsARB = anywhere(d.Only(d.ARBShaderAtomicCounterOps))
	atomics       = anywhere(d.Since(430, 310, d.ARBShaderStorageBufferObject|d.ARBComputeShader))
	interpolants  = Availability{d.GpuShader5, d.InFragment}
)

var matrixFunctions = map[string]d.Feature{
	"matrixCompMult": d.Always, "outerProduct": d.NonSquareMatrices, "transpose": d.NonSquareMatrices,
	"inverse": d.Since(140, 300, 0).Lenient(), "determinant": d.Since(150, 300, 0).Lenient(),
}

// functions holds all but the matrix, texture and image functions. In a signature, genF, genD, genI, genU and genB
// are a scalar or vector of one size throughout; vecN and its kin are the same without the scalar.
var functions = []struct {
	names      string
	when       Availability
	signatures string
}{
	// Sections 8.1 and 8.2: trigonometry and exponentials.
	{"radians degrees sin cos tan asin acos atan exp log exp2 log2 sqrt inversesqrt", always, "genF(genF)"},
	{"atan pow", always, "genF(genF, genF)"},
	{"sinh cosh tanh asinh acosh atanh", since130, "genF(genF)"},

	// Section 8.3: common functions.
	{"abs sign floor ceil fract", always, "genF(genF)"},
	{"abs sign", integers, "genI(genI)"},
	{"trunc roundEven", since130, "genF(genF)"},
	{"round", integers, "genF(genF)"},
	{"truncate", anywhere(d.Only(d.EXTGpuShader4)), "genF(genF)"},
	{"sqrt inversesqrt abs sign floor ceil fract trunc round roundEven", doubles, "genD(genD)"},
	{"mod min max", always, "genF(genF, genF); genF(genF, float)"},
	{"mod min max", doubles, "genD(genD, genD); genD(genD, double)"},
	{"min max", integers, "genI(genI, genI); genI(genI, int); genU(genU, genU); genU(genU, uint)"},
	{"modf", since130, "genF(genF, out genF)"},
	{"modf", doubles, "genD(genD, out genD)"},
	{"clamp", always, "genF(genF, genF, genF); genF(genF, float, float)"},
	{"clamp", doubles, "genD(genD, genD, genD); genD(genD, double, double)"},
	{"clamp", integers, "genI(genI, genI, genI); genI(genI, int, int); genU(genU, genU, genU); genU(genU, uint, uint)"},
	{"mix", always, "genF(genF, genF, genF); genF(genF, genF, float)"},
	{"mix", since130, "genF(genF, genF, genB)"},
	{"mix", doubles, "genD(genD, genD, genD); genD(genD, genD, double); genD(genD, genD, genB)"},
	{"mix", anywhere(d.Since(450, 310, d.EXTShaderIntegerMix|d.ARBES31Compatibility)),
		"genI(genI, genI, genB); genU(genU, genU, genB); genB(genB, genB, genB)"},
	{"step", always, "genF(genF, genF); genF(float, genF)"},
	{"step", doubles, "genD(genD, genD); genD(double, genD)"},
	{"smoothstep", always, "genF(genF, genF, genF); genF(float, float, genF)"},
	{"smoothstep", doubles, "genD(genD, genD, genD); genD(double, double, genD)"},
	{"isnan isinf", since130, "genB(genF)"},
	{"isnan isinf", doubles, "genB(genD)"},
	{"floatBitsToInt", bitEncoding, "genI(genF)"},
	{"floatBitsToUint", bitEncoding, "genU(genF)"},
	{"intBitsToFloat", bitEncoding, "genF(genI)"},
	{"uintBitsToFloat", bitEncoding, "genF(genU)"},
	{"fma", anywhere(d.GpuShader5), "genF(genF, genF, genF)"},
	{"fma", doubles, "genD(genD, genD, genD)"},
	{"frexp", gpuShader5, "genF(genF, out genI)"},
	{"frexp", doubles, "genD(genD, out genI)"},
	{"ldexp", gpuShader5, "genF(genF, genI)"},
	{"ldexp", doubles, "genD(genD, genI)"},

	// Section 8.4: packing.
	{"packUnorm2x16", anywhere(d.Since(400, 300, d.ARBGpuShader5|d.ARBShadingLanguagePacking)), "uint(vec2)"},
	{"unpackUnorm2x16", anywhere(d.Since(400, 300, d.ARBGpuShader5|d.ARBShadingLanguagePacking)), "vec2(uint)"},
	{"packSnorm2x16 packHalf2x16", anywhere(d.Since(420, 300, d.ARBShadingLanguagePacking)), "uint(vec2)"},
	{"unpackSnorm2x16 unpackHalf2x16", anywhere(d.Since(420, 300, d.ARBShadingLanguagePacking)), "vec2(uint)"},
	{"packUnorm4x8 packSnorm4x8", anywhere(d.Since(400, 310, d.ARBGpuShader5|d.ARBShadingLanguagePacking)), "uint(vec4)"},
	{"unpackUnorm4x8 unpackSnorm4x8", anywhere(d.Since(400, 310, d.ARBGpuShader5|d.ARBShadingLanguagePacking)), "vec4(uint)"},
	{"packDouble2x32", doubles, "double(uvec2)"},
	{"unpackDouble2x32", doubles, "uvec2(double)"},

	// Section 8.5: geometry.
	{"length", always, "float(genF)"},
	{"length", doubles, "double(genD)"},
	{"distance dot", always, "float(genF, genF)"},
	{"distance dot", doubles, "double(genD, genD)"},
	{"cross", always, "vec3(vec3, vec3)"},
	{"cross", doubles, "dvec3(dvec3, dvec3)"},
	{"normalize", always, "genF(genF)"},
	{"normalize", doubles, "genD(genD)"},
	{"faceforward", always, "genF(genF, genF, genF)"},
	{"faceforward", doubles, "genD(genD, genD, genD)"},
	{"reflect", always, "genF(genF, genF)"},
	{"reflect", doubles, "genD(genD, genD)"},
	{"refract", always, "genF(genF, genF, float)"},
	{"refract", doubles, "genD(genD, genD, double)"},
	{"ftransform", Availability{d.FixedFunction, d.InVertex}, "vec4()"},

	// Section 8.7: vector relations.
	{"lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual", always,
		"bvecN(vecN, vecN); bvecN(ivecN, ivecN)"},
	{"lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual", integers, "bvecN(uvecN, uvecN)"},
	{"lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual", doubles, "bvecN(dvecN, dvecN)"},
	{"equal notEqual", always, "bvecN(bvecN, bvecN)"},
	{"any all", always, "bool(bvecN)"},
	{"not", always, "bvecN(bvecN)"},

	// Section 8.8: integers.
	{"uaddCarry usubBorrow", gpuShader5, "genU(genU, genU, out genU)"},
	{"umulExtended", gpuShader5, "void(genU, genU, out genU, out genU)"},
	{"imulExtended", gpuShader5, "void(genI, genI, out genI, out genI)"},
	{"bitfieldExtract", gpuShader5, "genI(genI, int, int); genU(genU, int, int)"},
	{"bitfieldInsert", gpuShader5, "genI(genI, genI, int, int); genU(genU, genU, int, int)"},
	{"bitfieldReverse", gpuShader5, "genI(genI); genU(genU)"},
	{"bitCount findLSB findMSB", gpuShader5, "genI(genI); genI(genU)"},

	// Sections 8.10 and 8.11: atomics.
	{"atomicCounter atomicCounterIncrement atomicCounterDecrement", anywhere(d.AtomicCounters), "uint(atomic_uint)"},
	{"atomicCounterAdd atomicCounterSubtract atomicCounterMin atomicCounterMax", counterOps, "uint(atomic_uint, uint)"},
	{"atomicCounterAnd atomicCounterOr atomicCounterXor atomicCounterExchange", counterOps, "uint(atomic_uint, uint)"},
	{"atomicCounterCompSwap", counterOps, "uint(atomic_uint, uint, uint)"},
	{"atomicCounterAddARB atomicCounterSubtractARB atomicCounterMinARB atomicCounterMaxARB", counterOpsARB, "uint(atomic_uint, uint)"},
	{"atomicCounterAndARB atomicCounterOrARB atomicCounterXorARB atomicCounterExchangeARB", counterOpsARB, "uint(atomic_uint, uint)"},
	{"atomicCounterCompSwapARB", counterOpsARB, "uint(atomic_uint, uint, uint)"},
	{"atomicAdd atomicMin atomicMax atomicAnd atomicOr atomicXor atomicExchange", atomics, "uint(inout uint, uint); int(inout int, int)"},
	{"atomicCompSwap", atomics, "uint(inout uint, uint, uint); int(inout int, int, int)"},

	// Sections 8.13 and 8.14: geometry and fragment shaders.
	{"EmitVertex EndPrimitive", Availability{d.Always, d.InGeometry}, "void()"},
	{"EmitStreamVertex EndStreamPrimitive", Availability{d.GpuShader5, d.InGeometry}, "void(int)"},
	{"dFdx dFdy fwidth", Availability{d.Since(110, 300, d.OESStandardDerivatives), d.InFragment}, "genF(genF)"},
	{"dFdxFine dFdyFine fwidthFine dFdxCoarse dFdyCoarse fwidthCoarse",
		Availability{d.Since(450, d.Never, d.ARBDerivativeControl), d.InFragment}, "genF(genF)"},
	{"interpolateAtCentroid", interpolants, "genF(genF)"},
	{"interpolateAtSample", interpolants, "genF(genF, int)"},
	{"interpolateAtOffset", interpolants, "genF(genF, vec2)"},

	// Section 8.15: noise.
	{"noise1", anywhere(d.Desktop), "float(genF)"},
	{"noise2", anywhere(d.Desktop), "vec2(genF)"},
	{"noise3", anywhere(d.Desktop), "vec3(genF)"},
	{"noise4", anywhere(d.Desktop), "vec4(genF)"},

	// Sections 8.16 to 8.19: barriers and votes.
	{"barrier", Availability{d.Always, d.InTessControl | d.InCompute}, "void()"},
	{"memoryBarrier", anywhere(d.Since(420, 310, d.ARBShaderImageLoadStore|d.ARBComputeShader|d.ARBShaderStorageBufferObject)), "void()"},
	{"memoryBarrierAtomicCounter memoryBarrierBuffer memoryBarrierImage", anywhere(d.ComputeShaders), "void()"},
	{"memoryBarrierShared groupMemoryBarrier", Availability{d.ComputeShaders, d.InCompute}, "void()"},
	{"anyInvocation allInvocations allInvocationsEqual", anywhere(d.Since(460, d.Never, 0)), "bool(bool)"},
	{"anyInvocationARB allInvocationsARB allInvocationsEqualARB", anywhere(d.Only(d.ARBShaderGroupVote)), "bool(bool)"},
}
