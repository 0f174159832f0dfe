#version 330
uniform sampler2D image;
uniform vec3 v;
uniform mat2x3 m;
struct S { float f; int a[2]; };
out vec4 color;

void main() {
	vec3 column = m * v.xy;
	vec2 row = v * m;
	m * v; // ERROR `\*' cannot take mat2x3 and vec3
	v + v.xy; // ERROR `\+' cannot take vec3 and vec2
	1.0 % 2.0; // ERROR `%' cannot take
	1 << ivec2(1); // ERROR `<<' cannot take int and ivec2
	!1; // ERROR `!' cannot take int
	v < v; // ERROR `<' cannot take
	image == image; // ERROR opaque
	true ? 1 : vec2(1); // ERROR differ in type
	missing + 1.0 * missing2; // ERROR `missing' is undeclared ERROR `missing2' is undeclared

	v.x = 1.0; // ERROR uniform variable `v'
	column.xx = vec2(1); // ERROR repeats a component
	(row + row).x = 1.0; // ERROR not an l-value
	int i = 1.5; // ERROR cannot use float as int
	i += 1.5; // ERROR gives float
	column.xg; // ERROR not a swizzle
	row.z; // ERROR not a swizzle
	column[3]; // ERROR index 3 is out of range
	column[1.0]; // ERROR must be an integer

	S s = S(1, int[](1, 2));
	s.g; // ERROR no member `g'
	S(1.0); // ERROR made of 2 values, not 1
	vec3(1, 2); // ERROR too few
	vec2(1, 2, 3); // ERROR too many
	mat2(m, 1.0); // ERROR only argument
	float unsized[];
	unsized[i]; // ERROR needs a size
	float none[s.a.length() - 2]; // ERROR greater than zero
	textureOffset(image, row, ivec2(i)); // ERROR constant expression
	textureOffset(image, row, ivec2(8)); // ERROR from -8 to 7
	color = gl_Position; // ERROR undeclared in a fragment shader
}
