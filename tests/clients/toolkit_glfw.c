// Draws on GLFW, with GLEW loading the functions. The argument "egl" has GLFW use EGL.
#include <GL/glew.h>
#include <GLFW/glfw3.h>

#include "scene.h"

int main(int argc, char **argv) {
	int egl = argc > 1 && !strcmp(argv[1], "egl");
	REQUIRE(glfwInit());
	glfwWindowHint(GLFW_CONTEXT_CREATION_API, egl ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
	GLFWwindow *window = glfwCreateWindow(32, 32, "Galvan", NULL, NULL);
	REQUIRE(window);
	glfwMakeContextCurrent(window);
	REQUIRE(glewInit() == (egl ? GLEW_ERROR_NO_GLX_DISPLAY : GLEW_OK) && GLEW_VERSION_3_3 && GLEW_ARB_shader_subroutine);
	check_scene(1);
	glfwSwapBuffers(window);
	glfwTerminate();
	return 0;
}
