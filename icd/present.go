package icd

import (
	"cmp"
	"sync"
	"time"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// acquireTimeout keeps a window that is hidden, and so takes no frames, from stopping its program.
const acquireTimeout = time.Second

// Present flushes and shows a colour image, upright, resolved, and with no sRGB
// conversion. It follows the window's size, and waits while too many frames are in flight.
func (e *Encoder) Present(s *Swapchain, m *Image) error {
	defer e.Flush()
	if update(&s.picture, vk.Extent2D{Width: uint32(m.desc.Width), Height: uint32(m.desc.Height)}) {
		s.stale = true
	}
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
	plain := ImageDesc{Shape: Shape2D, Format: m.desc.Format.linear(), Width: m.desc.Width, Height: m.desc.Height, Depth: 1, Layers: 1, Levels: 1, Samples: 1}
	if m.desc.Samples == 1 && (m.desc.Format == plain.Format || s.copiesRows(plain)) {
		return m, nil
	}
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
	view := ViewDesc{Shape: Shape2D, Format: plain.Format}
	whole := Corners{0, 0, plain.Width, plain.Height}
	e.Blit(Blit{Src: m.View(view), Dst: s.resolved.View(view), From: whole, To: whole})
	return s.resolved, nil
}

// copiesRows reports whether to flip by copying each row, which costs a CPU far less than a blit.
func (s *Swapchain) copiesRows(desc ImageDesc) bool {
	return s.device.info.Kind == CPU && s.extent == s.picture && desc.Format.linear() == s.format
}

func (e *Encoder) presentOnce(s *Swapchain, m *Image) error {
	d := e.device
	index, f, err := e.acquire(s)
	if f == nil {
		return err
	}
	if m, err = e.presentable(s, m); err != nil {
		s.stale = true // the image stays acquired otherwise
		return err
	}
	e.copyUpright(s, s.images[index], m)
	e.batch.submission.waits.add(f.acquired, 0)
	e.batch.submission.signals.add(s.drawn[index], 0)
	before := e.lastSerial
	if e.Flush(); e.lastSerial == before {
		s.stale = true
		return cmp.Or(e.Err(), ErrDeviceLost)
	}
	f.serial = e.lastSerial
	if d.info.Kind == CPU {
		e.presenting = s
		s.presentLater(index)
		return nil
	}
	return s.note(s.present(index), "presenting")
}

func (s *Swapchain) present(index uint32) vk.Result {
	d := s.device
	d.queue.Lock()
	defer d.queue.Unlock()
	handle := s.handle
	info := vk.PresentInfoKHR{WaitSemaphoreCount: 1, WaitSemaphores: &s.drawn[index], SwapchainCount: 1, Swapchains: &handle, ImageIndices: &index}
	return d.vk.QueuePresentKHR(d.queue.handle, &info)
}

// A presenter is a goroutine that presents for a CPU driver, which does not
// return before it has drawn the frame and sent it. The application records the next one meanwhile.
type presenter struct {
	images chan uint32
	busy   sync.Mutex // held from the handing over of an image until it is shown
	result vk.Result
}

func (s *Swapchain) presentLater(index uint32) {
	p := &s.presenter
	if p.images == nil {
		p.images = make(chan uint32, 1)
		go func(images <-chan uint32) {
			for index := range images {
				p.result = s.present(index)
				p.busy.Unlock()
				s.device.background.RUnlock()
			}
		}(p.images)
	}
	s.device.background.RLock()
	p.busy.Lock()
	p.images <- index
}

// Wait returns once the last picture has been handed to the window system. Any goroutine may call it.
func (s *Swapchain) Wait() { s.presenter.await(false) }

// await gives the result of the last present, and forgets it if asked.
func (p *presenter) await(forget bool) vk.Result {
	p.busy.Lock()
	defer p.busy.Unlock()
	result := p.result
	if forget {
		p.result = vk.Success
	}
	return result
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
	err = s.note(s.presenter.await(true), "presenting")
	if err != nil {
		return 0, nil, err
	}
	for range 2 {
		if s.stale {
			if err := s.rebuild(); err != nil || s.handle == 0 {
				return 0, nil, err
			}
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
	e.endPass()
	source := use{e.enlistToRead(m), read}
	if e.conflicts(source) {
		e.barrier()
	}
	e.record(source)
	commands := e.commands()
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
		e.vk.CmdCopyImage(commands, m.handle, vk.ImageLayoutGeneral, window, vk.ImageLayoutTransferDstOptimal, uint32(height), &s.rows[0])
	} else {
		region := vk.ImageBlit{
			SrcSubresource: layers, SrcOffsets: [2]vk.Offset3D{{Y: int32(m.desc.Height)}, {X: int32(m.desc.Width), Z: 1}},
			DstSubresource: layers, DstOffsets: [2]vk.Offset3D{{}, {X: int32(s.extent.Width), Y: height, Z: 1}},
		}
		e.vk.CmdBlitImage(commands, m.handle, vk.ImageLayoutGeneral, window, vk.ImageLayoutTransferDstOptimal, 1, &region, vk.FilterNearest)
	}
	e.changeLayouts(commands, layoutChange(window, AspectColor, vk.ImageLayoutTransferDstOptimal, vk.ImageLayoutPresentSrcKHR))
}
