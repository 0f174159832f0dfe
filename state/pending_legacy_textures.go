package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// Owner: textures, who deletes this file and its one line in legacy.go on landing the real things.

type pendingTextures struct {
	activeUnit int
	units      [8]struct{ lodBias float32 }
}

type textureTarget gl.Enum

const (
	texture1D        textureTarget = gl.TEXTURE_1D
	texture2D        textureTarget = gl.TEXTURE_2D
	texture3D        textureTarget = gl.TEXTURE_3D
	textureCube      textureTarget = gl.TEXTURE_CUBE_MAP
	textureRectangle textureTarget = gl.TEXTURE_RECTANGLE
)

func (t textureTarget) enum() gl.Enum { return gl.Enum(t) }

type sampledTexture struct {
	complete, compared bool
	base               gl.Enum
	clamp              uint8
}

func (c *Context) sampled(int, textureTarget) *sampledTexture { return &sampledTexture{} }

func (c *Context) bindSampled(*icd.Binding, int, int, textureTarget) {}
func (c *Context) bindImageUnit(*icd.Binding, int, int)              {}

// textureTargetOf is the inverse of enum.
func textureTargetOf(target gl.Enum) (textureTarget, bool) { return textureTarget(target), true }
