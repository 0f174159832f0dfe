package commands

import (
	"fmt"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
)

func TestLargeConstantTablesAreRead(t *testing.T) {
	c, _ := frameContext(t, 3, 1, 0)
	source := fmt.Sprintf(`#version 130
		const ivec3 table[40] = ivec3[](%s ivec3(1, 0, 0), ivec3(0, 1, 0), ivec3(0, 0, 1));
		void main() { gl_FragColor = vec4(table[37 + int(gl_FragCoord.x)], 1.0); }`, strings.Repeat("ivec3(1), ", 37))
	c.glUseProgram(c.glCreateShaderProgramv(gl.FRAGMENT_SHADER, 1, []string{source}))
	c.rect(-1, -1, 1, 1)
	wantFrame(t, c, "the table's end", frameRed, frameGreen, frameBlue)
}
