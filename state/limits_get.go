package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
)

// addLimits adds tables 23.53 to 23.72, less the limits of fixed function, which stand with their state.
func (t *stateTable) addLimits() {
	for name, limit := range map[gl.Enum]int64{
		gl.MAX_CLIP_DISTANCES:                            maxClipDistances,
		gl.MAX_SAMPLE_MASK_WORDS:                         maxSampleMaskWords,
		gl.MAX_VERTEX_ATTRIBS:                            maxVertexAttributes,
		gl.MAX_VERTEX_ATTRIB_BINDINGS:                    maxVertexAttributes,
		gl.MAX_VERTEX_ATTRIB_STRIDE:                      maxVertexStride,
		gl.MAX_VERTEX_ATTRIB_RELATIVE_OFFSET:             maxVertexRelativeOffset,
		gl.MAX_TRANSFORM_FEEDBACK_BUFFERS:                maxXfbBuffers,
		gl.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS:       maxXfbBuffers,
		gl.MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS:    64,
		gl.MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS: 64,
		gl.MAX_IMAGE_UNITS:                               maxImageUnits,
		gl.MAX_UNIFORM_BUFFER_BINDINGS:                   maxUniformBindings,
		gl.MAX_SHADER_STORAGE_BUFFER_BINDINGS:            maxStorageBindings,
		gl.MAX_ATOMIC_COUNTER_BUFFER_BINDINGS:            maxAtomicBindings,
		gl.MAX_ATOMIC_COUNTER_BUFFER_SIZE:                4 * maxAtomicCounters,
		gl.MAX_COMBINED_ATOMIC_COUNTERS:                  maxAtomicCounters,
		gl.MAX_UNIFORM_LOCATIONS:                         maxUniformLocations,
		gl.MAX_SUBROUTINES:                               maxSubroutines,
		gl.MAX_SUBROUTINE_UNIFORM_LOCATIONS:              maxSubroutineLocations,
		gl.MAX_LABEL_LENGTH:                              maxLabelLength,
		gl.MAX_DEBUG_MESSAGE_LENGTH:                      maxDebugMessageLength,
		gl.MAX_DEBUG_LOGGED_MESSAGES:                     maxDebugMessages,
		gl.MAX_DEBUG_GROUP_STACK_DEPTH:                   maxDebugGroups,
		gl.MAX_ELEMENTS_VERTICES:                         1 << 20,
		gl.MAX_ELEMENTS_INDICES:                          1 << 20,
		gl.MAX_ELEMENT_INDEX:                             1<<24 - 1,
		gl.MAX_SERVER_WAIT_TIMEOUT:                       math.MaxInt32,
		gl.MIN_MAP_BUFFER_ALIGNMENT:                      64,
		gl.LAYER_PROVOKING_VERTEX:                        gl.UNDEFINED_VERTEX,
		gl.VIEWPORT_INDEX_PROVOKING_VERTEX:               gl.UNDEFINED_VERTEX,
		gl.PRIMITIVE_RESTART_FOR_PATCHES_SUPPORTED:       gl.FALSE,
	} {
		t.value(name, func(*Context) value { return ints(limit) })
	}
	t.addImageLimits()
	t.addRasterLimits()
	t.addStageLimits()
	t.addProgramLimits()
}

// limit adds names that report one integer of the context's limits.
func (t *stateTable) limit(get func(*limits) int, names ...gl.Enum) {
	for _, name := range names {
		t.value(name, func(c *Context) value { return ints(get(&c.limits)) })
	}
}

