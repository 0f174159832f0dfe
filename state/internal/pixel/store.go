package pixel

import (
	"math"

	"github.com/galvan-gl/galvan/internal/heap"
)

// Store holds the pixel storage modes of one direction (tables 8.1 and 18.1).
type Store struct {
	SwapBytes, LSBFirst                            bool
	RowLength, ImageHeight                         int
	SkipPixels, SkipRows, SkipImages               int
	Alignment                                      int
	BlockWidth, BlockHeight, BlockDepth, BlockSize int
}

// Size is the extent of a box of pixels.
type Size struct{ Width, Height, Depth int }

// Empty reports whether the box has no pixel.
func (s Size) Empty() bool { return s.Width <= 0 || s.Height <= 0 || s.Depth <= 0 }

// Image is a box of pixels in memory.
type Image struct {
	Encoding
	Size
	// Data is nil until the caller points it at Span bytes.
	Data []byte
	// Offset is where the first pixel lies in Data.
	Offset               int
	RowBytes, ImageBytes int

	firstBit            int
	swapBytes, lsbFirst bool
}

// Tight gives an image with no padding.
func Tight(e Encoding, size Size, data []byte) Image {
	row := e.rowBytes(size.Width)
	return Image{Encoding: e, Size: size, Data: data, RowBytes: row, ImageBytes: product(row, size.Height)}
}

// New gives a tight image of zeros in new memory.
func New(e Encoding, size Size) Image {
	m := Tight(e, size, nil)
	m.Data = heap.Make[byte](m.Span())
	return m
}

func (e *Encoding) rowBytes(width int) int {
	if e.element == bit {
		return (width + 7) / 8
	}
	return width * e.Bytes
}

// Image lays out pixels as the modes say (8.4.4.1), for a command of 1, 2 or 3 dimensions.
func (s *Store) Image(e Encoding, size Size, dimensions int) Image {
	m := Image{Encoding: e, Size: size, swapBytes: s.SwapBytes && e.size > 1, lsbFirst: s.LSBFirst}
	width, height := size.Width, size.Height
	if s.RowLength > 0 {
		width = s.RowLength
	}
	if s.ImageHeight > 0 && dimensions == 3 {
		height = s.ImageHeight
	}
	alignment := max(s.Alignment, 1)
	m.RowBytes = (e.rowBytes(width) + alignment - 1) &^ (alignment - 1)
	m.ImageBytes = product(m.RowBytes, height)
	m.Offset = product(m.RowBytes, s.SkipRows)
	if dimensions == 3 {
		m.Offset += product(m.ImageBytes, s.SkipImages)
	}
	m.skipPixels(s.SkipPixels)
	return m
}

// Blocks lays out the 4 by 4 blocks of a compressed image as if each were a pixel (8.7).
func (s *Store) Blocks(blockBytes int, size Size, dimensions int) Image {
	blocks := Store{}
	if s.BlockSize > 0 && s.BlockWidth > 0 {
		blocks.RowLength, blocks.SkipPixels = (s.RowLength+3)/4, s.SkipPixels/4
	}
	if s.BlockSize > 0 && s.BlockHeight > 0 && dimensions > 1 {
		blocks.ImageHeight, blocks.SkipRows = (s.ImageHeight+3)/4, s.SkipRows/4
	}
	if s.BlockSize > 0 && s.BlockDepth > 0 {
		blocks.SkipImages = s.SkipImages
	}
	return blocks.Image(Opaque(blockBytes), Size{(size.Width + 3) / 4, (size.Height + 3) / 4, size.Depth}, dimensions)
}

// Opaque is the encoding of groups that are only copied.
func Opaque(bytes int) Encoding { return Encoding{Kind: Integer, Bytes: bytes, size: 1} }

// product saturates far above any real size, so that sums of a few products cannot overflow.
func product(a, b int) int {
	const huge = math.MaxInt / 16
	if b > 0 && a > huge/b {
		return huge
	}
	return a * b
}

func (m *Image) skipPixels(count int) {
	if m.element == bit {
		m.Offset += (m.firstBit + count) / 8
		m.firstBit = (m.firstBit + count) % 8
	}
	m.Offset += count * m.Bytes
}

// Span is how many bytes Data must have.
func (m *Image) Span() int {
	if m.Empty() {
		return 0
	}
	return m.Offset + product(m.ImageBytes, m.Depth-1) + product(m.RowBytes, m.Height-1) + m.rowBytes(m.firstBit+m.Width)
}

// Crop gives the part of the image that has the size and starts at a pixel.
func (m Image) Crop(x, y, z int, size Size) Image {
	m.Size = size
	m.Offset += y*m.RowBytes + z*m.ImageBytes
	m.skipPixels(x)
	return m
}

// RowsAsLayers turns an image of one slice into slices of one row, as one-dimensional arrays are stored.
func (m Image) RowsAsLayers() Image {
	m.Height, m.Depth, m.ImageBytes = 1, m.Height, m.RowBytes
	return m
}

// Row gives the bytes of one row.
func (m *Image) Row(y, z int) []byte {
	start := m.Offset + z*m.ImageBytes + y*m.RowBytes
	return m.Data[start : start+m.rowBytes(m.firstBit+m.Width)]
}

// Bit reports whether a pixel in a row of a bitmap is set.
func (m *Image) Bit(row []byte, x int) bool {
	index, mask := m.bitAt(x)
	return row[index]&mask != 0
}

func (m *Image) bitAt(x int) (index int, mask byte) {
	x += m.firstBit
	if m.lsbFirst {
		return x / 8, 1 << (x % 8)
	}
	return x / 8, 0x80 >> (x % 8)
}

func (m *Image) contiguous() bool {
	row := m.Width * m.Bytes
	return (m.Height == 1 || m.RowBytes == row) && (m.Depth == 1 || m.ImageBytes == row*m.Height)
}
