// A Vulkan driver that uses libEGL.so.1 as it starts, on the calling thread and on one of its own. It has no device.
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <pthread.h>
#include <stdio.h>

static void *use_egl(void *unused) {
	EGLint devices = -1;
	((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(0, NULL, &devices);
	EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
	EGLBoolean initialized = eglInitialize(display, NULL, NULL);
	EGLContext context = eglCreateContext(display, NULL, NULL, NULL);
	if (devices == 0 && !initialized && !context && !eglGetCurrentContext() && !glGetString(GL_VERSION) && eglQueryString(NULL, EGL_EXTENSIONS))
		puts("the driver found nothing");
	else
		puts("the driver found Galvan");
	fflush(stdout);
	return unused;
}

static void start(void) {
	pthread_t thread;
	use_egl(NULL);
	pthread_create(&thread, NULL, use_egl, NULL);
	pthread_join(thread, NULL);
}

void *vk_icdGetInstanceProcAddr(void *instance __attribute__((unused)), const char *name __attribute__((unused))) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, start);
	return NULL;
}
