// Code generated from vk.xml by ./generate. DO NOT EDIT.

package vk

import "unsafe"

type AccessFlags uint32

const (
	AccessIndirectCommandRead              AccessFlags = 1 << 0
	AccessIndexRead                        AccessFlags = 1 << 1
	AccessVertexAttributeRead              AccessFlags = 1 << 2
	AccessUniformRead                      AccessFlags = 1 << 3
	AccessInputAttachmentRead              AccessFlags = 1 << 4
	AccessShaderRead                       AccessFlags = 1 << 5
	AccessShaderWrite                      AccessFlags = 1 << 6
	AccessColorAttachmentRead              AccessFlags = 1 << 7
	AccessColorAttachmentWrite             AccessFlags = 1 << 8
	AccessDepthStencilAttachmentRead       AccessFlags = 1 << 9
	AccessDepthStencilAttachmentWrite      AccessFlags = 1 << 10
	AccessTransferRead                     AccessFlags = 1 << 11
	AccessTransferWrite                    AccessFlags = 1 << 12
	AccessHostRead                         AccessFlags = 1 << 13
	AccessHostWrite                        AccessFlags = 1 << 14
	AccessMemoryRead                       AccessFlags = 1 << 15
	AccessMemoryWrite                      AccessFlags = 1 << 16
	AccessNone                             AccessFlags = 0
	AccessTransformFeedbackWriteEXT        AccessFlags = 1 << 25
	AccessTransformFeedbackCounterReadEXT  AccessFlags = 1 << 26
	AccessTransformFeedbackCounterWriteEXT AccessFlags = 1 << 27
	AccessConditionalRenderingReadEXT      AccessFlags = 1 << 20
)

type ApplicationInfo struct {
	header
	ApplicationName    *byte
	ApplicationVersion uint32
	EngineName         *byte
	EngineVersion      uint32
	ApiVersion         uint32
}

func (s *ApplicationInfo) stamp() {
	s.kind = 0
}

type AttachmentLoadOp int32

const (
	AttachmentLoadOpLoad     AttachmentLoadOp = 0
	AttachmentLoadOpClear    AttachmentLoadOp = 1
	AttachmentLoadOpDontCare AttachmentLoadOp = 2
)

type AttachmentStoreOp int32

const (
	AttachmentStoreOpStore    AttachmentStoreOp = 0
	AttachmentStoreOpDontCare AttachmentStoreOp = 1
	AttachmentStoreOpNone     AttachmentStoreOp = 1000301000
)

type BlendFactor int32

const (
	BlendFactorZero                  BlendFactor = 0
	BlendFactorOne                   BlendFactor = 1
	BlendFactorSrcColor              BlendFactor = 2
	BlendFactorOneMinusSrcColor      BlendFactor = 3
	BlendFactorDstColor              BlendFactor = 4
	BlendFactorOneMinusDstColor      BlendFactor = 5
	BlendFactorSrcAlpha              BlendFactor = 6
	BlendFactorOneMinusSrcAlpha      BlendFactor = 7
	BlendFactorDstAlpha              BlendFactor = 8
	BlendFactorOneMinusDstAlpha      BlendFactor = 9
	BlendFactorConstantColor         BlendFactor = 10
	BlendFactorOneMinusConstantColor BlendFactor = 11
	BlendFactorConstantAlpha         BlendFactor = 12
	BlendFactorOneMinusConstantAlpha BlendFactor = 13
	BlendFactorSrcAlphaSaturate      BlendFactor = 14
	BlendFactorSrc1Color             BlendFactor = 15
	BlendFactorOneMinusSrc1Color     BlendFactor = 16
	BlendFactorSrc1Alpha             BlendFactor = 17
	BlendFactorOneMinusSrc1Alpha     BlendFactor = 18
)

type BlendOp int32

const (
	BlendOpAdd             BlendOp = 0
	BlendOpSubtract        BlendOp = 1
	BlendOpReverseSubtract BlendOp = 2
	BlendOpMin             BlendOp = 3
	BlendOpMax             BlendOp = 4
)

type BorderColor int32

const (
	BorderColorFloatTransparentBlack BorderColor = 0
	BorderColorIntTransparentBlack   BorderColor = 1
	BorderColorFloatOpaqueBlack      BorderColor = 2
	BorderColorIntOpaqueBlack        BorderColor = 3
	BorderColorFloatOpaqueWhite      BorderColor = 4
	BorderColorIntOpaqueWhite        BorderColor = 5
	BorderColorFloatCustomEXT        BorderColor = 1000287003
	BorderColorIntCustomEXT          BorderColor = 1000287004
)

type Buffer uint64

type BufferCopy struct {
	SrcOffset uint64
	DstOffset uint64
	Size      uint64
}

type BufferCreateFlags uint32

const (
	BufferCreateSparseBinding              BufferCreateFlags = 1 << 0
	BufferCreateSparseResidency            BufferCreateFlags = 1 << 1
	BufferCreateSparseAliased              BufferCreateFlags = 1 << 2
	BufferCreateProtected                  BufferCreateFlags = 1 << 3
	BufferCreateDeviceAddressCaptureReplay BufferCreateFlags = 1 << 4
)

type BufferCreateInfo struct {
	header
	Flags                 BufferCreateFlags
	Size                  uint64
	Usage                 BufferUsageFlags
	SharingMode           SharingMode
	QueueFamilyIndexCount uint32
	QueueFamilyIndices    *uint32
}

func (s *BufferCreateInfo) stamp() {
	s.kind = 12
}

type BufferImageCopy struct {
	BufferOffset      uint64
	BufferRowLength   uint32
	BufferImageHeight uint32
	ImageSubresource  ImageSubresourceLayers
	ImageOffset       Offset3D
	ImageExtent       Extent3D
}

type BufferMemoryBarrier struct {
	header
	SrcAccessMask       AccessFlags
	DstAccessMask       AccessFlags
	SrcQueueFamilyIndex uint32
	DstQueueFamilyIndex uint32
	Buffer              Buffer
	Offset              uint64
	Size                uint64
}

func (s *BufferMemoryBarrier) stamp() {
	s.kind = 44
}

type BufferUsageFlags uint32

const (
	BufferUsageTransferSrc                       BufferUsageFlags = 1 << 0
	BufferUsageTransferDst                       BufferUsageFlags = 1 << 1
	BufferUsageUniformTexelBuffer                BufferUsageFlags = 1 << 2
	BufferUsageStorageTexelBuffer                BufferUsageFlags = 1 << 3
	BufferUsageUniformBuffer                     BufferUsageFlags = 1 << 4
	BufferUsageStorageBuffer                     BufferUsageFlags = 1 << 5
	BufferUsageIndexBuffer                       BufferUsageFlags = 1 << 6
	BufferUsageVertexBuffer                      BufferUsageFlags = 1 << 7
	BufferUsageIndirectBuffer                    BufferUsageFlags = 1 << 8
	BufferUsageShaderDeviceAddress               BufferUsageFlags = 1 << 17
	BufferUsageTransformFeedbackBufferEXT        BufferUsageFlags = 1 << 11
	BufferUsageTransformFeedbackCounterBufferEXT BufferUsageFlags = 1 << 12
	BufferUsageConditionalRenderingEXT           BufferUsageFlags = 1 << 9
)

type BufferView uint64

type BufferViewCreateFlags uint32

type BufferViewCreateInfo struct {
	header
	Flags  BufferViewCreateFlags
	Buffer Buffer
	Format Format
	Offset uint64
	Range  uint64
}

func (s *BufferViewCreateInfo) stamp() {
	s.kind = 13
}

type CalibratedTimestampInfoEXT struct {
	header
	TimeDomain TimeDomainEXT
}

func (s *CalibratedTimestampInfoEXT) stamp() {
	s.kind = 1000184000
}

type ClearAttachment struct {
	AspectMask      ImageAspectFlags
	ColorAttachment uint32
	ClearValue      [4]uint32
}

type ClearDepthStencilValue struct {
	Depth   float32
	Stencil uint32
}

type ClearRect struct {
	Rect           Rect2D
	BaseArrayLayer uint32
	LayerCount     uint32
}

type ColorBlendEquationEXT struct {
	SrcColorBlendFactor BlendFactor
	DstColorBlendFactor BlendFactor
	ColorBlendOp        BlendOp
	SrcAlphaBlendFactor BlendFactor
	DstAlphaBlendFactor BlendFactor
	AlphaBlendOp        BlendOp
}

type ColorComponentFlags uint32

const (
	ColorComponentR ColorComponentFlags = 1 << 0
	ColorComponentG ColorComponentFlags = 1 << 1
	ColorComponentB ColorComponentFlags = 1 << 2
	ColorComponentA ColorComponentFlags = 1 << 3
)

type ColorSpaceKHR int32

const (
	ColorSpaceSrgbNonlinearKHR ColorSpaceKHR = 0
)

type CommandBuffer uintptr

type CommandBufferAllocateInfo struct {
	header
	CommandPool        CommandPool
	Level              CommandBufferLevel
	CommandBufferCount uint32
}

func (s *CommandBufferAllocateInfo) stamp() {
	s.kind = 40
}

type CommandBufferBeginInfo struct {
	header
	Flags           CommandBufferUsageFlags
	InheritanceInfo *CommandBufferInheritanceInfo
}

func (s *CommandBufferBeginInfo) stamp() {
	s.kind = 42
	if s.InheritanceInfo != nil {
		s.InheritanceInfo.stamp()
	}
}

type CommandBufferInheritanceInfo struct {
	header
	RenderPass           RenderPass
	Subpass              uint32
	Framebuffer          Framebuffer
	OcclusionQueryEnable Bool
	QueryFlags           QueryControlFlags
	PipelineStatistics   QueryPipelineStatisticFlags
}

func (s *CommandBufferInheritanceInfo) stamp() {
	s.kind = 41
}

type CommandBufferInheritanceRenderingInfo struct {
	header
	Flags                   RenderingFlags
	ViewMask                uint32
	ColorAttachmentCount    uint32
	ColorAttachmentFormats  *Format
	DepthAttachmentFormat   Format
	StencilAttachmentFormat Format
	RasterizationSamples    SampleCountFlags
}

func (s *CommandBufferInheritanceRenderingInfo) stamp() {
	s.kind = 1000044004
}

type CommandBufferLevel int32

const (
	CommandBufferLevelPrimary   CommandBufferLevel = 0
	CommandBufferLevelSecondary CommandBufferLevel = 1
)

type CommandBufferUsageFlags uint32

const (
	CommandBufferUsageOneTimeSubmit      CommandBufferUsageFlags = 1 << 0
	CommandBufferUsageRenderPassContinue CommandBufferUsageFlags = 1 << 1
	CommandBufferUsageSimultaneousUse    CommandBufferUsageFlags = 1 << 2
)

type CommandPool uint64

type CommandPoolCreateFlags uint32

const (
	CommandPoolCreateTransient          CommandPoolCreateFlags = 1 << 0
	CommandPoolCreateResetCommandBuffer CommandPoolCreateFlags = 1 << 1
	CommandPoolCreateProtected          CommandPoolCreateFlags = 1 << 2
)

type CommandPoolCreateInfo struct {
	header
	Flags            CommandPoolCreateFlags
	QueueFamilyIndex uint32
}

func (s *CommandPoolCreateInfo) stamp() {
	s.kind = 39
}

type CommandPoolResetFlags uint32

const (
	CommandPoolResetReleaseResources CommandPoolResetFlags = 1 << 0
)

type CompareOp int32

const (
	CompareOpNever          CompareOp = 0
	CompareOpLess           CompareOp = 1
	CompareOpEqual          CompareOp = 2
	CompareOpLessOrEqual    CompareOp = 3
	CompareOpGreater        CompareOp = 4
	CompareOpNotEqual       CompareOp = 5
	CompareOpGreaterOrEqual CompareOp = 6
	CompareOpAlways         CompareOp = 7
)

type ComponentMapping struct {
	R ComponentSwizzle
	G ComponentSwizzle
	B ComponentSwizzle
	A ComponentSwizzle
}

type ComponentSwizzle int32

const (
	ComponentSwizzleIdentity ComponentSwizzle = 0
	ComponentSwizzleZero     ComponentSwizzle = 1
	ComponentSwizzleOne      ComponentSwizzle = 2
	ComponentSwizzleR        ComponentSwizzle = 3
	ComponentSwizzleG        ComponentSwizzle = 4
	ComponentSwizzleB        ComponentSwizzle = 5
	ComponentSwizzleA        ComponentSwizzle = 6
)

type CompositeAlphaFlagsKHR uint32

const (
	CompositeAlphaOpaqueKHR         CompositeAlphaFlagsKHR = 1 << 0
	CompositeAlphaPreMultipliedKHR  CompositeAlphaFlagsKHR = 1 << 1
	CompositeAlphaPostMultipliedKHR CompositeAlphaFlagsKHR = 1 << 2
	CompositeAlphaInheritKHR        CompositeAlphaFlagsKHR = 1 << 3
)

type ComputePipelineCreateInfo struct {
	header
	Flags              PipelineCreateFlags
	Stage              PipelineShaderStageCreateInfo
	Layout             PipelineLayout
	BasePipelineHandle Pipeline
	BasePipelineIndex  int32
}

