package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

const (
	maxMatrixStackDepth = 64
	// maxProgramMatrices counts ARB_vertex_program's GL_MATRIXi_ARB.
	maxProgramMatrices = 8
)

// matrixState holds the matrix stacks (12.1.1).
type matrixState struct {
	mode                  gl.Enum
	modelView, projection matrixStack
	texture               [maxTextureCoords]matrixStack
	program               [maxProgramMatrices]matrixStack
}

type matrixStack struct {
	top   matrix.Matrix
	saved []matrix.Matrix
	// changes is what a new top makes stale.
	changes dirty
}

func (c *Context) initMatrices() {
	m := &c.matrices
	m.mode = gl.MODELVIEW
	m.modelView = matrixStack{top: matrix.Identity, changes: dirtyMatrices}
	m.projection = m.modelView
	for i := range m.texture {
		// The fixed-function vertex stage leaves out a texture matrix that is the identity.
		m.texture[i] = matrixStack{top: matrix.Identity, changes: dirtyMatrices | dirtyStages}
	}
	for i := range m.program {
		m.program[i] = m.modelView
	}
}

func (t *stateTable) addMatrices() {
	add := func(stack func(*Context) *matrixStack, plain, transposed, depth, maxDepth gl.Enum) {
		read := func(name gl.Enum, of func(*matrixStack) value) {
			t.legacyValue(name, func(c *Context) value {
				if s := stack(c); s != nil {
					return of(s)
				}
				return value{}
			})
		}
		read(plain, func(s *matrixStack) value { return floats(s.top[:]...) })
		read(transposed, func(s *matrixStack) value { m := s.top.Transposed(); return floats(m[:]...) })
		read(depth, func(s *matrixStack) value { return ints(len(s.saved) + 1) })
		t.legacyValue(maxDepth, func(*Context) value { return ints(maxMatrixStackDepth) })
	}
	add(func(c *Context) *matrixStack { return &c.matrices.modelView },
		gl.MODELVIEW_MATRIX, gl.TRANSPOSE_MODELVIEW_MATRIX, gl.MODELVIEW_STACK_DEPTH, gl.MAX_MODELVIEW_STACK_DEPTH)
	add(func(c *Context) *matrixStack { return &c.matrices.projection },
		gl.PROJECTION_MATRIX, gl.TRANSPOSE_PROJECTION_MATRIX, gl.PROJECTION_STACK_DEPTH, gl.MAX_PROJECTION_STACK_DEPTH)
	add((*Context).textureStack,
		gl.TEXTURE_MATRIX, gl.TRANSPOSE_TEXTURE_MATRIX, gl.TEXTURE_STACK_DEPTH, gl.MAX_TEXTURE_STACK_DEPTH)
	add((*Context).currentStack,
		gl.CURRENT_MATRIX_ARB, gl.TRANSPOSE_CURRENT_MATRIX_ARB, gl.CURRENT_MATRIX_STACK_DEPTH_ARB,
		gl.MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB)
	t.legacyValue(gl.MAX_PROGRAM_MATRICES_ARB, func(*Context) value { return ints(maxProgramMatrices) })
	t.legacyValue(gl.MATRIX_MODE, func(c *Context) value { return ints(c.matrices.mode) })
}

func (c *Context) textureStack() *matrixStack {
	if unit, ok := c.activeCoordinateSet(); ok {
		return &c.matrices.texture[unit]
	}
	return nil
}

// currentStack returns the stack that the matrix mode selects, or raises an error and returns nil.
func (c *Context) currentStack() *matrixStack {
	switch c.matrices.mode {
	case gl.MODELVIEW:
		return &c.matrices.modelView
	case gl.PROJECTION:
		return &c.matrices.projection
	case gl.TEXTURE:
		return c.textureStack()
	}
	return &c.matrices.program[c.matrices.mode-gl.MATRIX0_ARB]
}

// editMatrix returns the current matrix for the caller to change, or raises an error and returns nil.
func (c *Context) editMatrix() *matrix.Matrix {
	stack := c.currentStack()
	if stack == nil {
		return nil
	}
	c.dirty |= stack.changes
	return &stack.top
}

func (c *Context) glMatrixMode(mode gl.Enum) {
	if mode != gl.MODELVIEW && mode != gl.PROJECTION && mode != gl.TEXTURE && mode-gl.MATRIX0_ARB >= maxProgramMatrices {
		c.failEnum("matrix mode", mode)
		return
	}
	c.matrices.mode = mode
}

