package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initMatrices() {
	m := &c.Matrices
	m.Mode = gl.MODELVIEW
	m.ModelView = model.MatrixStack{Top: matrix.Identity, Changes: model.DirtyMatrices}
	m.Projection = m.ModelView
	for i := range m.Texture {
		// The fixed-function vertex stage leaves out a texture matrix that is the identity.
		m.Texture[i] = model.MatrixStack{Top: matrix.Identity, Changes: model.DirtyMatrices | model.DirtyStages}
	}
	for i := range m.Program {
		m.Program[i] = m.ModelView
	}
}

func (t *stateTable) addMatrices() {
	add := func(stack func(*Context) *model.MatrixStack, plain, transposed, depth, maxDepth gl.Enum) {
		read := func(name gl.Enum, of func(*model.MatrixStack) value) {
			t.legacyValue(name, func(c *Context) value {
				if s := stack(c); s != nil {
					return of(s)
				}
				return value{}
			})
		}
		read(plain, func(s *model.MatrixStack) value { return floats(s.Top[:]...) })
		read(transposed, func(s *model.MatrixStack) value { m := s.Top.Transposed(); return floats(m[:]...) })
		read(depth, func(s *model.MatrixStack) value { return ints(len(s.Saved) + 1) })
		t.legacyValue(maxDepth, func(*Context) value { return ints(model.MaxMatrixStackDepth) })
	}
	add(func(c *Context) *model.MatrixStack { return &c.Matrices.ModelView },
		gl.MODELVIEW_MATRIX, gl.TRANSPOSE_MODELVIEW_MATRIX, gl.MODELVIEW_STACK_DEPTH, gl.MAX_MODELVIEW_STACK_DEPTH)
	add(func(c *Context) *model.MatrixStack { return &c.Matrices.Projection },
		gl.PROJECTION_MATRIX, gl.TRANSPOSE_PROJECTION_MATRIX, gl.PROJECTION_STACK_DEPTH, gl.MAX_PROJECTION_STACK_DEPTH)
	add((*Context).textureStack,
		gl.TEXTURE_MATRIX, gl.TRANSPOSE_TEXTURE_MATRIX, gl.TEXTURE_STACK_DEPTH, gl.MAX_TEXTURE_STACK_DEPTH)
	add((*Context).currentStack,
		gl.CURRENT_MATRIX_ARB, gl.TRANSPOSE_CURRENT_MATRIX_ARB, gl.CURRENT_MATRIX_STACK_DEPTH_ARB,
		gl.MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB)
	t.legacyValue(gl.MAX_PROGRAM_MATRICES_ARB, func(*Context) value { return ints(model.MaxProgramMatrices) })
	t.legacyValue(gl.MATRIX_MODE, func(c *Context) value { return ints(c.Matrices.Mode) })
}

func (c *Context) textureStack() *model.MatrixStack {
	if unit, ok := c.activeCoordinateSet(); ok {
		return &c.Matrices.Texture[unit]
	}
	return nil
}

// currentStack returns the stack that the matrix mode selects, or raises an error and returns nil.
func (c *Context) currentStack() *model.MatrixStack {
	switch c.Matrices.Mode {
	case gl.MODELVIEW:
		return &c.Matrices.ModelView
	case gl.PROJECTION:
		return &c.Matrices.Projection
	case gl.TEXTURE:
		return c.textureStack()
	}
	return &c.Matrices.Program[c.Matrices.Mode-gl.MATRIX0_ARB]
}

// editMatrix returns the current matrix for the caller to change, or raises an error and returns nil.
func (c *Context) editMatrix() *matrix.Matrix {
	stack := c.currentStack()
	if stack == nil {
		return nil
	}
	c.Dirty |= stack.Changes
	return &stack.Top
}

func (c *Context) glMatrixMode(mode gl.Enum) {
	if mode != gl.MODELVIEW && mode != gl.PROJECTION && mode != gl.TEXTURE && mode-gl.MATRIX0_ARB >= model.MaxProgramMatrices {
		c.failEnum("matrix mode", mode)
		return
	}
	c.Matrices.Mode = mode
}

func (c *Context) glPushMatrix() {
	switch stack := c.currentStack(); {
	case stack == nil:
	case len(stack.Saved)+1 == model.MaxMatrixStackDepth:
		c.fail(gl.STACK_OVERFLOW, "the %v stack is full", c.Matrices.Mode)
	default:
		stack.Saved = append(stack.Saved, stack.Top)
	}
}

func (c *Context) glPopMatrix() {
	switch stack := c.currentStack(); {
	case stack == nil:
	case len(stack.Saved) == 0:
		c.fail(gl.STACK_UNDERFLOW, "the %v stack has only one matrix", c.Matrices.Mode)
	default:
		last := len(stack.Saved) - 1
		stack.Top, stack.Saved = stack.Saved[last], stack.Saved[:last]
		c.Dirty |= stack.Changes
	}
}

func (c *Context) loadMatrix(m *matrix.Matrix) {
	if stack := c.currentStack(); stack != nil && stack.Top != *m {
		stack.Top = *m
		c.Dirty |= stack.Changes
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
