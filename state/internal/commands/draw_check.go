package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// The checks that all draws share (10.4, 11.1.3.12).

// validationCache spares a draw the checks that the one before it passed.
type validationCache struct {
	// mode passed, if passed is set. That holds until DirtyValidation is set or the programs need checking again.
	mode   gl.Enum
	passed bool
}

// checkDraw raises the errors that all draws share.
func (c *Context) checkDraw(mode gl.Enum) bool { return c.checkMode(mode) && c.checkFramebuffer() }

// checkFramebuffer comes before anything is drawn or cleared, and reports whether it can be.
func (c *Context) checkFramebuffer() bool { return c.isComplete(c.PrepareFramebuffer()) }

// checkMode is the check of glBegin and of every draw: a known mode that suits the stages and transform feedback.
func (c *Context) checkMode(mode gl.Enum) bool {
	v := &c.validation
	cached := v.passed && v.mode == mode && c.Programs.Checked && c.Dirty&model.DirtyValidation == 0
	if cached && !c.Settings.SelfCheck {
		return true
	}
	passed := c.isMode(mode) && c.checkStages() && c.checkPrimitives(mode) && c.checkDualSource()
	if cached && !passed {
		panic("a draw became invalid, and dirtyValidation was not set")
	}
	v.mode, v.passed = mode, passed
	c.Dirty &^= model.DirtyValidation
	return passed
}

func (c *Context) isMode(mode gl.Enum) bool {
	features := c.Device.Features()
	unoffered := mode == gl.PATCHES && !features.Tessellation || mode >= gl.LINES_ADJACENCY && mode < gl.PATCHES && !features.GeometryShader
	if mode > gl.PATCHES || !c.API.HasLegacy() && primitive.HasDiagonals(mode) || unoffered {
		c.failEnum("mode", mode)
		return false
	}
	return true
}

// checkStages raises the draw-time errors of programs and pipelines, and brings programs.primitives up to date.
func (c *Context) checkStages() bool {
	s := &c.Programs
	if s.Checked {
		return true
	}
	c.validation.passed = false
	if !c.checkAssembly() {
		return false
	}
	err := s.Validate()
	if err == nil {
		err = s.Active.ValidateChain()
	}
	if err != nil {
		c.fail(gl.INVALID_OPERATION, "%v", err)
		return false
	}
	s.Checked, s.Primitives = true, s.Active.Primitives()
	return true
}

func (c *Context) checkPrimitives(mode gl.Enum) bool {
	switch stages := &c.Programs.Primitives; {
	case stages.Tessellated != (mode == gl.PATCHES):
		c.fail(gl.INVALID_OPERATION, "GL_PATCHES and a tessellation evaluation shader need each other")
	case stages.Geometry && stages.GeometryInput != stages.GeometryInputFor(mode):
		c.fail(gl.INVALID_OPERATION, "the geometry shader takes %v", stages.GeometryInput)
	case c.XFBRecording() && c.XFB.Bound.Primitive != stages.Output(mode):
		c.fail(gl.INVALID_OPERATION, "transform feedback takes %v", c.XFB.Bound.Primitive)
	default:
		return true
	}
	return false
}

func (c *Context) checkDualSource() bool {
	if c.exceedsDualSource() {
		c.fail(gl.INVALID_OPERATION, "blending with a second colour allows only %d draw buffers", c.Limits.DualSourceDrawBuffers)
		return false
	}
	return true
}
