package icd

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

const (
	placeShader = `layout(binding = 1) uniform V { vec4 shade; float places[2]; int which; }; layout(location = 0) out vec4 tint;
		void main() { gl_Position = vec4(places[%s], 0, 0, 1); gl_PointSize = 1; tint = shade; }`
	tintShader = `layout(binding = 0) uniform F { vec4 mask; }; layout(location = 0) in vec4 tint; layout(location = 0) out vec4 color;
		void main() { color = tint * mask; }`
)

// placed mirrors the block of placeShader.
type placed struct {
	shade  [4]float32
	places [2][4]float32
	which  [4]int32
}

func (r rig) usePlacer(index string) *Program {
	p := r.program(sources{Vertex: fmt.Sprintf(placeShader, index), Fragment: tintShader}, paintBinding, Binding{Number: 1, Kind: Constants, Stages: 1 << Vertex, Size: 64})
	r.SetProgram(p)
	r.SetAssembly(Assembly{Topology: Points})
	r.SetConstants(Fragment, bytesOf(white.floats()))
	return p
}

func (r rig) place(c rgba, x, width int) {
	r.SetConstants(Vertex, bytesOf(placed{c.floats(), [2][4]float32{1: {(2*float32(x)+1)/float32(width) - 1}}, [4]int32{1}}))
	r.Draw(Draw{Count: 1, Instances: 1})
}

func TestSmallConstantsArePushedUnlessIndexed(t *testing.T) {
	for index, want := range map[string]Stages{"1": 1<<Vertex | 1<<Fragment, "which": 1 << Fragment} {
		t.Run(index, func(t *testing.T) {
			r := newRig(t, "")
			m := r.target(2, 1)
			r.expect("pushed", r.usePlacer(index).pushedStages, want)
			r.place(red, 0, 2)
			r.SetConstants(Fragment, bytesOf(green.floats()))
			r.place(white, 1, 2)
			r.expectPixels(m, red, green)
		})
	}
}

func TestRepeatedDrawsBecomeInstances(t *testing.T) {
	const width = 1500
	for _, index := range []string{"1", "which"} {
		t.Run(index, func(t *testing.T) {
			r := newRig(t, "")
			m := r.target(width, 1)
			r.usePlacer(index)
			for x := range 2 * repeatsToBuild {
				r.place(black, x, width)
			}
			r.device.WaitIdle()
			random, want, most := rand.New(rand.NewPCG(15, 1)), make([]rgba, width), uint32(0)
			mask := white
			for x := range want {
				switch random.IntN(100) {
				case 0:
					mask = []rgba{white, red, green}[random.IntN(3)]
					r.SetConstants(Fragment, bytesOf(mask.floats()))
				case 1:
					r.Flush()
				case 2:
					r.MultiDraw([]Draw{{Count: 1, Instances: 1}, {Count: 1, Instances: 2}}) // as the last again
					if x > 0 {
						want[x-1] = rgba{uint8(x-1) & mask[0], mask[1], 0, 255}
					}
				}
				r.place(rgba{uint8(x), 255, 0, 255}, x, width)
				want[x], most = rgba{uint8(x) & mask[0], mask[1], 0, 255}, max(most, r.run.instances)
			}
			r.expect("whether draws were merged", most > leastRepeats, true)
			r.expectPixels(m, want...)
		})
	}
}

func TestAShaderThatSeesItsInstanceDoesNotRepeat(t *testing.T) {
	r := newRig(t, "")
	r.expect("second form", r.usePlacer("gl_InstanceIndex").repeating.code, []uint32(nil))
}

func TestProgramsOfOneShapeShareALayout(t *testing.T) {
	r := newRig(t, "")
	m := r.target(2, 1)
	a := r.usePlacer("1")
	r.place(red, 0, 2)
	b := r.usePlacer("0 + 1")
	a.Release()
	r.place(blue, 1, 2)
	r.expect("layout", a.layout, b.layout)
	r.expectPixels(m, red, blue)
}
