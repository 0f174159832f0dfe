package commands

import (
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/recipe"
	"github.com/galvan-gl/galvan/state/internal/render"
	"github.com/galvan-gl/galvan/translate"
)

func (c *Context) initCompiler() {
	features, extensions := c.Device.Features(), c.Extensions
	c.Compiler = model.CompilerState{
		Options: translate.CompileOptions{
			Strict:       c.Settings.Strict,
			Core:         !c.API.HasLegacy(),
			MaxVersion:   c.API.Version.ShadingLanguage(),
			HasExtension: func(name string) bool { return slices.Contains(extensions, name) },
			Limits:       c.compilerLimits(),
		},
		Target: glsl.Target{
			NoDrawParameters: !features.DrawParameters, NoLatePointSize: !features.TessellationAndGeometryPointSize,
			NoCapture: !features.Capture, NoClipDistances: !features.ClipDistance,
			NoVotes: ^glsl.Stages(features.VotingStages), Locations: c.Limits.VaryingComponents / 4, NoDoubles: !features.Float64,
			No1DImages: !features.DepthImages1D,
			Buffers: glsl.BufferLimits{
				UniformRange: c.Limits.UniformBufferRange, StageResources: c.Limits.StageResources,
				Uniform: glsl.DescriptorLimits{Stage: c.Limits.StageUniformBuffers, Program: c.Limits.UniformBuffers},
				Storage: glsl.DescriptorLimits{Stage: c.Limits.StageStorageBuffers, Program: c.Limits.StorageBuffers},
			},
		},
		Stages: model.AllStages,
	}
	if !features.GeometryShader {
		c.Compiler.Stages &^= 1 << glsl.Geometry
	}
	if !hasTessellation(features, &c.Limits) {
		c.Compiler.Stages &^= 1<<glsl.TessControl | 1<<glsl.TessEvaluation
	}
}

