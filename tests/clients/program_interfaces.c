// glGetProgramInterfaceiv on all 21 interfaces (docs/subroutines.md).
#include "subroutines.h"

// REFUSED marks a query that is GL_INVALID_OPERATION.
enum { REFUSED = -1 };

static const GLenum pnames[] = {GL_ACTIVE_RESOURCES, GL_MAX_NAME_LENGTH, GL_MAX_NUM_ACTIVE_VARIABLES,
                                GL_MAX_NUM_COMPATIBLE_SUBROUTINES};

struct row {
	GLenum interface;
	GLint answers[4];
};

// expect_row checks the four queries. In an `empty` interface those that are not refused give 0.
static void expect_row(GLuint program, struct row row, bool empty) {
	for (int i = 0; i < COUNT(pnames); i++) {
		GLint value = UNTOUCHED;
		bool refused = row.answers[i] == REFUSED;
		describe("interface %#x, pname %#x", row.interface, pnames[i]);
		EXPECT_ERROR(glGetProgramInterfaceiv(program, row.interface, pnames[i], &value),
		             refused ? GL_INVALID_OPERATION : GL_NO_ERROR);
		EXPECT(value, refused ? UNTOUCHED : empty ? 0 : row.answers[i]);
	}
}

CASE(variable_and_buffer_interfaces) {
	GLuint program = glCreateProgram(), never_linked = glCreateProgram();
	attach(program,
	       SOURCES({GL_VERTEX_SHADER, "#version 460\n"
	                                  "in vec4 position; in float weights[2]; out vec4 between_the_stages; out float extra;\n"
	                                  "uniform Camera { mat4 view; mat4 projection; vec4 eye; };\n"
	                                  "void main() { between_the_stages = eye * weights[1]; extra = weights[0];\n"
	                                  "  gl_Position = projection * view * position; }"},
	               {GL_FRAGMENT_SHADER, "#version 460\n"
	                                    "in vec4 between_the_stages; out vec4 color; uniform float gain;\n"
	                                    "layout(binding = 1) uniform atomic_uint hits; layout(binding = 1) uniform atomic_uint misses;\n"
	                                    "buffer Results { uint total; float samples[]; };\n"
	                                    "void main() { total = atomicCounterIncrement(hits) + atomicCounter(misses);\n"
	                                    "  samples[0] = gain; color = between_the_stages; }"}));
	glTransformFeedbackVaryings(program, 2, (const char *[]){"extra", "gl_Position"}, GL_INTERLEAVED_ATTRIBS);
	link_or_fail(program);
	const struct row rows[] = {
	    {GL_UNIFORM, {6, sizeof "projection", REFUSED, REFUSED}},
	    {GL_UNIFORM_BLOCK, {1, sizeof "Camera", 3, REFUSED}},
	    {GL_ATOMIC_COUNTER_BUFFER, {1, REFUSED, 2, REFUSED}},
	    {GL_PROGRAM_INPUT, {2, sizeof "weights[0]", REFUSED, REFUSED}},
	    {GL_PROGRAM_OUTPUT, {1, sizeof "color", REFUSED, REFUSED}},
	    {GL_TRANSFORM_FEEDBACK_VARYING, {2, sizeof "gl_Position", REFUSED, REFUSED}},
	    {GL_TRANSFORM_FEEDBACK_BUFFER, {1, REFUSED, 2, REFUSED}},
	    {GL_BUFFER_VARIABLE, {2, sizeof "samples[0]", REFUSED, REFUSED}},
	    {GL_SHADER_STORAGE_BLOCK, {1, sizeof "Results", 2, REFUSED}},
	};
	for (int i = 0; i < COUNT(rows); i++) {
		expect_row(program, rows[i], false);
		expect_row(never_linked, rows[i], true);
	}
}

CASE(subroutine_interfaces) {
	GLuint never_linked = glCreateProgram();
	for (int stage = 0; stage < STAGES; stage++) {
		GLuint program = separate_stage(stage,
		                                "subroutine int A(); subroutine int B();\n"
		                                "subroutine uniform A single; subroutine uniform B many[4];\n"
		                                "subroutine(A) int a() { return 1; } subroutine(A) int aa() { return 2; }\n"
		                                "subroutine(A, B) int both() { return 3; }",
		                                "single() + many[1]()");
		for (int asked = 0; asked < STAGES; asked++) {
			const struct row rows[] = {
			    {stages[asked].subroutines, {3, sizeof "both", REFUSED, REFUSED}},
			    {stages[asked].uniforms, {2, sizeof "many[0]", REFUSED, 3}},
			};
			for (int i = 0; i < COUNT(rows); i++) {
				expect_row(program, rows[i], asked != stage);
				expect_row(never_linked, rows[i], true);
			}
		}
	}
}
