// What the C front asks of the Go core. There is one way in, so that one place can guard it.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum operation {
	START,           // environment, count; the first request, which returns once Go is ready
	LIST_DEVICES,    // device, which has room for count; the front serves this one itself
	DESCRIBE_DEVICE, // device, for the one that contexts get by default
	WAIT_IDLE,       // every device
	CREATE_CONTEXT,  // context, and other to share with
	DESTROY_CONTEXT, // context
	COPY_CONTEXT,    // the attribute groups in mask, from other to context
	BIND_SURFACES,   // context, surface, read
	EXECUTE,         // context, words, count, question
	FLUSH,           // context
	CREATE_FENCE,    // context; it sets fence
	WAIT_FOR_FENCE,  // fence, nanoseconds
	DESTROY_FENCE,   // fence
	SIZE_SURFACE,    // surface, which is created if need be
	DESTROY_SURFACE, // surface
	CLOSE_WINDOW,    // surface, which lets go of its window until it is next shown
	SIZE_IF_UNDRAWN, // surface, unless a frame has been begun in it
	// These take a surface, and the calling thread's context if it has one.
	SWAP,
	SHOW_FRONT,
	READ_FRONT,  // into pixels, as BGRA with the top row first
	READ_BACK,   // likewise
	WRITE_FRONT, // from pixels, likewise
};

enum status {
	DONE,
	NO_DEVICE,
	NO_SUCH_VERSION,
	OUT_OF_MEMORY,
	NOT_SHOWN, // the buffers were swapped, but the window does not show it
	TIMED_OUT,
	IN_MID_FRAME,
};

// Other devices are named by their places in the list of usable ones, best first.
enum { DEFAULT_DEVICE = -1 };

struct device_info {
	char name[256], driver[256];
	uint32_t vendor_id, device_id, megabytes;
	bool accelerated, unified_memory;

	bool brief; // leaves out the rest, which takes creating contexts
	int core_version, compatibility_version; // as 46 for 4.6
};

// The buffers of a surface, in bits.
struct pixel_format {
	uint8_t alpha, depth, stencil, accumulation, samples;
	bool double_buffered, srgb;
};

struct context_options {
	int device;
	int version; // the lowest that will do, as 46 for 4.6
	bool core, forward_compatible, debug, robust, lose_on_reset, no_error;
	bool keep_on_release; // do not flush when the context stops being current
};

// A debug message for the program's callback, from malloc.
struct debug_message {
	struct debug_message *next;
	uintptr_t callback, user_data;
	uint32_t source, type, id, severity;
	char *text;
};

// These two are described in internal/wire/outlook.go.
enum lifetime { FLEETING, UNTIL_CHANGED, RESTORABLE, UNTIL_RELINK, CONSTANT };

struct followed_buffer {
	uint32_t target, name;
	bool bound, mapped;
	uint32_t access;
	uintptr_t memory;
	intptr_t size;
};

enum { FOLLOWED_BUFFERS = 4, KNOWN_SYNCS = 4 };

// What the core tells the front after each request on a context.
struct report {
	uint64_t result;
	bool client_arrays, client_indices; // a draw would read client memory
	bool synchronous;                   // each call must run before it returns
	bool error_pending;
	bool front_changed; // the window or pixmap lags behind the front buffer
	struct debug_message *messages;

	// The rest is a wire.Outlook, from the last EXECUTE.
	bool disturbed; // another request may have changed the state since
	bool inside_begin, lost;
	enum lifetime lifetime;
	uint32_t values, turn;
	uintptr_t turns;
	struct followed_buffer buffers[FOLLOWED_BUFFERS];
	uint32_t next_syncs[KNOWN_SYNCS];
};

struct core_context {
	uintptr_t handle;
	struct context_options options;
	int version;
	struct report report;
};

enum window_system { NO_WINDOW, X11_WINDOW, WAYLAND_WINDOW };

struct core_surface {
	uintptr_t handle;
	int device;
	struct pixel_format format;
	int width, height;
	enum window_system system;
	uintptr_t connection, window;
	bool translucent; // the compositor is to heed alpha
	int swap_interval;
};

struct stack {
	void *base;
	size_t size;
};

struct request {
	enum operation operation;
	enum status status;
	struct device_info *device;
	struct core_context *context, *other;
	struct core_surface *surface, *read;
	const uint64_t *words;
	size_t count;
	size_t question; // the words of the last record, if the front would like to keep its answer
	uint32_t mask;
	uint8_t *pixels;
	uintptr_t fence;
	uint64_t nanoseconds;
	char **environment;
	struct stack stack; // the one that the request is served on, or empty for the thread's own
};
