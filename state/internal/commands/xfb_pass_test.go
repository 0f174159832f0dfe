package commands

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// likeMali turns off what a Mali lacks, of all that transform feedback or the version depends on.
var likeMali = []string{"capture", "capture-streams", "geometry-shader", "tessellation", "vertex-stores", "clip-distance", "float64"}

// randomCaptures makes seeded draws of every kind, and returns what each leaves in the buffer and in the queries.
func randomCaptures(t *testing.T, c *Context) map[string][]int32 {
	useCapturing(t, withOnePixel(c), map[gl.Enum]string{gl.VERTEX_SHADER: `#version 140
		flat out ivec3 numbers;
		in float given;
		void main() { numbers = ivec3(gl_VertexID, gl_InstanceID, given); gl_Position = vec4(9); }`}, "numbers", "gl_SkipComponents1")
	random, indices, attributes := rand.New(rand.NewPCG(13, 3)), make([]uint16, 64), make([]float32, 64)
	for i := range indices {
		indices[i], attributes[i] = pick(random.IntN(6) == 0, 0xffff, uint16(random.IntN(20))), float32(100+i)
	}
	c.glBindBuffer(gl.ELEMENT_ARRAY_BUFFER, bufferOf(c, model.ElementsOf[int32](model.BytesOf(indices))))
	c.glBindBuffer(gl.ARRAY_BUFFER, bufferOf(c, model.ElementsOf[int32](model.BytesOf(attributes))))
	c.glVertexAttribPointer(0, 1, gl.FLOAT, false, 0, model.Pointer{})
	c.glEnableVertexAttribArray(0)
	c.glEnable(gl.PRIMITIVE_RESTART_FIXED_INDEX)
	results := map[string][]int32{}
	for n := range 120 {
		// Devices differ in the corner that starts a fan's triangle, so fans have a test of their own.
		mode := []gl.Enum{gl.POINTS, gl.LINES, gl.LINE_LOOP, gl.LINE_STRIP, gl.TRIANGLES, gl.TRIANGLE_STRIP, gl.QUADS, gl.POLYGON}[n%8]
		first, count, instances, room, kind := random.IntN(9), random.IntN(20), 1+random.IntN(3), 4+random.IntN(300), random.IntN(3)
		c.glShadeModel(pick[gl.Enum](random.IntN(2) == 0, gl.FLAT, gl.SMOOTH))
		draw := func() {
			for range 2 {
				switch kind {
				case 0:
					c.glDrawArraysInstancedBaseInstance(mode, first, count, instances, 2)
				case 1:
					c.glDrawElementsInstancedBaseVertex(mode, count+9, gl.UNSIGNED_SHORT, model.Pointer{}.Plus(2*first), instances, first)
				default:
					c.glMultiDrawArrays(mode, []int32{int32(first), 1, 30}, []int32{int32(count), 0, 7}, 3)
				}
			}
		}
		var words []int32
		written := queried(c, gl.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 0, func() { words = captureWords(c, primitive.Class(mode), room&^3, draw) })
		results[fmt.Sprint(n, mode, kind)] = append(words, int32(written))
	}
	return results
}

func TestCapturePassMatchesTheDevice(t *testing.T) {
	want := randomCaptures(t, testContext(t, Options{}))
	for name, lacking := range map[string][]string{"alone": nil, "without draw parameters": {"draw-parameters", "provoking-vertex", "list-restart"}} {
		t.Run(name, func(t *testing.T) {
			wantEqual(t, "the captures", randomCaptures(t, contextWithout(t, append(lacking, likeMali...)...)), want)
		})
	}
}

func TestCapturePassLeavesTheDrawAsItWas(t *testing.T) {
	c := withOnePixel(contextWithout(t, likeMali...))
	useCapturing(t, c, map[gl.Enum]string{
		gl.VERTEX_SHADER: `#version 130
			flat out int number;
			void main() { number = gl_VertexID; gl_Position = vec4(number == 1 ? 3 : -1, number == 2 ? 3 : -1, 0, 1); }`,
		gl.FRAGMENT_SHADER: "void main() { gl_FragColor = vec4(10.0 / 255.0); }",
	}, "number")
	c.glClear(gl.COLOR_BUFFER_BIT)
	c.glEnable(gl.BLEND)
	c.glBlendFunc(gl.ONE, gl.ONE)
	fan, never := func() { c.glDrawArrays(gl.TRIANGLE_FAN, 0, 4) }, make([]gl.Name, 1)
	c.glGenQueries(1, never)
	c.glBeginQuery(gl.SAMPLES_PASSED, never[0])
	c.glEndQuery(gl.SAMPLES_PASSED)
	var words []int32
	samples := queried(c, gl.SAMPLES_PASSED, 0, func() {
		words = captureWords(c, gl.TRIANGLES, 13, func() {
			fan()
			c.glBeginConditionalRender(never[0], gl.QUERY_WAIT)
			fan()
			c.glEndConditionalRender()
			c.glProvokingVertex(gl.FIRST_VERTEX_CONVENTION)
			fan()
		})
	})
	wantEqual(t, "the corners", words, []int32{0, 1, 2, 0, 2, 3, 1, 2, 0, 2, 3, 0, untouched})
	wantEqual(t, "the samples and the red", []int{samples, readRed(c)}, []int{2, 20})
}

func TestTheLastVertexProvokesDuringACapturePass(t *testing.T) {
	c := withOnePixel(contextWithout(t, append([]string{"provoking-vertex"}, likeMali...)...))
	useCapturing(t, c, map[gl.Enum]string{
		gl.VERTEX_SHADER: `#version 130
			flat out int number;
			void main() { number = gl_VertexID; gl_Position = vec4(number == 1 ? 3 : -1, number == 2 ? 3 : -1, 0, 1); }`,
		gl.FRAGMENT_SHADER: "#version 130\nflat in int number; void main() { gl_FragColor = vec4(number / 255.0); }",
	}, "number")
	words := captureWords(c, gl.TRIANGLES, 3, func() { c.glDrawArrays(gl.TRIANGLES, 0, 3) })
	wantEqual(t, "the corners and the red", append(words, int32(readRed(c))), []int32{0, 1, 2, 2})
}
