#include "pacer.h"

#include <dlfcn.h>
#include <poll.h>
#include <pthread.h>
#include <stdlib.h>

enum { SURFACE_FRAME = 3 }; // the request's number in wayland.xml

static struct {
	void *(*display_create_queue)(void *display);
	int (*display_prepare_read_queue)(void *display, void *queue);
	int (*display_dispatch_queue_pending)(void *display, void *queue);
	int (*display_flush)(void *display);
	int (*display_get_fd)(void *display);
	int (*display_read_events)(void *display);
	void (*display_cancel_read)(void *display);
	void (*event_queue_destroy)(void *queue);
	void *(*proxy_create_wrapper)(void *proxy);
	void (*proxy_wrapper_destroy)(void *wrapper);
	void (*proxy_set_queue)(void *proxy, void *queue);
	void *(*proxy_marshal_constructor)(void *proxy, uint32_t request, const void *interface, ...);
	int (*proxy_add_listener)(void *proxy, void (**handlers)(void), void *data);
	void (*proxy_destroy)(void *proxy);
	const void *callback_interface;
} wl;
static bool has_wayland;

static void find_functions(void) {
	void *library = dlopen("libwayland-client.so.0", RTLD_LAZY | RTLD_NOLOAD);
#define FIND(name) (wl.name = dlsym(library, "wl_" #name))
	has_wayland = library && FIND(display_create_queue) && FIND(display_prepare_read_queue) && FIND(display_dispatch_queue_pending) &&
	              FIND(display_flush) && FIND(display_get_fd) && FIND(display_read_events) && FIND(display_cancel_read) &&
	              FIND(event_queue_destroy) && FIND(proxy_create_wrapper) && FIND(proxy_wrapper_destroy) && FIND(proxy_set_queue) &&
	              FIND(proxy_marshal_constructor) && FIND(proxy_add_listener) && FIND(proxy_destroy) && FIND(callback_interface);
}

// The callback has a queue of its own, so that the program never sees its event.
struct pacer {
	void *display, *surface, *queue, *callback;
};

struct pacer *galvan_pacer_new(uintptr_t display, uintptr_t surface) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, find_functions);
	struct pacer *p = has_wayland ? malloc(sizeof *p) : NULL;
	if (!p)
		return NULL;
	*p = (struct pacer){(void *)display, (void *)surface, wl.display_create_queue((void *)display), NULL};
	if (p->queue)
		return p;
	free(p);
	return NULL;
}

static void close_request(struct pacer *p, void *callback, uint32_t time) {
	wl.proxy_destroy(callback);
	p->callback = NULL;
}

void galvan_pacer_request(struct pacer *p) {
	static void (*handlers[])(void) = {(void (*)(void))close_request};
	void *wrapper = p->callback ? NULL : wl.proxy_create_wrapper(p->surface);
	if (!wrapper)
		return;
	wl.proxy_set_queue(wrapper, p->queue);
	p->callback = wl.proxy_marshal_constructor(wrapper, SURFACE_FRAME, wl.callback_interface, NULL);
	wl.proxy_wrapper_destroy(wrapper);
	if (p->callback)
		wl.proxy_add_listener(p->callback, handlers, p);
}

bool galvan_pacer_listen(struct pacer *p, int milliseconds) {
	if (!p->callback)
		return false;
	// Preparing fails if another thread has already read an event into the queue.
	if (wl.display_prepare_read_queue(p->display, p->queue) == 0) {
		wl.display_flush(p->display);
		if (poll(&(struct pollfd){wl.display_get_fd(p->display), POLLIN, 0}, 1, milliseconds) <= 0)
			wl.display_cancel_read(p->display);
		else if (wl.display_read_events(p->display) < 0)
			return false;
	}
	return wl.display_dispatch_queue_pending(p->display, p->queue) >= 0 && p->callback;
}

void galvan_pacer_free(struct pacer *p) {
	if (p->callback)
		wl.proxy_destroy(p->callback);
	wl.event_queue_destroy(p->queue);
	free(p);
}
