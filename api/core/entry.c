// The way in from the front, which calls on a stack of its own.
//
// Go asks the C library for the thread's stack at every call that comes from another stack. On the main thread
// that means reading /proc, so it is told of the front's stack instead, and asks only once.
#include <dlfcn.h>
#include <pthread.h>

#include "_cgo_export.h"
#include "guest.h"

static __thread struct stack front_stack __attribute__((tls_model("initial-exec")));

void galvan_core_enter(struct request *request) {
	front_stack = request->stack;
	galvan_core_serve(request);
}

int describe_thread(pthread_t, pthread_attr_t *) IN_PLACE_OF(pthread_getattr_np);

int describe_thread(pthread_t thread, pthread_attr_t *attributes) {
	if (front_stack.size)
		return pthread_attr_init(attributes) ?: pthread_attr_setstack(attributes, front_stack.base, front_stack.size);
	__typeof__(&describe_thread) usual = dlsym(RTLD_DEFAULT, "pthread_getattr_np");
	return usual(thread, attributes);
}
