package state

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Drawing and copying pixel rectangles (18.1, 18.3.1) and bitmaps (14.8).

func (c *Context) glPixelZoom(x, y float32) { c.pixelZoom = [2]float32{x, y} }

// checkRectangle raises the errors that the commands here share.
func (c *Context) checkRectangle(width, height int, aspects icd.Aspect) bool {
	if !c.checkCount("width", width) || !c.checkCount("height", height) || !c.prepareFramebuffer() {
		return false
	}
	_, ok := c.checkStages()
	return ok && c.hasAspects(c.framebuffers.draw, aspects)
}

func (c *Context) glDrawPixels(width, height int, layout, dataType gl.Enum, data pointer) {
	e, ok := c.clientEncoding(layout, dataType)
	if !ok || !c.checkRectangle(width, height, aspectsOfKind(e.Kind)) {
		return
	}
	if e.Kind == pixel.Integer {
		c.fail(gl.INVALID_OPERATION, "integer pixels cannot be drawn")
		return
	}
	pixels, ok := c.unpackImage(e, sizeOf(width, height, 1), 2, data)
	if ok && c.rastersPixels(gl.DRAW_PIXEL_TOKEN) && pixels.Data != nil {
		c.drawPixels(pixels, 0, 0, dataType == gl.UNSIGNED_BYTE)
	}
}

func (c *Context) compileDrawPixels(width, height int, layout, dataType gl.Enum, data pointer) {
	c.compilePixels(layout, dataType, sizeOf(width, height, 1), 2, data, func(c *Context, p pointer) {
		c.glDrawPixels(width, height, layout, dataType, p)
	})
}

// drawPixels draws pixels whose first lies x and y pixels from the raster position, before zooming.
func (c *Context) drawPixels(pixels pixel.Image, x, y int, bytes bool) {
	side := min(c.limits.ImageSize2D, 4096)
	for row := 0; row < pixels.Height; row += side {
		for column := 0; column < pixels.Width; column += side {
			tile := boxOf(x+column, y+row, 0, min(side, pixels.Width-column), min(side, pixels.Height-row), 1)
			part := pixels.Crop(column, row, 0, tile.Size)
			switch pixels.Kind {
			case pixel.Depth:
				c.drawDepths(part, tile)
			case pixel.Stencil, pixel.DepthStencil:
				c.drawStencil(part, tile)
			default:
				narrow := bytes && pixels.Kind == pixel.Color && !c.transfer.Affects(pixel.Color)
				if c.loadRectangle(pick[gl.Enum](narrow, gl.RGBA8, gl.RGBA32F), part, &c.transfer) {
					c.drawLoaded(tile, colorVertex, colorFragment)
				}
			}
		}
	}
}

// defineRectangle gives the rectangles' texture a format and a size.
func (c *Context) defineRectangle(internal gl.Enum, size pixel.Size) bool {
	return c.defineImage(imageSet{texture: c.rectangleTexture()}, 0, imageLayout{format: c.formats.Lookup(internal), size: size})
}

func (c *Context) loadRectangle(internal gl.Enum, pixels pixel.Image, transfer *pixel.Transfer) bool {
	if !c.defineRectangle(internal, pixels.Size) {
		return false
	}
	c.writeTexels(c.rectangles.texture, 0, 0, texelBox{Size: pixels.Size}, pixels, pixel.Options{Transfer: transfer})
	return true
}

// loadPlane loads the depths or stencil indices of pixels as the red of the texture.
func (c *Context) loadPlane(pixels pixel.Image, layout, dataType, internal gl.Enum) bool {
	planeEncoding, _ := pixel.Client(layout, dataType)
	redEncoding, _ := pixel.Client(gl.RED, dataType)
	plane := pixel.New(planeEncoding, pixels.Size)
	pixel.Convert(plane, pixels, pixel.Options{Transfer: &c.transfer, Clamp: true})
	return c.loadRectangle(internal, pixel.Tight(redEncoding, pixels.Size, plane.Data), nil)
}

