package commands

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// moduleOf makes SPIR-V of a compute shader that means the same to Vulkan and to OpenGL.
func moduleOf(t testing.TB, source string) []byte {
	t.Helper()
	words, err := spirv.Compile(glsl.Compute, computeHeader+source)
	if err != nil {
		t.Fatal(err)
	}
	return model.BytesOf(words)
}

func moduleShader(c *Context, stage gl.Enum, module []byte) gl.Name {
	s := c.glCreateShader(stage)
	c.glShaderBinary(1, []gl.Name{s}, gl.SHADER_BINARY_FORMAT_SPIR_V, pinned(module), len(module))
	return s
}

var moduleSources = map[string]string{
	"control flow": `
		int steps(int n) { int count = 0; while (n != 1 && count < 99) { n = n % 2 == 0 ? n / 2 : 3 * n + 1; count++; } return count; }
		void twice(inout int x, out int old) { old = x; x *= 2; }
		void main() {
			int total = results[15];
			for (int i = 0; i < 9; i++) {
				if (i == 2) continue;
				switch (i) {
				case 0: total += 1;
				case 1: total += 10; break;
				default: total += 100;
				case 5: if (total > 400) break; total += 1000; break;
				case 6: continue;
				}
				total++;
				if (i == 7) break;
			}
			do { twice(total, results[1]); } while (total < 50000 || steps(total) == 0);
			results[0] = total; results[2] = steps(27 + results[15]);
		}`,
	"arithmetic": `
		void main() {
			int z = results[15]; ivec2 a = ivec2(-7, 9) + z; uvec2 u = uvec2(a); vec3 v = vec3(1.5, -2.25, 4) + z;
			mat2x3 m = outerProduct(v, v.xy); uint carry; int exponent;
			results[0] = a.x / 2 + (a.x >> 1) * 10; results[1] = int(u.x >> 28) + int(u.x / 3u);
			results[2] = int(dot(m * vec2(a), v)); results[3] = floatBitsToInt(v.y);
			results[4] = int(uaddCarry(u.x, u.y, carry) + carry * 100); results[5] = int(frexp(v.z, exponent) * 8) + exponent * 10;
			results[6] = int(any(lessThan(a, ivec2(0)))) + 2 * int(all(notEqual(v, v.zyx))) + 4 * int(u.x > u.y);
			results[7] = bitfieldExtract(a.x, 1, 3) + findMSB(u.x) + min(a.x, a.y);
			results[8] = int(double(v.x) / 3.lf * 1e9lf); results[9] = int(mix(v, -v, greaterThan(v, vec3(0)))[a.y - 7]);
		}`,
	"blocks": `
		struct Part { float weight; ivec2 pair[2]; };
		layout(std140, binding = 1) uniform Given { int first; layout(row_major) mat2x3 turned; Part parts[5]; } given;
		shared int counted;
		void main() {
			int one = results[15] + 1; Part copy[5] = given.parts;
			results[0] = given.first; results[1] = floatBitsToInt(given.turned[one][2]); results[2] = copy[3].pair[one].y;
			results[3] = given.parts[one + 3].pair[0][one]; results[4] = results.length();
			results[5] = 4; results[6] = atomicMin(results[5], -3); results[7] = atomicCompSwap(results[8], 0, 12);
			counted = 5; barrier(); atomicAdd(counted, 2); results[9] = counted;
		}`,
}

func TestModuleComputesAsItsSourceDoes(t *testing.T) {
	c := testContext(t, Options{})
	given := make([]int32, 80)
	for i := range given {
		given[i] = 0x40000000 + int32(i)
	}
	c.glBindBufferBase(gl.UNIFORM_BUFFER, 1, bufferOf(c, given))
	for name, source := range moduleSources {
		c.glUseProgram(computeProgram(t, c, source))
		want := computed(c, 16)
		if want[0] == 0 {
			t.Errorf("%s: the source computes nothing", name)
		}
		s := moduleShader(c, gl.COMPUTE_SHADER, moduleOf(t, source))
		c.glSpecializeShader(s, "main", 0, nil, nil)
		c.glUseProgram(linkShaders(t, c, s))
		wantEqual(t, name, computed(c, 16), want)
	}
}

const specializable = `
	layout(constant_id = 3) const int size = 2; layout(constant_id = 4) const float half_ = .5;
	layout(std140, binding = 1) uniform Given { float unread; layout(offset = 32) vec4 row[3]; };
	void main() { int sized[size * 2 + 1]; results[0] = sized.length(); results[1] = int(half_ * 10 + row[0].x * 0); }`

func TestSpecialization(t *testing.T) {
	c := testContext(t, Options{})
	module := moduleOf(t, specializable)
	s := moduleShader(c, gl.COMPUTE_SHADER, module)
	c.glSpecializeShader(s, "other", 0, nil, nil)
	wantError(t, c, gl.INVALID_VALUE)
	c.glSpecializeShader(s, "main", 1, []uint32{9}, []uint32{1})
	wantError(t, c, gl.INVALID_VALUE)
	c.glSpecializeShader(moduleShader(c, gl.VERTEX_SHADER, module), "main", 0, nil, nil)
	wantError(t, c, gl.INVALID_OPERATION)
	c.glCompileShader(s)
	wantError(t, c, gl.INVALID_OPERATION)
	moduleShader(c, gl.COMPUTE_SHADER, module[4:])
	wantError(t, c, gl.INVALID_VALUE)

	c.glSpecializeShader(s, "main", 1, []uint32{3}, []uint32{5})
	wantError(t, c, gl.NO_ERROR)
	c.glSpecializeShader(s, "main", 0, nil, nil)
	wantError(t, c, gl.INVALID_OPERATION)

	binary, p := binaryOf(c, linkShaders(t, c, s)), c.glCreateProgram()
	c.glProgramBinary(p, programBinaryFormat, pinned(binary), len(binary))
	c.glUseProgram(p)
	wantEqual(t, "results", computed(c, 2), []int32{11, 5})
	row := make([]int32, 5)
	c.glGetProgramResourceiv(p, gl.UNIFORM, 1, 5, []gl.Enum{gl.TYPE, gl.OFFSET, gl.ARRAY_SIZE, gl.ARRAY_STRIDE, gl.NAME_LENGTH}, 5, nil, row)
	wantEqual(t, "the block's second member", row, []int32{gl.FLOAT_VEC4, 32, 3, 16, 1})
}

func TestDamagedModulesAreRefusedOrCompile(t *testing.T) {
	c, random := testContext(t, Options{}), rand.New(rand.NewPCG(1, 2))
	for name, source := range moduleSources {
		whole, refused := model.ElementsOf[uint32](moduleOf(t, source)), 0
		for range 150 {
			words := slices.Clone(whole)
			for range 3 {
				at := random.IntN(len(words))
				words[at] = words[at]&^0xffff | random.Uint32N(256)
			}
			s := moduleShader(c, gl.COMPUTE_SHADER, model.BytesOf(words))
			c.glSpecializeShader(s, "main", 0, nil, nil)
			if outcome := c.Outcome(c.namedShader(s)); c.glGetError() == gl.NO_ERROR && !outcome.OK {
				if refused++; outcome.Log == "" {
					t.Fatalf("%s: a module is refused with neither an error nor a log", name)
				}
			}
		}
		if refused == 0 {
			t.Errorf("%s: no damage was noticed", name)
		}
	}
}
