package pixel

import (
	"sync"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// texelNames holds the client format and type that have the layout of each device colour format.
var texelNames = sync.OnceValue(func() *[256][2]gl.Enum {
	names := &[256][2]gl.Enum{
		icd.RGBA4UnormPack:   {gl.RGBA, gl.UNSIGNED_SHORT_4_4_4_4},
		icd.RGB565UnormPack:  {gl.RGB, gl.UNSIGNED_SHORT_5_6_5},
		icd.A1RGB5UnormPack:  {gl.BGRA, gl.UNSIGNED_SHORT_1_5_5_5_REV},
		icd.RGBA8SRGB:        {gl.RGBA, gl.UNSIGNED_BYTE},
		icd.BGRA8Unorm:       {gl.BGRA, gl.UNSIGNED_BYTE},
		icd.BGRA8SRGB:        {gl.BGRA, gl.UNSIGNED_BYTE},
		icd.A2RGB10UnormPack: {gl.BGRA, gl.UNSIGNED_INT_2_10_10_10_REV},
		icd.A2BGR10UnormPack: {gl.RGBA, gl.UNSIGNED_INT_2_10_10_10_REV},
		icd.A2BGR10UintPack:  {gl.RGBA_INTEGER, gl.UNSIGNED_INT_2_10_10_10_REV},
		icd.B10GR11FloatPack: {gl.RGB, gl.UNSIGNED_INT_10F_11F_11F_REV},
		icd.E5BGR9FloatPack:  {gl.RGB, gl.UNSIGNED_INT_5_9_9_9_REV},
	}
	colors := [4]gl.Enum{gl.RED, gl.RG, gl.RGB, gl.RGBA}
	integers := [4]gl.Enum{gl.RED_INTEGER, gl.RG_INTEGER, gl.RGB_INTEGER, gl.RGBA_INTEGER}
	unsigned := [3]gl.Enum{gl.UNSIGNED_BYTE, gl.UNSIGNED_SHORT, gl.UNSIGNED_INT}
	signed := [3]gl.Enum{gl.BYTE, gl.SHORT, gl.INT}
	floats := [3]gl.Enum{0, gl.HALF_FLOAT, gl.FLOAT}
	for i := range 4 {
		for size := range 3 {
			names[icd.ArrayFormat(icd.Unorm, 8<<size, i+1)] = [2]gl.Enum{colors[i], unsigned[size]}
			names[icd.ArrayFormat(icd.Snorm, 8<<size, i+1)] = [2]gl.Enum{colors[i], signed[size]}
			names[icd.ArrayFormat(icd.Float, 8<<size, i+1)] = [2]gl.Enum{colors[i], floats[size]}
			names[icd.ArrayFormat(icd.Uint, 8<<size, i+1)] = [2]gl.Enum{integers[i], unsigned[size]}
			names[icd.ArrayFormat(icd.Sint, 8<<size, i+1)] = [2]gl.Enum{integers[i], signed[size]}
		}
	}
	return names
})

// Names gives the client format and type with the layout of an uncompressed device colour format.
func Names(texel icd.Format) (format, dataType gl.Enum) {
	names := texelNames()[texel]
	return names[0], names[1]
}

// Texel gives the encoding of one plane of an uncompressed device format, as uploads and downloads have it.
// sRGB values are left encoded.
func Texel(texel icd.Format, aspect icd.Aspect) Encoding {
	switch {
	case aspect == icd.AspectStencil:
		return Encoding{Kind: Stencil, Bytes: 1, element: unsigned8, size: 1, count: 1}
	case aspect != icd.AspectDepth:
		e, _ := Client(Names(texel))
		return e
	case texel == icd.D16Unorm:
		return Encoding{Kind: Depth, Bytes: 2, element: unsigned16, size: 2, count: 1}
	case texel == icd.D24Unorm || texel == icd.D24UnormS8Uint:
		return Encoding{Kind: Depth, Bytes: 4, element: packed, size: 4, count: 1, fields: [4]field{{0, 24}}}
	}
	return Encoding{Kind: Depth, Bytes: 4, element: float32Element, size: 4, count: 1}
}

// Holding narrows a colour encoding to some channels: the others read, and are written, as those of (0,0,0,1).
func (e Encoding) Holding(channels icd.ColorMask) Encoding {
	if e.Kind == Color || e.Kind == Integer {
		for _, channel := range e.channels[:e.count] {
			e.absent |= 1 << channel &^ channels
		}
	}
	return e
}

// WithChannels gives the elements other meanings: each is the index of a colour channel.
func (e Encoding) WithChannels(channels ...uint8) Encoding {
	copy(e.channels[:], channels)
	return e
}
