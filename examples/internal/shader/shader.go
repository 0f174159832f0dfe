// Package shader builds the examples' programs.
package shader

import (
	"errors"

	"github.com/galvan-gl/galvan"
)

// Use compiles and links a vertex and a fragment shader, and makes the program current.
func Use(gl *galvan.Context, vertex, fragment string) (uint32, error) {
	program, logs := gl.CreateProgram(), ""
	for stage, source := range map[galvan.Enum]string{galvan.VERTEX_SHADER: vertex, galvan.FRAGMENT_SHADER: fragment} {
		shader := gl.CreateShader(stage)
		gl.ShaderSource(shader, []string{source})
		gl.CompileShader(shader)
		logs += gl.GetShaderInfoLog(shader)
		gl.AttachShader(program, shader)
		gl.DeleteShader(shader)
	}
	gl.LinkProgram(program)
	linked := []int32{0}
	if gl.GetProgramiv(program, galvan.LINK_STATUS, linked); linked[0] == 0 {
		return 0, errors.New(logs + gl.GetProgramInfoLog(program))
	}
	gl.UseProgram(program)
	return program, nil
}
