package main

import (
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state"
)

var deviceKinds = map[icd.DeviceKind]string{
	icd.OtherDevice: "other", icd.IntegratedGPU: "integrated GPU", icd.DiscreteGPU: "discrete GPU",
	icd.VirtualGPU: "virtual GPU", icd.CPU: "CPU",
}

// info fails when no device is usable, so that a script can ask it.
func info(arguments []string, c console) error {
	flags := newFlags("info", c)
	if err := parse(flags, arguments); err != nil {
		return err
	}
	if flags.NArg() > 0 {
		flags.Usage()
		return misused
	}
	if folder, err := libraryFolder(); err == nil {
		c.print("Libraries: %s\n", folder)
	} else {
		c.print("Libraries: %v\n", err)
	}
	devices, err := icd.Devices()
	if err != nil {
		return err
	}
	usable := false
	for i, device := range devices {
		c.print("\nDevice %d: %s\n  Kind:   %s, %d MiB\n  Driver: %s, Vulkan %s\n",
			i, device.Name, deviceKinds[device.Kind], device.MemoryBytes>>20, device.Driver, device.VulkanVersion)
		usable = describeOpenGL(i, c) || usable
	}
	if !usable {
		_, err := icd.Open(icd.Options{})
		return err
	}
	return nil
}

func describeOpenGL(index int, c console) (usable bool) {
	device, err := icd.Open(icd.Options{Device: strconv.Itoa(index)})
	if err != nil {
		c.print("  OpenGL: none: %v\n", err)
		return false
	}
	defer device.Close()
	version, lacking := state.HighestVersion(device)
	c.print("  OpenGL: %v\n", version)
	if len(lacking) > 0 {
		c.print("  The next version needs: %s\n", strings.Join(lacking, ", "))
	}
	if !device.Features().Present {
		c.print("  It cannot show pictures in a window.\n")
	}
	return true
}
