package commands

import (
	"fmt"
	"math"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

const coveringVertex = `#version 460
	uniform float scale = 1;
	void main() { gl_Position = scale * vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }`

// shadingContext draws into one pixel.
func shadingContext(t testing.TB) *Context { return withOnePixel(testContext(t, Options{})) }

func withOnePixel(c *Context) *Context {
	names := make([]gl.Name, 2)
	c.glCreateFramebuffers(1, names)
	c.glCreateRenderbuffers(1, names[1:])
	c.glNamedRenderbufferStorage(names[1], gl.RGBA8, 1, 1)
	c.glNamedFramebufferRenderbuffer(names[0], gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, names[1])
	c.glBindFramebuffer(gl.FRAMEBUFFER, names[0])
	c.glViewport(0, 0, 1, 1)
	return c
}

// redProgram draws value, which is out of 255, as its red.
func redProgram(t testing.TB, c *Context, declarations, value string) gl.Name {
	fragment := fmt.Sprintf("#version 460\n%s\nout vec4 color; void main() { color = vec4((%s) / 255., 0, 0, 1); }", declarations, value)
	return linkShaders(t, c, compiledShader(c, gl.VERTEX_SHADER, coveringVertex), compiledShader(c, gl.FRAGMENT_SHADER, fragment))
}

func drawnRed(c *Context) int {
	c.glDrawArrays(gl.TRIANGLES, 0, 3)
	return readRed(c)
}

func readRed(c *Context) int {
	pixel := make([]byte, 4)
	c.glReadPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pinned(pixel))
	return int(pixel[0])
}

func TestDrawsFollowProgramsAndUniforms(t *testing.T) {
	c := shadingContext(t)
	first, second := redProgram(t, c, "layout(location = 7) uniform int x = 1;", "x"), redProgram(t, c, "layout(location = 7) uniform int x = 2;", "x")
	compute := computeProgram(t, c, "uniform int x = 99; void main() { results[0] = x; }")
	var got []int
	for _, step := range []func(){
		func() { c.glUseProgram(first) },
		func() { setInts(c, 7, 10) },
		func() { c.glUseProgram(second) },
		func() { c.glUseProgram(first); setInts(c, 7, 20); c.glUseProgram(second) },
		func() { c.glUseProgram(first) },
		func() { c.glUseProgram(compute); computed(c, 1); c.glUseProgram(first) },
	} {
		step()
		got = append(got, drawnRed(c))
	}
	wantEqual(t, "reds", got, []int{1, 10, 2, 2, 20, 20})
}

func TestChangesOfAnotherContextShowAfterBinding(t *testing.T) {
	c := shadingContext(t)
	other := testContext(t, Options{Share: c})
	p := redProgram(t, c, "layout(location = 7) uniform int x = 1;", "x")
	c.glUseProgram(p)
	wantEqual(t, "before", drawnRed(c), 1)
	other.glUseProgram(p)
	setInts(other, 7, 5)
	c.glUseProgram(p)
	wantEqual(t, "after", drawnRed(c), 5)
}

func TestSpirvIsPreparedOnlyOnceAContextHasDrawn(t *testing.T) {
	c := shadingContext(t)
	first, _ := redProgram(t, c, "", "1"), redProgram(t, c, "", "2")
	counts := []int{len(c.Caches.Executables.All)}
	c.glUseProgram(first)
	drawnRed(c)
	counts = append(counts, len(c.Caches.Executables.All))
	c.glUseProgram(redProgram(t, c, "", "3"))
	counts = append(counts, len(c.Caches.Executables.All))
	wantEqual(t, "red", drawnRed(c), 3)
	wantEqual(t, "executables", append(counts, len(c.Caches.Executables.All)), []int{0, 2, 3, 3})
}

// drawSteps returns, by name, the changes that programs often make between draws.
func drawSteps(t testing.TB, c *Context) map[string]func(i int) {
	const picks = `subroutine int Pick(); subroutine uniform Pick pick; uniform sampler2D picture;
		subroutine(Pick) int a() { return 1; } subroutine(Pick) int b() { return 2; }`
	programs := []gl.Name{redProgram(t, c, picks, "pick()"), redProgram(t, c, picks, "pick() + texture(picture, vec2(0)).a")}
	c.glUseProgram(programs[0])
	scale, word := int32(c.glGetUniformLocation(programs[0], "scale")), make([]uint32, 1)
	return map[string]func(int){
		"uniform": func(i int) {
			word[0] = math.Float32bits(float32(1 + i%2))
			c.setUniform(model.UniformCall{Program: programs[0], Direct: true, Location: scale, Count: 1, Columns: 1, Rows: 1}, word)
		},
		"selection": func(i int) {
			word[0] = uint32(i % 2)
			c.glUniformSubroutinesuiv(gl.FRAGMENT_SHADER, 1, word)
		},
		"program": func(i int) { c.glUseProgram(programs[1-i%2]) },
	}
}

