// Specifying, copying and reading texture images.
#include "cases.h"
#include <stdint.h>

static GLuint bind_new(GLenum target) {
	GLuint texture;
	glGenTextures(1, &texture);
	glBindTexture(target, texture);
	return texture;
}

// texel reads one texel as 0xAABBGGRR.
static uint32_t texel(GLuint texture, int level, int x, int y, int z) {
	uint32_t value = UNTOUCHED;
	glGetTextureSubImage(texture, level, x, y, z, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 4, &value);
	return value;
}

static int level_parameter(GLenum target, int level, GLenum name) {
	GLint value = UNTOUCHED;
	glGetTexLevelParameteriv(target, level, name, &value);
	return value;
}

static const uint32_t RAMP[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

CASE(base_formats_keep_their_components) {
	const struct { GLenum format; uint32_t want; } rows[] = {
		{GL_ALPHA8, 0x44000000}, {GL_LUMINANCE16, 0xff000011}, {GL_LUMINANCE_ALPHA, 0x44000011}, {GL_INTENSITY, 0xff000011},
		{GL_RG16F, 0xff002211}, {3, 0xff332211}, {GL_RGBA4, 0x44332211}, {GL_SRGB8_ALPHA8, 0x44332211}, {GL_RGB32F, 0xff332211},
	};
	GLuint texture = bind_new(GL_TEXTURE_2D);
	for (int i = 0; i < COUNT(rows); i++) {
		describe("format %#x", rows[i].format);
		glTexImage2D(GL_TEXTURE_2D, 0, rows[i].format, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, &(uint32_t){0x44112233});
		EXPECT(texel(texture, 0, 0, 0, 0), rows[i].want);
		EXPECT(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), rows[i].format);
	}
}

CASE(a_refused_image_changes_nothing) {
	GLuint texture = bind_new(GL_TEXTURE_2D);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, RAMP);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, -1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, RAMP), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1 << 30, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8UI, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, RAMP), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, RAMP), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 3, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, RAMP), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, RAMP), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexStorage2D(GL_TEXTURE_2D, 4, GL_RGBA8, 4, 4), GL_INVALID_OPERATION);
	EXPECT(texel(texture, 0, 3, 3, 0), 15);
}

CASE(proxies_report_capacity_without_errors) {
	glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
	EXPECT(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 64);
	EXPECT_ERROR(glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 1 << 20, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_NO_ERROR);
	EXPECT(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
}

CASE(borders_are_kept) {
	bind_new(GL_TEXTURE_2D);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, RAMP);
	glTexSubImage2D(GL_TEXTURE_2D, 0, -1, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, (uint32_t[]){40, 50});
	uint32_t got[16];
	glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, got);
	for (int i = 0; i < 16; i++)
		EXPECT(got[i], i == 4 ? 40 : i == 5 ? 50 : i);
}

CASE(pixel_buffers_follow_storage_modes) {
	GLuint buffer, texture = bind_new(GL_TEXTURE_2D);
	glGenBuffers(1, &buffer);
	glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
	glBufferData(GL_PIXEL_UNPACK_BUFFER, sizeof RAMP, RAMP, GL_STREAM_DRAW);
	glPixelStorei(GL_UNPACK_ROW_LENGTH, 4);
	glPixelStorei(GL_UNPACK_SKIP_ROWS, 2);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, (void *)4);
	EXPECT(texel(texture, 0, 1, 1, 0), 14);
	glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_BGRA, GL_UNSIGNED_BYTE, NULL);
	EXPECT(texel(texture, 0, 1, 1, 0), 13 << 16);
	EXPECT_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, (void *)12), GL_INVALID_OPERATION);
}

