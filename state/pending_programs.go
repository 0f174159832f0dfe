package state

import "github.com/galvan-gl/galvan/internal/gl"

// Owner: programs. Each of these moves to a real file; then this one goes.

type programParts struct{}
type sharedPrograms struct{}

func (c *Context) initPrograms()          {}
func (c *Context) releasePrograms()       {}
func (c *Context) releaseSharedPrograms() {}
func (t *stateTable) addPrograms()        {}

// programObject finds a GL_SHADER, GL_PROGRAM or GL_PROGRAM_PIPELINE for labels, or returns nil with no error.
func (c *Context) programObject(identifier gl.Enum, name gl.Name) *object { return nil }

// stagePrimitives says what the user's stages in use take and make; zero means that the stage is absent.
type stagePrimitives struct {
	// tessellated is set with an evaluation stage, and tessellationOutput is GL_POINTS, GL_LINES or GL_TRIANGLES.
	tessellated        bool
	tessellationOutput gl.Enum
	// geometryInput is GL_POINTS, GL_LINES, GL_TRIANGLES or an adjacency list; geometryOutput GL_POINTS, GL_LINES or GL_TRIANGLES.
	geometry                      bool
	geometryInput, geometryOutput gl.Enum
	// readsPrimitiveID is set if any stage reads gl_PrimitiveID or gl_PrimitiveIDIn.
	readsPrimitiveID bool
}

// checkStages raises the draw-time errors of programs and pipelines (11.1.3.11). It touches no encoder state and clears no dirty bit.
func (c *Context) checkStages() (stagePrimitives, bool) { return stagePrimitives{}, true }

// prepareShaders is the shader half of a draw, called only when c.dirty != 0, after prepareFramebuffer and checkStages.
// c.drawing.rasterized (GL_POINTS, GL_LINES, GL_TRIANGLES: what is rasterized, polygon modes applied) and
// c.drawing.indexed are set; a change of either sets dirtyPrimitive. It sets dirtyExecutable when it switches.
// False means draw nothing.
func (c *Context) prepareShaders() bool { return false }

// vertexInputs, writesColor and writesViewportIndex describe the executable that prepareShaders chose.
func (c *Context) vertexInputs() []vertexInput { return nil }
func (c *Context) writesColor(buffer int) bool { return true }
func (c *Context) writesViewportIndex() bool   { return false }

// captureLayout describes the last vertex stage in use; it is zero when nothing is captured.
func (c *Context) captureLayout() captureLayout { return captureLayout{} }

// programErrorString is GL_PROGRAM_ERROR_STRING_ARB (front takes this one over).
func (c *Context) programErrorString() string { return "" }
