package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Mipmaps: their levels, their completeness and their generation (8.14.3 to 8.14.5, 8.17).

// levelRange gives the base level and q, the last level of the mipmap, which is less if there is none.
func (t *texture) levelRange() (base, last int) {
	base, last = t.baseLevel, t.maxLevel
	if t.immutableLevels > 0 {
		base = min(base, t.view.levels-1)
		last = clamp(last, base, t.view.levels-1)
	}
	return base, min(last, base+t.target.mipmapLevels(t.image(0, base).size)-1)
}

// facesMatch reports whether a level has an image, and the same in every face.
func (t *texture) facesMatch(level int) bool { return t.continuesMipmap(level, level) }

func (t *texture) continuesMipmap(base, level int) bool {
	for _, m := range t.imagesOf(level) {
		if !t.image(0, base).matches(&m.imageLayout, t.target, level-base) {
			return false
		}
	}
	return true
}

func (t *texture) mipmapComplete() bool {
	base, last := t.levelRange()
	for level := base; level <= last; level++ {
		if !t.continuesMipmap(base, level) {
			return false
		}
	}
	return base <= last
}

// completeFor is completeness without the rules that depend on the format.
func (t *texture) completeFor(sampling *samplerParameters) bool {
	if sampling.needsMipmap() && t.target.hasMipmaps() {
		return t.mipmapComplete()
	}
	base, _ := t.levelRange()
	return t.facesMatch(base)
}

func canGenerateMipmap(f *format.Format) bool {
	return !f.Integer() && !f.HasStencil() && (!f.Compressed() || f.Scheme.CanEncode())
}

// texelsChanged generates the mipmap again if that is automatic.
func (c *Context) texelsChanged(s imageSet, level int) {
	if base, _ := s.levelRange(); s.generateMipmap && level == base && canGenerateMipmap(s.image(s.face, base).format) {
		c.deriveMipmap(s)
	}
}

// deriveMipmap replaces the levels after the base, whose image is defined.
func (c *Context) deriveMipmap(s imageSet) {
	base, last := s.levelRange()
	last = min(last, c.maxLevels(s.target)-1)
	top := s.image(s.face, base).imageLayout
	if last <= base {
		return
	}
	faces := pick(s.wholeCube, cubeFaces, 1)
	for level := base + 1; level <= last && s.immutableLevels == 0; level++ {
		l := top
		l.size = s.target.minified(top.size, level-base)
		for face := range faces {
			c.setImage(s.texture, s.face+face, level, l)
		}
	}
	if !c.deriveOnDevice(s, base, last) {
		for face := range faces {
			c.deriveInMemory(s.texture, s.face+face, base, last)
		}
	}
}

func (c *Context) deriveOnDevice(s imageSet, base, last int) bool {
	c.gatherMipmap(s.texture)
	top := s.image(s.face, base)
	// A device need not filter depth.
	if top.format.Compressed() || top.format.HasDepth() || top.store == nil {
		return false
	}
	for level := base + 1; level <= last; level++ {
		if s.image(s.face, level).store != top.store {
			return false
		}
	}
	desc := s.viewDesc(top, last-base+1)
	if s.target == textureCube && !s.wholeCube {
		desc.Shape, desc.Layers = icd.Shape2D, 1
	}
	return c.encoder.GenerateMipmaps(top.store.image.View(desc))
}

func (c *Context) deriveInMemory(t *texture, face, base, last int) {
	top := t.image(face, base)
	above := pixel.New(memoryEncoding(top.format), top.size)
	c.readTexels(above, t, face, base, texelBox{Size: top.size})
	for level := base + 1; level <= last; level++ {
		below := pixel.New(above.Encoding, t.image(face, level).size)
		pixel.Shrink(below, above, top.format.SRGB)
		c.writeTexels(t, face, level, texelBox{Size: below.Size}, below, pixel.Options{})
		above = below
	}
}

// viewDesc describes all the layers of some levels, from that of a placed image on.
func (t *texture) viewDesc(top *textureImage, levels int) icd.ViewDesc {
	layers := pick(t.target == texture3D, 1, t.target.layered(top.size).Depth*t.target.faces())
	return icd.ViewDesc{Shape: t.target.shape(), Format: top.format.Texel, Level: top.level, Levels: levels, Layer: top.layer, Layers: layers}
}

func (c *Context) generateTextureMipmap(t *texture) {
	base, _ := t.levelRange()
	switch top := t.image(0, base); {
	case t.target == textureCube && !t.facesMatch(base):
		c.fail(gl.INVALID_OPERATION, "the cube map's faces differ")
	case top.size.Empty():
	case !canGenerateMipmap(top.format):
		c.fail(gl.INVALID_OPERATION, "%v cannot be filtered", top.format.Enum)
	default:
		c.deriveMipmap(t.allImages())
	}
}

func (c *Context) glGenerateMipmap(targetName gl.Enum) {
	if target, ok := c.supportedTarget(targetName); ok && target.hasMipmaps() {
		c.generateTextureMipmap(c.units[c.activeUnit].bound[target])
	} else {
		c.failEnum("target", targetName)
	}
}

func (c *Context) glGenerateTextureMipmap(name gl.Name) {
	if t := c.namedTexture(name); t != nil && t.target.hasMipmaps() {
		c.generateTextureMipmap(t)
	} else if t != nil {
		c.failTarget(t)
	}
}
