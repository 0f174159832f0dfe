// glGetUniform and glGetnUniform (docs/subroutines.md).
#include "cases.h"

static const struct source USES_ALL = {
    GL_FRAGMENT_SHADER,
    "#version 460\n"
    "struct Light { vec3 color; int kind; };\n"
    "uniform vec3 floats = vec3(1.25, -2.75, 3); uniform ivec2 ints; uniform uint big; uniform bvec2 flags;\n"
    "uniform mat2x3 matrix; uniform dvec2 doubles; uniform float row[3]; uniform Light lights[2];\n"
    "layout(binding = 5) uniform sampler2D picture; layout(location = 40) uniform float placed;\n"
    "subroutine float Pick(); subroutine(Pick) float only() { return 1; }\n"
    "layout(location = 90) subroutine uniform Pick pick; out vec4 color;\n"
    "void main() { color = vec4(floats + matrix * vec2(doubles) + lights[ints.x].color * lights[ints.y].kind,\n"
    "  row[big] + placed + pick()) * texture(picture, vec2(flags)); }"};

static GLuint program;

static GLint at(const char *name) { return glGetUniformLocation(program, name); }

// EXPECT_VALUES reads a uniform with one of the four calls, which must write these values and no more.
#define EXPECT_VALUES(get, type, name, ...)                                      \
	do {                                                                         \
		type want[] = {__VA_ARGS__, UNTOUCHED}, got[COUNT(want)];                \
		for (int i = 0; i < COUNT(want); i++) got[i] = UNTOUCHED;                \
		get(program, at(name), got);                                             \
		for (int i = 0; i < COUNT(want); i++) EXPECT(got[i], want[i]);           \
	} while (0)

CASE(values_are_converted) {
	glUseProgram(program = BUILD(COVER, USES_ALL));
	glUniform2i(at("ints"), -7, 9);
	glUniform1ui(at("big"), 3000000000u);
	glUniform2f(at("flags"), 0, -.5f);
	glUniform2d(at("doubles"), .1, -6.75);
	EXPECT_VALUES(glGetUniformfv, GLfloat, "floats", 1.25f, -2.75f, 3);
	EXPECT_VALUES(glGetUniformdv, GLdouble, "floats", 1.25, -2.75, 3);
	EXPECT_VALUES(glGetUniformiv, GLint, "floats", 1, -3, 3);
	EXPECT_VALUES(glGetUniformuiv, GLuint, "floats", 1, 0, 3);
	EXPECT_VALUES(glGetUniformiv, GLint, "ints", -7, 9);
	EXPECT_VALUES(glGetUniformfv, GLfloat, "ints", -7, 9);
	EXPECT_VALUES(glGetUniformuiv, GLuint, "big", 3000000000u);
	EXPECT_VALUES(glGetUniformdv, GLdouble, "big", 3e9);
	EXPECT_VALUES(glGetUniformiv, GLint, "flags", 0, 1);
	EXPECT_VALUES(glGetUniformfv, GLfloat, "flags", 0, 1);
	EXPECT_VALUES(glGetUniformdv, GLdouble, "doubles", .1, -6.75);
	EXPECT_VALUES(glGetUniformfv, GLfloat, "doubles", .1f, -6.75f);
	EXPECT_VALUES(glGetUniformiv, GLint, "doubles", 0, -7);
	EXPECT_VALUES(glGetUniformiv, GLint, "picture", 5);
}

CASE(one_element_a_call) {
	glUseProgram(program = BUILD(COVER, USES_ALL));
	glUniformMatrix2x3fv(at("matrix"), 1, GL_TRUE, (GLfloat[]){1, 2, 3, 4, 5, 6});
	glUniform1fv(at("row[1]"), 4, (GLfloat[]){10, 20, 30, 40});
	glUniform1i(at("lights[1].kind"), 8);
	EXPECT_VALUES(glGetUniformfv, GLfloat, "matrix", 1, 3, 5, 2, 4, 6);
	EXPECT_VALUES(glGetUniformfv, GLfloat, "row", 0);
	EXPECT_VALUES(glGetUniformfv, GLfloat, "row[1]", 10);
	EXPECT_VALUES(glGetUniformfv, GLfloat, "row[2]", 20);
	EXPECT_VALUES(glGetUniformfv, GLfloat, "lights[1].color", 0, 0, 0);
	EXPECT_VALUES(glGetUniformiv, GLint, "lights[1].kind", 8);
	EXPECT_VALUES(glGetUniformiv, GLint, "lights[0].kind", 0);

	glLinkProgram(program);
	EXPECT_VALUES(glGetUniformiv, GLint, "lights[1].kind", 0);
}

CASE(bad_locations) {
	program = BUILD(COVER, USES_ALL);
	GLfloat values[3] = {UNTOUCHED, UNTOUCHED, UNTOUCHED};
	EXPECT(at("placed"), 40);
	const GLint locations[] = {-1, -2, 39, 41, 90, 1 << 30}; // 90 is a subroutine uniform's
	for (int i = 0; i < COUNT(locations); i++) {
		describe("location %d", locations[i]);
		EXPECT_ERROR(glGetUniformfv(program, locations[i], values), GL_INVALID_OPERATION);
	}
	EXPECT_ERROR(glGetUniformfv(glCreateProgram(), 0, values), GL_INVALID_OPERATION);
	GLint floats = at("floats");
	EXPECT_ERROR(glGetnUniformfv(program, floats, sizeof values - 1, values), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGetnUniformfv(program, floats, -1, values), GL_INVALID_VALUE);
	EXPECT(values[0], UNTOUCHED);
	glGetnUniformfv(program, floats, sizeof values, values);
	EXPECT(values[2], 3);
}
