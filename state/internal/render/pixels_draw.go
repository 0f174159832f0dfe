package render

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Drawing and copying pixel rectangles (18.1, 18.3.1). A box of pixels here counts from the raster position,
// before zooming.

// pixelTileSize is a size that every device's images can have.
const pixelTileSize = 4096

// DrawPixels draws pixels from memory. Narrow colours lose nothing in 8 bits.
func (r *Renderer) DrawPixels(pixels pixel.Image, box model.TexelBox, narrow bool) {
	for y := 0; y < box.Height; y += pixelTileSize {
		for x := 0; x < box.Width; x += pixelTileSize {
			tile := model.BoxOf(box.X+x, box.Y+y, 0, min(pixelTileSize, box.Width-x), min(pixelTileSize, box.Height-y), 1)
			switch part, rect := tile.PartOf(pixels, box), r.zoomedRectangle(tile); pixels.Kind {
			case pixel.Depth:
				r.drawDepths(rect, part)
			case pixel.Stencil, pixel.DepthStencil:
				r.drawStencil(rect, part)
			default:
				texel := pick(narrow, icd.RGBA8Unorm, icd.RGBA32Float)
				if r.loadPixelsInto(&rect, texel, pixel.Texel(texel, icd.AspectColor), part) {
					r.drawRectangle(&rect)
				}
			}
		}
	}
}

// zoomedRectangle places a box of colours in the window (18.1.4).
func (r *Renderer) zoomedRectangle(box model.TexelBox) rectangle {
	rect := rectangle{data: r.RasterPosition, pixels: rectanglePixels{source: glsl.ColorPixels}}
	for axis, span := range [2][2]int{{box.X, box.Width}, {box.Y, box.Height}} {
		zoom := r.PixelZoom[axis]
		start := rect.data.Window[axis] + zoom*float32(span[0])
		end := start + zoom*float32(span[1])
		rect.pixels.placement[axis], rect.pixels.placement[axis+2] = start, zoom
		rect.corners[axis], rect.corners[axis+2] = min(start, end), max(start, end)
	}
	if !r.multisampling() {
		// The rasterizer's own rounding could take in a pixel whose centre is just outside.
		for i, edge := range rect.corners {
			rect.corners[i] = float32(math.Ceil(float64(edge) - 0.5))
		}
	}
	return rect
}

// loadPixelsInto gives a rectangle its pixels, after pixel transfer, in an image whose texels have the encoding.
func (r *Renderer) loadPixelsInto(rect *rectangle, texel icd.Format, encoding pixel.Encoding, pixels pixel.Image) bool {
	image := r.scratchImageFor(&r.rectangles.image, texel, pixels.Width, pixels.Height)
	if image == nil {
		return false
	}
	data := r.encoder.Upload(icd.Region{Image: image, Aspect: icd.AspectColor, Width: pixels.Width, Height: pixels.Height})
	if data != nil {
		pixel.Convert(pixel.Tight(encoding, pixels.Size, data), pixels, pixel.Options{Transfer: &r.Transfer, Clamp: encoding.Kind == pixel.Depth})
	}
	rect.pixels.view = image.View(icd.ViewDesc{Shape: icd.Shape2D})
	return data != nil
}

func (r *Renderer) drawDepths(rect rectangle, pixels pixel.Image) {
	if rect.pixels.source = glsl.DepthPixels; r.loadPixelsInto(&rect, icd.R32Float, pixel.Texel(icd.D32Float, icd.AspectDepth), pixels) {
		r.drawRectangle(&rect)
	}
}

// drawStencil writes indices a bit at a time, since not every device lets a shader give them. Depths that come with
// them are written untested.
func (r *Renderer) drawStencil(rect rectangle, pixels pixel.Image) {
	var saved model.Override
	r.Save(&saved)
	defer r.Restore(&saved)
	r.bypassFragmentState()
	r.Blend.Masks = [model.MaxDrawBuffers]model.ColorMask{}
	if pixels.Kind == pixel.DepthStencil {
		r.Depth.Test, r.Depth.Function, rect.fragment = true, gl.ALWAYS, scaledFragment
		r.drawDepths(rect, pixels)
	}
	if !r.loadPixelsInto(&rect, icd.R8Unorm, pixel.Texel(icd.S8Uint, icd.AspectStencil), pixels) {
		return
	}
	mask := r.Stencil.Faces[0].WriteMask
	r.Depth.Test, r.Stencil.Test, rect.fragment = false, true, stencilFragment
	for _, bit := range [...]uint32{0, 1, 2, 4, 8, 16, 32, 64, 128} {
		face := model.StencilFace{
			Test:       model.StencilTest{Function: gl.ALWAYS, Reference: int32(bit), Mask: math.MaxUint32},
			Operations: model.StencilOperations{Fail: gl.REPLACE, DepthFail: gl.REPLACE, Pass: gl.REPLACE},
			WriteMask:  pick(bit == 0, mask, mask&bit), // the first pass zeroes every bit
		}
		r.Stencil.Faces = [2]model.StencilFace{face, face}
		rect.data.TexCoords[0] = matrix.Vector{float32(bit)}
		r.drawRectangle(&rect)
	}
}

// CopyPixels draws the pixels of a box, which lies within a view of the source format.
func (r *Renderer) CopyPixels(kind pixel.Kind, view *icd.View, source *format.Format, found, to model.TexelBox) {
	from := RegionOf(view, found)
	if kind == pixel.Color && !r.Transfer.Affects(kind) && view.Desc().Shape != icd.Shape1DArray {
		r.copyColors(from, source, to)
		return
	}
	e := model.MemoryEncoding(source)
	if kind != pixel.DepthStencil {
		e = model.PlainEncoding(source, AspectsOfKind(kind))
	}
	pixels := pixel.New(e, found.Size)
	r.DownloadPixels(pixels, from, source, pixel.Options{})
	r.DrawPixels(pixels, to, false)
}

// copyColors stays on the device. It goes through a copy, since the two places may overlap.
func (r *Renderer) copyColors(from icd.Region, source *format.Format, to model.TexelBox) {
	if image := r.scratchImageFor(&r.rectangles.image, source.LinearTexel(), to.Width, to.Height); image != nil {
		r.encoder.CopyImage(icd.Region{Image: image}, from)
		rect := r.zoomedRectangle(to)
		rect.pixels.view = image.View(icd.ViewDesc{Shape: icd.Shape2D, Swizzle: source.Swizzle()})
		r.drawRectangle(&rect)
	}
}
