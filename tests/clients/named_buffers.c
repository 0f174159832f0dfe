// The buffer commands of EXT_direct_state_access, which make a buffer at its first use.
#include "cases.h"

CASE(a_buffer_that_was_never_bound_takes_data) {
	GLuint names[2];
	GLint size = UNTOUCHED, values[3] = {0};
	glGenBuffers(2, names);
	glGetNamedBufferParameterivEXT(names[0], GL_BUFFER_SIZE, &size);
	EXPECT(size, 0);
	glNamedBufferDataEXT(names[0], sizeof values, (GLint[]){1, 2, 3}, GL_DYNAMIC_DRAW);
	glNamedBufferSubDataEXT(names[0], 4, 4, &(GLint){5});
	glNamedBufferStorageEXT(names[1], sizeof values, NULL, 0);
	glClearNamedBufferDataEXT(names[1], GL_R32I, GL_RED_INTEGER, GL_INT, &(GLint){7});
	glClearNamedBufferSubDataEXT(names[1], GL_R32I, 8, 4, GL_RED_INTEGER, GL_INT, &(GLint){9});
	glNamedCopyBufferSubDataEXT(names[0], names[1], 4, 0, 4);
	glGetNamedBufferSubDataEXT(names[1], 0, sizeof values, values);
	EXPECT(values[0], 5);
	EXPECT(values[1], 7);
	EXPECT(values[2], 9);
}

CASE(a_named_buffer_is_mapped) {
	const GLuint name = 40;
	void *reported = NULL;
	glNamedBufferDataEXT(name, 8, NULL, GL_DYNAMIC_DRAW);
	GLint *second = glMapNamedBufferRangeEXT(name, 4, 4, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
	glGetNamedBufferPointervEXT(name, GL_BUFFER_MAP_POINTER, &reported);
	EXPECT(reported == second, true);
	*second = 11;
	glFlushMappedNamedBufferRangeEXT(name, 0, 4);
	EXPECT(glUnmapNamedBufferEXT(name), GL_TRUE);
	EXPECT(((GLint *)glMapNamedBufferEXT(name, GL_READ_ONLY))[1], 11);
}

CASE(zero_names_no_buffer) { EXPECT_ERROR(glNamedBufferDataEXT(0, 4, NULL, GL_STATIC_DRAW), GL_INVALID_OPERATION); }