func (s *ComputePipelineCreateInfo) stamp() {
	s.kind = 29
	s.Stage.stamp()
}

type ConditionalRenderingBeginInfoEXT struct {
	header
	Buffer Buffer
	Offset uint64
	Flags  ConditionalRenderingFlagsEXT
}

func (s *ConditionalRenderingBeginInfoEXT) stamp() {
	s.kind = 1000081002
}

type ConditionalRenderingFlagsEXT uint32

const (
	ConditionalRenderingInvertedEXT ConditionalRenderingFlagsEXT = 1 << 0
)

type ConformanceVersion struct {
	Major    uint8
	Minor    uint8
	Subminor uint8
	Patch    uint8
}

type CullModeFlags uint32

const (
	CullModeNone         CullModeFlags = 0
	CullModeFront        CullModeFlags = 1 << 0
	CullModeBack         CullModeFlags = 1 << 1
	CullModeFrontAndBack CullModeFlags = 0x00000003
)

type DebugUtilsMessageSeverityFlagsEXT uint32

const (
	DebugUtilsMessageSeverityVerboseEXT DebugUtilsMessageSeverityFlagsEXT = 1 << 0
	DebugUtilsMessageSeverityInfoEXT    DebugUtilsMessageSeverityFlagsEXT = 1 << 4
	DebugUtilsMessageSeverityWarningEXT DebugUtilsMessageSeverityFlagsEXT = 1 << 8
	DebugUtilsMessageSeverityErrorEXT   DebugUtilsMessageSeverityFlagsEXT = 1 << 12
)

type DebugUtilsMessageTypeFlagsEXT uint32

const (
	DebugUtilsMessageTypeGeneralEXT     DebugUtilsMessageTypeFlagsEXT = 1 << 0
	DebugUtilsMessageTypeValidationEXT  DebugUtilsMessageTypeFlagsEXT = 1 << 1
	DebugUtilsMessageTypePerformanceEXT DebugUtilsMessageTypeFlagsEXT = 1 << 2
)

type DebugUtilsMessengerCreateFlagsEXT uint32

type DebugUtilsMessengerCreateInfoEXT struct {
	header
	Flags           DebugUtilsMessengerCreateFlagsEXT
	MessageSeverity DebugUtilsMessageSeverityFlagsEXT
	MessageType     DebugUtilsMessageTypeFlagsEXT
	UserCallback    uintptr
	UserData        unsafe.Pointer
}

func (s *DebugUtilsMessengerCreateInfoEXT) stamp() {
	s.kind = 1000128004
}

type DebugUtilsMessengerEXT uint64

type DependencyFlags uint32

const (
	DependencyByRegion        DependencyFlags = 1 << 0
	DependencyDeviceGroup     DependencyFlags = 1 << 2
	DependencyViewLocal       DependencyFlags = 1 << 1
	DependencyFeedbackLoopEXT DependencyFlags = 1 << 3
)

type DescriptorPool uint64

type DescriptorPoolCreateFlags uint32

const (
	DescriptorPoolCreateFreeDescriptorSet DescriptorPoolCreateFlags = 1 << 0
	DescriptorPoolCreateUpdateAfterBind   DescriptorPoolCreateFlags = 1 << 1
)

type DescriptorPoolCreateInfo struct {
	header
	Flags         DescriptorPoolCreateFlags
	MaxSets       uint32
	PoolSizeCount uint32
	PoolSizes     *DescriptorPoolSize
}

func (s *DescriptorPoolCreateInfo) stamp() {
	s.kind = 33
}

type DescriptorPoolResetFlags uint32

type DescriptorPoolSize struct {
	Type            DescriptorType
	DescriptorCount uint32
}

type DescriptorSet uint64

type DescriptorSetAllocateInfo struct {
	header
	DescriptorPool     DescriptorPool
	DescriptorSetCount uint32
	SetLayouts         *DescriptorSetLayout
}

func (s *DescriptorSetAllocateInfo) stamp() {
	s.kind = 34
}

type DescriptorSetLayout uint64

type DescriptorSetLayoutBinding struct {
	Binding           uint32
	DescriptorType    DescriptorType
	DescriptorCount   uint32
	StageFlags        ShaderStageFlags
	ImmutableSamplers *Sampler
}

type DescriptorSetLayoutCreateFlags uint32

const (
	DescriptorSetLayoutCreateUpdateAfterBindPool DescriptorSetLayoutCreateFlags = 1 << 1
)

type DescriptorSetLayoutCreateInfo struct {
	header
	Flags        DescriptorSetLayoutCreateFlags
	BindingCount uint32
	Bindings     *DescriptorSetLayoutBinding
}

func (s *DescriptorSetLayoutCreateInfo) stamp() {
	s.kind = 32
}

type DescriptorType int32

const (
	DescriptorTypeSampler              DescriptorType = 0
	DescriptorTypeCombinedImageSampler DescriptorType = 1
	DescriptorTypeSampledImage         DescriptorType = 2
	DescriptorTypeStorageImage         DescriptorType = 3
	DescriptorTypeUniformTexelBuffer   DescriptorType = 4
	DescriptorTypeStorageTexelBuffer   DescriptorType = 5
	DescriptorTypeUniformBuffer        DescriptorType = 6
	DescriptorTypeStorageBuffer        DescriptorType = 7
	DescriptorTypeUniformBufferDynamic DescriptorType = 8
	DescriptorTypeStorageBufferDynamic DescriptorType = 9
	DescriptorTypeInputAttachment      DescriptorType = 10
	DescriptorTypeInlineUniformBlock   DescriptorType = 1000138000
)

type DescriptorUpdateTemplate uint64

type DescriptorUpdateTemplateCreateFlags uint32

type DescriptorUpdateTemplateCreateInfo struct {
	header
	Flags                      DescriptorUpdateTemplateCreateFlags
	DescriptorUpdateEntryCount uint32
	DescriptorUpdateEntries    *DescriptorUpdateTemplateEntry
	TemplateType               DescriptorUpdateTemplateType
	DescriptorSetLayout        DescriptorSetLayout
	PipelineBindPoint          PipelineBindPoint
	PipelineLayout             PipelineLayout
	Set                        uint32
}

func (s *DescriptorUpdateTemplateCreateInfo) stamp() {
	s.kind = 1000085000
}

type DescriptorUpdateTemplateEntry struct {
	DstBinding      uint32
	DstArrayElement uint32
	DescriptorCount uint32
	DescriptorType  DescriptorType
	Offset          uintptr
	Stride          uintptr
}

type DescriptorUpdateTemplateType int32

const (
	DescriptorUpdateTemplateTypeDescriptorSet DescriptorUpdateTemplateType = 0
)

type Device uintptr

type DeviceCreateFlags uint32

type DeviceCreateInfo struct {
	header
	Flags                 DeviceCreateFlags
	QueueCreateInfoCount  uint32
	QueueCreateInfos      *DeviceQueueCreateInfo
	EnabledLayerCount     uint32
	EnabledLayerNames     **byte
	EnabledExtensionCount uint32
	EnabledExtensionNames **byte
	EnabledFeatures       *PhysicalDeviceFeatures
}

func (s *DeviceCreateInfo) stamp() {
	s.kind = 3
	for i := range s.QueueCreateInfoCount {
		unsafe.Slice(s.QueueCreateInfos, s.QueueCreateInfoCount)[i].stamp()
	}
}

type DeviceMemory uint64

type DeviceQueueCreateFlags uint32

const (
	DeviceQueueCreateProtected DeviceQueueCreateFlags = 1 << 0
)

type DeviceQueueCreateInfo struct {
	header
	Flags            DeviceQueueCreateFlags
	QueueFamilyIndex uint32
	QueueCount       uint32
	QueuePriorities  *float32
}

func (s *DeviceQueueCreateInfo) stamp() {
	s.kind = 2
}

type DriverId int32

const (
	DriverIdAmdProprietary            DriverId = 1
	DriverIdAmdOpenSource             DriverId = 2
	DriverIdMesaRadv                  DriverId = 3
	DriverIdNvidiaProprietary         DriverId = 4
	DriverIdIntelProprietaryWindows   DriverId = 5
	DriverIdIntelOpenSourceMesa       DriverId = 6
	DriverIdImaginationProprietary    DriverId = 7
	DriverIdQualcommProprietary       DriverId = 8
	DriverIdArmProprietary            DriverId = 9
	DriverIdGoogleSwiftshader         DriverId = 10
	DriverIdGgpProprietary            DriverId = 11
	DriverIdBroadcomProprietary       DriverId = 12
	DriverIdMesaLlvmpipe              DriverId = 13
	DriverIdMoltenvk                  DriverId = 14
	DriverIdCoreaviProprietary        DriverId = 15
	DriverIdJuiceProprietary          DriverId = 16
	DriverIdVerisiliconProprietary    DriverId = 17
	DriverIdMesaTurnip                DriverId = 18
	DriverIdMesaV3dv                  DriverId = 19
	DriverIdMesaPanvk                 DriverId = 20
	DriverIdSamsungProprietary        DriverId = 21
	DriverIdMesaVenus                 DriverId = 22
	DriverIdMesaDozen                 DriverId = 23
	DriverIdMesaNvk                   DriverId = 24
	DriverIdImaginationOpenSourceMesa DriverId = 25
)

type DynamicState int32

const (
	DynamicStateViewport                            DynamicState = 0
	DynamicStateScissor                             DynamicState = 1
	DynamicStateLineWidth                           DynamicState = 2
	DynamicStateDepthBias                           DynamicState = 3
	DynamicStateBlendConstants                      DynamicState = 4
	DynamicStateDepthBounds                         DynamicState = 5
	DynamicStateStencilCompareMask                  DynamicState = 6
	DynamicStateStencilWriteMask                    DynamicState = 7
	DynamicStateStencilReference                    DynamicState = 8
	DynamicStateCullMode                            DynamicState = 1000267000
	DynamicStateFrontFace                           DynamicState = 1000267001
	DynamicStatePrimitiveTopology                   DynamicState = 1000267002
	DynamicStateViewportWithCount                   DynamicState = 1000267003
	DynamicStateScissorWithCount                    DynamicState = 1000267004
	DynamicStateVertexInputBindingStride            DynamicState = 1000267005
	DynamicStateDepthTestEnable                     DynamicState = 1000267006
	DynamicStateDepthWriteEnable                    DynamicState = 1000267007
	DynamicStateDepthCompareOp                      DynamicState = 1000267008
	DynamicStateDepthBoundsTestEnable               DynamicState = 1000267009
	DynamicStateStencilTestEnable                   DynamicState = 1000267010
	DynamicStateStencilOp                           DynamicState = 1000267011
	DynamicStateRasterizerDiscardEnable             DynamicState = 1000377001
	DynamicStateDepthBiasEnable                     DynamicState = 1000377002
	DynamicStatePrimitiveRestartEnable              DynamicState = 1000377004
	DynamicStateLineStippleEXT                      DynamicState = 1000259000
	DynamicStateVertexInputEXT                      DynamicState = 1000352000
	DynamicStatePatchControlPointsEXT               DynamicState = 1000377000
	DynamicStateLogicOpEXT                          DynamicState = 1000377003
	DynamicStateTessellationDomainOriginEXT         DynamicState = 1000455002
	DynamicStateDepthClampEnableEXT                 DynamicState = 1000455003
	DynamicStatePolygonModeEXT                      DynamicState = 1000455004
	DynamicStateRasterizationSamplesEXT             DynamicState = 1000455005
	DynamicStateSampleMaskEXT                       DynamicState = 1000455006
	DynamicStateAlphaToCoverageEnableEXT            DynamicState = 1000455007
	DynamicStateAlphaToOneEnableEXT                 DynamicState = 1000455008
	DynamicStateLogicOpEnableEXT                    DynamicState = 1000455009
	DynamicStateColorBlendEnableEXT                 DynamicState = 1000455010
	DynamicStateColorBlendEquationEXT               DynamicState = 1000455011
	DynamicStateColorWriteMaskEXT                   DynamicState = 1000455012
	DynamicStateRasterizationStreamEXT              DynamicState = 1000455013
	DynamicStateConservativeRasterizationModeEXT    DynamicState = 1000455014
	DynamicStateExtraPrimitiveOverestimationSizeEXT DynamicState = 1000455015
	DynamicStateDepthClipEnableEXT                  DynamicState = 1000455016
	DynamicStateSampleLocationsEnableEXT            DynamicState = 1000455017
	DynamicStateColorBlendAdvancedEXT               DynamicState = 1000455018
	DynamicStateProvokingVertexModeEXT              DynamicState = 1000455019
	DynamicStateLineRasterizationModeEXT            DynamicState = 1000455020
	DynamicStateLineStippleEnableEXT                DynamicState = 1000455021
	DynamicStateDepthClipNegativeOneToOneEXT        DynamicState = 1000455022
	DynamicStateViewportWScalingEnableNv            DynamicState = 1000455023
	DynamicStateViewportSwizzleNv                   DynamicState = 1000455024
	DynamicStateCoverageToColorEnableNv             DynamicState = 1000455025
	DynamicStateCoverageToColorLocationNv           DynamicState = 1000455026
	DynamicStateCoverageModulationModeNv            DynamicState = 1000455027
	DynamicStateCoverageModulationTableEnableNv     DynamicState = 1000455028
	DynamicStateCoverageModulationTableNv           DynamicState = 1000455029
	DynamicStateShadingRateImageEnableNv            DynamicState = 1000455030
	DynamicStateRepresentativeFragmentTestEnableNv  DynamicState = 1000455031
	DynamicStateCoverageReductionModeNv             DynamicState = 1000455032
)

