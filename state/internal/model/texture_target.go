package model

import (
	"math/bits"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// A TextureTarget is the dimensionality of a texture.
type TextureTarget uint8

const (
	Texture1D TextureTarget = iota
	Texture2D
	Texture3D
	TextureCube
	TextureRectangle
	Texture1DArray
	Texture2DArray
	TextureCubeArray
	TextureBuffer
	Texture2DMultisample
	Texture2DMultisampleArray
	TextureTargetCount
)

const CubeFaces = 6

var TextureTargets = [TextureTargetCount]struct {
	enum, Proxy, Binding gl.Enum
	shape                icd.Shape
	// dimensions is how many sizes specify an image; the first axes of them are not layers.
	dimensions, axes int
}{
	Texture1D:                 {gl.TEXTURE_1D, gl.PROXY_TEXTURE_1D, gl.TEXTURE_BINDING_1D, icd.Shape1D, 1, 1},
	Texture2D:                 {gl.TEXTURE_2D, gl.PROXY_TEXTURE_2D, gl.TEXTURE_BINDING_2D, icd.Shape2D, 2, 2},
	Texture3D:                 {gl.TEXTURE_3D, gl.PROXY_TEXTURE_3D, gl.TEXTURE_BINDING_3D, icd.Shape3D, 3, 3},
	TextureCube:               {gl.TEXTURE_CUBE_MAP, gl.PROXY_TEXTURE_CUBE_MAP, gl.TEXTURE_BINDING_CUBE_MAP, icd.ShapeCube, 2, 2},
	TextureRectangle:          {gl.TEXTURE_RECTANGLE, gl.PROXY_TEXTURE_RECTANGLE, gl.TEXTURE_BINDING_RECTANGLE, icd.Shape2D, 2, 2},
	Texture1DArray:            {gl.TEXTURE_1D_ARRAY, gl.PROXY_TEXTURE_1D_ARRAY, gl.TEXTURE_BINDING_1D_ARRAY, icd.Shape1DArray, 2, 1},
	Texture2DArray:            {gl.TEXTURE_2D_ARRAY, gl.PROXY_TEXTURE_2D_ARRAY, gl.TEXTURE_BINDING_2D_ARRAY, icd.Shape2DArray, 3, 2},
	TextureCubeArray:          {gl.TEXTURE_CUBE_MAP_ARRAY, gl.PROXY_TEXTURE_CUBE_MAP_ARRAY, gl.TEXTURE_BINDING_CUBE_MAP_ARRAY, icd.ShapeCubeArray, 3, 2},
	TextureBuffer:             {gl.TEXTURE_BUFFER, gl.TEXTURE_BUFFER, gl.TEXTURE_BINDING_BUFFER, icd.Shape1D, 1, 1},
	Texture2DMultisample:      {gl.TEXTURE_2D_MULTISAMPLE, gl.PROXY_TEXTURE_2D_MULTISAMPLE, gl.TEXTURE_BINDING_2D_MULTISAMPLE, icd.Shape2D, 2, 2},
	Texture2DMultisampleArray: {gl.TEXTURE_2D_MULTISAMPLE_ARRAY, gl.PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, gl.TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, icd.Shape2DArray, 3, 2},
}

func (t TextureTarget) Enum() gl.Enum    { return TextureTargets[t].enum }
func (t TextureTarget) Shape() icd.Shape { return TextureTargets[t].shape }

// Dimensions counts the coordinates that address an image, with the layer.
func (t TextureTarget) Dimensions() int { return TextureTargets[t].dimensions }

// Axes counts the dimensions that shrink from level to level.
func (t TextureTarget) Axes() int { return TextureTargets[t].axes }

func (t TextureTarget) IsArray() bool        { return t.Dimensions() > t.Axes() }
func (t TextureTarget) IsCube() bool         { return t == TextureCube || t == TextureCubeArray }
func (t TextureTarget) IsMultisampled() bool { return t >= Texture2DMultisample }

// HasLayers reports whether a framebuffer attaches one layer, face or slice of it.
func (t TextureTarget) HasLayers() bool  { return t.IsArray() || t == TextureCube || t == Texture3D }
func (t TextureTarget) HasMipmaps() bool { return t.TakesPixels() && t != TextureRectangle }

// TakesPixels reports whether the target's images can be read and written as pixel rectangles.
func (t TextureTarget) TakesPixels() bool { return t < TextureBuffer }

func (t TextureTarget) Faces() int { return pick(t == TextureCube, CubeFaces, 1) }

// Grown adds a border to each side of the axes that have one; a negative border takes it off.
func (t TextureTarget) Grown(size pixel.Size, border int) pixel.Size {
	x, y, z := t.borders(border)
	return pixel.Size{Width: size.Width + 2*x, Height: size.Height + 2*y, Depth: size.Depth + 2*z}
}

func (t TextureTarget) borders(border int) (x, y, z int) {
	return border, pick(t.Axes() > 1, border, 0), pick(t.Axes() > 2, border, 0)
}

// Minified gives the size of an image some levels further down a mipmap (8.14.3).
func (t TextureTarget) Minified(size pixel.Size, levels int) pixel.Size {
	size.Width = max(size.Width>>levels, 1)
	if t.Axes() > 1 {
		size.Height = max(size.Height>>levels, 1)
	}
	if t.Axes() > 2 {
		size.Depth = max(size.Depth>>levels, 1)
	}
	return size
}

// MipmapLevels is the length of the whole mipmap that starts with an image of the size.
func (t TextureTarget) MipmapLevels(size pixel.Size) int {
	if !t.HasMipmaps() {
		return 1
	}
	return bits.Len(uint(max(size.Width, pick(t.Axes() > 1, size.Height, 1), pick(t.Axes() > 2, size.Depth, 1))))
}

// Layered restates a size as the device has it, with the layers of a one-dimensional array as its depth.
func (t TextureTarget) Layered(size pixel.Size) pixel.Size {
	if t == Texture1DArray {
		size.Height, size.Depth = size.Depth, size.Height
	}
	return size
}

// MaxTextureSize gives the greatest size of a target's first level.
func (c *Context) MaxTextureSize(target TextureTarget) pixel.Size {
	side := c.Limits.ImageSize2D
	switch {
	case target == Texture3D:
		side = c.Limits.ImageSize3D
	case target == TextureBuffer:
		side = c.Limits.TexelBufferElements
	case target.IsCube():
		side = c.Limits.ImageSizeCube
	}
	sizes := [3]int{1, 1, 1}
	for i := range target.Dimensions() {
		sizes[i] = pick(i < target.Axes(), side, c.Limits.ImageLayers)
	}
	return pixel.Size{Width: sizes[0], Height: sizes[1], Depth: sizes[2]}
}

func (c *Context) MaxLevels(target TextureTarget) int {
	return target.MipmapLevels(c.MaxTextureSize(target))
}

// TextureTargetOf is the reverse of enum.
func TextureTargetOf(name gl.Enum) (TextureTarget, bool) {
	for target := range TextureTargetCount {
		if target.Enum() == name {
			return target, true
		}
	}
	return 0, false
}

// An ImageSet is the mipmap that a command is about. Its texture is nil once an error has been raised.
type ImageSet struct {
	*Texture
	Face int
	// WholeCube makes the faces the slices of one image, as direct state access does.
	WholeCube bool
}

// Dimensions is how many coordinates address a texel.
func (s ImageSet) Dimensions() int { return pick(s.WholeCube, 3, s.Target.Dimensions()) }

// AnyDimensions stands for the dimensions of a command that has no such variants.
const AnyDimensions = 0

// TakesPixels reports whether a command such as glTexSubImage2D, of so many dimensions, may name these images.
func (s ImageSet) TakesPixels(dimensions int) bool {
	return s.Target.TakesPixels() && (dimensions == AnyDimensions || dimensions == s.Dimensions())
}

// AllImages gives the images of a texture, which may be nil.
func (t *Texture) AllImages() ImageSet {
	return ImageSet{Texture: t, WholeCube: t != nil && t.Target == TextureCube}
}
