// EGL 1.5 for desktop OpenGL. Section numbers are EGL 1.5's.
//
// Each entry point takes the lock, and ends by calling done with its error code, which may be EGL_SUCCESS.
#pragma once

#define EGL_EGLEXT_PROTOTYPES
#pragma GCC visibility push(default)
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#pragma GCC visibility pop

#include "../winsys/winsys.h"

#define CLIENT_EXTENSIONS \
	"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration EGL_EXT_device_query " \
	"EGL_EXT_platform_base EGL_KHR_client_get_all_proc_addresses"
#define PLATFORM_EXTENSIONS \
	"EGL_EXT_platform_device EGL_EXT_platform_wayland EGL_EXT_platform_x11 EGL_EXT_platform_xcb " \
	"EGL_KHR_platform_wayland EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless"

// Sets the thread's error, and reports whether it is EGL_SUCCESS.
EGLBoolean done(EGLint error);

bool has_bound_opengl(void);

// An attribute list of either width.
struct attributes {
	const EGLint *narrow;
	const EGLAttrib *wide;
};

// Takes the next pair, and reports whether there was one.
bool next_attribute(struct attributes *, EGLAttrib *name, EGLAttrib *value);

struct answer {
	EGLint attribute, value;
};

// Looks an attribute up in a table, and returns the error.
EGLint look_up(const struct answer *, size_t count, EGLint attribute, EGLint *value);

// ---- Displays

struct egl_config {
	EGLint id;
	struct pixel_format format;
	uint32_t visual;
	EGLint surface_types;
};

struct egl_display {
	// What the program named it by.
	EGLenum platform;
	void *native;
	int screen, device;

	bool initialized;
	// The connection to the window system, which is Galvan's own if native is null.
	xcb_connection_t *x11;
	int x11_screen;
	void *wayland;

	struct egl_config configs[MAX_CONFIGS];
	int config_count;
	struct context *contexts;
	struct egl_surface *surfaces;
	void *syncs; // a tree of tsearch, as a program may have very many
	struct egl_display *next;
};

// Return a display, the second only if it is initialized, or else set the error and return null.
struct egl_display *find_display(EGLDisplay);
struct egl_display *use_display(EGLDisplay);

// Returns the Xlib display that an initialized display stands for, if any, for HOLD_LOCK_AND. It needs no lock.
Display *xlib_of(EGLDisplay);

// Says which platform eglGetDisplay takes a native display to be of.
EGLenum guess_platform(void *native);

// Opens the display's connection if need be, and reports whether it has one that works.
bool connect_display(struct egl_display *);

void fill_configs(struct egl_display *);
const struct egl_config *find_config(struct egl_display *, EGLConfig);

// Returns the index of a device, or -1.
int device_index(EGLDeviceEXT);

// ---- What a display owns

struct egl_surface {
	struct surface *surface;
	const struct egl_config *config;
	bool largest, opaque;
	struct egl_surface *next;
};

struct egl_surface *find_surface(struct egl_display *, EGLSurface);

// Returns EGL_BACK_BUFFER or EGL_SINGLE_BUFFER.
EGLint render_buffer(const struct surface *);

void destroy_contexts(struct egl_display *);
void destroy_surfaces(struct egl_display *);
void destroy_syncs(struct egl_display *);
