package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// rasterPosition is where, and with which data, pixel rectangles and bitmaps are drawn (14.7).
type rasterPosition struct {
	valid bool
	// window holds x, y and z in window coordinates, and w in clip coordinates.
	window                matrix.Vector
	color, secondaryColor matrix.Vector
	texCoords             [maxTextureCoords]matrix.Vector
	distance              float32
}

func (c *Context) initRasterPosition() {
	c.rasterPosition = rasterPosition{valid: true, window: opaqueBlack, color: opaqueWhite, secondaryColor: opaqueBlack}
	for unit := range c.rasterPosition.texCoords {
		c.rasterPosition.texCoords[unit] = opaqueBlack
	}
}

func (t *stateTable) addRasterPosition() {
	t.legacyValue(gl.CURRENT_RASTER_POSITION_VALID, func(c *Context) value { return bools(c.rasterPosition.valid) })
	t.legacyValue(gl.CURRENT_RASTER_POSITION, func(c *Context) value { return floats(c.rasterPosition.window[:]...) })
	t.legacyValue(gl.CURRENT_RASTER_DISTANCE, func(c *Context) value { return floats(c.rasterPosition.distance) })
	t.legacyValue(gl.CURRENT_RASTER_COLOR, func(c *Context) value { return normalized(c.rasterPosition.color[:]...) })
	t.legacyValue(gl.CURRENT_RASTER_SECONDARY_COLOR, func(c *Context) value {
		return normalized(c.rasterPosition.secondaryColor[:]...)
	})
	// Only colour-index framebuffers, of which there are none, change the index.
	t.legacyValue(gl.CURRENT_RASTER_INDEX, func(*Context) value { return ints(1) })
	t.legacyValue(gl.CURRENT_RASTER_TEXTURE_COORDS, func(c *Context) value {
		if unit, ok := c.activeCoordinateSet(); ok {
			return floats(c.rasterPosition.texCoords[unit][:]...)
		}
		return value{}
	})
}

func (c *Context) rasterPos(x, y, z, w float32) {
	var v softVertex
	switch position := (matrix.Vector{x, y, z, w}); {
	case c.usesFixedVertexStage():
		v = c.transformVertex(position)
	case !c.checkFramebuffer(): // in which the device runs the shader
		return
	default:
		s := vertexStream{vertices: []matrix.Vector{position}}
		s.arrange(1<<attributePosition, &[attributePosition + 1]attributeKind{})
		v = c.shadeVertices(&s)[0]
	}
	if point := c.forClipping(&v); !point.Inside() || v.position[3] == 0 {
		c.rasterPosition.valid = false
		return
	}
	c.placeRaster(c.toWindow(v.position), &v)
}

func (c *Context) windowPos(x, y, z float32) {
	values := &c.current.values
	var v softVertex
	v.colors[0] = [2]matrix.Vector{values[attributeColor], values[attributeSecondaryColor]}
	copy(v.texCoords[:], values[attributeTexCoord:])
	if c.fog.source == gl.FOG_COORD {
		v.fog = values[attributeFogCoord][0]
	}
	c.placeRaster(matrix.Vector{x, y, c.windowDepth(z), 1}, &v)
}

func (c *Context) placeRaster(window matrix.Vector, v *softVertex) {
	c.rasterPosition = rasterPosition{
		valid: true, window: window, texCoords: v.texCoords, distance: v.fog,
		color: c.vertexColor(v.colors[0][0]), secondaryColor: c.vertexColor(v.colors[0][1]),
	}
	if c.renderMode == gl.SELECT {
		c.selection.hitAt(window[2])
	}
}
