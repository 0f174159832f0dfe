package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// AllocateRenderbuffer gives a renderbuffer the description of another, and an image to match. On failure it is unchanged.
func (r *Renderer) AllocateRenderbuffer(buffer *model.Renderbuffer, wanted model.Renderbuffer) {
	if wanted.Width > 0 && wanted.Height > 0 {
		desc := icd.ImageDesc{Shape: icd.Shape2D, Format: wanted.Format.Texel, Width: wanted.Width, Height: wanted.Height, Samples: wanted.Samples, Target: true}
		image, err := r.Device.NewImage(desc)
		if !r.ok(err) {
			return
		}
		wanted.Image = image
	}
	buffer.Destroy()
	*buffer = wanted
	r.Dirty |= model.DirtyFramebuffer
}

// StoreLikeTextures puts a renderbuffer's channels in the order that a texture's have, so that bits can pass between them.
func (r *Renderer) StoreLikeTextures(buffer *model.Renderbuffer) bool {
	usual, desc := r.Formats.Lookup(buffer.Format.Enum), buffer.Image.Desc()
	if buffer.Adopted || desc.Format == usual.Texel {
		return true
	}
	desc.Format = usual.Texel
	image, err := r.Device.NewImage(desc)
	if !r.ok(err) {
		return false
	}
	flat, whole := icd.ViewDesc{Shape: icd.Shape2D}, icd.Corners{X1: buffer.Width, Y1: buffer.Height}
	r.encoder.Blit(icd.Blit{Src: buffer.Image.View(flat), Dst: image.View(flat), From: whole, To: whole})
	buffer.Destroy()
	buffer.Format, buffer.Image = usual, image
	r.Dirty |= model.DirtyFramebuffer
	r.publish()
	return true
}

// HandOverImage gives an adopted image back to the host, or takes it from the host.
func (r *Renderer) HandOverImage(image *icd.Image, toHost bool, h icd.Handover) error {
	if toHost {
		r.encoder.Return(image, h)
	} else {
		r.encoder.Acquire(image, h)
	}
	return r.encoder.Err()
}
