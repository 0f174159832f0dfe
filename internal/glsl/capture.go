package glsl

// A device without transform feedback captures what a lone vertex stage writes in a capture pass. That draws each vertex
// once more, as a point, and a generated fragment stage stores its varyings wherever the host's plan says.
//
// A corner is one use of a vertex by a primitive. Corners are numbered in the order in which they are captured.
//
// The plan is a storage buffer of words. It starts with the word of each buffer's binding at which corner 0 goes, and the
// number of corners that fit. Then comes a CaptureDraw for each draw, and then each draw's CaptureUses.

const (
	// CaptureBuffers is the number of transform feedback buffers.
	CaptureBuffers = 4
	// CapturePlanWords come before the first CaptureDraw, which has CaptureDrawWords.
	CapturePlanWords, CaptureDrawWords = CaptureBuffers + 1, 5
)

// CaptureDraw says which corners the vertices of one draw are.
type CaptureDraw struct {
	FirstVertex, FirstInstance, FirstCorner uint32
	// Corners is their number in each instance.
	Corners uint32
	// Uses is the word of the plan at which that many CaptureUses start, in order of their vertices.
	// If it is 0, the corners are the vertices from FirstVertex on.
	Uses uint32
}

// CaptureUse pairs a vertex, as gl_VertexID numbers it, with a corner, counted from the first of its instance.
type CaptureUse struct{ Vertex, Corner uint32 }
