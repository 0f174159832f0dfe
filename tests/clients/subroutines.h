// What the cases on subroutines share.
#pragma once
#include "cases.h"

enum { VERTEX, TESS_CONTROL, TESS_EVALUATION, GEOMETRY, FRAGMENT, COMPUTE, STAGES };

extern const struct stage {
	const char *name;
	GLenum type, bit, subroutines, uniforms;
} stages[STAGES];

// stage_text returns a shader that has the declarations, and hands `value` to the next stage. There it is
// `before`; the fragment and compute stages store it as the red of a pixel. The text lasts for the next five calls.
const char *stage_text(int stage, const char *declarations, const char *value);

// separate_stage links a separable program of one stage from stage_text.
GLuint separate_stage(int stage, const char *declarations, const char *value);

// drawn_value draws a patch over the window and returns the red of a pixel.
int drawn_value(void);
// computed_value dispatches the compute stage and returns the red of the pixel that it stored.
int computed_value(void);
