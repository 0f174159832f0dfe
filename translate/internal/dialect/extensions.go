package dialect

// Extensions is a set of shading language extensions.
type Extensions uint64

// The extensions that the compiler knows.
const (
	ARBArraysOfArrays Extensions = 1 << iota
	ARBCompatibility
	ARBComputeShader
	ARBConservativeDepth
	ARBCullDistance
	ARBDerivativeControl
	ARBDrawBuffers
	ARBDrawInstanced
	ARBEnhancedLayouts
	ARBES31Compatibility
	ARBExplicitAttribLocation
	ARBExplicitUniformLocation
	ARBFragmentCoordConventions
	ARBFragmentLayerViewport
	ARBGpuShader5
	ARBGpuShaderFp64
	ARBSampleShading
	ARBSeparateShaderObjects
	ARBShaderAtomicCounterOps
	ARBShaderAtomicCounters
	ARBShaderBitEncoding
	ARBShaderDrawParameters
	ARBShaderGroupVote
	ARBShaderImageLoadStore
	ARBShaderImageSize
	ARBShaderPrecision
	ARBShaderStencilExport
	ARBShaderStorageBufferObject
	ARBShaderSubroutine
	ARBShaderTextureImageSamples
	ARBShaderTextureLod
	ARBShaderViewportLayerArray
	ARBShadingLanguage420pack
	ARBShadingLanguagePacking
	ARBTessellationShader
	ARBTextureCubeMapArray
	ARBTextureGather
	ARBTextureMultisample
	ARBTextureQueryLevels
	ARBTextureQueryLod
	ARBTextureRectangle
	ARBUniformBufferObject
	ARBVertexAttrib64bit
	ARBViewportArray
	AMDConservativeDepth
	AMDShaderStencilExport
	AMDVertexShaderLayer
	AMDVertexShaderViewportIndex
	EXTDrawInstanced
	EXTGpuShader4
	EXTShaderIntegerMix
	EXTTextureArray
	OESStandardDerivatives
	OESTexture3D
)

