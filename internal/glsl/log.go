package glsl

// A device without transform feedback, where no capture pass will do, has a geometry stage append each vertex to a
// storage buffer, the log. It starts with a count of the records, which goes on rising when there is no room left.
// Records are in no order.

// LoggedInput is the primitive that a draw gives the geometry stage. One is added if the program has none.
type LoggedInput uint8

// The inputs.
const (
	NoLog LoggedInput = iota
	LogPoints
	LogLines
	LogLinesAdjacency
	LogTriangles
	LogTrianglesAdjacency
)

// The words that start a record. Sorting by those before LogPlace puts the records in OpenGL's order.
const (
	LogDraw = iota
	LogInstance
	LogPrimitive
	LogInvocation
	// LogRun is the number of the first record of the same run of the stage. A device may repeat a run.
	LogRun
	// LogPlace is the vertex's position in its strip, times LogStreams, plus its stream.
	LogPlace
	LogHeaderWords
)

// LogStreams is the number of vertex streams.
const LogStreams = 4

// Log describes the records of a combination.
type Log struct {
	RecordWords int
	// Corners is the number of vertices in a primitive.
	Corners int
	// Tessellated is set if LogPrimitive counts patches, so that many runs share it.
	Tessellated bool
	Fields      []LogField
}

// LogField is some words of a record, and where they go among the bytes of a captured vertex.
type LogField struct {
	Word, Words    int
	Buffer, Offset int
}
