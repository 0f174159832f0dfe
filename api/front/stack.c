#include "stack.h"

#include <pthread.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

enum { SMALLEST_STACK = 1 << 20, SPARE_STACK = 8 << 20, GUARD = 64 << 10 };

// Lies at the top of the stack that it describes.
struct spare_stack {
	ucontext_t caller, callee;
	core_entry *function;
	struct request *request;
};

static pthread_key_t spare_key;
static struct spare_stack not_needed;

static char *base_of(struct spare_stack *spare) { return (char *)(spare + 1) - SPARE_STACK; }

static void free_spare(void *spare) {
	if (spare != &not_needed)
		munmap(base_of(spare), SPARE_STACK);
}

static void create_key(void) { pthread_key_create(&spare_key, free_spare); }

static bool has_large_stack(void) {
	pthread_attr_t attributes;
	size_t size = 0;
	// The main thread's stack grows, and asking for its size means parsing /proc.
	if (gettid() == getpid() || pthread_getattr_np(pthread_self(), &attributes))
		return true;
	pthread_attr_getstacksize(&attributes, &size);
	pthread_attr_destroy(&attributes);
	return size >= SMALLEST_STACK;
}

static struct spare_stack *new_spare(void) {
	char *base = mmap(NULL, SPARE_STACK, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
	if (base == MAP_FAILED)
		return &not_needed;
	mprotect(base, GUARD, PROT_NONE);
	return (struct spare_stack *)(base + SPARE_STACK) - 1;
}

static void start(void) {
	struct spare_stack *spare = pthread_getspecific(spare_key);
	spare->function(spare->request);
}

static void call_on(struct spare_stack *spare) {
	getcontext(&spare->callee);
	spare->callee.uc_stack = (stack_t){.ss_sp = base_of(spare), .ss_size = SPARE_STACK - sizeof *spare};
	spare->callee.uc_link = &spare->caller;
	makecontext(&spare->callee, start, 0);
	swapcontext(&spare->caller, &spare->callee);
}

void call_on_large_stack(core_entry *function, struct request *request) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, create_key);
	struct spare_stack *spare = pthread_getspecific(spare_key);
	if (!spare) {
		spare = has_large_stack() ? &not_needed : new_spare();
		pthread_setspecific(spare_key, spare);
	}
	if (spare == &not_needed) {
		function(request);
		return;
	}
	spare->function = function;
	spare->request = request;
	call_on(spare);
}
