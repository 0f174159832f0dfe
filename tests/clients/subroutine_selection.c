// glUniformSubroutinesuiv, and the pixels that show which function ran (docs/subroutines.md).
#include <stdlib.h>

#include "subroutines.h"

// Each stage adds a digit in base 3, so the pixel tells what all five chose.
static const char DIGITS[] = "subroutine int Digit(); subroutine uniform Digit digit;\n"
                             "subroutine(Digit) int zero() { return 0; }\n"
                             "subroutine(Digit) int one() { return 1; }\n"
                             "subroutine(Digit) int two() { return 2; }";
static const char APPEND[] = "before * 3 + digit()";
static const char *const digit_names[] = {"zero", "one", "two"};

static GLuint whole_program(void) {
	GLuint program = glCreateProgram();
	for (int stage = 0; stage <= FRAGMENT; stage++)
		attach(program, SOURCES({stages[stage].type, stage_text(stage, DIGITS, APPEND)}));
	return link_or_fail(program);
}

static GLuint bind_pipeline(GLuint programs[STAGES]) {
	GLuint pipeline;
	glCreateProgramPipelines(1, &pipeline);
	for (int stage = 0; stage < STAGES; stage++) {
		programs[stage] = separate_stage(stage, DIGITS, APPEND);
		glUseProgramStages(pipeline, stages[stage].bit, programs[stage]);
	}
	glBindProgramPipeline(pipeline);
	return pipeline;
}

static GLuint through_binary(GLuint program) {
	GLint length = 0;
	GLenum format;
	glGetProgramiv(program, GL_PROGRAM_BINARY_LENGTH, &length);
	void *binary = malloc(length);
	glGetProgramBinary(program, length, NULL, &format, binary);
	glDeleteProgram(program);
	GLuint loaded = glCreateProgram();
	glProgramBinary(loaded, format, binary, length);
	free(binary);
	return loaded;
}

static void select_digit(GLuint program, int stage, int digit) {
	GLuint index = glGetSubroutineIndex(program, stages[stage].type, digit_names[digit]);
	glUniformSubroutinesuiv(stages[stage].type, 1, &index);
}

static GLuint selected(int stage, GLint location) {
	GLuint index = UNTOUCHED;
	glGetUniformSubroutineuiv(stages[stage].type, location, &index);
	return index;
}

static void expect_every_stage_obeys(const GLuint programs[]) {
	const int numbers[] = {0, 242, 121, 48, 140, 175}; // every stage takes every digit
	for (int i = 0; i < COUNT(numbers); i++) {
		for (int stage = FRAGMENT, rest = numbers[i]; stage >= 0; stage--, rest /= 3)
			select_digit(programs[stage], stage, rest % 3);
		EXPECT(drawn_value(), numbers[i]);
	}
}

static void expect_compute_obeys(GLuint program) {
	for (int digit = 0; digit < 3; digit++) {
		select_digit(program, COMPUTE, digit);
		EXPECT(computed_value(), digit);
	}
}

CASE(selected_function_runs) {
	GLuint program = whole_program(), compute = separate_stage(COMPUTE, DIGITS, APPEND);
	glUseProgram(program);
	expect_every_stage_obeys((GLuint[]){program, program, program, program, program});
	glUseProgram(compute);
	expect_compute_obeys(compute);
}

CASE(selected_function_runs_in_pipeline) {
	GLuint programs[STAGES];
	bind_pipeline(programs);
	expect_every_stage_obeys(programs);
	expect_compute_obeys(programs[COMPUTE]);
	EXPECT(drawn_value(), 175);
}

CASE(selected_function_runs_from_binary) {
	GLuint program = through_binary(whole_program()), compute = through_binary(separate_stage(COMPUTE, DIGITS, APPEND));
	glUseProgram(program);
	expect_every_stage_obeys((GLuint[]){program, program, program, program, program});
	glUseProgram(compute);
	expect_compute_obeys(compute);
}

CASE(no_active_program) {
	GLuint index = UNTOUCHED, pipeline;
	EXPECT_ERROR(glUniformSubroutinesuiv(GL_VERTEX_SHADER, 0, &index), GL_INVALID_OPERATION);
	GLuint program = separate_stage(VERTEX, DIGITS, APPEND);
	glCreateProgramPipelines(1, &pipeline);
	glUseProgramStages(pipeline, GL_ALL_SHADER_BITS, program);
	glBindProgramPipeline(pipeline);
	EXPECT_ERROR(glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, 0, &index), GL_INVALID_OPERATION);
	glUseProgram(program);
	EXPECT_ERROR(glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, 0, &index), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGetUniformSubroutineuiv(GL_FRAGMENT_SHADER, 0, &index), GL_INVALID_OPERATION);
	EXPECT(index, UNTOUCHED);
}

