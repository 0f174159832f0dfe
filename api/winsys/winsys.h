// What GLX and EGL have in common: pixel formats, contexts, surfaces, and which of them are current.
//
// One lock covers these and the lists that GLX and EGL keep. Functions here expect it held, unless they say not.
#pragma once

#include <xcb/xcb.h>

#include "../front/batch.h"
#include "../front/crossing.h"
#include "../front/reentry.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct _XDisplay Display;

// The calling thread's batch is run first, so that debug callbacks never run under the lock.
//
// Whoever will send X requests names the program's Xlib display, if there is one, which is then locked first. Else
// a request could wait for a thread that holds XLockDisplay, while that thread waits here.
void lock_winsys(Display *);
// Returns the display that was locked.
Display *unlock_winsys(void);

// Holds the lock until the end of the enclosing block.
#define HOLD_LOCK_AND(display) __attribute__((cleanup(unlock_at_end))) int locked = (lock_winsys(display), 0)
#define HOLD_LOCK HOLD_LOCK_AND(NULL)
static inline void unlock_at_end(int *unused __attribute__((unused))) { unlock_winsys(); }

// ---- Formats

// Every format, with the one that stands for a plain visual first. The list does not depend on the device.
const struct pixel_format *list_formats(int *count);

// These formats are offered a second time, for visuals with alpha.
static inline bool suits_translucent_window(struct pixel_format format) {
	return format.alpha && format.double_buffered && !format.accumulation && !format.srgb;
}

enum { MAX_FORMATS = 64, MAX_CONFIGS = MAX_FORMATS + 8, COLOR_BITS = 8, MAX_PBUFFER_SIZE = 4096 };

// How a config's attribute is compared with the value asked for (GLX 1.4 table 3.4, EGL 1.5 table 3.4).
struct criterion {
	int attribute;
	enum { EXACT, AT_LEAST, HAS_BITS, IGNORED } rule;
	int value;
};

enum { DONT_CARE = -1 };

// Returns the criterion for an attribute from a list that ends with an empty one, or null.
struct criterion *find_criterion(struct criterion *list, int attribute);
bool meets(const struct criterion *, int value);

// Sorts candidates for a program's choice. Ranks are built from the weightiest figure down, and lower is better.
struct ranked {
	uint64_t rank;
	const void *config;
};
uint64_t rank_by(const int *figures, size_t count);
void sort_ranked(struct ranked *, size_t count);

// ---- Surfaces

// Vulkan can wait for the next refresh, but not for a later one.
enum { MAX_SWAP_INTERVAL = 1 };

enum surface_kind { WINDOW_SURFACE, PIXMAP_SURFACE, PBUFFER_SURFACE };

struct wl_egl_window;
struct wayland_copier;

struct surface {
	struct core_surface core;
	enum surface_kind kind;
	// The X window or pixmap. The connection is the program's, and is null if there is none, or no longer.
	xcb_connection_t *connection;
	Display *xlib; // whose connection that is, if any
	uint32_t drawable;
	struct wl_egl_window *wayland;
	struct wayland_copier *copier;
	int references;
	// How many swaps there have been since the buffers last changed size.
	int swaps;
	// A hash table of viewport sizes that did not come with a resize.
	uint32_t seen_viewports[64];
	// The list of all surfaces.
	struct surface *next;
};

// Each of these returns a surface with one reference, or null. Buffers are allocated when first bound.
struct surface *new_x11_surface(int device, struct pixel_format, enum surface_kind, Display *, xcb_connection_t *,
                                uint32_t drawable);
struct surface *new_wayland_surface(int device, struct pixel_format, void *display, struct wl_egl_window *);
struct surface *new_pbuffer(int device, struct pixel_format, int width, int height, bool or_largest);

// These two accept null.
struct surface *retain_surface(struct surface *);
void release_surface(struct surface *);

// Makes the surface forget its window, whose connection is closing or which another surface will take.
void detach_surface(struct surface *);
void detach_surfaces_of(xcb_connection_t *);

// Discards the buffers of a surface that is current nowhere, if they are not of this format.
void change_format(struct surface *, struct pixel_format);

// Takes on the size of the surface's window, and reports whether that window still exists.
bool follow_window(struct surface *);
void resize_surface(struct surface *, int width, int height);

// Waits for X, and takes on the window's size or the pixmap's contents.
void follow_native(struct surface *);

// Says how many swaps ago the back buffer's contents were drawn, or 0 if they are undefined.
int buffer_age(const struct surface *);

// Allocates the buffers if that has not been done.
enum status realize_surface(struct surface *);

// Shows the back buffer. It lets go of the lock while it waits for the display.
enum status swap_surface(struct surface *);

// Copies a colour buffer, by READ_FRONT or READ_BACK, to an X window or pixmap.
bool copy_pixels_to(struct surface *, enum operation, xcb_connection_t *, uint32_t drawable);

// ---- Contexts

enum api { GLX_API, EGL_API };

struct context {
	struct batch batch; // first, so that the thread's batch is also its context
	enum api api;
	int references;
	bool is_current;
	struct surface *draw, *read;
	// The handles that the program made current, for the API to give back.
	void *display;
	uintptr_t draw_handle, read_handle;
	// Whatever else the API keeps about the context.
	const void *config;
	int screen;
	// The list of the display's contexts.
	struct context *next;
};

// GLX and EGL give these bits the same values.
enum { CORE_PROFILE = 1, COMPATIBILITY_PROFILE = 2 };
enum { DEBUG_FLAG = 1, FORWARD_COMPATIBLE_FLAG = 2, ROBUST_FLAG = 4, CONTEXT_FLAGS = 7 };

// Completes the options from a program's attributes, and reports whether OpenGL defines such a context.
bool complete_options(struct context_options *, int major, int minor, int profile, int flags);
bool may_share(const struct context_options *, const struct context_options *);

enum status create_context(enum api, struct context_options, struct context *share, struct context **created);
void release_context(struct context *);

// Return the calling thread's context; the second only if it is of that API. They need no lock.
struct context *thread_context(void);
struct context *current_context(enum api);

// Changes the calling thread's context. Any of the three may be null.
enum status make_current(struct context *, struct surface *draw, struct surface *read);

// Brings the context's window or pixmap up to date with its front buffer.
void show_front(struct context *);

// ---- Devices

// Opens and describes the device that contexts get by default, and reports whether there is one.
bool describe_default_device(bool brief, struct device_info *);

// ---- X11

struct x11_geometry {
	int width, height, depth;
};

// These report failure by their result, and never through the program's error handler.
bool x11_geometry(xcb_connection_t *, uint32_t drawable, struct x11_geometry *);
bool x11_window_visual(xcb_connection_t *, uint32_t window, uint32_t *visual);
uint8_t *x11_get_pixels(xcb_connection_t *, uint32_t drawable, int width, int height); // BGRA, from malloc
bool x11_put_pixels(xcb_connection_t *, uint32_t drawable, int width, int height, const uint8_t *bgra);

enum { MAX_VISUALS = 1024 };

// Lists a screen's true-colour visuals with or without alpha, its default one first, and returns their number.
int x11_visuals(xcb_connection_t *, int screen, bool translucent, uint32_t visuals[static MAX_VISUALS]);
