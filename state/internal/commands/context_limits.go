package commands

import (
	"math/bits"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func highestSampleCount(counts icd.SampleCounts) int { return 1 << (bits.Len8(uint8(counts|1)) - 1) }

func limitsOf(device *icd.Device) model.Limits {
	d, features := device.Limits(), device.Features()
	l := model.Limits{
		Limits:         d,
		DrawBuffers:    min(d.ColorTargets, model.MaxDrawBuffers),
		Viewports:      1,
		VertexStreams:  1,
		Samples:        highestSampleCount(d.ColorSamples & d.DepthSamples),
		IntegerSamples: highestSampleCount(d.IntegerSamples),

		UniformBlockSize:  min(d.UniformBufferRange, 64<<10),
		UniformBlocks:     min(d.StageUniformBuffers-1, model.MaxStageUniformBlocks),
		AtomicBuffers:     min(d.StageStorageBuffers/2, model.MaxAtomicBindings),
		Textures:          min(d.StageTextures, model.MaxStageTextures),
		Images:            min(d.StageStorageImages, 16),
		VaryingComponents: min(d.VertexOutputComponents, d.FragmentInputComponents, 128),
	}
	// A uniform that is one float takes a whole vec4 when it is in an array.
	l.UniformComponents = clamp((l.UniformBlockSize-model.BuiltinUniformBytes)/4, 1024, 4096)
	l.StorageBlocks = min(d.StageStorageBuffers-l.AtomicBuffers, 16)
	l.CombinedUniformBlocks = min(5*l.UniformBlocks, d.UniformBuffers-5)
	l.CombinedStorageBlocks = min(5*l.StorageBlocks, d.StorageBuffers-l.AtomicBuffers, model.MaxStorageBindings)
	l.CombinedTextures = min(6*l.Textures, d.Textures)
	l.CombinedImages = min(5*l.Images, d.StorageImages)
	l.StoringStages = 1 << glsl.Compute
	if features.VertexStores {
		l.StoringStages |= 1<<glsl.Fragment - 1
	}
	if features.FragmentStores {
		l.StoringStages |= 1 << glsl.Fragment
	}
	if features.DualSourceBlend {
		l.DualSourceDrawBuffers = min(d.DualSourceTargets, 1)
	}
	if features.MultiViewport {
		l.Viewports = min(d.Viewports, model.MaxViewports)
	}
	if features.CaptureStreams {
		l.VertexStreams = clamp(d.CaptureStreams, 1, model.MaxVertexStreams)
	}
	if !features.Capture && features.GeometryShader && features.VertexStores {
		l.LogsXFB, l.VertexStreams = true, glsl.LogStreams
	}
	// A capture pass cannot serve a geometry stage, so it is enough only where there is none.
	if !features.Capture && features.FragmentStores && d.StageStorageBuffers > glsl.CaptureBuffers && (l.LogsXFB || !features.GeometryShader) {
		l.LogsXFB, l.XFBPass = true, true
	}
	l.HasXFB = features.Capture || l.LogsXFB
	l.ImageFormats = device.Supports(icd.RGBA16Unorm, icd.UsageFiltered|icd.UsageBlended) && device.Supports(icd.B10GR11FloatPack, icd.UsageAttachment)
	l.Texels16, l.Texels96 = device.Supports(icd.RGBA16Unorm, icd.UsageTexelBuffer), device.Supports(icd.RGB32Float, icd.UsageTexelBuffer)
	return l
}
