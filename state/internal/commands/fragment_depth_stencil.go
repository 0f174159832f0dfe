package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

func (c *Context) initDepthStencil() {
	c.Depth = model.DepthState{Write: true, Function: gl.LESS}
	face := model.StencilFace{
		Test:       model.StencilTest{Function: gl.ALWAYS, Mask: math.MaxUint32},
		Operations: model.StencilOperations{Fail: gl.KEEP, DepthFail: gl.KEEP, Pass: gl.KEEP},
		WriteMask:  math.MaxUint32,
	}
	c.Stencil.Faces = [2]model.StencilFace{face, face}
}

func (t *stateTable) addDepthStencil() {
	t.capability(gl.DEPTH_TEST, capability{flag: func(c *Context) *bool { return &c.Depth.Test }, dirty: model.DirtyDepthStencil})
	t.capability(gl.STENCIL_TEST, capability{flag: func(c *Context) *bool { return &c.Stencil.Test }, dirty: model.DirtyDepthStencil})
	t.value(gl.DEPTH_FUNC, func(c *Context) value { return ints(c.Depth.Function) })
	t.value(gl.DEPTH_WRITEMASK, func(c *Context) value { return bools(c.Depth.Write) })

	faces := func(front, back gl.Enum, get func(*Context, *model.StencilFace) value) {
		t.value(front, func(c *Context) value { return get(c, &c.Stencil.Faces[0]) })
		t.value(back, func(c *Context) value { return get(c, &c.Stencil.Faces[1]) })
	}
	faces(gl.STENCIL_FUNC, gl.STENCIL_BACK_FUNC, func(_ *Context, f *model.StencilFace) value { return ints(f.Test.Function) })
	faces(gl.STENCIL_REF, gl.STENCIL_BACK_REF, func(c *Context, f *model.StencilFace) value {
		return ints(clamp(f.Test.Reference, 0, 1<<c.DrawStencilBits()-1))
	})
	faces(gl.STENCIL_VALUE_MASK, gl.STENCIL_BACK_VALUE_MASK, func(_ *Context, f *model.StencilFace) value { return ints(int32(f.Test.Mask)) })
	faces(gl.STENCIL_WRITEMASK, gl.STENCIL_BACK_WRITEMASK, func(_ *Context, f *model.StencilFace) value { return ints(int32(f.WriteMask)) })
	faces(gl.STENCIL_FAIL, gl.STENCIL_BACK_FAIL, func(_ *Context, f *model.StencilFace) value { return ints(f.Operations.Fail) })
	faces(gl.STENCIL_PASS_DEPTH_FAIL, gl.STENCIL_BACK_PASS_DEPTH_FAIL,
		func(_ *Context, f *model.StencilFace) value { return ints(f.Operations.DepthFail) })
	faces(gl.STENCIL_PASS_DEPTH_PASS, gl.STENCIL_BACK_PASS_DEPTH_PASS,
		func(_ *Context, f *model.StencilFace) value { return ints(f.Operations.Pass) })
}

// isComparison reports whether function is one of NEVER to ALWAYS, and raises INVALID_ENUM if not.
func (c *Context) isComparison(function gl.Enum) bool {
	if function < gl.NEVER || function > gl.ALWAYS {
		c.failEnum("comparison", function)
		return false
	}
	return true
}

// faceRange returns which of front (0) and back (1) a face argument covers. A bad one covers neither.
func (c *Context) faceRange(face gl.Enum) (first, end int) {
	switch face {
	case gl.FRONT:
		return 0, 1
	case gl.BACK:
		return 1, 2
	case gl.FRONT_AND_BACK:
		return 0, 2
	}
	c.failEnum("face", face)
	return 0, 0
}

func (c *Context) glDepthFunc(function gl.Enum) {
	if c.isComparison(function) {
		set(c, &c.Depth.Function, function, model.DirtyDepthStencil)
	}
}

func (c *Context) glDepthMask(write bool) { set(c, &c.Depth.Write, write, model.DirtyDepthStencil) }

func (c *Context) glStencilFunc(function gl.Enum, reference int32, mask uint32) {
	c.glStencilFuncSeparate(gl.FRONT_AND_BACK, function, reference, mask)
}

func (c *Context) glStencilFuncSeparate(face, function gl.Enum, reference int32, mask uint32) {
	if !c.isComparison(function) {
		return
	}
	for i, end := c.faceRange(face); i < end; i++ {
		set(c, &c.Stencil.Faces[i].Test, model.StencilTest{Function: function, Reference: reference, Mask: mask}, model.DirtyDepthStencil)
	}
}

func (c *Context) glStencilOp(fail, depthFail, pass gl.Enum) {
	c.glStencilOpSeparate(gl.FRONT_AND_BACK, fail, depthFail, pass)
}

func (c *Context) glStencilOpSeparate(face, fail, depthFail, pass gl.Enum) {
	for _, operation := range [...]gl.Enum{fail, depthFail, pass} {
		if _, ok := render.StencilOperationOf(operation); !ok {
			c.failEnum("stencil operation", operation)
			return
		}
	}
	for i, end := c.faceRange(face); i < end; i++ {
		set(c, &c.Stencil.Faces[i].Operations, model.StencilOperations{Fail: fail, DepthFail: depthFail, Pass: pass}, model.DirtyDepthStencil)
	}
}

func (c *Context) glStencilMask(mask uint32) { c.glStencilMaskSeparate(gl.FRONT_AND_BACK, mask) }

func (c *Context) glStencilMaskSeparate(face gl.Enum, mask uint32) {
	for i, end := c.faceRange(face); i < end; i++ {
		set(c, &c.Stencil.Faces[i].WriteMask, mask, model.DirtyDepthStencil)
	}
}
