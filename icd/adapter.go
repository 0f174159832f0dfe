package icd

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// An adapter is a physical device, as far as it is known before opening.
type adapter struct {
	physical      vk.PhysicalDevice
	info          DeviceInfo
	native        vk.PhysicalDeviceProperties
	memoryTypes   vk.PhysicalDeviceMemoryProperties
	extensions    []string
	family        uint32 // of the queue
	timestampBits uint32
	lavapipe      bool
}

// Devices lists the machine's Vulkan devices, best first.
func Devices() ([]DeviceInfo, error) {
	in, err := newInstance(nil)
	if err != nil {
		return nil, err
	}
	defer in.close()
	var infos []DeviceInfo
	for _, a := range in.adapters() {
		infos = append(infos, a.info)
	}
	return infos, nil
}

func (in *instance) adapters() (adapters []*adapter) {
	physicals, _ := vk.List(func(count *uint32, items *vk.PhysicalDevice) vk.Result {
		return in.vk.EnumeratePhysicalDevices(in.handle, count, items)
	})
	for _, physical := range physicals {
		adapters = append(adapters, in.describe(physical))
	}
	slices.SortStableFunc(adapters, func(a, b *adapter) int { return cmp.Compare(rank(a.info), rank(b.info)) })
	return adapters
}

func rank(info DeviceInfo) int {
	order := []DeviceKind{DiscreteGPU, IntegratedGPU, VirtualGPU, OtherDevice, CPU}
	if info.Unusable != "" {
		return len(order)
	}
	return slices.Index(order, info.Kind)
}

func (in *instance) describe(physical vk.PhysicalDevice) *adapter {
	var properties vk.PhysicalDeviceProperties2
	in.vk.GetPhysicalDeviceProperties2(physical, &properties)
	p := &properties.Properties
	a := &adapter{physical: physical, native: *p, info: DeviceInfo{
		Name:          vk.GoString(p.DeviceName[:]),
		Kind:          DeviceKind(p.DeviceType),
		VendorID:      p.VendorID,
		DeviceID:      p.DeviceID,
		VulkanVersion: fmt.Sprintf("%d.%d.%d", p.ApiVersion>>22&0x7f, p.ApiVersion>>12&0x3ff, p.ApiVersion&0xfff),
	}}
	in.vk.GetPhysicalDeviceMemoryProperties(physical, &a.memoryTypes)
	for _, heap := range a.memoryTypes.MemoryHeaps[:a.memoryTypes.MemoryHeapCount] {
		if heap.Flags&vk.MemoryHeapDeviceLocal != 0 {
			a.info.MemoryBytes = max(a.info.MemoryBytes, heap.Size)
		}
	}
	a.extensions = extensionNames(func(count *uint32, items *vk.ExtensionProperties) vk.Result {
		return in.vk.EnumerateDeviceExtensionProperties(physical, nil, count, items)
	})
	if p.ApiVersion >= vk.Version12 || slices.Contains(a.extensions, "VK_KHR_driver_properties") {
		var driver vk.PhysicalDeviceDriverProperties
		properties.Chain(&driver)
		in.vk.GetPhysicalDeviceProperties2(physical, &properties)
		a.info.Driver = vk.GoString(driver.DriverName[:]) + " " + vk.GoString(driver.DriverInfo[:])
		a.lavapipe = driver.DriverID == vk.DriverIdMesaLlvmpipe
	}
	families := in.queueFamilies(physical)
	switch family, lacked := slices.IndexFunc(families, drawsAndComputes), a.lackedPromotions(); {
	case p.ApiVersion < vk.Version11:
		a.info.Unusable = "it has Vulkan " + a.info.VulkanVersion + " and Galvan needs 1.1"
	case lacked != "":
		a.info.Unusable = "it has Vulkan " + a.info.VulkanVersion + " without " + lacked
	case family < 0:
		a.info.Unusable = "it has no graphics queue"
	default:
		a.family, a.timestampBits = uint32(family), families[family].TimestampValidBits
	}
	return a
}

func (in *instance) queueFamilies(physical vk.PhysicalDevice) []vk.QueueFamilyProperties {
	families, _ := vk.List(func(count *uint32, items *vk.QueueFamilyProperties) vk.Result {
		in.vk.GetPhysicalDeviceQueueFamilyProperties(physical, count, items)
		return vk.Success
	})
	return families
}

func drawsAndComputes(family vk.QueueFamilyProperties) bool {
	const both = vk.QueueGraphics | vk.QueueCompute
	return family.QueueFlags&both == both
}

// chooseDevice finds the device with an index or a part of a name, or else the first.
func chooseDevice(devices []DeviceInfo, wanted string) (int, error) {
	if len(devices) == 0 {
		return 0, fmt.Errorf("no Vulkan device: %s", driverRemedy)
	}
	index, err := strconv.Atoi(wanted)
	if err != nil || index < 0 || index >= len(devices) {
		index = slices.IndexFunc(devices, func(d DeviceInfo) bool {
			return strings.Contains(strings.ToLower(d.Name), strings.ToLower(wanted))
		})
	}
	if index < 0 {
		var choices []string
		for i, d := range devices {
			choices = append(choices, fmt.Sprintf("%d (%s)", i, d.Name))
		}
		return 0, fmt.Errorf("no Vulkan device matches %q: set GALVAN_DEVICE to %s, or unset it", wanted, strings.Join(choices, " or "))
	}
	if d := devices[index]; d.Unusable != "" {
		return 0, fmt.Errorf("cannot use %s, as %s: update the driver, or install mesa-vulkan-drivers to draw on the CPU", d.Name, d.Unusable)
	}
	return index, nil
}

// passedOver says why a CPU is chosen although there is a GPU, or is empty.
func passedOver(devices []DeviceInfo, chosen DeviceInfo) string {
	gpu := slices.IndexFunc(devices, func(d DeviceInfo) bool { return d.Kind != CPU && d.Unusable != "" })
	if chosen.Kind != CPU || gpu < 0 {
		return ""
	}
	return fmt.Sprintf("drawing on the CPU with %s, not on %s, as %s", chosen.Name, devices[gpu].Name, devices[gpu].Unusable)
}
