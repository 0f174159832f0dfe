package link

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

var vectorEnums = [...][4]gl.Enum{
	types.KindBool:   {gl.BOOL, gl.BOOL_VEC2, gl.BOOL_VEC3, gl.BOOL_VEC4},
	types.KindInt:    {gl.INT, gl.INT_VEC2, gl.INT_VEC3, gl.INT_VEC4},
	types.KindUint:   {gl.UNSIGNED_INT, gl.UNSIGNED_INT_VEC2, gl.UNSIGNED_INT_VEC3, gl.UNSIGNED_INT_VEC4},
	types.KindFloat:  {gl.FLOAT, gl.FLOAT_VEC2, gl.FLOAT_VEC3, gl.FLOAT_VEC4},
	types.KindDouble: {gl.DOUBLE, gl.DOUBLE_VEC2, gl.DOUBLE_VEC3, gl.DOUBLE_VEC4},
}

var matrixEnums = [...][3][3]gl.Enum{
	types.KindFloat: {
		{gl.FLOAT_MAT2, gl.FLOAT_MAT2x3, gl.FLOAT_MAT2x4},
		{gl.FLOAT_MAT3x2, gl.FLOAT_MAT3, gl.FLOAT_MAT3x4},
		{gl.FLOAT_MAT4x2, gl.FLOAT_MAT4x3, gl.FLOAT_MAT4},
	},
	types.KindDouble: {
		{gl.DOUBLE_MAT2, gl.DOUBLE_MAT2x3, gl.DOUBLE_MAT2x4},
		{gl.DOUBLE_MAT3x2, gl.DOUBLE_MAT3, gl.DOUBLE_MAT3x4},
		{gl.DOUBLE_MAT4x2, gl.DOUBLE_MAT4x3, gl.DOUBLE_MAT4},
	},
}

// textureEnums is indexed by what follows "sampler" or "image". Its lists are for Float, Int and Uint.
var textureEnums = map[string]struct {
	target, shadow   gl.Enum
	samplers, images [3]gl.Enum
}{
	"1D": {
		gl.TEXTURE_1D, gl.SAMPLER_1D_SHADOW,
		[3]gl.Enum{gl.SAMPLER_1D, gl.INT_SAMPLER_1D, gl.UNSIGNED_INT_SAMPLER_1D},
		[3]gl.Enum{gl.IMAGE_1D, gl.INT_IMAGE_1D, gl.UNSIGNED_INT_IMAGE_1D},
	},
	"2D": {
		gl.TEXTURE_2D, gl.SAMPLER_2D_SHADOW,
		[3]gl.Enum{gl.SAMPLER_2D, gl.INT_SAMPLER_2D, gl.UNSIGNED_INT_SAMPLER_2D},
		[3]gl.Enum{gl.IMAGE_2D, gl.INT_IMAGE_2D, gl.UNSIGNED_INT_IMAGE_2D},
	},
	"3D": {
		gl.TEXTURE_3D, 0,
		[3]gl.Enum{gl.SAMPLER_3D, gl.INT_SAMPLER_3D, gl.UNSIGNED_INT_SAMPLER_3D},
		[3]gl.Enum{gl.IMAGE_3D, gl.INT_IMAGE_3D, gl.UNSIGNED_INT_IMAGE_3D},
	},
	"Cube": {
		gl.TEXTURE_CUBE_MAP, gl.SAMPLER_CUBE_SHADOW,
		[3]gl.Enum{gl.SAMPLER_CUBE, gl.INT_SAMPLER_CUBE, gl.UNSIGNED_INT_SAMPLER_CUBE},
		[3]gl.Enum{gl.IMAGE_CUBE, gl.INT_IMAGE_CUBE, gl.UNSIGNED_INT_IMAGE_CUBE},
	},
	"2DRect": {
		gl.TEXTURE_RECTANGLE, gl.SAMPLER_2D_RECT_SHADOW,
		[3]gl.Enum{gl.SAMPLER_2D_RECT, gl.INT_SAMPLER_2D_RECT, gl.UNSIGNED_INT_SAMPLER_2D_RECT},
		[3]gl.Enum{gl.IMAGE_2D_RECT, gl.INT_IMAGE_2D_RECT, gl.UNSIGNED_INT_IMAGE_2D_RECT},
	},
	"Buffer": {
		gl.TEXTURE_BUFFER, 0,
		[3]gl.Enum{gl.SAMPLER_BUFFER, gl.INT_SAMPLER_BUFFER, gl.UNSIGNED_INT_SAMPLER_BUFFER},
		[3]gl.Enum{gl.IMAGE_BUFFER, gl.INT_IMAGE_BUFFER, gl.UNSIGNED_INT_IMAGE_BUFFER},
	},
	"1DArray": {
		gl.TEXTURE_1D_ARRAY, gl.SAMPLER_1D_ARRAY_SHADOW,
		[3]gl.Enum{gl.SAMPLER_1D_ARRAY, gl.INT_SAMPLER_1D_ARRAY, gl.UNSIGNED_INT_SAMPLER_1D_ARRAY},
		[3]gl.Enum{gl.IMAGE_1D_ARRAY, gl.INT_IMAGE_1D_ARRAY, gl.UNSIGNED_INT_IMAGE_1D_ARRAY},
	},
	"2DArray": {
		gl.TEXTURE_2D_ARRAY, gl.SAMPLER_2D_ARRAY_SHADOW,
		[3]gl.Enum{gl.SAMPLER_2D_ARRAY, gl.INT_SAMPLER_2D_ARRAY, gl.UNSIGNED_INT_SAMPLER_2D_ARRAY},
		[3]gl.Enum{gl.IMAGE_2D_ARRAY, gl.INT_IMAGE_2D_ARRAY, gl.UNSIGNED_INT_IMAGE_2D_ARRAY},
	},
	"CubeArray": {
		gl.TEXTURE_CUBE_MAP_ARRAY, gl.SAMPLER_CUBE_MAP_ARRAY_SHADOW,
		[3]gl.Enum{gl.SAMPLER_CUBE_MAP_ARRAY, gl.INT_SAMPLER_CUBE_MAP_ARRAY, gl.UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY},
		[3]gl.Enum{gl.IMAGE_CUBE_MAP_ARRAY, gl.INT_IMAGE_CUBE_MAP_ARRAY, gl.UNSIGNED_INT_IMAGE_CUBE_MAP_ARRAY},
	},
	"2DMS": {
		gl.TEXTURE_2D_MULTISAMPLE, 0,
		[3]gl.Enum{gl.SAMPLER_2D_MULTISAMPLE, gl.INT_SAMPLER_2D_MULTISAMPLE, gl.UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE},
		[3]gl.Enum{gl.IMAGE_2D_MULTISAMPLE, gl.INT_IMAGE_2D_MULTISAMPLE, gl.UNSIGNED_INT_IMAGE_2D_MULTISAMPLE},
	},
	"2DMSArray": {
		gl.TEXTURE_2D_MULTISAMPLE_ARRAY, 0,
		[3]gl.Enum{gl.SAMPLER_2D_MULTISAMPLE_ARRAY, gl.INT_SAMPLER_2D_MULTISAMPLE_ARRAY, gl.UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY},
		[3]gl.Enum{gl.IMAGE_2D_MULTISAMPLE_ARRAY, gl.INT_IMAGE_2D_MULTISAMPLE_ARRAY, gl.UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY},
	},
}

