package commands

import (
	"fmt"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/google/go-cmp/cmp"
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

func TestTablesOfEveryTypeAreReadFromEveryHome(t *testing.T) {
	source := fmt.Sprintf(`
		struct Entry { bool odd; vec3 place; double weight; ivec2 pairs[2]; mat3x2 frame; dvec3 far; };
		const Entry entries[] = Entry[](%s);
		const uint grid[][3] = uint[][3](%s);
		const bvec3 flags[] = bvec3[](%s);
		uniform int at = 13;
		void main() {
			Entry whole = entries[at];
			results[0] = int(whole.odd) + int(whole.place.z) + int(whole.far.z) + whole.pairs[1].x;
			results[1] = int(entries[at + 1].weight * 2.0) + entries[2].pairs[at & 1].y;
			results[2] = int(entries[at].frame[at - 11].y);
			results[3] = int(grid[at][at - 11] + grid[29][at - 12]);
			results[4] = int(flags[at].x) + 2 * int(flags[at].y) + 4 * int(flags[at - 13].z);
		}`,
		listOf(16, "Entry(# % 2 == 1, vec3(0, 1, #), #.5lf, ivec2[](ivec2(0), ivec2(100, -#)), mat3x2(0, 0, 0, 0, 0, -#), dvec3(1, 2, #000))", ", "),
		listOf(30, "uint[](1u, #u, #00u)", ", "), listOf(30, "bvec3(#, # - 13, 1)", ", "))
	plenty := glsl.DescriptorLimits{Stage: 12, Program: 36}
	for home, limits := range map[string]glsl.BufferLimits{
		"uniform buffer": {UniformRange: 16 << 10, StageResources: 128, Uniform: plenty},
		"storage buffer": {UniformRange: 1 << 10, StageResources: 128, Uniform: plenty, Storage: plenty},
		"internal block": {UniformRange: 16 << 10},
	} {
		c := contextWithout(t, pick(home == "storage buffer", []string{"float64"}, nil)...)
		c.Compiler.Target.Buffers = limits
		c.glUseProgram(computeProgram(t, c, source))
		if diff := cmp.Diff([]int32{13114, 27, -13, 1329, 5}, computed(c, 5)); diff != "" {
			t.Errorf("in the %s: %s", home, diff)
		}
	}
}

func TestTablesWithNoOtherHomeStayInTheCode(t *testing.T) {
	c := testContext(t, Options{})
	c.Compiler.Target.Buffers = glsl.BufferLimits{UniformRange: 16}
	c.glUseProgram(computeProgram(t, c, fmt.Sprintf(`const int table[] = int[](%s);
		void main() { results[0] = table[results[0] + 61]; }`, listOf(65, "-#", ", "))))
	wantEqual(t, "the element", computed(c, 1), []int32{-61})
}

func TestTablesStayWithTheirPrograms(t *testing.T) {
	c, _ := frameContext(t, 3, 1, 0)
	var programs []gl.Name
	for _, color := range []string{"1, 0, 0", "0, 1, 0", "0, 0, 1"} {
		programs = append(programs, c.glCreateShaderProgramv(gl.FRAGMENT_SHADER, 1, []string{fmt.Sprintf(`#version 130
			const vec3 table[] = vec3[](%s, vec3(%s));
			void main() { gl_FragColor = vec4(table[100 + int(gl_FragCoord.y)], 1.0); }`, listOf(100, "vec3(#)", ", "), color)}))
	}
	for _, i := range []int{0, 1, 2, 0, 1} {
		c.glUseProgram(programs[i])
		c.glScissor(int32(i), 0, 1, 1)
		c.glEnable(gl.SCISSOR_TEST)
		c.rect(-1, -1, 1, 1)
		c.flushWaiting()
	}
	c.glUseProgram(0)
	for _, program := range programs {
		c.glDeleteProgram(program)
	}
	wantFrame(t, c, "a pixel of each program", frameRed, frameGreen, frameBlue)
}
