// Finding and connecting to the window system.
#include <X11/Xlib-xcb.h>
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include "egl.h"

// A Wayland object starts with a pointer to its interface.
static bool is_wayland_display(void *native) {
	Dl_info symbol;
	return dladdr(*(void **)native, &symbol) && symbol.dli_sname && !strcmp(symbol.dli_sname, "wl_display_interface");
}

static bool is_set(const char *variable) { return getenv(variable) && *getenv(variable); }

EGLenum guess_platform(void *native) {
	static const struct {
		const char *name;
		EGLenum platform;
	} names[] = {
		{"x11", EGL_PLATFORM_X11_KHR},
		{"xcb", EGL_PLATFORM_XCB_EXT},
		{"wayland", EGL_PLATFORM_WAYLAND_KHR},
		{"surfaceless", EGL_PLATFORM_SURFACELESS_MESA},
	};
	for (size_t i = 0; is_set("EGL_PLATFORM") && i < COUNT(names); i++) {
		if (!strcmp(getenv("EGL_PLATFORM"), names[i].name))
			return names[i].platform;
	}
	if (native)
		return is_wayland_display(native) ? EGL_PLATFORM_WAYLAND_KHR : EGL_PLATFORM_X11_KHR;
	return is_set("DISPLAY") ? EGL_PLATFORM_X11_KHR : EGL_PLATFORM_SURFACELESS_MESA;
}

static bool connect_x11(struct egl_display *display) {
	int default_screen = display->x11_screen;
	if (display->native && display->platform == EGL_PLATFORM_X11_KHR) {
		display->x11 = XGetXCBConnection(display->native);
		default_screen = XDefaultScreen(display->native);
	} else if (display->native) {
		display->x11 = display->native;
	} else if (!display->x11) {
		xcb_connection_t *own = xcb_connect(NULL, &default_screen);
		if (xcb_connection_has_error(own)) {
			xcb_disconnect(own);
			return false;
		}
		display->x11 = own;
	}
	display->x11_screen = display->screen >= 0 ? display->screen : default_screen;
	return display->x11_screen < xcb_setup_roots_length(xcb_get_setup(display->x11));
}

// No window can belong to a Wayland connection of Galvan's own, so the default display makes none.
bool connect_display(struct egl_display *display) {
	if (display->platform == EGL_PLATFORM_WAYLAND_KHR)
		display->wayland = display->native;
	return (display->platform != EGL_PLATFORM_X11_KHR && display->platform != EGL_PLATFORM_XCB_EXT) || connect_x11(display);
}
