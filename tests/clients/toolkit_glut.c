// Draws on freeglut.
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>

#include "scene.h"

static int frames;

static void display(void) {
	check_scene(frames++);
	glutSwapBuffers();
	glutLeaveMainLoop();
}

int main(int argc, char **argv) {
	glutInit(&argc, argv);
	glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE | GLUT_DEPTH | GLUT_ACCUM);
	glutInitWindowSize(32, 32);
	glutCreateWindow("Galvan");
	REQUIRE(glutGet(GLUT_WINDOW_DEPTH_SIZE) >= 16 && glutGet(GLUT_WINDOW_ACCUM_RED_SIZE) > 0);
	glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
	glutDisplayFunc(display);
	glutMainLoop();
	return frames == 0;
}
