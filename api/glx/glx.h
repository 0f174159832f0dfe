// GLX 1.4, wholly in the client: the X server need not have the extension. Section numbers are GLX 1.4's.
#pragma once

#define GL_GLEXT_PROTOTYPES
#define GLX_GLXEXT_PROTOTYPES
#pragma GCC visibility push(default)
#include <GL/glx.h>
#pragma GCC visibility pop
#include <X11/Xlib-xcb.h>

#include "../winsys/winsys.h"

// ---- Errors

// GLX's own errors, as offsets from the extension's first. GLX_ERROR sets them apart from the core protocol's.
enum {
	GLX_ERROR = 256,
	BAD_CONTEXT = GLX_ERROR + 0,
	BAD_CONTEXT_STATE = GLX_ERROR + 1,
	BAD_DRAWABLE = GLX_ERROR + 2,
	BAD_PIXMAP = GLX_ERROR + 3,
	BAD_FBCONFIG = GLX_ERROR + 9,
	BAD_PBUFFER = GLX_ERROR + 10,
	BAD_GLX_WINDOW = GLX_ERROR + 12,
	BAD_PROFILE = GLX_ERROR + 13,
};

// The requests that a server would have been sent, by which errors are reported.
enum glx_request {
	X_CREATE_CONTEXT = 3,
	X_DESTROY_CONTEXT = 4,
	X_MAKE_CURRENT = 5,
	X_IS_DIRECT = 6,
	X_COPY_CONTEXT = 10,
	X_SWAP_BUFFERS = 11,
	X_USE_X_FONT = 12,
	X_VENDOR_PRIVATE = 16,
	X_CREATE_PIXMAP = 22,
	X_DESTROY_PIXMAP = 23,
	X_CREATE_NEW_CONTEXT = 24,
	X_QUERY_CONTEXT = 25,
	X_CREATE_PBUFFER = 27,
	X_DESTROY_PBUFFER = 28,
	X_GET_DRAWABLE_ATTRIBUTES = 29,
	X_CHANGE_DRAWABLE_ATTRIBUTES = 30,
	X_CREATE_WINDOW = 31,
	X_DESTROY_WINDOW = 32,
	X_CREATE_CONTEXT_ATTRIBS = 34,
};

// Passes an error, unless it is Success, to the program's handler, and reports whether it was Success.
// The lock must not be held, since the handler may do anything.
bool succeeded(Display *, int error, enum glx_request, XID resource);

// Stand-ins for the numbers that a server with GLX gives out. Servers count up from 128, so these are free.
enum { OWN_OPCODE = 255, OWN_FIRST_ERROR = 240, OWN_FIRST_EVENT = 110 };

// Arranges for forget_drawables to be called when the display closes. The lock must not be held.
void watch_display(Display *);

// ---- Configs

struct __GLXFBConfigRec {
	int screen, id;
	struct pixel_format format;
	bool translucent; // its visual has alpha
	int visual_index;
};

// Returns the configs of a screen.
GLXFBConfig screen_configs(Display *, int screen, int *count);
bool is_config(GLXFBConfig);
bool config_attribute(Display *, GLXFBConfig, int attribute, int *value);
VisualID config_visual(Display *, GLXFBConfig);

// Returns the config that a visual stands for, or null. The first needs the lock not held, and the second held.
GLXFBConfig visual_info_config(Display *, const XVisualInfo *);
GLXFBConfig visual_config(Display *, VisualID);

// ---- Drawables

struct glx_drawable {
	Display *display;
	XID id;
	GLXFBConfig config;
	struct surface *surface;
	bool plain; // an X window that the program uses with no GLXWindow
	bool largest;
	unsigned long event_mask;
	struct glx_drawable *next;
};

// Finds a GLX drawable or an X window, or returns null. A plain window takes config, unless that is null.
struct glx_drawable *find_drawable(Display *, XID, GLXFBConfig config);

// Has a window or pixmap use this connection from now on.
void draw_through(struct surface *, Display *);

void forget_drawables(Display *);

// Frees the buffers of windows that the program has destroyed.
void forget_dead_windows(Display *);
