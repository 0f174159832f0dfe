package icd

import (
	"cmp"
	"time"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// These keep a window that is hidden, and so takes no frames, from stopping its program.
const (
	acquireTimeout = time.Second
	frameTimeout   = 100 * time.Millisecond
)

// Present flushes and shows a colour image, upright, resolved, and with no sRGB
// conversion. It follows the window's size, and waits while too many frames are in flight.
// It yields during each wait for the window system.
func (e *Encoder) Present(s *Swapchain, m *Image) error {
	defer e.Flush()
	if update(&s.picture, vk.Extent2D{Width: uint32(m.desc.Width), Height: uint32(m.desc.Height)}) {
		s.stale = true
	}
	if s.screen != nil {
		return e.presentToScreen(s, m)
	}
	e.Flush() // the frame goes ahead, so that only its copy to the window waits for an image
	var err error
	// Vulkan knows no interval above 1, so the picture is shown that many times.
	for range max(s.interval, -s.interval, 1) {
		if err == nil {
			err = e.presentOnce(s, m)
		}
	}
	return err
}

// presentable gives the picture with one sample, in a format that a blit does not decode.
func (e *Encoder) presentable(s *Swapchain, m *Image) (*Image, error) {
	if f := m.desc.Format; m.desc.Samples == 1 && (f == f.linear() || s.copiesRows(m.desc)) {
		return m, nil
	}
	return e.plainCopy(s, m, m.desc.Format.linear())
}

// plainCopy resolves the picture into an image of the swapchain's, with no sRGB conversion.
func (e *Encoder) plainCopy(s *Swapchain, m *Image, f Format) (*Image, error) {
	plain := ImageDesc{Shape: Shape2D, Format: f, Width: m.desc.Width, Height: m.desc.Height, Presented: true}.completed()
	if s.resolved == nil || s.resolved.desc != plain {
		fresh, err := e.device.NewImage(plain)
		if err != nil {
			return nil, err
		}
		if s.resolved != nil {
			s.resolved.Release()
		}
		s.resolved = fresh
	}
	view := ViewDesc{Shape: Shape2D, Format: m.desc.Format.linear()}
	whole := Corners{0, 0, plain.Width, plain.Height}
	e.Blit(Blit{Src: m.View(view), Dst: s.resolved.View(ViewDesc{Shape: Shape2D}), From: whole, To: whole})
	return s.resolved, nil
}

// copiesRows reports whether to flip by copying each row, which costs a CPU far less than a blit.
func (s *Swapchain) copiesRows(desc ImageDesc) bool {
	return s.device.info.Kind == CPU && s.extent == s.picture && desc.Format.linear() == s.format
}

// presentOnce presents before it returns, since on Wayland that commits the program's own changes to the window.
func (e *Encoder) presentOnce(s *Swapchain, m *Image) (err error) {
	var index uint32
	var f *frame
	e.yield(func() { index, f, err = e.acquire(s) })
	if f == nil {
		return err
	}
	if !m.released {
		m, err = e.presentable(s, m)
	}
	if err != nil || m.released {
		s.stale = true // the image stays acquired otherwise
		return err
	}
	e.copyUpright(s, s.images[index], m)
	e.batch.submission.waits.add(f.acquired, 0)
	e.batch.submission.signals.add(s.drawn[index], 0)
	before := e.lastSerial
	e.Flush()
	if e.lastSerial == before {
		s.stale = true
		return cmp.Or(e.Err(), ErrDeviceLost)
	}
	f.serial = e.lastSerial
	e.yield(func() { err = s.note(s.present(index), "presenting") })
	return err
}

func (s *Swapchain) present(index uint32) vk.Result {
	d := s.device
	if s.paced {
		s.pacer.Request()
	}
	d.queue.Lock()
	defer d.queue.Unlock()
	handle := s.handle
	info := vk.PresentInfoKHR{WaitSemaphoreCount: 1, WaitSemaphores: &s.drawn[index], SwapchainCount: 1, Swapchains: &handle, ImageIndices: &index}
	return d.vk.QueuePresentKHR(d.queue.handle, &info)
}

// note takes a swapchain that no longer fits its window for stale, not for an error.
func (s *Swapchain) note(result vk.Result, doing string) error {
	s.stale = s.stale || result < 0 || result == vk.SuboptimalKHR
	if result == vk.ErrorOutOfDateKHR {
		return nil
	}
	return s.device.check(result, doing)
}

// acquire gives no frame if there is nothing to draw in just now.
func (e *Encoder) acquire(s *Swapchain) (index uint32, f *frame, err error) {
	d := e.device
	for range 2 {
		if s.stale {
			if err := s.rebuild(); err != nil || s.handle == 0 {
				return 0, nil, err
			}
		}
		if s.paced {
			s.pacer.Wait(frameTimeout)
		}
		f = &s.frames[s.frameCount%framesInFlight]
		e.await(f.serial)
		result := d.vk.AcquireNextImageKHR(d.handle, s.handle, uint64(acquireTimeout), f.acquired, 0, &index)
		if err = s.note(result, "acquiring a window's image"); result == vk.Success || result == vk.SuboptimalKHR {
			s.frameCount++
			return index, f, nil
		}
		if result != vk.ErrorOutOfDateKHR {
			break
		}
	}
	return 0, nil, err
}

func (e *Encoder) copyUpright(s *Swapchain, window vk.Image, m *Image) {
	commands, layout := e.readImage(m.whole())
	e.changeLayouts(commands, layoutChange(window, AspectColor, vk.ImageLayoutUndefined, vk.ImageLayoutTransferDstOptimal))
	layers := vk.ImageSubresourceLayers{AspectMask: vk.ImageAspectColor, LayerCount: 1}
	if height := int32(s.extent.Height); s.copiesRows(m.desc) {
		s.rows = s.rows[:0]
		for y := range height {
			s.rows = append(s.rows, vk.ImageCopy{
				SrcSubresource: layers, SrcOffset: vk.Offset3D{Y: height - 1 - y},
				DstSubresource: layers, DstOffset: vk.Offset3D{Y: y},
				Extent: vk.Extent3D{Width: s.extent.Width, Height: 1, Depth: 1},
			})
		}
		e.vk.CmdCopyImage(commands, m.handle, layout, window, vk.ImageLayoutTransferDstOptimal, uint32(height), &s.rows[0])
	} else {
		region := vk.ImageBlit{
			SrcSubresource: layers, SrcOffsets: [2]vk.Offset3D{{Y: int32(m.desc.Height)}, {X: int32(m.desc.Width), Z: 1}},
			DstSubresource: layers, DstOffsets: [2]vk.Offset3D{{}, {X: int32(s.extent.Width), Y: height, Z: 1}},
		}
		e.vk.CmdBlitImage(commands, m.handle, layout, window, vk.ImageLayoutTransferDstOptimal, 1, &region, vk.FilterNearest)
	}
	e.changeLayouts(commands, layoutChange(window, AspectColor, vk.ImageLayoutTransferDstOptimal, vk.ImageLayoutPresentSrcKHR))
}
