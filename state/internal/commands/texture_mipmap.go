package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) generateTextureMipmap(t *model.Texture) {
	base, _ := t.LevelRange()
	switch top := t.Image(0, base); {
	case t.Target == model.TextureCube && !t.FacesMatch(base):
		c.fail(gl.INVALID_OPERATION, "the cube map's faces differ")
	case top.Size.Empty():
	case !model.CanGenerateMipmap(top.Format):
		c.fail(gl.INVALID_OPERATION, "%v cannot be filtered", top.Format.Enum)
	default:
		c.DeriveMipmap(t.AllImages())
	}
}

func (c *Context) glGenerateMipmap(targetName gl.Enum) {
	if target, ok := c.supportedTarget(targetName); ok && target.HasMipmaps() {
		c.generateTextureMipmap(c.Units[c.ActiveUnit].Bound[target])
	} else {
		c.failEnum("target", targetName)
	}
}

func (c *Context) glGenerateTextureMipmap(name gl.Name) {
	if t := c.namedTexture(name); t != nil && t.Target.HasMipmaps() {
		c.generateTextureMipmap(t)
	} else if t != nil {
		c.failTarget(t)
	}
}
