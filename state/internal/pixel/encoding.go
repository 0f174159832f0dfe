// Package pixel converts rectangles of pixels between the layouts of client memory and of device images (8.4).
//
// Both kinds of layout are an [Encoding], so one [Convert] unpacks, packs and copies. Conversions that only move
// elements about have loops of their own; the rest pass through rows of [Group], whose float64 holds every
// component type exactly. Memory is little-endian.
package pixel

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// Kind is what a pixel group means (8.4.5).
type Kind uint8

// The kinds of group.
const (
	Color Kind = iota
	Integer
	Index
	Depth
	Stencil
	DepthStencil
)

// Group is a decoded pixel: red, green, blue and alpha, or a depth or an index in its first element.
type Group [4]float64

// element is how the members of a group are stored.
type element uint8

const (
	unsigned8 element = iota
	signed8
	unsigned16
	signed16
	unsigned32
	signed32
	float16
	float32Element
	// bit is a BITMAP element.
	bit
	// packed elements are the fields of one word.
	packed
	packedFloats
	sharedExponent
	// floatAndStencil is FLOAT_32_UNSIGNED_INT_24_8_REV.
	floatAndStencil
)

type field struct{ shift, bits uint8 }

// Encoding is the layout of one pixel group in memory.
type Encoding struct {
	Kind Kind
	// Bytes is the size of a group, and 0 for a bitmap.
	Bytes int

	element element
	// size is the bytes in an element, or in the word that holds packed ones.
	size int
	// offset is where the first element lies in the group.
	offset int
	count  int
	// channels gives each element's place in a Group.
	channels [4]uint8
	fields   [4]field
	// luminance makes the first element stand for red, green and blue.
	luminance bool
	// shared keeps the bits of a packed word that are in no field.
	shared bool
	// absent channels are stored, but read and written as those of (0,0,0,1).
	absent icd.ColorMask
}

// ElementBytes is the size of the data type, by which an offset into a pixel buffer must be divisible.
func (e Encoding) ElementBytes() int { return e.size }

type clientFormat struct {
	kind      Kind
	channels  string
	luminance bool
}

// clientFormats is table 8.8, with EXT_abgr and EXT_texture_integer. Channels are indices into a Group.
var clientFormats = map[gl.Enum]clientFormat{
	gl.COLOR_INDEX:                 {Index, "0", false},
	gl.STENCIL_INDEX:               {Stencil, "0", false},
	gl.DEPTH_COMPONENT:             {Depth, "0", false},
	gl.DEPTH_STENCIL:               {DepthStencil, "01", false},
	gl.RED:                         {Color, "0", false},
	gl.GREEN:                       {Color, "1", false},
	gl.BLUE:                        {Color, "2", false},
	gl.ALPHA:                       {Color, "3", false},
	gl.RG:                          {Color, "01", false},
	gl.RGB:                         {Color, "012", false},
	gl.RGBA:                        {Color, "0123", false},
	gl.BGR:                         {Color, "210", false},
	gl.BGRA:                        {Color, "2103", false},
	gl.ABGR_EXT:                    {Color, "3210", false},
	gl.LUMINANCE:                   {Color, "0", true},
	gl.LUMINANCE_ALPHA:             {Color, "03", true},
	gl.RED_INTEGER:                 {Integer, "0", false},
	gl.GREEN_INTEGER:               {Integer, "1", false},
	gl.BLUE_INTEGER:                {Integer, "2", false},
	gl.ALPHA_INTEGER:               {Integer, "3", false},
	gl.RG_INTEGER:                  {Integer, "01", false},
	gl.RGB_INTEGER:                 {Integer, "012", false},
	gl.RGBA_INTEGER:                {Integer, "0123", false},
	gl.BGR_INTEGER:                 {Integer, "210", false},
	gl.BGRA_INTEGER:                {Integer, "2103", false},
	gl.LUMINANCE_INTEGER_EXT:       {Integer, "0", true},
	gl.LUMINANCE_ALPHA_INTEGER_EXT: {Integer, "03", true},
}

type clientType struct {
	element element
	size    int
	// count is the number of components in a packed type.
	count  int
	fields [4]field
}

