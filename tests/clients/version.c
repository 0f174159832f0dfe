// Prints the renderer and the OpenGL version, a line each.
#include "offscreen.h"

int main(void) {
	open_offscreen();
	printf("%s\n%.3s\n", glGetString(GL_RENDERER), glGetString(GL_VERSION));
}