// zoomed returns the window coordinates of the corners of a box of pixels.
func (c *Context) zoomed(box texelBox) [4]float32 {
	at, zoom := c.rasterPosition.window, c.pixelZoom
	return [4]float32{
		at[0] + zoom[0]*float32(box.x), at[1] + zoom[1]*float32(box.y),
		at[0] + zoom[0]*float32(box.x+box.Width), at[1] + zoom[1]*float32(box.y+box.Height),
	}
}

func (c *Context) drawWhole(box texelBox, fragments rectangleShader, at *rasterPosition) {
	c.addQuad(c.zoomed(box), [4]float32{0, 0, float32(box.Width), float32(box.Height)})
	c.drawQuads(rasterVertex, fragments, at)
}

// drawLoaded draws the texture as one quad if it can take the fragment stage's place, and else pixel by pixel.
func (c *Context) drawLoaded(box texelBox, vertices, fragments rectangleShader) {
	if c.passesColor() {
		c.drawWhole(box, fragments, &c.rasterPosition)
		return
	}
	for y := range box.Height {
		for x := range box.Width {
			s, t := float32(x)+0.5, float32(y)+0.5
			c.addQuad(c.zoomed(boxOf(box.x+x, box.y+y, 0, 1, 1, 1)), [4]float32{s, t, s, t})
		}
		if y == box.Height-1 || len(c.rectangles.corners) > 2*maxSharedQuadVertices {
			c.drawQuads(vertices, usualFragment, &c.rasterPosition)
		}
	}
}

func (c *Context) drawDepths(pixels pixel.Image, box texelBox) {
	if c.loadPlane(pixels, gl.DEPTH_COMPONENT, gl.FLOAT, gl.R32F) {
		c.drawLoaded(box, depthVertex, depthFragment)
	}
}

// bypassFragmentState turns off all that follows the scissor test, and returns what undoes that.
func (c *Context) bypassFragmentState() (restore func()) {
	const disturbed = dirtyBlend | dirtyDepthStencil | dirtyMultisample | dirtyVariant | dirtyStages
	blend, depth, stencil, multisample, alpha, clamps := c.blend, c.depth, c.stencil, c.multisample, c.alphaTest.enabled, c.colorClamp
	c.blend.enabled, c.blend.logicOpEnabled, c.depth.test, c.stencil.test, c.alphaTest.enabled = [maxDrawBuffers]bool{}, false, false, false, false
	c.multisample, c.colorClamp.fragment = multisampleState{}, gl.FALSE
	c.dirty |= disturbed
	return func() {
		c.blend, c.depth, c.stencil, c.multisample, c.alphaTest.enabled, c.colorClamp = blend, depth, stencil, multisample, alpha, clamps
		c.dirty |= disturbed
	}
}

// drawStencil writes indices a bit at a time, since few devices let a shader give them. Depths that come with them are
// written untested.
func (c *Context) drawStencil(pixels pixel.Image, box texelBox) {
	defer c.bypassFragmentState()()
	c.glColorMask(false, false, false, false)
	if pixels.Kind == pixel.DepthStencil && c.loadPlane(pixels, gl.DEPTH_COMPONENT, gl.FLOAT, gl.R32F) {
		c.depth.test, c.depth.function = true, gl.ALWAYS
		c.drawWhole(box, depthFragment, &c.rasterPosition)
		c.depth.test = false
	}
	if !c.loadPlane(pixels, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, gl.R8) {
		return
	}
	mask, at := c.stencil.faces[0].writeMask, c.rasterPosition
	c.stencil.test = true
	c.dirty |= dirtyDepthStencil
	c.glStencilOp(gl.REPLACE, gl.REPLACE, gl.REPLACE)
	for _, bit := range [...]uint32{0, 1, 2, 4, 8, 16, 32, 64, 128} {
		c.glStencilFunc(gl.ALWAYS, int32(bit), math.MaxUint32)
		c.glStencilMask(pick(bit == 0, mask, mask&bit))
		at.texCoords[0][0] = float32(bit)
		c.drawWhole(box, stencilFragment, &at)
	}
}