// clientTypes is tables 8.7 and 8.10 to 8.14.
var clientTypes = map[gl.Enum]clientType{
	gl.UNSIGNED_BYTE:                  {element: unsigned8, size: 1},
	gl.BYTE:                           {element: signed8, size: 1},
	gl.UNSIGNED_SHORT:                 {element: unsigned16, size: 2},
	gl.SHORT:                          {element: signed16, size: 2},
	gl.UNSIGNED_INT:                   {element: unsigned32, size: 4},
	gl.INT:                            {element: signed32, size: 4},
	gl.HALF_FLOAT:                     {element: float16, size: 2},
	gl.FLOAT:                          {element: float32Element, size: 4},
	gl.BITMAP:                         {element: bit, size: 1},
	gl.UNSIGNED_BYTE_3_3_2:            {packed, 1, 3, [4]field{{5, 3}, {2, 3}, {0, 2}}},
	gl.UNSIGNED_BYTE_2_3_3_REV:        {packed, 1, 3, [4]field{{0, 3}, {3, 3}, {6, 2}}},
	gl.UNSIGNED_SHORT_5_6_5:           {packed, 2, 3, [4]field{{11, 5}, {5, 6}, {0, 5}}},
	gl.UNSIGNED_SHORT_5_6_5_REV:       {packed, 2, 3, [4]field{{0, 5}, {5, 6}, {11, 5}}},
	gl.UNSIGNED_SHORT_4_4_4_4:         {packed, 2, 4, [4]field{{12, 4}, {8, 4}, {4, 4}, {0, 4}}},
	gl.UNSIGNED_SHORT_4_4_4_4_REV:     {packed, 2, 4, [4]field{{0, 4}, {4, 4}, {8, 4}, {12, 4}}},
	gl.UNSIGNED_SHORT_5_5_5_1:         {packed, 2, 4, [4]field{{11, 5}, {6, 5}, {1, 5}, {0, 1}}},
	gl.UNSIGNED_SHORT_1_5_5_5_REV:     {packed, 2, 4, [4]field{{0, 5}, {5, 5}, {10, 5}, {15, 1}}},
	gl.UNSIGNED_INT_8_8_8_8:           {packed, 4, 4, [4]field{{24, 8}, {16, 8}, {8, 8}, {0, 8}}},
	gl.UNSIGNED_INT_8_8_8_8_REV:       {packed, 4, 4, [4]field{{0, 8}, {8, 8}, {16, 8}, {24, 8}}},
	gl.UNSIGNED_INT_10_10_10_2:        {packed, 4, 4, [4]field{{22, 10}, {12, 10}, {2, 10}, {0, 2}}},
	gl.UNSIGNED_INT_2_10_10_10_REV:    {packed, 4, 4, [4]field{{0, 10}, {10, 10}, {20, 10}, {30, 2}}},
	gl.UNSIGNED_INT_24_8:              {packed, 4, 2, [4]field{{8, 24}, {0, 8}}},
	gl.UNSIGNED_INT_10F_11F_11F_REV:   {element: packedFloats, size: 4, count: 3},
	gl.UNSIGNED_INT_5_9_9_9_REV:       {element: sharedExponent, size: 4, count: 3},
	gl.FLOAT_32_UNSIGNED_INT_24_8_REV: {element: floatAndStencil, size: 4, count: 2},
}

// Client gives the encoding of a format and type, or the GL error that they raise (8.4.4).
func Client(format, dataType gl.Enum) (Encoding, gl.Enum) {
	f, knownFormat := clientFormats[format]
	t, knownType := clientTypes[dataType]
	if !knownFormat || !knownType {
		return Encoding{}, gl.INVALID_ENUM
	}
	if code := checkPair(format, f, t); code != gl.NO_ERROR {
		return Encoding{}, code
	}
	e := Encoding{Kind: f.kind, element: t.element, size: t.size, count: len(f.channels), fields: t.fields, luminance: f.luminance}
	for i := range e.count {
		e.channels[i] = f.channels[i] - '0'
	}
	switch {
	case t.element == bit:
	case t.element == floatAndStencil:
		e.Bytes = 8
	case t.count > 0:
		e.Bytes = t.size
	default:
		e.Bytes = t.size * e.count
	}
	return e, gl.NO_ERROR
}

func checkPair(format gl.Enum, f clientFormat, t clientType) gl.Enum {
	floating := t.element == float16 || t.element == float32Element || t.element == packedFloats || t.element == sharedExponent
	switch {
	case t.element == bit && f.kind != Index && f.kind != Stencil,
		f.kind == DepthStencil && t.count != 2,
		// OpenGL 4.6 says INVALID_OPERATION; 3.0, EXT_texture_integer and drivers say this.
		f.kind == Integer && floating && t.count == 0:
		return gl.INVALID_ENUM
	case f.kind == Integer && floating,
		t.count == 2 && f.kind != DepthStencil,
		t.count == 3 && format != gl.RGB && format != gl.RGB_INTEGER,
		t.count == 4 && len(f.channels) != 4:
		return gl.INVALID_OPERATION
	}
	return gl.NO_ERROR
}

// plane narrows a depth and stencil encoding to one of the two, so that writing it keeps the other.
func (e Encoding) plane(kind Kind) Encoding {
	if e.Kind != DepthStencil {
		return e
	}
	p := Encoding{Kind: kind, Bytes: e.Bytes, element: packed, size: 4, count: 1}
	switch {
	case e.element == packed:
		p.shared, p.fields[0] = true, e.fields[kind-Depth]
	case kind == Depth:
		p.element = float32Element
	default:
		p.offset, p.fields[0] = 4, field{0, 8}
	}
	return p
}

// normalized reports whether integer elements stand for fractions.
func (e *Encoding) normalized() bool { return e.Kind == Color || e.Kind == Depth }

// IsFloat reports whether the elements are floating-point numbers.
func (e Encoding) IsFloat() bool {
	return e.element == float16 || e.element == float32Element || e.element == packedFloats || e.element == sharedExponent
}
