// A selection that carries much work gets a specialized pipeline, which draws the same pixels.
#include <string.h>
#include <unistd.h>

#include "cases.h"

static const struct source SHADE = {
    GL_FRAGMENT_SHADER,
    "#version 460\n"
    "subroutine uvec3 Mix(uvec3 p); subroutine uniform Mix first; subroutine uniform Mix then[2]; out vec4 color;\n"
    "layout(index = 0) subroutine(Mix) uvec3 turn(uvec3 p) { return p.yzx * 5u + 3u; }\n"
    "layout(index = 1) subroutine(Mix) uvec3 fold(uvec3 p) { return p ^ p.zxy << 2; }\n"
    "void main() { uvec3 p = first(uvec3(gl_FragCoord.xy, 7));\n"
    "  for (int i = 0; i < 2; i++) p = then[i](p);\n"
    "  color = vec4(vec3(p & 255u) / 255, 1); }"};

// Draws as small as the window never repay a pipeline of their own.
enum { LARGE = 256 };
typedef GLubyte picture[LARGE * LARGE * 4];

static void bind_large_target(void) {
	GLuint framebuffer, color;
	glCreateFramebuffers(1, &framebuffer);
	glCreateRenderbuffers(1, &color);
	glNamedRenderbufferStorage(color, GL_RGBA8, LARGE, LARGE);
	glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glViewport(0, 0, LARGE, LARGE);
}

static void draw(const GLuint selection[3], picture pixels) {
	glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, 3, selection);
	glClear(GL_COLOR_BUFFER_BIT);
	glDrawArrays(GL_TRIANGLES, 0, 3);
	glReadPixels(0, 0, LARGE, LARGE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

// Galvan tells debug output when draws begin to use a specialized pipeline.
static bool specialized(void) { return strstr(last_message, "specialized pipeline"); }

CASE(hot_selection_is_specialized) {
	const GLuint hot[] = {1, 0, 1}, cold[] = {0, 1, 1};
	static picture generic_hot, generic_cold, again;
	bind_large_target();
	glUseProgram(BUILD(COVER, SHADE));
	draw(cold, generic_cold);
	draw(hot, generic_hot);
	glFinish();
	EXPECT(specialized(), false);
	EXPECT(memcmp(generic_hot, generic_cold, sizeof again) != 0, true);

	// The pipeline is built on another thread, so there is no saying which draw will be its first.
	for (int frame = 0; frame < 3000 && !specialized(); frame++) {
		glDrawArrays(GL_TRIANGLES, 0, 3);
		glFinish();
		usleep(5000);
	}
	EXPECT(specialized(), true);
	draw(hot, again);
	EXPECT(memcmp(again, generic_hot, sizeof again), 0);
	draw(cold, again);
	EXPECT(memcmp(again, generic_cold, sizeof again), 0);
}