CASE(lists_unpack_early_and_transfer_late) {
	GLuint texture = bind_new(GL_TEXTURE_2D);
	uint32_t pixels[] = {0, 100};
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
	glNewList(1, GL_COMPILE);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
	glEndList();
	pixels[1] = 0;
	glPixelTransferf(GL_RED_SCALE, 2);
	glCallList(1);
	EXPECT(texel(texture, 0, 0, 0, 0), 200);

	glNewList(1, GL_COMPILE);
	glTextureSubImage2D(texture, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, RAMP + 3);
	glEndList();
	EXPECT(texel(texture, 0, 0, 0, 0), 200);
	glCallList(1);
	EXPECT(texel(texture, 0, 0, 0, 0), 8);
}

CASE(compressed_blocks_come_back_whole) {
	const GLenum formats[] = {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGB8_ETC2};
	for (int i = 0; i < COUNT(formats); i++) {
		describe("format %#x", formats[i]);
		GLuint source = bind_new(GL_TEXTURE_2D);
		glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
		glCompressedTexImage2D(GL_TEXTURE_2D, 0, formats[i], 6, 6, 0, 32, RAMP);
		glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 2, 2, formats[i], 8, RAMP + 10);
		uint32_t got[8];
		glGetCompressedTexImage(GL_TEXTURE_2D, 0, got);
		EXPECT(got[5], 5);
		EXPECT(got[7], 11);

		GLuint copy = bind_new(GL_TEXTURE_2D);
		glTexStorage2D(GL_TEXTURE_2D, 1, GL_RG32UI, 2, 2);
		glCopyImageSubData(source, GL_TEXTURE_2D, 0, 0, 0, 0, copy, GL_TEXTURE_2D, 0, 0, 0, 0, 6, 6, 1);
		glGetTexImage(GL_TEXTURE_2D, 0, GL_RG_INTEGER, GL_UNSIGNED_INT, got);
		EXPECT(got[6], 10);
	}
}

CASE(mipmaps_are_generated_for_any_format) {
	const GLenum formats[] = {GL_RGBA8, GL_RGB9_E5, GL_COMPRESSED_RGBA_BPTC_UNORM};
	for (int i = 0; i < COUNT(formats); i++) {
		describe("format %#x", formats[i]);
		GLuint texture = bind_new(GL_TEXTURE_2D);
		glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
		glTexImage2D(GL_TEXTURE_2D, 0, formats[i], 2, 1, 0, GL_RED, GL_UNSIGNED_BYTE, (uint8_t[]){0, 64});
		EXPECT(texel(texture, 1, 0, 0, 0), 0xff000020);
	}
}

CASE(views_share_texels_and_outlive_the_original) {
	GLuint view, original = bind_new(GL_TEXTURE_2D_ARRAY);
	glTexStorage3D(GL_TEXTURE_2D_ARRAY, 2, GL_R32UI, 4, 4, 8);
	glGenTextures(1, &view);
	glTextureView(view, GL_TEXTURE_CUBE_MAP, original, GL_RGBA8, 1, 1, 2, 6);
	glClearTexSubImage(original, 1, 1, 1, 5, 1, 1, 1, GL_RED_INTEGER, GL_UNSIGNED_INT, &(uint32_t){0x04030201});
	glDeleteTextures(1, &original);
	EXPECT(texel(view, 0, 1, 1, 3), 0x04030201);
	glClearTexImage(view, 0, GL_BGRA, GL_UNSIGNED_BYTE, &(uint32_t){0x04030201});
	EXPECT(texel(view, 0, 0, 0, 0), 0x04010203);
}

CASE(copies_convert_and_clip) {
	glClearColor(1, 0, 1, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	GLuint texture = bind_new(GL_TEXTURE_2D);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RG16, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, RAMP);
	glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, -1, 0, 2, 1);
	glPixelTransferf(GL_GREEN_BIAS, 1);
	glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, SIZE - 1, 0, 2, 1);
	const uint32_t want[] = {0xff000000, 0xff0000ff, 0xff00ffff, 0xff000003};
	for (int x = 0; x < 4; x++)
		EXPECT(texel(texture, 0, x, 0, 0), want[x]);
}
