// The host program's handlers for faults stay as it installed them, and may repair faults within GL calls.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <ucontext.h>

#include "offscreen.h"
#include "scenarios.h"

enum { PAGE = 4096, HANDLER_STACK = 256 << 10 };

static void *guarded(size_t size) { return mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0); }

static void repair(int number, siginfo_t *fault, void *registers __attribute__((unused))) {
	volatile char notes[HANDLER_STACK];
	for (size_t i = 0; i < sizeof notes; i += 8)
		notes[i] = number;
	REQUIRE(!mprotect((void *)((uintptr_t)fault->si_addr / PAGE * PAGE), PAGE, PROT_READ | PROT_WRITE));
}

static void install_repair(int number, int flags) {
	struct sigaction action = {.sa_sigaction = repair, .sa_flags = SA_SIGINFO | flags};
	sigaddset(&action.sa_mask, SIGUSR1);
	REQUIRE(!sigaction(number, &action, NULL));
}

SCENARIO(handlers_keep_their_flags_and_masks) {
	static const int numbers[] = {SIGSEGV, SIGBUS, SIGFPE}, flags[] = {SA_RESETHAND, SA_NODEFER, SA_ONSTACK};
	struct sigaction before[3], after;
	for (int i = 0; i < 3; i++) {
		install_repair(numbers[i], flags[i]);
		sigaction(numbers[i], NULL, &before[i]);
	}
	open_offscreen();
	check_scene(0);
	for (int i = 0; i < 3; i++) {
		sigaction(numbers[i], NULL, &after);
		REQUIRE(after.sa_sigaction == repair && after.sa_flags == before[i].sa_flags);
		REQUIRE(sigismember(&after.sa_mask, SIGUSR1) && !sigismember(&after.sa_mask, SIGTERM));
	}
}

// There are enough rounds for several collections, which must not take the handler's room away.
static void *use_guarded_memory(void *unused) {
	open_offscreen();
	for (int round = 0; round < 40; round++) {
		GLubyte *pixels = guarded(16 * 16 * 4), *texels = guarded(512 * 512 * 4);
		GLint *viewport = guarded(PAGE);
		draw_scene(round % 2);
		glReadPixels(0, 0, 16, 16, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
		glGetIntegerv(GL_VIEWPORT, viewport);
		glNewList(1, GL_COMPILE);
		glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
		glEndList();
		REQUIRE(pixels[1] == 128 && viewport[2] == 16 && glGetError() == GL_NO_ERROR);
	}
	return unused;
}

SCENARIO(an_early_handler_repairs) {
	install_repair(SIGSEGV, 0);
	use_guarded_memory(NULL);
}

SCENARIO(a_late_handler_repairs) {
	open_offscreen();
	check_scene(0);
	install_repair(SIGSEGV, 0);
	use_guarded_memory(NULL);
}

SCENARIO(a_handler_repairs_on_a_thread_with_no_signal_stack) {
	pthread_t thread;
	install_repair(SIGSEGV, SA_ONSTACK);
	REQUIRE(!pthread_create(&thread, NULL, use_guarded_memory, NULL) && !pthread_join(thread, NULL));
}

SCENARIO(the_programs_signal_stack_stays) {
	stack_t own = {.ss_sp = malloc(2 * HANDLER_STACK), .ss_size = 2 * HANDLER_STACK}, after;
	sigaltstack(&own, NULL);
	install_repair(SIGSEGV, SA_ONSTACK);
	use_guarded_memory(NULL);
	REQUIRE(!sigaltstack(NULL, &after) && after.ss_sp == own.ss_sp);
}

static int stack_queries;

// On the main thread this reads /proc, which takes hundreds of times as long as a GL call.
int pthread_getattr_np(pthread_t thread, pthread_attr_t *attributes) {
	stack_queries += gettid() == getpid();
	return ((__typeof__(&pthread_getattr_np))dlsym(RTLD_NEXT, "pthread_getattr_np"))(thread, attributes);
}

static void draw_on_fiber(void) { check_scene(77); }

SCENARIO(a_small_fiber_draws_and_nothing_looks_for_its_stack) {
	enum { SIZE = 32 << 10 };
	ucontext_t home, fiber;
	char *stack = (char *)guarded(2 * SIZE) + SIZE;
	mprotect(stack, SIZE, PROT_READ | PROT_WRITE);
	open_offscreen();
	getcontext(&fiber);
	fiber.uc_stack = (stack_t){.ss_sp = stack, .ss_size = SIZE};
	fiber.uc_link = &home;
	makecontext(&fiber, draw_on_fiber, 0);
	stack_queries = 0;
	swapcontext(&home, &fiber);
	REQUIRE(stack_queries == 0);
}
