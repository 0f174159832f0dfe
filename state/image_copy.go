package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// Copying between images (18.3.3).

// A copiedImage is one end of a copy: a level of a texture, or a renderbuffer's image.
type copiedImage struct {
	imageLayout
	texture      *texture
	level        int
	renderbuffer *icd.Image
	// bounds counts the layers of every kind of array, and the faces of a cube map, as its depth.
	bounds texelBox
}

func (c *Context) copiedRenderbuffer(name gl.Name, level int) (copiedImage, bool) {
	switch r := c.share.renderbuffers.get(name); {
	case r == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a renderbuffer", name)
	case !c.inRange("level", level, 1):
	case r.image == nil:
		c.fail(gl.INVALID_OPERATION, "renderbuffer %d has no image", name)
	case c.storeLikeTextures(r):
		l := imageLayout{format: r.format, size: sizeOf(r.image.LevelSize(0)), samples: r.image.Desc().Samples}
		return copiedImage{imageLayout: l, renderbuffer: r.image, bounds: texelBox{Size: l.size}}, true
	}
	return copiedImage{}, false
}

func (c *Context) copiedImage(name gl.Name, targetName gl.Enum, level int) (copiedImage, bool) {
	if targetName == gl.RENDERBUFFER {
		return c.copiedRenderbuffer(name, level)
	}
	target, known := c.supportedTarget(targetName)
	switch t := c.share.textures.get(name); {
	case !known || target == textureBuffer || t != nil && t.target != target:
		c.failEnum("target", targetName)
	case t == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a texture", name)
	case !t.completeFor(&t.sampling):
		c.fail(gl.INVALID_OPERATION, "texture %d is not complete", name)
	case !c.checkLevel(t, level):
	case !t.facesMatch(level):
		c.fail(gl.INVALID_VALUE, "texture %d has no level %d", name, level)
	default:
		bounds := t.allImages().bounds(level)
		bounds.Size = target.layered(bounds.Size)
		return copiedImage{imageLayout: t.image(0, level).imageLayout, texture: t, level: level, bounds: bounds}, true
	}
	return copiedImage{}, false
}

// copyCompatible adds table 18.5 to the rule for views.
func copyCompatible(a, b *format.Format) bool {
	if b.Compressed() {
		a, b = b, a
	}
	if a.Compressed() && !b.Compressed() {
		return b.Texel.Bytes() == a.Scheme.BlockBytes() && b.ViewClass == pick[gl.Enum](a.Scheme.BlockBytes() == 8, gl.VIEW_CLASS_64_BITS, gl.VIEW_CLASS_128_BITS)
	}
	return viewCompatible(a, b) || a.Compressed() && a.Scheme == b.Scheme
}

// receivingBox gives the texels of an image that take a box of another format: a block stands for a texel.
func (m *copiedImage) receivingBox(x, y, z int, from texelBox, source *format.Format) texelBox {
	box := texelBox{x, y, z, from.Size}
	if source.Compressed() != m.format.Compressed() {
		box.Size = blockLayout(source, from.Size, nil).Size
	}
	if m.format.Compressed() && !source.Compressed() {
		// The last block may overhang the image.
		cut := func(offset, blocks, whole int) int {
			return pick(offset+4*blocks < whole+4, min(4*blocks, max(whole-offset, 0)), 4*blocks)
		}
		box.Width, box.Height = cut(x, box.Width, m.size.Width), cut(y, box.Height, m.size.Height)
	}
	return box
}

func (c *Context) checkCopiedBox(m *copiedImage, box texelBox) bool {
	return c.checkBox(box, m.bounds, gl.INVALID_VALUE) && c.checkBlockAlignment(&m.imageLayout, box, gl.INVALID_VALUE)
}

// copiedTexels locates a box without its border texels, which the device lacks.
func (c *Context) copiedTexels(m *copiedImage, box texelBox) (storedTexels, bool) {
	region := icd.Region{Image: m.renderbuffer, X: box.x, Y: box.y, Width: box.Width, Height: box.Height, Depth: 1}
	if m.texture == nil {
		return storedTexels{Region: region, format: m.format}, true
	}
	if !c.placeImage(m.texture, 0, m.level) {
		return storedTexels{}, false
	}
	image := m.texture.image(0, m.level)
	if m.texture.target == textureCube && m.texture.immutableLevels == 0 {
		c.gatherLevel(m.texture, m.level, image.store)
	}
	// The box counts layers as the device does, which is as any array of two dimensions does.
	return image.texels(texture2DArray, box), true
}

// inner cuts two boxes of one size alike, so that neither has border texels.
func inner(a texelBox, aImage *copiedImage, b texelBox) (texelBox, texelBox) {
	if aImage.border == 0 {
		return a, b
	}
	cut := a.clipped(sizeOf(aImage.texture.extent(0, aImage.level)))
	return cut, texelBox{b.x + cut.x - a.x, b.y + cut.y - a.y, b.z + cut.z - a.z, cut.Size}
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
	fromBox := boxOf(fromX, fromY, fromZ, width, height, depth)
	toBox := to.receivingBox(toX, toY, toZ, fromBox, from.format)
	if !c.checkCopiedBox(&from, fromBox) || !c.checkCopiedBox(&to, toBox) {
		return
	}
	if !copyCompatible(from.format, to.format) || max(from.samples, 1) != max(to.samples, 1) {
		c.fail(gl.INVALID_OPERATION, "the images' formats or sample counts are not compatible")
		return
	}
	fromBox, toBox = inner(fromBox, &from, toBox)
	if toBox, fromBox = inner(toBox, &to, fromBox); fromBox.Empty() {
		return
	}
	if src, ok := c.copiedTexels(&from, fromBox); ok {
		if dst, ok := c.copiedTexels(&to, toBox); ok {
			c.copyTexels(dst, src)
		}
	}
}
