package commands

import (
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// NewDrawable makes a drawable. Its images are made when they are first used.
func NewDrawable(device *icd.Device, config model.DrawableConfig, width, height int) (*model.Drawable, error) {
	d := &model.Drawable{Device: device, Config: config}
	formats := format.NewTable(device)
	color := pick[gl.Enum](config.Alpha > 0, gl.RGBA8, gl.RGB8)
	if config.SRGB {
		color = pick[gl.Enum](config.Alpha > 0, gl.SRGB8_ALPHA8, gl.SRGB8)
	}
	// Windows have blue first, so presenting converts nothing.
	d.Buffers[model.FrontBuffer].Format = formats.Lookup(color).StoredAs(pick(config.SRGB, icd.BGRA8SRGB, icd.BGRA8Unorm))
	if config.DoubleBuffered {
		d.Buffers[model.BackBuffer].Format = d.Buffers[model.FrontBuffer].Format
	}
	if config.Stencil > 0 {
		d.Buffers[model.DepthStencilBuffer].Format = formats.Lookup(gl.DEPTH24_STENCIL8)
	} else if config.Depth > 0 {
		d.Buffers[model.DepthStencilBuffer].Format = formats.Lookup(pick[gl.Enum](config.Depth > 16, gl.DEPTH_COMPONENT24, gl.DEPTH_COMPONENT16))
	}
	for i := range d.Buffers {
		if f := d.Buffers[i].Format; f != nil && config.Samples > 1 {
			if d.Buffers[i].Samples = sampleCountOf(device, f, config.Samples); d.Buffers[i].Samples == 0 {
				return nil, fmt.Errorf("the device cannot draw with %d samples", config.Samples)
			}
		}
	}
	if config.Accumulation > 0 {
		precise := device.Supports(icd.RGBA32Float, icd.UsageBlended)
		d.Buffers[model.AccumulationBuffer].Format = formats.Lookup(pick[gl.Enum](precise, gl.RGBA32F, gl.RGBA16F))
	}
	d.Resize(width, height)
	return d, nil
}
