#version 450
uniform sampler2D image;
void main() {
	vec4 texel = texture2D(image, vec2(0)); // TOLERATED compatibility profile
	gl_FragColor = texel; // TOLERATED compatibility profile
	switch (1) { default: } // TOLERATED needs a statement
}
