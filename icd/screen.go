package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// A Screen shows pictures from the host's memory. On a CPU device that is
// quicker than a Vulkan swapchain: nothing is copied on the queue, so the
// driver starts on a frame's vertices while it fills the pixels of the one before.
type Screen interface {
	// Canvas gives room for the next picture: BGRA, top row first. Present calls it.
	Canvas(width, height int) ([]byte, error)
	// Show shows the last canvas. Another goroutine calls it, before the next Canvas.
	Show()
	Close()
}

// NewScreenSwapchain presents to a screen, and closes it when released. It needs
// Features.Screens. Its size is that of the last picture, and it has no swap interval.
func (d *Device) NewScreenSwapchain(screen Screen) *Swapchain {
	s := &Swapchain{device: d, screen: screen, format: BGRA8Unorm}
	d.register(s)
	return s
}

// makesLinear reports whether an image should lie row by row where the host sees it.
func (d *Device) makesLinear(desc ImageDesc) bool {
	return desc.Presented && d.features.Screens && desc.Samples == 1 && desc.Format.linear() == BGRA8Unorm
}

// offersScreens asks whether linear images can do all that others of their format can.
func (d *Device) offersScreens() bool {
	for _, f := range []Format{BGRA8Unorm, BGRA8SRGB} {
		var p vk.FormatProperties
		d.vk.GetPhysicalDeviceFormatProperties(d.physical, vk.Format(f), &p)
		if p.OptimalTilingFeatures&^p.LinearTilingFeatures != 0 {
			return false
		}
	}
	return d.info.Kind == CPU
}

func (e *Encoder) presentToScreen(s *Swapchain, m *Image) (err error) {
	if !e.device.makesLinear(m.desc) {
		if e.yield(s.Wait); m.released {
			return nil
		}
		if m, err = e.plainCopy(s, m, BGRA8Unorm); err != nil {
			return err
		}
	}
	e.enlistToRead(m)
	drawn := e.Fence().serial
	m.pending.Add(1)
	var canvas []byte
	e.yield(func() {
		s.Wait()
		canvas, err = s.screen.Canvas(m.desc.Width, m.desc.Height)
	})
	if err != nil {
		m.pending.Add(-1)
		return err
	}
	e.presenting = s
	s.presentLater(presentJob{picture: m, drawn: drawn, canvas: canvas})
	return nil
}

func (s *Swapchain) showOnScreen(job presentJob) {
	d, m := s.device, job.picture
	d.waitQuietly(job.drawn, forever)
	var layout vk.SubresourceLayout
	d.vk.GetImageSubresourceLayout(d.handle, m.handle, &vk.ImageSubresource{AspectMask: vk.ImageAspectColor}, &layout)
	rows, rowBytes := m.memory.bytes()[layout.Offset:], 4*m.desc.Width
	for y := range m.desc.Height {
		copy(job.canvas[(m.desc.Height-1-y)*rowBytes:][:rowBytes], rows[y*int(layout.RowPitch):])
	}
	m.pending.Add(-1)
	s.screen.Show()
}
