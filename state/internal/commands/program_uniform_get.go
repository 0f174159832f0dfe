package commands

import (
	"math"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// getUniform writes one element of a uniform into out, which has room for size bytes.
func getUniform[T model.Number](c *Context, program gl.Name, location, size int, out []T, convert func(float64) T) {
	p := c.usableProgram(program)
	if p == nil || !c.checkCount("buffer size", size) {
		return
	}
	u, element := c.locate(p.Linked, location, false)
	if u == nil || !c.fits(min(len(out), size/int(unsafe.Sizeof(out[0]))), u.Columns*u.Rows) {
		return
	}
	for i := range u.Columns * u.Rows {
		out[i] = convert(p.Linked.Component(u, element, i))
	}
}

func (c *Context) glGetnUniformfv(program gl.Name, location, size int, out []float32) {
	getUniform(c, program, location, size, out, func(x float64) float32 { return float32(x) })
}

func (c *Context) glGetnUniformdv(program gl.Name, location, size int, out []float64) {
	getUniform(c, program, location, size, out, func(x float64) float64 { return x })
}

func (c *Context) glGetnUniformiv(program gl.Name, location, size int, out []int32) {
	getUniform(c, program, location, size, out, func(x float64) int32 {
		return int32(clamp(math.Round(x), math.MinInt32, math.MaxInt32))
	})
}

func (c *Context) glGetnUniformuiv(program gl.Name, location, size int, out []uint32) {
	getUniform(c, program, location, size, out, func(x float64) uint32 { return uint32(clamp(math.Round(x), 0, math.MaxUint32)) })
}

func (c *Context) glGetUniformfv(program gl.Name, location int, out []float32) {
	c.glGetnUniformfv(program, location, math.MaxInt, out)
}

func (c *Context) glGetUniformdv(program gl.Name, location int, out []float64) {
	c.glGetnUniformdv(program, location, math.MaxInt, out)
}

func (c *Context) glGetUniformiv(program gl.Name, location int, out []int32) {
	c.glGetnUniformiv(program, location, math.MaxInt, out)
}

func (c *Context) glGetUniformuiv(program gl.Name, location int, out []uint32) {
	c.glGetnUniformuiv(program, location, math.MaxInt, out)
}
