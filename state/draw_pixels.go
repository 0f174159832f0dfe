package state

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Drawing and copying pixel rectangles (18.1, 18.3.1). A box of pixels here counts from the raster position,
// before zooming.

// pixelTileSize is a size that every device's images can have.
const pixelTileSize = 4096

func (c *Context) glPixelZoom(x, y float32) { c.pixelZoom = [2]float32{x, y} }

func (c *Context) glDrawPixels(width, height int, layout, dataType gl.Enum, data pointer) {
	if ofInts, code := pixel.Client(layout, gl.INT); code == gl.NO_ERROR && ofInts.Kind == pixel.Integer {
		c.fail(gl.INVALID_OPERATION, "integer pixels cannot be drawn, whatever their type")
		return
	}
	e, ok := c.clientEncoding(layout, dataType)
	if !ok || !c.checkRectangle(width, height, aspectsOfKind(e.Kind)) {
		return
	}
	pixels, ok := c.unpackImage(e, sizeOf(width, height, 1), 2, data)
	if ok && c.rastersPixels(gl.DRAW_PIXEL_TOKEN) && pixels.Data != nil {
		narrow := dataType == gl.UNSIGNED_BYTE || dataType == gl.UNSIGNED_INT_8_8_8_8 || dataType == gl.UNSIGNED_INT_8_8_8_8_REV
		c.drawPixels(pixels, texelBox{Size: pixels.Size}, narrow && !c.transfer.Affects(e.Kind))
	}
}

func (c *Context) compileDrawPixels(width, height int, layout, dataType gl.Enum, data pointer) {
	c.compilePixels(layout, dataType, sizeOf(width, height, 1), 2, data, func(c *Context, p pointer) {
		c.glDrawPixels(width, height, layout, dataType, p)
	})
}

// drawPixels draws pixels from memory. Narrow colours lose nothing in 8 bits.
func (c *Context) drawPixels(pixels pixel.Image, box texelBox, narrow bool) {
	for y := 0; y < box.Height; y += pixelTileSize {
		for x := 0; x < box.Width; x += pixelTileSize {
			tile := boxOf(box.x+x, box.y+y, 0, min(pixelTileSize, box.Width-x), min(pixelTileSize, box.Height-y), 1)
			switch part, rect := tile.partOf(pixels, box), c.zoomedRectangle(tile); pixels.Kind {
			case pixel.Depth:
				c.drawDepths(rect, part)
			case pixel.Stencil, pixel.DepthStencil:
				c.drawStencil(rect, part)
			default:
				texel := pick(narrow, icd.RGBA8Unorm, icd.RGBA32Float)
				if c.loadPixelsInto(&rect, texel, pixel.Texel(texel, icd.AspectColor), part) {
					c.drawRectangle(&rect)
				}
			}
		}
	}
}

// zoomedRectangle places a box of colours in the window (18.1.4).
func (c *Context) zoomedRectangle(box texelBox) rectangle {
	rect := rectangle{data: c.rasterPosition, pixels: rectanglePixels{source: glsl.ColorPixels}}
	for axis, span := range [2][2]int{{box.x, box.Width}, {box.y, box.Height}} {
		zoom := c.pixelZoom[axis]
		start := rect.data.window[axis] + zoom*float32(span[0])
		end := start + zoom*float32(span[1])
		rect.pixels.placement[axis], rect.pixels.placement[axis+2] = start, zoom
		rect.corners[axis], rect.corners[axis+2] = min(start, end), max(start, end)
	}
	if !c.multisampling() {
		// The rasterizer's own rounding could take in a pixel whose centre is just outside.
		for i, edge := range rect.corners {
			rect.corners[i] = float32(math.Ceil(float64(edge) - 0.5))
		}
	}
	return rect
}

// loadPixelsInto gives a rectangle its pixels, after pixel transfer, in an image whose texels have the encoding.
func (c *Context) loadPixelsInto(rect *rectangle, texel icd.Format, encoding pixel.Encoding, pixels pixel.Image) bool {
	image := c.scratchImageFor(&c.rectangles.image, texel, pixels.Width, pixels.Height)
	if image == nil {
		return false
	}
	data := c.encoder.Upload(icd.Region{Image: image, Aspect: icd.AspectColor, Width: pixels.Width, Height: pixels.Height})
	if data != nil {
		pixel.Convert(pixel.Tight(encoding, pixels.Size, data), pixels, pixel.Options{Transfer: &c.transfer, Clamp: encoding.Kind == pixel.Depth})
	}
	rect.pixels.view = image.View(icd.ViewDesc{Shape: icd.Shape2D})
	return data != nil
}

