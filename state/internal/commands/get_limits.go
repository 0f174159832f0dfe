package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// addLimits adds tables 23.53 to 23.72, less the limits of fixed function, which stand with their state.
func (t *stateTable) addLimits() {
	for name, limit := range map[gl.Enum]int64{
		gl.MAX_CLIP_DISTANCES:                            model.MaxClipDistances,
		gl.MAX_COMBINED_CLIP_AND_CULL_DISTANCES:          model.MaxClipDistances, // the device says 0 if it cannot cull
		gl.MAX_SAMPLE_MASK_WORDS:                         model.MaxSampleMaskWords,
		gl.MAX_VERTEX_ATTRIBS:                            model.MaxVertexAttributes,
		gl.MAX_VERTEX_ATTRIB_BINDINGS:                    model.MaxVertexAttributes,
		gl.MAX_VERTEX_ATTRIB_STRIDE:                      model.MaxVertexStride,
		gl.MAX_VERTEX_ATTRIB_RELATIVE_OFFSET:             model.MaxVertexRelativeOffset,
		gl.MAX_TRANSFORM_FEEDBACK_BUFFERS:                model.MaxXFBBuffers,
		gl.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS:       model.MaxXFBBuffers,
		gl.MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS:    64,
		gl.MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS: 64,
		gl.MAX_IMAGE_UNITS:                               model.MaxImageUnits,
		gl.MAX_UNIFORM_BUFFER_BINDINGS:                   model.MaxUniformBindings,
		gl.MAX_SHADER_STORAGE_BUFFER_BINDINGS:            model.MaxStorageBindings,
		gl.MAX_ATOMIC_COUNTER_BUFFER_BINDINGS:            model.MaxAtomicBindings,
		gl.MAX_ATOMIC_COUNTER_BUFFER_SIZE:                4 * model.MaxAtomicCounters,
		gl.MAX_COMBINED_ATOMIC_COUNTERS:                  model.MaxAtomicCounters,
		gl.MAX_UNIFORM_LOCATIONS:                         model.MaxUniformLocations,
		gl.MAX_SUBROUTINES:                               model.MaxSubroutines,
		gl.MAX_SUBROUTINE_UNIFORM_LOCATIONS:              model.MaxSubroutineLocations,
		gl.MAX_LABEL_LENGTH:                              model.MaxLabelLength,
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
func (t *stateTable) limit(get func(*model.Limits) int, names ...gl.Enum) {
	for _, name := range names {
		t.value(name, func(c *Context) value { return ints(get(&c.Limits)) })
	}
}

// storageLimit adds a limit on what shaders can store to, with a name for each stage in order.
func (t *stateTable) storageLimit(get func(*model.Limits) int, names ...gl.Enum) {
	for stage, name := range names {
		t.limit(func(l *model.Limits) int { return pick(l.StoringStages.Has(glsl.Stage(stage)), get(l), 0) }, name)
	}
}

func (t *stateTable) addImageLimits() {
	t.limit(func(l *model.Limits) int { return l.ImageSize2D }, gl.MAX_TEXTURE_SIZE, gl.MAX_RECTANGLE_TEXTURE_SIZE)
	t.limit(func(l *model.Limits) int { return l.ImageSize3D }, gl.MAX_3D_TEXTURE_SIZE)
	t.limit(func(l *model.Limits) int { return l.ImageSizeCube }, gl.MAX_CUBE_MAP_TEXTURE_SIZE)
	t.limit(func(l *model.Limits) int { return l.ImageLayers }, gl.MAX_ARRAY_TEXTURE_LAYERS)
	t.limit(func(l *model.Limits) int { return l.TexelBufferElements }, gl.MAX_TEXTURE_BUFFER_SIZE)
	t.limit(func(l *model.Limits) int { return l.TexelBufferAlignment }, gl.TEXTURE_BUFFER_OFFSET_ALIGNMENT)
	t.limit(func(l *model.Limits) int { return min(l.TargetWidth, l.TargetHeight, l.ImageSize2D) }, gl.MAX_RENDERBUFFER_SIZE)
	t.limit(func(l *model.Limits) int { return l.TargetWidth }, gl.MAX_FRAMEBUFFER_WIDTH)
	t.limit(func(l *model.Limits) int { return l.TargetHeight }, gl.MAX_FRAMEBUFFER_HEIGHT)
	t.limit(func(l *model.Limits) int { return l.TargetLayers }, gl.MAX_FRAMEBUFFER_LAYERS)
	t.limit(func(l *model.Limits) int { return highestSampleCount(l.EmptyTargetSamples) }, gl.MAX_FRAMEBUFFER_SAMPLES)
	t.limit(func(l *model.Limits) int { return l.Samples }, gl.MAX_SAMPLES, gl.MAX_COLOR_TEXTURE_SAMPLES, gl.MAX_DEPTH_TEXTURE_SAMPLES)
	t.limit(func(l *model.Limits) int { return l.IntegerSamples }, gl.MAX_INTEGER_SAMPLES)
	t.limit(func(l *model.Limits) int { return highestSampleCount(l.StorageSamples) &^ 1 }, gl.MAX_IMAGE_SAMPLES)
	t.limit(func(l *model.Limits) int { return l.DrawBuffers }, gl.MAX_DRAW_BUFFERS, gl.MAX_COLOR_ATTACHMENTS)
	t.limit(func(l *model.Limits) int { return l.DualSourceDrawBuffers }, gl.MAX_DUAL_SOURCE_DRAW_BUFFERS)
	t.limit(func(l *model.Limits) int { return l.TexelOffset[0] }, gl.MIN_PROGRAM_TEXEL_OFFSET)
	t.limit(func(l *model.Limits) int { return l.TexelOffset[1] }, gl.MAX_PROGRAM_TEXEL_OFFSET)
	t.limit(func(l *model.Limits) int { return l.GatherOffset[0] }, gl.MIN_PROGRAM_TEXTURE_GATHER_OFFSET)
	t.limit(func(l *model.Limits) int { return l.GatherOffset[1] }, gl.MAX_PROGRAM_TEXTURE_GATHER_OFFSET)
	t.value(gl.MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB, func(*Context) value { return ints(4) })
	t.value(gl.MAX_TEXTURE_LOD_BIAS, func(c *Context) value { return floats(c.Limits.LODBias) })
	t.value(gl.MAX_TEXTURE_MAX_ANISOTROPY, func(c *Context) value { return floats(c.Limits.Anisotropy) })
}

func (t *stateTable) addRasterLimits() {
	t.limit(func(l *model.Limits) int { return l.Viewports }, gl.MAX_VIEWPORTS)
	t.limit(func(l *model.Limits) int { return l.ViewportSubpixelBits }, gl.VIEWPORT_SUBPIXEL_BITS)
	t.limit(func(l *model.Limits) int { return l.SubpixelBits }, gl.SUBPIXEL_BITS)
	t.limit(func(l *model.Limits) int { return min(l.CullDistances, model.MaxClipDistances) }, gl.MAX_CULL_DISTANCES)
	t.limit(func(l *model.Limits) int { return l.InterpolationOffsetBits }, gl.FRAGMENT_INTERPOLATION_OFFSET_BITS)
	t.value(gl.MIN_FRAGMENT_INTERPOLATION_OFFSET, func(c *Context) value { return floats(c.Limits.InterpolationOffset[0]) })
	t.value(gl.MAX_FRAGMENT_INTERPOLATION_OFFSET, func(c *Context) value { return floats(c.Limits.InterpolationOffset[1]) })
	t.value(gl.MAX_VIEWPORT_DIMS, func(c *Context) value { return ints(c.Limits.ViewportSize[:]...) })
	t.value(gl.VIEWPORT_BOUNDS_RANGE, func(c *Context) value { return floats(c.Limits.ViewportBounds[:]...) })
	t.value(gl.POINT_SIZE_GRANULARITY, func(c *Context) value { return floats(c.Limits.PointSizeGranularity) })
	t.value(gl.LINE_WIDTH_GRANULARITY, func(c *Context) value { return floats(c.Limits.LineWidthGranularity) })
	pointSizes := func(c *Context) value { return floats(c.Limits.PointSize[:]...) }
	t.value(gl.POINT_SIZE_RANGE, pointSizes)
	t.legacyValue(gl.ALIASED_POINT_SIZE_RANGE, pointSizes)
	lineWidths := func(c *Context) value { return floats(c.Limits.LineWidth[:]...) }
	t.value(gl.LINE_WIDTH_RANGE, lineWidths)
	t.value(gl.ALIASED_LINE_WIDTH_RANGE, lineWidths)
}

// addStageLimits adds the limits that all six stages have alike.
func (t *stateTable) addStageLimits() {
	t.limit(func(l *model.Limits) int { return l.UniformComponents },
		gl.MAX_VERTEX_UNIFORM_COMPONENTS, gl.MAX_TESS_CONTROL_UNIFORM_COMPONENTS, gl.MAX_TESS_EVALUATION_UNIFORM_COMPONENTS,
		gl.MAX_GEOMETRY_UNIFORM_COMPONENTS, gl.MAX_FRAGMENT_UNIFORM_COMPONENTS, gl.MAX_COMPUTE_UNIFORM_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.UniformComponents / 4 }, gl.MAX_VERTEX_UNIFORM_VECTORS, gl.MAX_FRAGMENT_UNIFORM_VECTORS)
	t.limit(func(l *model.Limits) int { return l.UniformComponents + l.UniformBlocks*l.UniformBlockSize/4 },
		gl.MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, gl.MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS,
		gl.MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS, gl.MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS,
		gl.MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS, gl.MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.UniformBlocks },
		gl.MAX_VERTEX_UNIFORM_BLOCKS, gl.MAX_TESS_CONTROL_UNIFORM_BLOCKS, gl.MAX_TESS_EVALUATION_UNIFORM_BLOCKS,
		gl.MAX_GEOMETRY_UNIFORM_BLOCKS, gl.MAX_FRAGMENT_UNIFORM_BLOCKS, gl.MAX_COMPUTE_UNIFORM_BLOCKS)
	t.storageLimit(func(l *model.Limits) int { return l.StorageBlocks },
		gl.MAX_VERTEX_SHADER_STORAGE_BLOCKS, gl.MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS, gl.MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS,
		gl.MAX_GEOMETRY_SHADER_STORAGE_BLOCKS, gl.MAX_FRAGMENT_SHADER_STORAGE_BLOCKS, gl.MAX_COMPUTE_SHADER_STORAGE_BLOCKS)
	t.limit(func(l *model.Limits) int { return l.AtomicBuffers }, gl.MAX_COMBINED_ATOMIC_COUNTER_BUFFERS)
	t.storageLimit(func(l *model.Limits) int { return l.AtomicBuffers },
		gl.MAX_VERTEX_ATOMIC_COUNTER_BUFFERS, gl.MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS, gl.MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS,
		gl.MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS, gl.MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS, gl.MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS)
	t.storageLimit(func(*model.Limits) int { return model.MaxAtomicCounters },
		gl.MAX_VERTEX_ATOMIC_COUNTERS, gl.MAX_TESS_CONTROL_ATOMIC_COUNTERS, gl.MAX_TESS_EVALUATION_ATOMIC_COUNTERS,
		gl.MAX_GEOMETRY_ATOMIC_COUNTERS, gl.MAX_FRAGMENT_ATOMIC_COUNTERS, gl.MAX_COMPUTE_ATOMIC_COUNTERS)
	t.limit(func(l *model.Limits) int { return l.Textures },
		gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS, gl.MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS, gl.MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS,
		gl.MAX_GEOMETRY_TEXTURE_IMAGE_UNITS, gl.MAX_TEXTURE_IMAGE_UNITS, gl.MAX_COMPUTE_TEXTURE_IMAGE_UNITS)
	t.storageLimit(func(l *model.Limits) int { return l.Images },
		gl.MAX_VERTEX_IMAGE_UNIFORMS, gl.MAX_TESS_CONTROL_IMAGE_UNIFORMS, gl.MAX_TESS_EVALUATION_IMAGE_UNIFORMS,
		gl.MAX_GEOMETRY_IMAGE_UNIFORMS, gl.MAX_FRAGMENT_IMAGE_UNIFORMS, gl.MAX_COMPUTE_IMAGE_UNIFORMS)
}

