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