func (c *Context) drawDepths(rect rectangle, pixels pixel.Image) {
	if rect.pixels.source = glsl.DepthPixels; c.loadPixelsInto(&rect, icd.R32Float, pixel.Texel(icd.D32Float, icd.AspectDepth), pixels) {
		c.drawRectangle(&rect)
	}
}

// drawStencil writes indices a bit at a time, since not every device lets a shader give them. Depths that come with
// them are written untested.
func (c *Context) drawStencil(rect rectangle, pixels pixel.Image) {
	var saved Override
	c.Save(&saved)
	defer c.Restore(&saved)
	c.bypassFragmentState()
	c.blend.masks = [maxDrawBuffers]colorMask{}
	if pixels.Kind == pixel.DepthStencil {
		c.depth.test, c.depth.function, rect.fragment = true, gl.ALWAYS, scaledFragment
		c.drawDepths(rect, pixels)
	}
	if !c.loadPixelsInto(&rect, icd.R8Unorm, pixel.Texel(icd.S8Uint, icd.AspectStencil), pixels) {
		return
	}
	mask := c.stencil.faces[0].writeMask
	c.depth.test, c.stencil.test, rect.fragment = false, true, stencilFragment
	for _, bit := range [...]uint32{0, 1, 2, 4, 8, 16, 32, 64, 128} {
		face := stencilFace{
			test:       stencilTest{function: gl.ALWAYS, reference: int32(bit), mask: math.MaxUint32},
			operations: stencilOperations{gl.REPLACE, gl.REPLACE, gl.REPLACE},
			writeMask:  pick(bit == 0, mask, mask&bit), // the first pass zeroes every bit
		}
		c.stencil.faces = [2]stencilFace{face, face}
		rect.data.texCoords[0] = matrix.Vector{float32(bit)}
		c.drawRectangle(&rect)
	}
}

var copiedKinds = map[gl.Enum]pixel.Kind{
	gl.COLOR: pixel.Color, gl.DEPTH: pixel.Depth, gl.STENCIL: pixel.Stencil, gl.DEPTH_STENCIL: pixel.DepthStencil,
}

func (c *Context) glCopyPixels(x, y, width, height int, buffer gl.Enum) {
	kind, known := copiedKinds[buffer]
	if !known {
		c.failEnum("type", buffer)
		return
	}
	if !c.checkRectangle(width, height, aspectsOfKind(kind)) {
		return
	}
	view, source, ok := c.copySource(aspectsOfKind(kind))
	if ok && source.Integer() {
		c.fail(gl.INVALID_OPERATION, "integer pixels cannot be copied")
		return
	}
	found := insideView(view, boxOf(x, y, 0, width, height, 1))
	if !ok || !c.rastersPixels(gl.COPY_PIXEL_TOKEN) || found.Empty() {
		return
	}
	c.copyPixels(kind, view, source, found, texelBox{found.x - x, found.y - y, 0, found.Size})
}

// copyPixels draws the pixels of a box, which lies within a view of the source format.
func (c *Context) copyPixels(kind pixel.Kind, view *icd.View, source *format.Format, found, to texelBox) {
	from := regionOf(view, found)
	if kind == pixel.Color && !c.transfer.Affects(kind) && view.Desc().Shape != icd.Shape1DArray {
		c.copyColors(from, source, to)
		return
	}
	e := memoryEncoding(source)
	if kind != pixel.DepthStencil {
		e = plainEncoding(source, aspectsOfKind(kind))
	}
	pixels := pixel.New(e, found.Size)
	c.downloadPixels(pixels, from, source, pixel.Options{})
	c.drawPixels(pixels, to, false)
}

// copyColors stays on the device. It goes through a copy, since the two places may overlap.
func (c *Context) copyColors(from icd.Region, source *format.Format, to texelBox) {
	if image := c.scratchImageFor(&c.rectangles.image, source.LinearTexel(), to.Width, to.Height); image != nil {
		c.encoder.CopyImage(icd.Region{Image: image}, from)
		rect := c.zoomedRectangle(to)
		rect.pixels.view = image.View(icd.ViewDesc{Shape: icd.Shape2D, Swizzle: source.Swizzle()})
		c.drawRectangle(&rect)
	}
}
