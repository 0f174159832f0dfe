#version 450
// The fragment shaders of clears and blits. compile.sh defines one SOURCE_ and one OUTPUT_ name.

#if defined(OUTPUT_sint)
#define TYPED(name) i##name
#elif defined(OUTPUT_uint) || defined(OUTPUT_stencil)
#define TYPED(name) u##name
#else
#define TYPED(name) name
#endif

layout(binding = 0) uniform Constants {
	TYPED(vec4) color;
	vec2 scale, offset; // from target pixels to source texels
	int samples;
	uint stencilBit;
};

#if defined(SOURCE_clear)
TYPED(vec4) fetch(vec2 at) { return color; }

#elif defined(SOURCE_single)
layout(binding = 1) uniform TYPED(sampler2D) source;
TYPED(vec4) fetch(vec2 at) { return textureLod(source, at / textureSize(source, 0), 0); }

#else
layout(binding = 1) uniform TYPED(sampler2DMS) source;
TYPED(vec4) fetch(vec2 at) {
	ivec2 texel = clamp(ivec2(at), ivec2(0), textureSize(source) - 1);
#if defined(SOURCE_samples)
	return texelFetch(source, texel, gl_SampleID);
#elif defined(OUTPUT_float)
	vec4 sum = vec4(0);
	for (int i = 0; i < samples; i++) sum += texelFetch(source, texel, i);
	return sum / samples;
#else
	return texelFetch(source, texel, 0);
#endif
}
#endif

#if !defined(OUTPUT_depth) && !defined(OUTPUT_stencil)
layout(location = 0) out TYPED(vec4) result;
#endif

void main() {
	TYPED(vec4) value = fetch((floor(gl_FragCoord.xy) + 0.5) * scale + offset);
#if defined(OUTPUT_depth)
	gl_FragDepth = value.r;
#elif defined(OUTPUT_stencil)
	// Few devices let a shader write stencil, so each bit takes a draw.
	if ((value.r & stencilBit) == 0) discard;
#else
	result = value;
#endif
}
