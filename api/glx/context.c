// Creating contexts and making them current (3.3.7, GLX_ARB_create_context).
#include "glx.h"

static struct context *contexts;

static struct context **link_to(GLXContext handle) {
	struct context **link = &contexts;
	while (*link && *link != (struct context *)handle)
		link = &(*link)->next;
	return link;
}

// A destroyed context stays valid for as long as it is current.
static struct context *find_context(GLXContext handle) {
	return handle == glXGetCurrentContext() ? (struct context *)handle : *link_to(handle);
}

struct recipe {
	GLXFBConfig config;
	int screen, render_type;
	struct context_options options;
};

static struct recipe plain_recipe(GLXFBConfig config, int render_type) {
	return (struct recipe){config, is_config(config) ? config->screen : -1, render_type, {.device = DEFAULT_DEVICE}};
}

static int create(const struct recipe *recipe, GLXContext share_handle, GLXContext *handle) {
	if (recipe->screen < 0 || (recipe->config && !is_config(recipe->config)))
		return BAD_FBCONFIG;
	if (recipe->render_type != GLX_RGBA_TYPE)
		return recipe->render_type == GLX_COLOR_INDEX_TYPE ? BadMatch : BadValue;
	HOLD_LOCK;
	struct context *share = find_context(share_handle), *context;
	if (share_handle && !share)
		return BAD_CONTEXT;
	if (share && (share->screen != recipe->screen || !may_share(&share->batch.core.options, &recipe->options)))
		return BadMatch;
	enum status status = create_context(GLX_API, recipe->options, share, &context);
	if (status != DONE)
		return status == NO_SUCH_VERSION ? BAD_FBCONFIG : BadAlloc;
	context->config = recipe->config;
	context->screen = recipe->screen;
	context->next = contexts;
	contexts = context;
	*handle = (GLXContext)context;
	return Success;
}

GLXContext glXCreateContext(Display *display, XVisualInfo *visual, GLXContext share, Bool direct __attribute__((unused))) {
	struct recipe recipe = plain_recipe(visual_info_config(display, visual), GLX_RGBA_TYPE);
	GLXContext context = NULL;
	succeeded(display, recipe.config ? create(&recipe, share, &context) : BadValue, X_CREATE_CONTEXT, None);
	return context;
}

GLXContext glXCreateNewContext(Display *display, GLXFBConfig config, int render_type, GLXContext share,
                               Bool direct __attribute__((unused))) {
	struct recipe recipe = plain_recipe(config, render_type);
	GLXContext context = NULL;
	succeeded(display, create(&recipe, share, &context), X_CREATE_NEW_CONTEXT, None);
	return context;
}

static int read_attributes(Display *display, const int *attributes, struct recipe *recipe) {
	int major = 1, minor = 0, flags = 0, profile = GLX_CONTEXT_CORE_PROFILE_BIT_ARB;
	struct context_options *options = &recipe->options;
	for (; attributes && *attributes != None; attributes += 2) {
		int value = attributes[1];
		switch (attributes[0]) {
		case GLX_CONTEXT_MAJOR_VERSION_ARB:
			major = value;
			break;
		case GLX_CONTEXT_MINOR_VERSION_ARB:
			minor = value;
			break;
		case GLX_CONTEXT_FLAGS_ARB:
			flags = value;
			break;
		case GLX_CONTEXT_PROFILE_MASK_ARB:
			profile = value;
			break;
		case GLX_RENDER_TYPE:
			recipe->render_type = value;
			break;
		case GLX_CONTEXT_OPENGL_NO_ERROR_ARB:
			options->no_error = value;
			break;
		case GLX_SCREEN:
			if (value < 0 || value >= ScreenCount(display))
				return BadValue;
			recipe->screen = value;
			break;
		case GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB:
			options->lose_on_reset = value == GLX_LOSE_CONTEXT_ON_RESET_ARB;
			if (!options->lose_on_reset && value != GLX_NO_RESET_NOTIFICATION_ARB)
				return BadValue;
			break;
		case GLX_CONTEXT_RELEASE_BEHAVIOR_ARB:
			options->keep_on_release = value == GLX_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB;
			if (!options->keep_on_release && value != GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB)
				return BadValue;
			break;
		default:
			return BadValue;
		}
	}
	if (flags & ~CONTEXT_FLAGS)
		return BadValue;
	if (profile != GLX_CONTEXT_CORE_PROFILE_BIT_ARB && profile != GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB)
		return BAD_PROFILE;
	return complete_options(options, major, minor, profile, flags) ? Success : BadMatch;
}

