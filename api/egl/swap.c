// The attributes of surfaces, synchronizing with the window system, and swapping (3.5.6, 3.8, 3.10).
#include "egl.h"

static struct egl_surface *use_surface(EGLDisplay handle, EGLSurface surface) {
	struct egl_display *display = use_display(handle);
	return display ? find_surface(display, surface) : NULL;
}

EGLint render_buffer(const struct surface *surface) {
	return surface->core.format.double_buffered ? EGL_BACK_BUFFER : EGL_SINGLE_BUFFER;
}

EGLBoolean eglQuerySurface(EGLDisplay display, EGLSurface handle, EGLint attribute, EGLint *value) {
	HOLD_LOCK_AND(xlib_of(display));
	const struct egl_surface *found = use_surface(display, handle);
	if (!found)
		return EGL_FALSE;
	struct surface *surface = found->surface;
	if (attribute == EGL_WIDTH || attribute == EGL_HEIGHT)
		follow_window(surface);
	const struct answer pbuffer_table[] = {
		{EGL_LARGEST_PBUFFER, found->largest}, {EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE}, {EGL_TEXTURE_TARGET, EGL_NO_TEXTURE},
		{EGL_MIPMAP_TEXTURE, EGL_FALSE},       {EGL_MIPMAP_LEVEL, 0},
	};
	EGLint unused;
	if (look_up(pbuffer_table, COUNT(pbuffer_table), attribute, surface->kind == PBUFFER_SURFACE ? value : &unused) == EGL_SUCCESS)
		return EGL_TRUE;
	const struct answer table[] = {
		{EGL_WIDTH, surface->core.width},
		{EGL_HEIGHT, surface->core.height},
		{EGL_CONFIG_ID, found->config->id},
		{EGL_GL_COLORSPACE, surface->core.format.srgb ? EGL_GL_COLORSPACE_SRGB : EGL_GL_COLORSPACE_LINEAR},
		{EGL_RENDER_BUFFER, render_buffer(surface)},
		{EGL_PRESENT_OPAQUE_EXT, found->opaque},
		{EGL_BUFFER_AGE_EXT, buffer_age(surface)},
		{EGL_SWAP_BEHAVIOR, EGL_BUFFER_DESTROYED},
		{EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT},
		{EGL_HORIZONTAL_RESOLUTION, EGL_UNKNOWN},
		{EGL_VERTICAL_RESOLUTION, EGL_UNKNOWN},
		{EGL_PIXEL_ASPECT_RATIO, EGL_UNKNOWN},
		{EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE},
		{EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB},
	};
	return done(look_up(table, COUNT(table), attribute, value));
}

// No config offers a choice, so only the values that a surface already has are accepted.
EGLBoolean eglSurfaceAttrib(EGLDisplay display, EGLSurface handle, EGLint attribute, EGLint value) {
	HOLD_LOCK;
	if (!use_surface(display, handle))
		return EGL_FALSE;
	switch (attribute) {
	case EGL_SWAP_BEHAVIOR:
		return done(value == EGL_BUFFER_DESTROYED ? EGL_SUCCESS : value == EGL_BUFFER_PRESERVED ? EGL_BAD_MATCH : EGL_BAD_PARAMETER);
	case EGL_MULTISAMPLE_RESOLVE:
		return done(value == EGL_MULTISAMPLE_RESOLVE_DEFAULT ? EGL_SUCCESS
		            : value == EGL_MULTISAMPLE_RESOLVE_BOX   ? EGL_BAD_MATCH
		                                                     : EGL_BAD_PARAMETER);
	default:
		return done(attribute == EGL_MIPMAP_LEVEL ? EGL_BAD_PARAMETER : EGL_BAD_ATTRIBUTE);
	}
}

static struct surface *current_surface(void) {
	struct context *context = current_context(EGL_API);
	return context ? context->draw : NULL;
}

EGLBoolean eglSwapBuffers(EGLDisplay display, EGLSurface handle) {
	HOLD_LOCK_AND(xlib_of(display));
	const struct egl_surface *found = use_surface(display, handle);
	if (!found || !done(found->surface == current_surface() ? EGL_SUCCESS : EGL_BAD_SURFACE))
		return EGL_FALSE;
	if (found->surface->kind != WINDOW_SURFACE)
		return EGL_TRUE;
	enum status status = swap_surface(found->surface);
	return done(status == DONE ? EGL_SUCCESS : status == NOT_SHOWN ? EGL_BAD_NATIVE_WINDOW : EGL_CONTEXT_LOST);
}

EGLBoolean eglSwapInterval(EGLDisplay display, EGLint interval) {
	HOLD_LOCK;
	if (!use_display(display))
		return EGL_FALSE;
	if (!current_surface())
		return done(current_context(EGL_API) ? EGL_BAD_SURFACE : EGL_BAD_CONTEXT);
	current_surface()->core.swap_interval = interval > 0;
	return EGL_TRUE;
}

EGLBoolean eglCopyBuffers(EGLDisplay handle, EGLSurface surface, EGLNativePixmapType pixmap) {
	HOLD_LOCK_AND(xlib_of(handle));
	const struct egl_surface *found = use_surface(handle, surface);
	if (!found || !done(found->opaque ? EGL_BAD_ACCESS : EGL_SUCCESS))
		return EGL_FALSE;
	xcb_connection_t *connection = find_display(handle)->x11;
	struct x11_geometry geometry;
	if (!connection || !x11_geometry(connection, (uintptr_t)pixmap, &geometry))
		return done(EGL_BAD_NATIVE_PIXMAP);
	return done(copy_pixels_to(found->surface, READ_BACK, connection, (uintptr_t)pixmap) ? EGL_SUCCESS : EGL_BAD_MATCH);
}

EGLBoolean eglWaitClient(void) {
	if (current_context(EGL_API))
		glFinish();
	return done(EGL_SUCCESS);
}

EGLBoolean eglWaitGL(void) { return eglWaitClient(); }

EGLBoolean eglWaitNative(EGLint engine) {
	HOLD_LOCK_AND(current_surface() ? current_surface()->xlib : NULL);
	if (engine != EGL_CORE_NATIVE_ENGINE)
		return done(EGL_BAD_PARAMETER);
	if (current_surface())
		follow_native(current_surface());
	return done(EGL_SUCCESS);
}
