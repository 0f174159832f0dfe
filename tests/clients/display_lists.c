// Display lists.
#include "fixed.h"

CASE(list_takes_from_its_caller_what_it_does_not_set) {
	glNewList(1, GL_COMPILE);
	glRectf(-1, -1, 0, 1);
	glColor3f(0, 1, 0);
	glRectf(0, -1, 1, 1);
	glColor3f(0, 0, 1);
	glEndList();
	EXPECT(float_of(GL_CURRENT_COLOR, 0), 1);
	EXPECT_PIXEL(LEFT, MIDDLE, BLANK);
	glColor3f(1, 0, 0);
	glCallList(1);
	EXPECT_PIXEL(LEFT, MIDDLE, RED);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
	glCallList(1);
	EXPECT_PIXEL(LEFT, MIDDLE, BLUE);
}

CASE(attribute_first_set_inside_a_block) {
	glNewList(1, GL_COMPILE);
	glBegin(GL_QUADS), corners(-1, 0), glColor3f(0, 1, 0), corners(0, 1), glEnd();
	glEndList();
	glColor3f(1, 0, 0);
	glCallList(1);
	EXPECT_PIXEL(LEFT, MIDDLE, RED);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
}

CASE(block_may_span_lists) {
	glNewList(1, GL_COMPILE), glBegin(GL_QUADS), glEndList();
	glNewList(2, GL_COMPILE), corners(-1, 0), glEndList();
	glCallList(1), glCallList(2), glEnd();
	EXPECT_PIXEL(LEFT, MIDDLE, WHITE);
}

CASE(errors_wait_for_the_call) {
	glNewList(1, GL_COMPILE);
	glBegin(GL_FOG), glVertex2f(0, 0), glEnd();
	glEndList();
	EXPECT(glGetError(), GL_NO_ERROR);
	glCallList(1);
	EXPECT(glGetError(), GL_INVALID_ENUM);
	EXPECT_ERROR(glEndList(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glNewList(0, GL_COMPILE), GL_INVALID_VALUE);
}

CASE(misplaced_call_is_compiled_all_the_same) {
	glNewList(1, GL_COMPILE_AND_EXECUTE);
	glBegin(GL_POINTS), glDrawArrays(GL_POINTS, 0, 1), glEnd();
	glEndList();
	EXPECT(glGetError(), GL_INVALID_OPERATION);
	glCallList(1);
	EXPECT(glGetError(), GL_INVALID_OPERATION);
}

CASE(arrays_are_copied_when_compiled) {
	GLfloat positions[] = {-1, -1, 0, -1, 0, 1, -1, 1, 1, -1, 1, 1};
	GLubyte colors[6][4] = {{GREEN}, {GREEN}, {GREEN}, {GREEN}, {GREEN}, {GREEN}}, indices[] = {1, 4, 5, 2};
	glVertexPointer(2, GL_FLOAT, 0, positions), glEnableClientState(GL_VERTEX_ARRAY);
	glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors), glEnableClientState(GL_COLOR_ARRAY);
	glNewList(1, GL_COMPILE), glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, indices), glEndList();
	glNewList(2, GL_COMPILE);
	glBegin(GL_QUADS);
	for (int i = 0; i < 4; i++) glArrayElement(i);
	glEnd();
	glEndList();
	for (int i = 0; i < COUNT(positions); i++) positions[i] = 0;
	glCallList(1);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
	EXPECT(float_of(GL_CURRENT_COLOR, 0), 1);
	glCallList(2);
	EXPECT_PIXEL(LEFT, MIDDLE, GREEN);
}

CASE(names_come_in_free_ranges) {
	glNewList(3, GL_COMPILE), glEndList();
	EXPECT(glGenLists(4), 4);
	EXPECT(glGenLists(2), 1);
	glDeleteLists(2, 0x7fffffff);
	EXPECT(glIsList(1), GL_TRUE);
	EXPECT(glIsList(7), GL_FALSE);
}

CASE(call_lists_adds_the_base_and_recursion_ends) {
	glNewList(0x10105, GL_COMPILE), glTranslatef(1, 0, 0), glCallList(0x10105), glEndList();
	glNewList(1, GL_COMPILE_AND_EXECUTE);
	glListBase(3), glCallLists(1, GL_3_BYTES, (GLubyte[]){1, 1, 2});
	glEndList();
	glCallList(1);
	EXPECT(float_of(GL_MODELVIEW_MATRIX, 12), 2 * integer_of(GL_MAX_LIST_NESTING) - 1);
}

CASE(each_block_of_a_list_numbers_its_own_primitives) {
	glNewList(1, GL_COMPILE);
	glBegin(GL_QUADS), corners(-1, 0), glEnd();
	glBegin(GL_QUADS), corners(0, 1), glEnd();
	glEndList();
	glCallList(1);
	EXPECT_PIXEL(RIGHT, MIDDLE, WHITE);
	if (integer_of(GL_MAJOR_VERSION) < 4)
		return;
	glUseProgram(BUILD({GL_FRAGMENT_SHADER, "#version 150 compatibility\nvoid main() { gl_FragColor = vec4(gl_PrimitiveID / 2, 1, 0, 1); }"}));
	glCallList(1);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
}

// So many that the host keeps no copy of them unless it must.
enum { MANY_QUADS = 200 };

CASE(long_list_is_fed_back) {
	static GLfloat tokens[MANY_QUADS * 16];
	glNewList(1, GL_COMPILE);
	for (int i = 0; i < MANY_QUADS; i++)
		glBegin(GL_POINTS), corners(-.5, .5), glEnd();
	glEndList();
	glScalef(1, .5, 1);
	glFeedbackBuffer(COUNT(tokens), GL_2D, tokens), glRenderMode(GL_FEEDBACK);
	glCallList(1);
	EXPECT(glRenderMode(GL_RENDER), MANY_QUADS * 12);
	EXPECT(tokens[MANY_QUADS * 12 - 2], LEFT);
}

CASE(long_list_keeps_its_edge_flags) {
	glNewList(1, GL_COMPILE);
	for (int i = 0; i < MANY_QUADS; i++) {
		glBegin(GL_QUADS);
		glEdgeFlag(GL_TRUE), glVertex2f(LEFT + .5, 0), glEdgeFlag(GL_FALSE), glVertex2f(LEFT + .5, SIZE);
		glVertex2f(RIGHT + .5, SIZE), glVertex2f(RIGHT + .5, 0);
		glEnd();
	}
	glEndList();
	glOrtho(0, SIZE, 0, SIZE, -1, 1);
	glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
	glCallList(1);
	EXPECT_PIXEL(LEFT, MIDDLE, WHITE);
	EXPECT_PIXEL(RIGHT, MIDDLE, BLANK);
}

CASE(high_names_are_deleted_by_range) {
	enum { HIGH = 0x7000000 };
	for (int i = 0; i < 6; i++)
		glNewList(HIGH + i, GL_COMPILE), glEndList();
	glDeleteLists(HIGH + 1, 2), glDeleteLists(HIGH + 4, 0x7fffffff);
	for (int i = 0; i < 6; i++)
		EXPECT(glIsList(HIGH + i), i == 0 || i == 3);
}
