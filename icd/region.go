package icd

import (
	"fmt"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Region is a box in one level of an image. Z and Depth count the slices of
// a 3D image and the layers of any other, 1D arrays too. Height and Depth of 0 mean 1.
type Region struct {
	Image                *Image
	Level                int
	Aspect               Aspect // 0 means all of the format's; uploads and downloads take exactly one
	X, Y, Z              int
	Width, Height, Depth int
}

// Pitch is the spacing in texels of rows and slices in a buffer; 0 means tight.
type Pitch struct{ RowLength, ImageHeight int }

// completed fills in the defaults.
func (r Region) completed() Region {
	r.Height, r.Depth = max(r.Height, 1), max(r.Depth, 1)
	if r.Aspect == 0 {
		r.Aspect = r.Image.desc.Format.Aspects()
	}
	return r
}

// usable reports whether a completed region has texels. One that is outside its image is an error.
func (e *Encoder) usable(r Region) bool {
	width, height, depth := r.Image.LevelSize(r.Level)
	if r.Width <= 0 || r.Image.released {
		return false
	}
	if min(r.X, r.Y, r.Z) < 0 || r.X+r.Width > width || r.Y+r.Height > height || r.Z+r.Depth > depth ||
		r.Level >= r.Image.desc.Levels || r.Aspect&^r.Image.desc.Format.Aspects() != 0 {
		r.Image = nil
		return e.ok(fmt.Errorf("region %+v is outside its %d×%d×%d image", r, width, height, depth))
	}
	return true
}

// toEdges cuts the last blocks of a compressed region to the edges of its level.
func (r Region) toEdges() Region {
	if r.Image.desc.Format.Compressed() {
		width, height, _ := r.Image.LevelSize(r.Level)
		r.Width, r.Height = min(alignUp(r.Width, 4), width-r.X), min(alignUp(r.Height, 4), height-r.Y)
	}
	return r
}

func (r Region) coversLayers() bool {
	width, height, depth := r.Image.LevelSize(r.Level)
	return r.Width == width && r.Height == height && (r.Image.desc.Shape != Shape3D || r.Depth == depth)
}

func (r Region) coversLevel() bool {
	_, _, depth := r.Image.LevelSize(r.Level)
	return r.coversLayers() && r.Depth == depth
}

// planeFormat is the format of the region's texels in a buffer.
func (r Region) planeFormat() Format {
	if r.Aspect == AspectStencil {
		return S8Uint
	}
	return r.Image.desc.Format
}

func (r Region) packedSize() int { return packedSize(r.planeFormat(), r.Width, r.Height, r.Depth) }

// bytesAt gives a span of a buffer that holds the region's texels.
func (r Region) bytesAt(offset int, pitch Pitch) span {
	return span{offset, offset + packedSize(r.planeFormat(), max(pitch.RowLength, r.Width), max(pitch.ImageHeight, r.Height), r.Depth)}
}

func (r Region) alignment() int { return 4 * r.planeFormat().Bytes() }

func packedSize(f Format, width, height, depth int) int {
	if f.Compressed() {
		width, height = (width+3)/4, (height+3)/4
	}
	return max(width, 0) * height * depth * f.Bytes()
}

// native splits the region as Vulkan wants, which keeps slices and layers apart.
func (r Region) native() (vk.ImageSubresourceLayers, vk.Offset3D, vk.Extent3D) {
	layers := vk.ImageSubresourceLayers{AspectMask: vk.ImageAspectFlags(r.Aspect), MipLevel: uint32(r.Level), LayerCount: 1}
	offset, extent := vk.Offset3D{X: int32(r.X), Y: int32(r.Y)}, vk.Extent3D{Width: uint32(r.Width), Height: uint32(r.Height), Depth: 1}
	if r.Image.desc.Shape == Shape3D {
		offset.Z, extent.Depth = int32(r.Z), uint32(r.Depth)
	} else {
		layers.BaseArrayLayer, layers.LayerCount = uint32(r.Z), uint32(r.Depth)
	}
	return layers, offset, extent
}

func (r Region) bufferCopy(offset int, pitch Pitch) vk.BufferImageCopy {
	c := vk.BufferImageCopy{BufferOffset: uint64(offset), BufferRowLength: uint32(pitch.RowLength), BufferImageHeight: uint32(pitch.ImageHeight)}
	c.ImageSubresource, c.ImageOffset, c.ImageExtent = r.native()
	return c
}

func (r Rect) empty() bool { return r.Width <= 0 || r.Height <= 0 }

func (r Rect) intersect(other Rect) Rect {
	x, y := max(r.X, other.X), max(r.Y, other.Y)
	r = Rect{x, y, min(r.X+r.Width, other.X+other.Width) - x, min(r.Y+r.Height, other.Y+other.Height) - y}
	if r.empty() {
		return Rect{}
	}
	return r
}

func (r Rect) native() vk.Rect2D {
	return vk.Rect2D{Offset: vk.Offset2D{X: int32(r.X), Y: int32(r.Y)}, Extent: vk.Extent2D{Width: uint32(r.Width), Height: uint32(r.Height)}}
}
