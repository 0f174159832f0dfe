package state

import (
	"math/bits"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// A textureTarget is the dimensionality of a texture.
type textureTarget uint8

const (
	texture1D textureTarget = iota
	texture2D
	texture3D
	textureCube
	textureRectangle
	texture1DArray
	texture2DArray
	textureCubeArray
	textureBuffer
	texture2DMultisample
	texture2DMultisampleArray
	textureTargetCount
)

const cubeFaces = 6

var textureTargets = [textureTargetCount]struct {
	enum, proxy, binding gl.Enum
	shape                icd.Shape
	// dimensions is how many sizes specify an image; the first axes of them are not layers.
	dimensions, axes int
}{
	texture1D:                 {gl.TEXTURE_1D, gl.PROXY_TEXTURE_1D, gl.TEXTURE_BINDING_1D, icd.Shape1D, 1, 1},
	texture2D:                 {gl.TEXTURE_2D, gl.PROXY_TEXTURE_2D, gl.TEXTURE_BINDING_2D, icd.Shape2D, 2, 2},
	texture3D:                 {gl.TEXTURE_3D, gl.PROXY_TEXTURE_3D, gl.TEXTURE_BINDING_3D, icd.Shape3D, 3, 3},
	textureCube:               {gl.TEXTURE_CUBE_MAP, gl.PROXY_TEXTURE_CUBE_MAP, gl.TEXTURE_BINDING_CUBE_MAP, icd.ShapeCube, 2, 2},
	textureRectangle:          {gl.TEXTURE_RECTANGLE, gl.PROXY_TEXTURE_RECTANGLE, gl.TEXTURE_BINDING_RECTANGLE, icd.Shape2D, 2, 2},
	texture1DArray:            {gl.TEXTURE_1D_ARRAY, gl.PROXY_TEXTURE_1D_ARRAY, gl.TEXTURE_BINDING_1D_ARRAY, icd.Shape1DArray, 2, 1},
	texture2DArray:            {gl.TEXTURE_2D_ARRAY, gl.PROXY_TEXTURE_2D_ARRAY, gl.TEXTURE_BINDING_2D_ARRAY, icd.Shape2DArray, 3, 2},
	textureCubeArray:          {gl.TEXTURE_CUBE_MAP_ARRAY, gl.PROXY_TEXTURE_CUBE_MAP_ARRAY, gl.TEXTURE_BINDING_CUBE_MAP_ARRAY, icd.ShapeCubeArray, 3, 2},
	textureBuffer:             {gl.TEXTURE_BUFFER, gl.TEXTURE_BUFFER, gl.TEXTURE_BINDING_BUFFER, icd.Shape1D, 1, 1},
	texture2DMultisample:      {gl.TEXTURE_2D_MULTISAMPLE, gl.PROXY_TEXTURE_2D_MULTISAMPLE, gl.TEXTURE_BINDING_2D_MULTISAMPLE, icd.Shape2D, 2, 2},
	texture2DMultisampleArray: {gl.TEXTURE_2D_MULTISAMPLE_ARRAY, gl.PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, gl.TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, icd.Shape2DArray, 3, 2},
}

func (t textureTarget) enum() gl.Enum    { return textureTargets[t].enum }
func (t textureTarget) shape() icd.Shape { return textureTargets[t].shape }
func (t textureTarget) dimensions() int  { return textureTargets[t].dimensions }
func (t textureTarget) axes() int        { return textureTargets[t].axes }

func (t textureTarget) isArray() bool        { return t.dimensions() > t.axes() }
func (t textureTarget) isCube() bool         { return t == textureCube || t == textureCubeArray }
func (t textureTarget) isMultisampled() bool { return t >= texture2DMultisample }
func (t textureTarget) hasLayers() bool      { return t.isArray() || t == textureCube || t == texture3D }
func (t textureTarget) hasMipmaps() bool     { return t.takesPixels() && t != textureRectangle }

// takesPixels reports whether the target's images can be read and written as pixel rectangles.
func (t textureTarget) takesPixels() bool { return t < textureBuffer }

func (t textureTarget) faces() int { return pick(t == textureCube, cubeFaces, 1) }

// grown adds a border to each side of the axes that have one; a negative border takes it off.
func (t textureTarget) grown(size pixel.Size, border int) pixel.Size {
	x, y, z := t.borders(border)
	return pixel.Size{Width: size.Width + 2*x, Height: size.Height + 2*y, Depth: size.Depth + 2*z}
}

func (t textureTarget) borders(border int) (x, y, z int) {
	return border, pick(t.axes() > 1, border, 0), pick(t.axes() > 2, border, 0)
}

// minified gives the size of an image some levels further down a mipmap (8.14.3).
func (t textureTarget) minified(size pixel.Size, levels int) pixel.Size {
	size.Width = max(size.Width>>levels, 1)
	if t.axes() > 1 {
		size.Height = max(size.Height>>levels, 1)
	}
	if t.axes() > 2 {
		size.Depth = max(size.Depth>>levels, 1)
	}
	return size
}

// mipmapLevels is the length of the whole mipmap that starts with an image of the size.
func (t textureTarget) mipmapLevels(size pixel.Size) int {
	if !t.hasMipmaps() {
		return 1
	}
	return bits.Len(uint(max(size.Width, pick(t.axes() > 1, size.Height, 1), pick(t.axes() > 2, size.Depth, 1))))
}

// layered restates a size as the device has it, with the layers of a one-dimensional array as its depth.
func (t textureTarget) layered(size pixel.Size) pixel.Size {
	if t == texture1DArray {
		size.Height, size.Depth = size.Depth, size.Height
	}
	return size
}

// maxTextureSize gives the greatest size of a target's first level.
func (c *Context) maxTextureSize(target textureTarget) pixel.Size {
	side := c.limits.ImageSize2D
	switch {
	case target == texture3D:
		side = c.limits.ImageSize3D
	case target == textureBuffer:
		side = c.limits.TexelBufferElements
	case target.isCube():
		side = c.limits.ImageSizeCube
	}
	sizes := [3]int{1, 1, 1}
	for i := range target.dimensions() {
		sizes[i] = pick(i < target.axes(), side, c.limits.ImageLayers)
	}
	return pixel.Size{Width: sizes[0], Height: sizes[1], Depth: sizes[2]}
}

func (c *Context) maxLevels(target textureTarget) int {
	return target.mipmapLevels(c.maxTextureSize(target))
}

// textureTargetOf is the reverse of enum.
func textureTargetOf(name gl.Enum) (textureTarget, bool) {
	for target := range textureTargetCount {
		if target.enum() == name {
			return target, true
		}
	}
	return 0, false
}

// supportedTarget finds a target that the context can bind textures to.
func (c *Context) supportedTarget(name gl.Enum) (textureTarget, bool) {
	target, ok := textureTargetOf(name)
	return target, ok && (target != textureCubeArray || c.device.Features().CubeArray)
}

// An imageSet is the mipmap that a command is about. Its texture is nil once an error has been raised.
type imageSet struct {
	*texture
	face int
	// wholeCube makes the faces the slices of one image, as direct state access does.
	wholeCube bool
}

// dimensions is how many coordinates address a texel.
func (s imageSet) dimensions() int { return pick(s.wholeCube, 3, s.target.dimensions()) }

// findImages resolves a target, a proxy or a cube map face. It raises no error.
func (c *Context) findImages(name gl.Enum) imageSet {
	bound := &c.units[c.activeUnit].bound
	if face := int(name) - gl.TEXTURE_CUBE_MAP_POSITIVE_X; face >= 0 && face < cubeFaces {
		return imageSet{texture: bound[textureCube], face: face}
	}
	if target, ok := c.supportedTarget(name); ok {
		return imageSet{texture: bound[target], wholeCube: target == textureCube}
	}
	for target := range textureTargetCount {
		if _, ok := c.supportedTarget(target.enum()); ok && textureTargets[target].proxy == name {
			if c.proxies[target] == nil {
				c.proxies[target] = &texture{target: target, proxy: true}
			}
			return imageSet{texture: c.proxies[target]}
		}
	}
	return imageSet{}
}

// anyDimensions stands for the dimensions of a command that has no such variants.
const anyDimensions = 0

func (s imageSet) takesPixels(dimensions int) bool {
	return s.target.takesPixels() && (dimensions == anyDimensions || dimensions == s.dimensions())
}

// definedImages resolves the target of a command that defines an image of pixels, which may be a proxy.
func (c *Context) definedImages(target gl.Enum, dimensions int) imageSet {
	s := c.findImages(target)
	if s.texture == nil || s.wholeCube || !s.takesPixels(dimensions) {
		c.failEnum("target", target)
		return imageSet{}
	}
	return s
}

// boundImages resolves the target of a command that reads or changes pixels (table 8.23).
func (c *Context) boundImages(target gl.Enum, dimensions int) imageSet {
	s := c.definedImages(target, dimensions)
	if s.texture != nil && s.proxy {
		c.failEnum("target", target)
		return imageSet{}
	}
	return s
}

// namedImages is boundImages for direct state access.
func (c *Context) namedImages(name gl.Name, dimensions int) imageSet {
	s := c.namedTexture(name).allImages()
	if s.texture != nil && !s.takesPixels(dimensions) {
		c.failTarget(s.texture)
		return imageSet{}
	}
	return s
}

// allImages gives the images of a texture, which may be nil.
func (t *texture) allImages() imageSet {
	return imageSet{texture: t, wholeCube: t != nil && t.target == textureCube}
}

func (c *Context) failTarget(t *texture) {
	c.fail(gl.INVALID_OPERATION, "texture %d is a %v", t.name, t.target.enum())
}
