package state

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Finding a command's pixels in client memory or in a pixel buffer (8.4.1, 8.4.4.1).

// unbounded is the buffer size of a query that takes none.
const unbounded = math.MaxInt

// clientEncoding checks a format and type.
func (c *Context) clientEncoding(pixelFormat, dataType gl.Enum) (pixel.Encoding, bool) {
	e, code := pixel.Client(pixelFormat, dataType)
	if !c.api.HasLegacy() && (pixelFormat == gl.COLOR_INDEX || dataType == gl.BITMAP) {
		code = gl.INVALID_ENUM
	}
	if code != gl.NO_ERROR {
		c.fail(code, "there are no pixels of format %v and type %v", pixelFormat, dataType)
	}
	return e, code == gl.NO_ERROR
}

// checkPixelBuffer reports whether a pixel buffer can be used for size bytes of elements at an offset.
func (c *Context) checkPixelBuffer(b *buffer, offset, size, elementBytes int) bool {
	switch {
	case b.locked():
		c.fail(gl.INVALID_OPERATION, "the pixel buffer is mapped")
	case offset%elementBytes != 0:
		c.fail(gl.INVALID_OPERATION, "the offset %d is not a multiple of %d", offset, elementBytes)
	case size > 0 && (offset < 0 || offset > b.size-size):
		c.fail(gl.INVALID_OPERATION, "%d bytes at offset %d are not within the pixel buffer's %d", size, offset, b.size)
	default:
		return true
	}
	return false
}

// A pixelSource is the pixels that a command takes. While they are in a buffer, the image has no Data.
type pixelSource struct {
	pixel.Image
	buffer icd.BufferRange
}

// findPixels checks that the pixels of a layout are all there, without waiting for a buffer.
func (c *Context) findPixels(layout pixel.Image, p pointer) (pixelSource, bool) {
	source, span, ok := pixelSource{Image: layout}, layout.Span(), true
	if b := c.buffers.bound[pixelUnpackBuffer]; b != nil {
		if ok = c.checkPixelBuffer(b, p.offset(), span, layout.ElementBytes()); ok && span > 0 {
			source.buffer = b.span(p.offset(), span)
		}
	} else if !p.isNull() && span > 0 {
		source.Data, ok = c.clientBytes(p, span)
	}
	return source, ok
}

// loadPixels gives the pixels in memory. Data is nil if there are none.
func (c *Context) loadPixels(source pixelSource) pixel.Image {
	if source.buffer.Buffer != nil {
		source.Data = c.encoder.ReadBuffer(source.buffer)
	}
	return source.Image
}

// unpackImage finds and loads the pixels of a command of 1, 2 or 3 dimensions.
func (c *Context) unpackImage(e pixel.Encoding, size pixel.Size, dimensions int, p pointer) (pixel.Image, bool) {
	source, ok := c.findPixels(c.unpack.Image(e, size, dimensions), p)
	return c.loadPixels(source), ok
}

// packImage has fill write a query's pixels, unless there are none or they have no place.
func (c *Context) packImage(e pixel.Encoding, size pixel.Size, dimensions, bufferSize int, p pointer, fill func(pixel.Image)) {
	c.packLayout(c.pack.Image(e, size, dimensions), bufferSize, p, fill)
}

func (c *Context) packLayout(dst pixel.Image, bufferSize int, p pointer, fill func(pixel.Image)) {
	switch b, span := c.buffers.bound[pixelPackBuffer], dst.Span(); {
	case b != nil:
		if c.checkPixelBuffer(b, p.offset(), span, dst.ElementBytes()) && span > 0 {
			dst.Data = heap.Make[byte](span)
			if span != dst.Width*dst.Height*dst.Depth*dst.Bytes {
				// What lies between the rows must stay.
				copy(dst.Data, c.readBuffer(b, p.offset(), span))
			}
			fill(dst)
			c.writeBuffer(b, p.offset(), dst.Data)
		}
	case bufferSize < 0:
		c.fail(gl.INVALID_VALUE, "the buffer size %d is negative", bufferSize)
	case span > bufferSize:
		c.fail(gl.INVALID_OPERATION, "the pixels take %d bytes and the buffer has %d", span, bufferSize)
	case span > 0 && !p.isNull() && c.fits(p.limit, span):
		dst.Data = p.bytes(span)
		fill(dst)
	}
}

// devicePitch says how the device can copy pixels at an offset in a buffer as texels of an encoding, if it can.
func devicePitch(pixels *pixel.Image, offset int, texel pixel.Encoding) (icd.Pitch, bool) {
	if pixels.Kind > pixel.Integer || !texel.Copies(pixels) {
		return icd.Pitch{}, false
	}
	pitch := icd.Pitch{RowLength: pixels.RowBytes / texel.Bytes, ImageHeight: pixels.ImageBytes / pixels.RowBytes}
	return pitch, (offset+pixels.Offset)%max(texel.Bytes, 4) == 0 && pixels.RowBytes%texel.Bytes == 0 &&
		pitch.RowLength >= pixels.Width && pitch.ImageHeight >= pixels.Height
}
