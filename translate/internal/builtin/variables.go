package builtin

import (
	"strconv"
	"strings"

	d "github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Variable is a built-in variable as one stage sees it.
type Variable struct {
	Type    *types.Type
	Storage types.Storage
	Patch   bool
	Feature d.Feature
}

type variableRow struct {
	names   string
	typ     string // with at most one dimension: empty, a number or a built-in constant
	storage types.Storage
	stages  d.Stages
	feature d.Feature
}

// inLastStages are the stages whose gl_PerVertex outputs are plain variables.
const inLastStages = d.InVertex | d.InTessEvaluation | d.InGeometry

var (
	clipDistances   = d.Since(130, d.Never, 0)
	cullDistances   = d.Since(450, d.Never, d.ARBCullDistance)
	sampleVariables = d.Since(400, d.Never, d.ARBSampleShading)
	layerVariables  = d.Since(430, d.Never, d.ARBFragmentLayerViewport)
)

// perVertex lists the members of gl_PerVertex, in order.
var perVertex = []variableRow{
	{"gl_Position", "vec4", types.Out, inLastStages, d.Always},
	{"gl_PointSize", "float", types.Out, inLastStages, d.Always},
	{"gl_ClipDistance", "float[]", types.Out, inLastStages, clipDistances},
	{"gl_CullDistance", "float[]", types.Out, inLastStages, cullDistances},
	{"gl_ClipVertex gl_FrontColor gl_BackColor gl_FrontSecondaryColor gl_BackSecondaryColor", "vec4", types.Out, inLastStages, d.FixedFunction},
	{"gl_TexCoord", "vec4[]", types.Out, inLastStages, d.FixedFunction},
	{"gl_FogFragCoord", "float", types.Out, inLastStages, d.FixedFunction},
}

// perFragment lists the members of gl_PerFragment.
var perFragment = []variableRow{
	{"gl_FogFragCoord", "float", types.In, d.InFragment, d.FixedFunction},
	{"gl_TexCoord", "vec4[]", types.In, d.InFragment, d.FixedFunction},
	{"gl_Color gl_SecondaryColor", "vec4", types.In, d.InFragment, d.FixedFunction},
}

// variables holds the rest of GLSL 4.60 sections 7.1, 7.2 and 7.4.
var variables = []variableRow{
	{"gl_Vertex gl_Color gl_SecondaryColor", "vec4", types.In, d.InVertex, d.FixedFunction},
	{"gl_MultiTexCoord0 gl_MultiTexCoord1 gl_MultiTexCoord2 gl_MultiTexCoord3", "vec4", types.In, d.InVertex, d.FixedFunction},
	{"gl_MultiTexCoord4 gl_MultiTexCoord5 gl_MultiTexCoord6 gl_MultiTexCoord7", "vec4", types.In, d.InVertex, d.FixedFunction},
	{"gl_Normal", "vec3", types.In, d.InVertex, d.FixedFunction},
	{"gl_FogCoord", "float", types.In, d.InVertex, d.FixedFunction},
	{"gl_VertexID", "int", types.In, d.InVertex, d.Since(130, 300, d.EXTGpuShader4)},
	{"gl_InstanceID", "int", types.In, d.InVertex, d.Since(140, 300, d.ARBDrawInstanced|d.EXTDrawInstanced|d.EXTGpuShader4)},
	{"gl_InstanceIDARB", "int", types.In, d.InVertex, d.Only(d.ARBDrawInstanced)},
	{"gl_DrawID gl_BaseVertex gl_BaseInstance", "int", types.In, d.InVertex, d.Since(460, d.Never, 0)},
	{"gl_DrawIDARB gl_BaseVertexARB gl_BaseInstanceARB", "int", types.In, d.InVertex, d.Only(d.ARBShaderDrawParameters)},
	{"gl_Layer", "int", types.Out, d.InVertex, d.Only(d.ARBShaderViewportLayerArray | d.AMDVertexShaderLayer)},
	{"gl_ViewportIndex", "int", types.Out, d.InVertex, d.Only(d.ARBShaderViewportLayerArray | d.AMDVertexShaderViewportIndex)},

	{"gl_PatchVerticesIn gl_PrimitiveID", "int", types.In, d.InTessellation, d.Always},
	{"gl_InvocationID", "int", types.In, d.InTessControl, d.Always},
	{"gl_TessLevelOuter", "float[4]", types.Out, d.InTessControl, d.Always},
	{"gl_TessLevelInner", "float[2]", types.Out, d.InTessControl, d.Always},
	{"gl_TessLevelOuter", "float[4]", types.In, d.InTessEvaluation, d.Always},
	{"gl_TessLevelInner", "float[2]", types.In, d.InTessEvaluation, d.Always},
	{"gl_TessCoord", "vec3", types.In, d.InTessEvaluation, d.Always},
	{"gl_Layer gl_ViewportIndex", "int", types.Out, d.InTessEvaluation, d.Only(d.ARBShaderViewportLayerArray)},

	{"gl_PrimitiveIDIn", "int", types.In, d.InGeometry, d.Always},
	{"gl_InvocationID", "int", types.In, d.InGeometry, d.GpuShader5},
	{"gl_PrimitiveID gl_Layer", "int", types.Out, d.InGeometry, d.Always},
	{"gl_ViewportIndex", "int", types.Out, d.InGeometry, viewportArrays},

	{"gl_FragCoord", "vec4", types.In, d.InFragment, d.Always},
	{"gl_FrontFacing", "bool", types.In, d.InFragment, d.Always},
	{"gl_PointCoord", "vec2", types.In, d.InFragment, d.Always},
	{"gl_ClipDistance", "float[]", types.In, d.InFragment, clipDistances},
	{"gl_CullDistance", "float[]", types.In, d.InFragment, cullDistances},
	{"gl_PrimitiveID", "int", types.In, d.InFragment, d.Since(150, d.Never, d.EXTGpuShader4)},
	{"gl_SampleID", "int", types.In, d.InFragment, sampleVariables},
	{"gl_SamplePosition", "vec2", types.In, d.InFragment, sampleVariables},
	{"gl_SampleMaskIn", "int[1]", types.In, d.InFragment, d.GpuShader5},
	{"gl_Layer gl_ViewportIndex", "int", types.In, d.InFragment, layerVariables},
	{"gl_HelperInvocation", "bool", types.In, d.InFragment, d.Since(450, 310, d.ARBES31Compatibility)},
	{"gl_FragColor", "vec4", types.Out, d.InFragment, d.OldInterface},
	{"gl_FragData", "vec4[gl_MaxDrawBuffers]", types.Out, d.InFragment, d.OldInterface},
	{"gl_FragDepth", "float", types.Out, d.InFragment, d.Since(110, 300, 0)},
	{"gl_SampleMask", "int[1]", types.Out, d.InFragment, sampleVariables},
	{"gl_FragStencilRefARB", "int", types.Out, d.InFragment, d.Only(d.ARBShaderStencilExport)},
	{"gl_FragStencilRefAMD", "int", types.Out, d.InFragment, d.Only(d.AMDShaderStencilExport)},

	{"gl_NumWorkGroups gl_WorkGroupID gl_LocalInvocationID gl_GlobalInvocationID", "uvec3", types.In, d.InCompute, d.Always},
	{"gl_LocalInvocationIndex", "uint", types.In, d.InCompute, d.Always},

	{"gl_DepthRange", "gl_DepthRangeParameters", types.Uniform, d.InAll, d.Always},
	{"gl_NumSamples", "int", types.Uniform, d.InAll, sampleVariables},
}

// fixedFunctionState holds the uniforms of GLSL 4.60 section 7.4.1.
var fixedFunctionState = []variableRow{
	state("gl_ModelViewMatrix gl_ModelViewMatrixInverse gl_ModelViewMatrixTranspose gl_ModelViewMatrixInverseTranspose", "mat4"),
	state("gl_ProjectionMatrix gl_ProjectionMatrixInverse gl_ProjectionMatrixTranspose gl_ProjectionMatrixInverseTranspose", "mat4"),
	state("gl_ModelViewProjectionMatrix gl_ModelViewProjectionMatrixInverse", "mat4"),
	state("gl_ModelViewProjectionMatrixTranspose gl_ModelViewProjectionMatrixInverseTranspose", "mat4"),
	state("gl_TextureMatrix gl_TextureMatrixInverse gl_TextureMatrixTranspose gl_TextureMatrixInverseTranspose", "mat4[gl_MaxTextureCoords]"),
	state("gl_NormalMatrix", "mat3"),
	state("gl_NormalScale", "float"),
	state("gl_ClipPlane", "vec4[gl_MaxClipPlanes]"),
	state("gl_Point", "gl_PointParameters"),
	state("gl_FrontMaterial gl_BackMaterial", "gl_MaterialParameters"),
	state("gl_LightSource", "gl_LightSourceParameters[gl_MaxLights]"),
	state("gl_LightModel", "gl_LightModelParameters"),
	state("gl_FrontLightModelProduct gl_BackLightModelProduct", "gl_LightModelProducts"),
	state("gl_FrontLightProduct gl_BackLightProduct", "gl_LightProducts[gl_MaxLights]"),
	state("gl_TextureEnvColor", "vec4[gl_MaxTextureUnits]"),
	state("gl_EyePlaneS gl_EyePlaneT gl_EyePlaneR gl_EyePlaneQ", "vec4[gl_MaxTextureCoords]"),
	state("gl_ObjectPlaneS gl_ObjectPlaneT gl_ObjectPlaneR gl_ObjectPlaneQ", "vec4[gl_MaxTextureCoords]"),
	state("gl_Fog", "gl_FogParameters"),
}

// state returns the row of uniforms that show fixed-function state.
func state(names, typ string) variableRow {
	return variableRow{names, typ, types.Uniform, d.InGraphics, d.FixedFunction}
}

// VariableNamed returns a stage's built-in variable of that name in any version. It does not know gl_in and gl_out.
func VariableNamed(name string, stage d.Stage, limits *d.Limits) (Variable, bool) {
	for _, table := range [][]variableRow{perVertex, perFragment, variables, fixedFunctionState} {
		for _, row := range table {
			if row.stages.Has(stage) && listed(row.names, name) {
				return Variable{row.resolve(limits), row.storage, strings.HasPrefix(name, "gl_TessLevel"), row.feature}, true
			}
		}
	}
	return Variable{}, false
}

// resolve returns the row's type. An array's length may be written as the name of a built-in constant.
func (row variableRow) resolve(limits *d.Limits) *types.Type {
	name, dimension, isArray := strings.Cut(strings.TrimSuffix(row.typ, "]"), "[")
	t := types.Named(name)
	if t == nil {
		t, _ = StructureNamed(name)
	}
	if !isArray {
		return t
	}
	if length, err := strconv.Atoi(dimension); err == nil || dimension == "" {
		return types.ArrayOf(t, length)
	}
	length, _ := ConstantNamed(dimension, limits)
	return types.ArrayOf(t, length.Int())
}

// BlockMembers returns the members that the language gives gl_PerVertex or gl_PerFragment.
func BlockMembers(block string, language *d.Language, limits *d.Limits) (fields []types.Field) {
	for _, row := range map[string][]variableRow{"gl_PerVertex": perVertex, "gl_PerFragment": perFragment}[block] {
		if !language.Has(row.feature) {
			continue
		}
		for name := range strings.SplitSeq(row.names, " ") {
			fields = append(fields, types.Field{Name: name, Type: row.resolve(limits)})
		}
	}
	return fields
}
