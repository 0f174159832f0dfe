package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// Finding a command's pixels in client memory or in a pixel buffer (8.4.1, 8.4.4.1).

// unbounded is the buffer size of a query that takes none.
const unbounded = math.MaxInt

// clientEncoding checks a format and type.
func (c *Context) clientEncoding(pixelFormat, dataType gl.Enum) (pixel.Encoding, bool) {
	e, code := pixel.Client(pixelFormat, dataType)
	if !c.API.HasLegacy() && (pixelFormat == gl.COLOR_INDEX || dataType == gl.BITMAP) {
		code = gl.INVALID_ENUM
	}
	if code != gl.NO_ERROR {
		c.fail(code, "there are no pixels of format %v and type %v", pixelFormat, dataType)
	}
	return e, code == gl.NO_ERROR
}

// checkPixelBuffer reports whether a pixel buffer can be used for size bytes of elements at an offset.
func (c *Context) checkPixelBuffer(b *model.Buffer, offset, size, elementBytes int) bool {
	switch {
	case b.Locked():
		c.fail(gl.INVALID_OPERATION, "the pixel buffer is mapped")
	case offset%elementBytes != 0:
		c.fail(gl.INVALID_OPERATION, "the offset %d is not a multiple of %d", offset, elementBytes)
	case size > 0 && (offset < 0 || offset > b.Size-size):
		c.fail(gl.INVALID_OPERATION, "%d bytes at offset %d are not within the pixel buffer's %d", size, offset, b.Size)
	default:
		return true
	}
	return false
}

// findPixels checks that the pixels of a layout are all there, without waiting for a buffer.
func (c *Context) findPixels(layout pixel.Image, p model.Pointer) (render.PixelSource, bool) {
	source, span, ok := render.PixelSource{Image: layout}, layout.Span(), true
	if b := c.Buffers.Bound[model.PixelUnpackBuffer]; b != nil {
		if ok = c.checkPixelBuffer(b, p.Offset(), span, layout.ElementBytes()); ok && span > 0 {
			source.Buffer = b.Span(p.Offset(), span)
		}
	} else if !p.IsNull() && span > 0 {
		source.Data, ok = c.clientBytes(p, span)
	}
	return source, ok
}

// unpackImage finds and loads the pixels of a command of 1, 2 or 3 dimensions.
func (c *Context) unpackImage(e pixel.Encoding, size pixel.Size, dimensions int, p model.Pointer) (pixel.Image, bool) {
	source, ok := c.findPixels(c.unpack.Image(e, size, dimensions), p)
	return c.LoadPixels(source), ok
}

// packImage has fill write a query's pixels, unless there are none or they have no place.
func (c *Context) packImage(e pixel.Encoding, size pixel.Size, dimensions, bufferSize int, p model.Pointer, fill func(pixel.Image)) {
	c.packLayout(c.pack.Image(e, size, dimensions), bufferSize, p, fill)
}

// packOnDevice has pack fill a pixel buffer, if one is bound. It returns false if packLayout must follow.
func (c *Context) packOnDevice(layout pixel.Image, p model.Pointer, pack func(render.PixelTarget) bool) (done bool) {
	b, span := c.Buffers.Bound[model.PixelPackBuffer], layout.Span()
	if b == nil {
		return false
	}
	return !c.checkPixelBuffer(b, p.Offset(), span, layout.ElementBytes()) || span == 0 || pack(render.PixelTarget{Image: layout, Buffer: b, Start: p.Offset()})
}

// packLayout has fill write a query's pixels on the host, unless there are none or they have no place.
func (c *Context) packLayout(dst pixel.Image, bufferSize int, p model.Pointer, fill func(pixel.Image)) {
	switch b, span := c.Buffers.Bound[model.PixelPackBuffer], dst.Span(); {
	case b != nil:
		if c.checkPixelBuffer(b, p.Offset(), span, dst.ElementBytes()) && span > 0 {
			dst.Data = heap.Make[byte](span)
			if span != dst.Width*dst.Height*dst.Depth*dst.Bytes {
				// What lies between the rows must stay.
				copy(dst.Data, c.ReadBuffer(b, p.Offset(), span))
			}
			fill(dst)
			c.WriteBuffer(b, p.Offset(), dst.Data)
		}
	case bufferSize < 0:
		c.fail(gl.INVALID_VALUE, "the buffer size %d is negative", bufferSize)
	case span > bufferSize:
		c.fail(gl.INVALID_OPERATION, "the pixels take %d bytes and the buffer has %d", span, bufferSize)
	case span > 0 && !p.IsNull() && c.fits(p.Limit, span):
		dst.Data = p.Bytes(span)
		fill(dst)
	}
}
