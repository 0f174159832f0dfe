// Opens the Go core. That waits for the first call that needs it, since a Go library starts threads when loaded.
#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "crossing.h"
#include "room.h"

static _Atomic(core_entry *) entry;
static bool forked;

void log_line(const char *format, ...) {
	char text[1024];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(text, sizeof text, format, arguments);
	va_end(arguments);
	fprintf(stderr, "galvan: %s\n", text);
}

// The front may have been loaded by a relative path, or through a link in another folder.
static void *open_beside_front(const char *name) {
	char loaded[PATH_MAX + NAME_MAX], real[PATH_MAX + NAME_MAX];
	Dl_info symbol;
	void *front;
	if (dladdr1(&forked, &symbol, &front, RTLD_DL_LINKMAP) && !dlinfo(front, RTLD_DI_ORIGIN, loaded) &&
	    realpath(strcat(strcat(loaded, "/"), basename(symbol.dli_fname)), real)) {
		strcpy(strrchr(real, '/') + 1, name);
		name = real;
	}
	return dlopen(name, RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE);
}

// The child of a fork has none of the threads that Go and the driver would wait for.
static void abandon_core(void) { forked = true; }

static void die_by(int number) {
	signal(number, SIG_DFL);
	raise(number);
}

static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE};
enum { FAULTS = sizeof faults / sizeof *faults };

// Go takes over the signals for faults as it is loaded. The program gets back any that it handles, since it may
// repair a fault in its own memory even when Go code meets it, and Go would call it with another mask and stack.
static void *open_with_handlers_kept(const char *name) {
	struct sigaction programs[FAULTS];
	for (size_t i = 0; i < FAULTS; i++) {
		sigaction(faults[i], NULL, &programs[i]);
		// Go passes a fault that is not in Go code to the handler that it found. With none it would take the fault
		// for its own, and wait for minutes on threads that never answer.
		if (programs[i].sa_handler == SIG_DFL)
			signal(faults[i], die_by);
	}
	void *library = open_beside_front(name);
	for (size_t i = 0; i < FAULTS; i++) {
		if (programs[i].sa_handler != SIG_DFL || !library)
			sigaction(faults[i], &programs[i], NULL);
	}
	return library;
}

static core_entry *load_core(struct stack stack) {
	struct rlimit files;
	getrlimit(RLIMIT_NOFILE, &files);

	void *library = open_with_handlers_kept("libgalvan-core.so");
	core_entry *serve = library ? dlsym(library, "galvan_core_enter") : NULL;
	if (!serve) {
		log_line("%s; build or install Galvan again", dlerror());
		return NULL;
	}
	pthread_atfork(NULL, NULL, abandon_core);
	size_t count = 0;
	while (environ && environ[count])
		count++;
	serve(&(struct request){START, .environment = environ, .count = count, .stack = stack});

	// Go raises this limit as it starts, which would break a host that uses select.
	setrlimit(RLIMIT_NOFILE, &files);
	return serve;
}

core_entry *open_core(struct stack stack) {
	static pthread_mutex_t loading = PTHREAD_MUTEX_INITIALIZER;
	static atomic_flag told = ATOMIC_FLAG_INIT;
	static bool tried;
	if (forked) {
		if (!atomic_flag_test_and_set(&told))
			log_line("OpenGL cannot be used after fork in a process that had used it; fork first, or exec");
		return NULL;
	}
	if (entry)
		return entry;
	pthread_mutex_lock(&loading);
	// A process that was short of something may try again.
	if (!tried && has_room_for_driver()) {
		tried = true;
		entry = load_core(stack);
	}
	pthread_mutex_unlock(&loading);
	return entry;
}
