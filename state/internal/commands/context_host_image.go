package commands

import (
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A Vulkan renderer's own image is a renderbuffer to GL.

// hostFormats gives the GL format that describes each Vulkan one. Channel order is the device's business.
var hostFormats = map[icd.Format]gl.Enum{
	icd.RGBA8Unorm: gl.RGBA8, icd.BGRA8Unorm: gl.RGBA8, icd.RGBA8SRGB: gl.SRGB8_ALPHA8, icd.BGRA8SRGB: gl.SRGB8_ALPHA8,
	icd.A2BGR10UnormPack: gl.RGB10_A2, icd.RGBA16Float: gl.RGBA16F, icd.RGBA32Float: gl.RGBA32F,
}

// AdoptImage makes a renderbuffer whose storage is a VkImage of the device's host, and returns its name.
func (c *Context) AdoptImage(handle uint64, texel icd.Format, width, height int) (gl.Name, error) {
	c.enter()
	defer c.leave()
	internal, known := hostFormats[texel]
	if !known || width < 1 || height < 1 {
		return 0, fmt.Errorf("an image of VkFormat %d and %d by %d pixels cannot be drawn to", texel, width, height)
	}
	image, err := c.Device.AdoptImage(handle, icd.ImageDesc{Shape: icd.Shape2D, Format: texel, Width: width, Height: height, Target: true})
	if err != nil {
		return 0, err
	}
	r := newRenderbuffer(c.Share.Renderbuffers.Reserve())
	r.Format, r.Image, r.Width, r.Height, r.Adopted = c.Formats.Lookup(internal).StoredAs(texel), image, width, height, true
	c.Share.Renderbuffers.Set(r.Name, r)
	return r.Name, nil
}

// HandOver takes an adopted image from the host, or gives it back.
func (c *Context) HandOver(name gl.Name, toHost bool, h icd.Handover) error {
	c.enter()
	defer c.leave()
	defer c.contain()
	r := c.Share.Renderbuffers.Get(name)
	if r == nil || !r.Adopted {
		return fmt.Errorf("renderbuffer %d is not an imported image", name)
	}
	c.drawPending()
	return c.HandOverImage(r.Image, toHost, h)
}