func (c *Context) glCopyPixels(x, y, width, height int, buffer gl.Enum) {
	kind, known := map[gl.Enum]pixel.Kind{
		gl.COLOR: pixel.Color, gl.DEPTH: pixel.Depth, gl.STENCIL: pixel.Stencil, gl.DEPTH_STENCIL: pixel.DepthStencil,
	}[buffer]
	if !known {
		c.failEnum("type", buffer)
		return
	}
	if !c.checkRectangle(width, height, aspectsOfKind(kind)) {
		return
	}
	view, source, ok := c.copySource(aspectsOfKind(kind))
	from := insideView(view, boxOf(x, y, 0, width, height, 1))
	if !ok || !c.rastersPixels(gl.COPY_PIXEL_TOKEN) || from.Empty() || source.Integer() {
		return
	}
	to := texelBox{from.x - x, from.y - y, 0, from.Size}
	if kind == pixel.Color {
		if c.copyToRectangle(copyOrigin{view, source, from.x, from.y}, from.Size) {
			c.drawLoaded(to, colorVertex, colorFragment)
		}
		return
	}
	e := memoryEncoding(source)
	if kind != pixel.DepthStencil {
		e = plainEncoding(source, aspectsOfKind(kind))
	}
	pixels := pixel.New(e, from.Size)
	c.downloadPixels(pixels, regionOf(view, from), source, pixel.Options{})
	c.drawPixels(pixels, to.x, to.y, false)
}

// copyToRectangle loads the texture from a colour buffer, with pixel transfer.
func (c *Context) copyToRectangle(from copyOrigin, size pixel.Size) bool {
	narrow := from.format.LinearTexel() == icd.RGBA8Unorm && !c.transfer.Affects(pixel.Color)
	if !c.defineRectangle(pick[gl.Enum](narrow, gl.RGBA8, gl.RGBA32F), size) {
		return false
	}
	c.copyIntoTexture(imageSet{texture: c.rectangles.texture}, 0, texelBox{Size: size}, from)
	return true
}

func (c *Context) glBitmap(width, height int, originX, originY, moveX, moveY float32, data pointer) {
	if !c.checkRectangle(width, height, 0) {
		return
	}
	e, _ := pixel.Client(gl.COLOR_INDEX, gl.BITMAP)
	bitmap, ok := c.unpackImage(e, sizeOf(width, height, 1), 2, data)
	at := &c.rasterPosition
	if !ok || !at.valid {
		return
	}
	if c.rastersPixels(gl.BITMAP_TOKEN) && bitmap.Data != nil {
		// A position that is meant to be whole may have come out just below.
		corner := func(position, origin float32) float32 { return float32(math.Floor(float64(position-origin) + 1e-4)) }
		c.addBitmapQuads(&bitmap, corner(at.window[0], originX), corner(at.window[1], originY))
		c.drawQuads(rasterVertex, usualFragment, at)
	}
	at.window[0] += moveX
	at.window[1] += moveY
}

// addBitmapQuads adds a quad for each run of set bits.
func (c *Context) addBitmapQuads(bitmap *pixel.Image, left, bottom float32) {
	for y := range bitmap.Height {
		row := bitmap.Row(y, 0)
		for x := 0; x < bitmap.Width; x++ {
			start := x
			for x < bitmap.Width && bitmap.Bit(row, x) {
				x++
			}
			if x > start {
				c.addQuad([4]float32{left + float32(start), bottom + float32(y), left + float32(x), bottom + float32(y+1)}, [4]float32{})
			}
		}
	}
}

func (c *Context) compileBitmap(width, height int, originX, originY, moveX, moveY float32, data pointer) {
	c.compilePixels(gl.COLOR_INDEX, gl.BITMAP, sizeOf(width, height, 1), 2, data, func(c *Context, p pointer) {
		c.glBitmap(width, height, originX, originY, moveX, moveY, p)
	})
}