func (t *stateTable) addImageLimits() {
	t.limit(func(l *limits) int { return l.ImageSize2D }, gl.MAX_TEXTURE_SIZE, gl.MAX_RECTANGLE_TEXTURE_SIZE)
	t.limit(func(l *limits) int { return l.ImageSize3D }, gl.MAX_3D_TEXTURE_SIZE)
	t.limit(func(l *limits) int { return l.ImageSizeCube }, gl.MAX_CUBE_MAP_TEXTURE_SIZE)
	t.limit(func(l *limits) int { return l.ImageLayers }, gl.MAX_ARRAY_TEXTURE_LAYERS)
	t.limit(func(l *limits) int { return l.TexelBufferElements }, gl.MAX_TEXTURE_BUFFER_SIZE)
	t.limit(func(l *limits) int { return l.TexelBufferAlignment }, gl.TEXTURE_BUFFER_OFFSET_ALIGNMENT)
	t.limit(func(l *limits) int { return min(l.TargetWidth, l.TargetHeight, l.ImageSize2D) }, gl.MAX_RENDERBUFFER_SIZE)
	t.limit(func(l *limits) int { return l.TargetWidth }, gl.MAX_FRAMEBUFFER_WIDTH)
	t.limit(func(l *limits) int { return l.TargetHeight }, gl.MAX_FRAMEBUFFER_HEIGHT)
	t.limit(func(l *limits) int { return l.TargetLayers }, gl.MAX_FRAMEBUFFER_LAYERS)
	t.limit(func(l *limits) int { return highestSampleCount(l.EmptyTargetSamples) }, gl.MAX_FRAMEBUFFER_SAMPLES)
	t.limit(func(l *limits) int { return l.samples }, gl.MAX_SAMPLES, gl.MAX_COLOR_TEXTURE_SAMPLES, gl.MAX_DEPTH_TEXTURE_SAMPLES)
	t.limit(func(l *limits) int { return l.integerSamples }, gl.MAX_INTEGER_SAMPLES)
	t.limit(func(l *limits) int { return highestSampleCount(l.StorageSamples) &^ 1 }, gl.MAX_IMAGE_SAMPLES)
	t.limit(func(l *limits) int { return l.drawBuffers }, gl.MAX_DRAW_BUFFERS, gl.MAX_COLOR_ATTACHMENTS)
	t.limit(func(l *limits) int { return l.dualSourceDrawBuffers }, gl.MAX_DUAL_SOURCE_DRAW_BUFFERS)
	t.limit(func(l *limits) int { return l.TexelOffset[0] }, gl.MIN_PROGRAM_TEXEL_OFFSET)
	t.limit(func(l *limits) int { return l.TexelOffset[1] }, gl.MAX_PROGRAM_TEXEL_OFFSET)
	t.limit(func(l *limits) int { return l.GatherOffset[0] }, gl.MIN_PROGRAM_TEXTURE_GATHER_OFFSET)
	t.limit(func(l *limits) int { return l.GatherOffset[1] }, gl.MAX_PROGRAM_TEXTURE_GATHER_OFFSET)
	t.value(gl.MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB, func(*Context) value { return ints(4) })
	t.value(gl.MAX_TEXTURE_LOD_BIAS, func(c *Context) value { return floats(c.limits.LODBias) })
	t.value(gl.MAX_TEXTURE_MAX_ANISOTROPY, func(c *Context) value { return floats(c.limits.Anisotropy) })
}

func (t *stateTable) addRasterLimits() {
	t.limit(func(l *limits) int { return l.viewports }, gl.MAX_VIEWPORTS)
	t.limit(func(l *limits) int { return l.ViewportSubpixelBits }, gl.VIEWPORT_SUBPIXEL_BITS)
	t.limit(func(l *limits) int { return l.SubpixelBits }, gl.SUBPIXEL_BITS)
	t.limit(func(l *limits) int { return min(l.CullDistances, maxClipDistances) }, gl.MAX_CULL_DISTANCES)
	t.limit(func(l *limits) int { return min(l.ClipAndCullDistances, maxClipDistances) }, gl.MAX_COMBINED_CLIP_AND_CULL_DISTANCES)
	t.limit(func(l *limits) int { return l.InterpolationOffsetBits }, gl.FRAGMENT_INTERPOLATION_OFFSET_BITS)
	t.value(gl.MIN_FRAGMENT_INTERPOLATION_OFFSET, func(c *Context) value { return floats(c.limits.InterpolationOffset[0]) })
	t.value(gl.MAX_FRAGMENT_INTERPOLATION_OFFSET, func(c *Context) value { return floats(c.limits.InterpolationOffset[1]) })
	t.value(gl.MAX_VIEWPORT_DIMS, func(c *Context) value { return ints(c.limits.ViewportSize[:]...) })
	t.value(gl.VIEWPORT_BOUNDS_RANGE, func(c *Context) value { return floats(c.limits.ViewportBounds[:]...) })
	t.value(gl.POINT_SIZE_GRANULARITY, func(c *Context) value { return floats(c.limits.PointSizeGranularity) })
	t.value(gl.LINE_WIDTH_GRANULARITY, func(c *Context) value { return floats(c.limits.LineWidthGranularity) })
	pointSizes := func(c *Context) value { return floats(c.limits.PointSize[:]...) }
	t.value(gl.POINT_SIZE_RANGE, pointSizes)
	t.legacyValue(gl.ALIASED_POINT_SIZE_RANGE, pointSizes)
	lineWidths := func(c *Context) value { return floats(c.limits.LineWidth[:]...) }
	t.value(gl.LINE_WIDTH_RANGE, lineWidths)
	t.value(gl.ALIASED_LINE_WIDTH_RANGE, lineWidths)
}