type ExtensionProperties struct {
	ExtensionName [256]byte
	SpecVersion   uint32
}

type Extent2D struct {
	Width  uint32
	Height uint32
}

type Extent3D struct {
	Width  uint32
	Height uint32
	Depth  uint32
}

type Fence uint64

type Filter int32

const (
	FilterNearest Filter = 0
	FilterLinear  Filter = 1
)

type Format int32

type FormatFeatureFlags uint32

const (
	FormatFeatureSampledImage                                                     FormatFeatureFlags = 1 << 0
	FormatFeatureStorageImage                                                     FormatFeatureFlags = 1 << 1
	FormatFeatureStorageImageAtomic                                               FormatFeatureFlags = 1 << 2
	FormatFeatureUniformTexelBuffer                                               FormatFeatureFlags = 1 << 3
	FormatFeatureStorageTexelBuffer                                               FormatFeatureFlags = 1 << 4
	FormatFeatureStorageTexelBufferAtomic                                         FormatFeatureFlags = 1 << 5
	FormatFeatureVertexBuffer                                                     FormatFeatureFlags = 1 << 6
	FormatFeatureColorAttachment                                                  FormatFeatureFlags = 1 << 7
	FormatFeatureColorAttachmentBlend                                             FormatFeatureFlags = 1 << 8
	FormatFeatureDepthStencilAttachment                                           FormatFeatureFlags = 1 << 9
	FormatFeatureBlitSrc                                                          FormatFeatureFlags = 1 << 10
	FormatFeatureBlitDst                                                          FormatFeatureFlags = 1 << 11
	FormatFeatureSampledImageFilterLinear                                         FormatFeatureFlags = 1 << 12
	FormatFeatureTransferSrc                                                      FormatFeatureFlags = 1 << 14
	FormatFeatureTransferDst                                                      FormatFeatureFlags = 1 << 15
	FormatFeatureMidpointChromaSamples                                            FormatFeatureFlags = 1 << 17
	FormatFeatureSampledImageYcbcrConversionLinearFilter                          FormatFeatureFlags = 1 << 18
	FormatFeatureSampledImageYcbcrConversionSeparateReconstructionFilter          FormatFeatureFlags = 1 << 19
	FormatFeatureSampledImageYcbcrConversionChromaReconstructionExplicit          FormatFeatureFlags = 1 << 20
	FormatFeatureSampledImageYcbcrConversionChromaReconstructionExplicitForceable FormatFeatureFlags = 1 << 21
	FormatFeatureDisjoint                                                         FormatFeatureFlags = 1 << 22
	FormatFeatureCositedChromaSamples                                             FormatFeatureFlags = 1 << 23
	FormatFeatureSampledImageFilterMinmax                                         FormatFeatureFlags = 1 << 16
)

type FormatProperties struct {
	LinearTilingFeatures  FormatFeatureFlags
	OptimalTilingFeatures FormatFeatureFlags
	BufferFeatures        FormatFeatureFlags
}

type Framebuffer uint64

type FrontFace int32

const (
	FrontFaceCounterClockwise FrontFace = 0
	FrontFaceClockwise        FrontFace = 1
)

type GraphicsPipelineCreateInfo struct {
	header
	Flags              PipelineCreateFlags
	StageCount         uint32
	Stages             *PipelineShaderStageCreateInfo
	VertexInputState   *PipelineVertexInputStateCreateInfo
	InputAssemblyState *PipelineInputAssemblyStateCreateInfo
	TessellationState  *PipelineTessellationStateCreateInfo
	ViewportState      *PipelineViewportStateCreateInfo
	RasterizationState *PipelineRasterizationStateCreateInfo
	MultisampleState   *PipelineMultisampleStateCreateInfo
	DepthStencilState  *PipelineDepthStencilStateCreateInfo
	ColorBlendState    *PipelineColorBlendStateCreateInfo
	DynamicState       *PipelineDynamicStateCreateInfo
	Layout             PipelineLayout
	RenderPass         RenderPass
	Subpass            uint32
	BasePipelineHandle Pipeline
	BasePipelineIndex  int32
}

func (s *GraphicsPipelineCreateInfo) stamp() {
	s.kind = 28
	for i := range s.StageCount {
		unsafe.Slice(s.Stages, s.StageCount)[i].stamp()
	}
	if s.VertexInputState != nil {
		s.VertexInputState.stamp()
	}
	if s.InputAssemblyState != nil {
		s.InputAssemblyState.stamp()
	}
	if s.TessellationState != nil {
		s.TessellationState.stamp()
	}
	if s.ViewportState != nil {
		s.ViewportState.stamp()
	}
	if s.RasterizationState != nil {
		s.RasterizationState.stamp()
	}
	if s.MultisampleState != nil {
		s.MultisampleState.stamp()
	}
	if s.DepthStencilState != nil {
		s.DepthStencilState.stamp()
	}
	if s.ColorBlendState != nil {
		s.ColorBlendState.stamp()
	}
	if s.DynamicState != nil {
		s.DynamicState.stamp()
	}
}

type GraphicsPipelineLibraryCreateInfoEXT struct {
	header
	Flags GraphicsPipelineLibraryFlagsEXT
}

func (s *GraphicsPipelineLibraryCreateInfoEXT) stamp() {
	s.kind = 1000320002
}

type GraphicsPipelineLibraryFlagsEXT uint32

const (
	GraphicsPipelineLibraryVertexInputInterfaceEXT    GraphicsPipelineLibraryFlagsEXT = 1 << 0
	GraphicsPipelineLibraryPreRasterizationShadersEXT GraphicsPipelineLibraryFlagsEXT = 1 << 1
	GraphicsPipelineLibraryFragmentShaderEXT          GraphicsPipelineLibraryFlagsEXT = 1 << 2
	GraphicsPipelineLibraryFragmentOutputInterfaceEXT GraphicsPipelineLibraryFlagsEXT = 1 << 3
)

type Image uint64

type ImageAspectFlags uint32

const (
	ImageAspectColor    ImageAspectFlags = 1 << 0
	ImageAspectDepth    ImageAspectFlags = 1 << 1
	ImageAspectStencil  ImageAspectFlags = 1 << 2
	ImageAspectMetadata ImageAspectFlags = 1 << 3
	ImageAspectPlane0   ImageAspectFlags = 1 << 4
	ImageAspectPlane1   ImageAspectFlags = 1 << 5
	ImageAspectPlane2   ImageAspectFlags = 1 << 6
	ImageAspectNone     ImageAspectFlags = 0
)

type ImageBlit struct {
	SrcSubresource ImageSubresourceLayers
	SrcOffsets     [2]Offset3D
	DstSubresource ImageSubresourceLayers
	DstOffsets     [2]Offset3D
}

type ImageCopy struct {
	SrcSubresource ImageSubresourceLayers
	SrcOffset      Offset3D
	DstSubresource ImageSubresourceLayers
	DstOffset      Offset3D
	Extent         Extent3D
}

type ImageCreateFlags uint32

const (
	ImageCreateSparseBinding            ImageCreateFlags = 1 << 0
	ImageCreateSparseResidency          ImageCreateFlags = 1 << 1
	ImageCreateSparseAliased            ImageCreateFlags = 1 << 2
	ImageCreateMutableFormat            ImageCreateFlags = 1 << 3
	ImageCreateCubeCompatible           ImageCreateFlags = 1 << 4
	ImageCreateAlias                    ImageCreateFlags = 1 << 10
	ImageCreateSplitInstanceBindRegions ImageCreateFlags = 1 << 6
	ImageCreate2DArrayCompatible        ImageCreateFlags = 1 << 5
	ImageCreateBlockTexelViewCompatible ImageCreateFlags = 1 << 7
	ImageCreateExtendedUsage            ImageCreateFlags = 1 << 8
	ImageCreateProtected                ImageCreateFlags = 1 << 11
	ImageCreateDisjoint                 ImageCreateFlags = 1 << 9
	ImageCreate2DViewCompatibleEXT      ImageCreateFlags = 1 << 17
)

type ImageCreateInfo struct {
	header
	Flags                 ImageCreateFlags
	ImageType             ImageType
	Format                Format
	Extent                Extent3D
	MipLevels             uint32
	ArrayLayers           uint32
	Samples               SampleCountFlags
	Tiling                ImageTiling
	Usage                 ImageUsageFlags
	SharingMode           SharingMode
	QueueFamilyIndexCount uint32
	QueueFamilyIndices    *uint32
	InitialLayout         ImageLayout
}

func (s *ImageCreateInfo) stamp() {
	s.kind = 14
}

type ImageFormatListCreateInfo struct {
	header
	ViewFormatCount uint32
	ViewFormats     *Format
}

func (s *ImageFormatListCreateInfo) stamp() {
	s.kind = 1000147000
}

type ImageFormatProperties struct {
	MaxExtent       Extent3D
	MaxMipLevels    uint32
	MaxArrayLayers  uint32
	SampleCounts    SampleCountFlags
	MaxResourceSize uint64
}

type ImageLayout int32

const (
	ImageLayoutUndefined                             ImageLayout = 0
	ImageLayoutGeneral                               ImageLayout = 1
	ImageLayoutColorAttachmentOptimal                ImageLayout = 2
	ImageLayoutDepthStencilAttachmentOptimal         ImageLayout = 3
	ImageLayoutDepthStencilReadOnlyOptimal           ImageLayout = 4
	ImageLayoutShaderReadOnlyOptimal                 ImageLayout = 5
	ImageLayoutTransferSrcOptimal                    ImageLayout = 6
	ImageLayoutTransferDstOptimal                    ImageLayout = 7
	ImageLayoutPreinitialized                        ImageLayout = 8
	ImageLayoutDepthReadOnlyStencilAttachmentOptimal ImageLayout = 1000117000
	ImageLayoutDepthAttachmentStencilReadOnlyOptimal ImageLayout = 1000117001
	ImageLayoutDepthAttachmentOptimal                ImageLayout = 1000241000
	ImageLayoutDepthReadOnlyOptimal                  ImageLayout = 1000241001
	ImageLayoutStencilAttachmentOptimal              ImageLayout = 1000241002
	ImageLayoutStencilReadOnlyOptimal                ImageLayout = 1000241003
	ImageLayoutReadOnlyOptimal                       ImageLayout = 1000314000
	ImageLayoutAttachmentOptimal                     ImageLayout = 1000314001
	ImageLayoutPresentSrcKHR                         ImageLayout = 1000001002
	ImageLayoutAttachmentFeedbackLoopOptimalEXT      ImageLayout = 1000339000
)

type ImageMemoryBarrier struct {
	header
	SrcAccessMask       AccessFlags
	DstAccessMask       AccessFlags
	OldLayout           ImageLayout
	NewLayout           ImageLayout
	SrcQueueFamilyIndex uint32
	DstQueueFamilyIndex uint32
	Image               Image
	SubresourceRange    ImageSubresourceRange
}

func (s *ImageMemoryBarrier) stamp() {
	s.kind = 45
}

type ImageResolve struct {
	SrcSubresource ImageSubresourceLayers
	SrcOffset      Offset3D
	DstSubresource ImageSubresourceLayers
	DstOffset      Offset3D
	Extent         Extent3D
}

type ImageSubresource struct {
	AspectMask ImageAspectFlags
	MipLevel   uint32
	ArrayLayer uint32
}

type ImageSubresourceLayers struct {
	AspectMask     ImageAspectFlags
	MipLevel       uint32
	BaseArrayLayer uint32
	LayerCount     uint32
}

type ImageSubresourceRange struct {
	AspectMask     ImageAspectFlags
	BaseMipLevel   uint32
	LevelCount     uint32
	BaseArrayLayer uint32
	LayerCount     uint32
}

type ImageTiling int32

const (
	ImageTilingOptimal ImageTiling = 0
	ImageTilingLinear  ImageTiling = 1
)

type ImageType int32

const (
	ImageType1D ImageType = 0
	ImageType2D ImageType = 1
	ImageType3D ImageType = 2
)

type ImageUsageFlags uint32

const (
	ImageUsageTransferSrc               ImageUsageFlags = 1 << 0
	ImageUsageTransferDst               ImageUsageFlags = 1 << 1
	ImageUsageSampled                   ImageUsageFlags = 1 << 2
	ImageUsageStorage                   ImageUsageFlags = 1 << 3
	ImageUsageColorAttachment           ImageUsageFlags = 1 << 4
	ImageUsageDepthStencilAttachment    ImageUsageFlags = 1 << 5
	ImageUsageTransientAttachment       ImageUsageFlags = 1 << 6
	ImageUsageInputAttachment           ImageUsageFlags = 1 << 7
	ImageUsageAttachmentFeedbackLoopEXT ImageUsageFlags = 1 << 19
)

