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

typedef GLubyte picture[SIZE * SIZE * 4];

static void draw(const GLuint selection[3], picture pixels) {
	glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, 3, selection);
	glClear(GL_COLOR_BUFFER_BIT);
	glDrawArrays(GL_TRIANGLES, 0, 3);
	glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

// Galvan tells debug output when draws begin to use a specialized pipeline.
static bool specialized(void) { return strstr(last_message, "specialized pipeline"); }

CASE(hot_selection_is_specialized) {
	const GLuint hot[] = {1, 0, 1}, cold[] = {0, 1, 1};
	picture generic_hot, generic_cold, again;
	glUseProgram(BUILD(COVER, SHADE));
	draw(cold, generic_cold);
	draw(hot, generic_hot);
	EXPECT(specialized(), false);
	EXPECT(memcmp(generic_hot, generic_cold, sizeof again) != 0, true);

	// The pipeline is built on another thread, so there is no saying which draw will be its first.
	for (int frame = 0; frame < 6000 && !specialized(); frame++) {
		for (int i = 0; i < 16; i++) glDrawArrays(GL_TRIANGLES, 0, 3);
		glFinish();
		usleep(5000);
	}
	EXPECT(specialized(), true);
	draw(hot, again);
	EXPECT(memcmp(again, generic_hot, sizeof again), 0);
	draw(cold, again);
	EXPECT(memcmp(again, generic_cold, sizeof again), 0);
}
