package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Pixel transfer modes and maps (8.4.3).

const maxPixelMapSize = 256

// transferFactor finds a scale or a bias, or returns nil.
func (c *Context) transferFactor(name gl.Enum) *float32 {
	for channel, names := range [...][2]gl.Enum{
		{gl.RED_SCALE, gl.RED_BIAS}, {gl.GREEN_SCALE, gl.GREEN_BIAS}, {gl.BLUE_SCALE, gl.BLUE_BIAS}, {gl.ALPHA_SCALE, gl.ALPHA_BIAS},
	} {
		switch name {
		case names[0]:
			return &c.Transfer.Scale[channel]
		case names[1]:
			return &c.Transfer.Bias[channel]
		}
	}
	switch name {
	case gl.DEPTH_SCALE:
		return &c.Transfer.DepthScale
	case gl.DEPTH_BIAS:
		return &c.Transfer.DepthBias
	}
	return nil
}

func (t *stateTable) addPixelTransfer() {
	for _, name := range [...]gl.Enum{
		gl.RED_SCALE, gl.RED_BIAS, gl.GREEN_SCALE, gl.GREEN_BIAS, gl.BLUE_SCALE, gl.BLUE_BIAS,
		gl.ALPHA_SCALE, gl.ALPHA_BIAS, gl.DEPTH_SCALE, gl.DEPTH_BIAS,
	} {
		t.legacyValue(name, func(c *Context) value { return floats(*c.transferFactor(name)) })
	}
	t.legacyValue(gl.MAP_COLOR, func(c *Context) value { return bools(c.Transfer.MapColor) })
	t.legacyValue(gl.MAP_STENCIL, func(c *Context) value { return bools(c.Transfer.MapStencil) })
	t.legacyValue(gl.INDEX_SHIFT, func(c *Context) value { return ints(c.Transfer.IndexShift) })
	t.legacyValue(gl.INDEX_OFFSET, func(c *Context) value { return ints(c.Transfer.IndexOffset) })
	t.legacyValue(gl.MAX_PIXEL_MAP_TABLE, func(*Context) value { return ints(maxPixelMapSize) })
	for m := range pixel.MapCount {
		t.legacyValue(gl.PIXEL_MAP_I_TO_I_SIZE+gl.Enum(m), func(c *Context) value { return ints(len(c.Transfer.Maps[m])) })
	}
}

func (c *Context) glPixelTransferi(name gl.Enum, x int)     { c.pixelTransfer(name, float64(x)) }
func (c *Context) glPixelTransferf(name gl.Enum, x float32) { c.pixelTransfer(name, float64(x)) }

func (c *Context) pixelTransfer(name gl.Enum, x float64) {
	switch factor := c.transferFactor(name); {
	case factor != nil:
		*factor = float32(x)
	case name == gl.MAP_COLOR:
		c.Transfer.MapColor = x != 0
	case name == gl.MAP_STENCIL:
		c.Transfer.MapStencil = x != 0
	case name == gl.INDEX_SHIFT:
		c.Transfer.IndexShift = nearestInt(x)
	case name == gl.INDEX_OFFSET:
		c.Transfer.IndexOffset = nearestInt(x)
	default:
		c.failEnum("name", name)
	}
}

// pixelMapOf checks the name of a map, and gives the encoding of its entries in a type.
func (c *Context) pixelMapOf(name, dataType gl.Enum) (pixel.Map, pixel.Encoding, bool) {
	if name < gl.PIXEL_MAP_I_TO_I || name > gl.PIXEL_MAP_A_TO_A {
		c.failEnum("map", name)
		return 0, pixel.Encoding{}, false
	}
	m := pixel.Map(name - gl.PIXEL_MAP_I_TO_I)
	e, ok := c.clientEncoding(pick[gl.Enum](m < pixel.IndexToRed, gl.STENCIL_INDEX, gl.RED), dataType)
	return m, e, ok
}

func (c *Context) pixelMap(name gl.Enum, size int, dataType gl.Enum, values model.Pointer) {
	m, e, ok := c.pixelMapOf(name, dataType)
	if !ok {
		return
	}
	if size < 1 || size > maxPixelMapSize || m < pixel.RedToRed && size&(size-1) != 0 {
		c.fail(gl.INVALID_VALUE, "%v cannot have %d entries", name, size)
		return
	}
	source, _ := c.findPixels(pixel.Tight(e, model.SizeOf(size, 1, 1), nil), values)
	entries := c.LoadPixels(source)
	if entries.Data == nil {
		return
	}
	groups, table := make([]pixel.Group, size), make([]float32, size)
	entries.Decode(groups, 0, 0)
	for i, group := range groups {
		switch m {
		case pixel.IndexToIndex:
			table[i] = float32(group[0])
		case pixel.StencilToStencil:
			table[i] = float32(math.Round(group[0]))
		default:
			table[i] = float32(clamp(group[0], 0, 1))
		}
	}
	c.Transfer.Maps[m] = table
}

func (c *Context) glPixelMapfv(name gl.Enum, size int, values model.Pointer) {
	c.pixelMap(name, size, gl.FLOAT, values)
}

func (c *Context) glPixelMapuiv(name gl.Enum, size int, values model.Pointer) {
	c.pixelMap(name, size, gl.UNSIGNED_INT, values)
}

func (c *Context) glPixelMapusv(name gl.Enum, size int, values model.Pointer) {
	c.pixelMap(name, size, gl.UNSIGNED_SHORT, values)
}

func (c *Context) getPixelMap(name, dataType gl.Enum, bufferSize int, out model.Pointer) {
	m, e, ok := c.pixelMapOf(name, dataType)
	if !ok {
		return
	}
	groups := make([]pixel.Group, len(c.Transfer.Maps[m]))
	for i, entry := range c.Transfer.Maps[m] {
		groups[i][0] = float64(entry)
	}
	c.packLayout(pixel.Tight(e, model.SizeOf(len(groups), 1, 1), nil), bufferSize, out, func(dst pixel.Image) { dst.Encode(groups, 0, 0) })
}

func (c *Context) glGetPixelMapfv(name gl.Enum, out model.Pointer) {
	c.getPixelMap(name, gl.FLOAT, unbounded, out)
}

func (c *Context) glGetPixelMapuiv(name gl.Enum, out model.Pointer) {
	c.getPixelMap(name, gl.UNSIGNED_INT, unbounded, out)
}

func (c *Context) glGetPixelMapusv(name gl.Enum, out model.Pointer) {
	c.getPixelMap(name, gl.UNSIGNED_SHORT, unbounded, out)
}

func (c *Context) glGetnPixelMapfv(name gl.Enum, bufferSize int, out model.Pointer) {
	c.getPixelMap(name, gl.FLOAT, bufferSize, out)
}

func (c *Context) glGetnPixelMapuiv(name gl.Enum, bufferSize int, out model.Pointer) {
	c.getPixelMap(name, gl.UNSIGNED_INT, bufferSize, out)
}

func (c *Context) glGetnPixelMapusv(name gl.Enum, bufferSize int, out model.Pointer) {
	c.getPixelMap(name, gl.UNSIGNED_SHORT, bufferSize, out)
}
