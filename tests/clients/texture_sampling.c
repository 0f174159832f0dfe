// What draws read from textures.
#include "cases.h"
#include <stdint.h>

static const uint32_t RED = 0xff0000ff, GREEN = 0xff00ff00, BLUE = 0xffff0000;

static void fill(int level, int side, uint32_t color) {
	uint32_t pixels[64];
	for (int i = 0; i < COUNT(pixels); i++)
		pixels[i] = color;
	glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

#define SHOW(declaration, expression)                                                                  \
	glUseProgram(BUILD(COVER, {GL_FRAGMENT_SHADER, "#version 430\n" declaration ";\n"                  \
	                                               "out vec4 color; void main() { color = " expression "; }"}))

static void draw(void) { glDrawArrays(GL_TRIANGLES, 0, 3); }

CASE(levels_come_in_any_order_and_can_be_redefined) {
	SHOW("uniform sampler2D image", "textureLod(image, vec2(0.5), 1)");
	fill(2, 1, BLUE);
	fill(0, 4, RED);
	draw();
	EXPECT_PIXEL(0, 0, 0, 0, 0, 255);
	fill(1, 2, GREEN);
	draw();
	EXPECT_PIXEL(0, 0, 0, 255, 0, 255);
	fill(0, 8, RED);
	draw();
	EXPECT_PIXEL(0, 0, 0, 0, 0, 255);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
	draw();
	EXPECT_PIXEL(0, 0, 0, 0, 255, 255);
}

CASE(a_sampler_decides_completeness_and_borders) {
	SHOW("uniform sampler2D image", "texture(image, vec2(2))");
	fill(0, 2, RED);
	GLuint sampler;
	glGenSamplers(1, &sampler);
	glBindSampler(0, sampler);
	glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
	draw();
	EXPECT_PIXEL(0, 0, 255, 0, 0, 255);
	glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
	glSamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, (float[]){1, 1, 1, 1});
	draw();
	EXPECT_PIXEL(0, 0, 255, 255, 255, 255);
	glDeleteSamplers(1, &sampler);
	draw();
	EXPECT_PIXEL(0, 0, 0, 0, 0, 255);
}

CASE(clamp_mixes_in_half_of_the_border) {
	SHOW("uniform sampler2D image", "texture(image, vec2(3, 0.5))");
	fill(0, 2, RED);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
	draw();
	EXPECT_PIXEL(0, 0, 128, 0, 0, 128);
}

CASE(swizzles_follow_the_base_format) {
	SHOW("uniform sampler2D image", "texture(image, vec2(0.5))");
	glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8_ALPHA8, 1, 1, 0, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, (uint8_t[]){10, 20});
	glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (GLint[]){GL_ALPHA, GL_BLUE, GL_ONE, GL_GREEN});
	draw();
	EXPECT_PIXEL(0, 0, 20, 10, 255, 10);
}

CASE(stencil_is_read_as_integers) {
	SHOW("uniform usampler2D image", "vec4(texelFetch(image, ivec2(0), 0).r) / 255");
	glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 1, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &(uint32_t){0xffffff2a});
	glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
	draw();
	EXPECT_PIXEL(0, 0, 42, 42, 42, 42);
}

CASE(an_image_unit_sees_earlier_texels_in_another_format) {
	SHOW("layout(r32ui) uniform uimage2D image", "unpackUnorm4x8(imageLoad(image, ivec2(1)).r)");
	glBindTexture(GL_TEXTURE_2D, 7);
	fill(0, 2, GREEN);
	glBindImageTexture(0, 7, 0, GL_FALSE, 0, GL_READ_ONLY, GL_R32UI);
	draw();
	EXPECT_PIXEL(0, 0, 0, 255, 0, 255);
}

CASE(buffer_textures_map_their_elements) {
	SHOW("uniform samplerBuffer image", "texelFetch(image, 1)");
	glBindBuffer(GL_TEXTURE_BUFFER, 1);
	glBufferData(GL_TEXTURE_BUFFER, 4, (uint8_t[]){10, 20, 30, 40}, GL_STATIC_DRAW);
	glTexBuffer(GL_TEXTURE_BUFFER, GL_RG8, 1);
	draw();
	EXPECT_PIXEL(0, 0, 30, 40, 0, 255);
	glTexBuffer(GL_TEXTURE_BUFFER, GL_LUMINANCE8_ALPHA8, 1);
	draw();
	EXPECT_PIXEL(0, 0, 30, 30, 30, 40);
}