GLXContext glXCreateContextAttribsARB(Display *display, GLXFBConfig config, GLXContext share,
                                      Bool direct __attribute__((unused)), const int *attributes) {
	struct recipe recipe = plain_recipe(config, GLX_RGBA_TYPE);
	GLXContext context = NULL;
	int error = display ? read_attributes(display, attributes, &recipe) : BadValue;
	succeeded(display, error ? error : create(&recipe, share, &context), X_CREATE_CONTEXT_ATTRIBS, None);
	return context;
}

static int destroy(Display *display, GLXContext handle) {
	HOLD_LOCK_AND(display);
	struct context **link = link_to(handle), *context = *link;
	if (!context)
		return !handle || find_context(handle) ? Success : BAD_CONTEXT;
	*link = context->next;
	release_context(context);
	forget_dead_windows(display);
	return Success;
}

void glXDestroyContext(Display *display, GLXContext handle) {
	succeeded(display, destroy(display, handle), X_DESTROY_CONTEXT, None);
}

static int bind(Display *display, GLXDrawable draw_id, GLXDrawable read_id, GLXContext handle) {
	HOLD_LOCK_AND(draw_id ? display : NULL);
	if (!handle) {
		// Programs often leave the drawable in when they release a context.
		if (current_context(GLX_API))
			make_current(NULL, NULL, NULL);
		return Success;
	}
	struct context *context = find_context(handle);
	if (!context)
		return BAD_CONTEXT;
	if (context->is_current && context != thread_context())
		return BadAccess;
	if (!display || !draw_id != !read_id)
		return BadMatch;
	struct surface *surfaces[2] = {NULL, NULL};
	for (int i = 0; draw_id && i < 2; i++) {
		struct glx_drawable *drawable = find_drawable(display, i ? read_id : draw_id, (GLXFBConfig)context->config);
		if (!drawable)
			return BAD_DRAWABLE;
		draw_through(surfaces[i] = drawable->surface, display);
	}
	if (draw_id && (!follow_window(surfaces[0]) || (surfaces[1] != surfaces[0] && !follow_window(surfaces[1]))))
		return BAD_DRAWABLE;
	if (make_current(context, surfaces[0], surfaces[1]) != DONE)
		return BadAlloc;
	context->display = display;
	context->draw_handle = draw_id;
	context->read_handle = read_id;
	return Success;
}

Bool glXMakeContextCurrent(Display *display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
	if (draw)
		watch_display(display);
	return succeeded(display, bind(display, draw, read, context), X_MAKE_CURRENT, draw);
}

Bool glXMakeCurrent(Display *display, GLXDrawable drawable, GLXContext context) {
	return glXMakeContextCurrent(display, drawable, drawable, context);
}

GLXContext glXGetCurrentContext(void) { return (GLXContext)current_context(GLX_API); }

Display *glXGetCurrentDisplay(void) { return glXGetCurrentContext() ? thread_context()->display : NULL; }

GLXDrawable glXGetCurrentDrawable(void) { return glXGetCurrentContext() ? thread_context()->draw_handle : None; }

GLXDrawable glXGetCurrentReadDrawable(void) { return glXGetCurrentContext() ? thread_context()->read_handle : None; }

static int query(GLXContext handle, int attribute, int *value) {
	HOLD_LOCK;
	struct context *context = find_context(handle);
	if (!context)
		return GLX_BAD_CONTEXT;
	if (attribute == GLX_FBCONFIG_ID)
		*value = context->config ? ((GLXFBConfig)context->config)->id : None;
	else if (attribute == GLX_RENDER_TYPE)
		*value = GLX_RGBA_TYPE;
	else if (attribute == GLX_SCREEN)
		*value = context->screen;
	else
		return GLX_BAD_ATTRIBUTE;
	return Success;
}

int glXQueryContext(Display *display, GLXContext handle, int attribute, int *value) {
	int result = query(handle, attribute, value);
	succeeded(display, result == GLX_BAD_CONTEXT ? BAD_CONTEXT : Success, X_QUERY_CONTEXT, None);
	return result;
}

Bool glXIsDirect(Display *display, GLXContext handle) {
	int screen;
	return handle && succeeded(display, query(handle, GLX_SCREEN, &screen) ? BAD_CONTEXT : Success, X_IS_DIRECT, None);
}

static int copy(GLXContext source_handle, GLXContext target_handle, unsigned long mask) {
	HOLD_LOCK;
	struct context *source = find_context(source_handle), *target = find_context(target_handle);
	if (!source || !target)
		return BAD_CONTEXT;
	if (source->screen != target->screen)
		return BadMatch;
	if (target->is_current)
		return BadAccess;
	cross(&(struct request){COPY_CONTEXT, .context = &target->batch.core, .other = &source->batch.core, .mask = mask});
	return Success;
}

void glXCopyContext(Display *display, GLXContext source, GLXContext target, unsigned long mask) {
	succeeded(display, copy(source, target, mask), X_COPY_CONTEXT, None);
}