type ImageView uint64

type ImageViewCreateFlags uint32

type ImageViewCreateInfo struct {
	header
	Flags            ImageViewCreateFlags
	Image            Image
	ViewType         ImageViewType
	Format           Format
	Components       ComponentMapping
	SubresourceRange ImageSubresourceRange
}

func (s *ImageViewCreateInfo) stamp() {
	s.kind = 15
}

type ImageViewType int32

const (
	ImageViewType1D        ImageViewType = 0
	ImageViewType2D        ImageViewType = 1
	ImageViewType3D        ImageViewType = 2
	ImageViewTypeCube      ImageViewType = 3
	ImageViewType1DArray   ImageViewType = 4
	ImageViewType2DArray   ImageViewType = 5
	ImageViewTypeCubeArray ImageViewType = 6
)

type ImageViewUsageCreateInfo struct {
	header
	Usage ImageUsageFlags
}

func (s *ImageViewUsageCreateInfo) stamp() {
	s.kind = 1000117002
}

type IndexType int32

const (
	IndexTypeUint16   IndexType = 0
	IndexTypeUint32   IndexType = 1
	IndexTypeUint8EXT IndexType = 1000265000
)

type Instance uintptr

type InstanceCreateFlags uint32

type InstanceCreateInfo struct {
	header
	Flags                 InstanceCreateFlags
	ApplicationInfo       *ApplicationInfo
	EnabledLayerCount     uint32
	EnabledLayerNames     **byte
	EnabledExtensionCount uint32
	EnabledExtensionNames **byte
}

func (s *InstanceCreateInfo) stamp() {
	s.kind = 1
	if s.ApplicationInfo != nil {
		s.ApplicationInfo.stamp()
	}
}

type LineRasterizationModeEXT int32

const (
	LineRasterizationModeDefaultEXT           LineRasterizationModeEXT = 0
	LineRasterizationModeRectangularEXT       LineRasterizationModeEXT = 1
	LineRasterizationModeBresenhamEXT         LineRasterizationModeEXT = 2
	LineRasterizationModeRectangularSmoothEXT LineRasterizationModeEXT = 3
)

type LogicOp int32

const (
	LogicOpClear        LogicOp = 0
	LogicOpAnd          LogicOp = 1
	LogicOpAndReverse   LogicOp = 2
	LogicOpCopy         LogicOp = 3
	LogicOpAndInverted  LogicOp = 4
	LogicOpNoOp         LogicOp = 5
	LogicOpXor          LogicOp = 6
	LogicOpOr           LogicOp = 7
	LogicOpNor          LogicOp = 8
	LogicOpEquivalent   LogicOp = 9
	LogicOpInvert       LogicOp = 10
	LogicOpOrReverse    LogicOp = 11
	LogicOpCopyInverted LogicOp = 12
	LogicOpOrInverted   LogicOp = 13
	LogicOpNand         LogicOp = 14
	LogicOpSet          LogicOp = 15
)

type MappedMemoryRange struct {
	header
	Memory DeviceMemory
	Offset uint64
	Size   uint64
}

func (s *MappedMemoryRange) stamp() {
	s.kind = 6
}

type MemoryAllocateInfo struct {
	header
	AllocationSize  uint64
	MemoryTypeIndex uint32
}

func (s *MemoryAllocateInfo) stamp() {
	s.kind = 5
}

type MemoryBarrier struct {
	header
	SrcAccessMask AccessFlags
	DstAccessMask AccessFlags
}

func (s *MemoryBarrier) stamp() {
	s.kind = 46
}

type MemoryHeap struct {
	Size  uint64
	Flags MemoryHeapFlags
}

type MemoryHeapFlags uint32

const (
	MemoryHeapDeviceLocal   MemoryHeapFlags = 1 << 0
	MemoryHeapMultiInstance MemoryHeapFlags = 1 << 1
)

type MemoryMapFlags uint32

type MemoryPropertyFlags uint32

const (
	MemoryPropertyDeviceLocal     MemoryPropertyFlags = 1 << 0
	MemoryPropertyHostVisible     MemoryPropertyFlags = 1 << 1
	MemoryPropertyHostCoherent    MemoryPropertyFlags = 1 << 2
	MemoryPropertyHostCached      MemoryPropertyFlags = 1 << 3
	MemoryPropertyLazilyAllocated MemoryPropertyFlags = 1 << 4
	MemoryPropertyProtected       MemoryPropertyFlags = 1 << 5
)

type MemoryRequirements struct {
	Size           uint64
	Alignment      uint64
	MemoryTypeBits uint32
}

type MemoryType struct {
	PropertyFlags MemoryPropertyFlags
	HeapIndex     uint32
}

type MultiDrawIndexedInfoEXT struct {
	FirstIndex   uint32
	IndexCount   uint32
	VertexOffset int32
}

type MultiDrawInfoEXT struct {
	FirstVertex uint32
	VertexCount uint32
}

type Offset2D struct {
	X int32
	Y int32
}

type Offset3D struct {
	X int32
	Y int32
	Z int32
}

type PhysicalDevice uintptr

type PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT struct {
	header
	AttachmentFeedbackLoopLayout Bool
}

func (s *PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT) stamp() {
	s.kind = 1000339000
}

type PhysicalDeviceBorderColorSwizzleFeaturesEXT struct {
	header
	BorderColorSwizzle          Bool
	BorderColorSwizzleFromImage Bool
}

func (s *PhysicalDeviceBorderColorSwizzleFeaturesEXT) stamp() {
	s.kind = 1000411000
}

type PhysicalDeviceConditionalRenderingFeaturesEXT struct {
	header
	ConditionalRendering          Bool
	InheritedConditionalRendering Bool
}

func (s *PhysicalDeviceConditionalRenderingFeaturesEXT) stamp() {
	s.kind = 1000081001
}

type PhysicalDeviceCustomBorderColorFeaturesEXT struct {
	header
	CustomBorderColors             Bool
	CustomBorderColorWithoutFormat Bool
}

func (s *PhysicalDeviceCustomBorderColorFeaturesEXT) stamp() {
	s.kind = 1000287002
}

type PhysicalDeviceCustomBorderColorPropertiesEXT struct {
	header
	MaxCustomBorderColorSamplers uint32
}

func (s *PhysicalDeviceCustomBorderColorPropertiesEXT) stamp() {
	s.kind = 1000287001
}

type PhysicalDeviceDriverProperties struct {
	header
	DriverID           DriverId
	DriverName         [256]byte
	DriverInfo         [256]byte
	ConformanceVersion ConformanceVersion
}

func (s *PhysicalDeviceDriverProperties) stamp() {
	s.kind = 1000196000
}

type PhysicalDeviceDynamicRenderingFeatures struct {
	header
	DynamicRendering Bool
}

func (s *PhysicalDeviceDynamicRenderingFeatures) stamp() {
	s.kind = 1000044003
}

type PhysicalDeviceExtendedDynamicState2FeaturesEXT struct {
	header
	ExtendedDynamicState2                   Bool
	ExtendedDynamicState2LogicOp            Bool
	ExtendedDynamicState2PatchControlPoints Bool
}

func (s *PhysicalDeviceExtendedDynamicState2FeaturesEXT) stamp() {
	s.kind = 1000377000
}

type PhysicalDeviceExtendedDynamicState3FeaturesEXT struct {
	header
	ExtendedDynamicState3TessellationDomainOrigin         Bool
	ExtendedDynamicState3DepthClampEnable                 Bool
	ExtendedDynamicState3PolygonMode                      Bool
	ExtendedDynamicState3RasterizationSamples             Bool
	ExtendedDynamicState3SampleMask                       Bool
	ExtendedDynamicState3AlphaToCoverageEnable            Bool
	ExtendedDynamicState3AlphaToOneEnable                 Bool
	ExtendedDynamicState3LogicOpEnable                    Bool
	ExtendedDynamicState3ColorBlendEnable                 Bool
	ExtendedDynamicState3ColorBlendEquation               Bool
	ExtendedDynamicState3ColorWriteMask                   Bool
	ExtendedDynamicState3RasterizationStream              Bool
	ExtendedDynamicState3ConservativeRasterizationMode    Bool
	ExtendedDynamicState3ExtraPrimitiveOverestimationSize Bool
	ExtendedDynamicState3DepthClipEnable                  Bool
	ExtendedDynamicState3SampleLocationsEnable            Bool
	ExtendedDynamicState3ColorBlendAdvanced               Bool
	ExtendedDynamicState3ProvokingVertexMode              Bool
	ExtendedDynamicState3LineRasterizationMode            Bool
	ExtendedDynamicState3LineStippleEnable                Bool
	ExtendedDynamicState3DepthClipNegativeOneToOne        Bool
	ExtendedDynamicState3ViewportWScalingEnable           Bool
	ExtendedDynamicState3ViewportSwizzle                  Bool
	ExtendedDynamicState3CoverageToColorEnable            Bool
	ExtendedDynamicState3CoverageToColorLocation          Bool
	ExtendedDynamicState3CoverageModulationMode           Bool
	ExtendedDynamicState3CoverageModulationTableEnable    Bool
	ExtendedDynamicState3CoverageModulationTable          Bool
	ExtendedDynamicState3CoverageReductionMode            Bool
	ExtendedDynamicState3RepresentativeFragmentTestEnable Bool
	ExtendedDynamicState3ShadingRateImageEnable           Bool
}

func (s *PhysicalDeviceExtendedDynamicState3FeaturesEXT) stamp() {
	s.kind = 1000455000
}

type PhysicalDeviceExtendedDynamicState3PropertiesEXT struct {
	header
	DynamicPrimitiveTopologyUnrestricted Bool
}

func (s *PhysicalDeviceExtendedDynamicState3PropertiesEXT) stamp() {
	s.kind = 1000455001
}

type PhysicalDeviceExtendedDynamicStateFeaturesEXT struct {
	header
	ExtendedDynamicState Bool
}

func (s *PhysicalDeviceExtendedDynamicStateFeaturesEXT) stamp() {
	s.kind = 1000267000
}

type PhysicalDeviceFeatures struct {
	RobustBufferAccess                      Bool
	FullDrawIndexUint32                     Bool
	ImageCubeArray                          Bool
	IndependentBlend                        Bool
	GeometryShader                          Bool
	TessellationShader                      Bool
	SampleRateShading                       Bool
	DualSrcBlend                            Bool
	LogicOp                                 Bool
	MultiDrawIndirect                       Bool
	DrawIndirectFirstInstance               Bool
	DepthClamp                              Bool
	DepthBiasClamp                          Bool
	FillModeNonSolid                        Bool
	DepthBounds                             Bool
	WideLines                               Bool
	LargePoints                             Bool
	AlphaToOne                              Bool
	MultiViewport                           Bool
	SamplerAnisotropy                       Bool
	TextureCompressionETC2                  Bool
	TextureCompressionASTC_LDR              Bool
	TextureCompressionBC                    Bool
	OcclusionQueryPrecise                   Bool
	PipelineStatisticsQuery                 Bool
	VertexPipelineStoresAndAtomics          Bool
	FragmentStoresAndAtomics                Bool
	ShaderTessellationAndGeometryPointSize  Bool
	ShaderImageGatherExtended               Bool
	ShaderStorageImageExtendedFormats       Bool
	ShaderStorageImageMultisample           Bool
	ShaderStorageImageReadWithoutFormat     Bool
	ShaderStorageImageWriteWithoutFormat    Bool
	ShaderUniformBufferArrayDynamicIndexing Bool
	ShaderSampledImageArrayDynamicIndexing  Bool
	ShaderStorageBufferArrayDynamicIndexing Bool
	ShaderStorageImageArrayDynamicIndexing  Bool
	ShaderClipDistance                      Bool
	ShaderCullDistance                      Bool
	ShaderFloat64                           Bool
	ShaderInt64                             Bool
	ShaderInt16                             Bool
	ShaderResourceResidency                 Bool
	ShaderResourceMinLod                    Bool
	SparseBinding                           Bool
	SparseResidencyBuffer                   Bool
	SparseResidencyImage2D                  Bool
	SparseResidencyImage3D                  Bool
	SparseResidency2Samples                 Bool
	SparseResidency4Samples                 Bool
	SparseResidency8Samples                 Bool
	SparseResidency16Samples                Bool
	SparseResidencyAliased                  Bool
	VariableMultisampleRate                 Bool
	InheritedQueries                        Bool
}

type PhysicalDeviceFeatures2 struct {
	header
	Features PhysicalDeviceFeatures
}

func (s *PhysicalDeviceFeatures2) stamp() {
	s.kind = 1000059000
}

type PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT struct {
	header
	GraphicsPipelineLibrary Bool
}

func (s *PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT) stamp() {
	s.kind = 1000320000
}

type PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT struct {
	header
	GraphicsPipelineLibraryFastLinking                        Bool
	GraphicsPipelineLibraryIndependentInterpolationDecoration Bool
}

func (s *PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT) stamp() {
	s.kind = 1000320001
}

