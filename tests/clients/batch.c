// Calls wait in a batch, yet each sees the program's memory as it was when the call was made.
#include <stdlib.h>
#include <string.h>

#include "cases.h"

static const GLfloat WHOLE[] = {-1, -1, 3, -1, -1, 3};

// A debug callback would make every call run at once.
static void batch_calls(void) { glDebugMessageCallback(NULL, NULL); }

static GLuint buffer_of(GLenum target, const void *data, size_t size) {
	GLuint buffer;
	glGenBuffers(1, &buffer);
	glBindBuffer(target, buffer);
	glBufferData(target, size, data, GL_STATIC_DRAW);
	return buffer;
}

static void draw_then_spoil(void *memory, size_t size) {
	glDrawArrays(GL_TRIANGLES, 0, 3);
	memset(memory, 0, size);
	EXPECT_PIXEL(5, 5, 255, 255, 255, 255);
}

CASE(client_array) {
	GLfloat vertices[6];
	batch_calls();
	glEnableClientState(GL_VERTEX_ARRAY);
	glVertexPointer(2, GL_FLOAT, 0, memcpy(vertices, WHOLE, sizeof vertices));
	draw_then_spoil(vertices, sizeof vertices);
}

CASE(client_array_enabled_in_a_later_batch) {
	GLfloat vertices[6];
	batch_calls();
	glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, memcpy(vertices, WHOLE, sizeof vertices));
	glFinish();
	glEnableVertexAttribArray(0);
	draw_then_spoil(vertices, sizeof vertices);
}

CASE(client_array_restored_from_the_stack) {
	GLfloat vertices[6];
	batch_calls();
	glInterleavedArrays(GL_V2F, 0, memcpy(vertices, WHOLE, sizeof vertices));
	glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
	glDisableClientState(GL_VERTEX_ARRAY);
	glFinish();
	glPopClientAttrib();
	draw_then_spoil(vertices, sizeof vertices);
}

CASE(client_array_after_its_buffer_is_deleted) {
	GLfloat vertices[6];
	batch_calls();
	GLuint buffer = buffer_of(GL_ARRAY_BUFFER, NULL, 4);
	glDeleteBuffers(1, &buffer);
	glEnableClientState(GL_VERTEX_ARRAY);
	glVertexPointer(2, GL_FLOAT, 0, memcpy(vertices, WHOLE, sizeof vertices));
	draw_then_spoil(vertices, sizeof vertices);
}

CASE(client_indices_after_a_change_of_vertex_array) {
	GLubyte indices[] = {0, 1, 2};
	GLuint indexed;
	batch_calls();
	buffer_of(GL_ARRAY_BUFFER, WHOLE, sizeof WHOLE);
	glEnableClientState(GL_VERTEX_ARRAY);
	glVertexPointer(2, GL_FLOAT, 0, NULL);
	glGenVertexArrays(1, &indexed);
	glBindVertexArray(indexed);
	buffer_of(GL_ELEMENT_ARRAY_BUFFER, NULL, 4);
	glBindVertexArray(0);
	glBindVertexArray(indexed);
	glFinish();
	glBindVertexArray(0);
	glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices);
	memset(indices, 0, sizeof indices);
	EXPECT_PIXEL(5, 5, 255, 255, 255, 255);
}

CASE(arrays_of_every_size_are_read_at_the_call) {
	enum { LARGEST = 1 << 17 };
	static GLubyte data[LARGEST];
	batch_calls();
	buffer_of(GL_ARRAY_BUFFER, NULL, LARGEST);
	for (int size = 1; size <= LARGEST; size += size / 2 + 1) {
		describe("%d bytes", size);
		for (int i = 1; i <= 20; i++)
			glBufferSubData(GL_ARRAY_BUFFER, 0, size, memset(data, i, size));
		memset(data, 0, size);
		glGetBufferSubData(GL_ARRAY_BUFFER, 0, size, data);
		EXPECT(data[0], 20);
		EXPECT(data[size - 1], 20);
	}
}

CASE(a_name_decides_how_many_values_are_read) {
	GLfloat direction[3] = {1, 2, 3}, got[3];
	batch_calls();
	glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, direction);
	direction[2] = 9;
	glGetLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, got);
	EXPECT(got[2], 3);
}

CASE(a_display_list_keeps_a_large_array) {
	enum { TEXTURES = 4000 };
	static GLuint names[TEXTURES];
	static GLfloat priorities[TEXTURES];
	GLfloat got;
	glGenTextures(1, &names[TEXTURES - 1]);
	glBindTexture(GL_TEXTURE_2D, names[TEXTURES - 1]);
	priorities[TEXTURES - 1] = 0.25;
	glNewList(1, GL_COMPILE);
	glPrioritizeTextures(TEXTURES, names, priorities);
	glEndList();
	priorities[TEXTURES - 1] = 0.75;
	glCallList(1);
	glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, &got);
	EXPECT(got, 0.25);
}

CASE(errors_are_not_lost) {
	batch_calls();
	EXPECT(glGetError(), GL_NO_ERROR);
	glEnable(0);
	glFinish();
	EXPECT(glGetError(), GL_INVALID_ENUM);
	glBegin(GL_POINTS);
	for (int i = 0; i < 20000; i++)
		glVertex2i(9, 9);
	EXPECT(glGetError(), GL_NO_ERROR);
	glEnd();
	EXPECT(glGetError(), GL_INVALID_OPERATION);
}

CASE(type_variants_are_normalized) {
	GLfloat got[4];
	glColor3bv((GLbyte[]){-128, 0, 127});
	glGetFloatv(GL_CURRENT_COLOR, got);
	EXPECT(got[0], -1);
	EXPECT(got[2], 1);
	EXPECT(got[3], 1);
	glVertexAttrib4Nusv(1, (GLushort[]){65535, 0, 0, 0});
	glVertexAttrib2sARB(2, -7, 3);
	glGetVertexAttribfv(1, GL_CURRENT_VERTEX_ATTRIB, got);
	EXPECT(got[0], 1);
	glGetVertexAttribfv(2, GL_CURRENT_VERTEX_ATTRIB, got);
	EXPECT(got[0], -7);
	EXPECT(got[3], 1);
}

static void call_gl(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *out) {
	(void)source, (void)type, (void)id, (void)severity, (void)length, (void)text;
	*(GLenum *)out = glGetError();
}

CASE(a_debug_callback_may_call_gl) {
	GLenum seen = 0;
	glDebugMessageCallback(call_gl, &seen);
	glLineWidth(-1);
	EXPECT(seen, GL_INVALID_VALUE);
}

CASE(an_unsupported_command_is_an_error) {
	glXGetProcAddress((const GLubyte *)"glFlushRasterSGIX")();
	EXPECT(glGetError(), GL_INVALID_OPERATION);
	EXPECT(glXGetProcAddress((const GLubyte *)"glNoSuchCommand") == NULL, true);
}
