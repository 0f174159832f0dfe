package icd

import (
	"fmt"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A negotiation is the outcome of reading the feature table against a device.
type negotiation struct {
	features   Features
	fast       fastPaths
	extensions []string
	enabled    *vk.PhysicalDeviceFeatures2
}

func (in *instance) negotiate(a *adapter, disabled []string, enabled *featureSet) (*negotiation, error) {
	var offered featureSet
	in.vk.GetPhysicalDeviceFeatures2(a.physical, offered.chain(a.native.ApiVersion, a.extensions))
	offered.readPromoted(a)
	n := &negotiation{}
	offers, rows := offered.rows(&Features{}, &fastPaths{}), enabled.rows(&n.features, &n.fast)
	if err := checkRowNames(rows, disabled); err != nil {
		return nil, err
	}
	if !slices.Contains(in.extensions, "VK_KHR_surface") {
		disabled = append(disabled, "present")
	}
	for i, row := range rows {
		var extensions []string
		for _, name := range strings.Fields(row.extensions) {
			extensions = append(extensions, "VK_"+name)
		}
		if slices.Contains(disabled, row.name) || row.optional() && slices.Contains(disabled, "optional") ||
			slices.ContainsFunc(extensions, func(name string) bool { return !slices.Contains(a.extensions, name) }) ||
			slices.ContainsFunc(offers[i].bits, func(bit *vk.Bool) bool { return *bit == 0 }) {
			continue
		}
		for _, bit := range row.bits {
			*bit = 1
		}
		if row.on != nil {
			*row.on = true
		}
		n.extensions = append(n.extensions, extensions...)
	}
	n.extensions = append(n.extensions, enabled.enablePromoted(a.native.ApiVersion)...)
	slices.Sort(n.extensions)
	n.extensions = slices.Compact(n.extensions)

	// Every Vulkan 1.3 device has these.
	enabled.core.Features.RobustBufferAccess = 1
	enabled.v12.TimelineSemaphore, enabled.v12.UniformBufferStandardLayout = 1, 1
	enabled.v13.DynamicRendering, enabled.v13.RobustImageAccess, enabled.v13.Maintenance4 = 1, 1, 1
	enabled.v13.ShaderDemoteToHelperInvocation, enabled.v13.ShaderTerminateInvocation = 1, 1
	n.enabled = enabled.chain(a.native.ApiVersion, n.extensions)
	return n, nil
}

func checkRowNames(rows []featureRow, disabled []string) error {
	known := []string{"optional"}
	for _, row := range rows {
		known = append(known, row.name)
	}
	for _, name := range disabled {
		if !slices.Contains(known, name) {
			return fmt.Errorf("GALVAN_DISABLE names no feature %q: choose from %s", name, strings.Join(known, ", "))
		}
	}
	return nil
}
