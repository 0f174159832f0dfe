// GLX on a server that has none.
#define GL_GLEXT_PROTOTYPES
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <pthread.h>

#include "scenarios.h"
#include "scene.h"
#include "x11_window.h"

enum { BAD_CONTEXT = 0, BAD_DRAWABLE = 2, BAD_FBCONFIG = 9, BAD_PROFILE = 13 };

static Display *display;
static XVisualInfo *visual;
static GLXContext context;
static Window window;

static void start(int *attributes) {
	REQUIRE((display = XOpenDisplay(NULL)) && (visual = glXChooseVisual(display, 0, attributes)));
	window = open_window(display, visual, 32, 32);
	REQUIRE((context = glXCreateContext(display, visual, NULL, True)) && glXMakeCurrent(display, window, context));
}

#define START(...) start((int[]){GLX_RGBA, ##__VA_ARGS__, None})

static void fill(int red, int green, int blue) {
	glClearColor(red, green, blue, 1);
	glClear(GL_COLOR_BUFFER_BIT);
}

static GLint integer(GLenum name) {
	GLint value = -1;
	glGetIntegerv(name, &value);
	return value;
}

SCENARIO(a_swap_shows_the_picture_upright) {
	START(GLX_DOUBLEBUFFER);
	check_scene(255);
	glEnable(GL_SCISSOR_TEST);
	glScissor(0, 0, 32, 8);
	fill(1, 0, 0);
	glXSwapBuffers(display, window);
	REQUIRE(shows(display, window, 1, 1, 0x4080FF) && shows(display, window, 1, 30, 0xFF0000));
}

SCENARIO(a_flush_shows_a_single_buffer) {
	START();
	REQUIRE(!integer(GL_DOUBLEBUFFER));
	fill(0, 1, 0);
	glFlush();
	REQUIRE(shows(display, window, 1, 1, 0x00FF00));
}

SCENARIO(a_flush_shows_the_front_buffer) {
	START(GLX_DOUBLEBUFFER);
	fill(1, 0, 0);
	glDrawBuffer(GL_FRONT);
	fill(0, 0, 1);
	glFlush();
	REQUIRE(shows(display, window, 1, 1, 0x0000FF));
}

SCENARIO(a_new_viewport_follows_a_resize) {
	START(GLX_DOUBLEBUFFER);
	glXSwapBuffers(display, window);
	XResizeWindow(display, window, 90, 70);
	glViewport(0, 0, 90, 70);
	fill(0, 1, 1);
	glXSwapBuffers(display, window);
	REQUIRE(shows(display, window, 89, 0, 0x00FFFF) && shows(display, window, 0, 69, 0x00FFFF));
}

SCENARIO(a_window_may_go_in_mid_frame) {
	START(GLX_DOUBLEBUFFER);
	glXSwapBuffers(display, window);
	for (int size = 1; size < 300; size *= 4) {
		fill(0, 0, 1);
		XResizeWindow(display, window, size, 300 - size);
		XSync(display, False);
		glRectf(0, 0, 1, 1);
		glXSwapBuffers(display, window);
	}
	XUnmapWindow(display, window);
	fill(1, 0, 0);
	glXSwapBuffers(display, window);
	XDestroyWindow(display, window);
	XSync(display, False);
	fill(0, 1, 0);
	glXSwapBuffers(display, window);
	glXSwapBuffers(display, window);
	REQUIRE(glXMakeCurrent(display, open_window(display, visual, 32, 32), context));
	check_scene(1);
}

SCENARIO(a_display_may_close_with_a_context_current) {
	for (int i = 0; i < 2; i++) {
		START(GLX_DOUBLEBUFFER);
		check_scene(i);
		glXSwapBuffers(display, window);
		XCloseDisplay(display);
		REQUIRE(!glXGetCurrentContext());
	}
}

SCENARIO(visuals_keep_their_configs_apart) {
	START(GLX_DOUBLEBUFFER, GLX_SAMPLES, 2, GLX_STENCIL_SIZE, 1);
	XVisualInfo *other = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_ACCUM_RED_SIZE, 1, None});
	int samples, accumulation;
	REQUIRE(!glXGetConfig(display, visual, GLX_SAMPLES, &samples) && samples == 4);
	REQUIRE(!glXGetConfig(display, other, GLX_ACCUM_RED_SIZE, &accumulation) && accumulation == 16);
	REQUIRE(integer(GL_SAMPLES) == 4 && integer(GL_STENCIL_BITS) == 8 && integer(GL_ACCUM_RED_BITS) == 0);
	REQUIRE(!glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_STEREO, None}));
}

SCENARIO(x_and_gl_both_draw_on_a_pixmap) {
	START();
	Pixmap pixmap = XCreatePixmap(display, window, 16, 16, visual->depth);
	REQUIRE(glXMakeCurrent(display, glXCreateGLXPixmap(display, visual, pixmap), context));
	XFillRectangle(display, pixmap, XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = 0x123456}), 0, 0, 16, 16);
	glXWaitX();
	glEnable(GL_SCISSOR_TEST);
	glScissor(0, 0, 16, 4);
	fill(1, 1, 0);
	glXWaitGL();
	REQUIRE(shows(display, pixmap, 0, 0, 0x123456) && shows(display, pixmap, 0, 15, 0xFFFF00));
}

