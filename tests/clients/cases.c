// The main function and the checks of a client that is made of cases.
#include "cases.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

Display *display;
Window window;
char last_message[1024];

const struct source COVER = {
    GL_VERTEX_SHADER,
    "#version 150\n"
    "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }"};

static struct {
	const char *name;
	void (*run)(void);
} cases[256];
static int case_count, failures;
static char description[256];
static GLXFBConfig config;

static void die(const char *why) {
	printf("cannot go on: %s\n", why);
	exit(2);
}

void add_case(const char *name, void (*run)(void)) {
	if (case_count == COUNT(cases)) die("too many cases");
	cases[case_count].name = name;
	cases[case_count++].run = run;
}

void describe(const char *format, ...) {
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(description, sizeof description, format, arguments);
	va_end(arguments);
}

void fail_at(const char *file, int line, const char *format, ...) {
	va_list arguments;
	va_start(arguments, format);
	printf("FAIL %s:%d: ", file, line);
	vprintf(format, arguments);
	printf(*description ? " (%s)\n" : "%s\n", description);
	va_end(arguments);
	failures++;
}

void expect_number(const char *file, int line, const char *what, double got, double want) {
	if (got != want) fail_at(file, line, "%s is %.17g, want %.17g", what, got, want);
}

void expect_string(const char *file, int line, const char *what, const char *got, const char *want) {
	if (strcmp(got, want)) fail_at(file, line, "%s is \"%s\", want \"%s\"", what, got, want);
}

void expect_error(const char *file, int line, const char *call, GLenum want) {
	GLenum got = glGetError();
	if (got != want) {
		fail_at(file, line, "%s raised %#x, want %#x; the last message is \"%s\"", call, got, want, last_message);
		return;
	}
	if (want == GL_NO_ERROR) return;
	const char *command = strstr(call, "gl");
	char name[128];
	snprintf(name, sizeof name, "%.*s", (int)strcspn(command, "("), command);
	if (!strstr(last_message, name)) fail_at(file, line, "the debug message \"%s\" does not name %s", last_message, name);
	if (glGetError() != GL_NO_ERROR) fail_at(file, line, "glGetError did not clear the error of %s", call);
}

void expect_pixel(const char *file, int line, int x, int y, const int want[4]) {
	GLubyte got[4] = {0};
	glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, got);
	for (int i = 0; i < 4; i++) {
		if (abs(got[i] - want[i]) <= 1) continue;
		fail_at(file, line, "pixel %d,%d is %d %d %d %d, want %d %d %d %d", x, y, got[0], got[1], got[2], got[3],
		        want[0], want[1], want[2], want[3]);
		return;
	}
}

bool attach(GLuint program, const struct source *sources) {
	bool all = true;
	for (; sources->text; sources++) {
		GLuint shader = glCreateShader(sources->stage);
		GLint compiled = 0;
		glShaderSource(shader, 1, &sources->text, NULL);
		glCompileShader(shader);
		glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
		glAttachShader(program, shader);
		glDeleteShader(shader);
		all = all && compiled;
	}
	return all;
}

GLuint link_or_fail(GLuint program) {
	GLint linked = 0;
	glLinkProgram(program);
	glGetProgramiv(program, GL_LINK_STATUS, &linked);
	if (linked) return program;

	char log[2048];
	GLuint shaders[16];
	GLsizei count = 0;
	glGetProgramInfoLog(program, sizeof log, NULL, log);
	FAIL("a program did not link: %s", log);
	glGetAttachedShaders(program, COUNT(shaders), &count, shaders);
	for (int i = 0; i < count; i++) {
		glGetShaderInfoLog(shaders[i], sizeof log, NULL, log);
		fputs(log, stdout);
	}
	return program;
}

GLuint build(const struct source *sources) {
	GLuint program = glCreateProgram();
	attach(program, sources);
	return link_or_fail(program);
}

static void open_window(void) {
	display = XOpenDisplay(NULL);
	if (!display) die("no X display");
	int wanted[] = {GLX_RED_SIZE, 8, GLX_ALPHA_SIZE, 8, GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 8, GLX_DOUBLEBUFFER, True, None};
	int count = 0;
	GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wanted, &count);
	if (count == 0) die("no GLX config");
	config = configs[0];
	XFree(configs);
	XVisualInfo *visual = glXGetVisualFromFBConfig(display, config);
	if (!visual) die("no visual");
	Window root = DefaultRootWindow(display);
	XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
	window = XCreateWindow(display, root, 0, 0, SIZE, SIZE, 0, visual->depth, InputOutput, visual->visual,
	                       CWColormap | CWBorderPixel, &attributes);
	XFree(visual);
}

GLXContext new_context(GLXContext share) {
	PFNGLXCREATECONTEXTATTRIBSARBPROC create =
	    (PFNGLXCREATECONTEXTATTRIBSARBPROC)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
	int attributes[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, 4, GLX_CONTEXT_MINOR_VERSION_ARB, 6,
	                    GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB,
	                    GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_DEBUG_BIT_ARB, None};
	GLXContext context = create(display, config, share, True, attributes);
	if (!context) die("no OpenGL 4.6 context");
	return context;
}

static void keep_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                         const void *user) {
	(void)source, (void)type, (void)id, (void)severity, (void)user;
	snprintf(last_message, sizeof last_message, "%.*s", length, text);
}

static void run_case(int index) {
	printf("CASE %s\n", cases[index].name);
	description[0] = last_message[0] = 0;
	GLXContext context = new_context(NULL);
	if (!glXMakeCurrent(display, window, context)) die("the context cannot be made current");
	glDebugMessageCallback(keep_message, NULL);
	glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
	cases[index].run();
	expect_error(__FILE__, __LINE__, "a call of the case", GL_NO_ERROR);
	glXMakeCurrent(display, None, NULL);
	glXDestroyContext(display, context);
}

int main(int argc, char **argv) {
	setvbuf(stdout, NULL, _IOLBF, 0);
	open_window();
	for (int i = 0; i < case_count; i++) {
		bool wanted = argc == 1;
		for (int j = 1; j < argc; j++) wanted = wanted || !strcmp(argv[j], cases[i].name);
		if (wanted) run_case(i);
	}
	puts("END");
	return failures != 0;
}
