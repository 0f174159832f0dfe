package render

import "github.com/galvan-gl/galvan/icd"

// A scratchImage is an image for a command's own use, which is kept while the commands want the same kind.
type scratchImage struct {
	image *icd.Image
	desc  icd.ImageDesc
	// idle is set if nothing has used it since the last sweep.
	idle bool
}

// scratchImageFor returns a 2D image with undefined contents, or nil on failure.
func (r *Renderer) scratchImageFor(s *scratchImage, texel icd.Format, width, height int) *icd.Image {
	if desc := (icd.ImageDesc{Shape: icd.Shape2D, Format: texel, Width: width, Height: height}); s.image == nil || s.desc != desc {
		image, err := r.Device.NewImage(desc)
		if !r.ok(err) {
			return nil
		}
		s.release()
		s.image, s.desc = image, desc
	}
	s.idle = false
	return s.image
}

func (s *scratchImage) sweep() {
	if s.idle {
		s.release()
		s.image = nil
	}
	s.idle = true
}

func (s *scratchImage) release() {
	if s.image != nil {
		s.image.Release()
	}
}
