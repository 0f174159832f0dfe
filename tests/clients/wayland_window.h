// A top-level Wayland window. Include it after scene.h.
#pragma once
#include <wayland-client.h>

#include "xdg-shell.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

static struct wl_compositor *compositor;
static struct xdg_wm_base *shell;

static void add_global(void *newest, struct wl_registry *registry, uint32_t name, const char *interface, uint32_t version) {
	if (!strcmp(interface, "wl_compositor"))
		compositor = wl_registry_bind(registry, name, &wl_compositor_interface, version < *(uint32_t *)newest ? version : *(uint32_t *)newest);
	if (!strcmp(interface, "xdg_wm_base"))
		shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
}

static void configure(void *data, struct xdg_surface *surface, uint32_t serial) { xdg_surface_ack_configure(surface, serial); }

// The surface has the newest version that the compositor offers, up to the one given.
static struct wl_surface *open_window(struct wl_display *wayland, uint32_t newest) {
	static const struct wl_registry_listener globals = {.global = add_global};
	static const struct xdg_surface_listener events = {configure};
	wl_registry_add_listener(wl_display_get_registry(wayland), &globals, &newest);
	REQUIRE(wl_display_roundtrip(wayland) >= 0 && compositor && shell);
	struct wl_surface *surface = wl_compositor_create_surface(compositor);
	struct xdg_surface *role = xdg_wm_base_get_xdg_surface(shell, surface);
	xdg_surface_add_listener(role, &events, NULL);
	xdg_surface_get_toplevel(role);
	wl_surface_commit(surface);
	REQUIRE(wl_display_roundtrip(wayland) >= 0);
	return surface;
}
