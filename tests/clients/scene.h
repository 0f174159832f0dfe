// A scene that needs the shader compiler and the device. Include it after the GL header that the client uses.
#pragma once
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REQUIRE(condition) \
	((condition) ? (void)0 : (fprintf(stderr, "%s:%d: %s is false\n", __FILE__, __LINE__, #condition), _exit(1)))

// Fills the window with the colour 64, 128, blue. Each value of blue is another shader.
static inline void draw_scene(int blue) {
	char text[128];
	const char *source = text;
	snprintf(text, sizeof text, "void main() { gl_FragColor = vec4(0.251, 0.502, %d.0 / 255.0, 1.0); }", blue);
	GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
	glShaderSource(shader, 1, &source, NULL);
	glCompileShader(shader);
	glAttachShader(program, shader);
	glLinkProgram(program);
	glUseProgram(program);
	glRectf(-1, -1, 1, 1);
	glUseProgram(0);
	glDeleteShader(shader);
	glDeleteProgram(program);
}

static inline void check_scene(int blue) {
	GLubyte pixel[4] = {0};
	draw_scene(blue);
	glReadPixels(3, 3, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
	REQUIRE(pixel[0] == 64 && pixel[1] == 128 && pixel[2] == blue);
	REQUIRE(glGetError() == GL_NO_ERROR);
	REQUIRE(!strcmp((const char *)glGetString(GL_VENDOR), "Galvan"));
}
