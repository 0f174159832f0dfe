package check

import (
	"math"
	"testing"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/google/go-cmp/cmp"
)

func TestConstantExpressions(t *testing.T) {
	for declaration, want := range map[string][]float64{
		"int x = 0x7fffffff + 1":                                   {math.MinInt32},
		"uint x = 0u - 1u":                                         {math.MaxUint32},
		"ivec3 x = ivec3(-7, 7, 010) / 2 % 3":                      {0, 0, 1},
		"ivec2 x = ivec2(-8 >> 1, 0x80000000u >> 31)":              {-4, 1},
		"int x = 1 + 2 * 3 << 1 & ~2 | 16 ^ 1":                     {29},
		"float x = 16777217":                                       {16777216},
		"double x = 16777217":                                      {16777217},
		"bvec3 x = bvec3(0.5, 0, true ^^ true)":                    {1, 0, 0},
		"vec3 x = vec4(1, 2, 3, 4).wzyx.yyx":                       {3, 3, 4},
		"mat2x3 x = mat2x3(2.0)":                                   {2, 0, 0, 0, 2, 0},
		"mat3 x = mat3(mat2(1, 2, 3, 4))":                          {1, 2, 0, 3, 4, 0, 0, 0, 1},
		"vec3 x = mat2x3(1, 2, 3, 4, 5, 6) * vec2(1, 10)":          {41, 52, 63},
		"vec2 x = vec3(1, 10, 0) * mat2x3(1, 2, 3, 4, 5, 6)":       {21, 54},
		"mat3x2 x = transpose(mat2x3(1, 2, 3, 4, 5, 6))":           {1, 4, 2, 5, 3, 6},
		"mat2 x = inverse(mat2(1, 2, 3, 4))":                       {-2, 1, 1.5, -0.5},
		"int x[][] = {{1, 2}, int[](3, 4)}":                        {1, 2, 3, 4},
		"struct S { int a; vec2 b[2]; } x = {1, {{2, 3}, {4, 5}}}": {1, 2, 3, 4, 5},
		"float x = float[](1, 2, 3)[float[2](0, 0).length()]":      {3},
		"int x = gl_MaxDrawBuffers > 1 ? 5 : 6":                    {5},
		"vec3 x = cross(vec3(1, 0, 0), vec3(0, 1, 0))":             {0, 0, 1},
		"vec4 x = vec4(mod(-1.0, 3.0), roundEven(2.5), smoothstep(0.0, 2.0, 1.0), length(vec2(3, 4)))": {2, 2, 0.5, 5},
		"ivec4 x = ivec4(findMSB(-2), findLSB(0), bitCount(-1), bitfieldExtract(0xf0, 4, 4))":          {0, -1, 32, -1},
		"uvec2 x = uvec2(packHalf2x16(vec2(1, -65520)), packSnorm4x8(vec4(-1, 0, 1, 2)))":              {0xfc003c00, 0x7f7f0081},
		"uint x = packUnorm2x16(vec2(0.9, 0))":                                                         {58982},
		"vec2 x = unpackHalf2x16(0xc0000001u)":                                                         {0x1p-24, -2},
	} {
		unit := mustCompile(t, dialect.Options{Strict: true}, "#version 460\nconst "+declaration+";")
		if diff := cmp.Diff(want, unit.Globals[0].InitialValue().Components); diff != "" {
			t.Errorf("%s: %s", declaration, diff)
		}
	}
}
