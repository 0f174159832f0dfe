// Package glsl is the vocabulary that the shader compiler shares with the OpenGL state: what a linked program
// shows to its user, and what its stages need in order to run. It holds data only.
//
// Linking gives a [Reflection] and a [StageInfo] for each stage. To emit, the caller gives a [Variant], which is the
// OpenGL state to compile in, and a [Target], which is what the device lacks; it gets an [Emitted]. A Variant is
// comparable, so that it can be a key. What the compiler returns is shared, and must not be changed.
package glsl

import "github.com/galvan-gl/galvan/internal/gl"

// Stage is a shader stage, in pipeline order.
type Stage uint8

// The stages.
const (
	Vertex Stage = iota
	TessControl
	TessEvaluation
	Geometry
	Fragment
	Compute
	StageCount = iota
)

func (s Stage) String() string {
	return [...]string{"vertex", "tessellation control", "tessellation evaluation", "geometry", "fragment", "compute"}[s]
}

// Stages is a set of stages.
type Stages uint8

// Has reports whether stage is in the set.
func (s Stages) Has(stage Stage) bool { return s&(1<<stage) != 0 }

// The vertex attribute slots that follow the sixteen generic ones.
const (
	SlotPosition       = 16
	SlotNormal         = 17
	SlotColor          = 18
	SlotSecondaryColor = 19
	SlotFogCoord       = 20
	SlotTexCoord       = 24 // the first of eight
)

// Legacy is a set of the compatibility profile's varyings.
type Legacy uint16

// The legacy varyings. A fragment stage's gl_Color counts as both the front and the back colour.
const (
	LegacyTexCoords  Legacy = 0xff // bit n is gl_TexCoord[n]
	LegacyFrontColor Legacy = 1 << (iota + 7)
	LegacyBackColor
	LegacyFrontSecondaryColor
	LegacyBackSecondaryColor
	LegacyFogFragCoord
	LegacyClipVertex
	LegacyColors = LegacyFrontColor | LegacyBackColor | LegacyFrontSecondaryColor | LegacyBackSecondaryColor
)

// StageInfo describes one stage of a linked program.
type StageInfo struct {
	Stage Stage
	// UniformBytes is how much of the stage's internal block the loose uniforms take, from its start.
	UniformBytes int
	// Subroutines holds, for each subroutine uniform location, what can be selected there.
	Subroutines []SubroutineLocation
	// Samplers lists the stage's samplers as indices into the program's Units.
	Samplers []int

	// Attributes has a bit for each attribute slot that a vertex stage reads.
	Attributes                  uint32
	LegacyInputs, LegacyOutputs Legacy
	ReadsVertexID               bool // or gl_BaseVertex
	ReadsPrimitiveID            bool // or gl_PrimitiveIDIn
	FlatInputs                  bool // a fragment stage with an input that is not interpolated
	InputLocations              int  // of a fragment stage, once packed
	WritesPointSize             bool
	WritesLayer, WritesViewport bool
	ClipDistances               int  // the length of the gl_ClipDistance that it writes, or 0
	PerSample                   bool // a fragment stage that runs for each sample, whatever the state
	SideEffects                 bool // it has images, storage blocks or atomic counters

	// Input is a geometry stage's input primitive, or an evaluation stage's TRIANGLES, QUADS or ISOLINES.
	// Output is a geometry stage's POINTS, LINE_STRIP or TRIANGLE_STRIP.
	Input, Output gl.Enum
	// Vertices is a geometry stage's max_vertices or a control stage's patch size.
	Vertices, Invocations int
	Spacing, Winding      gl.Enum // EQUAL or FRACTIONAL_…; CW or CCW
	PointMode             bool
	LocalSize             [3]int

	// Feedback describes the buffers that the stage captures into.
	Feedback [FeedbackBuffers]FeedbackBuffer
}

// SubroutineLocation is one location of a stage's subroutine uniforms.
type SubroutineLocation struct {
	// Uniform is its index among the stage's subroutine uniforms, or -1 at a hole.
	Uniform int
	// Compatible lists the subroutines that it can take, in rising order. The first is the default.
	Compatible []int
}

// FeedbackBuffers is the number of transform feedback binding points.
const FeedbackBuffers = 4

// FeedbackBuffer is what a stage writes at one transform feedback binding point.
type FeedbackBuffer struct {
	Stride int // in bytes; 0 if the program does not use the binding point
	Stream int
}
