// Package fixedkey describes fixed-function stages with small comparable keys. The state package fills
// them in, and the translate package writes a shader for each.
//
// The keys are [Vertex], [Fragment] and [Probe].
//
// A key holds only what changes the shape of the code. Colours, planes, matrices and distances are
// read from GLSL's built-in state, so changing them never makes a new shader.
package fixedkey

// The counts of lights and of texture units.
const (
	Lights       = 8
	TextureUnits = 8
)
