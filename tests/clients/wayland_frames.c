// Swaps frames that are resized and moved, and says when each swap has returned, for a test that reads WAYLAND_DEBUG.
//
//	wayland_frames SURFACE_VERSION ALPHA_BITS PRESENT_OPAQUE
#define GL_GLEXT_PROTOTYPES
#include <wayland-egl.h>

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>

#include "scene.h"
#include "wayland_window.h"

static void swap(void) {
	REQUIRE(eglSwapBuffers(eglGetCurrentDisplay(), eglGetCurrentSurface(EGL_DRAW)));
	fputs("swapped\n", stderr);
}

int main(int argc, char **argv) {
	struct wl_display *wayland = wl_display_connect(NULL);
	REQUIRE(wayland && argc == 4);
	struct wl_egl_window *window = wl_egl_window_create(open_window(wayland, atoi(argv[1])), 32, 32);
	EGLDisplay display = eglGetDisplay(wayland);
	EGLConfig config;
	EGLint count;
	REQUIRE(eglInitialize(display, NULL, NULL));
	REQUIRE(eglChooseConfig(display, (EGLint[]){EGL_ALPHA_SIZE, atoi(argv[2]), EGL_NONE}, &config, 1, &count) && count == 1);
	EGLSurface surface = eglCreateWindowSurface(display, config, window, (EGLint[]){EGL_PRESENT_OPAQUE_EXT, atoi(argv[3]), EGL_NONE});
	REQUIRE(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)));
	draw_scene(0);
	swap();

	wl_egl_window_resize(window, 40, 36, -8, -4);
	draw_scene(0);
	swap();

	draw_scene(0);
	wl_egl_window_resize(window, 20, 24, 3, 5);
	swap();
	for (int frame = 0; frame < 2; frame++) {
		draw_scene(0);
		swap();
	}
	REQUIRE(wl_display_roundtrip(wayland) >= 0);
	return !eglTerminate(display);
}