type PhysicalDeviceImage2DViewOf3DFeaturesEXT struct {
	header
	Image2DViewOf3D   Bool
	Sampler2DViewOf3D Bool
}

func (s *PhysicalDeviceImage2DViewOf3DFeaturesEXT) stamp() {
	s.kind = 1000393000
}

type PhysicalDeviceImageRobustnessFeatures struct {
	header
	RobustImageAccess Bool
}

func (s *PhysicalDeviceImageRobustnessFeatures) stamp() {
	s.kind = 1000335000
}

type PhysicalDeviceIndexTypeUint8FeaturesEXT struct {
	header
	IndexTypeUint8 Bool
}

func (s *PhysicalDeviceIndexTypeUint8FeaturesEXT) stamp() {
	s.kind = 1000265000
}

type PhysicalDeviceLimits struct {
	MaxImageDimension1D                             uint32
	MaxImageDimension2D                             uint32
	MaxImageDimension3D                             uint32
	MaxImageDimensionCube                           uint32
	MaxImageArrayLayers                             uint32
	MaxTexelBufferElements                          uint32
	MaxUniformBufferRange                           uint32
	MaxStorageBufferRange                           uint32
	MaxPushConstantsSize                            uint32
	MaxMemoryAllocationCount                        uint32
	MaxSamplerAllocationCount                       uint32
	BufferImageGranularity                          uint64
	SparseAddressSpaceSize                          uint64
	MaxBoundDescriptorSets                          uint32
	MaxPerStageDescriptorSamplers                   uint32
	MaxPerStageDescriptorUniformBuffers             uint32
	MaxPerStageDescriptorStorageBuffers             uint32
	MaxPerStageDescriptorSampledImages              uint32
	MaxPerStageDescriptorStorageImages              uint32
	MaxPerStageDescriptorInputAttachments           uint32
	MaxPerStageResources                            uint32
	MaxDescriptorSetSamplers                        uint32
	MaxDescriptorSetUniformBuffers                  uint32
	MaxDescriptorSetUniformBuffersDynamic           uint32
	MaxDescriptorSetStorageBuffers                  uint32
	MaxDescriptorSetStorageBuffersDynamic           uint32
	MaxDescriptorSetSampledImages                   uint32
	MaxDescriptorSetStorageImages                   uint32
	MaxDescriptorSetInputAttachments                uint32
	MaxVertexInputAttributes                        uint32
	MaxVertexInputBindings                          uint32
	MaxVertexInputAttributeOffset                   uint32
	MaxVertexInputBindingStride                     uint32
	MaxVertexOutputComponents                       uint32
	MaxTessellationGenerationLevel                  uint32
	MaxTessellationPatchSize                        uint32
	MaxTessellationControlPerVertexInputComponents  uint32
	MaxTessellationControlPerVertexOutputComponents uint32
	MaxTessellationControlPerPatchOutputComponents  uint32
	MaxTessellationControlTotalOutputComponents     uint32
	MaxTessellationEvaluationInputComponents        uint32
	MaxTessellationEvaluationOutputComponents       uint32
	MaxGeometryShaderInvocations                    uint32
	MaxGeometryInputComponents                      uint32
	MaxGeometryOutputComponents                     uint32
	MaxGeometryOutputVertices                       uint32
	MaxGeometryTotalOutputComponents                uint32
	MaxFragmentInputComponents                      uint32
	MaxFragmentOutputAttachments                    uint32
	MaxFragmentDualSrcAttachments                   uint32
	MaxFragmentCombinedOutputResources              uint32
	MaxComputeSharedMemorySize                      uint32
	MaxComputeWorkGroupCount                        [3]uint32
	MaxComputeWorkGroupInvocations                  uint32
	MaxComputeWorkGroupSize                         [3]uint32
	SubPixelPrecisionBits                           uint32
	SubTexelPrecisionBits                           uint32
	MipmapPrecisionBits                             uint32
	MaxDrawIndexedIndexValue                        uint32
	MaxDrawIndirectCount                            uint32
	MaxSamplerLodBias                               float32
	MaxSamplerAnisotropy                            float32
	MaxViewports                                    uint32
	MaxViewportDimensions                           [2]uint32
	ViewportBoundsRange                             [2]float32
	ViewportSubPixelBits                            uint32
	MinMemoryMapAlignment                           uintptr
	MinTexelBufferOffsetAlignment                   uint64
	MinUniformBufferOffsetAlignment                 uint64
	MinStorageBufferOffsetAlignment                 uint64
	MinTexelOffset                                  int32
	MaxTexelOffset                                  uint32
	MinTexelGatherOffset                            int32
	MaxTexelGatherOffset                            uint32
	MinInterpolationOffset                          float32
	MaxInterpolationOffset                          float32
	SubPixelInterpolationOffsetBits                 uint32
	MaxFramebufferWidth                             uint32
	MaxFramebufferHeight                            uint32
	MaxFramebufferLayers                            uint32
	FramebufferColorSampleCounts                    SampleCountFlags
	FramebufferDepthSampleCounts                    SampleCountFlags
	FramebufferStencilSampleCounts                  SampleCountFlags
	FramebufferNoAttachmentsSampleCounts            SampleCountFlags
	MaxColorAttachments                             uint32
	SampledImageColorSampleCounts                   SampleCountFlags
	SampledImageIntegerSampleCounts                 SampleCountFlags
	SampledImageDepthSampleCounts                   SampleCountFlags
	SampledImageStencilSampleCounts                 SampleCountFlags
	StorageImageSampleCounts                        SampleCountFlags
	MaxSampleMaskWords                              uint32
	TimestampComputeAndGraphics                     Bool
	TimestampPeriod                                 float32
	MaxClipDistances                                uint32
	MaxCullDistances                                uint32
	MaxCombinedClipAndCullDistances                 uint32
	DiscreteQueuePriorities                         uint32
	PointSizeRange                                  [2]float32
	LineWidthRange                                  [2]float32
	PointSizeGranularity                            float32
	LineWidthGranularity                            float32
	StrictLines                                     Bool
	StandardSampleLocations                         Bool
	OptimalBufferCopyOffsetAlignment                uint64
	OptimalBufferCopyRowPitchAlignment              uint64
	NonCoherentAtomSize                             uint64
}

type PhysicalDeviceLineRasterizationFeaturesEXT struct {
	header
	RectangularLines         Bool
	BresenhamLines           Bool
	SmoothLines              Bool
	StippledRectangularLines Bool
	StippledBresenhamLines   Bool
	StippledSmoothLines      Bool
}

func (s *PhysicalDeviceLineRasterizationFeaturesEXT) stamp() {
	s.kind = 1000259000
}

type PhysicalDeviceMaintenance3Properties struct {
	header
	MaxPerSetDescriptors    uint32
	MaxMemoryAllocationSize uint64
}

func (s *PhysicalDeviceMaintenance3Properties) stamp() {
	s.kind = 1000168000
}

type PhysicalDeviceMaintenance4Features struct {
	header
	Maintenance4 Bool
}

func (s *PhysicalDeviceMaintenance4Features) stamp() {
	s.kind = 1000413000
}

type PhysicalDeviceMaintenance4Properties struct {
	header
	MaxBufferSize uint64
}

func (s *PhysicalDeviceMaintenance4Properties) stamp() {
	s.kind = 1000413001
}

type PhysicalDeviceMemoryBudgetPropertiesEXT struct {
	header
	HeapBudget [16]uint64
	HeapUsage  [16]uint64
}

func (s *PhysicalDeviceMemoryBudgetPropertiesEXT) stamp() {
	s.kind = 1000237000
}

type PhysicalDeviceMemoryProperties struct {
	MemoryTypeCount uint32
	MemoryTypes     [32]MemoryType
	MemoryHeapCount uint32
	MemoryHeaps     [16]MemoryHeap
}

type PhysicalDeviceMemoryProperties2 struct {
	header
	MemoryProperties PhysicalDeviceMemoryProperties
}

func (s *PhysicalDeviceMemoryProperties2) stamp() {
	s.kind = 1000059006
}

type PhysicalDeviceMultiDrawFeaturesEXT struct {
	header
	MultiDraw Bool
}

func (s *PhysicalDeviceMultiDrawFeaturesEXT) stamp() {
	s.kind = 1000392000
}

type PhysicalDeviceNonSeamlessCubeMapFeaturesEXT struct {
	header
	NonSeamlessCubeMap Bool
}

func (s *PhysicalDeviceNonSeamlessCubeMapFeaturesEXT) stamp() {
	s.kind = 1000422000
}

type PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT struct {
	header
	PrimitiveTopologyListRestart      Bool
	PrimitiveTopologyPatchListRestart Bool
}

func (s *PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT) stamp() {
	s.kind = 1000356000
}

type PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT struct {
	header
	PrimitivesGeneratedQuery                      Bool
	PrimitivesGeneratedQueryWithRasterizerDiscard Bool
	PrimitivesGeneratedQueryWithNonZeroStreams    Bool
}

func (s *PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT) stamp() {
	s.kind = 1000382000
}

type PhysicalDeviceProperties struct {
	ApiVersion        uint32
	DriverVersion     uint32
	VendorID          uint32
	DeviceID          uint32
	DeviceType        PhysicalDeviceType
	DeviceName        [256]byte
	PipelineCacheUUID [16]uint8
	Limits            PhysicalDeviceLimits
	SparseProperties  PhysicalDeviceSparseProperties
}

type PhysicalDeviceProperties2 struct {
	header
	Properties PhysicalDeviceProperties
}

func (s *PhysicalDeviceProperties2) stamp() {
	s.kind = 1000059001
}

type PhysicalDeviceProvokingVertexFeaturesEXT struct {
	header
	ProvokingVertexLast                       Bool
	TransformFeedbackPreservesProvokingVertex Bool
}

func (s *PhysicalDeviceProvokingVertexFeaturesEXT) stamp() {
	s.kind = 1000254000
}

type PhysicalDeviceProvokingVertexPropertiesEXT struct {
	header
	ProvokingVertexModePerPipeline                       Bool
	TransformFeedbackPreservesTriangleFanProvokingVertex Bool
}

func (s *PhysicalDeviceProvokingVertexPropertiesEXT) stamp() {
	s.kind = 1000254002
}

type PhysicalDeviceRobustness2FeaturesEXT struct {
	header
	RobustBufferAccess2 Bool
	RobustImageAccess2  Bool
	NullDescriptor      Bool
}

func (s *PhysicalDeviceRobustness2FeaturesEXT) stamp() {
	s.kind = 1000286000
}

type PhysicalDeviceScalarBlockLayoutFeatures struct {
	header
	ScalarBlockLayout Bool
}

func (s *PhysicalDeviceScalarBlockLayoutFeatures) stamp() {
	s.kind = 1000221000
}

type PhysicalDeviceShaderDrawParametersFeatures struct {
	header
	ShaderDrawParameters Bool
}

func (s *PhysicalDeviceShaderDrawParametersFeatures) stamp() {
	s.kind = 1000063000
}

type PhysicalDeviceSparseProperties struct {
	ResidencyStandard2DBlockShape            Bool
	ResidencyStandard2DMultisampleBlockShape Bool
	ResidencyStandard3DBlockShape            Bool
	ResidencyAlignedMipSize                  Bool
	ResidencyNonResidentStrict               Bool
}

type PhysicalDeviceSubgroupProperties struct {
	header
	SubgroupSize              uint32
	SupportedStages           ShaderStageFlags
	SupportedOperations       SubgroupFeatureFlags
	QuadOperationsInAllStages Bool
}

func (s *PhysicalDeviceSubgroupProperties) stamp() {
	s.kind = 1000094000
}

type PhysicalDeviceTimelineSemaphoreFeatures struct {
	header
	TimelineSemaphore Bool
}

func (s *PhysicalDeviceTimelineSemaphoreFeatures) stamp() {
	s.kind = 1000207000
}

type PhysicalDeviceTransformFeedbackFeaturesEXT struct {
	header
	TransformFeedback Bool
	GeometryStreams   Bool
}

func (s *PhysicalDeviceTransformFeedbackFeaturesEXT) stamp() {
	s.kind = 1000028000
}

type PhysicalDeviceTransformFeedbackPropertiesEXT struct {
	header
	MaxTransformFeedbackStreams                uint32
	MaxTransformFeedbackBuffers                uint32
	MaxTransformFeedbackBufferSize             uint64
	MaxTransformFeedbackStreamDataSize         uint32
	MaxTransformFeedbackBufferDataSize         uint32
	MaxTransformFeedbackBufferDataStride       uint32
	TransformFeedbackQueries                   Bool
	TransformFeedbackStreamsLinesTriangles     Bool
	TransformFeedbackRasterizationStreamSelect Bool
	TransformFeedbackDraw                      Bool
}

func (s *PhysicalDeviceTransformFeedbackPropertiesEXT) stamp() {
	s.kind = 1000028001
}

type PhysicalDeviceType int32

const (
	PhysicalDeviceTypeOther         PhysicalDeviceType = 0
	PhysicalDeviceTypeIntegratedGpu PhysicalDeviceType = 1
	PhysicalDeviceTypeDiscreteGpu   PhysicalDeviceType = 2
	PhysicalDeviceTypeVirtualGpu    PhysicalDeviceType = 3
	PhysicalDeviceTypeCpu           PhysicalDeviceType = 4
)

