package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// A viewRange is the part of its store that an immutable texture shows (8.18).
type viewRange struct{ firstLevel, levels, firstLayer, layers int }

// viewFamily is the same for the targets that can be views of each other (table 8.29).
func (t textureTarget) viewFamily() textureTarget {
	switch t {
	case texture1DArray:
		return texture1D
	case texture2DArray, textureCube, textureCubeArray:
		return texture2D
	case texture2DMultisampleArray:
		return texture2DMultisample
	}
	return t
}

// viewCompatible is table 8.30, less the formats that the device can only hold widened.
func viewCompatible(a, b *format.Format) bool {
	return a.Sized == b.Sized || a.ViewClass != gl.NONE && a.ViewClass == b.ViewClass && a.Texel.Bytes() == b.Texel.Bytes()
}

func (c *Context) glTextureView(name gl.Name, targetName gl.Enum, originalName gl.Name, internal gl.Enum, firstLevel, levels, firstLayer, layers int) {
	original, f := c.share.textures.get(originalName), c.internalFormat(internal)
	switch target, known := c.supportedTarget(targetName); {
	case name == 0 || original == nil:
		c.fail(gl.INVALID_VALUE, "the view needs a name, and %d must be a texture", originalName)
	case !c.share.textures.used(name) || c.share.textures.get(name) != nil:
		c.fail(gl.INVALID_OPERATION, "%d is not a new name from glGenTextures", name)
	case original.immutableLevels == 0:
		c.fail(gl.INVALID_OPERATION, "the format of texture %d is not immutable", originalName)
	case !known || target.viewFamily() != original.target.viewFamily() || original.target == texture2D && target.isCube():
		c.fail(gl.INVALID_OPERATION, "a %v cannot be seen as a %v", original.target.enum(), targetName)
	case f == nil || !f.IsSized() || !viewCompatible(f, original.image(0, 0).format):
		c.fail(gl.INVALID_OPERATION, "%v cannot be seen as %v", original.image(0, 0).format.Enum, internal)
	case !c.inRange("level", firstLevel, original.view.levels) || !c.inRange("layer", firstLayer, original.view.layers):
	case !target.isArray() && target != textureCube && layers != 1:
		c.fail(gl.INVALID_VALUE, "a %v has one layer", targetName)
	default:
		c.createView(name, target, f, original, viewRange{
			original.view.firstLevel + firstLevel, min(levels, original.view.levels-firstLevel),
			original.view.firstLayer + firstLayer, min(layers, original.view.layers-firstLayer),
		})
	}
}

func (c *Context) createView(name gl.Name, target textureTarget, f *format.Format, original *texture, view viewRange) {
	shown := original.image(0, view.firstLevel-original.view.firstLevel)
	first := shown.imageLayout
	first.format = f
	if target != texture3D {
		first.size = original.target.layered(first.size)
		first.size.Depth = pick(target.isArray(), view.layers, 1)
		first.size = target.layered(first.size)
	}
	switch stored := shown.store.size; {
	case target == textureCube && view.layers != cubeFaces, target == textureCubeArray && view.layers%cubeFaces != 0:
		c.fail(gl.INVALID_VALUE, "%d layers are not the faces of cubes", view.layers)
	case target.isCube() && (stored.Width != stored.Height || stored.Width > c.limits.ImageSizeCube):
		c.fail(gl.INVALID_OPERATION, "the size %v is not that of cube map faces", stored)
	case view.levels == 0 || view.layers == 0:
		c.fail(gl.INVALID_OPERATION, "the view is empty")
	default:
		t := c.newTexture(name, target)
		t.immutableLevels = original.immutableLevels
		c.showStore(t, shown.store, first, view)
		c.share.textures.set(name, t)
	}
}
