// Draws in a Wayland window, resizes it, and runs the command in its argument while the picture is up.
#define GL_GLEXT_PROTOTYPES
#include <wayland-client.h>
#include <wayland-egl.h>

#include <EGL/egl.h>
#include <GL/gl.h>

#include "scene.h"
#include "xdg-shell.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

static struct wl_compositor *compositor;
static struct xdg_wm_base *shell;

static void add_global(void *data, struct wl_registry *registry, uint32_t name, const char *interface, uint32_t version) {
	if (!strcmp(interface, "wl_compositor"))
		compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 4);
	if (!strcmp(interface, "xdg_wm_base"))
		shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
}

static void configure(void *data, struct xdg_surface *surface, uint32_t serial) { xdg_surface_ack_configure(surface, serial); }

static struct wl_surface *open_window(struct wl_display *wayland) {
	static const struct wl_registry_listener globals = {.global = add_global};
	static const struct xdg_surface_listener events = {configure};
	wl_registry_add_listener(wl_display_get_registry(wayland), &globals, NULL);
	REQUIRE(wl_display_roundtrip(wayland) >= 0 && compositor && shell);
	struct wl_surface *surface = wl_compositor_create_surface(compositor);
	struct xdg_surface *role = xdg_wm_base_get_xdg_surface(shell, surface);
	xdg_surface_add_listener(role, &events, NULL);
	xdg_surface_get_toplevel(role);
	wl_surface_commit(surface);
	REQUIRE(wl_display_roundtrip(wayland) >= 0);
	return surface;
}

int main(int argc, char **argv) {
	struct wl_display *wayland = wl_display_connect(NULL);
	REQUIRE(wayland && argc == 2);
	struct wl_egl_window *window = wl_egl_window_create(open_window(wayland), 32, 32);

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
