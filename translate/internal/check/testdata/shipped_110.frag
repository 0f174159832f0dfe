#define SCALE 2
#define SCALE 3 // TOLERATED redefined
uniform sampler2D image;
#extension GL_ARB_draw_buffers : enable // TOLERATED before any code
precision mediump float; // TOLERATED precision statement
uniform highp float input; // TOLERATED `highp' requires TOLERATED reserved word
#ifdef SCALE
#endif SCALE // TOLERATED extra tokens
float noResult() {} // TOLERATED no return statement

void main() {
	float x = SCALE; // TOLERATED converting int to float
	x *= 1.5f; // TOLERATED suffix f
	mat3 rotation = mat3(gl_ModelViewMatrix); // TOLERATED matrix from a matrix
	const float twice = 2.0 * x; // TOLERATED at run time
	int i = int(x) % 2; // TOLERATED `%' requires
	vec4 coordinates = gl_TexCoord[i]; // TOLERATED needs a size
	gl_FragColor = x.xxxx; // TOLERATED swizzling a scalar
	gl_FragColor += texture2DLod(image, coordinates.st, 0.0); // TOLERATED texture2DLod
}
