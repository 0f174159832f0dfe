package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Copying from the read framebuffer into texture images (8.6).

// A copyOrigin is the pixels of the read framebuffer that a copy starts at.
type copyOrigin struct {
	view   *icd.View
	format *format.Format
	x, y   int
}

// findCopyOrigin checks that the read framebuffer has what an image of a format needs.
func (c *Context) findCopyOrigin(f *format.Format, x, y int) (copyOrigin, bool) {
	view, source, ok := c.copySource(f.Aspects())
	if ok && source.Integer() != f.Integer() {
		c.fail(gl.INVALID_OPERATION, "a buffer of %v cannot be copied to %v", source.Enum, f.Enum)
		ok = false
	}
	return copyOrigin{view, source, x, y}, ok && c.checkEncodable(f)
}

// copyIntoTexture fills a box one slice deep. Texels whose source is outside the framebuffer stay as they are.
func (c *Context) copyIntoTexture(s imageSet, level int, box texelBox, from copyOrigin) {
	if from.view == nil {
		return
	}
	face := s.face
	if s.wholeCube {
		face, box.z = box.z, 0
	}
	desc, m := from.view.Desc(), s.image(face, level)
	width, height, _ := from.view.Image().LevelSize(desc.Level)
	wanted := texelBox{from.x, from.y, 0, box.Size}
	found := wanted.clipped(sizeOf(width, height, 1))
	if found.Empty() {
		return
	}
	src := icd.Region{Image: from.view.Image(), Level: desc.Level, X: found.x, Y: found.y, Z: desc.Layer, Width: found.Width, Height: found.Height, Depth: 1}
	if !m.format.Compressed() {
		box, wanted = texelBox{box.x + found.x - from.x, box.y + found.y - from.y, box.z, found.Size}, found
	}
	if e := memoryEncoding(from.format); c.transfer.Affects(e.Kind) || !deviceCopies(m, s.target, from.format) {
		if !m.format.IsColor() {
			e = memoryEncoding(pick(m.format.Base == gl.DEPTH_STENCIL, from.format, m.format))
		}
		pixels := pixel.New(e, box.Size)
		c.downloadPixels(found.partOf(pixels, wanted), src, from.format, pixel.Options{})
		c.writeTexels(s.texture, face, level, box, pixels, pixel.Options{Transfer: &c.transfer})
	} else if c.placeImage(s.texture, face, level) {
		c.blitTexels(m.texels(s.target, box), storedTexels{Region: src, format: from.format})
	}
	c.texelsChanged(imageSet{texture: s.texture, face: face}, level)
}

// deviceCopies reports whether the device can convert a buffer's pixels to an image's format.
func deviceCopies(m *textureImage, target textureTarget, source *format.Format) bool {
	if m.border > 0 || target == texture1DArray || !m.format.Renderable {
		return false
	}
	if !source.IsColor() {
		return source.Texel == m.format.Texel
	}
	return !source.Integer() || source.Texel == m.format.Texel
}

// blitTexels converts one slice, with no sRGB conversion. Channels that the source lacks are those of (0,0,0,1).
func (c *Context) blitTexels(dst, src storedTexels) {
	from, to := src.sliceView(), dst.sliceView()
	for i := range from.Swizzle {
		if src.format.IsColor() && (dst.format.Channels()&^src.format.Channels())&(1<<i) != 0 {
			from.Swizzle[i] = pick(i == 3, icd.ChannelOne, icd.ChannelZero)
		}
	}
	c.encoder.Blit(icd.Blit{
		Src: src.Image.View(from), Dst: dst.Image.View(to), From: src.corners(), To: dst.corners(), Aspect: dst.format.Aspects(),
	})
}

func (s storedTexels) sliceView() icd.ViewDesc {
	return icd.ViewDesc{Shape: icd.Shape2D, Format: s.format.LinearTexel(), Level: s.Level, Levels: 1, Layer: s.Z, Layers: 1}
}

func (s storedTexels) corners() icd.Corners {
	return icd.Corners{X0: s.X, Y0: s.Y, X1: s.X + s.Width, Y1: s.Y + s.Height}
}

func (c *Context) copyTexImage(s imageSet, level int, internal gl.Enum, x, y int, size pixel.Size, border int) {
	if s.texture == nil || !c.checkLevel(s.texture, level) {
		return
	}
	l := imageLayout{format: c.internalFormat(internal), size: s.target.grown(size, -border), border: border, fixedSampleLocations: true}
	if l.format == nil || internal <= 4 {
		c.failEnum("internal format", internal)
		return
	}
	if !c.checkLayout(s.texture, &l) {
		return
	}
	from, ok := c.findCopyOrigin(l.format, x, y)
	// The image that is replaced may be the source.
	defer release(retain(s.image(s.face, level).store))
	if ok && c.defineImage(s, level, l) {
		c.copyIntoTexture(s, level, s.bounds(level), from)
	}
}

func (c *Context) copyTexSubImage(s imageSet, level int, box texelBox, x, y int) {
	if m := c.changedImage(s, level, box); m != nil {
		if from, ok := c.findCopyOrigin(m.format, x, y); ok {
			c.copyIntoTexture(s, level, box, from)
		}
	}
}

func (c *Context) glCopyTexImage1D(target gl.Enum, level int, internal gl.Enum, x, y, width, border int) {
	c.copyTexImage(c.boundImages(target, 1), level, internal, x, y, sizeOf(width, 1, 1), border)
}

func (c *Context) glCopyTexImage2D(target gl.Enum, level int, internal gl.Enum, x, y, width, height, border int) {
	c.copyTexImage(c.boundImages(target, 2), level, internal, x, y, sizeOf(width, height, 1), border)
}

func (c *Context) glCopyTexSubImage1D(target gl.Enum, level, toX, x, y, width int) {
	c.copyTexSubImage(c.boundImages(target, 1), level, boxOf(toX, 0, 0, width, 1, 1), x, y)
}

func (c *Context) glCopyTexSubImage2D(target gl.Enum, level, toX, toY, x, y, width, height int) {
	c.copyTexSubImage(c.boundImages(target, 2), level, boxOf(toX, toY, 0, width, height, 1), x, y)
}

func (c *Context) glCopyTexSubImage3D(target gl.Enum, level, toX, toY, toZ, x, y, width, height int) {
	c.copyTexSubImage(c.boundImages(target, 3), level, boxOf(toX, toY, toZ, width, height, 1), x, y)
}

func (c *Context) glCopyTextureSubImage1D(name gl.Name, level, toX, x, y, width int) {
	c.copyTexSubImage(c.namedImages(name, 1), level, boxOf(toX, 0, 0, width, 1, 1), x, y)
}

func (c *Context) glCopyTextureSubImage2D(name gl.Name, level, toX, toY, x, y, width, height int) {
	c.copyTexSubImage(c.namedImages(name, 2), level, boxOf(toX, toY, 0, width, height, 1), x, y)
}

func (c *Context) glCopyTextureSubImage3D(name gl.Name, level, toX, toY, toZ, x, y, width, height int) {
	c.copyTexSubImage(c.namedImages(name, 3), level, boxOf(toX, toY, toZ, width, height, 1), x, y)
}
