// What a program tells of its subroutines, in every stage (docs/subroutines.md).
#include <stdio.h>

#include "subroutines.h"

// Indices 0, 1 and 3 are the linker's to give, and so are all locations but 9.
static const char DECLARATIONS[] = "subroutine int Pick(); subroutine int Other(int x);\n"
                                   "layout(index = 7) subroutine(Pick) int seven() { return 7; }\n"
                                   "layout(index = 2) subroutine(Pick) int two() { return 2; }\n"
                                   "subroutine(Other) int the_longest_name(int x) { return x; }\n"
                                   "subroutine uniform Pick one; subroutine uniform Pick row[3];\n"
                                   "layout(location = 9) subroutine uniform Other placed;\n"
                                   "subroutine uniform Pick grid[2][2]; uniform int plain;";
static const char VALUE[] = "before + one() + row[0]() + placed(plain) + grid[plain][1]()";

static GLuint described_stage(int stage) {
	describe("%s stage", stages[stage].name);
	return separate_stage(stage, DECLARATIONS, VALUE);
}

static GLint stage_value(GLuint program, int stage, GLenum pname) {
	GLint value = UNTOUCHED;
	glGetProgramStageiv(program, stages[stage].type, pname, &value);
	return value;
}

static GLint uniform_value(GLuint program, int stage, const char *name, GLenum pname) {
	GLint value = UNTOUCHED;
	GLuint index = glGetProgramResourceIndex(program, stages[stage].uniforms, name);
	glGetActiveSubroutineUniformiv(program, stages[stage].type, index, pname, &value);
	return value;
}

CASE(program_argument_errors) {
	GLuint shader = glCreateShader(GL_VERTEX_SHADER);
	const struct {
		GLuint name;
		GLenum error;
	} rows[] = {{0, GL_INVALID_VALUE}, {999, GL_INVALID_VALUE}, {shader, GL_INVALID_OPERATION}};
	for (int i = 0; i < COUNT(rows); i++) {
		GLuint name = rows[i].name;
		GLint value = UNTOUCHED, location = 0;
		describe("program %u", name);
		EXPECT_ERROR(glGetActiveSubroutineUniformiv(name, GL_VERTEX_SHADER, 0, GL_UNIFORM_SIZE, &value), rows[i].error);
		EXPECT_ERROR(glGetProgramInterfaceiv(name, GL_UNIFORM, GL_ACTIVE_RESOURCES, &value), rows[i].error);
		EXPECT_ERROR(glGetUniformiv(name, 0, &value), rows[i].error);
		EXPECT_ERROR(glGetProgramStageiv(name, GL_VERTEX_SHADER, GL_ACTIVE_SUBROUTINES, &value), rows[i].error);
		EXPECT_ERROR(location = glGetSubroutineUniformLocation(name, GL_VERTEX_SHADER, "one"), rows[i].error);
		EXPECT(value, UNTOUCHED);
		EXPECT(location, -1);
	}
}

CASE(enum_argument_errors) {
	GLuint program = described_stage(VERTEX), index = UNTOUCHED;
	GLint value = UNTOUCHED;
	char name[8];
	glUseProgram(program);
	EXPECT_ERROR(glGetActiveSubroutineUniformiv(program, GL_TEXTURE_2D, 0, GL_UNIFORM_SIZE, &value), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetSubroutineUniformLocation(program, GL_TEXTURE_2D, "one"), GL_INVALID_ENUM);
	EXPECT_ERROR(glUniformSubroutinesuiv(GL_TEXTURE_2D, 1, &index), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetSubroutineIndex(program, GL_TEXTURE_2D, "two"), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetActiveSubroutineName(program, GL_TEXTURE_2D, 0, 8, &value, name), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetActiveSubroutineUniformName(program, GL_TEXTURE_2D, 0, 8, &value, name), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetProgramStageiv(program, GL_TEXTURE_2D, GL_ACTIVE_SUBROUTINES, &value), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetUniformSubroutineuiv(GL_TEXTURE_2D, 0, &index), GL_INVALID_ENUM);

	EXPECT_ERROR(glGetActiveSubroutineUniformiv(program, GL_VERTEX_SHADER, 0, GL_ARRAY_SIZE, &value), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetProgramStageiv(program, GL_VERTEX_SHADER, GL_UNIFORM_SIZE, &value), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetProgramInterfaceiv(program, GL_VERTEX_SHADER, GL_ACTIVE_RESOURCES, &value), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetProgramInterfaceiv(program, GL_UNIFORM, GL_ACTIVE_UNIFORMS, &value), GL_INVALID_ENUM);
	EXPECT(value, UNTOUCHED);
	EXPECT(index, UNTOUCHED);
}

