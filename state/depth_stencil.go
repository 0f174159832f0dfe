package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
)

type depthState struct {
	test     bool
	write    bool
	function gl.Enum
}

type stencilState struct {
	test bool
	// faces holds the front, then the back.
	faces [2]stencilFace
}

type stencilFace struct {
	test       stencilTest
	operations stencilOperations
	writeMask  uint32
}

type stencilTest struct {
	function  gl.Enum
	reference int32
	mask      uint32
}

type stencilOperations struct{ fail, depthFail, pass gl.Enum }

func (c *Context) initDepthStencil() {
	c.depth = depthState{write: true, function: gl.LESS}
	face := stencilFace{
		test:       stencilTest{function: gl.ALWAYS, mask: math.MaxUint32},
		operations: stencilOperations{gl.KEEP, gl.KEEP, gl.KEEP},
		writeMask:  math.MaxUint32,
	}
	c.stencil.faces = [2]stencilFace{face, face}
}

func (t *stateTable) addDepthStencil() {
	t.capability(gl.DEPTH_TEST, capability{flag: func(c *Context) *bool { return &c.depth.test }, dirty: dirtyDepthStencil})
	t.capability(gl.STENCIL_TEST, capability{flag: func(c *Context) *bool { return &c.stencil.test }, dirty: dirtyDepthStencil})
	t.value(gl.DEPTH_FUNC, func(c *Context) value { return ints(c.depth.function) })
	t.value(gl.DEPTH_WRITEMASK, func(c *Context) value { return bools(c.depth.write) })

	faces := func(front, back gl.Enum, get func(*Context, *stencilFace) value) {
		t.value(front, func(c *Context) value { return get(c, &c.stencil.faces[0]) })
		t.value(back, func(c *Context) value { return get(c, &c.stencil.faces[1]) })
	}
	faces(gl.STENCIL_FUNC, gl.STENCIL_BACK_FUNC, func(_ *Context, f *stencilFace) value { return ints(f.test.function) })
	faces(gl.STENCIL_REF, gl.STENCIL_BACK_REF, func(c *Context, f *stencilFace) value {
		return ints(clamp(f.test.reference, 0, 1<<c.drawStencilBits()-1))
	})
	faces(gl.STENCIL_VALUE_MASK, gl.STENCIL_BACK_VALUE_MASK, func(_ *Context, f *stencilFace) value { return ints(int32(f.test.mask)) })
	faces(gl.STENCIL_WRITEMASK, gl.STENCIL_BACK_WRITEMASK, func(_ *Context, f *stencilFace) value { return ints(int32(f.writeMask)) })
	faces(gl.STENCIL_FAIL, gl.STENCIL_BACK_FAIL, func(_ *Context, f *stencilFace) value { return ints(f.operations.fail) })
	faces(gl.STENCIL_PASS_DEPTH_FAIL, gl.STENCIL_BACK_PASS_DEPTH_FAIL,
		func(_ *Context, f *stencilFace) value { return ints(f.operations.depthFail) })
	faces(gl.STENCIL_PASS_DEPTH_PASS, gl.STENCIL_BACK_PASS_DEPTH_PASS,
		func(_ *Context, f *stencilFace) value { return ints(f.operations.pass) })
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
		set(c, &c.depth.function, function, dirtyDepthStencil)
	}
}

func (c *Context) glDepthMask(write bool) { set(c, &c.depth.write, write, dirtyDepthStencil) }

func (c *Context) glStencilFunc(function gl.Enum, reference int32, mask uint32) {
	c.glStencilFuncSeparate(gl.FRONT_AND_BACK, function, reference, mask)
}

func (c *Context) glStencilFuncSeparate(face, function gl.Enum, reference int32, mask uint32) {
	if !c.isComparison(function) {
		return
	}
	for i, end := c.faceRange(face); i < end; i++ {
		set(c, &c.stencil.faces[i].test, stencilTest{function, reference, mask}, dirtyDepthStencil)
	}
}

func (c *Context) glStencilOp(fail, depthFail, pass gl.Enum) {
	c.glStencilOpSeparate(gl.FRONT_AND_BACK, fail, depthFail, pass)
}

func (c *Context) glStencilOpSeparate(face, fail, depthFail, pass gl.Enum) {
	for _, operation := range [...]gl.Enum{fail, depthFail, pass} {
		if _, ok := stencilOperationOf(operation); !ok {
			c.failEnum("stencil operation", operation)
			return
		}
	}
	for i, end := c.faceRange(face); i < end; i++ {
		set(c, &c.stencil.faces[i].operations, stencilOperations{fail, depthFail, pass}, dirtyDepthStencil)
	}
}

func (c *Context) glStencilMask(mask uint32) { c.glStencilMaskSeparate(gl.FRONT_AND_BACK, mask) }

func (c *Context) glStencilMaskSeparate(face gl.Enum, mask uint32) {
	for i, end := c.faceRange(face); i < end; i++ {
		set(c, &c.stencil.faces[i].writeMask, mask, dirtyDepthStencil)
	}
}
