package icd

import (
	"errors"
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
	"github.com/galvan-gl/galvan/internal/settings"
)

const driverRemedy = "install your GPU's Vulkan driver, or mesa-vulkan-drivers to draw on the CPU"

const validationLayer = "VK_LAYER_KHRONOS_validation"

var surfaceExtensions = map[WindowSystem]string{
	Xlib:    "VK_KHR_xlib_surface",
	XCB:     "VK_KHR_xcb_surface",
	Wayland: "VK_KHR_wayland_surface",
}

// An instance is the connection to the Vulkan loader.
type instance struct {
	vk         *vk.Commands
	handle     vk.Instance
	adopted    bool
	settings   settings.Settings
	extensions []string

	validate  func(message string)
	inbox     vk.Inbox
	messenger vk.DebugUtilsMessengerEXT
}

func loadVulkan() (*vk.Commands, error) {
	commands, err := vk.Load()
	if err != nil {
		return nil, fmt.Errorf("no Vulkan loader (%w): install libvulkan1", err)
	}
	return commands, nil
}

func newInstance(validate func(string)) (*instance, error) {
	commands, err := loadVulkan()
	if err != nil {
		return nil, err
	}
	in := &instance{vk: commands, settings: settings.Read(), validate: validate}
	offered := extensionNames(func(count *uint32, items *vk.ExtensionProperties) vk.Result {
		return commands.EnumerateInstanceExtensionProperties(nil, count, items)
	})
	for _, name := range []string{"VK_KHR_surface", surfaceExtensions[Xlib], surfaceExtensions[XCB], surfaceExtensions[Wayland]} {
		if slices.Contains(offered, name) {
			in.extensions = append(in.extensions, name)
		}
	}
	info := vk.InstanceCreateInfo{ApplicationInfo: &vk.ApplicationInfo{EngineName: vk.CString("Galvan"), ApiVersion: vk.Version13}}
	if validate != nil {
		in.extensions = append(in.extensions, "VK_EXT_debug_utils")
		// The loader refuses an extension that the layer's manifest omits, though the layer reads the features anyway.
		ofLayer := extensionNames(func(count *uint32, items *vk.ExtensionProperties) vk.Result {
			return commands.EnumerateInstanceExtensionProperties(vk.CString(validationLayer), count, items)
		})
		if features := "VK_EXT_validation_features"; slices.Contains(ofLayer, features) {
			in.extensions = append(in.extensions, features)
		}
		info.EnabledLayerCount, info.EnabledLayerNames = 1, vk.CStrings([]string{validationLayer})
		synchronization := vk.ValidationFeatureEnableSynchronizationValidationEXT
		info.Chain(&vk.ValidationFeaturesEXT{EnabledValidationFeatureCount: 1, EnabledValidationFeatures: &synchronization})
	}
	info.EnabledExtensionCount, info.EnabledExtensionNames = uint32(len(in.extensions)), vk.CStrings(in.extensions)
	switch result := commands.CreateInstance(&info, &in.handle); {
	case result == vk.ErrorLayerNotPresent:
		return nil, errors.New("no Vulkan validation layer: install vulkan-validationlayers")
	case result < 0:
		return nil, fmt.Errorf("no working Vulkan driver (VkResult %d): %s", result, driverRemedy)
	}
	commands.LoadInstance(in.handle)
	if validate != nil {
		in.inbox = vk.NewInbox()
		if err := errorOf(commands.CreateDebugUtilsMessengerEXT(in.handle, in.inbox.Messenger(), &in.messenger), "listening to validation"); err != nil {
			in.close()
			return nil, err
		}
	}
	return in, nil
}

func extensionNames(enumerate func(*uint32, *vk.ExtensionProperties) vk.Result) (names []string) {
	extensions, _ := vk.List(enumerate)
	for i := range extensions {
		names = append(names, vk.GoString(extensions[i].ExtensionName[:]))
	}
	return names
}

func (in *instance) deliverMessages() {
	if in.validate != nil {
		for _, message := range in.inbox.Take() {
			in.validate(message)
		}
	}
}

func (in *instance) close() {
	if in.validate != nil {
		in.vk.DestroyDebugUtilsMessengerEXT(in.handle, in.messenger)
		in.deliverMessages()
		in.inbox.Free()
	}
	if !in.adopted {
		in.vk.DestroyInstance(in.handle)
	}
}
