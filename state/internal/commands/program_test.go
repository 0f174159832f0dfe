package commands

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func compiledShader(c *Context, stage gl.Enum, source string) gl.Name {
	s := c.glCreateShader(stage)
	c.glShaderSource(s, 1, []string{source}, nil)
	c.glCompileShader(s)
	return s
}

func programValue(c *Context, program gl.Name, name gl.Enum) int32 {
	out := make([]int32, 1)
	c.glGetProgramiv(program, name, out)
	return out[0]
}

// linkShaders links shaders, which must succeed, and leaves them to the program.
func linkShaders(t testing.TB, c *Context, shaders ...gl.Name) gl.Name {
	t.Helper()
	p := c.glCreateProgram()
	for _, s := range shaders {
		c.glAttachShader(p, s)
		c.glDeleteShader(s)
	}
	c.glLinkProgram(p)
	if programValue(c, p, gl.LINK_STATUS) == gl.FALSE {
		t.Fatalf("the program did not link:\n%s", c.namedProgram(p).Log)
	}
	return p
}

const computeHeader = "#version 460\nlayout(local_size_x = 1) in;\n" +
	"layout(std430, binding = 0) buffer Results { int results[]; };\n"

func computeProgram(t testing.TB, c *Context, source string) gl.Name {
	t.Helper()
	return linkShaders(t, c, compiledShader(c, gl.COMPUTE_SHADER, computeHeader+source))
}

func bufferOf(c *Context, words []int32) gl.Name {
	name := make([]gl.Name, 1)
	c.glCreateBuffers(1, name)
	c.glNamedBufferData(name[0], 4*len(words), pinned(model.BytesOf(words)), gl.DYNAMIC_DRAW)
	return name[0]
}

func wordsOf(c *Context, buffer gl.Name, count int) []int32 {
	words := make([]int32, count)
	c.glGetNamedBufferSubData(buffer, 0, 4*count, pinned(model.BytesOf(words)))
	return words
}

// computed dispatches one work group and returns its results.
func computed(c *Context, count int) []int32 {
	results := bufferOf(c, make([]int32, count))
	c.glBindBufferBase(gl.SHADER_STORAGE_BUFFER, 0, results)
	c.glDispatchCompute(1, 1, 1)
	c.glMemoryBarrier(gl.BUFFER_UPDATE_BARRIER_BIT)
	return wordsOf(c, results, count)
}

func setInts(c *Context, location int, values ...uint32) {
	c.setUniform(model.UniformCall{Location: int32(location), Count: int32(len(values)), Kind: model.UniformInt, Columns: 1, Rows: 1}, values)
}

func TestDeletedObjectsLastWhileInUse(t *testing.T) {
	c := testContext(t, Options{})
	s := compiledShader(c, gl.COMPUTE_SHADER, computeHeader+"void main() { results[0] = 7; }")
	p := linkShaders(t, c, s)
	c.glUseProgram(p)
	c.glDeleteProgram(p)
	wantEqual(t, "results", computed(c, 1), []int32{7})
	wantEqual(t, "names in use", []bool{c.glIsProgram(p), c.glIsShader(s)}, []bool{true, true})
	c.glUseProgram(0)
	wantEqual(t, "names after use", []bool{c.glIsProgram(p), c.glIsShader(s)}, []bool{false, false})
	wantEqual(t, "executables", len(c.Caches.Executables.All), 0)
}

func TestFailedLinkLeavesTheCodeInUse(t *testing.T) {
	c := testContext(t, Options{})
	s := compiledShader(c, gl.COMPUTE_SHADER, computeHeader+"void main() { results[0] = 1; }")
	p := linkShaders(t, c, s)
	c.glUseProgram(p)
	relink := func(source string) {
		c.glShaderSource(s, 1, []string{computeHeader + source}, nil)
		c.glCompileShader(s)
		c.glLinkProgram(p)
	}
	relink("void main() { broken }")
	wantEqual(t, "after a failed link", computed(c, 1), []int32{1})
	c.glUseProgram(p)
	wantError(t, c, gl.INVALID_OPERATION)
	relink("void main() { results[0] = 2; }")
	wantEqual(t, "after a good link", computed(c, 1), []int32{2})
}

