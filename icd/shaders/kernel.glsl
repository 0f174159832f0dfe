// What every conversion has. convert.go binds the buffers, and PARAMETERS mirrors the job's.

layout(local_size_x = 64) in;

layout(binding = 0) buffer Target { uint target[]; };
layout(binding = 1) readonly buffer Source { uint source[]; };
layout(binding = 2) readonly buffer Extra { uint extra[]; };

layout(push_constant) uniform Parameters {
	// Bindings are aligned, so each operand starts some bytes into its own.
	uint targetStart, sourceStart, extraStart;
	PARAMETERS
};

// item numbers the invocations of a job that has more groups than one dimension holds.
uint item() { return gl_GlobalInvocationID.y * gl_NumWorkGroups.x * gl_WorkGroupSize.x + gl_GlobalInvocationID.x; }

uint lowBits(uint count) { return count >= 32u ? ~0u : (1u << count) - 1u; }