// addStageLimits adds the limits that all six stages have alike.
func (t *stateTable) addStageLimits() {
	t.limit(func(l *limits) int { return l.uniformComponents },
		gl.MAX_VERTEX_UNIFORM_COMPONENTS, gl.MAX_TESS_CONTROL_UNIFORM_COMPONENTS, gl.MAX_TESS_EVALUATION_UNIFORM_COMPONENTS,
		gl.MAX_GEOMETRY_UNIFORM_COMPONENTS, gl.MAX_FRAGMENT_UNIFORM_COMPONENTS, gl.MAX_COMPUTE_UNIFORM_COMPONENTS)
	t.limit(func(l *limits) int { return l.uniformComponents / 4 }, gl.MAX_VERTEX_UNIFORM_VECTORS, gl.MAX_FRAGMENT_UNIFORM_VECTORS)
	t.limit(func(l *limits) int { return l.uniformComponents + l.uniformBlocks*l.uniformBlockSize/4 },
		gl.MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, gl.MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS,
		gl.MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS, gl.MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS,
		gl.MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS, gl.MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS)
	t.limit(func(l *limits) int { return l.uniformBlocks },
		gl.MAX_VERTEX_UNIFORM_BLOCKS, gl.MAX_TESS_CONTROL_UNIFORM_BLOCKS, gl.MAX_TESS_EVALUATION_UNIFORM_BLOCKS,
		gl.MAX_GEOMETRY_UNIFORM_BLOCKS, gl.MAX_FRAGMENT_UNIFORM_BLOCKS, gl.MAX_COMPUTE_UNIFORM_BLOCKS)
	t.limit(func(l *limits) int { return l.storageBlocks },
		gl.MAX_VERTEX_SHADER_STORAGE_BLOCKS, gl.MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS, gl.MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS,
		gl.MAX_GEOMETRY_SHADER_STORAGE_BLOCKS, gl.MAX_FRAGMENT_SHADER_STORAGE_BLOCKS, gl.MAX_COMPUTE_SHADER_STORAGE_BLOCKS)
	t.limit(func(l *limits) int { return l.atomicBuffers }, gl.MAX_COMBINED_ATOMIC_COUNTER_BUFFERS,
		gl.MAX_VERTEX_ATOMIC_COUNTER_BUFFERS, gl.MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS, gl.MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS,
		gl.MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS, gl.MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS, gl.MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS)
	t.limit(func(*limits) int { return maxAtomicCounters },
		gl.MAX_VERTEX_ATOMIC_COUNTERS, gl.MAX_TESS_CONTROL_ATOMIC_COUNTERS, gl.MAX_TESS_EVALUATION_ATOMIC_COUNTERS,
		gl.MAX_GEOMETRY_ATOMIC_COUNTERS, gl.MAX_FRAGMENT_ATOMIC_COUNTERS, gl.MAX_COMPUTE_ATOMIC_COUNTERS)
	t.limit(func(l *limits) int { return l.textures },
		gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS, gl.MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS, gl.MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS,
		gl.MAX_GEOMETRY_TEXTURE_IMAGE_UNITS, gl.MAX_TEXTURE_IMAGE_UNITS, gl.MAX_COMPUTE_TEXTURE_IMAGE_UNITS)
	t.limit(func(l *limits) int { return l.images },
		gl.MAX_VERTEX_IMAGE_UNIFORMS, gl.MAX_TESS_CONTROL_IMAGE_UNIFORMS, gl.MAX_TESS_EVALUATION_IMAGE_UNIFORMS,
		gl.MAX_GEOMETRY_IMAGE_UNIFORMS, gl.MAX_FRAGMENT_IMAGE_UNIFORMS, gl.MAX_COMPUTE_IMAGE_UNIFORMS)
}

