package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) glTextureView(name gl.Name, targetName gl.Enum, originalName gl.Name, internal gl.Enum, firstLevel, levels, firstLayer, layers int) {
	original, f := c.Share.Textures.Get(originalName), c.internalFormat(internal)
	switch target, known := c.supportedTarget(targetName); {
	case name == 0 || original == nil:
		c.fail(gl.INVALID_VALUE, "the view needs a name, and %d must be a texture", originalName)
	case !c.Share.Textures.Used(name) || c.Share.Textures.Get(name) != nil:
		c.fail(gl.INVALID_OPERATION, "%d is not a new name from glGenTextures", name)
	case original.ImmutableLevels == 0:
		c.fail(gl.INVALID_OPERATION, "the format of texture %d is not immutable", originalName)
	case !known || target.ViewFamily() != original.Target.ViewFamily() || original.Target == model.Texture2D && target.IsCube():
		c.fail(gl.INVALID_OPERATION, "a %v cannot be seen as a %v", original.Target.Enum(), targetName)
	case f == nil || !f.IsSized() || !model.ViewCompatible(f, original.Image(0, 0).Format):
		c.fail(gl.INVALID_OPERATION, "%v cannot be seen as %v", original.Image(0, 0).Format.Enum, internal)
	case !c.inRange("level", firstLevel, original.View.Levels) || !c.inRange("layer", firstLayer, original.View.Layers):
	case !target.IsArray() && target != model.TextureCube && layers != 1:
		c.fail(gl.INVALID_VALUE, "a %v has one layer", targetName)
	default:
		c.createView(name, target, f, original, model.ViewRange{
			FirstLevel: original.View.FirstLevel + firstLevel, Levels: min(levels, original.View.Levels-firstLevel),
			FirstLayer: original.View.FirstLayer + firstLayer, Layers: min(layers, original.View.Layers-firstLayer),
		})
	}
}

func (c *Context) createView(name gl.Name, target model.TextureTarget, f *format.Format, original *model.Texture, view model.ViewRange) {
	shown := original.Image(0, view.FirstLevel-original.View.FirstLevel)
	first := shown.ImageLayout
	first.Format = f
	if target != model.Texture3D {
		first.Size = original.Target.Layered(first.Size)
		first.Size.Depth = pick(target.IsArray(), view.Layers, 1)
		first.Size = target.Layered(first.Size)
	}
	switch stored := shown.Store.Size; {
	case target == model.TextureCube && view.Layers != model.CubeFaces, target == model.TextureCubeArray && view.Layers%model.CubeFaces != 0:
		c.fail(gl.INVALID_VALUE, "%d layers are not the faces of cubes", view.Layers)
	case target.IsCube() && (stored.Width != stored.Height || stored.Width > c.Limits.ImageSizeCube):
		c.fail(gl.INVALID_OPERATION, "the size %v is not that of cube map faces", stored)
	case view.Levels == 0 || view.Layers == 0:
		c.fail(gl.INVALID_OPERATION, "the view is empty")
	case c.MakeViewable(original):
		t := c.newTexture(name, target)
		t.ImmutableLevels = original.ImmutableLevels
		c.showStore(t, shown.Store, first, view)
		c.Share.Textures.Set(name, t)
	}
}
