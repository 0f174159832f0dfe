package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// An extension is a row of the table from which the extension string and the version are both computed.
type extension struct {
	name string
	// core is the first version that requires it, or zero.
	core model.Version
	// needs, if set, reports whether the device is up to it.
	needs func(*icd.Features, *model.Limits) bool
	// legacy extensions are absent from the core profile.
	legacy bool
}

// extensions is in order of age: old programs copy the string into a fixed buffer, and may be given its start.
var extensions = []extension{
	{name: "EXT_abgr"},
	{name: "EXT_bgra", legacy: true},
	{name: "EXT_blend_color", legacy: true},
	{name: "EXT_blend_minmax", legacy: true},
	{name: "EXT_blend_subtract", legacy: true},
	{name: "EXT_copy_texture", legacy: true},
	{name: "EXT_subtexture", legacy: true},
	{name: "EXT_texture", legacy: true},
	{name: "EXT_texture_object", legacy: true},
	{name: "EXT_vertex_array", legacy: true},
	{name: "EXT_compiled_vertex_array", legacy: true},
	{name: "EXT_texture3D", legacy: true},
	{name: "EXT_draw_range_elements", legacy: true},
	{name: "EXT_packed_pixels", legacy: true},
	{name: "EXT_point_parameters", legacy: true},
	{name: "EXT_rescale_normal", legacy: true},
	{name: "EXT_separate_specular_color", legacy: true},
	{name: "EXT_texture_edge_clamp", legacy: true},
	{name: "SGIS_generate_mipmap", legacy: true},
	{name: "SGIS_texture_border_clamp", legacy: true},
	{name: "SGIS_texture_edge_clamp", legacy: true},
	{name: "SGIS_texture_lod", legacy: true},
	{name: "ARB_multitexture", legacy: true},
	{name: "IBM_texture_mirrored_repeat", legacy: true},
	{name: "ARB_texture_cube_map", legacy: true},
	{name: "ARB_texture_env_add", legacy: true},
	{name: "ARB_transpose_matrix", legacy: true},
	{name: "ARB_multisample", legacy: true},
	{name: "EXT_blend_func_separate", legacy: true},
	{name: "EXT_fog_coord", legacy: true},
	{name: "EXT_multi_draw_arrays", legacy: true},
	{name: "EXT_secondary_color", legacy: true},
	{name: "EXT_texture_env_add", legacy: true},
	{name: "EXT_texture_filter_anisotropic", needs: hasAnisotropy},
	{name: "EXT_texture_lod_bias", legacy: true},
	{name: "NV_blend_square", legacy: true},
	{name: "NV_texgen_reflection", legacy: true},
	{name: "ARB_texture_border_clamp", legacy: true},
	{name: "ARB_texture_compression", legacy: true},
	{name: "EXT_texture_compression_s3tc"},
	{name: "EXT_texture_cube_map", legacy: true},
	{name: "EXT_texture_env_combine", legacy: true},
	{name: "EXT_texture_env_dot3", legacy: true},
	{name: "ARB_depth_texture", legacy: true},
	{name: "ARB_occlusion_query", legacy: true},
	{name: "ARB_shadow", legacy: true},
	{name: "ARB_texture_env_combine", legacy: true},
	{name: "ARB_texture_env_crossbar", legacy: true},
	{name: "ARB_texture_env_dot3", legacy: true},
	{name: "ARB_texture_mirrored_repeat", legacy: true},
	{name: "ARB_window_pos", legacy: true},
	{name: "ARB_point_parameters", legacy: true},
	{name: "ARB_vertex_program", legacy: true},
	{name: "ARB_fragment_program", legacy: true},
	{name: "EXT_shadow_funcs", legacy: true},
	{name: "EXT_stencil_wrap", legacy: true},
	{name: "NV_primitive_restart", legacy: true},
	{name: "NV_texture_rectangle", legacy: true},
	{name: "EXT_texture_rectangle", legacy: true},
	{name: "ARB_draw_buffers"},
	{name: "ATI_draw_buffers", legacy: true},
	{name: "ARB_fragment_shader"},
	{name: "ARB_shader_objects"},
	{name: "ARB_vertex_shader"},
	{name: "ARB_shading_language_100", legacy: true},
	{name: "ARB_fragment_program_shadow", legacy: true},
	{name: "ARB_half_float_pixel"},
	{name: "ARB_point_sprite"},
	{name: "ARB_texture_non_power_of_two"},
	{name: "ARB_vertex_buffer_object", legacy: true},
	{name: "EXT_blend_equation_separate"},
	{name: "ARB_color_buffer_float"},
	{name: "ARB_pixel_buffer_object"},
	{name: "EXT_pixel_buffer_object"},
	{name: "ARB_texture_float"},
	{name: "ARB_texture_rectangle"},
	{name: "EXT_framebuffer_object", legacy: true},
	{name: "EXT_packed_depth_stencil"},
	{name: "EXT_framebuffer_blit"},
	{name: "EXT_framebuffer_multisample", core: 30, needs: func(_ *icd.Features, l *model.Limits) bool { return l.Samples >= 4 }},
	{name: "EXT_texture_sRGB"},
	{name: "EXT_gpu_program_parameters", legacy: true},
	{name: "EXT_timer_query", needs: hasTimestamps},

	{name: "ARB_framebuffer_object"},
	{name: "ARB_framebuffer_sRGB"},
	{name: "EXT_framebuffer_sRGB"},
	{name: "ARB_depth_buffer_float"},
	{name: "ARB_half_float_vertex"},
	{name: "ARB_map_buffer_range"},
	{name: "ARB_texture_compression_rgtc"},
	{name: "EXT_texture_compression_rgtc"},
	{name: "ARB_texture_rg"},
	{name: "ARB_vertex_array_object"},
	{name: "ARB_shader_texture_lod"},
	{name: "EXT_draw_buffers2", core: 30, needs: hasIndependentBlend},
	{name: "EXT_packed_float"},
	{name: "EXT_texture_array"},
	{name: "EXT_gpu_shader4", legacy: true, needs: func(f *icd.Features, _ *model.Limits) bool { return f.GeometryShader }},
	{name: "EXT_texture_integer"},
	{name: "EXT_texture_shared_exponent"},
	{name: "EXT_transform_feedback", core: 30, needs: hasXFB},
	{name: "NV_conditional_render"},

	{name: "ARB_compatibility", legacy: true},
	{name: "ARB_copy_buffer"},
	{name: "ARB_draw_instanced"},
	{name: "EXT_draw_instanced"},
	{name: "ARB_texture_buffer_object"},
	{name: "ARB_uniform_buffer_object", core: 31, needs: func(_ *icd.Features, l *model.Limits) bool { return l.UniformBlocks >= 12 }},
	{name: "EXT_texture_snorm"},

	{name: "ARB_depth_clamp", core: 32, needs: func(f *icd.Features, _ *model.Limits) bool { return f.DepthClamp }},
	{name: "ARB_draw_elements_base_vertex"},
	{name: "ARB_fragment_coord_conventions"},
	{name: "ARB_provoking_vertex"},
	{name: "EXT_provoking_vertex"},
	{name: "ARB_seamless_cube_map"},
	{name: "ARB_sync"},
	{name: "ARB_texture_multisample"},
	{name: "ARB_vertex_array_bgra"},
	{name: "EXT_vertex_array_bgra"},

	{name: "ARB_blend_func_extended", core: 33, needs: func(f *icd.Features, _ *model.Limits) bool { return f.DualSourceBlend }},
	{name: "ARB_explicit_attrib_location"},
	{name: "ARB_instanced_arrays"},
	{name: "ARB_occlusion_query2"},
	{name: "ARB_sampler_objects"},
	{name: "ARB_shader_bit_encoding"},
	{name: "ARB_texture_rgb10_a2ui"},
	{name: "ARB_texture_swizzle"},
	{name: "EXT_texture_swizzle"},
	{name: "EXT_texture_sRGB_decode"},
	{name: "ARB_timer_query", core: 33, needs: hasTimestamps},
	{name: "ARB_vertex_type_2_10_10_10_rev"},

	{name: "ARB_draw_buffers_blend", core: 40, needs: hasIndependentBlend},
	{name: "ARB_draw_indirect"},
	{name: "ARB_gpu_shader5", core: 40, needs: func(f *icd.Features, l *model.Limits) bool {
		return f.GeometryShader && f.ImageGatherExtended && f.SampleShading && f.UniformArrayIndexing && l.VertexStreams >= 4
	}},
	{name: "ARB_gpu_shader_fp64"},
	{name: "ARB_sample_shading", core: 40, needs: func(f *icd.Features, _ *model.Limits) bool { return f.SampleShading }},
	{name: "ARB_shader_subroutine"},
	{name: "ARB_tessellation_shader", core: 40, needs: hasTessellation},
	{name: "ARB_texture_buffer_object_rgb32", core: 40, needs: func(_ *icd.Features, l *model.Limits) bool { return l.Texels96 }},
	{name: "ARB_texture_cube_map_array", core: 40, needs: func(f *icd.Features, _ *model.Limits) bool { return f.CubeArray }},
	{name: "ARB_texture_gather", core: 40, needs: func(f *icd.Features, _ *model.Limits) bool { return f.ImageGatherExtended }},
	{name: "ARB_texture_query_lod"},
	{name: "ARB_transform_feedback2", core: 40, needs: hasXFB},
	{name: "ARB_transform_feedback3", core: 40, needs: hasXFB},

	{name: "ARB_ES2_compatibility"},
	{name: "ARB_debug_output"},
	{name: "ARB_get_program_binary"},
	{name: "ARB_robustness"},
	{name: "ARB_separate_shader_objects"},
	{name: "ARB_shader_precision"},
	{name: "ARB_shader_stencil_export", needs: func(f *icd.Features, _ *model.Limits) bool { return f.StencilExport }},
	{name: "AMD_shader_stencil_export", needs: func(f *icd.Features, _ *model.Limits) bool { return f.StencilExport }},
	{name: "ARB_vertex_attrib_64bit"},
	{name: "ARB_viewport_array", core: 41, needs: func(_ *icd.Features, l *model.Limits) bool { return l.Viewports == model.MaxViewports }},

	{name: "ARB_base_instance", core: 42, needs: func(f *icd.Features, _ *model.Limits) bool { return f.IndirectFirstInstance }},
	{name: "ARB_compressed_texture_pixel_storage"},
	{name: "ARB_conservative_depth"},
	{name: "AMD_conservative_depth"},
	{name: "ARB_internalformat_query"},
	{name: "ARB_map_buffer_alignment"},
	{name: "ARB_shader_atomic_counters", core: 42, needs: hasStores},
	{name: "ARB_shader_image_load_store", core: 42, needs: hasImages},
	{name: "ARB_shading_language_420pack"},
	{name: "ARB_shading_language_packing"},
	{name: "ARB_texture_compression_bptc"},
	{name: "ARB_texture_storage"},
	{name: "ARB_transform_feedback_instanced", core: 42, needs: hasXFB},
	{name: "AMD_vertex_shader_layer", needs: hasVertexLayer},
	{name: "AMD_vertex_shader_viewport_index", needs: hasVertexLayer},

	{name: "ARB_ES3_compatibility"},
	{name: "ARB_arrays_of_arrays"},
	{name: "ARB_clear_buffer_object"},
	{name: "ARB_compute_shader", core: 43, needs: func(_ *icd.Features, l *model.Limits) bool {
		return l.ComputeInvocations >= 1024 && l.ComputeSharedMemory >= 32<<10 && l.UniformBlocks >= 12
	}},
	{name: "ARB_copy_image"},
	{name: "ARB_explicit_uniform_location"},
	{name: "ARB_fragment_layer_viewport", core: 43, needs: func(f *icd.Features, _ *model.Limits) bool { return f.GeometryShader && f.MultiViewport }},
	{name: "ARB_framebuffer_no_attachments"},
	{name: "ARB_internalformat_query2"},
	{name: "ARB_invalidate_subdata"},
	{name: "ARB_multi_draw_indirect"},
	{name: "ARB_program_interface_query"},
	{name: "ARB_robust_buffer_access_behavior"},
	{name: "ARB_shader_image_size", core: 43, needs: hasImages},
	{name: "ARB_shader_storage_buffer_object", core: 43, needs: func(f *icd.Features, l *model.Limits) bool {
		return hasStores(f, l) && f.StorageArrayIndexing && l.StorageBlocks >= 8
	}},
	{name: "ARB_stencil_texturing"},
	{name: "ARB_texture_buffer_range"},
	{name: "ARB_texture_query_levels"},
	{name: "ARB_texture_storage_multisample"},
	{name: "ARB_texture_view"},
	{name: "ARB_vertex_attrib_binding"},
	{name: "KHR_debug"},

	{name: "ARB_buffer_storage"},
	{name: "ARB_clear_texture"},
	{name: "ARB_enhanced_layouts", core: 44, needs: hasXFB},
	{name: "ARB_multi_bind"},
	{name: "ARB_query_buffer_object"},
	{name: "ARB_seamless_cubemap_per_texture"},
	{name: "ARB_texture_mirror_clamp_to_edge", core: 44, needs: func(f *icd.Features, _ *model.Limits) bool { return f.MirrorClampToEdge }},
	{name: "ARB_texture_stencil8"},
	{name: "ARB_vertex_type_10f_11f_11f_rev"},

	{name: "ARB_ES3_1_compatibility", core: 45, needs: hasImages},
	{name: "ARB_clip_control"},
	{name: "ARB_conditional_render_inverted"},
	{name: "ARB_cull_distance", core: 45, needs: func(f *icd.Features, _ *model.Limits) bool { return f.CullDistance }},
	{name: "ARB_derivative_control"},
	{name: "EXT_shader_integer_mix"},
	{name: "ARB_direct_state_access"},
	{name: "ARB_get_texture_sub_image"},
	{name: "ARB_shader_texture_image_samples"},
	{name: "ARB_texture_barrier"},
	{name: "NV_texture_barrier"},
	{name: "KHR_context_flush_control"},
	{name: "KHR_robustness"},
	{name: "EXT_polygon_offset_clamp", needs: hasOffsetClamp},
	{name: "ARB_shader_viewport_layer_array", needs: hasVertexLayer},
	{name: "ARB_parallel_shader_compile"},

	{name: "ARB_gl_spirv"},
	{name: "ARB_spirv_extensions"},
	{name: "ARB_indirect_parameters"},
	{name: "ARB_pipeline_statistics_query", core: 46, needs: func(f *icd.Features, _ *model.Limits) bool { return f.Statistics }},
	{name: "ARB_polygon_offset_clamp", core: 46, needs: hasOffsetClamp},
	{name: "ARB_shader_atomic_counter_ops", core: 46, needs: hasStores},
	{name: "ARB_shader_draw_parameters", core: 46, needs: func(f *icd.Features, _ *model.Limits) bool { return f.DrawParameters }},
	{name: "ARB_shader_group_vote"},
	{name: "ARB_texture_filter_anisotropic", core: 46, needs: hasAnisotropy},
	{name: "ARB_transform_feedback_overflow_query", core: 46, needs: hasXFB},
	{name: "KHR_no_error"},
	{name: "KHR_parallel_shader_compile"},
}

