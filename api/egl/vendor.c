// Galvan as an EGL vendor of libglvnd.
#include "../front/lookup.h"

#include "egl.h"

#include <glvnd/libeglabi.h>
#include <string.h>

static const __EGLapiExports *glvnd;

// An extension's function is dispatched by whichever vendor first offers to, for the objects of every vendor.
#define EXTENSION_FUNCTIONS(X)                                                                                      \
	X(EGLSurface, eglCreatePlatformWindowSurfaceEXT, Display, (void *o, EGLConfig a, void *b, const EGLint *c), (o, a, b, c)) \
	X(EGLSurface, eglCreatePlatformPixmapSurfaceEXT, Display, (void *o, EGLConfig a, void *b, const EGLint *c), (o, a, b, c)) \
	X(EGLSyncKHR, eglCreateSyncKHR, Display, (void *o, EGLenum a, const EGLint *b), (o, a, b))                      \
	X(EGLBoolean, eglDestroySyncKHR, Display, (void *o, EGLSyncKHR a), (o, a))                                      \
	X(EGLint, eglClientWaitSyncKHR, Display, (void *o, EGLSyncKHR a, EGLint b, EGLTimeKHR c), (o, a, b, c))         \
	X(EGLint, eglWaitSyncKHR, Display, (void *o, EGLSyncKHR a, EGLint b), (o, a, b))                                \
	X(EGLBoolean, eglGetSyncAttribKHR, Display, (void *o, EGLSyncKHR a, EGLint b, EGLint *c), (o, a, b, c))         \
	X(EGLBoolean, eglQueryDeviceAttribEXT, Device, (void *o, EGLint a, EGLAttrib *b), (o, a, b))                    \
	X(const char *, eglQueryDeviceStringEXT, Device, (void *o, EGLint a), (o, a))

enum { BAD_Display = EGL_BAD_DISPLAY, BAD_Device = EGL_BAD_DEVICE_EXT };

static procedure target_of(__EGLvendorInfo *vendor, int index, EGLint error) {
	procedure target = vendor ? glvnd->fetchDispatchEntry(vendor, index) : NULL;
	if (target)
		glvnd->setLastVendor(vendor);
	else
		glvnd->setEGLError(error);
	return target;
}

#define DEFINE_DISPATCHER(result, name, owner, parameters, arguments)                           \
	static int index_of_##name;                                                                 \
	static result dispatch_##name parameters {                                                  \
		glvnd->threadInit();                                                                    \
		procedure target = target_of(glvnd->getVendorFrom##owner(o), index_of_##name, BAD_##owner); \
		return target ? ((result(*) parameters)target)arguments : 0;                            \
	}
EXTENSION_FUNCTIONS(DEFINE_DISPATCHER)

#define DISPATCHER(result, name, ...) {#name, dispatch_##name, &index_of_##name},
static const struct dispatcher {
	const char *name;
	void *address;
	int *index;
} dispatchers[] = {EXTENSION_FUNCTIONS(DISPATCHER){NULL, NULL, NULL}};

static const struct dispatcher *dispatcher_of(const char *name) {
	const struct dispatcher *dispatcher = dispatchers;
	while (dispatcher->name && strcmp(dispatcher->name, name))
		dispatcher++;
	return dispatcher;
}

static void *find_dispatcher(const char *name) { return dispatcher_of(name)->address; }

static void set_index(const char *name, int index) {
	if (dispatcher_of(name)->index)
		*dispatcher_of(name)->index = index;
}

static void *find_procedure(const char *name) { return galvan_find(name); }

static EGLDisplay get_display(EGLenum platform, void *native, const EGLAttrib *attributes) {
	return eglGetPlatformDisplay(platform == EGL_NONE ? guess_platform(native) : platform, native, attributes);
}

static EGLBoolean supports_api(EGLenum api) { return api == EGL_OPENGL_API; }

static const char *vendor_string(int name) { return name == __EGL_VENDOR_STRING_PLATFORM_EXTENSIONS ? PLATFORM_EXTENSIONS : NULL; }

EXPORT EGLBoolean __egl_Main(uint32_t version, const __EGLapiExports *exports, __EGLvendorInfo *vendor __attribute__((unused)),
                             __EGLapiImports *imports) {
	if (EGL_VENDOR_ABI_GET_MAJOR_VERSION(version) != EGL_VENDOR_ABI_MAJOR_VERSION)
		return EGL_FALSE;
	glvnd = exports;
	imports->getPlatformDisplay = get_display;
	imports->getSupportsAPI = supports_api;
	imports->getVendorString = vendor_string;
	imports->getProcAddress = find_procedure;
	imports->getDispatchAddress = find_dispatcher;
	imports->setDispatchIndex = set_index;
	return EGL_TRUE;
}