CASE(refused_selection_changes_nothing) {
	const char *declarations = "subroutine int A(); subroutine int B();\n"
	                           "layout(index = 0) subroutine(A) int a() { return 1; }\n"
	                           "layout(index = 2) subroutine(A, B) int both() { return 2; }\n"
	                           "layout(index = 3) subroutine(B) int b() { return 3; }\n"
	                           "layout(location = 0) subroutine uniform A first;\n"
	                           "layout(location = 2) subroutine uniform B last;";
	const struct {
		GLsizei count;
		GLuint indices[4];
		GLenum error;
	} rows[] = {
	    {-1, {0, 0, 2}, GL_INVALID_VALUE},    {2, {0, 0, 2}, GL_INVALID_VALUE},
	    {4, {0, 0, 2}, GL_INVALID_VALUE},     {3, {0, 0, 4}, GL_INVALID_VALUE},
	    {3, {0, 0, 1}, GL_INVALID_VALUE},     {3, {0, 0, GL_INVALID_INDEX}, GL_INVALID_VALUE},
	    {3, {0, 0, 0}, GL_INVALID_OPERATION}, {3, {3, 0, 2}, GL_INVALID_OPERATION},
	};
	for (int stage = 0; stage < STAGES; stage++) {
		GLenum type = stages[stage].type;
		GLuint index = UNTOUCHED;
		describe("%s stage", stages[stage].name);
		glUseProgram(separate_stage(stage, declarations, "first() * 10 + last()"));
		EXPECT_ERROR(glUniformSubroutinesuiv(type, 3, ((GLuint[]){2, 12345, 3})), GL_NO_ERROR); // 1 is a hole
		for (int i = 0; i < COUNT(rows); i++) {
			describe("%s stage, row %d", stages[stage].name, i);
			EXPECT_ERROR(glUniformSubroutinesuiv(type, rows[i].count, rows[i].indices), rows[i].error);
			EXPECT(selected(stage, 0), 2);
			EXPECT(selected(stage, 1), GL_INVALID_INDEX);
			EXPECT(selected(stage, 2), 3);
		}
		EXPECT_ERROR(glGetUniformSubroutineuiv(type, 3, &index), GL_INVALID_VALUE);
		EXPECT_ERROR(glGetUniformSubroutineuiv(type, -1, &index), GL_INVALID_VALUE);
		EXPECT(index, UNTOUCHED);
	}
	EXPECT(computed_value(), 23);
}

static void select_other_than(int stage, GLuint index) {
	glUniformSubroutinesuiv(stages[stage].type, 1, (GLuint[]){(index + 1) % 3});
}

CASE(program_resets_selections) {
	GLuint program = whole_program();
	glUseProgram(program);
	GLuint initial = selected(GEOMETRY, 0);
	int picture = drawn_value();

	select_other_than(GEOMETRY, initial);
	EXPECT(drawn_value() != picture, true);
	glUseProgram(program);
	EXPECT(selected(GEOMETRY, 0), initial);
	EXPECT(drawn_value(), picture);

	select_other_than(GEOMETRY, initial);
	EXPECT(drawn_value() != picture, true);
	glLinkProgram(program);
	EXPECT(selected(GEOMETRY, 0), initial);
	EXPECT(drawn_value(), picture);
}

CASE(pipeline_resets_selections) {
	GLuint programs[STAGES], pipeline = bind_pipeline(programs), unbound;
	GLuint vertex = selected(VERTEX, 0), fragment = selected(FRAGMENT, 0);
	select_other_than(VERTEX, vertex);
	select_other_than(FRAGMENT, fragment);

	glCreateProgramPipelines(1, &unbound);
	glUseProgramStages(unbound, GL_VERTEX_SHADER_BIT, programs[VERTEX]);
	glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, programs[FRAGMENT]);
	EXPECT(selected(VERTEX, 0), (vertex + 1) % 3);
	EXPECT(selected(FRAGMENT, 0), fragment);

	glBindProgramPipeline(pipeline);
	EXPECT(selected(VERTEX, 0), vertex);
}

CASE(selections_belong_to_the_context) {
	GLXContext first = glXGetCurrentContext(), second = new_context(first);
	GLuint program = separate_stage(COMPUTE, DIGITS, APPEND);
	glUseProgram(program);
	select_digit(program, COMPUTE, 1);

	glXMakeCurrent(display, window, second);
	glUseProgram(program);
	select_digit(program, COMPUTE, 2);
	EXPECT(computed_value(), 2);

	glXMakeCurrent(display, window, first);
	glXDestroyContext(display, second);
	EXPECT(computed_value(), 1);
}
