// The host program may fork, exit, and set up its process and threads as it likes.
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fenv.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <semaphore.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "offscreen.h"
#include "scenarios.h"

static void require_child_succeeds(void) {
	int status;
	REQUIRE(wait(&status) > 0 && status == 0);
}

static int count_threads(void) {
	int threads = 0;
	DIR *tasks = opendir("/proc/self/task");
	for (struct dirent *entry; (entry = readdir(tasks));)
		threads += entry->d_name[0] != '.';
	closedir(tasks);
	return threads;
}

SCENARIO(no_thread_starts_without_a_context) {
	GLint value = 7;
	glClear(GL_COLOR_BUFFER_BIT);
	glGetIntegerv(GL_MAX_LIGHTS, &value);
	glFinish();
	REQUIRE(value == 7 && !glGetString(GL_VERSION) && !glGetError() && !glCreateProgram());
	REQUIRE(eglGetProcAddress("glBegin") && !eglGetCurrentContext());
	REQUIRE(count_threads() == 1);
}

SCENARIO(workers_may_be_forked_after_listing_devices) {
	EGLint count = 0;
	REQUIRE(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(0, NULL, &count) && count > 0);
	if (fork() == 0) {
		open_offscreen();
		check_scene(4);
		_exit(0);
	}
	require_child_succeeds();
}

// A Vulkan driver cannot do without its device node, or the memory file that newer lavapipes allocate from.
static void close_all_but_the_drivers(void) {
	for (int descriptor = 3; descriptor < 1024; descriptor++) {
		char link[32], target[256] = "";
		snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
		if (readlink(link, target, sizeof target - 1) > 0 && strncmp(target, "/memfd:", 7) && strncmp(target, "/dev/", 5))
			close(descriptor);
	}
}

// Collections and timers are what would use the descriptors of Go's own poller.
SCENARIO(descriptors_that_the_program_did_not_open_may_be_closed) {
	static GLubyte texels[512 * 512 * 4];
	open_offscreen();
	check_scene(0);
	close_all_but_the_drivers();
	for (int i = 0; i < 40; i++) {
		glNewList(1, GL_COMPILE);
		glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
		glEndList();
		check_scene(i / 10);
		usleep(2000);
	}
}

SCENARIO(fork_before_drawing) {
	pid_t child = fork();
	open_offscreen();
	check_scene(child ? 1 : 2);
	if (child)
		require_child_succeeds();
}

SCENARIO(fork_exec_and_system_after_drawing) {
	open_offscreen();
	check_scene(1);
	if (fork() == 0) {
		alarm(20);
		draw_scene(2);
		glFinish();
		REQUIRE(!eglCreateContext(eglGetCurrentDisplay(), NULL, NULL, NULL));
		exit(0);
	}
	require_child_succeeds();
	if (fork() == 0)
		execlp("grep", "grep", "-q", "^SigBlk:.0*$", "/proc/self/status", NULL);
	require_child_succeeds();
	REQUIRE(system("exit 0") == 0);
	check_scene(3);
}

static sem_t drawing;

static void *draw_for_ever(void *unused) {
	open_offscreen();
	for (int i = 0;; i++) {
		draw_scene(i % 256);
		glFinish();
		sem_post(&drawing);
	}
	return unused;
}

static void linger(void) { usleep(200000); }

SCENARIO(exit_while_another_thread_draws) {
	pthread_t thread;
	atexit(linger);
	sem_init(&drawing, 0, 0);
	pthread_create(&thread, NULL, draw_for_ever, NULL);
	sem_wait(&drawing);
	sem_wait(&drawing);
	exit(0);
}

static void draw_at_exit(void) {
	check_scene(200);
	EGLDisplay display = eglGetCurrentDisplay();
	REQUIRE(eglMakeCurrent(display, NULL, NULL, NULL) && eglTerminate(display));
}

SCENARIO(atexit_registered_before) {
	atexit(draw_at_exit);
	open_offscreen();
	check_scene(1);
}

SCENARIO(atexit_registered_after) {
	open_offscreen();
	check_scene(1);
	atexit(draw_at_exit);
}

static void release_at_exit(void) { REQUIRE(eglMakeCurrent(eglGetCurrentDisplay(), NULL, NULL, NULL)); }

SCENARIO(exit_with_the_first_draw_still_in_the_batch) {
	open_offscreen();
	glClear(GL_COLOR_BUFFER_BIT);
	glRectf(0, 0, 1, 1);
	REQUIRE(!glGetError());
	atexit(release_at_exit);
	glRectf(0, 0, 1, 1);
	glEnable(GL_BLEND);
	glRectf(0, 0, 1, 1);
}

static void *draw_and_end(void *blue) {
	EGLContext context = open_offscreen();
	check_scene((size_t)blue);
	glClearColor(1, 0, 0, 1);
	return context;
}

SCENARIO(thread_with_a_small_stack) {
	pthread_t thread;
	pthread_attr_t attributes;
	pthread_attr_init(&attributes);
	pthread_attr_setstacksize(&attributes, PTHREAD_STACK_MIN + (16 << 10));
	REQUIRE(!pthread_create(&thread, &attributes, draw_and_end, (void *)77) && !pthread_join(thread, NULL));
}

SCENARIO(thread_that_ends_with_a_context_current) {
	pthread_t thread;
	EGLContext context;
	GLfloat color[4];
	REQUIRE(!pthread_create(&thread, NULL, draw_and_end, NULL) && !pthread_join(thread, &context));
	REQUIRE(eglMakeCurrent(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), NULL, NULL, context));
	glGetFloatv(GL_COLOR_CLEAR_VALUE, color);
	REQUIRE(color[0] == 1);
}

SCENARIO(floating_point_traps_and_rounding) {
	int traps = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW;
	feenableexcept(traps);
	fesetround(FE_UPWARD);
	open_offscreen();
	check_scene(9);
	glScalef(0, 0, 0);
	glScalef(3e38f, 3e38f, 3e38f);
	glEnable(GL_LIGHTING);
	glRectf(0, 0, 1, 1);
	glRasterPos4f(0, 0, 0, 0);
	glFinish();
	REQUIRE(fegetexcept() == traps && fegetround() == FE_UPWARD && !fetestexcept(traps));
}

SCENARIO(decimal_comma) {
	REQUIRE(setlocale(LC_NUMERIC, "comma") && *localeconv()->decimal_point == ',');
	open_offscreen();
	check_scene(123);
}

SCENARIO(errno_and_limits_are_unchanged) {
	struct rlimit files;
	getrlimit(RLIMIT_NOFILE, &files);
	files.rlim_cur = 256;
	setrlimit(RLIMIT_NOFILE, &files);
	open_offscreen();
	errno = EDOM;
	glFinish();
	REQUIRE(errno == EDOM);
	REQUIRE(!getrlimit(RLIMIT_NOFILE, &files) && files.rlim_cur == 256);
}

SCENARIO(variables_set_by_the_program_count) {
	setenv("GALVAN_GL_VERSION", "2.1", 1);
	open_offscreen();
	REQUIRE(!strncmp((const char *)glGetString(GL_VERSION), "2.1", 3));
}

SCENARIO(a_bad_pointer_loses_only_the_context) {
	open_offscreen();
	glGetIntegerv(GL_VIEWPORT, (GLint *)8192);
	REQUIRE(glGetError() == GL_CONTEXT_LOST);
	open_offscreen();
	check_scene(5);
}
