package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/settings"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// A modelContext is the state of one GL context, as chapter 23 lists it, less what only commands read.
type modelContext struct {
	// These are fixed when the context is made.
	api        API
	settings   settings.Settings
	device     *icd.Device
	limits     limits
	extensions []string
	formats    *format.Table
	share      *shareGroup

	dirty dirty
	// staleUniforms says which stages dirtyUniforms is about.
	staleUniforms glsl.Stages

	// Vertices, and what they are drawn from and measured by.
	buffers bufferState
	arrays  arrayState
	current currentState
	patch   patchState
	xfb     xfbState
	queries queryState

	// Shaders.
	programs programState
	compiler compilerState
	assembly assemblyState

	// Textures.
	activeUnit int
	units      [maxTextureUnits]textureUnit
	// unitsUsed is one more than the last unit that ever had a binding.
	unitsUsed                int
	defaultTextures, proxies [textureTargetCount]*texture
	seamlessCubeMaps         bool
	imageUnits               [maxImageUnits]imageUnit

	// Rasterization, and the framebuffer.
	pipelineState
	point           pointState
	line            lineState
	scissor         scissorState
	provokingVertex gl.Enum
	framebuffers    framebufferState

	// The compatibility profile's fixed function and pixel rectangles.
	matrices        matrixState
	normals         normalState
	clipPlanes      clipPlanes
	texGen          texGenState
	lighting        lightingState
	programTwoSide  bool
	pointParameters pointParameters
	textureEnables  textureEnables
	texEnv          texEnvState
	fog             fogState
	rasterPosition  rasterPosition
	pixelZoom       [2]float32
	transfer        pixel.Transfer
}
