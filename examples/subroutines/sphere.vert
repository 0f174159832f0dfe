#version 400

uniform vec4 tile; // centre and half-size
out vec2 at;

void main() {
	at = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2 - 1;
	gl_Position = vec4(tile.xy + at * tile.zw, 0, 1);
}
