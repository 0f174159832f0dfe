package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// A storeMode is a pair of rows of tables 8.1 and 18.1. It has either number or flag.
type storeMode struct {
	unpack, pack gl.Enum
	number       func(*pixel.Store) *int
	flag         func(*pixel.Store) *bool
}

var storeModes = [...]storeMode{
	{gl.UNPACK_ALIGNMENT, gl.PACK_ALIGNMENT, func(s *pixel.Store) *int { return &s.Alignment }, nil},
	{gl.UNPACK_ROW_LENGTH, gl.PACK_ROW_LENGTH, func(s *pixel.Store) *int { return &s.RowLength }, nil},
	{gl.UNPACK_SKIP_PIXELS, gl.PACK_SKIP_PIXELS, func(s *pixel.Store) *int { return &s.SkipPixels }, nil},
	{gl.UNPACK_SKIP_ROWS, gl.PACK_SKIP_ROWS, func(s *pixel.Store) *int { return &s.SkipRows }, nil},
	{gl.UNPACK_IMAGE_HEIGHT, gl.PACK_IMAGE_HEIGHT, func(s *pixel.Store) *int { return &s.ImageHeight }, nil},
	{gl.UNPACK_SKIP_IMAGES, gl.PACK_SKIP_IMAGES, func(s *pixel.Store) *int { return &s.SkipImages }, nil},
	{gl.UNPACK_SWAP_BYTES, gl.PACK_SWAP_BYTES, nil, func(s *pixel.Store) *bool { return &s.SwapBytes }},
	{gl.UNPACK_LSB_FIRST, gl.PACK_LSB_FIRST, nil, func(s *pixel.Store) *bool { return &s.LSBFirst }},
	{gl.UNPACK_COMPRESSED_BLOCK_WIDTH, gl.PACK_COMPRESSED_BLOCK_WIDTH, func(s *pixel.Store) *int { return &s.BlockWidth }, nil},
	{gl.UNPACK_COMPRESSED_BLOCK_HEIGHT, gl.PACK_COMPRESSED_BLOCK_HEIGHT, func(s *pixel.Store) *int { return &s.BlockHeight }, nil},
	{gl.UNPACK_COMPRESSED_BLOCK_DEPTH, gl.PACK_COMPRESSED_BLOCK_DEPTH, func(s *pixel.Store) *int { return &s.BlockDepth }, nil},
	{gl.UNPACK_COMPRESSED_BLOCK_SIZE, gl.PACK_COMPRESSED_BLOCK_SIZE, func(s *pixel.Store) *int { return &s.BlockSize }, nil},
}

func (m storeMode) get(s *pixel.Store) value {
	if m.flag != nil {
		return bools(*m.flag(s))
	}
	return ints(*m.number(s))
}

func (t *stateTable) addPixelStore() {
	for _, mode := range storeModes {
		t.value(mode.unpack, func(c *Context) value { return mode.get(&c.unpack) })
		t.value(mode.pack, func(c *Context) value { return mode.get(&c.pack) })
	}
}

func (c *Context) glPixelStorei(name gl.Enum, x int)     { c.pixelStore(name, float64(x)) }
func (c *Context) glPixelStoref(name gl.Enum, x float32) { c.pixelStore(name, float64(x)) }

func (c *Context) pixelStore(name gl.Enum, x float64) {
	for _, mode := range storeModes {
		if name != mode.pack && name != mode.unpack {
			continue
		}
		switch store, n := pick(name == mode.pack, &c.pack, &c.unpack), nearestInt(x); {
		case mode.flag != nil:
			*mode.flag(store) = x != 0
		case n < 0, mode.unpack == gl.UNPACK_ALIGNMENT && n != 1 && n != 2 && n != 4 && n != 8:
			c.fail(gl.INVALID_VALUE, "%v cannot be %d", name, n)
		default:
			*mode.number(store) = n
		}
		return
	}
	c.failEnum("name", name)
}

// nearestInt converts a number that is given for integer state (2.2.1).
func nearestInt(x float64) int { return int(clamp(math.Round(x), math.MinInt32, math.MaxInt32)) }
