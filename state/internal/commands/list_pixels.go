package commands

import (
	"runtime"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// Compiling the commands that take pixels into display lists (21.4). The pixels are unpacked at once; pixel transfer
// and every other check wait until the list runs.

// A pixelCommand is a command with all its arguments but the pointer.
type pixelCommand func(c *Context, p model.Pointer)

// compileUnpacked stores a command with a tight copy of the pixels that a layout finds.
func (c *Context) compileUnpacked(layout pixel.Image, p model.Pointer, command pixelCommand) {
	source, ok := c.findPixels(layout, p)
	if !ok {
		return
	}
	if float64(layout.Width)*float64(layout.Height)*float64(layout.Depth)*float64(layout.Bytes) > render.MaxCopiedBytes && !p.IsNull() {
		c.fail(gl.OUT_OF_MEMORY, "an image in a display list is limited to 1 GiB")
		return
	}
	var data []byte
	if pixels := c.LoadPixels(source); pixels.Data != nil {
		tight := pixel.New(pixels.Encoding, pixels.Size)
		pixel.Convert(tight, pixels, pixel.Options{})
		data = tight.Data
	}
	c.compileCommand(func(c *Context) {
		store, bound := c.unpack, c.Buffers.Bound[model.PixelUnpackBuffer]
		c.unpack, c.Buffers.Bound[model.PixelUnpackBuffer] = pixel.Store{Alignment: 1}, nil
		command(c, pointerTo(data))
		c.unpack, c.Buffers.Bound[model.PixelUnpackBuffer] = store, bound
		runtime.KeepAlive(data)
	})
}

// noPixels is the layout for a command that will fail before it reads any.
var noPixels = pixel.Image{Encoding: pixel.Opaque(1)}

// compilePixels stores a command that takes a pixel rectangle of 1, 2 or 3 dimensions.
func (c *Context) compilePixels(pixelFormat, dataType gl.Enum, size pixel.Size, dimensions int, p model.Pointer, command pixelCommand) {
	layout := noPixels
	if e, code := pixel.Client(pixelFormat, dataType); code == gl.NO_ERROR && c.couldBeImage(size) {
		layout = c.unpack.Image(e, size, dimensions)
	}
	c.compileUnpacked(layout, p, command)
}

// compileBlocks stores a command that takes compressed data.
func (c *Context) compileBlocks(internal gl.Enum, size pixel.Size, dimensions, bytes int, p model.Pointer, command pixelCommand) {
	layout := noPixels
	if f := c.internalFormat(internal); f != nil && f.Compressed() && c.couldBeImage(size) && bytes == f.Scheme.Bytes(size.Width, size.Height, size.Depth) {
		layout = c.unpack.Blocks(f.Scheme.BlockBytes(), size, dimensions)
	}
	c.compileUnpacked(layout, p, command)
}

// couldBeImage keeps sizes that no image has from being copied.
func (c *Context) couldBeImage(size pixel.Size) bool {
	return max(size.Width, size.Height, size.Depth) <= 4*c.Limits.ImageSize2D &&
		uint64(size.Width*size.Height*size.Depth) <= c.Device.Info().MemoryBytes
}

// ranOnProxy runs a command at once if its target is a proxy, which is never compiled.
func (c *Context) ranOnProxy(target gl.Enum, command pixelCommand) bool {
	s := c.findImages(target)
	proxy := s.Texture != nil && s.Proxy
	if proxy {
		command(c, model.Pointer{})
	}
	return proxy
}

func (c *Context) compilePixelMap(size int, dataType gl.Enum, values model.Pointer, command pixelCommand) {
	e, _ := pixel.Client(gl.RED, dataType)
	c.compileUnpacked(pixel.Tight(e, model.SizeOf(pick(size > maxPixelMapSize, 0, size), 1, 1), nil), values, command)
}

func (c *Context) compilePixelMapfv(name gl.Enum, size int, values model.Pointer) {
	c.compilePixelMap(size, gl.FLOAT, values, func(c *Context, p model.Pointer) { c.glPixelMapfv(name, size, p) })
}

func (c *Context) compilePixelMapuiv(name gl.Enum, size int, values model.Pointer) {
	c.compilePixelMap(size, gl.UNSIGNED_INT, values, func(c *Context, p model.Pointer) { c.glPixelMapuiv(name, size, p) })
}

func (c *Context) compilePixelMapusv(name gl.Enum, size int, values model.Pointer) {
	c.compilePixelMap(size, gl.UNSIGNED_SHORT, values, func(c *Context, p model.Pointer) { c.glPixelMapusv(name, size, p) })
}
