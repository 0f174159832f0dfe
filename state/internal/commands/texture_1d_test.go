package commands

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
)

// bindRamp binds a texture 4 wide with two levels, whose texels are 100 × level + 40 × layer + 10 × x, out of 255.
func bindRamp(t *testing.T, c *Context, unit, target, internal gl.Enum) {
	layout := pick[gl.Enum](internal == gl.R8, gl.RED, gl.DEPTH_COMPONENT)
	name := make([]gl.Name, 1)
	c.glGenTextures(1, name)
	c.glActiveTexture(unit)
	c.glBindTexture(target, name[0])
	if target == gl.TEXTURE_1D {
		c.glTexStorage1D(target, 2, internal, 4)
		c.glTexSubImage1D(target, 0, 0, 4, layout, gl.UNSIGNED_BYTE, lend[uint8](t, 0, 10, 20, 30))
		c.glTexSubImage1D(target, 1, 0, 2, layout, gl.UNSIGNED_BYTE, lend[uint8](t, 100, 110))
	} else {
		c.glTexStorage2D(target, 2, internal, 4, 2)
		c.glTexSubImage2D(target, 0, 0, 0, 4, 2, layout, gl.UNSIGNED_BYTE, lend[uint8](t, 0, 10, 20, 30, 40, 50, 60, 70))
		c.glTexSubImage2D(target, 1, 0, 0, 2, 2, layout, gl.UNSIGNED_BYTE, lend[uint8](t, 100, 110, 0, 0, 140, 150))
	}
	// A lookup off the middle of the row would take in the border.
	c.glTexParameteri(target, gl.TEXTURE_WRAP_T, int32(gl.CLAMP_TO_BORDER))
	c.glTexParameteri(target, gl.TEXTURE_MIN_FILTER, int32(gl.LINEAR_MIPMAP_NEAREST))
}

func TestEveryLookupIn1DTextures(t *testing.T) {
	const declarations = `layout(binding = 0) uniform sampler1D ramp; layout(binding = 1) uniform sampler1DArray ramps;
		layout(binding = 2) uniform sampler1D depth; layout(binding = 3) uniform sampler1DShadow shadow;
		layout(binding = 4) uniform sampler1DArrayShadow shadows; layout(binding = 0, r8) uniform image1DArray image;
		layout(binding = 5) uniform sampler1DShadow unbound;
		#define FULL(x) int(round(255.0 * (x)))
		// The comparison passes just below the texel's value, and fails just above it.
		#define IS(value, lookup) int(dot(vec2(lookup((value - 4.0) / 255.0), lookup((value + 4.0) / 255.0)), vec2(1, 2)))
		float moving = 0.625 + 0.25 * (gl_FragCoord.x - 0.5);
		float plain(float r) { return texture(shadow, vec3(0.625, 9, r)); }
		float projected(float r) { return textureProjOffset(shadow, 2.0 * vec4(0.625, 9, r, 1), 1); }
		float layered(float r) { return texture(shadows, vec3(0.625, 1, r)); }
		float levelled(float r) { return textureLodOffset(shadows, vec3(0.25, 1, r), 1.0, 1); }
		float biased(float r) { return texture(shadows, vec3(moving + 0.125, 1, r), 1.0); }
	`
	lookups := []struct {
		glsl string
		want int
	}{
		{"FULL(texture(ramp, 0.625).r)", 20},
		{"FULL(texture(depth, 0.625).r)", 20},
		{"FULL(textureProj(ramp, vec2(1.25, 2)).r + textureProjLod(ramp, vec4(1.5, 9, 9, 2), 1.0).r)", 130},
		{"FULL(textureGradOffset(ramps, vec2(0.25, 1), 0.5, 0.0, 1).r)", 150},
		{"FULL(texelFetchOffset(ramps, ivec2(1, 1), 0, 2).r + texelFetch(ramp, 1, 1).r)", 180},
		{"FULL(imageLoad(image, ivec2(2, 1)).r) + imageSize(image).y", 62},
		{"textureSize(ramp, 1) + 10 * textureSize(ramps, 0).y + 100 * int(round(textureQueryLod(ramp, 2.0 * moving).x))", 122},
		{"IS(20.0, plain) + 4 * IS(30.0, projected) + 16 * int(texture(unbound, vec3(0.5)))", 5},
		{"IS(60.0, layered) + 4 * IS(150.0, levelled) + 16 * IS(150.0, biased)", 21},
	}
	withAndWithout(t, []string{"depth-1d"}, func(t *testing.T, c *Context) {
		withOnePixel(c)
		for unit, texture := range [][2]gl.Enum{
			{gl.TEXTURE_1D, gl.R8}, {gl.TEXTURE_1D_ARRAY, gl.R8}, {gl.TEXTURE_1D, gl.DEPTH_COMPONENT16},
			{gl.TEXTURE_1D, gl.DEPTH_COMPONENT16}, {gl.TEXTURE_1D_ARRAY, gl.DEPTH_COMPONENT16},
		} {
			bindRamp(t, c, gl.TEXTURE0+gl.Enum(unit), texture[0], texture[1])
			if name := []int32{0}; unit == 1 {
				c.glGetIntegerv(gl.TEXTURE_BINDING_1D_ARRAY, name)
				c.glBindImageTexture(0, gl.Name(name[0]), 0, true, 0, gl.READ_ONLY, gl.R8)
			} else if unit >= 3 {
				c.glTexParameteri(texture[0], gl.TEXTURE_COMPARE_MODE, int32(gl.COMPARE_REF_TO_TEXTURE))
			}
		}
		for _, lookup := range lookups {
			c.glUseProgram(redProgram(t, c, declarations, lookup.glsl))
			wantEqual(t, lookup.glsl, drawnRed(c), lookup.want)
		}
	})
}
