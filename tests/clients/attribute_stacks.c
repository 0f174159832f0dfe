// glPushAttrib and glPushClientAttrib.
#include "fixed.h"

CASE(pop_restores_only_the_pushed_groups) {
	glColor3f(0, 1, 0);
	glPushAttrib(GL_CURRENT_BIT | GL_COLOR_BUFFER_BIT);
	glColor3f(1, 0, 0), glColorMask(0, 0, 0, 0), glLineWidth(2), glEnable(GL_ALPHA_TEST);
	cover();
	EXPECT(integer_of(GL_ATTRIB_STACK_DEPTH), 1);
	glPopAttrib();
	cover();
	EXPECT_PIXEL(MIDDLE, MIDDLE, GREEN);
	EXPECT(glIsEnabled(GL_ALPHA_TEST), GL_FALSE);
	EXPECT(integer_of(GL_LINE_WIDTH), 2);
	EXPECT_ERROR(glPopAttrib(), GL_STACK_UNDERFLOW);
}

CASE(enable_bit_covers_every_texture_unit) {
	glPushAttrib(GL_ENABLE_BIT);
	glActiveTexture(GL_TEXTURE3);
	glEnable(GL_TEXTURE_2D), glEnable(GL_TEXTURE_GEN_T), glEnablei(GL_BLEND, 2), glEnable(GL_COLOR_MATERIAL);
	glPopAttrib();
	EXPECT(integer_of(GL_ACTIVE_TEXTURE), GL_TEXTURE3);
	EXPECT(glIsEnabled(GL_TEXTURE_2D) + glIsEnabled(GL_TEXTURE_GEN_T), 0);
	EXPECT(glIsEnabledi(GL_BLEND, 2) + glIsEnabled(GL_COLOR_MATERIAL), 0);
}

CASE(attribute_stack_is_bounded) {
	for (int i = 0; i < integer_of(GL_MAX_ATTRIB_STACK_DEPTH); i++) glPushAttrib(GL_ALL_ATTRIB_BITS);
	EXPECT_ERROR(glPushAttrib(0), GL_STACK_OVERFLOW);
}

CASE(client_stack_restores_arrays_and_pixel_storage) {
	GLuint buffer;
	glGenBuffers(1, &buffer), glBindBuffer(GL_ARRAY_BUFFER, buffer);
	glVertexPointer(3, GL_SHORT, 8, NULL);
	glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
	glBindBuffer(GL_ARRAY_BUFFER, 0), glVertexPointer(2, GL_FLOAT, 0, NULL), glEnableClientState(GL_VERTEX_ARRAY);
	glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
	glPopClientAttrib();
	EXPECT(integer_of(GL_VERTEX_ARRAY_TYPE), GL_SHORT);
	EXPECT(integer_of(GL_VERTEX_ARRAY_BUFFER_BINDING), buffer);
	EXPECT(integer_of(GL_ARRAY_BUFFER_BINDING), buffer);
	EXPECT(glIsEnabled(GL_VERTEX_ARRAY), GL_FALSE);
	EXPECT(integer_of(GL_UNPACK_ALIGNMENT), 4);
	EXPECT_ERROR(glPopClientAttrib(), GL_STACK_UNDERFLOW);
}
