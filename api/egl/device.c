// EGL_EXT_device_enumeration and EGL_EXT_device_query: each usable Vulkan device is an EGL device.
#include <string.h>

#include "egl.h"

static struct device_info devices[32];
static int device_count;

static void list_devices(void) {
	struct request request = {LIST_DEVICES, .device = devices, .count = COUNT(devices)};
	if (!device_count && cross(&request) == DONE)
		device_count = request.count;
}

int device_index(EGLDeviceEXT handle) {
	int index = device_count - 1;
	while (index >= 0 && handle != &devices[index])
		index--;
	return index;
}

EGLBoolean eglQueryDevicesEXT(EGLint room, EGLDeviceEXT *handles, EGLint *count) {
	HOLD_LOCK;
	if (!count || (handles && room <= 0))
		return done(EGL_BAD_PARAMETER);
	if (called_by_driver() || is_drivers_code(__builtin_return_address(0))) {
		*count = 0;
		return done(EGL_SUCCESS);
	}
	list_devices();
	*count = handles && room < device_count ? room : device_count;
	for (int i = 0; handles && i < *count; i++)
		handles[i] = &devices[i];
	return done(EGL_SUCCESS);
}

EGLBoolean eglQueryDeviceAttribEXT(EGLDeviceEXT handle, EGLint attribute __attribute__((unused)),
                                   EGLAttrib *value __attribute__((unused))) {
	HOLD_LOCK;
	return done(device_index(handle) < 0 ? EGL_BAD_DEVICE_EXT : EGL_BAD_ATTRIBUTE);
}

const char *eglQueryDeviceStringEXT(EGLDeviceEXT handle, EGLint name) {
	HOLD_LOCK;
	if (!done(device_index(handle) < 0 ? EGL_BAD_DEVICE_EXT : EGL_SUCCESS))
		return NULL;
	const struct device_info *device = handle;
	switch (name) {
	case EGL_EXTENSIONS:
		return device->accelerated ? "EGL_EXT_device_query_name" : "EGL_EXT_device_query_name EGL_MESA_device_software";
	case EGL_RENDERER_EXT:
		return device->name;
	case EGL_VENDOR:
		return device->driver;
	default:
		done(EGL_BAD_PARAMETER);
		return NULL;
	}
}

static int default_index(void) {
	struct device_info chosen;
	bool exists = describe_default_device(true, &chosen);
	for (int i = 0; exists && i < device_count; i++) {
		if (!strcmp(devices[i].name, chosen.name))
			return i;
	}
	return -1;
}

EGLBoolean eglQueryDisplayAttribEXT(EGLDisplay handle, EGLint attribute, EGLAttrib *value) {
	HOLD_LOCK;
	struct egl_display *display = use_display(handle);
	if (!display)
		return EGL_FALSE;
	if (attribute != EGL_DEVICE_EXT || !value)
		return done(value ? EGL_BAD_ATTRIBUTE : EGL_BAD_PARAMETER);
	list_devices();
	int index = display->device == DEFAULT_DEVICE ? default_index() : display->device;
	if (index < 0)
		return done(EGL_BAD_ACCESS);
	*value = (EGLAttrib)&devices[index];
	return EGL_TRUE;
}
