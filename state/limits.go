package state

import (
	"math/bits"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// Limits that size arrays of state, or that every Vulkan device meets.
const (
	maxDrawBuffers          = 8
	maxViewports            = 16
	maxClipDistances        = 8
	maxSampleMaskWords      = 1
	maxVertexAttributes     = 16
	maxVertexStride         = 2048
	maxVertexRelativeOffset = 2047
	maxVertexStreams        = 4
	maxXfbBuffers           = 4
	maxTextureCoords        = 8
	maxStageTextures        = 32
	maxTextureUnits         = 6 * maxStageTextures
	maxImageUnits           = 32
	maxStageUniformBlocks   = 14
	maxUniformBindings      = 6 * maxStageUniformBlocks
	maxStorageBindings      = 48
	maxAtomicBindings       = 8
	maxAtomicCounters       = 4096
	maxUniformLocations     = 16384
	maxSubroutines          = 256
	maxSubroutineLocations  = 1024
	maxLabelLength          = 256
	// builtinUniformBytes is what a stage's internal block keeps for values other than the program's uniforms.
	builtinUniformBytes = 12 << 10
)

// limits holds the device's own limits, and those that GL derives from them.
type limits struct {
	*icd.Limits

	drawBuffers, dualSourceDrawBuffers, viewports, vertexStreams int
	samples, integerSamples                                      int

	// For one stage.
	uniformComponents, uniformBlocks, storageBlocks, atomicBuffers, textures, images int
	// For one program.
	combinedUniformBlocks, combinedStorageBlocks, combinedTextures, combinedImages int

	uniformBlockSize, varyingComponents int

	// hasXfb is set if there is transform feedback, and logsXfb if shaders must do it.
	hasXfb, logsXfb bool
	// Buffer textures and images need formats that Vulkan does not promise, and that no other can stand in for.
	texels16, texels96, imageFormats bool
}

func highestSampleCount(counts icd.SampleCounts) int { return 1 << (bits.Len8(uint8(counts|1)) - 1) }

func limitsOf(device *icd.Device) limits {
	d, features := device.Limits(), device.Features()
	l := limits{
		Limits:         d,
		drawBuffers:    min(d.ColorTargets, maxDrawBuffers),
		viewports:      1,
		vertexStreams:  1,
		samples:        highestSampleCount(d.ColorSamples & d.DepthSamples),
		integerSamples: highestSampleCount(d.IntegerSamples),

		uniformBlockSize:  min(d.UniformBufferRange, 64<<10),
		uniformBlocks:     min(d.StageUniformBuffers-1, maxStageUniformBlocks),
		atomicBuffers:     min(d.StageStorageBuffers/2, maxAtomicBindings),
		textures:          min(d.StageTextures, maxStageTextures),
		images:            min(d.StageStorageImages, 16),
		varyingComponents: min(d.VertexOutputComponents, d.FragmentInputComponents, 128),
	}
	// A uniform that is one float takes a whole vec4 when it is in an array.
	l.uniformComponents = clamp((l.uniformBlockSize-builtinUniformBytes)/4, 1024, 4096)
	l.storageBlocks = min(d.StageStorageBuffers-l.atomicBuffers, 16)
	l.combinedUniformBlocks = min(5*l.uniformBlocks, d.UniformBuffers-5)
	l.combinedStorageBlocks = min(5*l.storageBlocks, d.StorageBuffers-l.atomicBuffers, maxStorageBindings)
	l.combinedTextures = min(6*l.textures, d.Textures)
	l.combinedImages = min(5*l.images, d.StorageImages)
	if features.DualSourceBlend {
		l.dualSourceDrawBuffers = min(d.DualSourceTargets, 1)
	}
	if features.MultiViewport {
		l.viewports = min(d.Viewports, maxViewports)
	}
	if features.CaptureStreams {
		l.vertexStreams = clamp(d.CaptureStreams, 1, maxVertexStreams)
	}
	if l.logsXfb = !features.Capture && features.GeometryShader && features.VertexStores; l.logsXfb {
		l.vertexStreams = glsl.LogStreams
	}
	l.hasXfb = features.Capture || l.logsXfb
	l.imageFormats = device.Supports(icd.RGBA16Unorm, icd.UsageFiltered|icd.UsageBlended) && device.Supports(icd.B10GR11FloatPack, icd.UsageAttachment)
	l.texels16, l.texels96 = device.Supports(icd.RGBA16Unorm, icd.UsageTexelBuffer), device.Supports(icd.RGB32Float, icd.UsageTexelBuffer)
	return l
}
