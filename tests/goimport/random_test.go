package goimport

import (
	"fmt"
	"hash/maphash"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan"
	"github.com/galvan-gl/galvan/internal/validation"
)

// answeredNames returns every name that glGet answers, but for those that time or an error may change.
func answeredNames(gl *galvan.Context) (names []galvan.Enum) {
	changing := []galvan.Enum{galvan.TIMESTAMP, galvan.DEBUG_LOGGED_MESSAGES, galvan.DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, galvan.PROGRAM_ERROR_POSITION_ARB}
	for name := range galvan.Enum(0x9600) {
		if gl.GetDoublev(name, make([]float64, 128)); gl.GetError() == galvan.NO_ERROR && !slices.Contains(changing, name) {
			names = append(names, name)
		}
	}
	return names
}

var seed = maphash.MakeSeed()

func stateOf(gl *galvan.Context, names []galvan.Enum) []uint64 {
	sums := make([]uint64, len(names))
	for i, name := range names {
		var values [128]int32
		gl.GetIntegerv(name, values[:])
		sums[i] = maphash.Comparable(seed, values)
	}
	gl.GetError()
	return sums
}

// mayFailInPart reports whether a command is several, of which some may work.
func mayFailInPart(name string) bool {
	return slices.Contains([]string{"ArrayElement", "CallList", "CallLists", "End", "PopAttrib", "BindTextures", "BindSamplers", "BindImageTextures",
		"BindBuffersBase", "BindBuffersRange", "BindVertexBuffers", "VertexArrayVertexBuffers"}, name)
}

func makeRandomCalls(t *testing.T, seed uint64, count int) {
	commands, _ := registry()
	// Random draws run past the ends of vertex buffers, where robust access stops them. Newer layers, which
	// alone use this spelling, take that for a read of the next buffer in memory.
	validation.Excuse(t, "VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT")
	t.Setenv("GALVAN_SELF_CHECK", "1")
	gl := open(t, galvan.Options{Width: 16, Height: 16, Core: seed%4 == 3})
	c, names := &caller{Rand: rand.New(rand.NewPCG(seed, 0)), gl: gl}, answeredNames(gl)
	// Most commands set a vertex attribute or a uniform, and a few make the objects that all others need.
	makers := slices.DeleteFunc(slices.Clone(commands), func(c command) bool {
		return !slices.ContainsFunc([]string{"Bind", "Create", "Gen", "TexImage2D", "BufferData", "Use", "Enable", "Draw", "End", "Framebuffer", "VertexPointer"},
			func(start string) bool { return strings.HasPrefix(c.name, start) })
	})
	for i := range count {
		command := oneOf(c, oneOf(c, commands, commands, makers)...)
		if command.name == "Begin" {
			c.drawAmongRandomCalls(commands)
			continue
		}
		// Reading all the state takes far longer than a call.
		var before []uint64
		if i%8 == 0 && !mayFailInPart(command.name) {
			before = stateOf(gl, names)
		}
		text, code := c.call(command), gl.GetError()
		if code == galvan.CONTEXT_LOST || validation.Objected() || c.overran() {
			t.Fatalf("%s: error %v, overran: %v", text, code, c.overran())
		}
		if code == galvan.NO_ERROR || before == nil {
			continue
		}
		for i, sum := range stateOf(gl, names) {
			if sum != before[i] {
				t.Errorf("%s failed with %v and changed %v", text, code, names[i])
			}
		}
	}
}

func (c *caller) drawAmongRandomCalls(commands []command) {
	c.gl.Begin(galvan.Enum(c.IntN(11)))
	for range c.IntN(9) {
		c.call(oneOf(c, commands...))
		c.gl.Vertex2f(c.Float32(), c.Float32())
	}
	c.gl.End()
	c.gl.GetError()
}

func TestRandomCallsDoNoHarm(t *testing.T) {
	for seed := range uint64(8) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) { makeRandomCalls(t, seed, 10000) })
	}
}
