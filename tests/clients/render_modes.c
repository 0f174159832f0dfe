// The raster position, selection and feedback.
#include "fixed.h"

CASE(raster_position_is_transformed_and_clipped) {
	glColor3f(2, .5f, 0);
	glRasterPos3f(.5f, -.5f, .5f);
	EXPECT(float_of(GL_CURRENT_RASTER_POSITION, 0), RIGHT);
	EXPECT(float_of(GL_CURRENT_RASTER_POSITION, 2), .75);
	EXPECT(float_of(GL_CURRENT_RASTER_COLOR, 0), 1);
	glRasterPos2f(2, 0);
	EXPECT(integer_of(GL_CURRENT_RASTER_POSITION_VALID), GL_FALSE);
	glWindowPos2i(-5, 3);
	EXPECT(integer_of(GL_CURRENT_RASTER_POSITION_VALID), GL_TRUE);
	EXPECT(integer_of(GL_CURRENT_RASTER_POSITION), -5);
}

CASE(selection_records_clipped_depths_and_draws_nothing) {
	GLuint hits[16];
	EXPECT_ERROR(glRenderMode(GL_SELECT), GL_INVALID_OPERATION);
	glSelectBuffer(COUNT(hits), hits);
	glRenderMode(GL_SELECT);
	glPushName(7), glRectf(2, 2, 3, 3);
	glLoadName(8), glPushName(9);
	glBegin(GL_TRIANGLES), glVertex3f(-1, -1, 0), glVertex3f(1, -1, 0), glVertex3f(0, 1, -5), glEnd();
	EXPECT(glRenderMode(GL_RENDER), 1);
	const GLuint want[] = {2, 0, 0x80000000, 8, 9};
	for (int i = 0; i < COUNT(want); i++) EXPECT(hits[i], want[i]);
	EXPECT_PIXEL(MIDDLE, 1, BLANK);
	glSelectBuffer(2, hits);
	glRenderMode(GL_SELECT), cover();
	EXPECT(glRenderMode(GL_RENDER), -1);
}

CASE(feedback_gives_window_coordinates_of_arrays) {
	GLfloat got[16];
	glFeedbackBuffer(COUNT(got), GL_2D, got);
	glRenderMode(GL_FEEDBACK);
	glPassThrough(5);
	glVertexPointer(2, GL_FLOAT, 0, FLOATS(0, 0, 0, .5f, 2, .5f)), glEnableClientState(GL_VERTEX_ARRAY);
	glDrawArrays(GL_LINE_STRIP, 0, 3);
	const GLfloat want[] = {GL_PASS_THROUGH_TOKEN, 5,      GL_LINE_RESET_TOKEN, MIDDLE, MIDDLE, MIDDLE, RIGHT,
	                        GL_LINE_TOKEN,         MIDDLE, RIGHT,               SIZE,   RIGHT};
	EXPECT(glRenderMode(GL_RENDER), COUNT(want));
	for (int i = 0; i < COUNT(want); i++) EXPECT(got[i], want[i]);
}

CASE(vertex_shader_places_the_raster_position_and_selects) {
	glUseProgram(BUILD({GL_VERTEX_SHADER,
	                    "void main() { gl_Position = gl_Vertex - vec4(2, 0, 0, 0); gl_FrontColor = gl_Color.gbra; }"}));
	glColor3f(0, .5f, 0);
	glRasterPos2f(2.5f, 0);
	EXPECT(float_of(GL_CURRENT_RASTER_POSITION, 0), RIGHT);
	EXPECT(float_of(GL_CURRENT_RASTER_COLOR, 0), .5);
	GLuint hits[8];
	glSelectBuffer(COUNT(hits), hits);
	glRenderMode(GL_SELECT);
	glPushName(1), glRectf(-1, -1, 0, 0);
	glLoadName(2), glRectf(2, -1, 3, 1);
	EXPECT(glRenderMode(GL_RENDER), 1);
	EXPECT(hits[3], 2);
	EXPECT_PIXEL(RIGHT, MIDDLE, BLANK);
	glRectf(2, -1, 3, 1);
	EXPECT_PIXEL(RIGHT, MIDDLE, 128, 0, 0, 255);
}