SCENARIO(a_pbuffer_is_read_while_a_window_is_drawn) {
	START(GLX_DOUBLEBUFFER);
	int count;
	GLXFBConfig config = *glXChooseFBConfig(display, 0, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, 1, None}, &count);
	GLXPbuffer pbuffer = glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 32, GLX_PBUFFER_HEIGHT, 32, None});
	REQUIRE(glXMakeCurrent(display, pbuffer, context));
	fill(1, 0, 1);
	REQUIRE(glXMakeContextCurrent(display, window, pbuffer, context) && glXGetCurrentReadDrawable() == pbuffer);
	glCopyPixels(0, 0, 32, 32, GL_COLOR);
	glXSwapBuffers(display, window);
	REQUIRE(shows(display, window, 0, 0, 0xFF00FF));
}

SCENARIO(a_font_draws_as_x_draws_it) {
	START();
	Font font = XLoadFont(display, "fixed");
	Pixmap pixmap = XCreatePixmap(display, window, 32, 32, visual->depth);
	GC gc = XCreateGC(display, pixmap, GCFont, &(XGCValues){.font = font});
	XFillRectangle(display, pixmap, gc, 0, 0, 32, 32);
	XSetForeground(display, gc, 0xFFFFFF);
	XDrawString(display, pixmap, gc, 2, 22, "gR?", 3);
	XImage *want = XGetImage(display, pixmap, 0, 0, 32, 32, AllPlanes, ZPixmap);

	GLubyte got[32][32];
	glXUseXFont(font, 0, 128, 1);
	fill(0, 0, 0);
	glWindowPos2i(2, 10);
	glListBase(1);
	glCallLists(3, GL_UNSIGNED_BYTE, "gR?");
	glReadPixels(0, 0, 32, 32, GL_RED, GL_UNSIGNED_BYTE, got);
	for (int i = 0; i < 32 * 32; i++)
		REQUIRE(got[i / 32][i % 32] == (XGetPixel(want, i % 32, 31 - i / 32) & 0xFF));
}

SCENARIO(attributes_are_copied_between_contexts) {
	START();
	GLXContext copy = glXCreateContext(display, visual, NULL, True);
	glDepthFunc(GL_GREATER);
	glCullFace(GL_FRONT);
	glXCopyContext(display, context, copy, GL_DEPTH_BUFFER_BIT);
	REQUIRE(glXMakeCurrent(display, window, copy));
	REQUIRE(integer(GL_DEPTH_FUNC) == GL_GREATER && integer(GL_CULL_FACE_MODE) == GL_BACK);
}

static void *draw_in_own_window(void *number) {
	Window own = open_window(display, visual, 32, 32);
	GLXContext shared = glXCreateContext(display, visual, context, True);
	for (int frame = 0; frame < 4; frame++) {
		REQUIRE(glXMakeCurrent(display, own, shared));
		check_scene((size_t)number);
		glXSwapBuffers(display, own);
		REQUIRE(glXMakeCurrent(display, None, NULL));
	}
	glXDestroyContext(display, shared);
	XDestroyWindow(display, own);
	return NULL;
}

SCENARIO(eight_threads_share_a_display_and_objects) {
	pthread_t threads[8];
	XInitThreads();
	START(GLX_DOUBLEBUFFER);
	for (size_t i = 0; i < 8; i++)
		REQUIRE(!pthread_create(&threads[i], NULL, draw_in_own_window, (void *)i));
	for (size_t i = 0; i < 8; i++)
		REQUIRE(!pthread_join(threads[i], NULL));
}

static int last_error;

static int note_error(Display *unused, XErrorEvent *event) {
	(void)unused;
	last_error = event->error_code;
	return 0;
}

#define REQUIRE_ERROR(call, code) (last_error = 0, call, REQUIRE(last_error == (code)))

SCENARIO(errors_reach_the_x_error_handler) {
	START();
	int base, count;
	REQUIRE(glXQueryExtension(display, &base, NULL));
	GLXFBConfig config = *glXGetFBConfigs(display, 0, &count);
	XSetErrorHandler(note_error);
	REQUIRE_ERROR(glXMakeCurrent(display, 12345, context), base + BAD_DRAWABLE);
	REQUIRE_ERROR(glXDestroyContext(display, (GLXContext)&base), base + BAD_CONTEXT);
	REQUIRE_ERROR(glXCreatePbuffer(display, (GLXFBConfig)&base, NULL), base + BAD_FBCONFIG);
	REQUIRE_ERROR(glXCreateContextAttribsARB(display, config, NULL, True, (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 9, None}), BadMatch);
	REQUIRE_ERROR(glXCreateContextAttribsARB(display, config, NULL, True, (int[]){GLX_CONTEXT_PROFILE_MASK_ARB, 0, None}), base + BAD_PROFILE);
	REQUIRE(glXGetCurrentContext() == context && glXGetCurrentDrawable() == window);
}