var imageFormats = map[types.ImageFormat]gl.Enum{
	"rgba32f": gl.RGBA32F, "rgba16f": gl.RGBA16F, "rg32f": gl.RG32F, "rg16f": gl.RG16F, "r32f": gl.R32F, "r16f": gl.R16F,
	"r11f_g11f_b10f": gl.R11F_G11F_B10F, "rgb10_a2": gl.RGB10_A2, "rgb10_a2ui": gl.RGB10_A2UI,
	"rgba16": gl.RGBA16, "rgba8": gl.RGBA8, "rg16": gl.RG16, "rg8": gl.RG8, "r16": gl.R16, "r8": gl.R8,
	"rgba16_snorm": gl.RGBA16_SNORM, "rg16_snorm": gl.RG16_SNORM, "r16_snorm": gl.R16_SNORM,
	"rgba8_snorm": gl.RGBA8_SNORM, "rg8_snorm": gl.RG8_SNORM, "r8_snorm": gl.R8_SNORM,
	"rgba32i": gl.RGBA32I, "rgba16i": gl.RGBA16I, "rgba8i": gl.RGBA8I,
	"rg32i": gl.RG32I, "rg16i": gl.RG16I, "rg8i": gl.RG8I, "r32i": gl.R32I, "r16i": gl.R16I, "r8i": gl.R8I,
	"rgba32ui": gl.RGBA32UI, "rgba16ui": gl.RGBA16UI, "rgba8ui": gl.RGBA8UI,
	"rg32ui": gl.RG32UI, "rg16ui": gl.RG16UI, "rg8ui": gl.RG8UI, "r32ui": gl.R32UI, "r16ui": gl.R16UI, "r8ui": gl.R8UI,
}

// KindOf returns the kind of a type's innermost elements, which must not be structures.
func KindOf(t *types.Type) glsl.Kind { return kinds[t.Innermost().Kind] }

var kinds = [...]glsl.Kind{
	types.KindBool: glsl.Bool, types.KindInt: glsl.Int, types.KindUint: glsl.Uint, types.KindFloat: glsl.Float,
	types.KindDouble: glsl.Double, types.KindSampler: glsl.Sampler, types.KindImage: glsl.Image,
}

func describeTexture(t *types.Type) glsl.Texture {
	shape := t.Texture
	shape.Shadow = false
	return glsl.Texture{Target: textureEnums[shape.Suffix()].target, Kind: kinds[shape.Sampled], Shadow: t.Texture.Shadow}
}

// typeEnum returns OpenGL's name for a type's innermost elements (OpenGL 4.6 table 7.3).
func typeEnum(t *types.Type) gl.Enum {
	switch t = t.Innermost(); {
	case t.IsMatrix():
		return matrixEnums[t.Kind][t.Columns-2][t.Rows-2]
	case t.IsBasic():
		return vectorEnums[t.Kind][t.Rows-1]
	case t.Kind == types.KindAtomicUint:
		return gl.UNSIGNED_INT_ATOMIC_COUNTER
	}
	shape := t.Texture
	shape.Shadow = false
	row := textureEnums[shape.Suffix()]
	switch {
	case t.Texture.Shadow:
		return row.shadow
	case t.Kind == types.KindImage:
		return row.images[kinds[shape.Sampled]]
	}
	return row.samplers[kinds[shape.Sampled]]
}
