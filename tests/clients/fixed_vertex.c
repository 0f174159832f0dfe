// Matrices, lighting, texture coordinate generation and clip planes.
#include "fixed.h"

CASE(matrix_stack_restores_and_refuses) {
	glTranslatef(1, 2, 3);
	glPushMatrix();
	glScalef(2, 2, 2);
	glTranslatef(1, 0, 0);
	EXPECT(float_of(GL_MODELVIEW_MATRIX, 12), 3);
	glPopMatrix();
	EXPECT(float_of(GL_TRANSPOSE_MODELVIEW_MATRIX, 3), 1);
	EXPECT_ERROR(glPopMatrix(), GL_STACK_UNDERFLOW);
	EXPECT_ERROR(glFrustum(-1, 1, -1, 1, 0, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glOrtho(1, 1, -1, 1, 0, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glMatrixMode(GL_FOG), GL_INVALID_ENUM);
	for (int depth = 1; depth < integer_of(GL_MAX_MODELVIEW_STACK_DEPTH); depth++) glPushMatrix();
	EXPECT_ERROR(glPushMatrix(), GL_STACK_OVERFLOW);
}

CASE(diffuse_light_follows_the_normal_and_the_colour) {
	glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
	glNormal3f(0, .6f, .8f);
	cover();
	EXPECT_PIXEL(MIDDLE, MIDDLE, 173, 173, 173, 255); // .2 * .2 + .8 * .8
	glEnable(GL_COLOR_MATERIAL);
	glColor4f(.5f, 0, 1, .2f);
	cover();
	glDisable(GL_COLOR_MATERIAL);
	glColor3f(1, 1, 1);
	EXPECT_PIXEL(MIDDLE, MIDDLE, 128, 0, 255, 51);
	cover();
	EXPECT_PIXEL(MIDDLE, MIDDLE, 128, 0, 255, 51);
}

// The raster position is lit on the CPU, so it checks the generated shader and is checked by it.
CASE(shader_and_raster_position_light_alike) {
	glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_LIGHT3);
	glPointSize(4);
	glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(.1f, .5f, .3f, 1));
	glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(.5f, .1f, .2f, .7f));
	glMaterialf(GL_FRONT, GL_SHININESS, 5);
	glLightfv(GL_LIGHT3, GL_AMBIENT, FLOATS(0, 0, 1, 1));
	glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, .3f);
	glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
	glNormal3f(.3f, .2f, 1);
	glMatrixMode(GL_PROJECTION), glFrustum(-1, 1, -1, 1, 1, 5), glMatrixMode(GL_MODELVIEW);
	glTranslatef(0, 0, -2), glScalef(1.2f, 1.2f, 1.2f);
	for (int shape = 0; shape < 32; shape++) {
		describe("shape %d", shape);
		glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(.5f, 0, 2, shape & 1 ? 2 : 0));
		glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, shape & 2 ? 60 : 180);
		glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, shape & 4);
		(shape & 8 ? glEnable : glDisable)(GL_NORMALIZE);
		(shape & 16 ? glEnable : glDisable)(GL_RESCALE_NORMAL);
		glRasterPos2f(.4f, .6f);
		glBegin(GL_POINTS), glVertex2f(.4f, .6f), glEnd();
		int want[4];
		for (int i = 0; i < 4; i++) want[i] = float_of(GL_CURRENT_RASTER_COLOR, i) * 255 + .5f;
		expect_pixel(__FILE__, __LINE__, float_of(GL_CURRENT_RASTER_POSITION, 0), float_of(GL_CURRENT_RASTER_POSITION, 1), want);
	}
}

CASE(back_faces_take_the_back_material) {
	glEnable(GL_LIGHTING);
	glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0, 0, 0, 1));
	glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(1, 0, 0, 1));
	glMaterialfv(GL_BACK, GL_EMISSION, FLOATS(0, 1, 0, 1));
	glRectf(0, -1, -1, 1);
	glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
	glRectf(1, -1, 0, 1);
	EXPECT_PIXEL(LEFT, MIDDLE, RED);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
}

CASE(bad_lighting_arguments_change_nothing) {
	EXPECT_ERROR(glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91), GL_INVALID_VALUE);
	EXPECT_ERROR(glLightf(GL_LIGHT0, GL_POSITION, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glLightf(GL_LIGHT0 + 8, GL_SPOT_CUTOFF, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glMaterialf(GL_FRONT, GL_SHININESS, 129), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), GL_INVALID_ENUM);
	GLfloat cutoff = 0;
	glGetLightfv(GL_LIGHT0, GL_SPOT_CUTOFF, &cutoff);
	EXPECT(cutoff, 180);
}

CASE(generated_coordinates_reach_a_fragment_shader) {
	glUseProgram(BUILD({GL_FRAGMENT_SHADER, "void main() { gl_FragColor = gl_TexCoord[1]; }"}));
	glActiveTexture(GL_TEXTURE1);
	glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
	glTexGenfv(GL_S, GL_OBJECT_PLANE, FLOATS(0, 0, 0, .2f));
	glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
	glEnable(GL_TEXTURE_GEN_S), glEnable(GL_TEXTURE_GEN_T);
	glNormal3f(0, .4f, 0);
	glMultiTexCoord3f(GL_TEXTURE1, 1, 1, .4f);
	glMatrixMode(GL_TEXTURE), glScalef(1, 1, 2);
	cover();
	EXPECT_PIXEL(MIDDLE, MIDDLE, 51, 102, 204, 255);
}

CASE(clip_plane_is_fixed_in_eye_space_when_given) {
	glScalef(-1, 1, 1);
	glClipPlane(GL_CLIP_PLANE2, (GLdouble[]){1, 0, 0, 0});
	glLoadIdentity();
	glEnable(GL_CLIP_PLANE2);
	cover();
	EXPECT_PIXEL(LEFT, MIDDLE, WHITE);
	EXPECT_PIXEL(RIGHT, MIDDLE, BLANK);
}

CASE(points_shrink_with_distance) {
	glPointSize(16);
	glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(0, 0, 16));
	glBegin(GL_POINTS), glVertex3f(0, 0, .5f), glEnd();
	EXPECT_PIXEL(MIDDLE + 3, MIDDLE, WHITE);
	EXPECT_PIXEL(MIDDLE + 5, MIDDLE, BLANK);
}
