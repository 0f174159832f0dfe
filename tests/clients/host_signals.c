// The host program's signals stay its own.
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "offscreen.h"
#include "scenarios.h"

static volatile sig_atomic_t handled, on_other_thread;

// It takes more stack than a goroutine has.
static void handle(int number) {
	volatile char large[32 << 10];
	for (size_t i = 0; i < sizeof large; i += 64)
		large[i] = number;
	on_other_thread |= gettid() != getpid();
	handled = 1;
}

static void install_handlers(void) {
	signal(SIGALRM, handle);
	signal(SIGPROF, handle);
	signal(SIGCHLD, handle);
	signal(SIGURG, handle);
}

static void draw_under_signals(void) {
	struct itimerval often = {{0, 500}, {0, 500}};
	setitimer(ITIMER_REAL, &often, NULL);
	setitimer(ITIMER_PROF, &often, NULL);
	for (int i = 0; i < 8; i++) {
		if (fork() == 0) {
			usleep(2000);
			kill(getppid(), SIGURG);
			_exit(0);
		}
		check_scene(i);
	}
	REQUIRE(handled && !on_other_thread);
}

SCENARIO(handlers_installed_before) {
	install_handlers();
	open_offscreen();
	draw_under_signals();
}

SCENARIO(handlers_installed_after) {
	open_offscreen();
	check_scene(0);
	install_handlers();
	draw_under_signals();
}

SCENARIO(a_blocked_signal_waits_for_the_program) {
	static const int numbers[] = {SIGCHLD, SIGPROF, SIGURG, SIGPIPE, SIGINT, SIGUSR1};
	open_offscreen();
	check_scene(0);
	for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
		sigset_t one;
		sigemptyset(&one);
		sigaddset(&one, numbers[i]);
		sigprocmask(SIG_BLOCK, &one, NULL);
		kill(getpid(), numbers[i]);
		check_scene(0);
		REQUIRE(sigtimedwait(&one, NULL, &(struct timespec){0}) == numbers[i]);
	}
}

SCENARIO(dispositions_and_mask_are_unchanged) {
	struct sigaction before[NSIG] = {0}, after;
	sigset_t mask;
	install_handlers();
	for (int number = 1; number < NSIG; number++)
		sigaction(number, NULL, &before[number]);
	open_offscreen();
	check_scene(0);
	sigprocmask(SIG_BLOCK, NULL, &mask);
	for (int number = 1; number < NSIG; number++) {
		if (number == SIGSEGV || number == SIGBUS || number == SIGFPE || sigaction(number, NULL, &after))
			continue;
		REQUIRE(after.sa_handler == before[number].sa_handler && after.sa_flags == before[number].sa_flags);
		REQUIRE(!sigismember(&mask, number));
	}
}

SCENARIO(a_log_line_to_a_closed_pipe_is_harmless) {
	int ends[2];
	signal(SIGPIPE, SIG_IGN);
	open_offscreen();
	REQUIRE(!pipe(ends) && !close(ends[0]) && dup2(ends[1], STDERR_FILENO) >= 0);
	eglGetProcAddress("glFlushRasterSGIX")();
	REQUIRE(glGetError() == GL_INVALID_OPERATION);
}

static sigjmp_buf recovery;

static void recover(int number) { siglongjmp(recovery, number); }

static void crash(void) { *(volatile int *)(size_t)handled = 1; }

static void crash_and_draw_on(void) {
	check_scene(1);
	if (sigsetjmp(recovery, 1) != SIGSEGV) {
		crash();
		REQUIRE(!"the crash is caught");
	}
	check_scene(2);
}

SCENARIO(crash_handler_installed_before) {
	signal(SIGSEGV, recover);
	open_offscreen();
	crash_and_draw_on();
}

SCENARIO(crash_handler_installed_after) {
	open_offscreen();
	signal(SIGSEGV, recover);
	crash_and_draw_on();
}

static void require_segmentation_fault(void) {
	int status;
	REQUIRE(wait(&status) > 0 && WIFSIGNALED(status) && WTERMSIG(status) == SIGSEGV);
}

SCENARIO(a_crash_with_no_handler_is_a_segmentation_fault) {
	if (fork() == 0) {
		open_offscreen();
		check_scene(0);
		crash();
	}
	require_segmentation_fault();
}

static int crashes_in_opendir;

// The Vulkan loader calls this, from a call that Go made.
DIR *opendir(const char *path) {
	if (crashes_in_opendir)
		crash();
	return ((DIR *(*)(const char *))dlsym(RTLD_NEXT, "opendir"))(path);
}

SCENARIO(so_is_a_crash_in_the_driver) {
	if (fork() == 0) {
		crashes_in_opendir = 1;
		open_offscreen();
		_exit(0);
	}
	require_segmentation_fault();
}
