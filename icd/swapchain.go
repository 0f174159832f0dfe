package icd

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
	"github.com/galvan-gl/galvan/icd/internal/wayland"
)

// WindowSystem says what a Window's handles are.
type WindowSystem uint8

// The window systems.
const (
	Xlib    WindowSystem = iota // Display* and Window
	XCB                         // xcb_connection_t* and xcb_window_t
	Wayland                     // wl_display* and wl_surface*
)

// Window is a native window.
type Window struct {
	System          WindowSystem
	Display, Handle uintptr
	// Translucent has the compositor blend the picture, whose alpha is premultiplied, with what lies behind it.
	Translucent bool
}

// Swapchain shows images in a window.
type Swapchain struct {
	device      *Device
	surface     vk.SurfaceKHR
	screen      Screen // in place of a surface
	interval    int
	translucent bool
	pacer       *wayland.Pacer // nil but on Wayland

	// Made at the first Present, and again when stale.
	handle  vk.SwapchainKHR
	stale   bool
	paced   bool // the pacer keeps the interval, not the driver
	format  Format
	extent  vk.Extent2D
	picture vk.Extent2D // the size of the last image shown
	images  []vk.Image
	drawn   []vk.Semaphore // for each image

	frames     [framesInFlight]frame
	frameCount int
	presenter  presenter
	rows       []vk.ImageCopy
	resolved   *Image // for pictures that cannot be blitted as they are
}

const framesInFlight = 2

type frame struct {
	acquired vk.Semaphore
	serial   serial
}

// NewSwapchain attaches to a window, with a swap interval of 1.
func (d *Device) NewSwapchain(w Window) (*Swapchain, error) {
	in := d.instance
	if !d.features.Present || !slices.Contains(in.extensions, surfaceExtensions[w.System]) {
		return nil, fmt.Errorf("%s cannot show windows: its driver lacks VK_KHR_swapchain or %s", d.info.Name, surfaceExtensions[w.System])
	}
	s := &Swapchain{device: d, interval: 1, translucent: w.Translucent, stale: true}
	var result vk.Result
	switch w.System {
	case Xlib:
		result = d.vk.CreateXlibSurfaceKHR(in.handle, &vk.XlibSurfaceCreateInfoKHR{Dpy: w.Display, Window: w.Handle}, &s.surface)
	case XCB:
		result = d.vk.CreateXcbSurfaceKHR(in.handle, &vk.XcbSurfaceCreateInfoKHR{Connection: w.Display, Window: uint32(w.Handle)}, &s.surface)
	case Wayland:
		result = d.vk.CreateWaylandSurfaceKHR(in.handle, &vk.WaylandSurfaceCreateInfoKHR{Display: w.Display, Surface: w.Handle}, &s.surface)
	}
	if err := d.check(result, "making a surface"); err != nil {
		return nil, err
	}
	var supported vk.Bool
	err := d.check(d.vk.GetPhysicalDeviceSurfaceSupportKHR(d.physical, d.family, s.surface, &supported), "asking about a surface")
	if err == nil && supported == 0 {
		err = fmt.Errorf("%s cannot show this window: choose another device with GALVAN_DEVICE", d.info.Name)
	}
	if err != nil {
		s.destroy(d)
		return nil, err
	}
	if w.System == Wayland {
		s.pacer = wayland.NewPacer(w.Display, w.Handle)
	}
	d.register(s)
	return s, nil
}

// capabilities has the extent of the picture where the window has none of its own.
func (s *Swapchain) capabilities() (c vk.SurfaceCapabilitiesKHR, err error) {
	d := s.device
	err = d.check(d.vk.GetPhysicalDeviceSurfaceCapabilitiesKHR(d.physical, s.surface, &c), "asking for the window's size")
	if c.CurrentExtent.Width == math.MaxUint32 {
		c.CurrentExtent = vk.Extent2D{Width: min(s.picture.Width, c.MaxImageExtent.Width), Height: min(s.picture.Height, c.MaxImageExtent.Height)}
	}
	return c, err
}

// Size asks for the window's size. On Wayland, where the picture sets the size, it is that of the last one.
func (s *Swapchain) Size() (width, height int, err error) {
	if s.screen != nil {
		return int(s.picture.Width), int(s.picture.Height), nil
	}
	c, err := s.capabilities()
	return int(c.CurrentExtent.Width), int(c.CurrentExtent.Height), err
}

// SetInterval sets the swap interval: 0 does not wait for the display, and a negative one waits unless late.
func (s *Swapchain) SetInterval(interval int) {
	s.stale = s.stale || cmp.Compare(interval, 0) != cmp.Compare(s.interval, 0)
	s.interval = interval
}

// Release detaches from the window.
func (s *Swapchain) Release() {
	if s.device.unregister(s) {
		s.destroy(s.device)
	}
}

func (s *Swapchain) destroy(d *Device) {
	s.Wait()
	if s.presenter.jobs != nil {
		close(s.presenter.jobs)
	}
	s.dropImages()
	if s.pacer != nil {
		s.pacer.Close()
	}
	if s.resolved != nil {
		s.resolved.Release()
	}
	if s.screen != nil {
		s.screen.Close()
	} else {
		d.vk.DestroySurfaceKHR(d.instance.handle, s.surface)
	}
}

