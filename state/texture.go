package state

import (
	"iter"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// A texture is a texture object (8.1).
type texture struct {
	object
	target textureTarget
	proxy  bool
	textureParameters

	// images holds the faces of each level in turn, as far as the last that was ever defined.
	images []textureImage
	// immutableLevels is 0 unless the format is immutable.
	immutableLevels int
	view            viewRange
	buffer          textureBufferRange

	// revision moves whenever an image's description or place may have changed.
	revision uint32
	// attached and imageBound are set for good by the first use in a framebuffer or an image unit.
	attached, imageBound bool
	// gathered is set while the mipmap is known to lie in one store.
	gathered bool
	sampled  sampledTexture
}

// A textureImage is one face of one level (8.22).
type textureImage struct {
	imageLayout
	// store is nil until the texels are first needed; level and layer give their place in it.
	store        *imageStore
	level, layer int
	// bordered holds the texels with their border, which the device's image leaves out.
	bordered *pixel.Image
}

type imageLayout struct {
	// format is nil until the image is defined.
	format *format.Format
	// size leaves out the border.
	size                 pixel.Size
	border, samples      int
	fixedSampleLocations bool
}

// matches reports whether two images can be in one mipmap or cube map (8.17), if the other is some levels down.
func (l *imageLayout) matches(other *imageLayout, target textureTarget, levels int) bool {
	return !l.size.Empty() && !other.size.Empty() && l.format.Sized == other.format.Sized &&
		l.border == other.border && target.minified(l.size, levels) == other.size
}

// undefinedImage stands for the images past the end of a texture's list. It is never changed.
var undefinedImage textureImage

func (t *texture) image(face, level int) *textureImage {
	if index := level*t.target.faces() + face; level >= 0 && index < len(t.images) {
		return &t.images[index]
	}
	return &undefinedImage
}

// levelCount is one more than the last level that was ever defined.
func (t *texture) levelCount() int { return len(t.images) / t.target.faces() }

// imagesOf yields the faces of a level.
func (t *texture) imagesOf(level int) iter.Seq2[int, *textureImage] {
	return func(yield func(int, *textureImage) bool) {
		for face := 0; face < t.target.faces() && yield(face, t.image(face, level)); {
			face++
		}
	}
}

// extent gives an image's size as an attachment. Every face of a cube map counts as a layer.
func (t *texture) extent(face, level int) (width, height, layers int) {
	size := t.target.layered(t.image(face, level).size)
	return size.Width, size.Height, size.Depth * t.target.faces()
}

func (c *Context) newTexture(name gl.Name, target textureTarget) *texture {
	return retain(&texture{object: object{name: name}, target: target, textureParameters: c.initialTextureParameters(target)})
}

func (t *texture) destroy() {
	t.dropImages()
	assign(&t.buffer.buffer, nil)
}

func (t *texture) dropImages() {
	for i := range t.images {
		release(t.images[i].store)
	}
	t.images = nil
}

// imagesChanged forgets all that was derived from the description of a texture's images.
func (c *Context) imagesChanged(t *texture) {
	t.revision++
	t.gathered = false
	c.samplingChanged(t)
	if t.attached {
		c.dirty |= dirtyFramebuffer
	}
}

func (c *Context) samplingChanged(t *texture) {
	t.sampled.key = samplingKey{}
	c.dirty |= dirtySampling | dirtyImages
}

func (c *Context) initTextures() {
	if c.share.formatTable == nil {
		c.share.formatTable = format.NewTable(c.device)
	}
	c.formats = c.share.formatTable
	c.pack.Alignment, c.unpack.Alignment = 4, 4
	c.transfer = pixel.NewTransfer()
	c.initTextureUnits()
	c.initImageUnits()
}

func (c *Context) releaseTextures() {
	c.releaseTextureUnits()
	for i := range c.imageUnits {
		assign(&c.imageUnits[i].texture, nil)
	}
}

func (c *Context) releaseSharedTextures() {
	for t := range c.share.textures.all() {
		release(t)
	}
}

func (t *stateTable) addTextures() {
	t.addTextureUnits()
	t.addImageUnits()
	t.addCompressedFormats()
	t.addPixelStore()
	t.addPixelTransfer()
}

// textureObject finds a GL_TEXTURE or GL_SAMPLER for labels, or returns nil with no error.
func (c *Context) textureObject(identifier gl.Enum, name gl.Name) *object {
	if t := c.share.textures.get(name); t != nil && identifier == gl.TEXTURE {
		return &t.object
	}
	if s := c.share.samplers.get(name); s != nil && identifier == gl.SAMPLER {
		return &s.object
	}
	return nil
}

// namedTexture returns the texture that a direct-state-access call names, or raises an error and returns nil.
func (c *Context) namedTexture(name gl.Name) *texture {
	t := c.share.textures.get(name)
	if t == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a texture", name)
	}
	return t
}

func (c *Context) glGenTextures(count int, out []gl.Name) {
	generateNames(c, &c.share.textures, count, out, nil)
}

func (c *Context) glCreateTextures(targetName gl.Enum, count int, out []gl.Name) {
	target, ok := c.supportedTarget(targetName)
	if !ok {
		c.failEnum("target", targetName)
		return
	}
	generateNames(c, &c.share.textures, count, out, func(name gl.Name) *texture { return c.newTexture(name, target) })
}

func (c *Context) glIsTexture(name gl.Name) bool { return c.share.textures.get(name) != nil }

func (c *Context) glDeleteTextures(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if t := c.share.textures.remove(name); t != nil {
			c.detachTexture(t)
			c.unbindTexture(t)
			c.unbindImageTexture(t)
			t.deleted = true
			release(t)
		}
	}
}

// glAreTexturesResident finds every texture resident: there is no working set.
func (c *Context) glAreTexturesResident(count int, list []gl.Name, _ []uint8) bool {
	list = c.nameList(count, list)
	for _, name := range list {
		if !c.share.textures.used(name) {
			c.fail(gl.INVALID_VALUE, "%d is not a texture", name)
			return false
		}
	}
	return len(list) == count
}

func (c *Context) glPrioritizeTextures(count int, list []gl.Name, priorities []float32) {
	if !c.fits(len(priorities), count) {
		return
	}
	for i, name := range c.nameList(count, list) {
		if t := c.share.textures.get(name); t != nil {
			t.priority = clamp(priorities[i], 0, 1)
		}
	}
}
