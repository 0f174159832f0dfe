#version 430
subroutine vec4 Shade(float);
subroutine void Store(out int);
subroutine void Bodied() {} // ERROR cannot have a body
layout(index = 3) subroutine(Shade) vec4 red(float x) { return vec4(x); }
layout(index = 3) subroutine(Shade) vec4 blue(float x) { return vec4(x); } // ERROR both have index 3
layout(index = 256) subroutine(Shade) vec4 far(float x) { return vec4(x); } // ERROR from 0 to 255
subroutine(Shade) vec4 bodiless(float x); // ERROR must have a body
subroutine(Shade) vec3 other(float x) { return vec3(x); } // ERROR result and parameters
subroutine(Store) void direction(int x) {} // ERROR result and parameters
subroutine(red) void untyped() {} // ERROR not a subroutine type
vec4 red(int x) { return vec4(x); } // ERROR cannot be overloaded
subroutine uniform Shade one, grid[2][3];
layout(location = 1023) subroutine uniform Shade beyond[2]; // ERROR limit of 1024
uniform Shade plain; // ERROR must be a subroutine uniform
subroutine uniform float number; // ERROR must have the form
void take(Shade s); // ERROR cannot have type Shade
out vec4 color;

void main() {
	color = one(1) + grid[1][grid[0].length() - 1](2.0) + blue(3.0);
	grid[0](1.0); // ERROR cannot call a value of type Shade\[3\]
	one(); // ERROR does not match
	one == one; // ERROR can only be called ERROR can only be called
	Shade(1.0); // ERROR no constructor
	Shade local; // ERROR must be a subroutine uniform
}
