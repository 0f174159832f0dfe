package dialect

// Limits are the implementation's bounds that a shader can see or must respect (GLSL 4.60 section 7.3).
// Arrays are indexed by Stage.
type Limits struct {
	VertexAttribs, DrawBuffers, DualSourceDrawBuffers    int
	Lights, TextureCoords, TextureUnits                  int
	ClipDistances, CullDistances, CombinedClipAndCull    int
	VaryingComponents, UniformLocations                  int
	MinTexelOffset, MaxTexelOffset                       int
	MinGatherOffset, MaxGatherOffset                     int
	Viewports, VertexStreams, Samples, ImageSamples      int
	CombinedTextureImageUnits, ImageUnits                int
	CombinedImageUniforms, CombinedOutputResources       int
	UniformBufferBindings, StorageBufferBindings         int
	AtomicCounterBindings, AtomicCounterBufferSize       int
	CombinedAtomicCounters, CombinedAtomicBuffers        int
	FeedbackBuffers, FeedbackInterleavedComponents       int
	GeometryOutputVertices, GeometryInvocations          int
	GeometryTotalOutputComponents                        int
	PatchVertices, TessGenLevel, TessPatchComponents     int
	TessControlTotalOutputComponents                     int
	FeedbackSeparateComponents                           int
	CombinedUniformBlocks, CombinedStorageBlocks         int
	UniformBlockSize, StorageBlockSize, SharedMemorySize int
	UniformBlocks, StorageBlocks                         [StageCount]int
	WorkGroupInvocations                                 int
	WorkGroupCount, WorkGroupSize                        [3]int
	UniformComponents, InputComponents, OutputComponents [StageCount]int
	TextureImageUnits, ImageUniforms                     [StageCount]int
	AtomicCounters, AtomicBuffers                        [StageCount]int
}

// DefaultLimits meet OpenGL 4.6. They serve when there is no device to ask.
var DefaultLimits = Limits{
	VertexAttribs: 16, DrawBuffers: 8, DualSourceDrawBuffers: 1,
	Lights: 8, TextureCoords: 8, TextureUnits: 8,
	ClipDistances: 8, CullDistances: 8, CombinedClipAndCull: 8,
	VaryingComponents: 124, UniformLocations: 4096,
	MinTexelOffset: -8, MaxTexelOffset: 7, MinGatherOffset: -32, MaxGatherOffset: 31,
	Viewports: 16, VertexStreams: 4, Samples: 4, ImageSamples: 4,
	CombinedTextureImageUnits: 192, ImageUnits: 16,
	CombinedImageUniforms: 48, CombinedOutputResources: 56,
	UniformBufferBindings: 84, StorageBufferBindings: 48,
	AtomicCounterBindings: 8, AtomicCounterBufferSize: 16384,
	CombinedAtomicCounters: 4096, CombinedAtomicBuffers: 48,
	FeedbackBuffers: 4, FeedbackInterleavedComponents: 128,
	GeometryOutputVertices: 256, GeometryInvocations: 32, GeometryTotalOutputComponents: 1024,
	PatchVertices: 32, TessGenLevel: 64, TessPatchComponents: 120, TessControlTotalOutputComponents: 4096,
	FeedbackSeparateComponents: 4, CombinedUniformBlocks: 70, CombinedStorageBlocks: 48,
	UniformBlockSize: 1 << 16, StorageBlockSize: 1 << 27, SharedMemorySize: 1 << 15,
	UniformBlocks: EveryStage(14), StorageBlocks: EveryStage(16),
	WorkGroupInvocations: 1024,
	WorkGroupCount:       [3]int{65535, 65535, 65535},
	WorkGroupSize:        [3]int{1024, 1024, 64},
	UniformComponents:    EveryStage(4096),
	InputComponents:      EveryStage(128),
	OutputComponents:     EveryStage(128),
	TextureImageUnits:    EveryStage(32),
	ImageUniforms:        EveryStage(8),
	AtomicCounters:       EveryStage(4096),
	AtomicBuffers:        EveryStage(8),
}

// EveryStage returns a limit that is the same in all stages.
func EveryStage(n int) [StageCount]int { return [StageCount]int{n, n, n, n, n, n} }

// The compiler's own bounds, far above what real shaders need. They keep time and memory in check on any input.
const (
	MaxSourceBytes    = 16 << 20 // of all the pieces of one shader
	MaxTokens         = 2 << 20  // read or produced by macro expansion
	MaxNesting        = 256      // of brackets, blocks, structures, macro calls and conditionals
	MaxOperatorChain  = 10000    // the depth of an expression
	MaxBranchChain    = 1000     // links in a chain of else-if, ?: or assignments
	MaxMembers        = 16383    // of one structure or block, at all depths
	MaxOverloads      = 256      // of one function's name
	MaxIdentifier     = 1 << 16  // bytes in a name
	MaxComponents     = 1 << 26  // scalars in one type
	MaxConstantVolume = 4 << 20  // scalars computed by constant folding in one shader

	MaxSubroutines                = 256
	MaxSubroutineUniformLocations = 1024
)
