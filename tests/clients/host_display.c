// The host program's X connection stays its own, and seems to have GLX.
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <X11/Xlib-xcb.h>
#include <fcntl.h>
#include <pthread.h>
#include <semaphore.h>
#include <sys/stat.h>
#include <xcb/glx.h>

#include "scenarios.h"
#include "scene.h"
#include "x11_window.h"

static Display *display;
static XVisualInfo *visual;
static GLXContext context;
static Window window;

static void start(void) {
	REQUIRE(XInitThreads() && (display = XOpenDisplay(NULL)));
	REQUIRE(visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None}));
	window = open_window(display, visual, 32, 32);
	REQUIRE((context = glXCreateContext(display, visual, NULL, True)) && glXMakeCurrent(display, window, context));
}

static void show_frame(int blue) {
	draw_scene(blue);
	XNoOp(display);
	glXSwapBuffers(display, window);
	XNoOp(display);
	glFinish();
}

SCENARIO(the_display_may_be_locked_around_frames) {
	start();
	XLockDisplay(display);
	for (int blue = 0; blue < 6; blue++)
		show_frame(blue);
	REQUIRE(shows(display, window, 1, 1, 0x408005));
}

static sem_t locked;

static void *call_glx_under_lock(void *unused) {
	XLockDisplay(display);
	XNoOp(display);
	sem_post(&locked);
	usleep(200000);
	REQUIRE(glXIsDirect(display, context));
	XUnlockDisplay(display);
	return unused;
}

// A viewport of a new size has Galvan ask the server for the window's.
SCENARIO(another_thread_may_call_glx_with_the_display_locked) {
	pthread_t thread;
	start();
	sem_init(&locked, 0, 0);
	pthread_create(&thread, NULL, call_glx_under_lock, NULL);
	sem_wait(&locked);
	glViewport(0, 0, 31, 31);
	REQUIRE(!pthread_join(thread, NULL));
}

static void draw_under_grab(void) {
	XGrabServer(display);
	for (int blue = 1; blue < 4; blue++)
		show_frame(blue);
	REQUIRE(shows(display, window, 1, 1, 0x408003));
	XUngrabServer(display);
	XSync(display, False);
	usleep(100000);
	REQUIRE(shows(display, window, 1, 1, 0x408003));
	show_frame(4);
	REQUIRE(shows(display, window, 1, 1, 0x408004));
}

SCENARIO(the_server_may_be_grabbed_before_the_first_frame) {
	start();
	draw_under_grab();
}

SCENARIO(the_server_may_be_grabbed_later) {
	start();
	show_frame(0);
	REQUIRE(shows(display, window, 1, 1, 0x408000));
	draw_under_grab();
}

SCENARIO(a_file_that_takes_the_number_of_galvans_socket_is_left_alone) {
	start();
	show_frame(0);
	REQUIRE(shows(display, window, 1, 1, 0x408000));
	FILE *file = tmpfile();
	struct stat status;
	int taken = 0;
	// Only sockets are taken, since a Vulkan driver cannot do without its own files.
	for (int fd = ConnectionNumber(display) + 1; fd < 32; fd++)
		taken += !fstat(fd, &status) && S_ISSOCK(status.st_mode) && dup2(fileno(file), fd) == fd;
	REQUIRE(taken > 0);
	show_frame(1);
	REQUIRE(shows(display, window, 1, 1, 0x408001) && !fstat(fileno(file), &status) && status.st_size == 0);
}

SCENARIO(glx_drawables_are_known_on_another_connection) {
	start();
	int count;
	GLXFBConfig config = *glXChooseFBConfig(display, 0, (int[]){GLX_DOUBLEBUFFER, True, None}, &count);
	Window native = open_window(display, visual, 32, 32);
	GLXWindow glx_window = glXCreateWindow(display, config, native, NULL);
	GLXPbuffer pbuffer = glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 8, GLX_PBUFFER_HEIGHT, 8, None});
	Display *second = XOpenDisplay(NULL);
	REQUIRE(glXMakeCurrent(second, pbuffer, context));
	check_scene(1);
	REQUIRE(glXMakeCurrent(second, glx_window, context));
	XCloseDisplay(second);

	REQUIRE(glXMakeCurrent(display, glx_window, context));
	draw_scene(2);
	glXSwapBuffers(display, glx_window);
	REQUIRE(shows(display, native, 1, 1, 0x408002));
}

SCENARIO(xlib_finds_glx) {
	int opcode, event, error, glx_event, glx_error, count, listed = 0;
	REQUIRE((display = XOpenDisplay(NULL)) && XQueryExtension(display, "GLX", &opcode, &event, &error));
	REQUIRE(glXQueryExtension(display, &glx_error, &glx_event) && glx_error == error && glx_event == event);
	REQUIRE(!XQueryExtension(display, "NO-SUCH-THING", &opcode, &event, &error));
	char **names = XListExtensions(display, &count);
	for (int i = 0; i < count; i++)
		listed += !strcmp(names[i], "GLX") + !strcmp(names[i], "MIT-SHM");
	XFreeExtensionList(names);
	REQUIRE(listed == 2);
}

SCENARIO(xcb_finds_glx) {
	xcb_connection_t *xcb = xcb_connect(NULL, NULL);
	xcb_query_extension_cookie_t glx = xcb_query_extension(xcb, 3, "GLX"), other = xcb_query_extension(xcb, 3, "GLY");
	REQUIRE(!xcb_query_extension_reply(xcb, other, NULL)->present && xcb_query_extension_reply(xcb, glx, NULL)->present);
	REQUIRE(xcb_get_extension_data(xcb, &xcb_glx_id)->present);
	xcb_glx_query_version_reply_t *version = xcb_glx_query_version_reply(xcb, xcb_glx_query_version(xcb, 1, 4), NULL);
	REQUIRE(version && version->major_version == 1 && version->minor_version == 4 && !xcb_connection_has_error(xcb));
}
