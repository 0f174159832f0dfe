package model

import "github.com/galvan-gl/galvan/state/internal/pixel"

// A TexelBox is a part of an image in GL's coordinates, which are negative on a border.
type TexelBox struct {
	X, Y, Z int
	pixel.Size
}

func BoxOf(x, y, z, width, height, depth int) TexelBox {
	return TexelBox{x, y, z, SizeOf(width, height, depth)}
}

func SizeOf(width, height, depth int) pixel.Size {
	return pixel.Size{Width: width, Height: height, Depth: depth}
}

func (b TexelBox) Within(outer TexelBox) bool {
	return b.X >= outer.X && b.X+b.Width <= outer.X+outer.Width && b.Y >= outer.Y && b.Y+b.Height <= outer.Y+outer.Height &&
		b.Z >= outer.Z && b.Z+b.Depth <= outer.Z+outer.Depth
}

// Clipped gives the part of the box that lies in an image of the size.
func (b TexelBox) Clipped(size pixel.Size) TexelBox {
	x, y, z := max(b.X, 0), max(b.Y, 0), max(b.Z, 0)
	return BoxOf(x, y, z, min(b.X+b.Width, size.Width)-x, min(b.Y+b.Height, size.Height)-y, min(b.Z+b.Depth, size.Depth)-z)
}

// PartOf gives the pixels of the box out of those that fill an outer one.
func (b TexelBox) PartOf(pixels pixel.Image, outer TexelBox) pixel.Image {
	return pixels.Crop(b.X-outer.X, b.Y-outer.Y, b.Z-outer.Z, b.Size)
}

// Bounds gives the whole of an image, border included.
func (l *ImageLayout) Bounds(target TextureTarget) TexelBox {
	x, y, z := target.borders(l.Border)
	return TexelBox{-x, -y, -z, target.Grown(l.Size, l.Border)}
}

// Bounds is the whole of a level, border included. The faces of a whole cube map count as depth.
func (s ImageSet) Bounds(level int) TexelBox {
	bounds := s.Image(s.Face, level).Bounds(s.Target)
	if s.WholeCube {
		bounds.Depth *= CubeFaces
	}
	return bounds
}
