// Subroutines as GLSL functions, and the shaders that must be refused (docs/subroutines.md).
#include "subroutines.h"

static void select_named(GLuint program, const char *const pairs[][2], int count) {
	GLuint indices[16] = {0};
	for (int i = 0; i < count; i++) {
		GLint location = glGetSubroutineUniformLocation(program, GL_COMPUTE_SHADER, pairs[i][0]);
		if (location < 0) FAIL("%s has no location", pairs[i][0]);
		else indices[location] = glGetSubroutineIndex(program, GL_COMPUTE_SHADER, pairs[i][1]);
	}
	glUseProgram(program);
	glUniformSubroutinesuiv(GL_COMPUTE_SHADER, count, indices);
}
#define SELECT(program, ...) \
	select_named(program, (const char *const[][2]){__VA_ARGS__}, COUNT(((const char *const[][2]){__VA_ARGS__})))

CASE(any_parameter_and_return_type) {
	GLuint program = separate_stage(
	    COMPUTE,
	    "struct Pair { int a; float b[2]; };\n"
	    "subroutine Pair Make(in ivec2 v, out int seen, inout mat2 m); subroutine uniform Make make;\n"
	    "subroutine(Make) Pair add(in ivec2 v, out int seen, inout mat2 m) {\n"
	    "  seen = 100; m[1][1] += 1; return Pair(v.x + v.y, float[](0, 10)); }\n"
	    "subroutine(Make) Pair multiply(in ivec2 v, out int seen, inout mat2 m) {\n"
	    "  seen = 200; m *= 3; return Pair(v.x * v.y, float[](0, 20)); }\n"
	    "int run() { int seen; mat2 m = mat2(1); Pair p = make(ivec2(3, 4), seen, m);\n"
	    "  return seen + p.a + int(p.b[1] + m[1][1]); }",
	    "run()");
	SELECT(program, {"make", "add"});
	EXPECT(computed_value(), 100 + 7 + 10 + 2);
	SELECT(program, {"make", "multiply"});
	EXPECT(computed_value(), 200 + 12 + 20 + 3);
}

CASE(direct_and_nested_calls) {
	GLuint program = separate_stage(COMPUTE,
	                                "subroutine int Inner(int x); subroutine int Outer(int x);\n"
	                                "subroutine uniform Inner inner; subroutine uniform Outer outer;\n"
	                                "subroutine(Inner, Outer) int twice(int x) { return 2 * x; }\n"
	                                "subroutine(Inner) int next(int x) { return x + 1; }\n"
	                                "subroutine(Outer) int again(int x) { return inner(inner(x)); }",
	                                "outer(5) + twice(50)");
	SELECT(program, {"outer", "again"}, {"inner", "next"});
	EXPECT(computed_value(), 107);
	SELECT(program, {"outer", "again"}, {"inner", "twice"});
	EXPECT(computed_value(), 120);
	SELECT(program, {"outer", "twice"}, {"inner", "next"});
	EXPECT(computed_value(), 110);
}

CASE(arrays_of_arrays) {
	GLuint program = separate_stage(COMPUTE,
	                                "subroutine int Step(int x); subroutine uniform Step steps[2][3];\n"
	                                "subroutine(Step) int twice(int x) { return 2 * x; }\n"
	                                "subroutine(Step) int next(int x) { return x + 1; }\n"
	                                "int run() { int x = 1;\n"
	                                "  for (int i = 0; i < steps.length(); i++)\n"
	                                "    for (int j = 0; j < steps[i].length(); j++) x = steps[i][j](x);\n"
	                                "  return x; }",
	                                "run()");
	SELECT(program, {"steps[0][0]", "next"}, {"steps[0][1]", "next"}, {"steps[0][2]", "twice"},
	       {"steps[1][0]", "twice"}, {"steps[1][1]", "next"}, {"steps[1][2]", "twice"});
	EXPECT(computed_value(), 26);
}

CASE(several_shaders_in_one_stage) {
	const char *first = stage_text(COMPUTE,
	                               "subroutine int Pick(); subroutine uniform Pick pick; int elsewhere();\n"
	                               "subroutine(Pick) int near() { return 1; }",
	                               "pick() * 10 + elsewhere()");
	const char *second = "#version 460\nsubroutine int Pick(); subroutine uniform Pick pick;\n"
	                     "subroutine(Pick) int far() { return 2; }\n"
	                     "int elsewhere() { return pick(); }";
	GLuint program = BUILD({GL_COMPUTE_SHADER, first}, {GL_COMPUTE_SHADER, second});
	SELECT(program, {"pick", "far"});
	EXPECT(computed_value(), 22);
	SELECT(program, {"pick", "near"});
	EXPECT(computed_value(), 11);
}

CASE(refused_shaders) {
#define TYPE "subroutine int T(); subroutine uniform T u;\n"
#define GOOD TYPE "subroutine(T) int f() { return 1; }\n"
	const struct {
		const char *why, *declarations, *value;
	} rows[] = {
	    {"recursion under one selection", GOOD "subroutine(T) int g() { return u(); }", "u()"},
	    {"indirect recursion", GOOD "int h() { return u(); } subroutine(T) int g() { return h(); }", "u()"},
	    {"an overloaded subroutine", GOOD "int f(int x) { return x; }", "u()"},
	    {"no body", GOOD "subroutine(T) int g();", "u()"},
	    {"other parameters", GOOD "subroutine(T) int g(int x) { return x; }", "u()"},
	    {"another return type", GOOD "subroutine(T) float g() { return 1; }", "u()"},
	    {"no compatible function", TYPE, "u()"},
	    {"clashing indices",
	     TYPE "layout(index = 1) subroutine(T) int f() { return 1; } layout(index = 1) subroutine(T) int g() { return 2; }",
	     "u()"},
	    {"clashing locations",
	     GOOD "layout(location = 1) subroutine uniform T v[2]; layout(location = 2) subroutine uniform T w;", "v[0]() + w()"},
	    {"an index past the limit", TYPE "layout(index = 256) subroutine(T) int f() { return 1; }", "u()"},
	    {"too many locations", GOOD "subroutine uniform T v[1024];", "u() + v[0]()"},
	    {"the type as a variable's", GOOD "int g() { T copy; return 1; }", "g()"},
	    {"the type as a parameter's", GOOD "int g(T chosen) { return 1; }", "u()"},
	    {"the uniform compared", GOOD, "int(u == u)"},
	    {"the uniform converted", GOOD, "int(u)"},
	};
	for (int i = 0; i < COUNT(rows); i++) {
		GLuint program = glCreateProgram();
		GLint linked = UNTOUCHED, log = 0;
		describe("%s", rows[i].why);
		attach(program, SOURCES({GL_COMPUTE_SHADER, stage_text(COMPUTE, rows[i].declarations, rows[i].value)}));
		glLinkProgram(program);
		glGetProgramiv(program, GL_LINK_STATUS, &linked);
		glGetProgramiv(program, GL_INFO_LOG_LENGTH, &log);
		EXPECT(linked, GL_FALSE);
		EXPECT(log > 1, true);
	}
}
