// A client made of cases. Link it with cases.c, which runs each CASE in a fresh OpenGL 4.6 compatibility
// context with debug output on and a window of SIZE by SIZE. Arguments name the cases to run; none means all.
#pragma once
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glx.h>
#include <stdbool.h>
#include <stddef.h>

enum { SIZE = 32 };

// UNTOUCHED fills an output that a failing call must leave alone.
enum { UNTOUCHED = 0x5eed };

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

void add_case(const char *name, void (*run)(void));
#define CASE(name)                                                              \
	static void name(void);                                                     \
	__attribute__((constructor)) static void add_##name(void) { add_case(#name, name); } \
	static void name(void)

// The display and window of the running case.
extern Display *display;
extern Window window;

// new_context makes another context for the window, sharing objects with `share` unless that is NULL.
GLXContext new_context(GLXContext share);

// last_message is the newest debug message of the case's context.
extern char last_message[1024];

// describe sets the words that follow each later failure of the case, such as which turn of a loop it is.
void describe(const char *format, ...) __attribute__((format(printf, 1, 2)));

void fail_at(const char *file, int line, const char *format, ...) __attribute__((format(printf, 3, 4)));
#define FAIL(...) fail_at(__FILE__, __LINE__, __VA_ARGS__)

void expect_number(const char *file, int line, const char *what, double got, double want);
void expect_string(const char *file, int line, const char *what, const char *got, const char *want);
void expect_error(const char *file, int line, const char *call, GLenum want);
void expect_pixel(const char *file, int line, int x, int y, const int want[4]);

#define EXPECT(got, want) expect_number(__FILE__, __LINE__, #got, got, want)
#define EXPECT_STRING(got, want) expect_string(__FILE__, __LINE__, #got, got, want)
// EXPECT_PIXEL allows each of the four 8-bit channels to be off by one.
#define EXPECT_PIXEL(x, y, ...) expect_pixel(__FILE__, __LINE__, x, y, (int[4]){__VA_ARGS__})
// EXPECT_ERROR also checks that the error reached debug output, with the name of the command that `call` starts with.
#define EXPECT_ERROR(call, want)                                            \
	do {                                                                    \
		expect_error(__FILE__, __LINE__, "an earlier call", GL_NO_ERROR);   \
		last_message[0] = 0;                                                \
		call;                                                               \
		expect_error(__FILE__, __LINE__, #call, want);                      \
	} while (0)

struct source {
	GLenum stage;
	const char *text;
};

// attach compiles each source, up to one without text, and attaches it. It reports whether all compiled.
bool attach(GLuint program, const struct source *sources);
// link_or_fail links the program and returns it. The case fails, with the log, if it does not link.
GLuint link_or_fail(GLuint program);
// build makes a program of the sources, which must link.
GLuint build(const struct source *sources);
#define SOURCES(...) ((const struct source[]){__VA_ARGS__, {0, NULL}})
#define BUILD(...) build(SOURCES(__VA_ARGS__))

// COVER is a vertex shader whose three vertices, with no arrays, cover the window.
extern const struct source COVER;
