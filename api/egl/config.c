// Configs, and choosing among them (3.4).
#include "egl.h"

enum { X11_TRUE_COLOR = XCB_VISUAL_CLASS_TRUE_COLOR };

static void add_configs(struct egl_display *display, bool translucent) {
	uint32_t visuals[MAX_VISUALS];
	uint32_t visual = display->x11 && x11_visuals(display->x11, display->x11_screen, translucent, visuals) ? visuals[0] : 0;
	EGLint types = EGL_PBUFFER_BIT | (visual || display->wayland ? EGL_WINDOW_BIT : 0) | (visual ? EGL_PIXMAP_BIT : 0);
	int count;
	const struct pixel_format *formats = list_formats(&count);
	for (int i = 0; i < count && (visual || !translucent); i++) {
		// A surface, not its config, decides how many colour buffers it has and how they are encoded.
		bool plain = formats[i].double_buffered && !formats[i].accumulation && !formats[i].srgb;
		if (translucent ? suits_translucent_window(formats[i]) : plain) {
			display->configs[display->config_count] = (struct egl_config){display->config_count + 1, formats[i], visual, types};
			display->config_count++;
		}
	}
}

void fill_configs(struct egl_display *display) {
	display->config_count = 0;
	add_configs(display, false);
	add_configs(display, true);
}

const struct egl_config *find_config(struct egl_display *display, EGLConfig handle) {
	for (int i = 0; i < display->config_count; i++) {
		if (handle == &display->configs[i])
			return handle;
	}
	done(EGL_BAD_CONFIG);
	return NULL;
}

static EGLint config_attribute(const struct egl_config *config, EGLint attribute, EGLint *value) {
	const struct pixel_format *format = &config->format;
	const struct answer table[] = {
		{EGL_CONFIG_ID, config->id},
		{EGL_BUFFER_SIZE, 3 * COLOR_BITS + format->alpha},
		{EGL_RED_SIZE, COLOR_BITS},
		{EGL_GREEN_SIZE, COLOR_BITS},
		{EGL_BLUE_SIZE, COLOR_BITS},
		{EGL_ALPHA_SIZE, format->alpha},
		{EGL_DEPTH_SIZE, format->depth},
		{EGL_STENCIL_SIZE, format->stencil},
		{EGL_SAMPLE_BUFFERS, format->samples > 0},
		{EGL_SAMPLES, format->samples},
		{EGL_SURFACE_TYPE, config->surface_types},
		{EGL_NATIVE_RENDERABLE, config->visual != 0},
		{EGL_NATIVE_VISUAL_ID, config->visual},
		{EGL_NATIVE_VISUAL_TYPE, config->visual ? X11_TRUE_COLOR : EGL_NONE},
		{EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT},
		{EGL_CONFORMANT, EGL_OPENGL_BIT},
		{EGL_COLOR_BUFFER_TYPE, EGL_RGB_BUFFER},
		{EGL_CONFIG_CAVEAT, EGL_NONE},
		{EGL_LUMINANCE_SIZE, 0},
		{EGL_ALPHA_MASK_SIZE, 0},
		{EGL_LEVEL, 0},
		{EGL_BIND_TO_TEXTURE_RGB, EGL_FALSE},
		{EGL_BIND_TO_TEXTURE_RGBA, EGL_FALSE},
		{EGL_MAX_PBUFFER_WIDTH, MAX_PBUFFER_SIZE},
		{EGL_MAX_PBUFFER_HEIGHT, MAX_PBUFFER_SIZE},
		{EGL_MAX_PBUFFER_PIXELS, MAX_PBUFFER_SIZE * MAX_PBUFFER_SIZE},
		{EGL_MIN_SWAP_INTERVAL, 0},
		{EGL_MAX_SWAP_INTERVAL, MAX_SWAP_INTERVAL},
		{EGL_TRANSPARENT_TYPE, EGL_NONE},
		{EGL_TRANSPARENT_RED_VALUE, 0},
		{EGL_TRANSPARENT_GREEN_VALUE, 0},
		{EGL_TRANSPARENT_BLUE_VALUE, 0},
	};
	return look_up(table, COUNT(table), attribute, value);
}

EGLBoolean eglGetConfigAttrib(EGLDisplay handle, EGLConfig config, EGLint attribute, EGLint *value) {
	HOLD_LOCK;
	struct egl_display *display = use_display(handle);
	return display && find_config(display, config) && done(config_attribute(config, attribute, value));
}

static EGLBoolean hand_out(const struct ranked *chosen, int found, EGLConfig *configs, EGLint room, EGLint *count) {
	if (!count)
		return done(EGL_BAD_PARAMETER);
	*count = !configs || found < room ? found : room < 0 ? 0 : room;
	for (int i = 0; configs && i < *count; i++)
		configs[i] = (EGLConfig)chosen[i].config;
	return EGL_TRUE;
}

