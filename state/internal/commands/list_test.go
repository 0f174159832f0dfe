package commands

import (
	"runtime"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// redTriangle encodes a block that covers the viewport with a red that is out of 255.
func redTriangle(mode gl.Enum, red int) []uint64 {
	var calls wire.Batch
	calls.Begin(wire.OpBegin, 1)
	calls.Uint32(1, uint32(mode))
	calls.Begin(wire.OpColor3f, 2)
	calls.Float32(1, float32(red%256)/255)
	for _, corner := range [][2]float32{{-1, -1}, {3, -1}, {-1, 3}} {
		calls.Begin(wire.OpVertex2f, 2)
		calls.Float32(1, corner[0])
		calls.Float32(2, corner[1])
	}
	calls.Begin(wire.OpEnd, 1)
	return calls.Words
}

func compileList(c *Context, name gl.Name, blocks ...[]uint64) {
	c.glNewList(name, gl.COMPILE)
	for _, block := range blocks {
		c.run(block)
	}
	c.glEndList()
}

func liveHeap() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestSmallListsTakeLittleMemory(t *testing.T) {
	const lists = 5000
	c := shadingContext(t)
	before := liveHeap()
	for name := range gl.Name(lists) {
		compileList(c, name+1, redTriangle(gl.TRIANGLES, int(name)))
	}
	if each := (liveHeap() - before) / lists; each > 700 {
		t.Errorf("a list of one triangle takes %d bytes", each)
	}
}

func TestALongListKeepsOnlyItsRecordsOnTheHost(t *testing.T) {
	c := shadingContext(t)
	var blocks [][]uint64
	for red := range 200 {
		blocks = append(blocks, redTriangle(gl.TRIANGLES, red))
	}
	compileList(c, 1, blocks...)
	g := c.listNames.Get(1).steps[0].geometry
	wantEqual(t, "runs, and bytes of vertices", []int{len(g.runs), len(g.host)}, []int{1, 0})
	c.glCallList(1)
	wantEqual(t, "red", readRed(c), 199)
}

func TestListsOutliveTheirNeighbours(t *testing.T) {
	const lists, survivorIn = 3000, 101
	c := shadingContext(t)
	other := withOnePixel(testContext(t, Options{Share: c}))
	for name := gl.Name(1); name <= lists; name++ {
		// A polygon has indices too, and a second colour puts the colours in the vertices.
		compileList(c, name, redTriangle(gl.POLYGON, 0), redTriangle(gl.POLYGON, int(name)))
		c.glCallList(name)
		if name%survivorIn != 0 {
			c.glDeleteLists(name, 1)
		}
	}
	for name := gl.Name(survivorIn); name <= lists; name += survivorIn {
		for _, drawer := range []*Context{other, c} {
			drawer.Dirty = model.DirtyAll
			drawer.glCallList(name)
			wantEqual(t, "red", readRed(drawer), int(name)%256)
		}
	}
}

func TestAGeneratedListTakesALabel(t *testing.T) {
	c := testContext(t, Options{})
	name := c.glGenLists(2)
	c.listObject(name).Label = "first"
	compileList(c, name)
	wantEqual(t, "label", c.listObject(name).Label, "first")
	wantEqual(t, "whether an unused name has an object", c.listObject(name+2) != nil, false)
}