func hasAnisotropy(f *icd.Features, _ *model.Limits) bool       { return f.Anisotropy }
func hasXFB(_ *icd.Features, l *model.Limits) bool              { return l.HasXFB }
func hasIndependentBlend(f *icd.Features, _ *model.Limits) bool { return f.IndependentBlend }
func hasOffsetClamp(f *icd.Features, _ *model.Limits) bool      { return f.DepthBiasClamp }
func hasStores(f *icd.Features, _ *model.Limits) bool           { return f.FragmentStores }
func hasTimestamps(f *icd.Features, _ *model.Limits) bool       { return f.Timestamps }
func hasVertexLayer(f *icd.Features, _ *model.Limits) bool      { return f.VertexLayerAndViewport }

// hasTessellation needs geometry shaders, as the extension does, and as capturing tessellated vertices may.
func hasTessellation(f *icd.Features, _ *model.Limits) bool {
	return f.Tessellation && f.GeometryShader
}

func hasImages(f *icd.Features, l *model.Limits) bool {
	return hasStores(f, l) && f.StorageImageExtendedFormats && f.StorageImageWriteWithoutFormat && l.ImageFormats && l.Images >= 8
}

// extensionsOf returns the full names of the extensions that a context offers.
func extensionsOf(c *Context) []string {
	names := make([]string, 0, len(extensions))
	for _, e := range extensions {
		if (!e.legacy || c.API.HasLegacy()) && (e.needs == nil || e.needs(c.Device.Features(), &c.Limits)) {
			names = append(names, "GL_"+e.name)
		}
	}
	return names
}