func (s *Swapchain) dropImages() {
	d := s.device
	if s.handle == 0 {
		return
	}
	d.drainQueue()
	d.vk.DestroySwapchainKHR(d.handle, s.handle)
	for _, f := range s.frames {
		s.drawn = append(s.drawn, f.acquired)
	}
	for _, semaphore := range s.drawn {
		d.vk.DestroySemaphore(d.handle, semaphore)
	}
	s.handle, s.images, s.drawn, s.frames = 0, nil, nil, [framesInFlight]frame{}
}

// rebuild leaves no handle if the window has no area.
func (s *Swapchain) rebuild() error {
	d := s.device
	s.dropImages()
	c, err := s.capabilities()
	if err != nil || c.CurrentExtent.Width == 0 || c.CurrentExtent.Height == 0 {
		return err
	}
	if c.SupportedUsageFlags&vk.ImageUsageTransferDst == 0 {
		return errors.New("the window's images cannot be copied to")
	}
	if s.format, err = s.chooseFormat(); err != nil {
		return err
	}
	s.extent = c.CurrentExtent
	if c.SupportedTransforms&vk.SurfaceTransformIdentityKHR != 0 { // the picture is not turned to suit the screen
		c.CurrentTransform = vk.SurfaceTransformIdentityKHR
	}
	images := min(max(c.MinImageCount, framesInFlight), cmp.Or(c.MaxImageCount, math.MaxUint32))
	info := vk.SwapchainCreateInfoKHR{
		Surface: s.surface, MinImageCount: images, ImageFormat: vk.Format(s.format), ImageExtent: s.extent,
		ImageArrayLayers: 1, ImageUsage: vk.ImageUsageTransferDst, PreTransform: c.CurrentTransform,
		CompositeAlpha: s.chooseAlpha(c.SupportedCompositeAlpha),
		PresentMode:    s.chooseMode(), Clipped: 1,
	}
	s.paced = s.interval != 0 && info.PresentMode == vk.PresentModeMailboxKHR
	var handle vk.SwapchainKHR
	if err := d.check(d.vk.CreateSwapchainKHR(d.handle, &info, &handle), "making a swapchain"); err != nil {
		return err
	}
	s.handle = handle
	var result vk.Result
	s.images, result = vk.List(func(count *uint32, items *vk.Image) vk.Result {
		return d.vk.GetSwapchainImagesKHR(d.handle, handle, count, items)
	})
	s.drawn = make([]vk.Semaphore, len(s.images))
	for i := range s.drawn {
		result = min(result, d.vk.CreateSemaphore(d.handle, &vk.SemaphoreCreateInfo{}, &s.drawn[i]))
	}
	for i := range s.frames {
		result = min(result, d.vk.CreateSemaphore(d.handle, &vk.SemaphoreCreateInfo{}, &s.frames[i].acquired))
	}
	s.stale = result < 0
	return d.check(result, "making a swapchain's semaphores")
}

func (s *Swapchain) chooseFormat() (Format, error) {
	d := s.device
	offered, result := vk.List(func(count *uint32, items *vk.SurfaceFormatKHR) vk.Result {
		return d.vk.GetPhysicalDeviceSurfaceFormatsKHR(d.physical, s.surface, count, items)
	})
	for _, f := range []Format{BGRA8Unorm, RGBA8Unorm, A2RGB10UnormPack, A2BGR10UnormPack, RGB565UnormPack} {
		if d.formats[f].blits && slices.Contains(offered, vk.SurfaceFormatKHR{Format: vk.Format(f)}) {
			return f, nil
		}
	}
	return NoFormat, cmp.Or(d.check(result, "asking for the window's formats"), errors.New("the window has no plain colour format"))
}

func (s *Swapchain) chooseAlpha(offered vk.CompositeAlphaFlagsKHR) vk.CompositeAlphaFlagsKHR {
	if blended := offered &^ vk.CompositeAlphaOpaqueKHR; s.translucent && blended != 0 {
		offered = blended
	}
	return offered & -offered // the bits are in the order opaque, premultiplied, postmultiplied, inherited
}

func (s *Swapchain) chooseMode() vk.PresentModeKHR {
	d := s.device
	offered, _ := vk.List(func(count *uint32, items *vk.PresentModeKHR) vk.Result {
		return d.vk.GetPhysicalDeviceSurfacePresentModesKHR(d.physical, s.surface, count, items)
	})
	var wanted []vk.PresentModeKHR
	switch {
	case s.interval == 0:
		wanted = []vk.PresentModeKHR{vk.PresentModeImmediateKHR, vk.PresentModeMailboxKHR}
	case s.pacer != nil:
		// In FIFO mode a driver waits for the compositor inside vkQueuePresentKHR, with the queue locked and no time-out.
		wanted = []vk.PresentModeKHR{vk.PresentModeMailboxKHR}
	case s.interval < 0:
		wanted = []vk.PresentModeKHR{vk.PresentModeFifoRelaxedKHR}
	}
	for _, mode := range wanted {
		if slices.Contains(offered, mode) {
			return mode
		}
	}
	return vk.PresentModeFifoKHR
}