CASE(first_error_is_kept) {
	glGetSubroutineUniformLocation(999, GL_VERTEX_SHADER, "one");
	glUniformSubroutinesuiv(GL_VERTEX_SHADER, 0, NULL);
	EXPECT(glGetError(), GL_INVALID_VALUE);
	EXPECT(glGetError(), GL_NO_ERROR);
}

CASE(active_subroutine_uniform) {
	for (int stage = 0; stage < STAGES; stage++) {
		GLuint program = described_stage(stage);
		GLenum type = stages[stage].type;
		EXPECT(uniform_value(program, stage, "one", GL_NUM_COMPATIBLE_SUBROUTINES), 2);
		EXPECT(uniform_value(program, stage, "placed", GL_NUM_COMPATIBLE_SUBROUTINES), 1);
		EXPECT(uniform_value(program, stage, "one", GL_UNIFORM_SIZE), 1);
		EXPECT(uniform_value(program, stage, "row", GL_UNIFORM_SIZE), 3);
		EXPECT(uniform_value(program, stage, "one", GL_UNIFORM_NAME_LENGTH), sizeof "one");
		EXPECT(uniform_value(program, stage, "row", GL_UNIFORM_NAME_LENGTH), sizeof "row[0]");

		GLint compatible[3] = {UNTOUCHED, UNTOUCHED, UNTOUCHED};
		GLuint row = glGetProgramResourceIndex(program, stages[stage].uniforms, "row");
		glGetActiveSubroutineUniformiv(program, type, row, GL_COMPATIBLE_SUBROUTINES, compatible);
		EXPECT(1 << compatible[0] | 1 << compatible[1], 1 << 2 | 1 << 7);
		EXPECT(compatible[2], UNTOUCHED);

		// The bound is the number of uniforms, which is below those of subroutines and of locations.
		GLint uniforms = stage_value(program, stage, GL_ACTIVE_SUBROUTINE_UNIFORMS), value = UNTOUCHED;
		EXPECT_ERROR(glGetActiveSubroutineUniformiv(program, type, uniforms, GL_UNIFORM_SIZE, &value), GL_INVALID_VALUE);
		EXPECT(value, UNTOUCHED);
		EXPECT_ERROR(glGetActiveSubroutineUniformiv(program, type, uniforms - 1, GL_UNIFORM_SIZE, &value), GL_NO_ERROR);
		GLenum absent = stages[(stage + 1) % STAGES].type;
		EXPECT_ERROR(glGetActiveSubroutineUniformiv(program, absent, 0, GL_UNIFORM_SIZE, &value), GL_INVALID_VALUE);
	}
}

CASE(subroutine_uniform_location) {
	for (int stage = 0; stage < STAGES; stage++) {
		GLuint program = described_stage(stage);
		GLenum type = stages[stage].type;
		GLint row = glGetSubroutineUniformLocation(program, type, "row");
		GLint grid = glGetSubroutineUniformLocation(program, type, "grid[0][0]");
		EXPECT(glGetSubroutineUniformLocation(program, type, "placed"), 9);
		EXPECT(glGetSubroutineUniformLocation(program, type, "row[0]"), row);
		EXPECT(glGetSubroutineUniformLocation(program, type, "row[2]"), row + 2); // never used, and not trimmed
		EXPECT(glGetSubroutineUniformLocation(program, type, "grid[1]"), grid + 2);
		EXPECT(glGetSubroutineUniformLocation(program, type, "grid[1][1]"), grid + 3);
		EXPECT(glGetProgramResourceLocation(program, stages[stage].uniforms, "row[1]"), row + 1);
		GLint one = glGetSubroutineUniformLocation(program, type, "one");
		EXPECT(1 << one | 7 << row | 15 << grid, 0xff);
		EXPECT(stage_value(program, stage, GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS), 10);

		const char *others[] = {"", "plain", "two", "Pick", "row[3]", "row[01]", "row[-1]", "row[ 1]", "one[0]", "grid[2][0]"};
		for (int i = 0; i < COUNT(others); i++) EXPECT(glGetSubroutineUniformLocation(program, type, others[i]), -1);
		EXPECT(glGetSubroutineUniformLocation(program, stages[(stage + 1) % STAGES].type, "one"), -1);
		EXPECT(glGetUniformLocation(program, "one"), -1);
		EXPECT(glGetError(), GL_NO_ERROR);
	}
	EXPECT_ERROR(glGetSubroutineUniformLocation(glCreateProgram(), GL_VERTEX_SHADER, "one"), GL_INVALID_OPERATION);
}

