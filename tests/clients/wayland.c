// Draws in a Wayland window, resizes it, and runs the command in its argument while the picture is up.
#define GL_GLEXT_PROTOTYPES
#include <wayland-client.h>
#include <wayland-egl.h>

#include <EGL/egl.h>
#include <GL/gl.h>

#include "scene.h"
#include "wayland_window.h"

int main(int argc, char **argv) {
	struct wl_display *wayland = wl_display_connect(NULL);
	REQUIRE(wayland && argc == 2);
	struct wl_egl_window *window = wl_egl_window_create(open_window(wayland, 4), 32, 32);

	EGLDisplay display = eglGetDisplay(wayland);
	EGLConfig config;
	EGLint count;
	REQUIRE(eglInitialize(display, NULL, NULL) && eglChooseConfig(display, NULL, &config, 1, &count) && count == 1);
	EGLSurface surface = eglCreateWindowSurface(display, config, window, NULL);
	REQUIRE(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)));
	check_scene(0);
	REQUIRE(eglSwapBuffers(display, surface));

	wl_egl_window_resize(window, 48, 40, 0, 0);
	glViewport(0, 0, 48, 40);
	check_scene(255);
	REQUIRE(eglSwapBuffers(display, surface) && wl_display_roundtrip(wayland) >= 0);
	REQUIRE(system(argv[1]) == 0);

	wl_egl_window_destroy(window);
	REQUIRE(!eglSwapBuffers(display, surface) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
	REQUIRE(eglTerminate(display));
	wl_display_disconnect(wayland);
	return !eglReleaseThread();
}
