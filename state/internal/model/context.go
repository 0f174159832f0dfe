package model

import (
	"fmt"
	"os"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/settings"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// A Context is the state of one GL context, as chapter 23 lists it, less what only commands read.
type Context struct {
	// These are fixed when the context is made.
	API        API
	Settings   settings.Settings
	Device     *icd.Device
	Limits     Limits
	Extensions []string
	Formats    *format.Table
	Share      *ShareGroup

	// locked is set while the context holds its share group's lock.
	locked bool

	Dirty Dirty
	// StaleUniforms says which stages DirtyUniforms is about.
	StaleUniforms glsl.Stages

	// Vertices, and what they are drawn from and measured by.
	Buffers BufferState
	Arrays  ArrayState
	Current CurrentState
	Patch   PatchState
	XFB     XFBState
	Queries QueryState

	// Shaders.
	Programs ProgramState
	Compiler CompilerState
	Assembly AssemblyState

	// Textures.
	ActiveUnit int
	Units      [MaxTextureUnits]TextureUnit
	// UnitsUsed is one more than the last unit that ever had a binding.
	UnitsUsed                int
	DefaultTextures, Proxies [TextureTargetCount]*Texture
	SeamlessCubeMaps         bool
	ImageUnits               [MaxImageUnits]ImageUnit

	// Rasterization, and the framebuffer.
	pipelineState
	Point           PointState
	Line            LineState
	Scissor         ScissorState
	ProvokingVertex gl.Enum
	Framebuffers    FramebufferState

	// The compatibility profile's fixed function and pixel rectangles.
	Matrices        MatrixState
	Normals         NormalState
	ClipPlanes      ClipPlanes
	TexGen          TexGenState
	Lighting        LightingState
	ProgramTwoSide  bool
	PointParameters PointParameters
	TextureEnables  TextureEnables
	TexEnv          TexEnvState
	Fog             FogState
	RasterPosition  RasterPosition
	PixelZoom       [2]float32
	Transfer        pixel.Transfer
}

// LogLine tells the person who runs the program something that no GL error can.
func LogLine(text string) {
	fmt.Fprintln(os.Stderr, "galvan: "+text)
}