// compilerLimits are taken from glGet's table, so that shaders and programs see the same.
func (c *Context) compilerLimits() *translate.Limits {
	l := translate.DefaultLimits()
	for name, limit := range map[gl.Enum]*int{
		gl.MAX_DRAW_BUFFERS:                              &l.DrawBuffers,
		gl.MAX_DUAL_SOURCE_DRAW_BUFFERS:                  &l.DualSourceDrawBuffers,
		gl.MAX_CULL_DISTANCES:                            &l.CullDistances,
		gl.MAX_COMBINED_CLIP_AND_CULL_DISTANCES:          &l.CombinedClipAndCull,
		gl.MAX_VARYING_COMPONENTS:                        &l.VaryingComponents,
		gl.MAX_COMBINED_UNIFORM_BLOCKS:                   &l.CombinedUniformBlocks,
		gl.MAX_COMBINED_SHADER_STORAGE_BLOCKS:            &l.CombinedStorageBlocks,
		gl.MAX_UNIFORM_BLOCK_SIZE:                        &l.UniformBlockSize,
		gl.MAX_SHADER_STORAGE_BLOCK_SIZE:                 &l.StorageBlockSize,
		gl.MAX_COMPUTE_SHARED_MEMORY_SIZE:                &l.SharedMemorySize,
		gl.MAX_UNIFORM_LOCATIONS:                         &l.UniformLocations,
		gl.MIN_PROGRAM_TEXEL_OFFSET:                      &l.MinTexelOffset,
		gl.MAX_PROGRAM_TEXEL_OFFSET:                      &l.MaxTexelOffset,
		gl.MIN_PROGRAM_TEXTURE_GATHER_OFFSET:             &l.MinGatherOffset,
		gl.MAX_PROGRAM_TEXTURE_GATHER_OFFSET:             &l.MaxGatherOffset,
		gl.MAX_VIEWPORTS:                                 &l.Viewports,
		gl.MAX_VERTEX_STREAMS:                            &l.VertexStreams,
		gl.MAX_SAMPLES:                                   &l.Samples,
		gl.MAX_IMAGE_SAMPLES:                             &l.ImageSamples,
		gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS:              &l.CombinedTextureImageUnits,
		gl.MAX_IMAGE_UNITS:                               &l.ImageUnits,
		gl.MAX_COMBINED_IMAGE_UNIFORMS:                   &l.CombinedImageUniforms,
		gl.MAX_COMBINED_SHADER_OUTPUT_RESOURCES:          &l.CombinedOutputResources,
		gl.MAX_UNIFORM_BUFFER_BINDINGS:                   &l.UniformBufferBindings,
		gl.MAX_SHADER_STORAGE_BUFFER_BINDINGS:            &l.StorageBufferBindings,
		gl.MAX_ATOMIC_COUNTER_BUFFER_BINDINGS:            &l.AtomicCounterBindings,
		gl.MAX_ATOMIC_COUNTER_BUFFER_SIZE:                &l.AtomicCounterBufferSize,
		gl.MAX_COMBINED_ATOMIC_COUNTERS:                  &l.CombinedAtomicCounters,
		gl.MAX_COMBINED_ATOMIC_COUNTER_BUFFERS:           &l.CombinedAtomicBuffers,
		gl.MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS: &l.FeedbackInterleavedComponents,
		gl.MAX_GEOMETRY_OUTPUT_VERTICES:                  &l.GeometryOutputVertices,
		gl.MAX_GEOMETRY_SHADER_INVOCATIONS:               &l.GeometryInvocations,
		gl.MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS:          &l.GeometryTotalOutputComponents,
		gl.MAX_PATCH_VERTICES:                            &l.PatchVertices,
		gl.MAX_TESS_GEN_LEVEL:                            &l.TessGenLevel,
		gl.MAX_TESS_PATCH_COMPONENTS:                     &l.TessPatchComponents,
		gl.MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS:      &l.TessControlTotalOutputComponents,
		gl.MAX_COMPUTE_WORK_GROUP_INVOCATIONS:            &l.WorkGroupInvocations,
		gl.MAX_VERTEX_OUTPUT_COMPONENTS:                  &l.OutputComponents[glsl.Vertex],
		gl.MAX_TESS_CONTROL_INPUT_COMPONENTS:             &l.InputComponents[glsl.TessControl],
		gl.MAX_TESS_CONTROL_OUTPUT_COMPONENTS:            &l.OutputComponents[glsl.TessControl],
		gl.MAX_TESS_EVALUATION_INPUT_COMPONENTS:          &l.InputComponents[glsl.TessEvaluation],
		gl.MAX_TESS_EVALUATION_OUTPUT_COMPONENTS:         &l.OutputComponents[glsl.TessEvaluation],
		gl.MAX_GEOMETRY_INPUT_COMPONENTS:                 &l.InputComponents[glsl.Geometry],
		gl.MAX_GEOMETRY_OUTPUT_COMPONENTS:                &l.OutputComponents[glsl.Geometry],
		gl.MAX_FRAGMENT_INPUT_COMPONENTS:                 &l.InputComponents[glsl.Fragment],
	} {
		*limit = c.limit(name)
	}
	l.WorkGroupCount, l.WorkGroupSize = c.Limits.ComputeGroupCount, c.Limits.ComputeGroupSize
	for stage := range glsl.StageCount {
		l.UniformComponents[stage] = c.Limits.UniformComponents
		l.TextureImageUnits[stage] = c.Limits.Textures
		l.UniformBlocks[stage] = c.Limits.UniformBlocks
		l.StorageBlocks[stage], l.ImageUniforms[stage], l.AtomicCounters[stage], l.AtomicBuffers[stage] = 0, 0, 0, 0
		if c.Limits.StoringStages.Has(glsl.Stage(stage)) {
			// Unless strict, storage blocks may also take the room that is kept for atomic counters.
			l.StorageBlocks[stage] = c.Limits.StorageBlocks + pick(c.Settings.Strict, 0, c.Limits.AtomicBuffers)
			l.ImageUniforms[stage] = c.Limits.Images
			l.AtomicCounters[stage], l.AtomicBuffers[stage] = model.MaxAtomicCounters, c.Limits.AtomicBuffers
		}
	}
	return &l
}

func (c *Context) glMaxShaderCompilerThreadsKHR(count uint32) { c.Compiler.Threads = count }

// startCompiling runs work in the background if the program allows that, and else at once.
func startCompiling[T any](c *Context, work func() T) *task.Task[T] {
	t := task.New(work)
	if c.Compiler.Threads == 0 {
		model.Await(&c.Context, t)
	} else {
		t.Start()
	}
	return t
}

func (c *Context) compileSources(stage glsl.Stage, sources []string) *model.Compilation {
	options, dumpFolder := c.Compiler.Options, c.Settings.DumpFolder
	return &model.Compilation{Input: recipe.Shader{Stage: stage, Sources: sources}, Task: startCompiling(c, func() *translate.Shader {
		compiled := translate.Compile(stage, sources, options)
		render.DumpShader(dumpFolder, "given", stage, sources, compiled.Log)
		return compiled
	})}
}

// reportsLogs reports whether anyone listens to reportLog. Only then is a log worth waiting for.
func (c *Context) reportsLogs() bool { return c.debug.enabled || c.Settings.Log }

// reportLog passes the log of a shader or a program to debug output.
func (c *Context) reportLog(kind string, name gl.Name, succeeded bool, log string) {
	if log == "" {
		return
	}
	message := DebugMessage{
		Source: gl.DEBUG_SOURCE_SHADER_COMPILER, Type: gl.DEBUG_TYPE_ERROR, Severity: gl.DEBUG_SEVERITY_HIGH,
		Text: fmt.Sprintf("%s %d: %s", kind, name, log),
	}
	if succeeded {
		message.Type, message.Severity = gl.DEBUG_TYPE_OTHER, gl.DEBUG_SEVERITY_LOW
	}
	c.report(message)
}
