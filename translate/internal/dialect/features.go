package dialect

import "github.com/galvan-gl/galvan/translate/internal/types"

// The features of the language, in the order that GLSL gained them.
var (
	Always              = Since(110, 100, 0)
	Desktop             = Since(110, Never, 0)
	FixedFunction       = Desktop.Until(140, 0).Lenient()
	OldInterface        = Always.Until(420, 300).Lenient() // gl_FragColor, texture2D and their kin
	AttributeAndVarying = Always.Until(0, 300)

	ImplicitConversions = Since(120, Never, 0).Lenient()
	ArrayValues         = Since(120, 300, 0).Lenient()
	FloatSuffix         = Since(120, 300, 0).Lenient()
	NonSquareMatrices   = Since(120, 300, 0).Lenient()
	MatrixFromMatrix    = Since(120, 100, 0).Lenient()
	UniformInitializers = Since(120, Never, 0).Lenient()
	ConstantBuiltins    = Since(120, 100, 0).Lenient()
	Invariant           = Since(120, 100, 0).Lenient()
	Centroid            = Since(120, 300, EXTGpuShader4).Lenient()

	UnsignedIntegers = Since(130, 300, EXTGpuShader4)
	IntegerVaryings  = UnsignedIntegers
	IntegerOperators = Since(130, 300, EXTGpuShader4).Lenient()
	InAndOut         = Since(130, 300, ARBExplicitAttribLocation|ARBSeparateShaderObjects|ARBFragmentCoordConventions|
		ARBConservativeDepth|AMDConservativeDepth|ARBTessellationShader|ARBComputeShader|EXTGpuShader4).Lenient()
	Interpolation       = Since(130, 300, EXTGpuShader4).Lenient()
	NoPerspective       = Since(130, Never, EXTGpuShader4).Lenient()
	PrecisionQualifiers = Since(130, 100, 0).Lenient()
	Switch              = Since(130, 300, 0)

	LayoutQualifiers = Since(140, 300, ARBExplicitAttribLocation|ARBExplicitUniformLocation|ARBFragmentCoordConventions|
		ARBUniformBufferObject|ARBSeparateShaderObjects|ARBConservativeDepth|AMDConservativeDepth|ARBComputeShader|
		ARBShadingLanguage420pack|ARBShaderImageLoadStore|ARBShaderAtomicCounters|ARBTessellationShader|
		ARBShaderStorageBufferObject).Lenient()
	UniformBlocks      = Since(140, 300, ARBUniformBufferObject)
	InstanceNames      = Since(150, 300, 0).Lenient()
	VaryingBlocks      = Since(150, Never, 0)
	VaryingStructures  = Since(150, 300, 0).Lenient()
	AttributeArrays    = Since(150, Never, 0).Lenient()
	GeometryShaders    = Since(150, Never, 0)
	FragCoordLayout    = Since(150, Never, ARBFragmentCoordConventions)
	AttributeLocations = Since(330, 300, ARBExplicitAttribLocation).Lenient()
	Doubles            = Since(400, Never, ARBGpuShaderFp64)
	GpuShader5         = Since(400, Never, ARBGpuShader5)
	SignedToUnsigned   = GpuShader5.Lenient()
	DynamicOpaqueIndex = GpuShader5.Lenient()
	RankedOverloads    = Since(400, Never, ARBGpuShader5|ARBGpuShaderFp64).Lenient()
	Subroutines        = Since(400, Never, ARBShaderSubroutine)
	Tessellation       = Since(400, Never, ARBTessellationShader)
	VaryingLocations   = Since(410, 310, ARBSeparateShaderObjects).Lenient()
	DoubleAttributes   = Since(410, Never, ARBVertexAttrib64bit)
	LineContinuation   = Since(420, 300, ARBShadingLanguage420pack)
	Pack420            = Since(420, Never, ARBShadingLanguage420pack).Lenient()
	FreeQualifierOrder = Since(420, 310, ARBShadingLanguage420pack|EXTGpuShader4).Lenient()
	RepeatedLayouts    = Since(420, 310, ARBShadingLanguage420pack|ARBEnhancedLayouts).Lenient()
	VectorLength       = Since(420, 310, ARBShadingLanguage420pack).Lenient()
	Bindings           = Since(420, 310, ARBShadingLanguage420pack|ARBShaderAtomicCounters|ARBShaderStorageBufferObject).Lenient()
	Images             = Since(420, 310, ARBShaderImageLoadStore)
	MemoryQualifiers   = Since(420, 310, ARBShaderImageLoadStore|ARBShaderStorageBufferObject)
	AtomicCounters     = Since(420, 310, ARBShaderAtomicCounters)
	ConservativeDepth  = Since(420, Never, ARBConservativeDepth|AMDConservativeDepth)
	ArraysOfArrays     = Since(430, 310, ARBArraysOfArrays)
	ComputeShaders     = Since(430, 310, ARBComputeShader)
	StorageBlocks      = Since(430, 310, ARBShaderStorageBufferObject)
	UniformLocations   = Since(430, 310, ARBExplicitUniformLocation)
	EnhancedLayouts    = Since(440, Never, ARBEnhancedLayouts)
	EmptyGlobals       = Since(460, Never, 0).Lenient()
)

// TypeFeature returns the feature that makes a keyword of the given spelling of a predeclared type.
func TypeFeature(name string, t *types.Type) Feature {
	switch {
	case t.Kind == types.KindDouble:
		return Doubles
	case t.Kind == types.KindUint:
		return UnsignedIntegers
	case t.Kind == types.KindAtomicUint:
		return AtomicCounters
	case t.Kind == types.KindImage:
		return imageFeature(t.Texture)
	case t.Kind == types.KindSampler:
		return samplerFeature(t.Texture)
	case t.IsMatrix() && len(name) > len("mat2"):
		return NonSquareMatrices
	}
	return Always
}

func imageFeature(t types.Texture) Feature {
	if t.Multisample || t.Dim != types.Dim2D && (t.Arrayed || t.Dim != types.Dim3D && t.Dim != types.DimCube) {
		return Since(420, Never, ARBShaderImageLoadStore)
	}
	return Images
}

func samplerFeature(t types.Texture) Feature {
	es := 300
	if t.Dim == types.Dim1D {
		es = Never
	}
	switch {
	case t.Multisample && t.Arrayed:
		return Since(150, Never, ARBTextureMultisample)
	case t.Multisample:
		return Since(150, 310, ARBTextureMultisample)
	case t.Dim == types.DimCube && t.Arrayed:
		return Since(400, Never, ARBTextureCubeMapArray)
	case t.Dim == types.DimRect && t.Sampled == types.KindFloat:
		return Since(140, Never, ARBTextureRectangle).Lenient()
	case t.Dim == types.DimRect || t.Dim == types.DimBuffer:
		return Since(140, Never, EXTGpuShader4)
	case t.Sampled != types.KindFloat || t.Dim == types.DimCube && t.Shadow:
		return Since(130, es, EXTGpuShader4)
	case t.Arrayed:
		return Since(130, es, EXTTextureArray|EXTGpuShader4)
	case t.Dim == types.Dim3D:
		return Since(110, es, OESTexture3D)
	case t.Shadow || t.Dim == types.Dim1D:
		return Since(110, es, 0)
	}
	return Always
}
