#version 440
in vec4 early[];
in vec4 scalar; // ERROR must be an array
layout(triangles) in;
layout(lines) in; // ERROR contradicts
layout(points, max_vertices = 100000) out; // ERROR from 0 to 256
in vec4 wrong[4]; // ERROR has 4 elements
out bool flag; // ERROR cannot have type bool
patch out vec4 patched; // ERROR only qualifies
layout(location = 1, component = 2) out vec3 wide; // ERROR cannot start at component 2
layout(xfb_offset = 4) out double aligned; // ERROR multiple of 8
layout(stream = 1) out Streamed { layout(stream = 2) vec4 a; }; // ERROR those of its block
out Located { layout(location = 3) vec4 b; vec4 c; }; // ERROR all members or none
layout(std430) uniform Loose { float d; }; // ERROR only to storage blocks
layout(std140) uniform Placed {
	layout(offset = 4) vec4 e; // ERROR multiple of 16
	layout(offset = 16) float f; // ERROR before the end
	sampler2D g; // ERROR opaque
};
float Placed; // ERROR already declared
layout(binding = 0) uniform float unbound; // ERROR does not apply
layout(sideways) uniform; // ERROR unknown layout qualifier
uniform atomic_uint counter; // ERROR needs a binding
uniform image2D shapeless; // ERROR needs a format
layout(r32f) readonly uniform image2D fixedImage;
buffer Data { writeonly int sink; int tail[]; };
out gl_PerVertex { vec4 gl_Position; };

void main() {
	float three[early.length()] = float[3](1, 2, 3);
	tail[tail.length() - 1] = sink; // ERROR writeonly
	imageStore(fixedImage, ivec2(0), vec4(0)); // ERROR forbid `imageStore'
	gl_PointSize = 1.0; // ERROR missing from the redeclaration
	EmitStreamVertex(4); // ERROR from 0 to 3
}
