// Windows, pixmaps and pbuffers (3.5).
#include <stdlib.h>

#include "egl.h"

static struct egl_surface **link_to(struct egl_display *display, EGLSurface handle) {
	struct egl_surface **link = &display->surfaces;
	while (*link && *link != handle)
		link = &(*link)->next;
	return link;
}

struct egl_surface *find_surface(struct egl_display *display, EGLSurface handle) {
	struct egl_surface *surface = *link_to(display, handle);
	done(surface ? EGL_SUCCESS : EGL_BAD_SURFACE);
	return surface;
}

struct recipe {
	enum surface_kind kind;
	uintptr_t native;
	struct pixel_format format;
	EGLAttrib width, height;
	bool largest, opaque;
};

static EGLint read_attribute(struct recipe *recipe, EGLAttrib name, EGLAttrib value) {
	bool valid, pbuffer = recipe->kind == PBUFFER_SURFACE;
	switch (name) {
	case EGL_GL_COLORSPACE:
		recipe->format.srgb = value == EGL_GL_COLORSPACE_SRGB;
		valid = recipe->format.srgb || value == EGL_GL_COLORSPACE_LINEAR;
		break;
	case EGL_RENDER_BUFFER:
		recipe->format.double_buffered = value == EGL_BACK_BUFFER;
		valid = recipe->kind == WINDOW_SURFACE && (value == EGL_BACK_BUFFER || value == EGL_SINGLE_BUFFER);
		break;
	case EGL_PRESENT_OPAQUE_EXT:
		recipe->opaque = value == EGL_TRUE;
		valid = recipe->kind == WINDOW_SURFACE && (value == EGL_TRUE || value == EGL_FALSE);
		break;
	case EGL_WIDTH:
	case EGL_HEIGHT:
		*(name == EGL_WIDTH ? &recipe->width : &recipe->height) = value;
		return !pbuffer ? EGL_BAD_ATTRIBUTE : value < 0 ? EGL_BAD_PARAMETER : EGL_SUCCESS;
	case EGL_LARGEST_PBUFFER:
		recipe->largest = value;
		valid = pbuffer;
		break;
	// Only OpenGL ES can use a pbuffer as a texture (3.6).
	case EGL_TEXTURE_FORMAT:
	case EGL_TEXTURE_TARGET:
		valid = pbuffer && value == EGL_NO_TEXTURE;
		break;
	case EGL_MIPMAP_TEXTURE:
		valid = pbuffer;
		break;
	default:
		valid = name == EGL_VG_COLORSPACE || name == EGL_VG_ALPHA_FORMAT;
	}
	return valid ? EGL_SUCCESS : EGL_BAD_ATTRIBUTE;
}

static bool is_taken(struct egl_display *display, uintptr_t native) {
	for (struct egl_surface *other = display->surfaces; other; other = other->next) {
		if (native == (display->wayland ? (uintptr_t)other->surface->wayland : other->surface->drawable))
			return true;
	}
	return false;
}

static EGLint make(struct egl_display *display, const struct recipe *recipe, struct surface **surface) {
	if (recipe->kind == PBUFFER_SURFACE) {
		*surface = new_pbuffer(display->device, recipe->format, recipe->width, recipe->height, recipe->largest);
		return *surface ? EGL_SUCCESS : EGL_BAD_ALLOC;
	}
	if (recipe->native && is_taken(display, recipe->native))
		return EGL_BAD_ALLOC;
	if (recipe->native && display->wayland)
		*surface = new_wayland_surface(display->device, recipe->format, display->wayland, (void *)recipe->native);
	else if (recipe->native)
		*surface = new_x11_surface(display->device, recipe->format, recipe->kind, xlib_of(display), display->x11, recipe->native);
	return *surface ? EGL_SUCCESS : recipe->kind == WINDOW_SURFACE ? EGL_BAD_NATIVE_WINDOW : EGL_BAD_NATIVE_PIXMAP;
}

static EGLint check_platform(const struct egl_display *display, enum surface_kind kind) {
	if (display->x11 || kind == PBUFFER_SURFACE)
		return EGL_SUCCESS;
	if (display->wayland)
		return kind == WINDOW_SURFACE ? EGL_SUCCESS : EGL_BAD_PARAMETER;
	return kind == WINDOW_SURFACE ? EGL_BAD_NATIVE_WINDOW : EGL_BAD_NATIVE_PIXMAP;
}

