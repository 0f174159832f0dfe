uniform float sample, buffer, flat, layout, uint, mat2x3, patch, shared, precise, smooth;
float round(float x) { return floor(x + 0.5); }
vec4 texture(float x) { return vec4(x); }
// A backslash does not continue a comment in this version: \
void main() {
	smooth; layout;
	gl_FragColor = texture(round(sample + buffer + flat + uint + mat2x3 + patch + shared + precise));
}
