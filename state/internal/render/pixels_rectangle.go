package render

import (
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/bitmap"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// Pixel rectangles and bitmaps are drawn as quads, so that their fragments meet all that other fragments do.
// A variant of the fragment stage gives each fragment its own colour, depth or bit.

// A rectangle is one such quad.
type rectangle struct {
	// corners is x and y of the bottom left and of the top right, in window coordinates.
	corners matrix.Vector
	// data has the depth, colours and coordinates that the fragments share.
	data     model.RasterPosition
	pixels   rectanglePixels
	fragment rectangleShader
}

// rectanglePixels is where a rectangle's fragments get their colours, depths or bits.
type rectanglePixels struct {
	source glsl.PixelSource
	// view and placement (see glsl.PixelPlacement) are for colours and depths, and canvas for bits.
	view      *icd.View
	placement matrix.Vector
	canvas    *bitmap.Canvas
}

type rectangleState struct {
	stages   [rectangleShaders]*model.ShaderStage
	vertices [4]rectangleVertex
	packed   PackedVertices
	// image holds the pixels of glDrawPixels or glCopyPixels.
	image scratchImage
}

// A rectangleVertex has the attributes from the position to the last texture coordinates.
type rectangleVertex [model.AttributeTexCoord + model.MaxTextureCoords - model.AttributePosition]matrix.Vector

// A rectangleShader is one of the stages that rectangles use.
type rectangleShader int

const (
	// usualFragment leaves the fragment stage to the program or to fixed function.
	usualFragment rectangleShader = iota
	// scaledFragment gives the colour times the first texture coordinates.
	scaledFragment
	// stencilFragment keeps the fragments whose red, as an index, has the bits in the first texture coordinate.
	stencilFragment
	passingVertex
	rectangleShaders
)

func (s rectangleShader) source() (glsl.Stage, string) {
	const program = "#version 120\nvoid main() {\n%s}\n"
	switch s {
	case scaledFragment:
		return glsl.Fragment, fmt.Sprintf(program, "\tgl_FragColor = gl_Color * gl_TexCoord[0];\n")
	case stencilFragment:
		return glsl.Fragment, fmt.Sprintf(program,
			"\tfloat bit = gl_TexCoord[0].x;\n\tif (bit > 0.0 && fract((gl_Color.r * 255.0 + 0.5) / (2.0 * bit)) < 0.5) discard;\n")
	}
	body := "\tgl_Position = gl_Vertex;\n\tgl_FrontColor = gl_BackColor = gl_Color;\n" +
		"\tgl_FrontSecondaryColor = gl_BackSecondaryColor = gl_SecondaryColor;\n\tgl_FogFragCoord = gl_FogCoord;\n"
	for i := range model.MaxTextureCoords {
		body += fmt.Sprintf("\tgl_TexCoord[%d] = gl_MultiTexCoord%[1]d;\n", i)
	}
	return glsl.Vertex, fmt.Sprintf(program, body)
}

func (r *Renderer) rectangleStage(s rectangleShader) *model.ShaderStage {
	if s != usualFragment && r.rectangles.stages[s] == nil {
		r.rectangles.stages[s] = r.GeneratedStage(s.source())
	}
	return r.rectangles.stages[s]
}

// drawRectangle draws with none of the state of vertices and polygons.
func (r *Renderer) drawRectangle(rect *rectangle) {
	targets := r.CurrentTargets()
	width, height := float32(targets.Width), float32(targets.Height)
	if width == 0 || height == 0 || r.rectangleStage(passingVertex) == nil {
		return
	}
	var saved model.Override
	r.Save(&saved)
	r.Polygon = model.PolygonState{FrontFace: gl.CCW, Modes: [2]gl.Enum{gl.FILL, gl.FILL}}
	r.Clip = model.ClipState{Origin: gl.LOWER_LEFT, DepthMode: gl.ZERO_TO_ONE}
	r.Viewport.Boxes[0], r.Viewport.Depths[0] = model.ViewportBox{X: 0, Y: 0, Width: width, Height: height}, model.DepthRange{Near: 0, Far: 1}
	r.ColorClamp.Vertex, r.PolygonStipple.Enabled = gl.FALSE, false
	r.Programs.Primitives, r.XFB.Bound = model.StagePrimitives{}, &idleXFB
	r.SendXFB()
	r.shading.draw.pixels = rect.pixels
	r.shading.replaced = model.StageSet{glsl.Vertex: r.rectangleStage(passingVertex), glsl.Fragment: r.rectangleStage(rect.fragment)}

	r.rectangles.packVertices(rect, width, height)
	if r.PrepareFramebuffer() == gl.FRAMEBUFFER_COMPLETE {
		r.drawRuns(&r.rectangles.packed, []PrimitiveRun{{gl.TRIANGLE_STRIP, 0, len(r.rectangles.vertices)}}, noOutline)
	}

	r.shading.draw.pixels, r.shading.replaced = rectanglePixels{}, model.StageSet{}
	r.Restore(&saved)
	r.SendXFB()
}

// idleXFB is bound in place of the program's transform feedback, which must not see a rectangle.
var idleXFB model.XFBObject

func (s *rectangleState) packVertices(rect *rectangle, width, height float32) {
	corners, data := &rect.corners, &rect.data
	for i := range s.vertices {
		x, y := clamp(corners[i&1*2]/width, 0, 1), clamp(corners[i&2+1]/height, 0, 1)
		v := &s.vertices[i]
		v[0] = matrix.Vector{2*x - 1, 2*y - 1, clamp(data.Window[2], 0, 1), 1}
		v[model.AttributeColor-model.AttributePosition], v[model.AttributeSecondaryColor-model.AttributePosition] = data.Color, data.SecondaryColor
		v[model.AttributeFogCoord-model.AttributePosition][0] = data.Distance
		copy(v[model.AttributeTexCoord-model.AttributePosition:], data.TexCoords[:])
	}
	if p := &s.packed; p.Present == 0 {
		const vectorBytes = 16
		for i := range s.vertices[0] {
			slot := model.AttributePosition + model.Attribute(i)
			p.Formats[slot], p.Offsets[slot] = vertex.Format{Type: gl.FLOAT, Components: 4}, uint16(i*vectorBytes)
			p.Present |= pick(slot == model.AttributeEdgeFlag, 0, slot.Set())
		}
		p.Stride = len(s.vertices[0]) * vectorBytes
	}
	s.packed.Data = s.packed.Data[:0]
	for i := range s.vertices {
		for j := range s.vertices[i] {
			s.packed.Data = append(s.packed.Data, model.BytesOf(s.vertices[i][j][:])...)
		}
	}
}

// bypassFragmentState turns off all that follows the scissor test, under an Override.
func (r *Renderer) bypassFragmentState() {
	r.AlphaTest.Enabled, r.Stencil.Test, r.Depth.Test = false, false, false
	r.Blend.Enabled, r.Blend.LogicOpEnabled = [model.MaxDrawBuffers]bool{}, false
	r.Multisample, r.ColorClamp.Fragment = model.MultisampleState{}, gl.FALSE
}

func (r *Renderer) bindRectanglePixels(b *icd.Binding) {
	r.encoder.BindTexture(b.Number, 0, r.shading.draw.pixels.view, r.Device.Sampler(icd.SamplerDesc{Seamless: true}))
}

// DrawCanvas draws gathered bitmaps, with the colours and coordinates of a raster position.
func (r *Renderer) DrawCanvas(canvas *bitmap.Canvas, data *model.RasterPosition) {
	low, high := canvas.Bounds.Min, canvas.Bounds.Max
	corners := matrix.Vector{float32(low.X), float32(low.Y), float32(high.X), float32(high.Y)}
	r.drawRectangle(&rectangle{corners: corners, data: *data, pixels: rectanglePixels{source: glsl.BitmapPixels, canvas: canvas}})
}
