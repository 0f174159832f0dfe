// Swaps five frames, at a swap interval of 1, on a surface that has no role and so is never shown.
#define GL_GLEXT_PROTOTYPES
#include <wayland-egl.h>

#include <EGL/egl.h>
#include <GL/gl.h>

#include "scene.h"
#include "wayland_window.h"

int main(void) {
	struct wl_display *wayland = wl_display_connect(NULL);
	REQUIRE(wayland && open_window(wayland, 4));
	struct wl_egl_window *window = wl_egl_window_create(wl_compositor_create_surface(compositor), 32, 32);
	EGLDisplay display = eglGetDisplay(wayland);
	EGLConfig config;
	EGLint count;
	REQUIRE(eglInitialize(display, NULL, NULL) && eglChooseConfig(display, NULL, &config, 1, &count) && count == 1);
	EGLSurface surface = eglCreateWindowSurface(display, config, window, NULL);
	REQUIRE(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)) && eglSwapInterval(display, 1));
	for (int frame = 0; frame < 5; frame++) {
		draw_scene(0);
		REQUIRE(eglSwapBuffers(display, surface));
	}
	return !eglTerminate(display);
}