// extensionTable gives each extension's name and the first desktop and ES versions that may enable it.
var extensionTable = [...]struct {
	extension   Extensions
	name        string
	desktop, es int
}{
	{ARBArraysOfArrays, "GL_ARB_arrays_of_arrays", 110, Never},
	{ARBCompatibility, "GL_ARB_compatibility", 110, Never},
	{ARBComputeShader, "GL_ARB_compute_shader", 110, Never},
	{ARBConservativeDepth, "GL_ARB_conservative_depth", 110, Never},
	{ARBCullDistance, "GL_ARB_cull_distance", 110, Never},
	{ARBDerivativeControl, "GL_ARB_derivative_control", 110, Never},
	{ARBDrawBuffers, "GL_ARB_draw_buffers", 110, Never},
	{ARBDrawInstanced, "GL_ARB_draw_instanced", 110, Never},
	{ARBEnhancedLayouts, "GL_ARB_enhanced_layouts", 110, Never},
	{ARBES31Compatibility, "GL_ARB_ES3_1_compatibility", 110, Never},
	{ARBExplicitAttribLocation, "GL_ARB_explicit_attrib_location", 110, Never},
	{ARBExplicitUniformLocation, "GL_ARB_explicit_uniform_location", 110, Never},
	{ARBFragmentCoordConventions, "GL_ARB_fragment_coord_conventions", 110, Never},
	{ARBFragmentLayerViewport, "GL_ARB_fragment_layer_viewport", 110, Never},
	{ARBGpuShader5, "GL_ARB_gpu_shader5", 110, Never},
	{ARBGpuShaderFp64, "GL_ARB_gpu_shader_fp64", 110, Never},
	{ARBSampleShading, "GL_ARB_sample_shading", 110, Never},
	{ARBSeparateShaderObjects, "GL_ARB_separate_shader_objects", 110, Never},
	{ARBShaderAtomicCounterOps, "GL_ARB_shader_atomic_counter_ops", 110, Never},
	{ARBShaderAtomicCounters, "GL_ARB_shader_atomic_counters", 110, Never},
	{ARBShaderBitEncoding, "GL_ARB_shader_bit_encoding", 110, Never},
	{ARBShaderDrawParameters, "GL_ARB_shader_draw_parameters", 110, Never},
	{ARBShaderGroupVote, "GL_ARB_shader_group_vote", 110, Never},
	{ARBShaderImageLoadStore, "GL_ARB_shader_image_load_store", 110, Never},
	{ARBShaderImageSize, "GL_ARB_shader_image_size", 110, Never},
	{ARBShaderPrecision, "GL_ARB_shader_precision", 110, Never},
	{ARBShaderStencilExport, "GL_ARB_shader_stencil_export", 110, Never},
	{ARBShaderStorageBufferObject, "GL_ARB_shader_storage_buffer_object", 110, Never},
	{ARBShaderSubroutine, "GL_ARB_shader_subroutine", 110, Never},
	{ARBShaderTextureImageSamples, "GL_ARB_shader_texture_image_samples", 110, Never},
	{ARBShaderTextureLod, "GL_ARB_shader_texture_lod", 110, Never},
	{ARBShaderViewportLayerArray, "GL_ARB_shader_viewport_layer_array", 110, Never},
	{ARBShadingLanguage420pack, "GL_ARB_shading_language_420pack", 110, Never},
	{ARBShadingLanguagePacking, "GL_ARB_shading_language_packing", 110, Never},
	{ARBTessellationShader, "GL_ARB_tessellation_shader", 110, Never},
	{ARBTextureCubeMapArray, "GL_ARB_texture_cube_map_array", 110, Never},
	{ARBTextureGather, "GL_ARB_texture_gather", 110, Never},
	{ARBTextureMultisample, "GL_ARB_texture_multisample", 110, Never},
	{ARBTextureQueryLevels, "GL_ARB_texture_query_levels", 110, Never},
	{ARBTextureQueryLod, "GL_ARB_texture_query_lod", 110, Never},
	{ARBTextureRectangle, "GL_ARB_texture_rectangle", 110, Never},
	{ARBUniformBufferObject, "GL_ARB_uniform_buffer_object", 110, Never},
	{ARBVertexAttrib64bit, "GL_ARB_vertex_attrib_64bit", 110, Never},
	{ARBViewportArray, "GL_ARB_viewport_array", 110, Never},
	{AMDConservativeDepth, "GL_AMD_conservative_depth", 110, Never},
	{AMDShaderStencilExport, "GL_AMD_shader_stencil_export", 110, Never},
	{AMDVertexShaderLayer, "GL_AMD_vertex_shader_layer", 110, Never},
	{AMDVertexShaderViewportIndex, "GL_AMD_vertex_shader_viewport_index", 110, Never},
	{EXTDrawInstanced, "GL_EXT_draw_instanced", 110, Never},
	{EXTGpuShader4, "GL_EXT_gpu_shader4", 110, Never},
	{EXTShaderIntegerMix, "GL_EXT_shader_integer_mix", 130, 300},
	{EXTTextureArray, "GL_EXT_texture_array", 110, Never},
	{OESStandardDerivatives, "GL_OES_standard_derivatives", Never, 100},
	{OESTexture3D, "GL_OES_texture_3D", Never, 100},
}

// Has reports whether any of others is in the set.
func (e Extensions) Has(others Extensions) bool { return e&others != 0 }

// ExtensionNamed returns the extension with that name, or the empty set.
func ExtensionNamed(name string) Extensions {
	for _, row := range extensionTable {
		if row.name == name {
			return row.extension
		}
	}
	return 0
}

// Available returns the extensions that a shader of the given version can enable.
func (o *Options) Available(version Version) Extensions {
	var set Extensions
	for _, row := range extensionTable {
		// An extension of ES alone is in no desktop extension string.
		if version.AtLeast(row.desktop, row.es) && (row.desktop == Never || o.Supports(row.name)) {
			set |= row.extension
		}
	}
	if o.Core {
		set &^= ARBCompatibility | EXTGpuShader4
	}
	return set
}

// Supports reports whether the context has the named extension.
func (o *Options) Supports(name string) bool { return o.HasExtension == nil || o.HasExtension(name) }
