package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// supportedTarget finds a target that the context can bind textures to.
func (c *Context) supportedTarget(name gl.Enum) (model.TextureTarget, bool) {
	target, ok := model.TextureTargetOf(name)
	return target, ok && (target != model.TextureCubeArray || c.Device.Features().CubeArray)
}

// findImages resolves a target, a proxy or a cube map face. It raises no error.
func (c *Context) findImages(name gl.Enum) model.ImageSet {
	bound := &c.Units[c.ActiveUnit].Bound
	if face := int(name) - gl.TEXTURE_CUBE_MAP_POSITIVE_X; face >= 0 && face < model.CubeFaces {
		return model.ImageSet{Texture: bound[model.TextureCube], Face: face}
	}
	if target, ok := c.supportedTarget(name); ok {
		return model.ImageSet{Texture: bound[target], WholeCube: target == model.TextureCube}
	}
	for target := range model.TextureTargetCount {
		if _, ok := c.supportedTarget(target.Enum()); ok && model.TextureTargets[target].Proxy == name {
			if c.Proxies[target] == nil {
				c.Proxies[target] = &model.Texture{Target: target, Proxy: true}
			}
			return model.ImageSet{Texture: c.Proxies[target]}
		}
	}
	return model.ImageSet{}
}

// definedImages resolves the target of a command that defines an image of pixels, which may be a proxy.
func (c *Context) definedImages(target gl.Enum, dimensions int) model.ImageSet {
	s := c.findImages(target)
	if s.Texture == nil || s.WholeCube || !s.TakesPixels(dimensions) {
		c.failEnum("target", target)
		return model.ImageSet{}
	}
	return s
}

// boundImages resolves the target of a command that reads or changes pixels (table 8.23).
func (c *Context) boundImages(target gl.Enum, dimensions int) model.ImageSet {
	s := c.definedImages(target, dimensions)
	if s.Texture != nil && s.Proxy {
		c.failEnum("target", target)
		return model.ImageSet{}
	}
	return s
}

// namedImages is boundImages for direct state access.
func (c *Context) namedImages(name gl.Name, dimensions int) model.ImageSet {
	s := c.namedTexture(name).AllImages()
	if s.Texture != nil && !s.TakesPixels(dimensions) {
		c.failTarget(s.Texture)
		return model.ImageSet{}
	}
	return s
}

func (c *Context) failTarget(t *model.Texture) {
	c.fail(gl.INVALID_OPERATION, "texture %d is a %v", t.Name, t.Target.Enum())
}
