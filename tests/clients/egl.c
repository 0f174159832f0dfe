// EGL on X11, on a device, and with no window system.
#define EGL_EGLEXT_PROTOTYPES
#include "offscreen.h"
#include "scenarios.h"
#include "x11_window.h"

#define EXTENSION(name) ((__typeof__(&name))eglGetProcAddress(#name))

static Display *x11;
static EGLDisplay display;
static EGLConfig config;
static EGLContext context;

static void start(EGLDisplay chosen, EGLint surface_type) {
	EGLint count, wanted[] = {EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
	REQUIRE(eglInitialize(display = chosen, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
	REQUIRE(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
	REQUIRE(context = eglCreateContext(display, config, NULL, NULL));
}

static Window start_x11(void) {
	REQUIRE(x11 = XOpenDisplay(NULL));
	start(eglGetDisplay(x11), EGL_WINDOW_BIT | EGL_PIXMAP_BIT);
	EGLint id, count;
	REQUIRE(eglGetConfigAttrib(display, config, EGL_NATIVE_VISUAL_ID, &id));
	return open_window(x11, XGetVisualInfo(x11, VisualIDMask, &(XVisualInfo){.visualid = id}, &count), 32, 32);
}

SCENARIO(window) {
	Window window = start_x11();
	EGLSurface surface = eglCreatePlatformWindowSurface(display, config, &window, NULL);
	REQUIRE(eglMakeCurrent(display, surface, surface, context));
	REQUIRE(!eglCreateWindowSurface(display, config, window, NULL) && eglGetError() == EGL_BAD_ALLOC);
	check_scene(255);
	Pixmap copy = XCreatePixmap(x11, window, 32, 32, 24);
	REQUIRE(eglCopyBuffers(display, surface, copy) && shows(x11, copy, 0, 0, 0x4080FF));
	REQUIRE(eglSwapBuffers(display, surface) && shows(x11, window, 0, 0, 0x4080FF));
	XDestroyWindow(x11, window);
	REQUIRE(!eglSwapBuffers(display, surface) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
}

SCENARIO(buffer_age_tells_which_frame_is_in_the_back_buffer) {
	Window window = start_x11();
	EGLSurface surface = eglCreateWindowSurface(display, config, window, NULL);
	REQUIRE(eglMakeCurrent(display, surface, surface, context));
	for (int frame = 1; frame <= 5; frame++) {
		EGLint age;
		GLubyte pixel[4];
		REQUIRE(eglQuerySurface(display, surface, EGL_BUFFER_AGE_EXT, &age) && age < frame && (age || frame < 3));
		glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
		REQUIRE(!age || pixel[0] == frame - age);
		glClearColor(frame / 255.0f, 0, 0, 1);
		glClear(GL_COLOR_BUFFER_BIT);
		REQUIRE(eglSwapBuffers(display, surface));
	}
}

SCENARIO(pixmap) {
	Window window = start_x11();
	Pixmap pixmap = XCreatePixmap(x11, window, 8, 8, 24);
	EGLSurface surface = eglCreatePixmapSurface(display, config, pixmap, NULL);
	REQUIRE(eglMakeCurrent(display, surface, surface, context));
	check_scene(0);
	REQUIRE(eglWaitClient() && shows(x11, pixmap, 7, 7, 0x408000));
}

SCENARIO(each_device) {
	EGLDeviceEXT devices[8];
	EGLint count = 0;
	REQUIRE(EXTENSION(eglQueryDevicesEXT)(8, devices, &count) && count > 0);
	for (int i = 0; i < count; i++) {
		EGLAttrib owner;
		start(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], NULL), EGL_PBUFFER_BIT);
		EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE});
		REQUIRE(eglMakeCurrent(display, surface, surface, context));
		check_scene(i);
		REQUIRE(strstr((const char *)glGetString(GL_RENDERER), EXTENSION(eglQueryDeviceStringEXT)(devices[i], EGL_RENDERER_EXT)));
		REQUIRE(EXTENSION(eglQueryDisplayAttribEXT)(display, EGL_DEVICE_EXT, &owner) && owner == (EGLAttrib)devices[i]);
	}
}

SCENARIO(no_surface) {
	start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), 0);
	REQUIRE(eglMakeCurrent(display, NULL, NULL, context));
	REQUIRE(glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_UNDEFINED);
	REQUIRE(eglTerminate(display) && glGetString(GL_VERSION) && eglMakeCurrent(display, NULL, NULL, NULL));
}

SCENARIO(opengl_es_is_refused) {
	EGLint count, default_api[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT, EGL_SURFACE_TYPE, 0, EGL_NONE};
	REQUIRE(eglInitialize(display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), NULL, NULL));
	REQUIRE(eglChooseConfig(display, default_api, &config, 1, &count) && count == 1);
	REQUIRE(!eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE}));
	REQUIRE(eglGetError() == EGL_BAD_MATCH);
	REQUIRE(eglBindAPI(EGL_OPENGL_API) && eglCreateContext(display, config, NULL, NULL));
}

SCENARIO(a_program_that_is_told_of_opengl_need_not_bind_it) {
	REQUIRE(eglInitialize(display = eglGetDisplay(EGL_DEFAULT_DISPLAY), NULL, NULL));
	REQUIRE(eglQueryAPI() == EGL_OPENGL_API || eglBindAPI(EGL_OPENGL_API));
	REQUIRE(eglCreateContext(display, NULL, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE}));
}

SCENARIO(fence) {
	open_offscreen();
	display = eglGetCurrentDisplay();
	draw_scene(1);
	EGLSync sync = EXTENSION(eglCreateSyncKHR)(display, EGL_SYNC_FENCE, NULL);
	EGLAttrib status;
	REQUIRE(eglWaitSync(display, sync, 0) && eglReleaseThread());
	REQUIRE(eglClientWaitSync(display, sync, 0, EGL_FOREVER) == EGL_CONDITION_SATISFIED);
	REQUIRE(eglGetSyncAttrib(display, sync, EGL_SYNC_STATUS, &status) && status == EGL_SIGNALED);
	REQUIRE(eglDestroySync(display, sync) && !eglDestroySync(display, sync) && eglGetError() == EGL_BAD_PARAMETER);
}

SCENARIO(many_fences) {
	enum { FENCES = 300 };
	EGLSync syncs[FENCES];
	open_offscreen();
	display = eglGetCurrentDisplay();
	for (int i = 0; i < FENCES; i++)
		REQUIRE((syncs[i] = eglCreateSync(display, EGL_SYNC_FENCE, NULL)));
	for (int i = 0; i < FENCES; i += 2)
		REQUIRE(eglDestroySync(display, syncs[i]));
	for (int i = 0; i < FENCES; i++)
		REQUIRE(eglClientWaitSync(display, syncs[i], 0, EGL_FOREVER) == (i % 2 ? EGL_CONDITION_SATISFIED : EGL_FALSE));
	REQUIRE(eglTerminate(display) && eglInitialize(display, NULL, NULL) && !eglDestroySync(display, syncs[1]));
}

SCENARIO(srgb) {
	start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), EGL_PBUFFER_BIT);
	EGLint attributes[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB, EGL_NONE};
	EGLSurface surface = eglCreatePbufferSurface(display, config, attributes);
	GLubyte pixel[4];
	REQUIRE(eglMakeCurrent(display, surface, surface, context));
	glEnable(GL_FRAMEBUFFER_SRGB);
	glClearColor(0.5, 0, 0, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	glDisable(GL_FRAMEBUFFER_SRGB);
	glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
	REQUIRE(abs(pixel[0] - 188) <= 1);
}
