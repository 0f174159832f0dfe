#version 300 es
out highp vec4 color;
uniform highp int grid[2][2]; // ERROR requires GLSL ES 3.10
highp float sin(highp float x) { return x; } // ERROR cannot be redeclared
void main() {
	color.x = 1; // ERROR not available in GLSL ES 3.00
	gl_FragColor; // ERROR not available
}
