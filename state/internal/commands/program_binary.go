package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/recipe"
)

// Program binaries (7.5).

// programBinaryFormat spells GALV.
const programBinaryFormat = 0x47414c56

func (c *Context) glGetProgramBinary(name gl.Name, size int, length []int32, format []gl.Enum, out model.Pointer) {
	if !c.checkCount("buffer size", size) {
		return
	}
	p := c.usableProgram(name)
	if p == nil {
		return
	}
	binary := p.Linked.Recipe.Encode()
	if size < len(binary) {
		c.fail(gl.INVALID_OPERATION, "the binary has %d bytes and the buffer %d", len(binary), size)
	} else if destination, ok := c.clientBytes(out, len(binary)); ok {
		putAt(length, 0, int32(copy(destination, binary)))
		putAt(format, 0, programBinaryFormat)
	}
}

func (c *Context) glProgramBinary(name gl.Name, format gl.Enum, binary model.Pointer, length int) {
	p := c.relinkable(name)
	if p == nil || !c.checkCount("length", length) {
		return
	}
	if format != programBinaryFormat {
		c.failEnum("binary format", format)
		c.failLink(p, "the program binary is not Galvan's")
		return
	}
	data, ok := c.clientBytes(binary, length)
	if !ok {
		return
	}
	r, err := recipe.Decode(data)
	if err != nil {
		c.failLink(p, err.Error())
		return
	}
	compilations := make([]*model.Compilation, len(r.Shaders))
	for i, input := range r.Shaders {
		if input.Module == "" {
			compilations[i] = c.compileSources(input.Stage, input.Sources)
		} else {
			compilations[i], _ = c.compileModule(input) // a fault is in the compilation too, and fails the link
		}
	}
	p.Next.Separable = r.Separable
	c.startLink(p, *r, compilations)
}
