// Galvan as a GLX vendor of libglvnd. It is chosen by name, for every screen, so no call is ever another vendor's.
#include "../front/lookup.h"

#include "glx.h"

#include <dlfcn.h>
#include <glvnd/libglxabi.h>
#include <string.h>

static const __GLXapiExports *glvnd;
static __GLXvendorInfo *galvan;

// libglvnd routes calls by the objects that it knows of, so it must be told of those that extensions create.

static GLXFBConfig *choose_configs(Display *display, int screen, int *attributes, int *count) {
	GLXFBConfig *configs = glXChooseFBConfig(display, screen, attributes, count);
	for (int i = 0; configs && i < *count; i++)
		glvnd->addVendorFBConfigMapping(display, configs[i], galvan);
	return configs;
}

static GLXFBConfig config_from_visual(Display *display, XVisualInfo *visual) {
	GLXFBConfig config = glXGetFBConfigFromVisualSGIX(display, visual);
	glvnd->addVendorFBConfigMapping(display, config, galvan);
	return config;
}

static GLXContext new_context(Display *display, GLXFBConfig config, int render_type, GLXContext share, Bool direct) {
	GLXContext context = glXCreateNewContext(display, config, render_type, share, direct);
	if (context)
		glvnd->addVendorContextMapping(display, context, galvan);
	return context;
}

static GLXPixmap new_glx_pixmap(Display *display, GLXFBConfig config, Pixmap pixmap) {
	GLXPixmap created = glXCreatePixmap(display, config, pixmap, NULL);
	glvnd->addVendorDrawableMapping(display, created, galvan);
	return created;
}

static GLXPbuffer new_glx_pbuffer(Display *display, GLXFBConfig config, unsigned width, unsigned height, int *attributes) {
	GLXPbuffer created = glXCreateGLXPbufferSGIX(display, config, width, height, attributes);
	glvnd->addVendorDrawableMapping(display, created, galvan);
	return created;
}

static void *find_procedure(const GLubyte *name) { return galvan_find((const char *)name); }

static void *find_dispatcher(const GLubyte *name) {
	static const struct entry_point own[] = {
		{"glXChooseFBConfigSGIX", (procedure)choose_configs},
		{"glXGetFBConfigFromVisualSGIX", (procedure)config_from_visual},
		{"glXCreateContextWithConfigSGIX", (procedure)new_context},
		{"glXCreateGLXPixmapWithConfigSGIX", (procedure)new_glx_pixmap},
		{"glXCreateGLXPbufferSGIX", (procedure)new_glx_pbuffer},
	};
	for (size_t i = 0; i < COUNT(own); i++) {
		if (!strcmp((const char *)name, own[i].name))
			return own[i].address;
	}
	// libglvnd must see each change of context.
	if (!strcmp((const char *)name, "glXMakeCurrentReadSGI"))
		return dlsym(dlopen("libGLX.so.0", RTLD_LAZY | RTLD_NOLOAD), "glXMakeContextCurrent");
	return strncmp((const char *)name, "glX", 3) ? NULL : find_procedure(name);
}

static void ignore_index(const GLubyte *name __attribute__((unused)), int index __attribute__((unused))) {}

static Bool supports_screen(Display *display, int screen) { return screen < ScreenCount(display); }

EXPORT Bool __glx_Main(uint32_t version, const __GLXapiExports *exports, __GLXvendorInfo *vendor, __GLXapiImports *imports) {
	if (GLX_VENDOR_ABI_GET_MAJOR_VERSION(version) != GLX_VENDOR_ABI_MAJOR_VERSION)
		return False;
	glvnd = exports;
	galvan = vendor;
	imports->isScreenSupported = supports_screen;
	imports->getProcAddress = find_procedure;
	imports->getDispatchAddress = find_dispatcher;
	imports->setDispatchIndex = ignore_index;
	return True;
}