EGLBoolean eglGetConfigs(EGLDisplay handle, EGLConfig *configs, EGLint room, EGLint *count) {
	HOLD_LOCK;
	struct egl_display *display = use_display(handle);
	if (!display)
		return EGL_FALSE;
	struct ranked all[MAX_CONFIGS];
	for (int i = 0; i < display->config_count; i++)
		all[i].config = &display->configs[i];
	return hand_out(all, display->config_count, configs, room, count);
}

// Table 3.4.
static const struct wishes {
	struct criterion criteria[36];
} defaults = {{
	{EGL_CONFIG_ID, EXACT, DONT_CARE},
	{EGL_BUFFER_SIZE, AT_LEAST, 0},
	{EGL_RED_SIZE, AT_LEAST, 0},
	{EGL_GREEN_SIZE, AT_LEAST, 0},
	{EGL_BLUE_SIZE, AT_LEAST, 0},
	{EGL_LUMINANCE_SIZE, AT_LEAST, 0},
	{EGL_ALPHA_SIZE, AT_LEAST, 0},
	{EGL_ALPHA_MASK_SIZE, AT_LEAST, 0},
	{EGL_DEPTH_SIZE, AT_LEAST, 0},
	{EGL_STENCIL_SIZE, AT_LEAST, 0},
	{EGL_SAMPLE_BUFFERS, AT_LEAST, 0},
	{EGL_SAMPLES, AT_LEAST, 0},
	{EGL_BIND_TO_TEXTURE_RGB, EXACT, DONT_CARE},
	{EGL_BIND_TO_TEXTURE_RGBA, EXACT, DONT_CARE},
	{EGL_COLOR_BUFFER_TYPE, EXACT, EGL_RGB_BUFFER},
	{EGL_CONFIG_CAVEAT, EXACT, DONT_CARE},
	{EGL_CONFORMANT, HAS_BITS, 0},
	{EGL_LEVEL, EXACT, 0},
	{EGL_MIN_SWAP_INTERVAL, EXACT, DONT_CARE},
	{EGL_MAX_SWAP_INTERVAL, EXACT, DONT_CARE},
	{EGL_NATIVE_RENDERABLE, EXACT, DONT_CARE},
	{EGL_NATIVE_VISUAL_TYPE, EXACT, DONT_CARE},
	{EGL_RENDERABLE_TYPE, HAS_BITS, EGL_OPENGL_ES_BIT},
	{EGL_SURFACE_TYPE, HAS_BITS, EGL_WINDOW_BIT},
	{EGL_TRANSPARENT_TYPE, EXACT, EGL_NONE},
	{EGL_TRANSPARENT_RED_VALUE, IGNORED, DONT_CARE},
	{EGL_TRANSPARENT_GREEN_VALUE, IGNORED, DONT_CARE},
	{EGL_TRANSPARENT_BLUE_VALUE, IGNORED, DONT_CARE},
	{EGL_MAX_PBUFFER_WIDTH, IGNORED, DONT_CARE},
	{EGL_MAX_PBUFFER_HEIGHT, IGNORED, DONT_CARE},
	{EGL_MAX_PBUFFER_PIXELS, IGNORED, DONT_CARE},
	{EGL_NATIVE_VISUAL_ID, IGNORED, DONT_CARE},
	{EGL_MATCH_NATIVE_PIXMAP, IGNORED, EGL_NONE},
}};

static bool matches(const struct egl_config *config, struct wishes *wishes) {
	EGLint id = find_criterion(wishes->criteria, EGL_CONFIG_ID)->value, value;
	if (id != DONT_CARE)
		return id == config->id;
	for (const struct criterion *criterion = wishes->criteria; criterion->attribute; criterion++) {
		if (config_attribute(config, criterion->attribute, &value) == EGL_SUCCESS && !meets(criterion, value))
			return false;
	}
	return true;
}

EGLBoolean eglChooseConfig(EGLDisplay handle, const EGLint *attributes, EGLConfig *configs, EGLint room, EGLint *count) {
	HOLD_LOCK;
	struct egl_display *display = use_display(handle);
	if (!display)
		return EGL_FALSE;
	struct wishes wishes = defaults;
	for (; attributes && *attributes != EGL_NONE; attributes += 2) {
		struct criterion *criterion = find_criterion(wishes.criteria, attributes[0]);
		if (!criterion || (criterion->rule == AT_LEAST && attributes[1] < DONT_CARE))
			return done(EGL_BAD_ATTRIBUTE);
		criterion->value = attributes[1];
	}
	// Other drivers' configs serve every API, so programs for OpenGL get away with asking for the default one.
	struct criterion *api = find_criterion(wishes.criteria, EGL_RENDERABLE_TYPE);
	if (api->value == EGL_OPENGL_ES_BIT)
		api->value = EGL_OPENGL_BIT;

	struct ranked chosen[MAX_CONFIGS];
	int found = 0;
	for (const struct egl_config *config = display->configs; config < display->configs + display->config_count; config++) {
		int figures[] = {config->format.alpha, config->format.samples, config->format.depth, config->format.stencil};
		if (matches(config, &wishes))
			chosen[found++] = (struct ranked){rank_by(figures, COUNT(figures)), config};
	}
	sort_ranked(chosen, found);
	return hand_out(chosen, found, configs, room, count);
}
