// Framebuffer configs and their attributes (3.3.3).
#include <pthread.h>
#include <stdlib.h>

#include "glx.h"

enum { MAX_SCREENS = 16 };

// Configs belong to no connection, so they outlive the one that they were found through.
static struct __GLXFBConfigRec configs[MAX_SCREENS][MAX_CONFIGS];
static int opaque_count, config_count;

static void fill_configs(void) {
	const struct pixel_format *formats = list_formats(&opaque_count);
	for (int screen = 0; screen < MAX_SCREENS; screen++) {
		int count = 0;
		for (int i = 0; i < opaque_count; i++, count++)
			configs[screen][count] = (struct __GLXFBConfigRec){screen, count + 1, formats[i], false, i};
		for (int i = 0; i < opaque_count; i++) {
			if (!suits_translucent_window(formats[i]))
				continue;
			configs[screen][count] = (struct __GLXFBConfigRec){screen, count + 1, formats[i], true, count - opaque_count};
			count++;
		}
		config_count = count;
	}
}

GLXFBConfig screen_configs(Display *display, int screen, int *count) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, fill_configs);
	*count = 0;
	if (!display || screen < 0 || screen >= ScreenCount(display) || screen >= MAX_SCREENS || called_by_driver())
		return NULL;
	*count = config_visual(display, &configs[screen][opaque_count]) ? config_count : opaque_count;
	return configs[screen];
}

bool is_config(GLXFBConfig config) {
	uintptr_t offset = (uintptr_t)config - (uintptr_t)configs;
	return offset < sizeof configs && offset % sizeof *config == 0 && config->id;
}

// Each config gets a visual of its own if the screen has enough of them.
VisualID config_visual(Display *display, GLXFBConfig config) {
	uint32_t visuals[MAX_VISUALS];
	int count = x11_visuals(XGetXCBConnection(display), config->screen, config->translucent, visuals);
	return count ? visuals[config->visual_index % count] : None;
}

static int visual_attribute(bool has_visual, int attribute) {
	switch (attribute) {
	case GLX_DRAWABLE_TYPE:
		return GLX_PBUFFER_BIT | (has_visual ? GLX_WINDOW_BIT | GLX_PIXMAP_BIT : 0);
	case GLX_X_VISUAL_TYPE:
		return has_visual ? GLX_TRUE_COLOR : GLX_NONE;
	default:
		return has_visual;
	}
}

bool config_attribute(Display *display, GLXFBConfig config, int attribute, int *value) {
	const struct pixel_format *format = &config->format;
	const struct {
		int attribute, value;
	} table[] = {
		{GLX_FBCONFIG_ID, config->id},
		{GLX_SCREEN, config->screen},
		{GLX_USE_GL, True},
		{GLX_RGBA, True},
		{GLX_RENDER_TYPE, GLX_RGBA_BIT},
		{GLX_BUFFER_SIZE, 3 * COLOR_BITS + format->alpha},
		{GLX_RED_SIZE, COLOR_BITS},
		{GLX_GREEN_SIZE, COLOR_BITS},
		{GLX_BLUE_SIZE, COLOR_BITS},
		{GLX_ALPHA_SIZE, format->alpha},
		{GLX_DEPTH_SIZE, format->depth},
		{GLX_STENCIL_SIZE, format->stencil},
		{GLX_ACCUM_RED_SIZE, format->accumulation},
		{GLX_ACCUM_GREEN_SIZE, format->accumulation},
		{GLX_ACCUM_BLUE_SIZE, format->accumulation},
		{GLX_ACCUM_ALPHA_SIZE, format->accumulation},
		{GLX_DOUBLEBUFFER, format->double_buffered},
		{GLX_SAMPLE_BUFFERS, format->samples > 0},
		{GLX_SAMPLES, format->samples},
		{GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, format->srgb},
		{GLX_LEVEL, 0},
		{GLX_STEREO, False},
		{GLX_AUX_BUFFERS, 0},
		{GLX_CONFIG_CAVEAT, GLX_NONE},
		{GLX_TRANSPARENT_TYPE, GLX_NONE},
		{GLX_TRANSPARENT_INDEX_VALUE, 0},
		{GLX_TRANSPARENT_RED_VALUE, 0},
		{GLX_TRANSPARENT_GREEN_VALUE, 0},
		{GLX_TRANSPARENT_BLUE_VALUE, 0},
		{GLX_TRANSPARENT_ALPHA_VALUE, 0},
		{GLX_MAX_PBUFFER_WIDTH, MAX_PBUFFER_SIZE},
		{GLX_MAX_PBUFFER_HEIGHT, MAX_PBUFFER_SIZE},
		{GLX_MAX_PBUFFER_PIXELS, MAX_PBUFFER_SIZE * MAX_PBUFFER_SIZE},
		{GLX_OPTIMAL_PBUFFER_WIDTH_SGIX, 0},
		{GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX, 0},
	};
	for (size_t i = 0; i < COUNT(table); i++) {
		if (table[i].attribute == attribute) {
			*value = table[i].value;
			return true;
		}
	}
	if (attribute == GLX_VISUAL_ID)
		*value = config_visual(display, config);
	else if (attribute == GLX_DRAWABLE_TYPE || attribute == GLX_X_VISUAL_TYPE || attribute == GLX_X_RENDERABLE)
		*value = visual_attribute(config_visual(display, config), attribute);
	else
		return false;
	return true;
}

int glXGetFBConfigAttrib(Display *display, GLXFBConfig config, int attribute, int *value) {
	if (!display || !is_config(config))
		return GLX_BAD_VISUAL;
	return value && config_attribute(display, config, attribute, value) ? Success : GLX_BAD_ATTRIBUTE;
}

GLXFBConfig *glXGetFBConfigs(Display *display, int screen, int *count) {
	GLXFBConfig first = screen_configs(display, screen, count);
	GLXFBConfig *list = first ? malloc(*count * sizeof *list) : NULL;
	for (int i = 0; list && i < *count; i++)
		list[i] = first + i;
	return list;
}
