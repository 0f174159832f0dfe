// Which config a visual stands for.
//
// A server without GLX has few visuals, often one, so several configs share each. A visual then stands for the
// config that it was handed to the program with: by the XVisualInfo's address where that is known, else the latest.
#include "glx.h"

static struct handout {
	const XVisualInfo *info;
	VisualID visual;
	GLXFBConfig config;
} handouts[2 * MAX_CONFIGS];
static size_t handout_count;

static GLXFBConfig handed_out(const XVisualInfo *info, VisualID visual) {
	for (size_t age = 1; age <= handout_count && age <= COUNT(handouts); age++) {
		const struct handout *handout = &handouts[(handout_count - age) % COUNT(handouts)];
		if (handout->visual == visual && (!info || handout->info == info))
			return handout->config;
	}
	return NULL;
}

// Any true-colour visual will do for a window, even one that no config names.
static GLXFBConfig usual_config(Display *display, int screen, bool translucent, VisualID visual) {
	uint32_t visuals[MAX_VISUALS];
	int index = 0, visual_count = x11_visuals(XGetXCBConnection(display), screen, translucent, visuals);
	while (index < visual_count && visuals[index] != visual)
		index++;
	int count;
	GLXFBConfig configs = screen_configs(display, screen, &count), found = NULL;
	for (int i = 0; i < count && index < visual_count; i++) {
		if (configs[i].translucent == translucent && (!found || configs[i].visual_index == index))
			found = &configs[i];
	}
	return found;
}

GLXFBConfig visual_config(Display *display, VisualID visual) {
	GLXFBConfig config = handed_out(NULL, visual);
	for (int i = 0; !config && i < 2 * ScreenCount(display); i++)
		config = usual_config(display, i / 2, i % 2, visual);
	return config;
}

GLXFBConfig visual_info_config(Display *display, const XVisualInfo *info) {
	if (!display || !info)
		return NULL;
	HOLD_LOCK;
	GLXFBConfig config = handed_out(info, info->visualid);
	return config ? config : visual_config(display, info->visualid);
}

XVisualInfo *glXGetVisualFromFBConfig(Display *display, GLXFBConfig config) {
	if (!display || !is_config(config))
		return NULL;
	int count;
	XVisualInfo *info = XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = config_visual(display, config)}, &count);
	HOLD_LOCK;
	if (info)
		handouts[handout_count++ % COUNT(handouts)] = (struct handout){info, info->visualid, config};
	return info;
}

int glXGetConfig(Display *display, XVisualInfo *info, int attribute, int *value) {
	GLXFBConfig config = visual_info_config(display, info);
	if (!value)
		return GLX_BAD_VALUE;
	if (config && attribute == GLX_VISUAL_ID)
		*value = info->visualid;
	else if (config)
		return glXGetFBConfigAttrib(display, config, attribute, value);
	else if (attribute == GLX_USE_GL)
		*value = False;
	else
		return GLX_BAD_VISUAL;
	return Success;
}

GLXFBConfig glXGetFBConfigFromVisualSGIX(Display *display, XVisualInfo *info) { return visual_info_config(display, info); }
