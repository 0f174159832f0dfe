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

static core_entry *entry;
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
	if (dladdr1(&entry, &symbol, &front, RTLD_DL_LINKMAP) && !dlinfo(front, RTLD_DI_ORIGIN, loaded) &&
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

// Go passes a fault that is not in Go code to the handler that it found. With none it would take the fault for its
// own, and wait for minutes on threads that never answer.
static void keep_default_crashes(void) {
	static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE};
	for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
		struct sigaction found;
		if (!sigaction(faults[i], NULL, &found) && found.sa_handler == SIG_DFL)
			signal(faults[i], die_by);
	}
}

static void load_core(void) {
	struct rlimit files;
	getrlimit(RLIMIT_NOFILE, &files);

	keep_default_crashes();
	void *library = open_beside_front("libgalvan-core.so");
	void (*start)(char **environment, size_t count) = library ? dlsym(library, "galvan_core_start") : NULL;
	if (!start) {
		log_line("%s; build or install Galvan again", dlerror());
		return;
	}
	pthread_atfork(NULL, NULL, abandon_core);
	size_t count = 0;
	while (environ && environ[count])
		count++;
	start(environ, count);
	entry = dlsym(library, "galvan_core_serve");

	// Go raises this limit as it starts, which would break a host that uses select.
	setrlimit(RLIMIT_NOFILE, &files);
}

core_entry *open_core(void) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	static atomic_flag told = ATOMIC_FLAG_INIT;
	if (forked) {
		if (!atomic_flag_test_and_set(&told))
			log_line("OpenGL cannot be used after fork in a process that had used it; fork first, or exec");
		return NULL;
	}
	pthread_once(&once, load_core);
	return entry;
}
