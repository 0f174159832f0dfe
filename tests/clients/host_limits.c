// A host that is short of something gets a context that draws, or none, and goes on either way.
//
//	host_limits space|memory|descriptors|threads AMOUNT    prints "drew" or "refused"
//	host_limits gradual|sudden 0                           runs out of address space later, and prints "lost"
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include "offscreen.h"

// Root is exempt from the kernel's limit on threads, so this stands in for it.
static atomic_int threads_left = 1 << 20;

struct start {
	void *(*function)(void *), *argument;
};

static void *run_counted(void *boxed) {
	struct start *start = boxed;
	void *result = start->function(start->argument);
	threads_left++;
	return result;
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*function)(void *), void *argument) {
	if (--threads_left < 0) {
		threads_left++;
		return EAGAIN;
	}
	struct start *start = malloc(sizeof *start);
	*start = (struct start){function, argument};
	return ((__typeof__(&pthread_create))dlsym(RTLD_NEXT, "pthread_create"))(thread, attributes, run_counted, start);
}

static void limit(int resource, rlim_t most) { REQUIRE(!setrlimit(resource, &(struct rlimit){most, most})); }

static void leave_descriptors(int count) {
	limit(RLIMIT_NOFILE, 64);
	while (open("/dev/null", O_RDONLY) >= 0) {}
	for (int i = 0; i < count; i++)
		close(63 - i);
}

static void use_up_address_space(size_t leaving) {
	limit(RLIMIT_AS, 16ul << 30);
	void *left = mmap(NULL, leaving, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	while (mmap(NULL, 1 << 20, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED) {}
	munmap(left, leaving);
}

// A display list keeps a copy of each image in Go's heap.
static void fill_lists(int side) {
	void *texels = calloc((size_t)side * side, 4);
	open_offscreen();
	check_scene(1);
	use_up_address_space(16 << 20);
	for (int list = 1; list < 10000 && glGetError() != GL_CONTEXT_LOST; list++) {
		glNewList(list, GL_COMPILE);
		glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
		glEndList();
	}
	glClear(GL_COLOR_BUFFER_BIT);
	puts(glGetError() == GL_CONTEXT_LOST ? "lost" : "never ran out");
}

int main(int argc, char **argv) {
	REQUIRE(argc == 3);
	rlim_t amount = atoi(argv[2]);
	if (!strcmp(argv[1], "space"))
		limit(RLIMIT_AS, amount << 20);
	else if (!strcmp(argv[1], "memory"))
		limit(RLIMIT_DATA, amount << 20);
	else if (!strcmp(argv[1], "descriptors"))
		leave_descriptors(amount);
	else if (!strcmp(argv[1], "threads"))
		threads_left = amount;
	else
		return fill_lists(strcmp(argv[1], "sudden") ? 512 : 8192), 0;

	EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
	REQUIRE(eglInitialize(display, NULL, NULL));
	if (!eglCreateContext(display, NULL, NULL, NULL)) {
		REQUIRE(eglGetError() == EGL_BAD_ALLOC && !eglCreateContext(display, NULL, NULL, NULL));
		return puts("refused") < 0;
	}
	open_offscreen();
	for (int blue = 0; blue < 3; blue++)
		check_scene(blue);
	return puts("drew") < 0;
}
