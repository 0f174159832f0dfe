// GLX_MESA_query_renderer. The one renderer is the device that contexts are created on.

#include <stdio.h>

#include "glx.h"

static char renderer_name[sizeof(struct device_info)];

static const struct device_info *renderer_of(Display *display, int screen, int renderer) {
	static struct device_info device;
	static bool known;
	if (!display || screen < 0 || screen >= ScreenCount(display) || renderer != 0)
		return NULL;
	HOLD_LOCK;
	if (!known && (known = describe_default_device(false, &device)))
		snprintf(renderer_name, sizeof renderer_name, "Galvan (%s)", device.name);
	return known ? &device : NULL;
}

Bool glXQueryRendererIntegerMESA(Display *display, int screen, int renderer, int attribute, unsigned *values) {
	const struct device_info *device = renderer_of(display, screen, renderer);
	if (!device)
		return False;
	int core = device->core_version, compatibility = device->compatibility_version;
	const struct {
		int attribute, count;
		unsigned values[3];
	} table[] = {
		{GLX_RENDERER_VENDOR_ID_MESA, 1, {device->vendor_id}},
		{GLX_RENDERER_DEVICE_ID_MESA, 1, {device->device_id}},
		{GLX_RENDERER_VERSION_MESA, 3, {0, 1, 0}},
		{GLX_RENDERER_ACCELERATED_MESA, 1, {device->accelerated}},
		{GLX_RENDERER_VIDEO_MEMORY_MESA, 1, {device->megabytes}},
		{GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA, 1, {device->unified_memory}},
		{GLX_RENDERER_PREFERRED_PROFILE_MESA, 1, {core > compatibility ? CORE_PROFILE : COMPATIBILITY_PROFILE}},
		{GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA, 2, {core / 10, core % 10}},
		{GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA, 2, {compatibility / 10, compatibility % 10}},
		{GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA, 2, {0, 0}},
		{GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA, 2, {0, 0}},
	};
	for (size_t row = 0; row < COUNT(table); row++) {
		if (table[row].attribute != attribute)
			continue;
		for (int i = 0; i < table[row].count; i++)
			values[i] = table[row].values[i];
		return True;
	}
	return False;
}

const char *glXQueryRendererStringMESA(Display *display, int screen, int renderer, int attribute) {
	const struct device_info *device = renderer_of(display, screen, renderer);
	if (device && attribute == GLX_RENDERER_VENDOR_ID_MESA)
		return "Galvan";
	return device && attribute == GLX_RENDERER_DEVICE_ID_MESA ? renderer_name : NULL;
}

Bool glXQueryCurrentRendererIntegerMESA(int attribute, unsigned *values) {
	return glXQueryRendererIntegerMESA(glXGetCurrentDisplay(), 0, 0, attribute, values);
}

const char *glXQueryCurrentRendererStringMESA(int attribute) {
	return glXQueryRendererStringMESA(glXGetCurrentDisplay(), 0, 0, attribute);
}
