package commands

import (
	"fmt"
	"math"
	"sync/atomic"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A saboteur fails a run of the Vulkan calls that can fail.
type saboteur struct {
	calls, first, last atomic.Int64
	with               error
}

func (s *saboteur) fault() error {
	if call := s.calls.Add(1); s.first.Load() <= call && call <= s.last.Load() {
		return s.with
	}
	return nil
}

func (s *saboteur) arm(first, last int64) {
	s.calls.Store(0)
	s.first.Store(first)
	s.last.Store(last)
}

// variedScene makes and uses an object of each kind that takes device memory, and returns the red that it drew: 42.
func variedScene(t testing.TB, c *Context) int {
	withOnePixel(c)
	names := make([]gl.Name, 2)
	c.glCreateTextures(gl.TEXTURE_2D, 1, names)
	c.glBindTexture(gl.TEXTURE_2D, names[0])
	c.glTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, lend[uint32](t, 30, 30, 30, 30))
	c.glGenerateMipmap(gl.TEXTURE_2D)
	c.glBindBufferBase(gl.UNIFORM_BUFFER, 0, bufferOf(c, []int32{12, 0, 0, 0}))
	c.glClear(gl.COLOR_BUFFER_BIT)

	c.glUseProgram(0)
	litRectangles(c, 2)
	c.glUseProgram(redProgram(t, c, "uniform sampler2D picture; layout(std140) uniform Block { int more; };",
		"textureLod(picture, vec2(0), 1).r * 255 + more"))
	c.glGenQueries(1, names[1:])
	c.glBeginQuery(gl.SAMPLES_PASSED, names[1])
	c.glDrawArrays(gl.TRIANGLES, 0, 3)
	c.glEndQuery(gl.SAMPLES_PASSED)
	c.glFlush()
	return readRed(c)
}

// eachFault runs the scene in a new context with a fault at each call in turn, until one comes too late.
func eachFault(t *testing.T, s *saboteur, disable []string, lasting bool, judge func(t *testing.T, c *Context, red int)) {
	device := ownDevice(t, icd.Options{Disable: disable, Fault: s.fault})
	for call, reached := int64(1), true; reached && !t.Failed(); call++ {
		t.Run(fmt.Sprint(call), func(t *testing.T) {
			c := contextOn(t, device, Options{LoseOnReset: true})
			s.arm(call, pick(lasting, math.MaxInt64, call))
			red := variedScene(t, c)
			reached = s.calls.Load() >= call
			if s.arm(0, 0); reached {
				judge(t, c, red)
			} else if call < 20 {
				t.Errorf("the scene made only %d calls that can fail", call)
			}
		})
	}
}

func TestEachAllocationMayFail(t *testing.T) {
	for name, disable := range map[string][]string{"once": nil, "for a while, with fallbacks": {"unified-memory", "null-descriptors", "pipeline-libraries"}} {
		t.Run(name, func(t *testing.T) {
			eachFault(t, &saboteur{with: icd.ErrOutOfMemory}, disable, disable != nil, func(t *testing.T, c *Context, red int) {
				// Some failures are got around.
				if code := c.glGetError(); code != gl.OUT_OF_MEMORY && (code != gl.NO_ERROR || red != 42) {
					t.Errorf("the scene drew %d with %v", red, code)
				}
				wantEqual(t, "the red afterwards", variedScene(t, c), 42)
			})
		})
	}
}

func TestALostDeviceLosesEveryContext(t *testing.T) {
	s := &saboteur{with: icd.ErrDeviceLost}
	device := ownDevice(t, icd.Options{Fault: s.fault})
	drawing, idle := contextOn(t, device, Options{LoseOnReset: true}), contextOn(t, device, Options{LoseOnReset: true})
	wantEqual(t, "the red before", variedScene(t, drawing), 42)
	wantEqual(t, "the status before", drawing.glGetGraphicsResetStatus(), gl.NO_ERROR)
	drawing.glDrawArrays(gl.TRIANGLES, 0, 3)
	s.arm(1, 1)
	drawing.glFinish()
	for _, c := range []*Context{drawing, idle} {
		got := []gl.Enum{c.glGetError(), c.glGetGraphicsResetStatus(), c.glGetGraphicsResetStatus()}
		wantEqual(t, "the error and two statuses", got, []gl.Enum{gl.CONTEXT_LOST, gl.UNKNOWN_CONTEXT_RESET, gl.NO_ERROR})
	}
}
