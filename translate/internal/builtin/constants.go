package builtin

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/constant"
	d "github.com/galvan-gl/galvan/translate/internal/dialect"
)

var (
	viewportArrays = d.Since(410, d.Never, d.ARBViewportArray)
	desktopImages  = d.Since(420, d.Never, d.ARBShaderImageLoadStore)
	vectorLimits   = d.Since(410, 100, 0).Lenient()
	stageLimits    = d.Since(150, d.Never, 0)
)

type limit struct {
	value   int
	feature d.Feature
}

// ConstantNamed returns a built-in constant of any version (GLSL 4.60 section 7.3), or nil, and its feature.
func ConstantNamed(name string, l *d.Limits) (*constant.Value, d.Feature) {
	vector := func(v [3]int) *constant.Value {
		return constant.Of(ints(3), float64(v[0]), float64(v[1]), float64(v[2]))
	}
	switch {
	case name == "gl_MaxComputeWorkGroupCount":
		return vector(l.WorkGroupCount), d.ComputeShaders
	case name == "gl_MaxComputeWorkGroupSize":
		return vector(l.WorkGroupSize), d.ComputeShaders
	case !strings.HasPrefix(name, "gl_Max") && !strings.HasPrefix(name, "gl_Min"):
		return nil, d.Feature{}
	}
	found, ok := generalLimits(l)[name]
	if !ok {
		found, ok = stageLimit(name, l)
	}
	if !ok {
		return nil, d.Feature{}
	}
	return constant.Int(found.value), found.feature
}

func generalLimits(l *d.Limits) map[string]limit {
	texelOffsets := d.Since(130, 300, d.EXTGpuShader4|d.ARBShadingLanguage420pack)
	return map[string]limit{
		"gl_MaxVertexAttribs":                          {l.VertexAttribs, d.Always},
		"gl_MaxDrawBuffers":                            {l.DrawBuffers, d.Always},
		"gl_MaxTextureImageUnits":                      {l.TextureImageUnits[d.Fragment], d.Always},
		"gl_MaxCombinedTextureImageUnits":              {l.CombinedTextureImageUnits, d.Always},
		"gl_MaxLights":                                 {l.Lights, d.FixedFunction},
		"gl_MaxClipPlanes":                             {l.ClipDistances, d.FixedFunction},
		"gl_MaxTextureUnits":                           {l.TextureUnits, d.FixedFunction},
		"gl_MaxTextureCoords":                          {l.TextureCoords, d.FixedFunction},
		"gl_MaxVaryingFloats":                          {l.VaryingComponents, d.Desktop.Until(420, 0).Lenient()},
		"gl_MaxVaryingComponents":                      {l.VaryingComponents, d.Since(130, d.Never, 0)},
		"gl_MaxVaryingVectors":                         {l.VaryingComponents / 4, vectorLimits.Until(0, 300)},
		"gl_MaxVertexUniformVectors":                   {l.UniformComponents[d.Vertex] / 4, vectorLimits},
		"gl_MaxFragmentUniformVectors":                 {l.UniformComponents[d.Fragment] / 4, vectorLimits},
		"gl_MaxVertexOutputVectors":                    {l.OutputComponents[d.Vertex] / 4, d.Since(d.Never, 300, 0)},
		"gl_MaxFragmentInputVectors":                   {l.InputComponents[d.Fragment] / 4, d.Since(d.Never, 300, 0)},
		"gl_MinProgramTexelOffset":                     {l.MinTexelOffset, texelOffsets},
		"gl_MaxProgramTexelOffset":                     {l.MaxTexelOffset, texelOffsets},
		"gl_MaxClipDistances":                          {l.ClipDistances, clipDistances},
		"gl_MaxCullDistances":                          {l.CullDistances, cullDistances},
		"gl_MaxCombinedClipAndCullDistances":           {l.CombinedClipAndCull, cullDistances},
		"gl_MaxGeometryOutputVertices":                 {l.GeometryOutputVertices, stageLimits},
		"gl_MaxGeometryTotalOutputComponents":          {l.GeometryTotalOutputComponents, stageLimits},
		"gl_MaxGeometryVaryingComponents":              {l.OutputComponents[d.Geometry], stageLimits},
		"gl_MaxPatchVertices":                          {l.PatchVertices, d.Tessellation},
		"gl_MaxTessGenLevel":                           {l.TessGenLevel, d.Tessellation},
		"gl_MaxTessPatchComponents":                    {l.TessPatchComponents, d.Tessellation},
		"gl_MaxTessControlTotalOutputComponents":       {l.TessControlTotalOutputComponents, d.Tessellation},
		"gl_MaxViewports":                              {l.Viewports, viewportArrays},
		"gl_MaxSamples":                                {l.Samples, d.Since(450, d.Never, d.ARBES31Compatibility)},
		"gl_MaxImageUnits":                             {l.ImageUnits, d.Images},
		"gl_MaxImageSamples":                           {l.ImageSamples, desktopImages},
		"gl_MaxCombinedImageUniforms":                  {l.CombinedImageUniforms, d.Images},
		"gl_MaxCombinedImageUnitsAndFragmentOutputs":   {l.CombinedOutputResources, desktopImages},
		"gl_MaxCombinedShaderOutputResources":          {l.CombinedOutputResources, d.Since(430, 310, d.ARBES31Compatibility)},
		"gl_MaxCombinedAtomicCounters":                 {l.CombinedAtomicCounters, d.AtomicCounters},
		"gl_MaxCombinedAtomicCounterBuffers":           {l.CombinedAtomicBuffers, d.AtomicCounters},
		"gl_MaxAtomicCounterBindings":                  {l.AtomicCounterBindings, d.AtomicCounters},
		"gl_MaxAtomicCounterBufferSize":                {l.AtomicCounterBufferSize, d.AtomicCounters},
		"gl_MaxTransformFeedbackBuffers":               {l.FeedbackBuffers, d.EnhancedLayouts},
		"gl_MaxTransformFeedbackInterleavedComponents": {l.FeedbackInterleavedComponents, d.EnhancedLayouts},
	}
}

// stageLimit returns a constant whose name is gl_Max, a stage and a resource.
func stageLimit(name string, l *d.Limits) (limit, bool) {
	features := [...]d.Feature{d.Always, d.Tessellation, d.Tessellation, stageLimits, d.Always, d.ComputeShaders}
	for i, stageName := range [...]string{"Vertex", "TessControl", "TessEvaluation", "Geometry", "Fragment", "Compute"} {
		resource, ok := strings.CutPrefix(name, "gl_Max"+stageName)
		if !ok {
			continue
		}
		stage, ofStage := d.Stage(i), features[i]
		interfaces, images, counters := ofStage, d.Images, d.AtomicCounters
		if ofStage == d.Always {
			interfaces = stageLimits
		}
		if stage == d.Compute {
			images, counters = ofStage, ofStage
		}
		switch resource {
		case "UniformComponents":
			return limit{l.UniformComponents[stage], ofStage}, true
		case "TextureImageUnits":
			return limit{l.TextureImageUnits[stage], ofStage}, stage != d.Fragment
		case "InputComponents":
			return limit{l.InputComponents[stage], interfaces}, stage != d.Vertex && stage != d.Compute
		case "OutputComponents":
			return limit{l.OutputComponents[stage], interfaces}, stage < d.Fragment
		case "ImageUniforms":
			return limit{l.ImageUniforms[stage], images}, true
		case "AtomicCounters":
			return limit{l.AtomicCounters[stage], counters}, true
		case "AtomicCounterBuffers":
			return limit{l.AtomicBuffers[stage], counters}, true
		}
	}
	return limit{}, false
}
