package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

func (c *Context) copiedRenderbuffer(name gl.Name, level int) (render.CopiedImage, bool) {
	switch r := c.Share.Renderbuffers.Get(name); {
	case r == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a renderbuffer", name)
	case !c.inRange("level", level, 1):
	case r.Image == nil:
		c.fail(gl.INVALID_OPERATION, "renderbuffer %d has no image", name)
	case c.StoreLikeTextures(r):
		l := model.ImageLayout{Format: r.Format, Size: model.SizeOf(r.Image.LevelSize(0)), Samples: r.Image.Desc().Samples}
		return render.CopiedImage{ImageLayout: l, Renderbuffer: r.Image, Bounds: model.TexelBox{Size: l.Size}}, true
	}
	return render.CopiedImage{}, false
}

func (c *Context) copiedImage(name gl.Name, targetName gl.Enum, level int) (render.CopiedImage, bool) {
	if targetName == gl.RENDERBUFFER {
		return c.copiedRenderbuffer(name, level)
	}
	target, known := c.supportedTarget(targetName)
	switch t := c.Share.Textures.Get(name); {
	case !known || target == model.TextureBuffer || t != nil && t.Target != target:
		c.failEnum("target", targetName)
	case t == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a texture", name)
	case !t.CompleteFor(&t.Sampling):
		c.fail(gl.INVALID_OPERATION, "texture %d is not complete", name)
	case !c.checkLevel(t, level):
	case !t.FacesMatch(level):
		c.fail(gl.INVALID_VALUE, "texture %d has no level %d", name, level)
	default:
		bounds := t.AllImages().Bounds(level)
		bounds.Size = target.Layered(bounds.Size)
		return render.CopiedImage{ImageLayout: t.Image(0, level).ImageLayout, Texture: t, Level: level, Bounds: bounds}, true
	}
	return render.CopiedImage{}, false
}

// copyCompatible adds table 18.5 to the rule for views.
func copyCompatible(a, b *format.Format) bool {
	if b.Compressed() {
		a, b = b, a
	}
	if a.Compressed() && !b.Compressed() {
		return b.Texel.Bytes() == a.Scheme.BlockBytes() && b.ViewClass == pick[gl.Enum](a.Scheme.BlockBytes() == 8, gl.VIEW_CLASS_64_BITS, gl.VIEW_CLASS_128_BITS)
	}
	return model.ViewCompatible(a, b) || a.Compressed() && a.Scheme == b.Scheme
}

func (c *Context) checkCopiedBox(m *render.CopiedImage, box model.TexelBox) bool {
	return c.checkBox(box, m.Bounds, gl.INVALID_VALUE) && c.checkBlockAlignment(&m.ImageLayout, box, gl.INVALID_VALUE)
}

// inner cuts two boxes of one size alike, so that neither has border texels.
func inner(a model.TexelBox, aImage *render.CopiedImage, b model.TexelBox) (model.TexelBox, model.TexelBox) {
	if aImage.Border == 0 {
		return a, b
	}
	cut := a.Clipped(model.SizeOf(aImage.Texture.Extent(0, aImage.Level)))
	return cut, model.TexelBox{X: b.X + cut.X - a.X, Y: b.Y + cut.Y - a.Y, Z: b.Z + cut.Z - a.Z, Size: cut.Size}
}

func (c *Context) glCopyImageSubData(fromName gl.Name, fromTarget gl.Enum, fromLevel, fromX, fromY, fromZ int,
	toName gl.Name, toTarget gl.Enum, toLevel, toX, toY, toZ, width, height, depth int) {
	from, ok := c.copiedImage(fromName, fromTarget, fromLevel)
	if !ok {
		return
	}
	to, ok := c.copiedImage(toName, toTarget, toLevel)
	if !ok {
		return
	}
	fromBox := model.BoxOf(fromX, fromY, fromZ, width, height, depth)
	toBox := to.ReceivingBox(toX, toY, toZ, fromBox, from.Format)
	if !c.checkCopiedBox(&from, fromBox) || !c.checkCopiedBox(&to, toBox) {
		return
	}
	if !copyCompatible(from.Format, to.Format) || max(from.Samples, 1) != max(to.Samples, 1) {
		c.fail(gl.INVALID_OPERATION, "the images' formats or sample counts are not compatible")
		return
	}
	fromBox, toBox = inner(fromBox, &from, toBox)
	if toBox, fromBox = inner(toBox, &to, fromBox); fromBox.Empty() {
		return
	}
	if src, ok := c.CopiedTexels(&from, fromBox); ok {
		if dst, ok := c.CopiedTexels(&to, toBox); ok {
			c.CopyTexels(dst, src)
		}
	}
}
