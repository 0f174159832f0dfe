package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initRasterPosition() {
	c.RasterPosition = model.RasterPosition{Valid: true, Window: model.OpaqueBlack, Color: model.OpaqueWhite, SecondaryColor: model.OpaqueBlack}
	for unit := range c.RasterPosition.TexCoords {
		c.RasterPosition.TexCoords[unit] = model.OpaqueBlack
	}
}

func (t *stateTable) addRasterPosition() {
	t.legacyValue(gl.CURRENT_RASTER_POSITION_VALID, func(c *Context) value { return bools(c.RasterPosition.Valid) })
	t.legacyValue(gl.CURRENT_RASTER_POSITION, func(c *Context) value { return floats(c.RasterPosition.Window[:]...) })
	t.legacyValue(gl.CURRENT_RASTER_DISTANCE, func(c *Context) value { return floats(c.RasterPosition.Distance) })
	t.legacyValue(gl.CURRENT_RASTER_COLOR, func(c *Context) value { return normalized(c.RasterPosition.Color[:]...) })
	t.legacyValue(gl.CURRENT_RASTER_SECONDARY_COLOR, func(c *Context) value {
		return normalized(c.RasterPosition.SecondaryColor[:]...)
	})
	// Only colour-index framebuffers, of which there are none, change the index.
	t.legacyValue(gl.CURRENT_RASTER_INDEX, func(*Context) value { return ints(1) })
	t.legacyValue(gl.CURRENT_RASTER_TEXTURE_COORDS, func(c *Context) value {
		if unit, ok := c.activeCoordinateSet(); ok {
			return floats(c.RasterPosition.TexCoords[unit][:]...)
		}
		return value{}
	})
}

func (c *Context) rasterPos(x, y, z, w float32) {
	var v softVertex
	switch position := (matrix.Vector{x, y, z, w}); {
	case c.UsesFixedVertexStage():
		v = c.transformVertex(position)
	case !c.checkFramebuffer(): // in which the device runs the shader
		return
	default:
		s := vertexStream{vertices: []matrix.Vector{position}}
		s.arrange(1<<model.AttributePosition, &[model.AttributePosition + 1]model.AttributeKind{})
		v = c.shadeVertices(&s)[0]
	}
	if point := c.forClipping(&v); !point.Inside() || v.position[3] == 0 {
		c.RasterPosition.Valid = false
		return
	}
	c.placeRaster(c.toWindow(v.position), &v)
}

func (c *Context) windowPos(x, y, z float32) {
	values := &c.Current.Values
	var v softVertex
	v.colors[0] = [2]matrix.Vector{values[model.AttributeColor], values[model.AttributeSecondaryColor]}
	copy(v.texCoords[:], values[model.AttributeTexCoord:])
	if c.Fog.Source == gl.FOG_COORD {
		v.fog = values[model.AttributeFogCoord][0]
	}
	c.placeRaster(matrix.Vector{x, y, c.windowDepth(z), 1}, &v)
}

func (c *Context) placeRaster(window matrix.Vector, v *softVertex) {
	c.RasterPosition = model.RasterPosition{
		Valid: true, Window: window, TexCoords: v.texCoords, Distance: v.fog,
		Color: c.VertexColor(v.colors[0][0]), SecondaryColor: c.VertexColor(v.colors[0][1]),
	}
	if c.renderMode == gl.SELECT {
		c.selection.hitAt(window[2])
	}
}