type PhysicalDeviceUniformBufferStandardLayoutFeatures struct {
	header
	UniformBufferStandardLayout Bool
}

func (s *PhysicalDeviceUniformBufferStandardLayoutFeatures) stamp() {
	s.kind = 1000253000
}

type PhysicalDeviceVertexAttributeDivisorFeaturesEXT struct {
	header
	VertexAttributeInstanceRateDivisor     Bool
	VertexAttributeInstanceRateZeroDivisor Bool
}

func (s *PhysicalDeviceVertexAttributeDivisorFeaturesEXT) stamp() {
	s.kind = 1000190002
}

type PhysicalDeviceVertexAttributeDivisorPropertiesEXT struct {
	header
	MaxVertexAttribDivisor uint32
}

func (s *PhysicalDeviceVertexAttributeDivisorPropertiesEXT) stamp() {
	s.kind = 1000190000
}

type PhysicalDeviceVertexInputDynamicStateFeaturesEXT struct {
	header
	VertexInputDynamicState Bool
}

func (s *PhysicalDeviceVertexInputDynamicStateFeaturesEXT) stamp() {
	s.kind = 1000352000
}

type PhysicalDeviceVulkan11Features struct {
	header
	StorageBuffer16BitAccess           Bool
	UniformAndStorageBuffer16BitAccess Bool
	StoragePushConstant16              Bool
	StorageInputOutput16               Bool
	Multiview                          Bool
	MultiviewGeometryShader            Bool
	MultiviewTessellationShader        Bool
	VariablePointersStorageBuffer      Bool
	VariablePointers                   Bool
	ProtectedMemory                    Bool
	SamplerYcbcrConversion             Bool
	ShaderDrawParameters               Bool
}

func (s *PhysicalDeviceVulkan11Features) stamp() {
	s.kind = 49
}

type PhysicalDeviceVulkan12Features struct {
	header
	SamplerMirrorClampToEdge                           Bool
	DrawIndirectCount                                  Bool
	StorageBuffer8BitAccess                            Bool
	UniformAndStorageBuffer8BitAccess                  Bool
	StoragePushConstant8                               Bool
	ShaderBufferInt64Atomics                           Bool
	ShaderSharedInt64Atomics                           Bool
	ShaderFloat16                                      Bool
	ShaderInt8                                         Bool
	DescriptorIndexing                                 Bool
	ShaderInputAttachmentArrayDynamicIndexing          Bool
	ShaderUniformTexelBufferArrayDynamicIndexing       Bool
	ShaderStorageTexelBufferArrayDynamicIndexing       Bool
	ShaderUniformBufferArrayNonUniformIndexing         Bool
	ShaderSampledImageArrayNonUniformIndexing          Bool
	ShaderStorageBufferArrayNonUniformIndexing         Bool
	ShaderStorageImageArrayNonUniformIndexing          Bool
	ShaderInputAttachmentArrayNonUniformIndexing       Bool
	ShaderUniformTexelBufferArrayNonUniformIndexing    Bool
	ShaderStorageTexelBufferArrayNonUniformIndexing    Bool
	DescriptorBindingUniformBufferUpdateAfterBind      Bool
	DescriptorBindingSampledImageUpdateAfterBind       Bool
	DescriptorBindingStorageImageUpdateAfterBind       Bool
	DescriptorBindingStorageBufferUpdateAfterBind      Bool
	DescriptorBindingUniformTexelBufferUpdateAfterBind Bool
	DescriptorBindingStorageTexelBufferUpdateAfterBind Bool
	DescriptorBindingUpdateUnusedWhilePending          Bool
	DescriptorBindingPartiallyBound                    Bool
	DescriptorBindingVariableDescriptorCount           Bool
	RuntimeDescriptorArray                             Bool
	SamplerFilterMinmax                                Bool
	ScalarBlockLayout                                  Bool
	ImagelessFramebuffer                               Bool
	UniformBufferStandardLayout                        Bool
	ShaderSubgroupExtendedTypes                        Bool
	SeparateDepthStencilLayouts                        Bool
	HostQueryReset                                     Bool
	TimelineSemaphore                                  Bool
	BufferDeviceAddress                                Bool
	BufferDeviceAddressCaptureReplay                   Bool
	BufferDeviceAddressMultiDevice                     Bool
	VulkanMemoryModel                                  Bool
	VulkanMemoryModelDeviceScope                       Bool
	VulkanMemoryModelAvailabilityVisibilityChains      Bool
	ShaderOutputViewportIndex                          Bool
	ShaderOutputLayer                                  Bool
	SubgroupBroadcastDynamicId                         Bool
}

func (s *PhysicalDeviceVulkan12Features) stamp() {
	s.kind = 51
}

type PhysicalDeviceVulkan13Features struct {
	header
	RobustImageAccess                                  Bool
	InlineUniformBlock                                 Bool
	DescriptorBindingInlineUniformBlockUpdateAfterBind Bool
	PipelineCreationCacheControl                       Bool
	PrivateData                                        Bool
	ShaderDemoteToHelperInvocation                     Bool
	ShaderTerminateInvocation                          Bool
	SubgroupSizeControl                                Bool
	ComputeFullSubgroups                               Bool
	Synchronization2                                   Bool
	TextureCompressionASTC_HDR                         Bool
	ShaderZeroInitializeWorkgroupMemory                Bool
	DynamicRendering                                   Bool
	ShaderIntegerDotProduct                            Bool
	Maintenance4                                       Bool
}

func (s *PhysicalDeviceVulkan13Features) stamp() {
	s.kind = 53
}

type Pipeline uint64

type PipelineBindPoint int32

const (
	PipelineBindPointGraphics PipelineBindPoint = 0
	PipelineBindPointCompute  PipelineBindPoint = 1
)

type PipelineCache uint64

type PipelineCacheCreateFlags uint32

const (
	PipelineCacheCreateExternallySynchronized PipelineCacheCreateFlags = 1 << 0
)

type PipelineCacheCreateInfo struct {
	header
	Flags           PipelineCacheCreateFlags
	InitialDataSize uintptr
	InitialData     unsafe.Pointer
}

func (s *PipelineCacheCreateInfo) stamp() {
	s.kind = 17
}

type PipelineColorBlendAttachmentState struct {
	BlendEnable         Bool
	SrcColorBlendFactor BlendFactor
	DstColorBlendFactor BlendFactor
	ColorBlendOp        BlendOp
	SrcAlphaBlendFactor BlendFactor
	DstAlphaBlendFactor BlendFactor
	AlphaBlendOp        BlendOp
	ColorWriteMask      ColorComponentFlags
}

type PipelineColorBlendStateCreateFlags uint32

type PipelineColorBlendStateCreateInfo struct {
	header
	Flags           PipelineColorBlendStateCreateFlags
	LogicOpEnable   Bool
	LogicOp         LogicOp
	AttachmentCount uint32
	Attachments     *PipelineColorBlendAttachmentState
	BlendConstants  [4]float32
}

func (s *PipelineColorBlendStateCreateInfo) stamp() {
	s.kind = 26
}

type PipelineCreateFlags uint32

const (
	PipelineCreateDisableOptimization                   PipelineCreateFlags = 1 << 0
	PipelineCreateAllowDerivatives                      PipelineCreateFlags = 1 << 1
	PipelineCreateDerivative                            PipelineCreateFlags = 1 << 2
	PipelineCreateViewIndexFromDeviceIndex              PipelineCreateFlags = 1 << 3
	PipelineCreateDispatchBase                          PipelineCreateFlags = 1 << 4
	PipelineCreateFailOnPipelineCompileRequired         PipelineCreateFlags = 1 << 8
	PipelineCreateEarlyReturnOnFailure                  PipelineCreateFlags = 1 << 9
	PipelineCreateLibraryKHR                            PipelineCreateFlags = 1 << 11
	PipelineCreateRetainLinkTimeOptimizationInfoEXT     PipelineCreateFlags = 1 << 23
	PipelineCreateLinkTimeOptimizationEXT               PipelineCreateFlags = 1 << 10
	PipelineCreateColorAttachmentFeedbackLoopEXT        PipelineCreateFlags = 1 << 25
	PipelineCreateDepthStencilAttachmentFeedbackLoopEXT PipelineCreateFlags = 1 << 26
)

type PipelineDepthStencilStateCreateFlags uint32

type PipelineDepthStencilStateCreateInfo struct {
	header
	Flags                 PipelineDepthStencilStateCreateFlags
	DepthTestEnable       Bool
	DepthWriteEnable      Bool
	DepthCompareOp        CompareOp
	DepthBoundsTestEnable Bool
	StencilTestEnable     Bool
	Front                 StencilOpState
	Back                  StencilOpState
	MinDepthBounds        float32
	MaxDepthBounds        float32
}

func (s *PipelineDepthStencilStateCreateInfo) stamp() {
	s.kind = 25
}

type PipelineDynamicStateCreateFlags uint32

type PipelineDynamicStateCreateInfo struct {
	header
	Flags             PipelineDynamicStateCreateFlags
	DynamicStateCount uint32
	DynamicStates     *DynamicState
}

func (s *PipelineDynamicStateCreateInfo) stamp() {
	s.kind = 27
}

type PipelineInputAssemblyStateCreateFlags uint32

type PipelineInputAssemblyStateCreateInfo struct {
	header
	Flags                  PipelineInputAssemblyStateCreateFlags
	Topology               PrimitiveTopology
	PrimitiveRestartEnable Bool
}

func (s *PipelineInputAssemblyStateCreateInfo) stamp() {
	s.kind = 20
}

type PipelineLayout uint64

type PipelineLayoutCreateFlags uint32

const (
	PipelineLayoutCreateIndependentSetsEXT PipelineLayoutCreateFlags = 1 << 1
)

type PipelineLayoutCreateInfo struct {
	header
	Flags                  PipelineLayoutCreateFlags
	SetLayoutCount         uint32
	SetLayouts             *DescriptorSetLayout
	PushConstantRangeCount uint32
	PushConstantRanges     *PushConstantRange
}

func (s *PipelineLayoutCreateInfo) stamp() {
	s.kind = 30
}

type PipelineLibraryCreateInfoKHR struct {
	header
	LibraryCount uint32
	Libraries    *Pipeline
}

func (s *PipelineLibraryCreateInfoKHR) stamp() {
	s.kind = 1000290000
}

type PipelineMultisampleStateCreateFlags uint32

type PipelineMultisampleStateCreateInfo struct {
	header
	Flags                 PipelineMultisampleStateCreateFlags
	RasterizationSamples  SampleCountFlags
	SampleShadingEnable   Bool
	MinSampleShading      float32
	SampleMask            *uint32
	AlphaToCoverageEnable Bool
	AlphaToOneEnable      Bool
}

func (s *PipelineMultisampleStateCreateInfo) stamp() {
	s.kind = 24
}

type PipelineRasterizationLineStateCreateInfoEXT struct {
	header
	LineRasterizationMode LineRasterizationModeEXT
	StippledLineEnable    Bool
	LineStippleFactor     uint32
	LineStipplePattern    uint16
}

func (s *PipelineRasterizationLineStateCreateInfoEXT) stamp() {
	s.kind = 1000259001
}

type PipelineRasterizationProvokingVertexStateCreateInfoEXT struct {
	header
	ProvokingVertexMode ProvokingVertexModeEXT
}

func (s *PipelineRasterizationProvokingVertexStateCreateInfoEXT) stamp() {
	s.kind = 1000254001
}

type PipelineRasterizationStateCreateFlags uint32

type PipelineRasterizationStateCreateInfo struct {
	header
	Flags                   PipelineRasterizationStateCreateFlags
	DepthClampEnable        Bool
	RasterizerDiscardEnable Bool
	PolygonMode             PolygonMode
	CullMode                CullModeFlags
	FrontFace               FrontFace
	DepthBiasEnable         Bool
	DepthBiasConstantFactor float32
	DepthBiasClamp          float32
	DepthBiasSlopeFactor    float32
	LineWidth               float32
}

func (s *PipelineRasterizationStateCreateInfo) stamp() {
	s.kind = 23
}

type PipelineRenderingCreateInfo struct {
	header
	ViewMask                uint32
	ColorAttachmentCount    uint32
	ColorAttachmentFormats  *Format
	DepthAttachmentFormat   Format
	StencilAttachmentFormat Format
}

func (s *PipelineRenderingCreateInfo) stamp() {
	s.kind = 1000044002
}

type PipelineShaderStageCreateFlags uint32

const (
	PipelineShaderStageCreateAllowVaryingSubgroupSize PipelineShaderStageCreateFlags = 1 << 0
	PipelineShaderStageCreateRequireFullSubgroups     PipelineShaderStageCreateFlags = 1 << 1
)

type PipelineShaderStageCreateInfo struct {
	header
	Flags              PipelineShaderStageCreateFlags
	Stage              ShaderStageFlags
	Module             ShaderModule
	Name               *byte
	SpecializationInfo *SpecializationInfo
}

func (s *PipelineShaderStageCreateInfo) stamp() {
	s.kind = 18
}

type PipelineStageFlags uint32

