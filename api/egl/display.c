// Displays (3.2, 3.3). They are never freed, so their handles stay valid.
#include <stdlib.h>

#include "egl.h"

// The list only grows, at its head, so it can be searched without the lock.
static _Atomic(struct egl_display *) displays;

static struct egl_display *display_named(EGLDisplay handle) {
	struct egl_display *display = called_by_driver() ? NULL : displays;
	while (display && display != handle)
		display = display->next;
	return display;
}

struct egl_display *find_display(EGLDisplay handle) {
	struct egl_display *display = display_named(handle);
	done(display ? EGL_SUCCESS : EGL_BAD_DISPLAY);
	return display;
}

Display *xlib_of(EGLDisplay handle) {
	const struct egl_display *display = display_named(handle);
	return display && display->initialized && display->platform == EGL_PLATFORM_X11_KHR ? display->native : NULL;
}

struct egl_display *use_display(EGLDisplay handle) {
	struct egl_display *display = find_display(handle);
	return display && done(display->initialized ? EGL_SUCCESS : EGL_NOT_INITIALIZED) ? display : NULL;
}

static EGLint describe(struct egl_display *display, struct attributes attributes) {
	EGLAttrib screen_attribute = EGL_NONE, name, value;
	switch (display->platform) {
	case EGL_PLATFORM_X11_KHR:
		screen_attribute = EGL_PLATFORM_X11_SCREEN_KHR;
		break;
	case EGL_PLATFORM_XCB_EXT:
		screen_attribute = EGL_PLATFORM_XCB_SCREEN_EXT;
		break;
	case EGL_PLATFORM_WAYLAND_KHR:
		break;
	case EGL_PLATFORM_SURFACELESS_MESA:
		if (display->native)
			return EGL_BAD_PARAMETER;
		break;
	case EGL_PLATFORM_DEVICE_EXT:
		if ((display->device = device_index(display->native)) < 0)
			return EGL_BAD_PARAMETER;
		break;
	default:
		return EGL_BAD_PARAMETER;
	}
	while (next_attribute(&attributes, &name, &value)) {
		if (name != screen_attribute || value < 0)
			return EGL_BAD_ATTRIBUTE;
		display->screen = value;
	}
	return EGL_SUCCESS;
}

static EGLDisplay get_display(EGLenum platform, void *native, struct attributes attributes, const void *caller) {
	HOLD_LOCK;
	if (called_by_driver() || is_drivers_code(caller)) {
		done(EGL_SUCCESS);
		return EGL_NO_DISPLAY;
	}
	struct egl_display wanted = {platform, native, .screen = -1, .device = DEFAULT_DEVICE, .next = displays}, *display;
	if (!done(describe(&wanted, attributes)))
		return EGL_NO_DISPLAY;
	for (display = displays; display; display = display->next) {
		if (display->platform == platform && display->native == native && display->screen == wanted.screen)
			return display;
	}
	if (!done((display = malloc(sizeof *display)) ? EGL_SUCCESS : EGL_BAD_ALLOC))
		return EGL_NO_DISPLAY;
	*display = wanted;
	return displays = display;
}

EGLDisplay eglGetPlatformDisplay(EGLenum platform, void *native, const EGLAttrib *attributes) {
	return get_display(platform, native, (struct attributes){.wide = attributes}, __builtin_return_address(0));
}

EGLDisplay eglGetPlatformDisplayEXT(EGLenum platform, void *native, const EGLint *attributes) {
	return get_display(platform, native, (struct attributes){.narrow = attributes}, __builtin_return_address(0));
}

EGLDisplay eglGetDisplay(EGLNativeDisplayType native) {
	return get_display(guess_platform(native), native, (struct attributes){0}, __builtin_return_address(0));
}

EGLBoolean eglInitialize(EGLDisplay handle, EGLint *major, EGLint *minor) {
	HOLD_LOCK;
	struct egl_display *display = find_display(handle);
	if (!display)
		return EGL_FALSE;
	if (!display->initialized) {
		if (!connect_display(display))
			return done(EGL_NOT_INITIALIZED);
		fill_configs(display);
		display->initialized = true;
	}
	if (major)
		*major = 1;
	if (minor)
		*minor = 5;
	return EGL_TRUE;
}

// What is current lives on until it is released.
EGLBoolean eglTerminate(EGLDisplay handle) {
	HOLD_LOCK;
	struct egl_display *display = find_display(handle);
	if (!display)
		return EGL_FALSE;
	destroy_syncs(display);
	destroy_surfaces(display);
	destroy_contexts(display);
	display->initialized = false;
	return EGL_TRUE;
}

const char *eglQueryString(EGLDisplay handle, EGLint name) {
	HOLD_LOCK;
	if (handle == EGL_NO_DISPLAY && (name == EGL_EXTENSIONS || name == EGL_VERSION)) {
		done(EGL_SUCCESS);
		return name == EGL_VERSION ? "1.5" : CLIENT_EXTENSIONS " " PLATFORM_EXTENSIONS;
	}
	if (!use_display(handle))
		return NULL;
	switch (name) {
	case EGL_VENDOR:
		return "Galvan";
	case EGL_VERSION:
		return "1.5";
	case EGL_CLIENT_APIS:
		return "OpenGL";
	case EGL_EXTENSIONS:
		return "EGL_EXT_buffer_age EGL_EXT_create_context_robustness EGL_EXT_present_opaque "
		       "EGL_KHR_context_flush_control EGL_KHR_create_context "
		       "EGL_KHR_create_context_no_error EGL_KHR_fence_sync EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace "
		       "EGL_KHR_no_config_context EGL_KHR_surfaceless_context EGL_KHR_wait_sync EGL_MESA_configless_context";
	default:
		done(EGL_BAD_PARAMETER);
		return NULL;
	}
}