func TestLinkTakesShadersAndBindingsAsTheyWere(t *testing.T) {
	for _, threads := range []uint32{0, 4} {
		c := testContext(t, Options{})
		c.glMaxShaderCompilerThreadsKHR(threads)
		s := compiledShader(c, gl.VERTEX_SHADER, "attribute vec4 corner; void main() { gl_Position = corner; }")
		p := c.glCreateProgram()
		c.glAttachShader(p, s)
		c.glBindAttribLocation(p, 5, "corner")
		c.glLinkProgram(p)
		c.glBindAttribLocation(p, 6, "corner")
		c.glShaderSource(s, 1, []string{"broken"}, nil)
		c.glCompileShader(s)
		wantEqual(t, "location", c.glGetAttribLocation(p, "corner"), 5)
		wantEqual(t, "completion", programValue(c, p, gl.COMPLETION_STATUS_KHR), gl.TRUE)
	}
}

func TestUniformsReachTheShader(t *testing.T) {
	c := testContext(t, Options{})
	p := computeProgram(t, c, `uniform int row[3] = int[](1, 2, 3); uniform bool flag;
		void main() { for (int i = 0; i < 3; i++) results[i] = row[i]; results[3] = int(flag); }`)
	c.glUseProgram(p)
	wantEqual(t, "initial values", computed(c, 4), []int32{1, 2, 3, 0})
	setInts(c, c.glGetUniformLocation(p, "row[1]"), 20, 30, 40)
	setInts(c, c.glGetUniformLocation(p, "flag"), 9)
	setInts(c, -1, 5)
	wantError(t, c, gl.NO_ERROR)
	setInts(c, c.glGetUniformLocation(p, "flag"), 0, 0)
	wantError(t, c, gl.INVALID_OPERATION)
	wantEqual(t, "loaded values", computed(c, 4), []int32{1, 20, 30, 1})
}

func TestBlockBindings(t *testing.T) {
	c := testContext(t, Options{})
	p := computeProgram(t, c, `layout(binding = 2) uniform Given { int x; } given[2];
		void main() { results[0] = given[0].x; results[1] = given[1].x; }`)
	for binding := range 5 {
		c.glBindBufferBase(gl.UNIFORM_BUFFER, binding, bufferOf(c, []int32{int32(binding), 0, 0, 0}))
	}
	c.glUseProgram(p)
	wantEqual(t, "declared bindings", computed(c, 2), []int32{2, 3})
	c.glUniformBlockBinding(p, int(c.glGetUniformBlockIndex(p, "Given[1]")), 4)
	wantEqual(t, "changed bindings", computed(c, 2), []int32{2, 4})
}

func TestAtomicCountersAtAnyOffset(t *testing.T) {
	c := testContext(t, Options{})
	c.glUseProgram(computeProgram(t, c, `layout(binding = 1, offset = 4) uniform atomic_uint hits;
		void main() { results[0] = int(atomicCounterIncrement(hits)); }`))
	counters := bufferOf(c, []int32{10, 20, 30, 40})
	c.glBindBufferRange(gl.ATOMIC_COUNTER_BUFFER, 1, counters, 4, 8)
	wantEqual(t, "results", computed(c, 1), []int32{30})
	wantEqual(t, "counters", wordsOf(c, counters, 4), []int32{10, 20, 31, 40})
}

func binaryOf(c *Context, program gl.Name) []byte {
	binary := make([]byte, programValue(c, program, gl.PROGRAM_BINARY_LENGTH))
	c.glGetProgramBinary(program, len(binary), nil, nil, pinned(binary))
	return binary
}

func TestProgramBinary(t *testing.T) {
	c := testContext(t, Options{})
	p := computeProgram(t, c, "layout(location = 3) uniform int x = 5; void main() { results[0] = x; }")
	c.glUseProgram(p)
	setInts(c, 3, 6)
	binary := binaryOf(c, p)
	c.glProgramBinary(p, programBinaryFormat, pinned(binary), len(binary))
	wantEqual(t, "results", computed(c, 1), []int32{5})

	binary[len(binary)/2]++
	c.glProgramBinary(p, programBinaryFormat, pinned(binary), len(binary))
	wantEqual(t, "link status", programValue(c, p, gl.LINK_STATUS), gl.FALSE)
	if log := c.namedProgram(p).Log; !strings.Contains(log, "damaged") {
		t.Errorf("the log is %q", log)
	}
}

