#include <GL/gl.h>

#include "batch.h"

// A name that the command does not accept gives one value, which every caller has.
int galvan_values_of(uint32_t pname) {
	switch (pname) {
	case GL_AMBIENT:
	case GL_AMBIENT_AND_DIFFUSE:
	case GL_COLOR:
	case GL_COLOR_TABLE_BIAS:
	case GL_COLOR_TABLE_SCALE:
	case GL_CONVOLUTION_BORDER_COLOR:
	case GL_CONVOLUTION_FILTER_BIAS:
	case GL_CONVOLUTION_FILTER_SCALE:
	case GL_DIFFUSE:
	case GL_EMISSION:
	case GL_EYE_PLANE:
	case GL_FOG_COLOR:
	case GL_LIGHT_MODEL_AMBIENT:
	case GL_OBJECT_PLANE:
	case GL_PATCH_DEFAULT_OUTER_LEVEL:
	case GL_POSITION:
	case GL_SPECULAR:
	case GL_TEXTURE_BORDER_COLOR:
	case GL_TEXTURE_ENV_COLOR:
	case GL_TEXTURE_SWIZZLE_RGBA:
		return 4;
	case GL_COLOR_INDEXES:
	case GL_POINT_DISTANCE_ATTENUATION:
	case GL_SPOT_DIRECTION:
		return 3;
	case GL_PATCH_DEFAULT_INNER_LEVEL:
		return 2;
	default:
		return 1;
	}
}
