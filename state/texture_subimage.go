package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Changing a part of a texture image (8.6).

// existingImage returns the defined image that a command is about, or raises an error and returns nil.
func (c *Context) existingImage(s imageSet, level int) *textureImage {
	if s.texture == nil || !c.checkLevel(s.texture, level) {
		return nil
	}
	switch m := s.image(s.face, level); {
	case m.format == nil:
		c.fail(gl.INVALID_OPERATION, "level %d has no image", level)
	case s.wholeCube && !s.facesMatch(level):
		c.fail(gl.INVALID_OPERATION, "the faces of level %d differ", level)
	default:
		return m
	}
	return nil
}

// checkBox reports whether a box lies within bounds, and raises the error outside if it does not.
func (c *Context) checkBox(box, bounds texelBox, outside gl.Enum) bool {
	switch {
	case min(box.Width, box.Height, box.Depth) < 0:
		c.fail(gl.INVALID_VALUE, "the size %v is negative", box.Size)
	case !box.within(bounds):
		c.fail(outside, "%v texels at (%d, %d, %d) are not within the image's %v", box.Size, box.x, box.y, box.z, bounds.Size)
	default:
		return true
	}
	return false
}

// checkBlockAlignment reports whether a box cuts no block of an image, and raises the error code if it does.
func (c *Context) checkBlockAlignment(l *imageLayout, box texelBox, code gl.Enum) bool {
	aligned := func(offset, size, whole int) bool { return offset%4 == 0 && (size%4 == 0 || offset+size == whole) }
	if l.format.Compressed() && (!aligned(box.x, box.Width, l.size.Width) || !aligned(box.y, box.Height, l.size.Height)) {
		c.fail(code, "%v texels at (%d, %d) are not whole blocks", box.Size, box.x, box.y)
		return false
	}
	return true
}

// changedImage is existingImage for a command that changes a box.
func (c *Context) changedImage(s imageSet, level int, box texelBox) *textureImage {
	m := c.existingImage(s, level)
	if m == nil || !c.checkBox(box, s.bounds(level), gl.INVALID_VALUE) || !c.checkBlockAlignment(&m.imageLayout, box, gl.INVALID_OPERATION) {
		return nil
	}
	return m
}

func (c *Context) texSubImage(s imageSet, level int, box texelBox, pixelFormat, dataType gl.Enum, p pointer) {
	if s.texture == nil {
		return
	}
	e, ok := c.clientEncoding(pixelFormat, dataType)
	if !ok {
		return
	}
	m := c.changedImage(s, level, box)
	if m == nil || !c.checkPixelKind(m.format, e) || !c.checkEncodable(m.format) {
		return
	}
	if source, ok := c.findPixels(c.unpack.Image(e, box.Size, s.dimensions()), p); ok {
		c.storePixels(s, level, box, source)
	}
}

// storePixels puts a command's pixels into a box, after pixel transfer.
func (c *Context) storePixels(s imageSet, level int, box texelBox, source pixelSource) {
	if !c.storeFromBuffer(s, level, box, source) {
		pixels, options := c.loadPixels(source), pixel.Options{Transfer: &c.transfer}
		for part := range s.parts(box) {
			if pixels.Data != nil {
				c.writeTexels(s.texture, part.face, level, part.texelBox, pixels.Crop(0, 0, part.slice, part.Size), options)
			}
		}
	}
	c.texelsChanged(s, level)
}

// storeFromBuffer has the device copy pixels that need no conversion, and reports whether it could.
func (c *Context) storeFromBuffer(s imageSet, level int, box texelBox, source pixelSource) bool {
	if source.buffer.Buffer == nil || c.transfer.Affects(source.Kind) {
		return false
	}
	dst, pitch, ok := c.bufferCopy(s, level, box, &source.Image, source.buffer.Offset)
	if ok {
		c.encoder.CopyBufferToImage(dst, source.buffer.Buffer, source.buffer.Offset+source.Offset, pitch)
	}
	return ok
}

// copyTexelsToBuffer has the device copy texels that need no conversion, and reports whether it could.
func (c *Context) copyTexelsToBuffer(s imageSet, level int, box texelBox, layout *pixel.Image, to *buffer, offset int) bool {
	src, pitch, ok := c.bufferCopy(s, level, box, layout, offset)
	if ok {
		c.encoder.CopyImageToBuffer(to.storage, offset+layout.Offset, pitch, src)
	}
	return ok
}

// bufferCopy says how the device can copy between a box and pixels at an offset in a buffer, if it can.
func (c *Context) bufferCopy(s imageSet, level int, box texelBox, pixels *pixel.Image, offset int) (icd.Region, icd.Pitch, bool) {
	m := s.image(s.face, level)
	if s.wholeCube || s.target == texture1DArray || m.border > 0 || m.format.Compressed() || !m.format.IsColor() {
		return icd.Region{}, icd.Pitch{}, false
	}
	pitch, ok := devicePitch(pixels, offset, plainEncoding(m.format, icd.AspectColor))
	if !ok || !c.placeImage(s.texture, s.face, level) {
		return icd.Region{}, icd.Pitch{}, false
	}
	region := m.texels(s.target, box).Region
	region.Aspect = icd.AspectColor
	return region, pitch, true
}

func (c *Context) glTexSubImage1D(target gl.Enum, level, x, width int, pixelFormat, dataType gl.Enum, p pointer) {
	c.texSubImage(c.boundImages(target, 1), level, boxOf(x, 0, 0, width, 1, 1), pixelFormat, dataType, p)
}

func (c *Context) glTexSubImage2D(target gl.Enum, level, x, y, width, height int, pixelFormat, dataType gl.Enum, p pointer) {
	c.texSubImage(c.boundImages(target, 2), level, boxOf(x, y, 0, width, height, 1), pixelFormat, dataType, p)
}

func (c *Context) glTexSubImage3D(target gl.Enum, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p pointer) {
	c.texSubImage(c.boundImages(target, 3), level, boxOf(x, y, z, width, height, depth), pixelFormat, dataType, p)
}

func (c *Context) glTextureSubImage1D(name gl.Name, level, x, width int, pixelFormat, dataType gl.Enum, p pointer) {
	c.texSubImage(c.namedImages(name, 1), level, boxOf(x, 0, 0, width, 1, 1), pixelFormat, dataType, p)
}

func (c *Context) glTextureSubImage2D(name gl.Name, level, x, y, width, height int, pixelFormat, dataType gl.Enum, p pointer) {
	c.texSubImage(c.namedImages(name, 2), level, boxOf(x, y, 0, width, height, 1), pixelFormat, dataType, p)
}

func (c *Context) glTextureSubImage3D(name gl.Name, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p pointer) {
	c.texSubImage(c.namedImages(name, 3), level, boxOf(x, y, z, width, height, depth), pixelFormat, dataType, p)
}