func TestShaderHalfOfADrawDoesNotAllocate(t *testing.T) {
	t.Setenv("GALVAN_SELF_CHECK", "0")
	c := shadingContext(t)
	for name, step := range drawSteps(t, c) {
		pair := func() {
			for i := range 2 {
				step(i)
				if !c.checkDraw(gl.TRIANGLES) || !c.PrepareDraw(gl.TRIANGLES, false, 0) {
					t.Fatalf("%s: the draw is refused", name)
				}
			}
		}
		pair()
		wantEqual(t, "allocations for a new "+name, testing.AllocsPerRun(100, pair), 0)
	}
}

func BenchmarkPrepareDraw(b *testing.B) {
	c := shadingContext(b)
	for name, step := range drawSteps(b, c) {
		b.Run(name, func(b *testing.B) {
			for i := range b.N + b.N%2 {
				step(i)
				_ = c.checkDraw(gl.TRIANGLES) && c.PrepareDraw(gl.TRIANGLES, false, 0)
			}
		})
	}
}

func TestSecondColorAllowsOneDrawBuffer(t *testing.T) {
	c := shadingContext(t)
	c.glEnable(gl.BLEND)
	c.glBlendFunci(1, gl.SRC1_ALPHA, gl.ZERO)
	c.glDrawArrays(gl.POINTS, 0, 1)
	wantError(t, c, gl.NO_ERROR)
	c.glDrawBuffers(2, []gl.Enum{gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1})
	c.glDrawArrays(gl.POINTS, 0, 1)
	wantError(t, c, gl.INVALID_OPERATION)
}

func TestInstancesCountFromZeroWithoutDrawParameters(t *testing.T) {
	c := withOnePixel(contextWithout(t, "draw-parameters"))
	c.glUseProgram(linkShaders(t, c, compiledShader(c, gl.VERTEX_SHADER, `#version 150 compatibility
		void main() {
			gl_FrontColor = vec4(float(gl_InstanceID) / 255., 0, 0, 1);
			gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1);
		}`)))
	c.glDrawArraysInstancedBaseInstance(gl.TRIANGLES, 0, 3, 3, 40)
	wantEqual(t, "the last instance", readRed(c), 2)
	c.glBindBuffer(gl.DRAW_INDIRECT_BUFFER, bufferOf(c, []int32{3, 5, 0, 60}))
	c.glDrawArraysIndirect(gl.TRIANGLES, model.Pointer{})
	wantEqual(t, "the last instance of an indirect draw", readRed(c), 4)
	wantEqual(t, "a plain draw", drawnRed(c), 0)
}

func TestControlOutputsBeyondTheDeviceAreRefused(t *testing.T) {
	c := shadingContext(t)
	c.glUseProgram(linkShaders(t, c, compiledShader(c, gl.VERTEX_SHADER, coveringVertex),
		compiledShader(c, gl.TESS_CONTROL_SHADER, `#version 460
			layout(vertices = 1) out; out vec3 each[][30]; patch out vec3 all_[30]; uniform int i;
			void main() { each[gl_InvocationID][i] = all_[i] = vec3(1); }`),
		compiledShader(c, gl.TESS_EVALUATION_SHADER, `#version 460
			layout(isolines) in; in vec3 each[][30]; patch in vec3 all_[30]; uniform int i;
			void main() { gl_Position.xyz = each[0][i] + all_[i]; }`)))
	c.glDrawArrays(gl.PATCHES, 0, 3)
	wantError(t, c, gl.OUT_OF_MEMORY)
}

func TestEnablingAClipDistanceNeedsNoNewShader(t *testing.T) {
	c := shadingContext(t)
	c.glUseProgram(linkShaders(t, c,
		compiledShader(c, gl.VERTEX_SHADER, "#version 130\nvoid main() { gl_Position = gl_Vertex; gl_ClipDistance[0] = 1.0; gl_ClipDistance[1] = -1.0; }"),
		compiledShader(c, gl.FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(1); }")))
	var reds []int
	for _, distance := range []gl.Enum{gl.CLIP_DISTANCE0, gl.CLIP_DISTANCE1, gl.CLIP_DISTANCE2} {
		c.glEnable(distance)
		c.glClear(gl.COLOR_BUFFER_BIT)
		c.rect(-1, -1, 1, 1)
		c.flushWaiting()
		reds = append(reds, readRed(c))
		c.glDisable(distance)
	}
	wantEqual(t, "red", reds, []int{255, 0, 255})
	wantEqual(t, "executables", len(c.Caches.Executables.All), 1)
}
