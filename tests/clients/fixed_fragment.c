// Texture environments, colour sum, fog, the alpha test and polygon stipple.
#include "fixed.h"

static void texture_unit(int unit, GLenum internal, const GLfloat *texel) {
	glActiveTexture(GL_TEXTURE0 + unit);
	glBindTexture(GL_TEXTURE_2D, 1 + unit);
	glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, GL_RGBA, GL_FLOAT, texel);
	glEnable(GL_TEXTURE_2D);
}

CASE(texture_functions_follow_the_base_format) {
	static const struct {
		GLenum function, format;
		int want[4];
	} rows[] = {
	    {GL_MODULATE, GL_RGBA, {20, 41, 61, 82}},      {GL_REPLACE, GL_RGB, {102, 102, 102, 204}},
	    {GL_REPLACE, GL_ALPHA, {51, 102, 153, 102}},   {GL_DECAL, GL_RGBA, {71, 102, 133, 204}},
	    {GL_BLEND, GL_INTENSITY, {133, 61, 92, 122}},  {GL_ADD, GL_LUMINANCE_ALPHA, {153, 204, 255, 82}},
	    {GL_ADD, GL_INTENSITY, {153, 204, 255, 255}},
	};
	glColor4f(.2f, .4f, .6f, .8f);
	glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(1, 0, 0, 0));
	for (int i = 0; i < COUNT(rows); i++) {
		describe("row %d", i);
		texture_unit(0, rows[i].format, FLOATS(.4f, .4f, .4f, .4f));
		glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, rows[i].function);
		cover();
		expect_pixel(__FILE__, __LINE__, MIDDLE, MIDDLE, rows[i].want);
	}
}

CASE(combiner_reads_a_later_unit) {
	texture_unit(2, GL_RGBA, FLOATS(.2f, .4f, 0, 1));
	glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
	glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_REPLACE);
	glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB, GL_PREVIOUS);
	texture_unit(0, GL_RGBA, FLOATS(.4f, .8f, .2f, 1));
	glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
	glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_SUBTRACT);
	glTexEnvi(GL_TEXTURE_ENV, GL_SRC1_RGB, GL_TEXTURE2);
	glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
	EXPECT_ERROR(glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 3), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB), GL_INVALID_ENUM);
	cover();
	EXPECT_PIXEL(MIDDLE, MIDDLE, 102, 204, 102, 255);
}

CASE(incomplete_texture_disables_its_unit) {
	glEnable(GL_TEXTURE_2D);
	glColor3f(0, 1, 0);
	cover();
	EXPECT_PIXEL(MIDDLE, MIDDLE, GREEN);
}

CASE(fog_follows_colour_sum) {
	glColor3f(.6f, 0, 0), glSecondaryColor3f(.6f, 0, .4f);
	glEnable(GL_COLOR_SUM), glEnable(GL_FOG);
	glFogi(GL_FOG_MODE, GL_LINEAR), glFogfv(GL_FOG_COLOR, FLOATS(0, 1, 0, 0));
	glTranslatef(0, 0, -.5f);
	cover();
	EXPECT_PIXEL(MIDDLE, MIDDLE, 128, 128, 51, 255);
	glFogi(GL_FOG_MODE, GL_EXP2), glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), glFogCoordf(1);
	cover();
	EXPECT_PIXEL(MIDDLE, MIDDLE, 94, 161, 38, 255);
}

CASE(alpha_test_takes_a_new_reference) {
	glEnable(GL_ALPHA_TEST);
	glColor4f(1, 0, 0, .4f);
	glAlphaFunc(GL_GREATER, .5f), glRectf(-1, -1, 0, 1);
	glAlphaFunc(GL_GREATER, .3f), glRectf(0, -1, 1, 1);
	EXPECT_PIXEL(LEFT, MIDDLE, BLANK);
	EXPECT_PIXEL(RIGHT, MIDDLE, 255, 0, 0, 102);
}

CASE(polygon_stipple_is_stored_and_applied) {
	GLubyte pattern[128] = {[5] = 0x40}, got[128] = {0};
	glPolygonStipple(pattern);
	glGetPolygonStipple(got);
	EXPECT(got[5], 0x40);
	glEnable(GL_POLYGON_STIPPLE);
	cover();
	EXPECT_PIXEL(9, 1, WHITE);
	EXPECT_PIXEL(8, 1, BLANK);
	EXPECT_PIXEL(9, 2, BLANK);
}

CASE(smooth_points_are_round) {
	glEnable(GL_POINT_SMOOTH);
	glPointSize(16);
	glBegin(GL_POINTS), glVertex2f(0, 0), glEnd();
	EXPECT_PIXEL(MIDDLE + 5, MIDDLE, WHITE);
	EXPECT_PIXEL(MIDDLE + 7, MIDDLE + 7, BLANK);
}
