// What the fixed-function cases share.
#pragma once
#include "cases.h"

#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})
#define BLANK 0, 0, 0, 0
#define RED 255, 0, 0, 255
#define GREEN 0, 255, 0, 255
#define BLUE 0, 0, 255, 255
#define WHITE 255, 255, 255, 255

enum { LEFT = SIZE / 4, MIDDLE = SIZE / 2, RIGHT = SIZE * 3 / 4 };

static inline void cover(void) { glRectf(-1, -1, 1, 1); }

// corners gives the four vertices of a full-height quadrilateral.
static inline void corners(float left, float right) {
	glVertex2f(left, -1), glVertex2f(right, -1), glVertex2f(right, 1), glVertex2f(left, 1);
}

static inline GLint integer_of(GLenum name) {
	GLint values[16] = {UNTOUCHED};
	glGetIntegerv(name, values);
	return values[0];
}

static inline GLfloat float_of(GLenum name, int index) {
	GLfloat values[16] = {0};
	glGetFloatv(name, values);
	return values[index];
}
