// Opens the library that its argument names, draws, closes it, does it all again, and draws once more at exit.
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

#define CALL(name) ((__typeof__(&name))dlsym(library, #name))

static void *library;

// This runs after the driver's destructors, so all that it can ask is not to crash.
static void draw_at_exit(void) {
	CALL(glEnable)(GL_FOG);
	CALL(glRectf)(-1, -1, 1, 1);
	CALL(glFinish)();
	CALL(eglReleaseThread)();
}

// This runs after the destructors that the driver registered while drawing.
static void release_at_exit(void) { CALL(eglReleaseThread)(); }

int main(int argc, char **argv) {
	atexit(draw_at_exit);
	for (int round = 0; round < 3; round++) {
		library = dlopen(argv[argc - 1], RTLD_NOW | RTLD_LOCAL);
		if (!library)
			return puts(dlerror());
		EGLDisplay display = CALL(eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
		EGLConfig config;
		EGLint count, size[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE};
		CALL(eglInitialize)(display, NULL, NULL);
		CALL(eglGetConfigs)(display, &config, 1, &count);
		EGLSurface surface = CALL(eglCreatePbufferSurface)(display, config, size);
		CALL(eglMakeCurrent)(display, surface, surface, CALL(eglCreateContext)(display, config, NULL, NULL));

		if (round == 0)
			atexit(release_at_exit);

		GLubyte pixel[4] = {0};
		CALL(glClearColor)(round / 255.0f, 0, 0, 1);
		CALL(glClear)(GL_COLOR_BUFFER_BIT);
		CALL(glReadPixels)(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
		printf("%s %d\n", CALL(glGetString)(GL_VENDOR), pixel[0]);

		if (round == 2)
			break;
		CALL(eglReleaseThread)();
		CALL(eglTerminate)(display);
		dlclose(library);
	}
	return 0;
}