func (c *Context) glPushMatrix() {
	switch stack := c.currentStack(); {
	case stack == nil:
	case len(stack.saved)+1 == maxMatrixStackDepth:
		c.fail(gl.STACK_OVERFLOW, "the %v stack is full", c.matrices.mode)
	default:
		stack.saved = append(stack.saved, stack.top)
	}
}

func (c *Context) glPopMatrix() {
	switch stack := c.currentStack(); {
	case stack == nil:
	case len(stack.saved) == 0:
		c.fail(gl.STACK_UNDERFLOW, "the %v stack has only one matrix", c.matrices.mode)
	default:
		last := len(stack.saved) - 1
		stack.top, stack.saved = stack.saved[last], stack.saved[:last]
		c.dirty |= stack.changes
	}
}

func (c *Context) loadMatrix(m *matrix.Matrix) {
	if stack := c.currentStack(); stack != nil && stack.top != *m {
		stack.top = *m
		c.dirty |= stack.changes
	}
}

func (c *Context) multiplyMatrix(right *matrix.Matrix) {
	if m := c.editMatrix(); m != nil {
		m.Multiply(right)
	}
}

// applyMatrix loads a program's matrix, or multiplies by it.
func applyMatrix[T float32 | float64](c *Context, values []T, byRows, multiply bool) {
	var m matrix.Matrix
	if !c.fits(len(values), len(m)) {
		return
	}
	for i := range m {
		m[i] = float32(values[i])
	}
	if byRows {
		m = m.Transposed()
	}
	if multiply {
		c.multiplyMatrix(&m)
	} else {
		c.loadMatrix(&m)
	}
}

func (c *Context) glLoadIdentity()                    { c.loadMatrix(&matrix.Identity) }
func (c *Context) glLoadMatrixf(m []float32)          { applyMatrix(c, m, false, false) }
func (c *Context) glLoadMatrixd(m []float64)          { applyMatrix(c, m, false, false) }
func (c *Context) glLoadTransposeMatrixf(m []float32) { applyMatrix(c, m, true, false) }
func (c *Context) glLoadTransposeMatrixd(m []float64) { applyMatrix(c, m, true, false) }
func (c *Context) glMultMatrixf(m []float32)          { applyMatrix(c, m, false, true) }
func (c *Context) glMultMatrixd(m []float64)          { applyMatrix(c, m, false, true) }
func (c *Context) glMultTransposeMatrixf(m []float32) { applyMatrix(c, m, true, true) }
func (c *Context) glMultTransposeMatrixd(m []float64) { applyMatrix(c, m, true, true) }

func (c *Context) glTranslatef(x, y, z float32) {
	if m := c.editMatrix(); m != nil {
		m.Translate(x, y, z)
	}
}

func (c *Context) glScalef(x, y, z float32) {
	if m := c.editMatrix(); m != nil {
		m.Scale(x, y, z)
	}
}

func (c *Context) glRotated(degrees, x, y, z float64) {
	if m := c.editMatrix(); m != nil {
		m.Rotate(degrees, x, y, z)
	}
}

func (c *Context) glTranslated(x, y, z float32)       { c.glTranslatef(x, y, z) }
func (c *Context) glScaled(x, y, z float32)           { c.glScalef(x, y, z) }
func (c *Context) glRotatef(degrees, x, y, z float64) { c.glRotated(degrees, x, y, z) }

func (c *Context) glFrustum(left, right, bottom, top, near, far float64) {
	if near <= 0 || far <= 0 {
		c.fail(gl.INVALID_VALUE, "the distances %g and %g are not both positive", near, far)
	} else if c.checkVolume(right-left, top-bottom, far-near) {
		m := matrix.Frustum(left, right, bottom, top, near, far)
		c.multiplyMatrix(&m)
	}
}

func (c *Context) glOrtho(left, right, bottom, top, near, far float64) {
	if c.checkVolume(right-left, top-bottom, far-near) {
		m := matrix.Ortho(left, right, bottom, top, near, far)
		c.multiplyMatrix(&m)
	}
}

func (c *Context) checkVolume(width, height, depth float64) bool {
	if width == 0 || height == 0 || depth == 0 {
		c.fail(gl.INVALID_VALUE, "the volume %g by %g by %g is empty", width, height, depth)
		return false
	}
	return true
}