func TestSamplersOfTwoTypesOnOneUnit(t *testing.T) {
	c := testContext(t, Options{})
	p := computeProgram(t, c, `uniform sampler2D flat_; uniform sampler3D solid;
		void main() { results[0] = int(texelFetch(flat_, ivec2(0), 0).a + texelFetch(solid, ivec3(0), 0).a); }`)
	c.glUseProgram(p)
	wantEqual(t, "results with samplers that were never set", computed(c, 1), []int32{2})
	setInts(c, c.glGetUniformLocation(p, "flat_"), 0)
	setInts(c, c.glGetUniformLocation(p, "solid"), 0)
	c.glDispatchCompute(1, 1, 1)
	wantError(t, c, gl.INVALID_OPERATION)
	setInts(c, c.glGetUniformLocation(p, "solid"), 1)
	wantEqual(t, "the alphas of two incomplete textures", computed(c, 1), []int32{2})
	c.glUseProgram(computeProgram(t, c, `layout(binding = 0) uniform sampler2D a; layout(binding = 0) uniform sampler3D b;
		void main() { results[0] = textureSize(a, 0).x + textureSize(b, 0).x; }`))
	c.glDispatchCompute(1, 1, 1)
	wantError(t, c, gl.INVALID_OPERATION)
}

func TestEvictedExecutableIsBuiltAgain(t *testing.T) {
	c := testContext(t, Options{})
	old, recent := computeProgram(t, c, "void main() { results[0] = 1; }"), computeProgram(t, c, "void main() { results[0] = 2; }")
	for _, p := range []gl.Name{old, recent} {
		c.glUseProgram(p)
		computed(c, 1)
	}
	kept := c.Caches.Executables.All[1]
	c.Caches.Executables.Evict(1)
	if all := c.Caches.Executables.All; len(all) != 1 || all[0] != kept {
		t.Errorf("%d executables are left, or not the most recent", len(all))
	}
	c.glUseProgram(old)
	wantEqual(t, "results", computed(c, 1), []int32{1})
}

func TestShaderDump(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new")
	t.Setenv("GALVAN_DUMP", folder)
	c := testContext(t, Options{})
	c.glUseProgram(computeProgram(t, c, "void main() { results[0] = 1; }"))
	computed(c, 1)
	c.Outcome(c.namedShader(compiledShader(c, gl.VERTEX_SHADER, "broken")))
	files, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	kinds := map[string]bool{}
	for _, file := range files {
		prefix, _, _ := strings.Cut(file.Name(), "-")
		kinds[prefix+filepath.Ext(file.Name())] = true
	}
	wantEqual(t, "files", kinds, map[string]bool{"given.comp": true, "vulkan.comp": true, "given.vert": true, "given.log": true})
}

func TestActiveUniformsEndWithTheLastElementRead(t *testing.T) {
	c := testContext(t, Options{})
	p := linkShaders(t, c, compiledShader(c, gl.VERTEX_SHADER, `uniform vec4 some[90], any[4]; attribute float i;
		void main() { gl_Position = some[70] + any[int(i)] + gl_FrontLightProduct[2].ambient; }`))
	sizes := map[string]int{}
	for _, r := range c.namedProgram(p).Linked.Lists[gl.UNIFORM] {
		sizes[r.Name] = r.ArraySize
	}
	wantEqual(t, "sizes", sizes, map[string]int{
		"some[0]": 71, "any[0]": 4,
		"gl_FrontLightProduct[2].ambient": 1, "gl_FrontLightProduct[2].diffuse": 1, "gl_FrontLightProduct[2].specular": 1,
	})
	c.glUseProgram(p)
	for past, want := range []gl.Enum{gl.NO_ERROR, gl.INVALID_OPERATION} {
		location := int32(c.glGetUniformLocation(p, "some[70]")) + int32(past)
		c.setUniform(model.UniformCall{Location: location, Count: 1, Columns: 1, Rows: 4}, make([]uint32, 4))
		wantError(t, c, want)
	}
}