CASE(names_and_indices) {
	for (int stage = 0; stage < STAGES; stage++) {
		GLuint program = described_stage(stage);
		GLenum type = stages[stage].type;
		EXPECT(glGetSubroutineIndex(program, type, "seven"), 7);
		EXPECT(glGetProgramResourceIndex(program, stages[stage].subroutines, "two"), 2);
		EXPECT(glGetSubroutineIndex(program, type, "one"), GL_INVALID_INDEX);
		EXPECT(glGetSubroutineIndex(program, type, ""), GL_INVALID_INDEX);
		EXPECT(stage_value(program, stage, GL_ACTIVE_SUBROUTINES), 8);
		EXPECT(stage_value(program, stage, GL_ACTIVE_SUBROUTINE_MAX_LENGTH), sizeof "the_longest_name");
		EXPECT(stage_value(program, stage, GL_ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH), sizeof "grid[0][0]");
		EXPECT(stage_value(program, (stage + 1) % STAGES, GL_ACTIVE_SUBROUTINES), 0);

		char name[32];
		GLsizei length;
		glGetActiveSubroutineName(program, type, 7, sizeof name, &length, name);
		EXPECT_STRING(name, "seven");
		EXPECT(length, 5);
		glGetProgramResourceName(program, stages[stage].subroutines, 7, 3, &length, name);
		EXPECT_STRING(name, "se");
		EXPECT_ERROR(glGetActiveSubroutineName(program, type, 8, sizeof name, NULL, name), GL_INVALID_VALUE);
		GLuint row = glGetProgramResourceIndex(program, stages[stage].uniforms, "row[0]");
		glGetActiveSubroutineUniformName(program, type, row, sizeof name, NULL, name);
		EXPECT_STRING(name, "row[0]");

		const GLenum properties[] = {GL_ARRAY_SIZE, GL_NUM_COMPATIBLE_SUBROUTINES, GL_COMPATIBLE_SUBROUTINES, GL_LOCATION};
		GLint values[8];
		glGetProgramResourceiv(program, stages[stage].uniforms, row, 4, properties, 8, &length, values);
		EXPECT(length, 5);
		EXPECT(values[0], 3);
		EXPECT(values[1], 2);
		EXPECT(values[2] + values[3], 9);
		EXPECT(values[4], glGetSubroutineUniformLocation(program, type, "row"));
	}
}

CASE(limits) {
	GLint subroutines = 0, locations = 0;
	glGetIntegerv(GL_MAX_SUBROUTINES, &subroutines);
	glGetIntegerv(GL_MAX_SUBROUTINE_UNIFORM_LOCATIONS, &locations);
	EXPECT(subroutines, 256);
	EXPECT(locations, 1024);

	static char text[1 << 14];
	int n = sprintf(text, "subroutine int Pick(); subroutine uniform Pick picks[1024];\n");
	for (int i = 0; i < 256; i++) n += sprintf(text + n, "subroutine(Pick) int f%d() { return %d; }\n", i, i);
	GLuint program = separate_stage(COMPUTE, text, "picks[1023]()"), indices[1024] = {0};
	EXPECT(stage_value(program, COMPUTE, GL_ACTIVE_SUBROUTINES), 256);
	indices[1023] = glGetSubroutineIndex(program, GL_COMPUTE_SHADER, "f255");
	glUseProgram(program);
	glUniformSubroutinesuiv(GL_COMPUTE_SHADER, 1024, indices);
	EXPECT(computed_value(), 255);
}
