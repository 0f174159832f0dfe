package state

import (
	"fmt"
	"strings"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// Pixel rectangles and bitmaps are drawn as quads, so that their fragments meet all that other fragments do.
// Their pixels lie in a texture of Galvan's own, which borrows the last unit meanwhile.

const rectangleUnit = maxTextureUnits - 1

type rectangleState struct {
	texture *texture
	stages  [rectangleShaders]*shaderStage
	// corners holds x and y in clip space, and the place in the texture, for each corner of each quad.
	corners []float32
	packed  packedVertices
}

// A rectangleShader is one of the stages that pixel rectangles use.
type rectangleShader int

const (
	// rasterVertex gives fragments the raster position's data. The next two take the colour or the depth from
	// the texture instead, for a quad that is one pixel.
	rasterVertex rectangleShader = iota
	colorVertex
	depthVertex
	// The fragment stages are for a quad that is a whole rectangle.
	colorFragment
	depthFragment
	// stencilFragment keeps the fragments whose index has the bit that the first texture coordinate gives.
	stencilFragment
	// scaledFragment gives the texel times the first texture coordinate, plus the second.
	scaledFragment
	rectangleShaders
	// usualFragment leaves the fragment stage to the program or to fixed function.
	usualFragment = rectangleShaders
)

const rectangleVertexSource = `
layout(location = 1) in vec2 source;
out vec2 place;
void main() {
	place = source;
	vec4 texel = texelFetch(pixels, ivec2(source), 0);
	gl_Position = vec4(gl_Vertex.xy, 2 * clamp(%s, 0, 1) - 1, 1);
	gl_FrontColor = gl_BackColor = %s;
	gl_FrontSecondaryColor = gl_BackSecondaryColor = gl_SecondaryColor;
	gl_FogFragCoord = gl_FogCoord;
`

var rectangleFragments = [...]string{
	colorFragment:   "gl_FragColor = texel;",
	depthFragment:   "gl_FragColor = gl_Color; gl_FragDepth = texel.r;",
	stencilFragment: "int bit = int(gl_TexCoord[0].x + 0.5); if ((int(texel.r * 255 + 0.5) & bit) != bit) discard;",
	scaledFragment:  "gl_FragColor = texel * gl_TexCoord[0] + gl_TexCoord[1];",
}

func (s rectangleShader) source() (glsl.Stage, string) {
	header := fmt.Sprintf("#version 420 compatibility\nlayout(binding = %d) uniform sampler2D pixels;\n", rectangleUnit)
	if s >= colorFragment {
		return glsl.Fragment, header + "in vec2 place;\nvoid main() {\n" +
			"vec4 texel = texelFetch(pixels, clamp(ivec2(place), ivec2(0), textureSize(pixels, 0) - 1), 0);\n" + rectangleFragments[s] + "\n}\n"
	}
	body := fmt.Sprintf(rectangleVertexSource, pick(s == depthVertex, "texel.r", "gl_Normal.z"), pick(s == colorVertex, "texel", "gl_Color"))
	if s == rasterVertex {
		body = strings.Replace(body, "texelFetch(pixels, ivec2(source), 0)", "vec4(0)", 1)
	}
	for i := range maxTextureCoords {
		body += fmt.Sprintf("\tgl_TexCoord[%d] = gl_MultiTexCoord%[1]d;\n", i)
	}
	return glsl.Vertex, header + body + "}\n"
}

func (c *Context) rectangleStage(s rectangleShader) *shaderStage {
	if s == usualFragment {
		return nil
	}
	if c.rectangles.stages[s] == nil {
		c.rectangles.stages[s] = c.generatedStage(s.source())
	}
	return c.rectangles.stages[s]
}

// passesColor reports whether the fragment stage only hands on the primary colour.
func (c *Context) passesColor() bool {
	return c.userStage(glsl.Fragment) == nil && c.fixedFragmentKey() == fixedkey.Fragment{}
}

// addQuad adds a quad in window coordinates, which shows the texture between two places.
func (c *Context) addQuad(window, texture [4]float32) {
	t := c.drawTargets()
	x0, x1 := 2*window[0]/float32(t.Width)-1, 2*window[2]/float32(t.Width)-1
	y0, y1 := 2*window[1]/float32(t.Height)-1, 2*window[3]/float32(t.Height)-1
	c.rectangles.corners = append(c.rectangles.corners,
		x0, y0, texture[0], texture[1], x1, y0, texture[2], texture[1], x1, y1, texture[2], texture[3], x0, y1, texture[0], texture[3])
}

// drawQuads draws the quads that were added, with the data of a raster position and none of the state of polygons.
func (c *Context) drawQuads(vertices, fragments rectangleShader, at *rasterPosition) {
	r := &c.rectangles
	corners := r.corners
	if r.corners = corners[:0]; len(corners) == 0 || c.rectangleStage(vertices) == nil {
		return
	}
	const disturbed = dirtyRaster | dirtyViewport | dirtyVariant | dirtyStages | dirtyCurrentAttributes | dirtyTextures | dirtyFeedback
	defer c.setAside(disturbed)()
	c.polygon = polygonState{frontFace: gl.CCW, modes: [2]gl.Enum{gl.FILL, gl.FILL}}
	c.polygonStipple.enabled = false
	c.clip = clipState{origin: gl.LOWER_LEFT, depthMode: gl.NEGATIVE_ONE_TO_ONE}
	c.viewport.boxes[0], c.viewport.depths[0] = viewportBox{0, 0, float32(c.targets.Width), float32(c.targets.Height)}, depthRange{0, 1}
	values := &c.current.values
	values[attributeColor], values[attributeSecondaryColor] = at.color, at.secondaryColor
	values[attributeFogCoord], values[attributeNormal] = matrix.Vector{at.distance}, at.window
	copy(values[attributeTexCoord:], at.texCoords[:])
	c.units[rectangleUnit].bound[texture2D], c.units[rectangleUnit].sampler = c.rectangleTexture(), nil
	c.replaceStage(glsl.Vertex, c.rectangleStage(vertices))
	c.replaceStage(glsl.Fragment, c.rectangleStage(fragments))

	pair := vertex.Format{Type: gl.FLOAT, Components: 2}
	r.packed.present, r.packed.stride, r.packed.data = attributePosition.set()|attribute(1).set(), 16, bytesOf(corners)
	r.packed.formats[attributePosition], r.packed.formats[1], r.packed.offsets[1] = pair, pair, 8
	c.drawPacked(&r.packed, []primitiveRun{{gl.QUADS, 0, len(corners) / 4}})
}

// setAside saves the state that drawQuads changes, pauses transform feedback, and returns what undoes both.
func (c *Context) setAside(disturbed dirty) (restore func()) {
	polygon, stipple, clip, box, depths := c.polygon, c.polygonStipple.enabled, c.clip, c.viewport.boxes[0], c.viewport.depths[0]
	values, unit, capturing := c.current.values, c.units[rectangleUnit], c.capturing()
	if capturing {
		c.setCapturing(true, true)
	}
	c.dirty |= disturbed
	return func() {
		c.polygon, c.polygonStipple.enabled, c.clip, c.viewport.boxes[0], c.viewport.depths[0] = polygon, stipple, clip, box, depths
		c.current.values, c.units[rectangleUnit] = values, unit
		c.replaceStage(glsl.Vertex, nil)
		c.replaceStage(glsl.Fragment, nil)
		if capturing {
			c.setCapturing(true, false)
		}
		c.dirty |= disturbed
	}
}

func (c *Context) rectangleTexture() *texture {
	if c.rectangles.texture == nil {
		c.rectangles.texture = c.newTexture(0, texture2D)
		c.rectangles.texture.sampling.minFilter, c.rectangles.texture.sampling.magFilter = gl.NEAREST, gl.NEAREST
	}
	return c.rectangles.texture
}
