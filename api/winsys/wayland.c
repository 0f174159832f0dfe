// The Wayland requests that Galvan makes itself, through the program's own libwayland-client.
#include "wayland.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "winsys.h"

// The numbers of requests and formats in wayland.xml.
enum { DISPLAY_GET_REGISTRY = 1, REGISTRY_BIND = 0, SHM_CREATE_POOL = 0, POOL_CREATE_BUFFER = 0, POOL_DESTROY = 1, BUFFER_DESTROY = 0 };
enum { SURFACE_ATTACH = 1, SURFACE_DAMAGE = 2, SURFACE_COMMIT = 6, SURFACE_OFFSET = 10, SURFACE_OFFSET_VERSION = 5 };
enum { ARGB8888 = 0, XRGB8888 = 1 };

struct wl_proxy;
struct wl_event_queue;
struct wl_interface;

static struct {
	struct wl_event_queue *(*display_create_queue)(void *display);
	int (*display_roundtrip_queue)(void *display, struct wl_event_queue *);
	void (*event_queue_destroy)(struct wl_event_queue *);
	int (*proxy_add_listener)(struct wl_proxy *, void (**handlers)(void), void *data);
	struct wl_proxy *(*proxy_create_wrapper)(void *proxy);
	void (*proxy_destroy)(struct wl_proxy *);
	uint32_t (*proxy_get_version)(void *proxy);
	void (*proxy_marshal)(void *proxy, uint32_t request, ...);
	struct wl_proxy *(*proxy_marshal_constructor_versioned)(struct wl_proxy *, uint32_t request, const struct wl_interface *,
	                                                        uint32_t version, ...);
	void (*proxy_set_queue)(struct wl_proxy *, struct wl_event_queue *);
	void (*proxy_wrapper_destroy)(struct wl_proxy *);
	const struct wl_interface *registry_interface, *shm_interface, *shm_pool_interface, *buffer_interface;
} wl;
static bool has_wayland;

static void find_functions(void) {
	void *library = dlopen("libwayland-client.so.0", RTLD_LAZY | RTLD_NOLOAD);
#define FIND(name) (wl.name = dlsym(library, "wl_" #name))
	has_wayland = library && FIND(display_create_queue) && FIND(display_roundtrip_queue) && FIND(event_queue_destroy) &&
	              FIND(proxy_add_listener) && FIND(proxy_create_wrapper) && FIND(proxy_destroy) && FIND(proxy_get_version) &&
	              FIND(proxy_marshal) && FIND(proxy_marshal_constructor_versioned) && FIND(proxy_set_queue) &&
	              FIND(proxy_wrapper_destroy) && FIND(registry_interface) && FIND(shm_interface) && FIND(shm_pool_interface) &&
	              FIND(buffer_interface);
}

static bool load_wayland(void) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, find_functions);
	return has_wayland;
}

#define CREATE(parent, request, name, ...) wl.proxy_marshal_constructor_versioned(parent, request, wl.name##_interface, 1, __VA_ARGS__)

bool wayland_send_offset(struct wl_egl_window *window, int dx, int dy) {
	if (!load_wayland() || wl.proxy_get_version(window->surface) < SURFACE_OFFSET_VERSION)
		return false;
	wl.proxy_marshal(window->surface, SURFACE_OFFSET, dx, dy);
	return true;
}

// A copier's objects have a queue of their own, so that the program never sees their events.
struct wayland_copier {
	struct wl_event_queue *queue;
	struct wl_proxy *shm, *shown_buffer;
};

static void add_global(struct wayland_copier *copier, struct wl_proxy *registry, uint32_t name, const char *interface,
                       uint32_t version __attribute__((unused))) {
	if (!strcmp(interface, "wl_shm") && !copier->shm)
		copier->shm = CREATE(registry, REGISTRY_BIND, shm, name, interface, 1, NULL);
}

static void remove_global(void) {}

static void bind_shm(struct wayland_copier *copier, void *display) {
	static void (*handlers[])(void) = {(void (*)(void))add_global, remove_global};
	struct wl_proxy *wrapper = wl.proxy_create_wrapper(display);
	if (!wrapper)
		return;
	wl.proxy_set_queue(wrapper, copier->queue);
	struct wl_proxy *registry = CREATE(wrapper, DISPLAY_GET_REGISTRY, registry, NULL);
	wl.proxy_wrapper_destroy(wrapper);
	if (!registry)
		return;
	wl.proxy_add_listener(registry, handlers, copier);
	wl.display_roundtrip_queue(display, copier->queue);
	wl.proxy_destroy(registry);
}

static struct wayland_copier *copier_of(struct surface *surface) {
	void *display = (void *)surface->core.connection;
	if (!surface->copier && load_wayland() && (surface->copier = calloc(1, sizeof *surface->copier)) &&
	    (surface->copier->queue = wl.display_create_queue(display)))
		bind_shm(surface->copier, display);
	return surface->copier && surface->copier->shm ? surface->copier : NULL;
}

static struct wl_proxy *new_buffer(struct wayland_copier *copier, const struct core_surface *core, const uint8_t *bgra) {
	int32_t row = 4 * core->width, size = row * core->height;
	int file = memfd_create("galvan-window", MFD_CLOEXEC);
	if (file < 0)
		return NULL;
	struct wl_proxy *pool = write(file, bgra, size) == size ? CREATE(copier->shm, SHM_CREATE_POOL, shm_pool, NULL, file, size) : NULL;
	close(file);
	if (!pool)
		return NULL;
	uint32_t format = core->translucent ? ARGB8888 : XRGB8888;
	struct wl_proxy *buffer = CREATE(pool, POOL_CREATE_BUFFER, buffer, NULL, 0, core->width, core->height, row, format);
	wl.proxy_marshal(pool, POOL_DESTROY);
	wl.proxy_destroy(pool);
	return buffer;
}

static void replace_buffer(struct wayland_copier *copier, struct wl_proxy *buffer) {
	if (copier->shown_buffer) {
		wl.proxy_marshal(copier->shown_buffer, BUFFER_DESTROY);
		wl.proxy_destroy(copier->shown_buffer);
	}
	copier->shown_buffer = buffer;
}

bool wayland_put_pixels(struct surface *surface, const uint8_t *bgra, int dx, int dy) {
	struct wayland_copier *copier = copier_of(surface);
	struct wl_proxy *buffer = copier ? new_buffer(copier, &surface->core, bgra) : NULL;
	if (!buffer)
		return false;
	wl.proxy_marshal(surface->wayland->surface, SURFACE_ATTACH, buffer, dx, dy);
	wl.proxy_marshal(surface->wayland->surface, SURFACE_DAMAGE, 0, 0, INT32_MAX, INT32_MAX);
	wl.proxy_marshal(surface->wayland->surface, SURFACE_COMMIT);
	replace_buffer(copier, buffer);
	// This keeps frames from piling up in the compositor.
	return wl.display_roundtrip_queue((void *)surface->core.connection, copier->queue) >= 0;
}

void wayland_free_copier(struct surface *surface) {
	struct wayland_copier *copier = surface->copier;
	if (!copier)
		return;
	replace_buffer(copier, NULL);
	if (copier->shm)
		wl.proxy_destroy(copier->shm);
	if (copier->queue)
		wl.event_queue_destroy(copier->queue);
	free(copier);
	surface->copier = NULL;
}
