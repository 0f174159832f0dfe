#include <pthread.h>
#include <stdlib.h>

#include "winsys.h"

// Set on threads that have a context, so that it is released when they end.
static pthread_key_t thread_key;

static void end_thread(void *unused __attribute__((unused))) {
	HOLD_LOCK;
	make_current(NULL, NULL, NULL);
}

static void watch_threads(void) { pthread_key_create(&thread_key, end_thread); }

static bool is_gl_version(int major, int minor) {
	static const int last_minor[] = {[1] = 5, [2] = 1, [3] = 3, [4] = 6};
	return major >= 1 && major <= 4 && minor >= 0 && minor <= last_minor[major];
}

bool complete_options(struct context_options *options, int major, int minor, int profile, int flags) {
	if (!is_gl_version(major, minor))
		return false;
	options->version = major * 10 + minor;
	options->debug = flags & DEBUG_FLAG;
	options->forward_compatible = flags & FORWARD_COMPATIBLE_FLAG;
	options->robust = flags & ROBUST_FLAG;
	// Before 3.2 there are no profiles, but a forward-compatible context lacks what the core profile does.
	options->core = options->version >= 32 ? profile == CORE_PROFILE : options->forward_compatible;
	return (options->version >= 30 || !options->forward_compatible) && !(options->no_error && (options->debug || options->robust));
}

bool may_share(const struct context_options *a, const struct context_options *b) {
	return a->device == b->device && a->lose_on_reset == b->lose_on_reset && a->no_error == b->no_error;
}

bool describe_default_device(bool brief, struct device_info *device) {
	*device = (struct device_info){.brief = brief};
	return cross(&(struct request){DESCRIBE_DEVICE, .device = device}) == DONE;
}

enum status create_context(enum api api, struct context_options options, struct context *share, struct context **created) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, watch_threads);

	struct context *context = calloc(1, sizeof *context);
	if (!context)
		return OUT_OF_MEMORY;
	context->api = api;
	context->references = 1;
	context->batch.core.options = options;
	enum status status =
		cross(&(struct request){CREATE_CONTEXT, .context = &context->batch.core, .other = share ? &share->batch.core : NULL});
	if (status != DONE) {
		free(context);
		return status;
	}
	empty_batch(&context->batch);
	*created = context;
	return DONE;
}

void release_context(struct context *context) {
	if (--context->references > 0)
		return;
	cross(&(struct request){DESTROY_CONTEXT, .context = &context->batch.core});
	free(context);
}

struct context *thread_context(void) { return (struct context *)galvan_batch; }

struct context *current_context(enum api api) {
	struct context *context = thread_context();
	return context && context->api == api ? context : NULL;
}

static void bind_surfaces(struct context *context, struct surface *draw, struct surface *read) {
	struct surface *old_draw = context->draw, *old_read = context->read;
	if (draw == old_draw && read == old_read)
		return;
	cross(&(struct request){BIND_SURFACES, .context = &context->batch.core, .surface = draw ? &draw->core : NULL,
	                        .read = read ? &read->core : NULL});
	context->draw = retain_surface(draw);
	context->read = retain_surface(read);
	release_surface(old_draw);
	release_surface(old_read);
}

static void flush_context(struct context *context) {
	if (context->batch.core.options.keep_on_release)
		return;
	cross(&(struct request){FLUSH, .context = &context->batch.core});
	show_front(context);
}

enum status make_current(struct context *context, struct surface *draw, struct surface *read) {
	struct context *old = thread_context();
	if (old == context && (!old || (old->draw == draw && old->read == read)))
		return DONE;
	if ((draw && realize_surface(draw) != DONE) || (read && realize_surface(read) != DONE))
		return OUT_OF_MEMORY;

	if (old)
		flush_context(old);
	if (context) {
		context->references++;
		context->is_current = true;
		bind_surfaces(context, draw, read);
	}
	if (old && old != context) {
		bind_surfaces(old, NULL, NULL);
		old->is_current = false;
	}
	galvan_batch = context ? &context->batch : NULL;
	pthread_setspecific(thread_key, context);
	if (old)
		release_context(old);
	return DONE;
}