func (t *stateTable) addProgramLimits() {
	t.limit(func(l *limits) int { return l.combinedUniformBlocks }, gl.MAX_COMBINED_UNIFORM_BLOCKS)
	t.limit(func(l *limits) int { return l.combinedStorageBlocks }, gl.MAX_COMBINED_SHADER_STORAGE_BLOCKS)
	t.limit(func(l *limits) int { return l.combinedTextures }, gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS)
	t.limit(func(l *limits) int { return l.combinedImages }, gl.MAX_COMBINED_IMAGE_UNIFORMS)
	t.limit(func(l *limits) int {
		return min(l.FragmentOutputResources, l.drawBuffers+l.combinedImages+l.combinedStorageBlocks)
	},
		gl.MAX_COMBINED_SHADER_OUTPUT_RESOURCES)
	t.limit(func(l *limits) int { return l.uniformBlockSize }, gl.MAX_UNIFORM_BLOCK_SIZE)
	t.limit(func(l *limits) int { return l.StorageBufferRange }, gl.MAX_SHADER_STORAGE_BLOCK_SIZE)
	t.limit(func(l *limits) int { return l.UniformBufferAlignment }, gl.UNIFORM_BUFFER_OFFSET_ALIGNMENT)
	t.limit(func(l *limits) int { return l.StorageBufferAlignment }, gl.SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT)

	// Vulkan counts gl_Position and its kin among a stage's components, and GL does not.
	t.limit(func(l *limits) int { return l.varyingComponents - 8 }, gl.MAX_VARYING_COMPONENTS)
	t.limit(func(l *limits) int { return l.varyingComponents/4 - 2 }, gl.MAX_VARYING_VECTORS)
	t.limit(func(l *limits) int { return l.varyingComponents }, gl.MAX_VERTEX_OUTPUT_COMPONENTS, gl.MAX_FRAGMENT_INPUT_COMPONENTS)
	t.limit(func(l *limits) int { return l.vertexStreams }, gl.MAX_VERTEX_STREAMS)
	t.limit(func(l *limits) int { return l.GeometryInputComponents }, gl.MAX_GEOMETRY_INPUT_COMPONENTS)
	t.limit(func(l *limits) int { return l.GeometryOutputComponents }, gl.MAX_GEOMETRY_OUTPUT_COMPONENTS)
	t.limit(func(l *limits) int { return l.GeometryOutputVertices }, gl.MAX_GEOMETRY_OUTPUT_VERTICES)
	t.limit(func(l *limits) int { return l.GeometryTotalComponents }, gl.MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS)
	t.limit(func(l *limits) int { return l.GeometryInvocations }, gl.MAX_GEOMETRY_SHADER_INVOCATIONS)
	t.limit(func(l *limits) int { return l.PatchSize }, gl.MAX_PATCH_VERTICES)
	t.limit(func(l *limits) int { return l.TessellationLevel }, gl.MAX_TESS_GEN_LEVEL)
	t.limit(func(l *limits) int { return l.ControlInputComponents }, gl.MAX_TESS_CONTROL_INPUT_COMPONENTS)
	t.limit(func(l *limits) int { return l.ControlOutputComponents }, gl.MAX_TESS_CONTROL_OUTPUT_COMPONENTS)
	t.limit(func(l *limits) int { return min(l.ControlPatchComponents, 120) }, gl.MAX_TESS_PATCH_COMPONENTS)
	t.limit(func(l *limits) int { return l.ControlTotalComponents }, gl.MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS)
	t.limit(func(l *limits) int { return l.EvaluationInputComponents }, gl.MAX_TESS_EVALUATION_INPUT_COMPONENTS)
	t.limit(func(l *limits) int { return l.EvaluationOutputComponents }, gl.MAX_TESS_EVALUATION_OUTPUT_COMPONENTS)

	t.limit(func(l *limits) int { return l.ComputeSharedMemory }, gl.MAX_COMPUTE_SHARED_MEMORY_SIZE)
	t.limit(func(l *limits) int { return l.ComputeInvocations }, gl.MAX_COMPUTE_WORK_GROUP_INVOCATIONS)
	t.indexed(gl.MAX_COMPUTE_WORK_GROUP_COUNT, always(3), func(c *Context, i int) value { return ints(c.limits.ComputeGroupCount[i]) })
	t.indexed(gl.MAX_COMPUTE_WORK_GROUP_SIZE, always(3), func(c *Context, i int) value { return ints(c.limits.ComputeGroupSize[i]) })
}

// limit returns the value that glGet gives for a name such as GL_MAX_PATCH_VERTICES. It is not for draws.
func (c *Context) limit(name gl.Enum) int {
	v := c.table.values[name].get(c)
	return int(v.integer(0))
}
