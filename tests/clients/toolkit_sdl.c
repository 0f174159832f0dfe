// Draws on SDL2, with libepoxy loading the functions.
#include <epoxy/gl.h>

#include <SDL2/SDL.h>

#include "scene.h"

int main(void) {
	REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
	SDL_GL_SetAttribute(SDL_GL_STENCIL_SIZE, 8);
	SDL_Window *window = SDL_CreateWindow("Galvan", 0, 0, 32, 32, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE);
	SDL_GLContext context = window ? SDL_GL_CreateContext(window) : NULL;
	if (!context)
		return fprintf(stderr, "%s\n", SDL_GetError());
	GLint stencil;
	glGetIntegerv(GL_STENCIL_BITS, &stencil);
	REQUIRE(stencil == 8 && epoxy_gl_version() >= 33);
	for (int frame = 0; frame < 3; frame++) {
		check_scene(255);
		SDL_GL_SwapWindow(window);
		SDL_PumpEvents();
	}
	SDL_GL_DeleteContext(context);
	SDL_DestroyWindow(window);
	SDL_Quit();
	return 0;
}
