// Vulkan has GL draw into a Vulkan renderer's own image, on the renderer's device, and prints a pixel of it.
// renderer.c stands for the renderer.
package main

/*
#cgo CFLAGS: -Wall -Wextra -Werror -Wno-unused-parameter -Wno-missing-field-initializers
#cgo LDFLAGS: -lvulkan
#include <stdlib.h>
#include "renderer.h"
*/
import "C"

import (
	"errors"
	"fmt"
	"log"
	"unsafe"

	"github.com/galvan-gl/galvan"
)

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	var r C.struct_renderer
	defer C.close_renderer(&r)
	if !C.choose_device(&r) {
		return errors.New("there is no Vulkan device")
	}
	host := galvan.Vulkan{Instance: uintptr(unsafe.Pointer(r.instance)), PhysicalDevice: uintptr(unsafe.Pointer(r.physical))}
	needs, err := galvan.VulkanRequirements(host.Instance, host.PhysicalDevice)
	if err != nil {
		return err
	}
	extensions := make([]*C.char, len(needs.Extensions))
	for i, name := range needs.Extensions {
		extensions[i] = C.CString(name)
		defer C.free(unsafe.Pointer(extensions[i]))
	}
	if !C.open_device(&r, needs.Features, unsafe.SliceData(extensions), C.uint32_t(len(extensions)), C.uint32_t(needs.QueueFamily)) {
		return errors.New("the Vulkan device cannot be opened")
	}
	host.Device, host.QueueFamily = uintptr(unsafe.Pointer(r.device)), needs.QueueFamily

	gl, err := galvan.NewContext(galvan.Options{Vulkan: &host})
	if err != nil {
		return err
	}
	defer gl.Close()
	drawn := galvan.Handover{Layout: C.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, Semaphore: uint64(uintptr(unsafe.Pointer(r.timeline))), Value: 1}
	image := galvan.VulkanImage{Handle: uint64(uintptr(unsafe.Pointer(r.image))), Format: C.FORMAT, Width: C.SIDE, Height: C.SIDE}
	if err := draw(gl, image, drawn); err != nil {
		return err
	}
	fmt.Printf("the renderer's first pixel is %08x\n", uint32(C.read_first_pixel(&r, C.uint64_t(drawn.Value))))
	return nil
}

func draw(gl *galvan.Context, image galvan.VulkanImage, drawn galvan.Handover) error {
	renderbuffer, err := gl.ImportImage(image)
	if err != nil {
		return err
	}
	if err := gl.AcquireImage(renderbuffer, galvan.Handover{Layout: C.VK_IMAGE_LAYOUT_UNDEFINED}); err != nil {
		return err
	}
	framebuffer := []uint32{0}
	gl.GenFramebuffers(framebuffer)
	gl.BindFramebuffer(galvan.FRAMEBUFFER, framebuffer[0])
	gl.FramebufferRenderbuffer(galvan.FRAMEBUFFER, galvan.COLOR_ATTACHMENT0, galvan.RENDERBUFFER, renderbuffer)
	gl.Viewport(0, 0, C.SIDE, C.SIDE)
	gl.Color3ub(0xff, 0x80, 0x20)
	gl.Rectf(-1, -1, 1, 1)
	return gl.ReleaseImage(renderbuffer, drawn)
}
