// Creating contexts and making them current (3.7).
#include "egl.h"

static struct context **link_to(struct egl_display *display, EGLContext handle) {
	struct context **link = &display->contexts;
	while (*link && *link != handle)
		link = &(*link)->next;
	return link;
}

// A destroyed context stays valid for as long as it is current.
static struct context *find_context(struct egl_display *display, EGLContext handle) {
	struct context *context = handle == current_context(EGL_API) ? handle : *link_to(display, handle);
	done(context ? EGL_SUCCESS : EGL_BAD_CONTEXT);
	return context;
}

static int flag_of(EGLint attribute) {
	return attribute == EGL_CONTEXT_OPENGL_DEBUG                ? DEBUG_FLAG
	       : attribute == EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE ? FORWARD_COMPATIBLE_FLAG
	                                                            : ROBUST_FLAG;
}

static EGLint read_attributes(const EGLint *attributes, struct context_options *options) {
	int major = 1, minor = 0, flags = 0, profile = CORE_PROFILE;
	for (; attributes && *attributes != EGL_NONE; attributes += 2) {
		EGLint value = attributes[1];
		switch (attributes[0]) {
		case EGL_CONTEXT_MAJOR_VERSION:
			// With no API bound, this is how a program asks for OpenGL ES.
			if (!has_bound_opengl())
				return EGL_BAD_MATCH;
			major = value;
			break;
		case EGL_CONTEXT_MINOR_VERSION:
			minor = value;
			break;
		case EGL_CONTEXT_OPENGL_PROFILE_MASK:
			profile = value;
			break;
		case EGL_CONTEXT_FLAGS_KHR:
			flags |= value;
			break;
		case EGL_CONTEXT_OPENGL_DEBUG:
		case EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE:
		case EGL_CONTEXT_OPENGL_ROBUST_ACCESS:
		case EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT:
			flags |= value ? flag_of(attributes[0]) : 0;
			break;
		case EGL_CONTEXT_OPENGL_NO_ERROR_KHR:
			options->no_error = value;
			break;
		case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY:
		case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT:
			options->lose_on_reset = value == EGL_LOSE_CONTEXT_ON_RESET;
			if (!options->lose_on_reset && value != EGL_NO_RESET_NOTIFICATION)
				return EGL_BAD_ATTRIBUTE;
			break;
		case EGL_CONTEXT_RELEASE_BEHAVIOR_KHR:
			options->keep_on_release = value == EGL_CONTEXT_RELEASE_BEHAVIOR_NONE_KHR;
			if (!options->keep_on_release && value != EGL_CONTEXT_RELEASE_BEHAVIOR_FLUSH_KHR)
				return EGL_BAD_ATTRIBUTE;
			break;
		default:
			return EGL_BAD_ATTRIBUTE;
		}
	}
	if (flags & ~CONTEXT_FLAGS)
		return EGL_BAD_ATTRIBUTE;
	if (!complete_options(options, major, minor, profile, flags))
		return EGL_BAD_MATCH;
	return options->version < 32 || profile == CORE_PROFILE || profile == COMPATIBILITY_PROFILE ? EGL_SUCCESS : EGL_BAD_MATCH;
}

EGLContext eglCreateContext(EGLDisplay handle, EGLConfig config, EGLContext share_handle, const EGLint *attributes) {
	HOLD_LOCK;
	struct egl_display *display = use_display(handle);
	struct context *share = NULL, *context;
	if (!display || (config && !find_config(display, config)) || (share_handle && !(share = find_context(display, share_handle))))
		return EGL_NO_CONTEXT;
	struct context_options options = {.device = display->device};
	if (!done(read_attributes(attributes, &options)))
		return EGL_NO_CONTEXT;
	enum status status = share && !may_share(&share->batch.core.options, &options)
	                         ? NO_SUCH_VERSION
	                         : create_context(EGL_API, options, share, &context);
	if (!done(status == DONE ? EGL_SUCCESS : status == NO_SUCH_VERSION ? EGL_BAD_MATCH : EGL_BAD_ALLOC))
		return EGL_NO_CONTEXT;
	context->config = config;
	context->display = display;
	context->next = display->contexts;
	return display->contexts = context;
}

