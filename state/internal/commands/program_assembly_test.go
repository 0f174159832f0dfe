package commands

import (
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
)

func loadProgram(c *Context, source string) gl.Enum {
	target := pick[gl.Enum](strings.HasPrefix(source, "!!ARBvp"), gl.VERTEX_PROGRAM_ARB, gl.FRAGMENT_PROGRAM_ARB)
	c.glEnable(target)
	c.glProgramStringARB(target, gl.PROGRAM_FORMAT_ASCII_ARB, len(source), pinned([]byte(source)))
	return target
}

func filledColor(c *Context) []byte {
	c.rect(-1, -1, 1, 1)
	c.flushVertices()
	pixel := make([]byte, 4)
	c.glReadPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pinned(pixel))
	return pixel
}

func TestAssemblyProgramsDrawWithTheirParameters(t *testing.T) {
	c := shadingContext(t)
	vertex := loadProgram(c, `!!ARBvp1.0 OPTION ARB_position_invariant; ADDRESS a;
		PARAM table[] = {program.env[6..7], {0, 0, 1}, program.local[3]};
		ARL a.x, program.local[0].x; MOV result.color, table[a.x + 1]; END`)
	c.glProgramEnvParameter4fARB(vertex, 7, 0, 1, 0, 1)
	c.glProgramLocalParameter4fARB(vertex, 3, 1, 1, 0, 0)
	for index, want := range [][]byte{{0, 255, 0, 255}, {0, 0, 255, 255}, {255, 255, 0, 0}} {
		c.glProgramLocalParameter4fARB(vertex, 0, float32(index)+.5, 0, 0, 0)
		wantEqual(t, "an element of the table", filledColor(c), want)
	}
	fragment := loadProgram(c, "!!ARBfp1.0 MAD_SAT result.color, fragment.color.bgra, 3, program.env[7]; END")
	c.glProgramEnvParameter4fARB(fragment, 7, .2, 0, 0, .4)
	wantEqual(t, "both programs", filledColor(c), []byte{51, 255, 255, 102})
	c.glDisable(vertex)
	c.glDisable(fragment)
	wantEqual(t, "fixed function", filledColor(c), []byte{255, 255, 255, 255})
}

func TestFaultyAssemblyKeepsTheOldProgram(t *testing.T) {
	c := shadingContext(t)
	const good, bad = "!!ARBfp1.0 MOV result.color, {1}; END", "!!ARBfp1.0 MOV result.color, missing; END"
	target := loadProgram(c, good)
	loadProgram(c, bad)
	wantError(t, c, gl.INVALID_OPERATION)
	answers := make([]int32, 2)
	c.glGetIntegerv(gl.PROGRAM_ERROR_POSITION_ARB, answers)
	c.glGetProgramivARB(target, gl.PROGRAM_LENGTH_ARB, answers[1:])
	wantEqual(t, "position and length", answers, []int32{int32(strings.Index(bad, "missing")), int32(len(good))})
	wantEqual(t, "error string", c.programErrorString(), "0:1(30): error: `missing' is undeclared")
	wantEqual(t, "the old program", filledColor(c), []byte{255, 0, 0, 255})

	c.glBindProgramARB(target, 5)
	c.glDrawArrays(gl.TRIANGLES, 0, 3)
	wantError(t, c, gl.INVALID_OPERATION)
	c.glBindProgramARB(gl.VERTEX_PROGRAM_ARB, 5)
	wantError(t, c, gl.INVALID_OPERATION)
	c.glProgramLocalParameters4fvEXT(target, 1023, 2, make([]float32, 8))
	wantError(t, c, gl.INVALID_VALUE)
	c.glDeleteProgramsARB(1, []gl.Name{5})
	wantEqual(t, "the default program", filledColor(c), []byte{255, 0, 0, 255})
}
