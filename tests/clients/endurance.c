// endurance frames|contexts|burst COUNT
//
// Makes and destroys things over and over, and prints what the process holds after the first quarter and at the end.
// A burst makes them all at once, and prints what it holds before and after.
#include <dirent.h>
#include <malloc.h>
#include <string.h>

#include "offscreen.h"

static int entries_of(const char *path) {
	DIR *folder = opendir(path);
	int count = 0;
	REQUIRE(folder);
	while (readdir(folder))
		count++;
	closedir(folder);
	return count;
}

static long resident_kb(void) {
	long pages = 0;
	FILE *memory = fopen("/proc/self/statm", "r");
	REQUIRE(memory && fscanf(memory, "%*d %ld", &pages) == 1);
	fclose(memory);
	return pages * getpagesize() >> 10;
}

// A CPU driver's Vulkan objects are on the C heap, so that counts them too.
static void report(void) {
	struct mallinfo2 heap = mallinfo2();
	printf("%ld %zu %d %d\n", resident_kb(), (heap.uordblks + heap.hblkhd) >> 10, entries_of("/proc/self/task"), entries_of("/proc/self/fd"));
}

static GLuint new_program(int turn) {
	char text[160];
	snprintf(text, sizeof text, "uniform sampler2D t; void main() { gl_FragColor = texture2D(t, vec2(%d.0)); }", turn % 8);
	return glCreateShaderProgramv(GL_FRAGMENT_SHADER, 1, (const char *[]){text});
}

static void frame(int turn, int draws_program) {
	GLuint buffer, array, texture, sampler, framebuffer, renderbuffer, query, list = glGenLists(1), program = new_program(turn);
	glCreateBuffers(1, &buffer);
	glCreateVertexArrays(1, &array);
	glCreateTextures(GL_TEXTURE_2D, 1, &texture);
	glCreateSamplers(1, &sampler);
	glCreateFramebuffers(1, &framebuffer);
	glCreateRenderbuffers(1, &renderbuffer);
	glGenQueries(1, &query);

	glNamedRenderbufferStorage(renderbuffer, GL_RGBA8, 8 + turn % 9, 8);
	glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glTextureStorage2D(texture, 1, GL_RGBA8, 1, 1);
	glTextureSubImage2D(texture, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0, 255});
	glSamplerParameterf(sampler, GL_TEXTURE_MAX_LOD, turn % 5);
	glBindTextureUnit(0, texture);
	glBindSampler(0, sampler);
	glEnable(GL_TEXTURE_2D);
	glBindVertexArray(array);
	glBindBuffer(GL_ARRAY_BUFFER, buffer);
	glBufferData(GL_ARRAY_BUFFER, 6 * sizeof(float), (float[]){-1, -1, 3, -1, -1, 3}, GL_STATIC_DRAW);
	glVertexPointer(2, GL_FLOAT, 0, NULL);
	glEnableClientState(GL_VERTEX_ARRAY);
	glUseProgram(draws_program ? program : 0);
	glBeginQuery(GL_SAMPLES_PASSED, query);
	glDrawArrays(GL_TRIANGLES, 0, 3);
	glNewList(list, GL_COMPILE_AND_EXECUTE);
	glRectf(0, 0, 1, 1);
	glEndList();
	glEndQuery(GL_SAMPLES_PASSED);
	glDeleteSync(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
	GLubyte pixel[4];
	glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
	REQUIRE(!memcmp(pixel, (GLubyte[]){0, 255, 0, 255}, 4) && !glGetError());

	// A context that is destroyed must free the rest by itself.
	glDeleteQueries(1, &query);
	if (turn < 0)
		return;
	glDeleteProgram(program);
	glDeleteLists(list, 1);
	glDeleteBuffers(1, &buffer);
	glDeleteVertexArrays(1, &array);
	glDeleteTextures(1, &texture);
	glDeleteSamplers(1, &sampler);
	glDeleteFramebuffers(1, &framebuffer);
	glDeleteRenderbuffers(1, &renderbuffer);
}

static void whole_context(void) {
	EGLContext context = open_offscreen();
	EGLDisplay display = eglGetCurrentDisplay();
	EGLSurface surface = eglGetCurrentSurface(EGL_DRAW);
	glClear(GL_COLOR_BUFFER_BIT);
	frame(-5, 1);
	REQUIRE(eglMakeCurrent(display, NULL, NULL, NULL) && eglDestroySurface(display, surface) && eglDestroyContext(display, context));
}

static void points(int count) {
	glBegin(GL_POINTS);
	for (int i = 0; i < count; i++)
		glColor3ub(0, 0, i), glVertex2f(2, 2);
	glEnd();
}

// Draws quiet frames until the process holds little more than it did, but for less time than Go takes to collect unasked.
static void settle(long before_kb) {
	for (int turn = 0; turn < 300 && resident_kb() > before_kb + (16 << 10); turn++) {
		glFinish();
		usleep(100000);
		malloc_trim(0);
	}
}

static void burst(int count) {
	glNewList(1, GL_COMPILE_AND_EXECUTE), points(1000), glEndList(), glCallList(1);
	glFinish();
	long before_kb = resident_kb();
	report();
	glNewList(1, GL_COMPILE), points(count), glEndList();
	glDeleteLists(1, 1);
	points(count);
	glFinish();
	REQUIRE(resident_kb() > before_kb + count * 32L / 1024 && !glGetError());
	settle(before_kb);
	report();
}

int main(int argc, char **argv) {
	REQUIRE(argc == 3);
	int count = atoi(argv[2]), contexts = !strcmp(argv[1], "contexts");
	if (!contexts)
		open_offscreen();
	if (!strcmp(argv[1], "burst")) {
		burst(count);
		return 0;
	}
	for (int turn = 1; turn <= count; turn++) {
		if (contexts)
			whole_context();
		else
			frame(turn, turn % 50 == 1); // the driver takes long over each new program
		if (turn == count / 4 || turn == count)
			report();
	}
	return 0;
}
