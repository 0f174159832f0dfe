// What GLX keeps for each connection, and its errors.
#include <X11/Xlibint.h>
#include <stdio.h>

#include "glx.h"

static const char extensions[] =
	"GLX_ARB_context_flush_control GLX_ARB_create_context GLX_ARB_create_context_no_error "
	"GLX_ARB_create_context_profile GLX_ARB_create_context_robustness GLX_ARB_framebuffer_sRGB "
	"GLX_ARB_get_proc_address GLX_ARB_multisample GLX_EXT_buffer_age GLX_EXT_framebuffer_sRGB "
	"GLX_EXT_get_drawable_type GLX_EXT_no_config_context GLX_EXT_swap_control GLX_EXT_swap_control_tear "
	"GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_query_renderer GLX_MESA_swap_control "
	"GLX_SGIX_fbconfig GLX_SGIX_pbuffer GLX_SGI_make_current_read GLX_SGI_swap_control";

static int on_close(Display *display, XExtCodes *codes __attribute__((unused))) {
	HOLD_LOCK;
	forget_drawables(display);
	return 0;
}

static char *name_error(Display *display __attribute__((unused)), int code, XExtCodes *codes, char *text, int size) {
	static const char *const names[] = {
		"GLXBadContext", "GLXBadContextState", "GLXBadDrawable", "GLXBadPixmap", "GLXBadContextTag",
		"GLXBadCurrentWindow", "GLXBadRenderRequest", "GLXBadLargeRequest", "GLXUnsupportedPrivateRequest",
		"GLXBadFBConfig", "GLXBadPbuffer", "GLXBadCurrentDrawable", "GLXBadWindow", "GLXBadProfileARB",
	};
	size_t index = code - codes->first_error;
	if (index >= COUNT(names))
		return NULL;
	snprintf(text, size, "%s", names[index]);
	return text;
}

// Xlib's list of extensions is the record of which displays are watched, and it goes when the display does.
static XExtCodes *codes_of(Display *display) {
	XExtCodes *codes = NULL;
	LockDisplay(display);
	for (_XExtension *extension = display->ext_procs; extension; extension = extension->next) {
		if (extension->close_display == on_close)
			codes = &extension->codes;
	}
	UnlockDisplay(display);
	if (codes)
		return codes;

	if (!(codes = XInitExtension(display, "GLX")) && (codes = XAddExtension(display))) {
		codes->major_opcode = OWN_OPCODE;
		codes->first_error = OWN_FIRST_ERROR;
		codes->first_event = OWN_FIRST_EVENT;
		// Xlib's default error handler prints the name, and Xlib frees it.
		((_XExtension *)((char *)codes - offsetof(_XExtension, codes)))->name = strdup("GLX");
	}
	if (codes) {
		XESetCloseDisplay(display, codes->extension, on_close);
		XESetErrorString(display, codes->extension, name_error);
	}
	return codes;
}

void watch_display(Display *display) {
	if (display)
		codes_of(display);
}

bool succeeded(Display *display, int error, enum glx_request request, XID resource) {
	XExtCodes *codes = error != Success && display ? codes_of(display) : NULL;
	if (!codes)
		return error == Success;
	// The error needs a request of its own, which the server has answered.
	XNoOp(display);
	XSync(display, False);
	LockDisplay(display);
	_XError(display, &(xError){
		.type = X_Error,
		.errorCode = error >= GLX_ERROR ? codes->first_error + error - GLX_ERROR : error,
		.sequenceNumber = display->last_request_read,
		.resourceID = resource,
		.minorCode = request,
		.majorCode = codes->major_opcode,
	});
	UnlockDisplay(display);
	return false;
}

Bool glXQueryExtension(Display *display, int *first_error, int *first_event) {
	XExtCodes *codes = display ? codes_of(display) : NULL;
	if (codes && first_error)
		*first_error = codes->first_error;
	if (codes && first_event)
		*first_event = codes->first_event;
	return codes != NULL;
}

Bool glXQueryVersion(Display *display, int *major, int *minor) {
	if (major)
		*major = 1;
	if (minor)
		*minor = 4;
	return display != NULL;
}

const char *glXGetClientString(Display *display __attribute__((unused)), int name) {
	switch (name) {
	case GLX_VENDOR:
		return "Galvan";
	case GLX_VERSION:
		return "1.4";
	case GLX_EXTENSIONS:
		return extensions;
	default:
		return NULL;
	}
}

const char *glXQueryServerString(Display *display, int screen, int name) {
	return display && screen >= 0 && screen < ScreenCount(display) ? glXGetClientString(display, name) : NULL;
}

const char *glXQueryExtensionsString(Display *display, int screen) {
	return glXQueryServerString(display, screen, GLX_EXTENSIONS);
}
