package icd

import (
	"testing"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

func TestDrawingIntoTheHostsImage(t *testing.T) {
	own := newRig(t, "")
	in := own.device.instance
	need := must(Require(uintptr(in.handle), uintptr(own.device.physical), nil))
	priority := float32(1)
	info := vk.DeviceCreateInfo{
		QueueCreateInfoCount: 1, QueueCreateInfos: &vk.DeviceQueueCreateInfo{QueueFamilyIndex: need.QueueFamily, QueueCount: 1, QueuePriorities: &priority},
		EnabledExtensionCount: uint32(len(need.Extensions)), EnabledExtensionNames: vk.CStrings(need.Extensions),
	}
	info.Lead((*vk.PhysicalDeviceFeatures2)(need.Features))
	var device vk.Device
	own.expect("making the device", in.vk.CreateDevice(own.device.physical, &info, &device), vk.Success)
	defer in.vk.DestroyDevice(device)

	// One Device plays the host, with its image and timeline.
	options := Options{Host: &Host{Instance: uintptr(in.handle), PhysicalDevice: uintptr(own.device.physical), Device: uintptr(device), QueueFamily: need.QueueFamily}}
	hostDevice, guestDevice := must(Open(options)), must(Open(options))
	defer hostDevice.Close()
	defer guestDevice.Close()
	host, guest := rig{t, must(hostDevice.NewEncoder())}, rig{t, must(guestDevice.NewEncoder())}
	picture := host.picture(2, red, red)
	uploaded := host.Fence()

	var done vk.Semaphore
	var timeline vk.SemaphoreCreateInfo
	timeline.Chain(&vk.SemaphoreTypeCreateInfo{SemaphoreType: vk.SemaphoreTypeTimeline})
	host.vk.CreateSemaphore(device, &timeline, &done)
	defer host.vk.DestroySemaphore(device, done)

	m := must(guestDevice.AdoptImage(uint64(picture.handle), picture.Desc()))
	general := int32(vk.ImageLayoutGeneral)
	guest.Acquire(m, Handover{general, uint64(hostDevice.queue.timeline), uploaded.serial})
	guest.drawTo(m)
	guest.usePainter(coverShader)
	guest.SetViewports(nil, []Rect{{1, 0, 1, 1}})
	guest.paint(green, cover)
	guest.Return(m, Handover{general, uint64(done), 7})

	host.batch.submission.waits.add(done, 7)
	host.expectPixels(picture, red, green)
	guestDevice.WaitIdle()
}
