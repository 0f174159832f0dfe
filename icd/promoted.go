package icd

import (
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Devices of Vulkan 1.1 and 1.2 have as extensions what later versions made core. The rest of icd sees Vulkan 1.3.

// olderFeatures is the extensions' own structures for features that a featureSet has in v11, v12 and v13.
type olderFeatures struct {
	drawParameters vk.PhysicalDeviceShaderDrawParametersFeatures
	timeline       vk.PhysicalDeviceTimelineSemaphoreFeatures
	standardLayout vk.PhysicalDeviceUniformBufferStandardLayoutFeatures
	scalarLayout   vk.PhysicalDeviceScalarBlockLayoutFeatures
	rendering      vk.PhysicalDeviceDynamicRenderingFeatures
	dynamic        vk.PhysicalDeviceExtendedDynamicStateFeaturesEXT
	maintenance4   vk.PhysicalDeviceMaintenance4Features
	robustImages   vk.PhysicalDeviceImageRobustnessFeatures
}

// A promotion is an extension that became part of a version.
type promotion struct {
	version   uint32
	extension string // empty if only its structure is older
	// core is where a featureSet has the feature, or nil if Galvan cannot do without it.
	core *vk.Bool
	// bit, if any, is the feature in the extension's own structure. That is nil if chain already knows it.
	bit       *vk.Bool
	structure vk.Extension
}

// promotions lists those that a version still has as extensions.
func (s *featureSet) promotions(version uint32) []promotion {
	const v12, v13 = vk.Version12, vk.Version13
	o := &s.older
	return slices.DeleteFunc([]promotion{
		{v12, "VK_KHR_timeline_semaphore", nil, &o.timeline.TimelineSemaphore, &o.timeline},
		{v12, "VK_KHR_uniform_buffer_standard_layout", nil, &o.standardLayout.UniformBufferStandardLayout, &o.standardLayout},
		{v12, "VK_KHR_image_format_list", nil, nil, nil},
		{v12, "VK_KHR_spirv_1_4", nil, nil, nil},
		{v12, "VK_KHR_shader_float_controls", nil, nil, nil}, // for SPIR-V 1.4
		{v12, "VK_KHR_create_renderpass2", nil, nil, nil},    // for dynamic rendering
		{v12, "VK_KHR_depth_stencil_resolve", nil, nil, nil},
		{v12, "", &s.v11.ShaderDrawParameters, &o.drawParameters.ShaderDrawParameters, &o.drawParameters},
		{v12, "VK_EXT_scalar_block_layout", &s.v12.ScalarBlockLayout, &o.scalarLayout.ScalarBlockLayout, &o.scalarLayout},
		{v12, "VK_EXT_shader_viewport_index_layer", &s.v12.ShaderOutputLayer, nil, nil},
		{v12, "VK_EXT_shader_viewport_index_layer", &s.v12.ShaderOutputViewportIndex, nil, nil},
		{v12, "VK_KHR_draw_indirect_count", &s.v12.DrawIndirectCount, nil, nil},
		{v12, "VK_KHR_sampler_mirror_clamp_to_edge", &s.v12.SamplerMirrorClampToEdge, nil, nil},
		{v13, "VK_KHR_dynamic_rendering", nil, &o.rendering.DynamicRendering, &o.rendering},
		{v13, "VK_EXT_extended_dynamic_state", nil, &o.dynamic.ExtendedDynamicState, &o.dynamic},
		{v13, "VK_EXT_extended_dynamic_state2", nil, &s.dynamic2.ExtendedDynamicState2, nil},
		{v13, "VK_KHR_maintenance4", nil, &o.maintenance4.Maintenance4, &o.maintenance4},
		{v13, "VK_EXT_image_robustness", nil, &o.robustImages.RobustImageAccess, &o.robustImages},
	}, func(p promotion) bool { return version >= p.version })
}

func (p promotion) isAmong(extensions []string) bool {
	return p.extension == "" || slices.Contains(extensions, p.extension)
}

// lackedPromotions names the extensions that a device would need at its version, or is empty.
func (a *adapter) lackedPromotions() string {
	var lacked []string
	for _, p := range new(featureSet).promotions(a.native.ApiVersion) {
		if p.core == nil && !p.isAmong(a.extensions) {
			lacked = append(lacked, p.extension)
		}
	}
	return strings.Join(lacked, ", ")
}

// readPromoted copies what a device offers as extensions to where Vulkan 1.3 has it.
func (s *featureSet) readPromoted(a *adapter) {
	for _, p := range s.promotions(a.native.ApiVersion) {
		if p.core != nil {
			*p.core = vk.BoolOf(p.isAmong(a.extensions) && (p.bit == nil || *p.bit != 0))
		}
	}
}

// enablePromoted is the reverse of readPromoted, and gives the extensions to enable.
func (s *featureSet) enablePromoted(version uint32) (extensions []string) {
	for _, p := range s.promotions(version) {
		if p.core != nil && *p.core == 0 {
			continue
		}
		if p.bit != nil {
			*p.bit = 1
		}
		if p.extension != "" {
			extensions = append(extensions, p.extension)
		}
	}
	return extensions
}

// chainCore links the structures of the core features, in the form that the version has.
func (s *featureSet) chainCore(version uint32, extensions []string) {
	if version >= vk.Version12 {
		s.core.Chain(&s.v11)
		s.core.Chain(&s.v12)
	}
	if version >= vk.Version13 {
		s.core.Chain(&s.v13)
	}
	for _, p := range s.promotions(version) {
		if p.structure != nil && p.isAmong(extensions) {
			s.core.Chain(p.structure)
		}
	}
}

// loadable gives a module in a version of SPIR-V that the device takes. Vulkan 1.1 stops at SPIR-V 1.4, and all that
// Galvan's modules use of 1.5 is two capabilities that 1.4 has as one extension.
func (d *Device) loadable(code []uint32) []uint32 {
	const (
		headerWords, versionWord, spirv14 = 5, 1, 0x10400
		opCapability, opExtension         = 2<<16 | 17, 10
		layer, viewportIndex, both        = 69, 70, 5254
	)
	if d.native.ApiVersion >= vk.Version12 || len(code) < headerWords || code[versionWord] <= spirv14 {
		return code
	}
	code = slices.Clone(code)
	code[versionWord] = spirv14
	at, extended := headerWords, false
	for ; at+1 < len(code) && code[at] == opCapability; at += 2 {
		if code[at+1] == layer || code[at+1] == viewportIndex {
			code[at+1], extended = both, true
		}
	}
	if !extended {
		return code
	}
	const name = "SPV_EXT_shader_viewport_index_layer"
	extension := make([]uint32, 1+len(name)/4+1)
	extension[0] = uint32(len(extension))<<16 | opExtension
	for i, letter := range []byte(name) {
		extension[1+i/4] |= uint32(letter) << (i % 4 * 8)
	}
	return slices.Insert(code, at, extension...)
}