static EGLSurface create(EGLDisplay handle, EGLConfig config_handle, enum surface_kind kind, uintptr_t native,
                         struct attributes attributes) {
	static const EGLint type_bits[] = {
		[WINDOW_SURFACE] = EGL_WINDOW_BIT, [PIXMAP_SURFACE] = EGL_PIXMAP_BIT, [PBUFFER_SURFACE] = EGL_PBUFFER_BIT};
	HOLD_LOCK_AND(kind == PBUFFER_SURFACE ? NULL : xlib_of(handle));
	struct egl_display *display = use_display(handle);
	const struct egl_config *config = display && done(check_platform(display, kind)) ? find_config(display, config_handle) : NULL;
	if (!config || !done(config->surface_types & type_bits[kind] ? EGL_SUCCESS : EGL_BAD_MATCH))
		return EGL_NO_SURFACE;
	struct recipe recipe = {kind, native, .format = config->format};
	recipe.format.double_buffered = kind != PIXMAP_SURFACE;
	for (EGLAttrib name, value; next_attribute(&attributes, &name, &value);) {
		if (!done(read_attribute(&recipe, name, value)))
			return EGL_NO_SURFACE;
	}
	struct egl_surface *created = calloc(1, sizeof *created);
	if (!done(created ? make(display, &recipe, &created->surface) : EGL_BAD_ALLOC)) {
		free(created);
		return EGL_NO_SURFACE;
	}
	created->config = config;
	created->largest = recipe.largest;
	created->opaque = recipe.opaque;
	created->surface->core.translucent &= !recipe.opaque;
	created->next = display->surfaces;
	return display->surfaces = created;
}

// The platform functions take a pointer to an X window or pixmap, where the older ones take it as it is.
static uintptr_t native_at(EGLDisplay handle, void *pointer) {
	HOLD_LOCK;
	struct egl_display *display = find_display(handle);
	if (!display || !display->x11 || !pointer)
		return (uintptr_t)pointer;
	return display->platform == EGL_PLATFORM_XCB_EXT ? *(uint32_t *)pointer : *(unsigned long *)pointer;
}

EGLSurface eglCreateWindowSurface(EGLDisplay display, EGLConfig config, EGLNativeWindowType window, const EGLint *list) {
	return create(display, config, WINDOW_SURFACE, (uintptr_t)window, (struct attributes){.narrow = list});
}

EGLSurface eglCreatePlatformWindowSurface(EGLDisplay display, EGLConfig config, void *window, const EGLAttrib *list) {
	return create(display, config, WINDOW_SURFACE, native_at(display, window), (struct attributes){.wide = list});
}

EGLSurface eglCreatePlatformWindowSurfaceEXT(EGLDisplay display, EGLConfig config, void *window, const EGLint *list) {
	return create(display, config, WINDOW_SURFACE, native_at(display, window), (struct attributes){.narrow = list});
}

EGLSurface eglCreatePixmapSurface(EGLDisplay display, EGLConfig config, EGLNativePixmapType pixmap, const EGLint *list) {
	return create(display, config, PIXMAP_SURFACE, (uintptr_t)pixmap, (struct attributes){.narrow = list});
}

EGLSurface eglCreatePlatformPixmapSurface(EGLDisplay display, EGLConfig config, void *pixmap, const EGLAttrib *list) {
	return create(display, config, PIXMAP_SURFACE, native_at(display, pixmap), (struct attributes){.wide = list});
}

EGLSurface eglCreatePlatformPixmapSurfaceEXT(EGLDisplay display, EGLConfig config, void *pixmap, const EGLint *list) {
	return create(display, config, PIXMAP_SURFACE, native_at(display, pixmap), (struct attributes){.narrow = list});
}

EGLSurface eglCreatePbufferSurface(EGLDisplay display, EGLConfig config, const EGLint *list) {
	return create(display, config, PBUFFER_SURFACE, 0, (struct attributes){.narrow = list});
}

// The buffers may stay current for a while, but the program may destroy the window or close the connection now.
static void remove_at(struct egl_surface **link) {
	struct egl_surface *surface = *link;
	*link = surface->next;
	detach_surface(surface->surface);
	release_surface(surface->surface);
	free(surface);
}

EGLBoolean eglDestroySurface(EGLDisplay handle, EGLSurface surface) {
	HOLD_LOCK;
	struct egl_display *display = use_display(handle);
	if (!display || !find_surface(display, surface))
		return EGL_FALSE;
	remove_at(link_to(display, surface));
	return EGL_TRUE;
}

void destroy_surfaces(struct egl_display *display) {
	while (display->surfaces)
		remove_at(&display->surfaces);
}
