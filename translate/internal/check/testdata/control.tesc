#version 400
layout(vertices = 3) out;
out float each[];
patch out float whole;

void main() {
	each[gl_InvocationID] = gl_in[31].gl_Position.x;
	each[0] = whole; // ERROR only at index gl_InvocationID
	barrier();
	if (whole > 0.0) barrier(); // ERROR outside control flow
}
