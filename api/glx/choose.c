// Choosing configs and visuals (3.3.3, 3.4.1).
#include <stdlib.h>

#include "glx.h"

static const struct wishes {
	struct criterion criteria[40];
} defaults = {{
	{GLX_FBCONFIG_ID, EXACT, DONT_CARE},
	{GLX_BUFFER_SIZE, AT_LEAST, 0},
	{GLX_LEVEL, EXACT, 0},
	{GLX_DOUBLEBUFFER, EXACT, DONT_CARE},
	{GLX_STEREO, EXACT, False},
	{GLX_AUX_BUFFERS, AT_LEAST, 0},
	{GLX_RED_SIZE, AT_LEAST, 0},
	{GLX_GREEN_SIZE, AT_LEAST, 0},
	{GLX_BLUE_SIZE, AT_LEAST, 0},
	{GLX_ALPHA_SIZE, AT_LEAST, 0},
	{GLX_DEPTH_SIZE, AT_LEAST, 0},
	{GLX_STENCIL_SIZE, AT_LEAST, 0},
	{GLX_ACCUM_RED_SIZE, AT_LEAST, 0},
	{GLX_ACCUM_GREEN_SIZE, AT_LEAST, 0},
	{GLX_ACCUM_BLUE_SIZE, AT_LEAST, 0},
	{GLX_ACCUM_ALPHA_SIZE, AT_LEAST, 0},
	{GLX_SAMPLE_BUFFERS, AT_LEAST, 0},
	{GLX_SAMPLES, AT_LEAST, 0},
	{GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, AT_LEAST, False},
	{GLX_RENDER_TYPE, HAS_BITS, GLX_RGBA_BIT},
	{GLX_DRAWABLE_TYPE, HAS_BITS, GLX_WINDOW_BIT},
	{GLX_X_RENDERABLE, EXACT, DONT_CARE},
	{GLX_X_VISUAL_TYPE, EXACT, DONT_CARE},
	{GLX_CONFIG_CAVEAT, EXACT, DONT_CARE},
	{GLX_TRANSPARENT_TYPE, EXACT, GLX_NONE},
	{GLX_TRANSPARENT_INDEX_VALUE, IGNORED, DONT_CARE},
	{GLX_TRANSPARENT_RED_VALUE, IGNORED, DONT_CARE},
	{GLX_TRANSPARENT_GREEN_VALUE, IGNORED, DONT_CARE},
	{GLX_TRANSPARENT_BLUE_VALUE, IGNORED, DONT_CARE},
	{GLX_TRANSPARENT_ALPHA_VALUE, IGNORED, DONT_CARE},
	{GLX_MAX_PBUFFER_WIDTH, IGNORED, DONT_CARE},
	{GLX_MAX_PBUFFER_HEIGHT, IGNORED, DONT_CARE},
	{GLX_MAX_PBUFFER_PIXELS, IGNORED, DONT_CARE},
	{GLX_VISUAL_ID, IGNORED, DONT_CARE},
	{GLX_SCREEN, IGNORED, DONT_CARE},
	{GLX_USE_GL, IGNORED, DONT_CARE},
	{GLX_RGBA, IGNORED, DONT_CARE},
}};

// An attribute of an extension that Galvan lacks can only be met by not wanting it.
static bool wish(struct wishes *wishes, int attribute, int value) {
	struct criterion *criterion = find_criterion(wishes->criteria, attribute);
	if (criterion)
		criterion->value = value;
	return criterion || value == 0 || value == DONT_CARE;
}

static int wished(struct wishes *wishes, int attribute) { return find_criterion(wishes->criteria, attribute)->value; }

static bool matches(Display *display, GLXFBConfig config, struct wishes *wishes) {
	if (wished(wishes, GLX_FBCONFIG_ID) != DONT_CARE)
		return wished(wishes, GLX_FBCONFIG_ID) == config->id;
	for (const struct criterion *criterion = wishes->criteria; criterion->attribute; criterion++) {
		int value;
		if (criterion->value != DONT_CARE && config_attribute(display, config, criterion->attribute, &value) &&
		    !meets(criterion, value))
			return false;
	}
	return true;
}

// The order of table 3.4, among configs that differ in no other way.
static uint64_t rank(GLXFBConfig config, struct wishes *wishes) {
	const struct pixel_format *format = &config->format;
	int figures[] = {
		config->translucent,
		format->alpha,
		format->double_buffered,
		format->samples,
		wished(wishes, GLX_DEPTH_SIZE) > 0 || format->depth ? 32 - format->depth : 0,
		format->stencil,
		format->accumulation,
		format->srgb,
	};
	return rank_by(figures, COUNT(figures));
}

static int choose(Display *display, int screen, struct wishes *wishes, struct ranked chosen[static MAX_CONFIGS]) {
	int count = 0, total;
	GLXFBConfig configs = screen_configs(display, screen, &total);
	for (int i = 0; i < total; i++) {
		if (matches(display, &configs[i], wishes))
			chosen[count++] = (struct ranked){rank(&configs[i], wishes), &configs[i]};
	}
	sort_ranked(chosen, count);
	return count;
}

GLXFBConfig *glXChooseFBConfig(Display *display, int screen, const int *attributes, int *count) {
	if (!attributes)
		return glXGetFBConfigs(display, screen, count);
	*count = 0;
	struct wishes wishes = defaults;
	for (; *attributes != None; attributes += 2) {
		if (!wish(&wishes, attributes[0], attributes[1]))
			return NULL;
	}
	struct ranked chosen[MAX_CONFIGS];
	int found = choose(display, screen, &wishes, chosen);
	GLXFBConfig *list = found ? malloc(found * sizeof *list) : NULL;
	for (; list && *count < found; ++*count)
		list[*count] = (GLXFBConfig)chosen[*count].config;
	return list;
}

XVisualInfo *glXChooseVisual(Display *display, int screen, int *attributes) {
	struct wishes wishes = defaults;
	wish(&wishes, GLX_DOUBLEBUFFER, False);
	wish(&wishes, GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT);
	while (attributes && *attributes != None) {
		int attribute = *attributes++;
		if (attribute == GLX_RGBA)
			wish(&wishes, GLX_RENDER_TYPE, GLX_RGBA_BIT);
		else if (attribute == GLX_DOUBLEBUFFER || attribute == GLX_STEREO || attribute == GLX_USE_GL)
			wish(&wishes, attribute, True);
		else if (!wish(&wishes, attribute, *attributes++))
			return NULL;
	}
	struct ranked chosen[MAX_CONFIGS];
	return choose(display, screen, &wishes, chosen) ? glXGetVisualFromFBConfig(display, (GLXFBConfig)chosen[0].config) : NULL;
}
