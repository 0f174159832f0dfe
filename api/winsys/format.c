#include <pthread.h>

#include "winsys.h"

static struct pixel_format formats[MAX_FORMATS];
static int format_count;

static void add_depth_variants(struct pixel_format format) {
	static const struct {
		uint8_t depth, stencil;
	} variants[] = {{24, 8}, {24, 0}, {16, 0}, {0, 0}};
	for (size_t i = 0; i < COUNT(variants); i++) {
		format.depth = variants[i].depth;
		format.stencil = variants[i].stencil;
		formats[format_count++] = format;
	}
}

static void fill_formats(void) {
	// Four is the only count of samples that Vulkan promises.
	static const struct pixel_format kinds[] = {
		{.alpha = 8, .accumulation = 16},
		{.alpha = 8},
		{.alpha = 8, .samples = 4},
		{.accumulation = 16},
		{0},
		{.samples = 4},
		{.alpha = 8, .srgb = true},
		{.alpha = 8, .srgb = true, .samples = 4},
	};
	for (size_t i = 0; i < COUNT(kinds); i++) {
		struct pixel_format format = kinds[i];
		format.double_buffered = true;
		add_depth_variants(format);
		format.double_buffered = false;
		add_depth_variants(format);
	}
}

const struct pixel_format *list_formats(int *count) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, fill_formats);
	*count = format_count;
	return formats;
}