func (t *stateTable) addProgramLimits() {
	t.limit(func(l *model.Limits) int { return l.CombinedUniformBlocks }, gl.MAX_COMBINED_UNIFORM_BLOCKS)
	t.limit(func(l *model.Limits) int { return l.CombinedStorageBlocks }, gl.MAX_COMBINED_SHADER_STORAGE_BLOCKS)
	t.limit(func(l *model.Limits) int { return l.CombinedTextures }, gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS)
	t.limit(func(l *model.Limits) int { return l.CombinedImages }, gl.MAX_COMBINED_IMAGE_UNIFORMS)
	t.limit(func(l *model.Limits) int {
		return min(l.FragmentOutputResources, l.DrawBuffers+l.CombinedImages+l.CombinedStorageBlocks)
	},
		gl.MAX_COMBINED_SHADER_OUTPUT_RESOURCES)
	t.limit(func(l *model.Limits) int { return l.UniformBlockSize }, gl.MAX_UNIFORM_BLOCK_SIZE)
	t.limit(func(l *model.Limits) int { return l.StorageBufferRange }, gl.MAX_SHADER_STORAGE_BLOCK_SIZE)
	t.limit(func(l *model.Limits) int { return l.UniformBufferAlignment }, gl.UNIFORM_BUFFER_OFFSET_ALIGNMENT)
	t.limit(func(l *model.Limits) int { return l.StorageBufferAlignment }, gl.SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT)

	// Vulkan counts gl_Position and its kin among a stage's components, and GL does not.
	t.limit(func(l *model.Limits) int { return l.VaryingComponents - 8 }, gl.MAX_VARYING_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.VaryingComponents/4 - 2 }, gl.MAX_VARYING_VECTORS)
	t.limit(func(l *model.Limits) int { return l.VaryingComponents }, gl.MAX_VERTEX_OUTPUT_COMPONENTS, gl.MAX_FRAGMENT_INPUT_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.VertexStreams }, gl.MAX_VERTEX_STREAMS)
	t.limit(func(l *model.Limits) int { return l.GeometryInputComponents }, gl.MAX_GEOMETRY_INPUT_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.GeometryOutputComponents }, gl.MAX_GEOMETRY_OUTPUT_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.GeometryOutputVertices }, gl.MAX_GEOMETRY_OUTPUT_VERTICES)
	t.limit(func(l *model.Limits) int { return l.GeometryTotalComponents }, gl.MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.GeometryInvocations }, gl.MAX_GEOMETRY_SHADER_INVOCATIONS)
	t.limit(func(l *model.Limits) int { return l.PatchSize }, gl.MAX_PATCH_VERTICES)
	t.limit(func(l *model.Limits) int { return l.TessellationLevel }, gl.MAX_TESS_GEN_LEVEL)
	t.limit(func(l *model.Limits) int { return l.ControlInputComponents }, gl.MAX_TESS_CONTROL_INPUT_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.ControlOutputComponents }, gl.MAX_TESS_CONTROL_OUTPUT_COMPONENTS)
	t.limit(func(l *model.Limits) int { return min(l.ControlPatchComponents, 120) }, gl.MAX_TESS_PATCH_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.ControlTotalComponents }, gl.MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.EvaluationInputComponents }, gl.MAX_TESS_EVALUATION_INPUT_COMPONENTS)
	t.limit(func(l *model.Limits) int { return l.EvaluationOutputComponents }, gl.MAX_TESS_EVALUATION_OUTPUT_COMPONENTS)

	t.limit(func(l *model.Limits) int { return l.ComputeSharedMemory }, gl.MAX_COMPUTE_SHARED_MEMORY_SIZE)
	t.limit(func(l *model.Limits) int { return l.ComputeInvocations }, gl.MAX_COMPUTE_WORK_GROUP_INVOCATIONS)
	t.indexed(gl.MAX_COMPUTE_WORK_GROUP_COUNT, always(3), func(c *Context, i int) value { return ints(c.Limits.ComputeGroupCount[i]) })
	t.indexed(gl.MAX_COMPUTE_WORK_GROUP_SIZE, always(3), func(c *Context, i int) value { return ints(c.Limits.ComputeGroupSize[i]) })
}

// limit returns the value that glGet gives for a name such as GL_MAX_PATCH_VERTICES. It is not for draws.
func (c *Context) limit(name gl.Enum) int {
	v := c.table.values[name].get(c)
	return int(v.integer(0))
}