static void remove_at(struct context **link) {
	struct context *context = *link;
	*link = context->next;
	release_context(context);
}

EGLBoolean eglDestroyContext(EGLDisplay handle, EGLContext context) {
	HOLD_LOCK;
	struct egl_display *display = use_display(handle);
	if (!display || !find_context(display, context))
		return EGL_FALSE;
	if (*link_to(display, context))
		remove_at(link_to(display, context));
	return EGL_TRUE;
}

void destroy_contexts(struct egl_display *display) {
	while (display->contexts)
		remove_at(&display->contexts);
}

static EGLint check_surface(struct egl_display *display, EGLSurface handle, struct surface **surface) {
	struct egl_surface *found = find_surface(display, handle);
	if (!found)
		return EGL_BAD_SURFACE;
	*surface = found->surface;
	// One reference is the display's, and any but this thread's are those of a context elsewhere.
	struct context *own = thread_context();
	if ((*surface)->references > 1 && !(own && (own->draw == *surface || own->read == *surface)))
		return EGL_BAD_ACCESS;
	return follow_window(*surface) ? EGL_SUCCESS : EGL_BAD_NATIVE_WINDOW;
}

EGLBoolean eglMakeCurrent(EGLDisplay handle, EGLSurface draw_handle, EGLSurface read_handle, EGLContext context_handle) {
	HOLD_LOCK_AND(draw_handle ? xlib_of(handle) : NULL);
	if (!context_handle && !draw_handle && !read_handle) {
		if (find_display(handle) && current_context(EGL_API))
			make_current(NULL, NULL, NULL);
		return find_display(handle) != NULL;
	}
	struct egl_display *display = use_display(handle);
	if (!display)
		return EGL_FALSE;
	if (!context_handle || !draw_handle != !read_handle)
		return done(EGL_BAD_MATCH);
	struct context *context = find_context(display, context_handle);
	struct surface *draw = NULL, *read = NULL;
	if (!context)
		return EGL_FALSE;
	if (context->is_current && context != thread_context())
		return done(EGL_BAD_ACCESS);
	if (draw_handle && !(done(check_surface(display, draw_handle, &draw)) && done(check_surface(display, read_handle, &read))))
		return EGL_FALSE;
	if (make_current(context, draw, read) != DONE)
		return done(EGL_BAD_ALLOC);
	context->draw_handle = (uintptr_t)draw_handle;
	context->read_handle = (uintptr_t)read_handle;
	return EGL_TRUE;
}

EGLContext eglGetCurrentContext(void) {
	done(EGL_SUCCESS);
	return current_context(EGL_API);
}

EGLDisplay eglGetCurrentDisplay(void) { return eglGetCurrentContext() ? thread_context()->display : EGL_NO_DISPLAY; }

EGLSurface eglGetCurrentSurface(EGLint which) {
	if (!eglGetCurrentContext() || !done(which == EGL_DRAW || which == EGL_READ ? EGL_SUCCESS : EGL_BAD_PARAMETER))
		return EGL_NO_SURFACE;
	return (EGLSurface)(which == EGL_DRAW ? thread_context()->draw_handle : thread_context()->read_handle);
}

EGLBoolean eglQueryContext(EGLDisplay handle, EGLContext context_handle, EGLint attribute, EGLint *value) {
	HOLD_LOCK;
	struct egl_display *display = use_display(handle);
	const struct context *context = display ? find_context(display, context_handle) : NULL;
	if (!context)
		return EGL_FALSE;
	const struct egl_config *config = context->config;
	const struct answer table[] = {
		{EGL_CONFIG_ID, config ? config->id : 0},
		{EGL_CONTEXT_CLIENT_TYPE, EGL_OPENGL_API},
		{EGL_CONTEXT_CLIENT_VERSION, context->batch.core.version / 10},
		{EGL_RENDER_BUFFER, context->draw ? render_buffer(context->draw) : EGL_NONE},
	};
	return done(look_up(table, COUNT(table), attribute, value));
}