const (
	PipelineStageTopOfPipe                    PipelineStageFlags = 1 << 0
	PipelineStageDrawIndirect                 PipelineStageFlags = 1 << 1
	PipelineStageVertexInput                  PipelineStageFlags = 1 << 2
	PipelineStageVertexShader                 PipelineStageFlags = 1 << 3
	PipelineStageTessellationControlShader    PipelineStageFlags = 1 << 4
	PipelineStageTessellationEvaluationShader PipelineStageFlags = 1 << 5
	PipelineStageGeometryShader               PipelineStageFlags = 1 << 6
	PipelineStageFragmentShader               PipelineStageFlags = 1 << 7
	PipelineStageEarlyFragmentTests           PipelineStageFlags = 1 << 8
	PipelineStageLateFragmentTests            PipelineStageFlags = 1 << 9
	PipelineStageColorAttachmentOutput        PipelineStageFlags = 1 << 10
	PipelineStageComputeShader                PipelineStageFlags = 1 << 11
	PipelineStageTransfer                     PipelineStageFlags = 1 << 12
	PipelineStageBottomOfPipe                 PipelineStageFlags = 1 << 13
	PipelineStageHost                         PipelineStageFlags = 1 << 14
	PipelineStageAllGraphics                  PipelineStageFlags = 1 << 15
	PipelineStageAllCommands                  PipelineStageFlags = 1 << 16
	PipelineStageNone                         PipelineStageFlags = 0
	PipelineStageTransformFeedbackEXT         PipelineStageFlags = 1 << 24
	PipelineStageConditionalRenderingEXT      PipelineStageFlags = 1 << 18
)

type PipelineTessellationDomainOriginStateCreateInfo struct {
	header
	DomainOrigin TessellationDomainOrigin
}

func (s *PipelineTessellationDomainOriginStateCreateInfo) stamp() {
	s.kind = 1000117003
}

type PipelineTessellationStateCreateFlags uint32

type PipelineTessellationStateCreateInfo struct {
	header
	Flags              PipelineTessellationStateCreateFlags
	PatchControlPoints uint32
}

func (s *PipelineTessellationStateCreateInfo) stamp() {
	s.kind = 21
}

type PipelineVertexInputDivisorStateCreateInfoEXT struct {
	header
	VertexBindingDivisorCount uint32
	VertexBindingDivisors     *VertexInputBindingDivisorDescriptionEXT
}

func (s *PipelineVertexInputDivisorStateCreateInfoEXT) stamp() {
	s.kind = 1000190001
}

type PipelineVertexInputStateCreateFlags uint32

type PipelineVertexInputStateCreateInfo struct {
	header
	Flags                           PipelineVertexInputStateCreateFlags
	VertexBindingDescriptionCount   uint32
	VertexBindingDescriptions       *VertexInputBindingDescription
	VertexAttributeDescriptionCount uint32
	VertexAttributeDescriptions     *VertexInputAttributeDescription
}

func (s *PipelineVertexInputStateCreateInfo) stamp() {
	s.kind = 19
}

type PipelineViewportStateCreateFlags uint32

type PipelineViewportStateCreateInfo struct {
	header
	Flags         PipelineViewportStateCreateFlags
	ViewportCount uint32
	Viewports     *Viewport
	ScissorCount  uint32
	Scissors      *Rect2D
}

func (s *PipelineViewportStateCreateInfo) stamp() {
	s.kind = 22
}

type PolygonMode int32

const (
	PolygonModeFill  PolygonMode = 0
	PolygonModeLine  PolygonMode = 1
	PolygonModePoint PolygonMode = 2
)

type PresentInfoKHR struct {
	header
	WaitSemaphoreCount uint32
	WaitSemaphores     *Semaphore
	SwapchainCount     uint32
	Swapchains         *SwapchainKHR
	ImageIndices       *uint32
	Results            *Result
}

func (s *PresentInfoKHR) stamp() {
	s.kind = 1000001001
}

type PresentModeKHR int32

const (
	PresentModeImmediateKHR   PresentModeKHR = 0
	PresentModeMailboxKHR     PresentModeKHR = 1
	PresentModeFifoKHR        PresentModeKHR = 2
	PresentModeFifoRelaxedKHR PresentModeKHR = 3
)

type PrimitiveTopology int32

const (
	PrimitiveTopologyPointList                  PrimitiveTopology = 0
	PrimitiveTopologyLineList                   PrimitiveTopology = 1
	PrimitiveTopologyLineStrip                  PrimitiveTopology = 2
	PrimitiveTopologyTriangleList               PrimitiveTopology = 3
	PrimitiveTopologyTriangleStrip              PrimitiveTopology = 4
	PrimitiveTopologyTriangleFan                PrimitiveTopology = 5
	PrimitiveTopologyLineListWithAdjacency      PrimitiveTopology = 6
	PrimitiveTopologyLineStripWithAdjacency     PrimitiveTopology = 7
	PrimitiveTopologyTriangleListWithAdjacency  PrimitiveTopology = 8
	PrimitiveTopologyTriangleStripWithAdjacency PrimitiveTopology = 9
	PrimitiveTopologyPatchList                  PrimitiveTopology = 10
)

type ProvokingVertexModeEXT int32

const (
	ProvokingVertexModeFirstVertexEXT ProvokingVertexModeEXT = 0
	ProvokingVertexModeLastVertexEXT  ProvokingVertexModeEXT = 1
)

type PushConstantRange struct {
	StageFlags ShaderStageFlags
	Offset     uint32
	Size       uint32
}

type QueryControlFlags uint32

const (
	QueryControlPrecise QueryControlFlags = 1 << 0
)

type QueryPipelineStatisticFlags uint32

const (
	QueryPipelineStatisticInputAssemblyVertices                   QueryPipelineStatisticFlags = 1 << 0
	QueryPipelineStatisticInputAssemblyPrimitives                 QueryPipelineStatisticFlags = 1 << 1
	QueryPipelineStatisticVertexShaderInvocations                 QueryPipelineStatisticFlags = 1 << 2
	QueryPipelineStatisticGeometryShaderInvocations               QueryPipelineStatisticFlags = 1 << 3
	QueryPipelineStatisticGeometryShaderPrimitives                QueryPipelineStatisticFlags = 1 << 4
	QueryPipelineStatisticClippingInvocations                     QueryPipelineStatisticFlags = 1 << 5
	QueryPipelineStatisticClippingPrimitives                      QueryPipelineStatisticFlags = 1 << 6
	QueryPipelineStatisticFragmentShaderInvocations               QueryPipelineStatisticFlags = 1 << 7
	QueryPipelineStatisticTessellationControlShaderPatches        QueryPipelineStatisticFlags = 1 << 8
	QueryPipelineStatisticTessellationEvaluationShaderInvocations QueryPipelineStatisticFlags = 1 << 9
	QueryPipelineStatisticComputeShaderInvocations                QueryPipelineStatisticFlags = 1 << 10
)

type QueryPool uint64

type QueryPoolCreateFlags uint32

type QueryPoolCreateInfo struct {
	header
	Flags              QueryPoolCreateFlags
	QueryType          QueryType
	QueryCount         uint32
	PipelineStatistics QueryPipelineStatisticFlags
}

func (s *QueryPoolCreateInfo) stamp() {
	s.kind = 11
}

type QueryResultFlags uint32

const (
	QueryResult64               QueryResultFlags = 1 << 0
	QueryResultWait             QueryResultFlags = 1 << 1
	QueryResultWithAvailability QueryResultFlags = 1 << 2
	QueryResultPartial          QueryResultFlags = 1 << 3
)

type QueryType int32

const (
	QueryTypeOcclusion                  QueryType = 0
	QueryTypePipelineStatistics         QueryType = 1
	QueryTypeTimestamp                  QueryType = 2
	QueryTypeTransformFeedbackStreamEXT QueryType = 1000028004
	QueryTypePrimitivesGeneratedEXT     QueryType = 1000382000
)

type Queue uintptr

type QueueFamilyProperties struct {
	QueueFlags                  QueueFlags
	QueueCount                  uint32
	TimestampValidBits          uint32
	MinImageTransferGranularity Extent3D
}

type QueueFlags uint32

const (
	QueueGraphics      QueueFlags = 1 << 0
	QueueCompute       QueueFlags = 1 << 1
	QueueTransfer      QueueFlags = 1 << 2
	QueueSparseBinding QueueFlags = 1 << 3
	QueueProtected     QueueFlags = 1 << 4
)

type Rect2D struct {
	Offset Offset2D
	Extent Extent2D
}

type RenderPass uint64

type RenderingAttachmentInfo struct {
	header
	ImageView          ImageView
	ImageLayout        ImageLayout
	ResolveMode        ResolveModeFlags
	ResolveImageView   ImageView
	ResolveImageLayout ImageLayout
	LoadOp             AttachmentLoadOp
	StoreOp            AttachmentStoreOp
	ClearValue         [4]uint32
}

func (s *RenderingAttachmentInfo) stamp() {
	s.kind = 1000044001
}

type RenderingFlags uint32

const (
	RenderingContentsSecondaryCommandBuffers RenderingFlags = 1 << 0
	RenderingSuspending                      RenderingFlags = 1 << 1
	RenderingResuming                        RenderingFlags = 1 << 2
)

type RenderingInfo struct {
	header
	Flags                RenderingFlags
	RenderArea           Rect2D
	LayerCount           uint32
	ViewMask             uint32
	ColorAttachmentCount uint32
	ColorAttachments     *RenderingAttachmentInfo
	DepthAttachment      *RenderingAttachmentInfo
	StencilAttachment    *RenderingAttachmentInfo
}

func (s *RenderingInfo) stamp() {
	s.kind = 1000044000
	for i := range s.ColorAttachmentCount {
		unsafe.Slice(s.ColorAttachments, s.ColorAttachmentCount)[i].stamp()
	}
	if s.DepthAttachment != nil {
		s.DepthAttachment.stamp()
	}
	if s.StencilAttachment != nil {
		s.StencilAttachment.stamp()
	}
}

type ResolveModeFlags uint32

const (
	ResolveModeNone       ResolveModeFlags = 0
	ResolveModeSampleZero ResolveModeFlags = 1 << 0
	ResolveModeAverage    ResolveModeFlags = 1 << 1
	ResolveModeMin        ResolveModeFlags = 1 << 2
	ResolveModeMax        ResolveModeFlags = 1 << 3
)

type Result int32

const (
	Success                          Result = 0
	NotReady                         Result = 1
	Timeout                          Result = 2
	EventSet                         Result = 3
	EventReset                       Result = 4
	Incomplete                       Result = 5
	ErrorOutOfHostMemory             Result = -1
	ErrorOutOfDeviceMemory           Result = -2
	ErrorInitializationFailed        Result = -3
	ErrorDeviceLost                  Result = -4
	ErrorMemoryMapFailed             Result = -5
	ErrorLayerNotPresent             Result = -6
	ErrorExtensionNotPresent         Result = -7
	ErrorFeatureNotPresent           Result = -8
	ErrorIncompatibleDriver          Result = -9
	ErrorTooManyObjects              Result = -10
	ErrorFormatNotSupported          Result = -11
	ErrorFragmentedPool              Result = -12
	ErrorUnknown                     Result = -13
	ErrorOutOfPoolMemory             Result = -1000069000
	ErrorInvalidExternalHandle       Result = -1000072003
	ErrorFragmentation               Result = -1000161000
	ErrorInvalidOpaqueCaptureAddress Result = -1000257000
	PipelineCompileRequired          Result = 1000297000
	ErrorSurfaceLostKHR              Result = -1000000000
	ErrorNativeWindowInUseKHR        Result = -1000000001
	SuboptimalKHR                    Result = 1000001003
	ErrorOutOfDateKHR                Result = -1000001004
)

type SampleCountFlags uint32

const (
	SampleCount1  SampleCountFlags = 1 << 0
	SampleCount2  SampleCountFlags = 1 << 1
	SampleCount4  SampleCountFlags = 1 << 2
	SampleCount8  SampleCountFlags = 1 << 3
	SampleCount16 SampleCountFlags = 1 << 4
	SampleCount32 SampleCountFlags = 1 << 5
	SampleCount64 SampleCountFlags = 1 << 6
)

type Sampler uint64

type SamplerAddressMode int32

const (
	SamplerAddressModeRepeat            SamplerAddressMode = 0
	SamplerAddressModeMirroredRepeat    SamplerAddressMode = 1
	SamplerAddressModeClampToEdge       SamplerAddressMode = 2
	SamplerAddressModeClampToBorder     SamplerAddressMode = 3
	SamplerAddressModeMirrorClampToEdge SamplerAddressMode = 4
)

type SamplerCreateFlags uint32

const (
	SamplerCreateNonSeamlessCubeMapEXT SamplerCreateFlags = 1 << 2
)

type SamplerCreateInfo struct {
	header
	Flags                   SamplerCreateFlags
	MagFilter               Filter
	MinFilter               Filter
	MipmapMode              SamplerMipmapMode
	AddressModeU            SamplerAddressMode
	AddressModeV            SamplerAddressMode
	AddressModeW            SamplerAddressMode
	MipLodBias              float32
	AnisotropyEnable        Bool
	MaxAnisotropy           float32
	CompareEnable           Bool
	CompareOp               CompareOp
	MinLod                  float32
	MaxLod                  float32
	BorderColor             BorderColor
	UnnormalizedCoordinates Bool
}

