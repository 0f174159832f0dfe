package state

import (
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/bitmap"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// Pixel rectangles and bitmaps are drawn as quads, so that their fragments meet all that other fragments do.
// A variant of the fragment stage gives each fragment its own colour, depth or bit.

// A rectangle is one such quad.
type rectangle struct {
	// corners is x and y of the bottom left and of the top right, in window coordinates.
	corners matrix.Vector
	// data has the depth, colours and coordinates that the fragments share.
	data     rasterPosition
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
	stages   [rectangleShaders]*shaderStage
	vertices [4]rectangleVertex
	packed   packedVertices
	// image holds the pixels of glDrawPixels or glCopyPixels.
	image scratchImage
}

// A rectangleVertex has the attributes from the position to the last texture coordinates.
type rectangleVertex [attributeTexCoord + maxTextureCoords - attributePosition]matrix.Vector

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
	for i := range maxTextureCoords {
		body += fmt.Sprintf("\tgl_TexCoord[%d] = gl_MultiTexCoord%[1]d;\n", i)
	}
	return glsl.Vertex, fmt.Sprintf(program, body)
}

func (c *Context) rectangleStage(s rectangleShader) *shaderStage {
	if s != usualFragment && c.rectangles.stages[s] == nil {
		c.rectangles.stages[s] = c.generatedStage(s.source())
	}
	return c.rectangles.stages[s]
}

// checkRectangle raises the errors that the commands which draw rectangles share.
func (c *Context) checkRectangle(width, height int, aspects icd.Aspect) bool {
	if !c.checkCount("width", width) || !c.checkCount("height", height) || !c.checkFramebuffer() {
		return false
	}
	blends := aspects&icd.AspectStencil == 0
	return c.checkStages() && c.hasAspects(c.framebuffers.draw, aspects) && (!blends || c.checkDualSource())
}

// drawRectangle draws with none of the state of vertices and polygons.
func (c *Context) drawRectangle(rect *rectangle) {
	targets := c.currentTargets()
	width, height := float32(targets.Width), float32(targets.Height)
	if width == 0 || height == 0 || c.rectangleStage(passingVertex) == nil {
		return
	}
	var saved Override
	c.Save(&saved)
	c.polygon = polygonState{frontFace: gl.CCW, modes: [2]gl.Enum{gl.FILL, gl.FILL}}
	c.clip = clipState{origin: gl.LOWER_LEFT, depthMode: gl.ZERO_TO_ONE}
	c.viewport.boxes[0], c.viewport.depths[0] = viewportBox{0, 0, width, height}, depthRange{0, 1}
	c.colorClamp.vertex, c.polygonStipple.enabled = gl.FALSE, false
	c.programs.primitives, c.xfb.bound = stagePrimitives{}, &idleXfb
	c.sendXfb()
	c.shading.draw.pixels = rect.pixels
	c.shading.replaced = stageSet{glsl.Vertex: c.rectangleStage(passingVertex), glsl.Fragment: c.rectangleStage(rect.fragment)}

	c.rectangles.packVertices(rect, width, height)
	if c.prepareFramebuffer() == gl.FRAMEBUFFER_COMPLETE {
		c.drawRuns(&c.rectangles.packed, []primitiveRun{{gl.TRIANGLE_STRIP, 0, len(c.rectangles.vertices)}}, noOutline)
	}

	c.shading.draw.pixels, c.shading.replaced = rectanglePixels{}, stageSet{}
	c.Restore(&saved)
	c.sendXfb()
}

// idleXfb is bound in place of the program's transform feedback, which must not see a rectangle.
var idleXfb xfbObject

func (s *rectangleState) packVertices(rect *rectangle, width, height float32) {
	corners, data := &rect.corners, &rect.data
	for i := range s.vertices {
		x, y := clamp(corners[i&1*2]/width, 0, 1), clamp(corners[i&2+1]/height, 0, 1)
		v := &s.vertices[i]
		v[0] = matrix.Vector{2*x - 1, 2*y - 1, clamp(data.window[2], 0, 1), 1}
		v[attributeColor-attributePosition], v[attributeSecondaryColor-attributePosition] = data.color, data.secondaryColor
		v[attributeFogCoord-attributePosition][0] = data.distance
		copy(v[attributeTexCoord-attributePosition:], data.texCoords[:])
	}
	if p := &s.packed; p.present == 0 {
		const vectorBytes = 16
		for i := range s.vertices[0] {
			slot := attributePosition + attribute(i)
			p.formats[slot], p.offsets[slot] = vertex.Format{Type: gl.FLOAT, Components: 4}, uint16(i*vectorBytes)
			p.present |= pick(slot == attributeEdgeFlag, 0, slot.set())
		}
		p.stride = len(s.vertices[0]) * vectorBytes
	}
	s.packed.data = s.packed.data[:0]
	for i := range s.vertices {
		for j := range s.vertices[i] {
			s.packed.data = append(s.packed.data, bytesOf(s.vertices[i][j][:])...)
		}
	}
}

// bypassFragmentState turns off all that follows the scissor test, under an Override.
func (c *Context) bypassFragmentState() {
	c.alphaTest.enabled, c.stencil.test, c.depth.test = false, false, false
	c.blend.enabled, c.blend.logicOpEnabled = [maxDrawBuffers]bool{}, false
	c.multisample, c.colorClamp.fragment = multisampleState{}, gl.FALSE
}

func (c *Context) bindRectanglePixels(b *icd.Binding) {
	c.encoder.BindTexture(b.Number, 0, c.shading.draw.pixels.view, c.device.Sampler(icd.SamplerDesc{Seamless: true}))
}
