package model

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// A Renderbuffer is a renderbuffer object (9.2.4).
type Renderbuffer struct {
	Object
	// Format is nil until there is storage, and image while that is empty.
	Format                 *format.Format
	Image                  *icd.Image
	Width, Height, Samples int
	// Adopted is set while the image is a Vulkan renderer's own.
	Adopted bool
}

func (r *Renderbuffer) Destroy() {
	if r.Image != nil {
		r.Image.Release()
		r.Image = nil
	}
}

// ComponentBits returns the red, green, blue, alpha, depth and stencil bits of a buffer, which may have no format.
func ComponentBits(f *format.Format) (sizes [6]int) {
	if f == nil {
		return sizes
	}
	b := f.Bits()
	return [6]int{b.Red + b.Luminance + b.Intensity, b.Green, b.Blue, b.Alpha, b.Depth, b.Stencil}
}
