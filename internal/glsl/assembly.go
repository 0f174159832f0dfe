package glsl

// The parameters of ARB_vertex_program and ARB_fragment_program, each an array of vec4.
const (
	VertexProgramEnv     ValueName = "gl_VertexProgramEnv"
	VertexProgramLocal   ValueName = "gl_VertexProgramLocal"
	FragmentProgramEnv   ValueName = "gl_FragmentProgramEnv"
	FragmentProgramLocal ValueName = "gl_FragmentProgramLocal"
)
