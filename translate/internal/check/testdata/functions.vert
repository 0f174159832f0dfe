#version 400
void f(float x, double y) {}
void f(double x, float y) {}
void g(float x) {}
void g(double x) {}
void write(out float x) { x = 1.0; }
int h(int);
float h(int); // ERROR declared to return int
int h(out int); // ERROR parameter qualifiers
void g(float y) {} // ERROR already defined
void keep(const int n) { n++; } // ERROR read-only
void opaque(out sampler2D s); // ERROR opaque
int value() { return; } // ERROR must return int

void main() {
	g(1);
	f(1.0, 1.0); // ERROR ambiguous
	g(true); // ERROR no function matches the call `g\(bool\)'
	write(1.0); // ERROR not an l-value
	absent(); // ERROR undeclared
	dFdx(1.0); // ERROR not available in a vertex shader
	discard; // ERROR only allowed in a fragment shader
	break; // ERROR only allowed in a loop
	if (1) {} // ERROR must be a bool
	while (bool going = false) { going = true; }
	going; // ERROR undeclared
	switch (gl_VertexID) {
	case 1:
	case 1u: // ERROR already has this label
	case gl_VertexID: // ERROR constant integer
	default:
		{ case 2: ; } // ERROR directly inside a switch
	}
}
