package model

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// Limits that size arrays of state, or that every Vulkan device meets.
const (
	MaxDrawBuffers          = 8
	MaxViewports            = 16
	MaxClipDistances        = 8
	MaxSampleMaskWords      = 1
	MaxVertexAttributes     = 16
	MaxVertexStride         = 2048
	MaxVertexRelativeOffset = 2047
	MaxVertexStreams        = 4
	MaxXFBBuffers           = 4
	MaxTextureCoords        = 8
	MaxStageTextures        = 32
	MaxTextureUnits         = 6 * MaxStageTextures
	MaxImageUnits           = 32
	MaxStageUniformBlocks   = 14
	MaxUniformBindings      = 6 * MaxStageUniformBlocks
	MaxStorageBindings      = 48
	MaxAtomicBindings       = 8
	MaxAtomicCounters       = 4096
	MaxUniformLocations     = 16384
	MaxSubroutines          = 256
	MaxSubroutineLocations  = 1024
	MaxLabelLength          = 256
	// BuiltinUniformBytes is what a stage's internal block keeps for values other than the program's uniforms.
	BuiltinUniformBytes = 12 << 10
)

// Limits holds the device's own limits, and those that GL derives from them.
type Limits struct {
	*icd.Limits

	DrawBuffers, DualSourceDrawBuffers, Viewports, VertexStreams int
	Samples, IntegerSamples                                      int

	// For one stage.
	UniformComponents, UniformBlocks, StorageBlocks, AtomicBuffers, Textures, Images int
	// StoringStages may have storage blocks, atomic counters and images. OpenGL asks that only of the last two stages.
	StoringStages glsl.Stages
	// For one program.
	CombinedUniformBlocks, CombinedStorageBlocks, CombinedTextures, CombinedImages int

	UniformBlockSize, VaryingComponents int

	// HasXFB is set if there is transform feedback, and LogsXFB if shaders must do it.
	HasXFB, LogsXFB bool
	// XFBPass is set if they can do it in a capture pass, which serves draws with no geometry or tessellation stage.
	XFBPass bool
	// Buffer textures and images use formats that Vulkan does not promise. Only Texels16 has a stand-in.
	Texels16, Texels96, ImageFormats bool
}