func (s *SamplerCreateInfo) stamp() {
	s.kind = 31
}

type SamplerCustomBorderColorCreateInfoEXT struct {
	header
	CustomBorderColor [4]uint32
	Format            Format
}

func (s *SamplerCustomBorderColorCreateInfoEXT) stamp() {
	s.kind = 1000287000
}

type SamplerMipmapMode int32

const (
	SamplerMipmapModeNearest SamplerMipmapMode = 0
	SamplerMipmapModeLinear  SamplerMipmapMode = 1
)

type Semaphore uint64

type SemaphoreCreateFlags uint32

type SemaphoreCreateInfo struct {
	header
	Flags SemaphoreCreateFlags
}

func (s *SemaphoreCreateInfo) stamp() {
	s.kind = 9
}

type SemaphoreType int32

const (
	SemaphoreTypeBinary   SemaphoreType = 0
	SemaphoreTypeTimeline SemaphoreType = 1
)

type SemaphoreTypeCreateInfo struct {
	header
	SemaphoreType SemaphoreType
	InitialValue  uint64
}

func (s *SemaphoreTypeCreateInfo) stamp() {
	s.kind = 1000207002
}

type SemaphoreWaitFlags uint32

const (
	SemaphoreWaitAny SemaphoreWaitFlags = 1 << 0
)

type SemaphoreWaitInfo struct {
	header
	Flags          SemaphoreWaitFlags
	SemaphoreCount uint32
	Semaphores     *Semaphore
	Values         *uint64
}

func (s *SemaphoreWaitInfo) stamp() {
	s.kind = 1000207004
}

type ShaderModule uint64

type ShaderModuleCreateFlags uint32

type ShaderModuleCreateInfo struct {
	header
	Flags    ShaderModuleCreateFlags
	CodeSize uintptr
	Code     *uint32
}

func (s *ShaderModuleCreateInfo) stamp() {
	s.kind = 16
}

type ShaderStageFlags uint32

const (
	ShaderStageVertex                 ShaderStageFlags = 1 << 0
	ShaderStageTessellationControl    ShaderStageFlags = 1 << 1
	ShaderStageTessellationEvaluation ShaderStageFlags = 1 << 2
	ShaderStageGeometry               ShaderStageFlags = 1 << 3
	ShaderStageFragment               ShaderStageFlags = 1 << 4
	ShaderStageCompute                ShaderStageFlags = 1 << 5
	ShaderStageAllGraphics            ShaderStageFlags = 0x0000001F
	ShaderStageAll                    ShaderStageFlags = 0x7FFFFFFF
)

type SharingMode int32

const (
	SharingModeExclusive  SharingMode = 0
	SharingModeConcurrent SharingMode = 1
)

type SpecializationInfo struct {
	MapEntryCount uint32
	MapEntries    *SpecializationMapEntry
	DataSize      uintptr
	Data          unsafe.Pointer
}

type SpecializationMapEntry struct {
	ConstantID uint32
	Offset     uint32
	Size       uintptr
}

type StencilFaceFlags uint32

const (
	StencilFaceFront        StencilFaceFlags = 1 << 0
	StencilFaceBack         StencilFaceFlags = 1 << 1
	StencilFaceFrontAndBack StencilFaceFlags = 0x00000003
)

type StencilOp int32

const (
	StencilOpKeep              StencilOp = 0
	StencilOpZero              StencilOp = 1
	StencilOpReplace           StencilOp = 2
	StencilOpIncrementAndClamp StencilOp = 3
	StencilOpDecrementAndClamp StencilOp = 4
	StencilOpInvert            StencilOp = 5
	StencilOpIncrementAndWrap  StencilOp = 6
	StencilOpDecrementAndWrap  StencilOp = 7
)

type StencilOpState struct {
	FailOp      StencilOp
	PassOp      StencilOp
	DepthFailOp StencilOp
	CompareOp   CompareOp
	CompareMask uint32
	WriteMask   uint32
	Reference   uint32
}

type SubgroupFeatureFlags uint32

const (
	SubgroupFeatureBasic           SubgroupFeatureFlags = 1 << 0
	SubgroupFeatureVote            SubgroupFeatureFlags = 1 << 1
	SubgroupFeatureArithmetic      SubgroupFeatureFlags = 1 << 2
	SubgroupFeatureBallot          SubgroupFeatureFlags = 1 << 3
	SubgroupFeatureShuffle         SubgroupFeatureFlags = 1 << 4
	SubgroupFeatureShuffleRelative SubgroupFeatureFlags = 1 << 5
	SubgroupFeatureClustered       SubgroupFeatureFlags = 1 << 6
	SubgroupFeatureQuad            SubgroupFeatureFlags = 1 << 7
)

type SubmitInfo struct {
	header
	WaitSemaphoreCount   uint32
	WaitSemaphores       *Semaphore
	WaitDstStageMask     *PipelineStageFlags
	CommandBufferCount   uint32
	CommandBuffers       *CommandBuffer
	SignalSemaphoreCount uint32
	SignalSemaphores     *Semaphore
}

func (s *SubmitInfo) stamp() {
	s.kind = 4
}

type SubresourceLayout struct {
	Offset     uint64
	Size       uint64
	RowPitch   uint64
	ArrayPitch uint64
	DepthPitch uint64
}

type SurfaceCapabilitiesKHR struct {
	MinImageCount           uint32
	MaxImageCount           uint32
	CurrentExtent           Extent2D
	MinImageExtent          Extent2D
	MaxImageExtent          Extent2D
	MaxImageArrayLayers     uint32
	SupportedTransforms     SurfaceTransformFlagsKHR
	CurrentTransform        SurfaceTransformFlagsKHR
	SupportedCompositeAlpha CompositeAlphaFlagsKHR
	SupportedUsageFlags     ImageUsageFlags
}

type SurfaceFormatKHR struct {
	Format     Format
	ColorSpace ColorSpaceKHR
}

type SurfaceKHR uint64

type SurfaceTransformFlagsKHR uint32

const (
	SurfaceTransformIdentityKHR                  SurfaceTransformFlagsKHR = 1 << 0
	SurfaceTransformRotate90KHR                  SurfaceTransformFlagsKHR = 1 << 1
	SurfaceTransformRotate180KHR                 SurfaceTransformFlagsKHR = 1 << 2
	SurfaceTransformRotate270KHR                 SurfaceTransformFlagsKHR = 1 << 3
	SurfaceTransformHorizontalMirrorKHR          SurfaceTransformFlagsKHR = 1 << 4
	SurfaceTransformHorizontalMirrorRotate90KHR  SurfaceTransformFlagsKHR = 1 << 5
	SurfaceTransformHorizontalMirrorRotate180KHR SurfaceTransformFlagsKHR = 1 << 6
	SurfaceTransformHorizontalMirrorRotate270KHR SurfaceTransformFlagsKHR = 1 << 7
	SurfaceTransformInheritKHR                   SurfaceTransformFlagsKHR = 1 << 8
)

type SwapchainCreateFlagsKHR uint32

const (
	SwapchainCreateSplitInstanceBindRegionsKHR SwapchainCreateFlagsKHR = 1 << 0
	SwapchainCreateProtectedKHR                SwapchainCreateFlagsKHR = 1 << 1
)

type SwapchainCreateInfoKHR struct {
	header
	Flags                 SwapchainCreateFlagsKHR
	Surface               SurfaceKHR
	MinImageCount         uint32
	ImageFormat           Format
	ImageColorSpace       ColorSpaceKHR
	ImageExtent           Extent2D
	ImageArrayLayers      uint32
	ImageUsage            ImageUsageFlags
	ImageSharingMode      SharingMode
	QueueFamilyIndexCount uint32
	QueueFamilyIndices    *uint32
	PreTransform          SurfaceTransformFlagsKHR
	CompositeAlpha        CompositeAlphaFlagsKHR
	PresentMode           PresentModeKHR
	Clipped               Bool
	OldSwapchain          SwapchainKHR
}

func (s *SwapchainCreateInfoKHR) stamp() {
	s.kind = 1000001000
}

type SwapchainKHR uint64

type TessellationDomainOrigin int32

const (
	TessellationDomainOriginUpperLeft TessellationDomainOrigin = 0
	TessellationDomainOriginLowerLeft TessellationDomainOrigin = 1
)

type TimeDomainEXT int32

const (
	TimeDomainDeviceEXT                  TimeDomainEXT = 0
	TimeDomainClockMonotonicEXT          TimeDomainEXT = 1
	TimeDomainClockMonotonicRawEXT       TimeDomainEXT = 2
	TimeDomainQueryPerformanceCounterEXT TimeDomainEXT = 3
)

type TimelineSemaphoreSubmitInfo struct {
	header
	WaitSemaphoreValueCount   uint32
	WaitSemaphoreValues       *uint64
	SignalSemaphoreValueCount uint32
	SignalSemaphoreValues     *uint64
}

func (s *TimelineSemaphoreSubmitInfo) stamp() {
	s.kind = 1000207003
}

type ValidationFeatureDisableEXT int32

const (
	ValidationFeatureDisableAllEXT                   ValidationFeatureDisableEXT = 0
	ValidationFeatureDisableShadersEXT               ValidationFeatureDisableEXT = 1
	ValidationFeatureDisableThreadSafetyEXT          ValidationFeatureDisableEXT = 2
	ValidationFeatureDisableApiParametersEXT         ValidationFeatureDisableEXT = 3
	ValidationFeatureDisableObjectLifetimesEXT       ValidationFeatureDisableEXT = 4
	ValidationFeatureDisableCoreChecksEXT            ValidationFeatureDisableEXT = 5
	ValidationFeatureDisableUniqueHandlesEXT         ValidationFeatureDisableEXT = 6
	ValidationFeatureDisableShaderValidationCacheEXT ValidationFeatureDisableEXT = 7
)

type ValidationFeatureEnableEXT int32

const (
	ValidationFeatureEnableGpuAssistedEXT                   ValidationFeatureEnableEXT = 0
	ValidationFeatureEnableGpuAssistedReserveBindingSlotEXT ValidationFeatureEnableEXT = 1
	ValidationFeatureEnableBestPracticesEXT                 ValidationFeatureEnableEXT = 2
	ValidationFeatureEnableDebugPrintfEXT                   ValidationFeatureEnableEXT = 3
	ValidationFeatureEnableSynchronizationValidationEXT     ValidationFeatureEnableEXT = 4
)

type ValidationFeaturesEXT struct {
	header
	EnabledValidationFeatureCount  uint32
	EnabledValidationFeatures      *ValidationFeatureEnableEXT
	DisabledValidationFeatureCount uint32
	DisabledValidationFeatures     *ValidationFeatureDisableEXT
}

func (s *ValidationFeaturesEXT) stamp() {
	s.kind = 1000247000
}

type VertexInputAttributeDescription struct {
	Location uint32
	Binding  uint32
	Format   Format
	Offset   uint32
}

type VertexInputAttributeDescription2EXT struct {
	header
	Location uint32
	Binding  uint32
	Format   Format
	Offset   uint32
}

func (s *VertexInputAttributeDescription2EXT) stamp() {
	s.kind = 1000352002
}

type VertexInputBindingDescription struct {
	Binding   uint32
	Stride    uint32
	InputRate VertexInputRate
}

type VertexInputBindingDescription2EXT struct {
	header
	Binding   uint32
	Stride    uint32
	InputRate VertexInputRate
	Divisor   uint32
}

func (s *VertexInputBindingDescription2EXT) stamp() {
	s.kind = 1000352001
}

type VertexInputBindingDivisorDescriptionEXT struct {
	Binding uint32
	Divisor uint32
}

type VertexInputRate int32

const (
	VertexInputRateVertex   VertexInputRate = 0
	VertexInputRateInstance VertexInputRate = 1
)

type Viewport struct {
	X        float32
	Y        float32
	Width    float32
	Height   float32
	MinDepth float32
	MaxDepth float32
}

type WaylandSurfaceCreateFlagsKHR uint32

type WaylandSurfaceCreateInfoKHR struct {
	header
	Flags   WaylandSurfaceCreateFlagsKHR
	Display uintptr
	Surface uintptr
}

func (s *WaylandSurfaceCreateInfoKHR) stamp() {
	s.kind = 1000006000
}

type XcbSurfaceCreateFlagsKHR uint32

type XcbSurfaceCreateInfoKHR struct {
	header
	Flags      XcbSurfaceCreateFlagsKHR
	Connection uintptr
	Window     uint32
}

func (s *XcbSurfaceCreateInfoKHR) stamp() {
	s.kind = 1000005000
}

type XlibSurfaceCreateFlagsKHR uint32

type XlibSurfaceCreateInfoKHR struct {
	header
	Flags  XlibSurfaceCreateFlagsKHR
	Dpy    uintptr
	Window uintptr
}

func (s *XlibSurfaceCreateInfoKHR) stamp() {
	s.kind = 1000004000
}
