// Shaders for every stage that carry one number from the vertex stage to a pixel.
#include "subroutines.h"

#include <stdio.h>

#define STAGE(name) \
	{#name, GL_##name##_SHADER, GL_##name##_SHADER_BIT, GL_##name##_SUBROUTINE, GL_##name##_SUBROUTINE_UNIFORM}
const struct stage stages[STAGES] = {
    STAGE(VERTEX), STAGE(TESS_CONTROL), STAGE(TESS_EVALUATION), STAGE(GEOMETRY), STAGE(FRAGMENT), STAGE(COMPUTE),
};

#define POSITIONS_IN "in gl_PerVertex { vec4 gl_Position; } gl_in[];\n"
#define POSITION_OUT "out gl_PerVertex { vec4 gl_Position; };\n"

static const struct {
	const char *interface, *before, *after;
} frames[STAGES] = {
    [VERTEX] = {POSITION_OUT "layout(location = 0) out int sent;", "0",
                "sent = value; gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1);"},
    [TESS_CONTROL] = {POSITIONS_IN "out gl_PerVertex { vec4 gl_Position; } gl_out[]; layout(vertices = 3) out;\n"
                                   "layout(location = 0) in int got[]; layout(location = 0) out int sent[];",
                      "got[0]",
                      "sent[gl_InvocationID] = value;\n"
                      "gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;\n"
                      "gl_TessLevelInner = float[](1, 1); gl_TessLevelOuter = float[](1, 1, 1, 1);"},
    [TESS_EVALUATION] = {POSITIONS_IN POSITION_OUT "layout(triangles) in;\n"
                                                   "layout(location = 0) in int got[]; layout(location = 0) out int sent;",
                         "got[0]",
                         "sent = value;\n"
                         "gl_Position = mat3x4(gl_in[0].gl_Position, gl_in[1].gl_Position, gl_in[2].gl_Position) * gl_TessCoord;"},
    [GEOMETRY] = {POSITIONS_IN POSITION_OUT "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;\n"
                                            "layout(location = 0) in int got[]; layout(location = 0) flat out int sent;",
                  "got[0]", "for (int i = 0; i < 3; i++) { sent = value; gl_Position = gl_in[i].gl_Position; EmitVertex(); }"},
    [FRAGMENT] = {"layout(location = 0) flat in int got; out vec4 color;", "got", "color = vec4(value / 255., 0, 0, 1);"},
    [COMPUTE] = {"layout(local_size_x = 1) in; layout(rgba8) writeonly uniform image2D picture;", "0",
                 "imageStore(picture, ivec2(0), vec4(value / 255., 0, 0, 1));"},
};

const char *stage_text(int stage, const char *declarations, const char *value) {
	static char texts[STAGES][1 << 15];
	static int next;
	char *text = texts[next++ % STAGES];
	snprintf(text, sizeof *texts, "#version 460\n%s\n%s\nvoid main() { int before = %s; int value = %s;\n%s }",
	         frames[stage].interface, declarations, frames[stage].before, value, frames[stage].after);
	return text;
}

GLuint separate_stage(int stage, const char *declarations, const char *value) {
	GLuint program = glCreateProgram();
	glProgramParameteri(program, GL_PROGRAM_SEPARABLE, GL_TRUE);
	attach(program, SOURCES({stages[stage].type, stage_text(stage, declarations, value)}));
	return link_or_fail(program);
}

int drawn_value(void) {
	GLubyte pixel[4] = {0};
	glClear(GL_COLOR_BUFFER_BIT);
	glDrawArrays(GL_PATCHES, 0, 3);
	glReadPixels(SIZE / 2, SIZE / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
	return pixel[3] == 255 ? pixel[0] : -1;
}

int computed_value(void) {
	GLubyte pixel[4] = {0};
	GLuint texture;
	glCreateTextures(GL_TEXTURE_2D, 1, &texture);
	glTextureStorage2D(texture, 1, GL_RGBA8, 1, 1);
	glBindImageTexture(0, texture, 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_RGBA8);
	glDispatchCompute(1, 1, 1);
	glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);
	glGetTextureImage(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, sizeof pixel, pixel);
	glDeleteTextures(1, &texture);
	return pixel[3] == 255 ? pixel[0] : -1;
}
