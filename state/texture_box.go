package state

import "github.com/galvan-gl/galvan/state/internal/pixel"

// A texelBox is a part of an image in GL's coordinates, which are negative on a border.
type texelBox struct {
	x, y, z int
	pixel.Size
}

func boxOf(x, y, z, width, height, depth int) texelBox {
	return texelBox{x, y, z, sizeOf(width, height, depth)}
}

func sizeOf(width, height, depth int) pixel.Size {
	return pixel.Size{Width: width, Height: height, Depth: depth}
}

func (b texelBox) within(outer texelBox) bool {
	return b.x >= outer.x && b.x+b.Width <= outer.x+outer.Width && b.y >= outer.y && b.y+b.Height <= outer.y+outer.Height &&
		b.z >= outer.z && b.z+b.Depth <= outer.z+outer.Depth
}

// clipped gives the part of the box that lies in an image of the size.
func (b texelBox) clipped(size pixel.Size) texelBox {
	x, y, z := max(b.x, 0), max(b.y, 0), max(b.z, 0)
	return boxOf(x, y, z, min(b.x+b.Width, size.Width)-x, min(b.y+b.Height, size.Height)-y, min(b.z+b.Depth, size.Depth)-z)
}

// partOf gives the pixels of the box out of those that fill an outer one.
func (b texelBox) partOf(pixels pixel.Image, outer texelBox) pixel.Image {
	return pixels.Crop(b.x-outer.x, b.y-outer.y, b.z-outer.z, b.Size)
}

// bounds gives the whole of an image, border included.
func (l *imageLayout) bounds(target textureTarget) texelBox {
	x, y, z := target.borders(l.border)
	return texelBox{-x, -y, -z, target.grown(l.size, l.border)}
}

func (s imageSet) bounds(level int) texelBox {
	bounds := s.image(s.face, level).bounds(s.target)
	if s.wholeCube {
		bounds.Depth *= cubeFaces
	}
	return bounds
}
