package icd

// DeviceKind is the sort of hardware behind a device.
type DeviceKind uint8

// The device kinds.
const (
	OtherDevice DeviceKind = iota
	IntegratedGPU
	DiscreteGPU
	VirtualGPU
	CPU
)

// DeviceInfo identifies a device.
type DeviceInfo struct {
	Name               string
	Driver             string // the driver's name and version
	Kind               DeviceKind
	VendorID, DeviceID uint32
	VulkanVersion      string
	MemoryBytes        uint64 // of the largest device-local heap
	// Unusable says why Open would refuse the device, or is empty.
	Unusable string
}

// Features is what a device can do beyond the core of Vulkan 1.3.
// State that needs a missing feature is ignored, but for the logic operations that blending can stand in for.
type Features struct {
	GeometryShader, Tessellation                                  bool
	TessellationAndGeometryPointSize                              bool
	Float64, Int64                                                bool
	ClipDistance, CullDistance                                    bool
	DrawParameters                                                bool // base vertex, base instance and draw index in shaders
	VertexStores, FragmentStores                                  bool
	ImageGatherExtended                                           bool
	StorageImageExtendedFormats, StorageImageMultisample          bool
	StorageImageReadWithoutFormat, StorageImageWriteWithoutFormat bool
	SamplerArrayIndexing, ImageArrayIndexing                      bool // by a dynamically uniform index
	UniformArrayIndexing, StorageArrayIndexing                    bool
	VertexLayerAndViewport                                        bool // written by the vertex and evaluation stages
	StencilExport                                                 bool
	SubgroupVote                                                  bool
	VotingStages                                                  Stages // those in which SubgroupVote holds

	CubeArray, Anisotropy, MirrorClampToEdge bool
	CustomBorderColor                        bool // else the nearest of black, white and transparent
	BorderSwizzle                            bool // else only white and transparent borders suit a view with a swizzle
	NonSeamlessCube                          bool // else cube maps are always seamless
	DepthImages1D                            bool // else a 1D depth image needs ImageDesc.As2D
	SliceOf3DImage                           bool // a 2D view of a 3D image can be a storage image

	IndependentBlend, DualSourceBlend, LogicOp              bool
	SampleShading, AlphaToOne                               bool
	DepthClamp, DepthBiasClamp                              bool
	PolygonModes, WideLines, LargePoints                    bool
	LineStipple, SmoothLines                                bool
	SmoothLineStipple                                       bool // LineStipple also reaches smooth lines, and targets with several samples
	ProvokingLast                                           bool
	MultiViewport                                           bool
	ListRestart                                             bool
	VertexDivisor                                           bool // divisors above 1
	MultiDrawIndirect, IndirectFirstInstance, IndirectCount bool

	Capture                                  bool // transform feedback, its queries and DrawCaptured
	CaptureStreams                           bool
	PrimitivesGenerated                      bool // else that query counts only while capturing
	PreciseOcclusion, Statistics, Timestamps bool
	Present                                  bool
	Screens                                  bool // see NewScreenSwapchain
	QuickHost                                bool // the host converts data faster than the device, and loses little by waiting for it
}

// SampleCounts is a set of sample counts: n is in it if set&n != 0.
type SampleCounts uint8

// Limits is the sizes that a device supports.
type Limits struct {
	ImageSize1D, ImageSize2D, ImageSize3D, ImageSizeCube, ImageLayers    int
	TexelBufferElements, UniformBufferRange, StorageBufferRange          int
	TexelBufferAlignment, UniformBufferAlignment, StorageBufferAlignment int

	// For one stage. Its constants count as one of the uniform buffers.
	StageTextures, StageUniformBuffers, StageStorageBuffers, StageStorageImages, StageResources int
	// For one program.
	Textures, UniformBuffers, StorageBuffers, StorageImages int

	VertexAttributes, VertexBuffers, VertexAttributeOffset, VertexStride                            int
	VertexDivisor                                                                                   int
	VertexOutputComponents                                                                          int
	TessellationLevel, PatchSize                                                                    int
	ControlInputComponents, ControlOutputComponents, ControlPatchComponents, ControlTotalComponents int
	EvaluationInputComponents, EvaluationOutputComponents                                           int
	GeometryInvocations, GeometryInputComponents, GeometryOutputComponents                          int
	GeometryOutputVertices, GeometryTotalComponents                                                 int
	FragmentInputComponents, FragmentOutputResources                                                int
	ColorTargets, DualSourceTargets                                                                 int
	ClipDistances, CullDistances, ClipAndCullDistances                                              int
	CaptureBuffers, CaptureStreams, CaptureStride                                                   int

	ComputeSharedMemory, ComputeInvocations int
	ComputeGroupCount, ComputeGroupSize     [3]int

	Viewports, ViewportSubpixelBits, SubpixelBits                                  int
	ViewportSize                                                                   [2]int
	ViewportBounds                                                                 [2]float32
	TargetWidth, TargetHeight, TargetLayers                                        int
	ColorSamples, IntegerSamples, DepthSamples, StorageSamples, EmptyTargetSamples SampleCounts

	LODBias, Anisotropy                        float32
	TexelOffset, GatherOffset                  [2]int // least and greatest
	InterpolationOffset                        [2]float32
	InterpolationOffsetBits                    int
	PointSize, LineWidth                       [2]float32
	PointSizeGranularity, LineWidthGranularity float32
	TimestampBits                              int
}
