package commands

import (
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/clip"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// A reportBuffer is the program's memory that selection or feedback fills.
type reportBuffer[T uint32 | float32] struct {
	given  bool
	memory []T
	// written also counts what did not fit.
	written int
}

func (b *reportBuffer[T]) write(values ...T) {
	copy(b.memory[min(b.written, len(b.memory)):], values)
	b.written += len(values)
}

// finish rewinds the buffer, and returns how much it holds, or -1 if it overflowed.
func (b *reportBuffer[T]) finish() int {
	written := b.written
	b.written = 0
	if written > len(b.memory) {
		return -1
	}
	return written
}

func (c *Context) checkReportBuffer(mode gl.Enum, size, have int) bool {
	switch {
	case size < 0:
		c.fail(gl.INVALID_VALUE, "the size %d is negative", size)
	case c.renderMode == mode:
		c.fail(gl.INVALID_OPERATION, "the render mode is %v", mode)
	default:
		return c.fits(have, size)
	}
	return false
}

// feedbackModeState is the state of 21.3. It has nothing to do with transform feedback.
type feedbackModeState struct {
	buffer reportBuffer[float32]
	kind   gl.Enum
}

func (t *stateTable) addRenderMode() {
	t.legacyValue(gl.RENDER_MODE, func(c *Context) value { return ints(c.renderMode) })
	t.legacyValue(gl.FEEDBACK_BUFFER_SIZE, func(c *Context) value { return ints(len(c.feedbackMode.buffer.memory)) })
	t.legacyValue(gl.FEEDBACK_BUFFER_TYPE, func(c *Context) value { return ints(c.feedbackMode.kind) })
}

func (c *Context) glRenderMode(mode gl.Enum) (result int) {
	switch {
	case mode != gl.RENDER && mode != gl.SELECT && mode != gl.FEEDBACK:
		c.failEnum("mode", mode)
		return 0
	case mode == gl.SELECT && !c.selection.buffer.given, mode == gl.FEEDBACK && !c.feedbackMode.buffer.given:
		c.fail(gl.INVALID_OPERATION, "%v has no buffer yet", mode)
		return 0
	case c.renderMode == gl.SELECT:
		result = c.selection.finish()
	case c.renderMode == gl.FEEDBACK:
		result = c.feedbackMode.buffer.finish()
	}
	c.renderMode = mode
	return result
}

func (c *Context) glFeedbackBuffer(size int, kind gl.Enum, memory []float32) {
	if kind < gl.GL_2D || kind > gl.GL_4D_COLOR_TEXTURE {
		c.failEnum("type", kind)
	} else if c.checkReportBuffer(gl.FEEDBACK, size, len(memory)) {
		c.feedbackMode = feedbackModeState{reportBuffer[float32]{given: true, memory: memory[:size]}, kind}
	}
}

func (c *Context) glPassThrough(token float32) {
	if c.renderMode == gl.FEEDBACK {
		c.feedbackMode.buffer.write(gl.PASS_THROUGH_TOKEN, token)
	}
}

// writeVertex writes what table 21.2 says.
func (f *feedbackModeState) writeVertex(window, color, texCoord matrix.Vector) {
	switch f.kind {
	case gl.GL_2D:
		f.buffer.write(window[:2]...)
	case gl.GL_4D_COLOR_TEXTURE:
		f.buffer.write(window[:]...)
	default:
		f.buffer.write(window[:3]...)
	}
	if f.kind >= gl.GL_3D_COLOR {
		f.buffer.write(color[:]...)
	}
	if f.kind >= gl.GL_3D_COLOR_TEXTURE {
		f.buffer.write(texCoord[:]...)
	}
}

// reportPrimitive gives a clipped primitive to selection or feedback.
func (c *Context) reportPrimitive(token float32, vertices ...clip.Vertex) {
	if c.renderMode == gl.SELECT {
		for i := range vertices {
			c.selection.hitAt(c.toWindow(vertices[i].Position)[2])
		}
		return
	}
	c.feedbackMode.buffer.write(token)
	if token == gl.POLYGON_TOKEN {
		c.feedbackMode.buffer.write(float32(len(vertices)))
	}
	for _, v := range vertices {
		c.feedbackMode.writeVertex(c.toWindow(v.Position), v.Color, v.TexCoord)
	}
}

// rastersPixels reports whether a bitmap or pixel rectangle is to be drawn. In feedback mode it writes the token.
func (c *Context) rastersPixels(token float32) bool {
	at := &c.RasterPosition
	if at.Valid && c.renderMode == gl.FEEDBACK {
		c.feedbackMode.buffer.write(token)
		c.feedbackMode.writeVertex(at.Window, at.Color, at.TexCoords[0])
	}
	return at.Valid && c.renderMode == gl.RENDER
}

// renders is false in selection and feedback mode, where draws go to reportVertices instead.
func (c *Context) renders() bool { return c.renderMode == gl.RENDER }

// renderModeBuffer answers GL_SELECTION_BUFFER_POINTER and GL_FEEDBACK_BUFFER_POINTER.
func (c *Context) renderModeBuffer(name gl.Enum) uintptr {
	if name == gl.SELECTION_BUFFER_POINTER {
		return uintptr(unsafe.Pointer(unsafe.SliceData(c.selection.buffer.memory)))
	}
	return uintptr(unsafe.Pointer(unsafe.SliceData(c.feedbackMode.buffer.memory)))
}
