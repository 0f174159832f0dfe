package commands

import (
	"testing"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func init() { containsPanics = false }

// scalarCall appends a record whose arguments are all 32-bit scalars.
func scalarCall(b *wire.Batch, op wire.Opcode, arguments ...uint32) {
	b.Begin(op, len(arguments)/2+1)
	for i, argument := range arguments {
		b.Uint32(1+i, argument)
	}
}

func TestCommandsOutsideTheProfileAreRefused(t *testing.T) {
	c := testContext(t, Options{Core: true, Version: 32})
	var b wire.Batch
	scalarCall(&b, wire.OpShadeModel, gl.FLAT)
	scalarCall(&b, wire.OpGetError)
	// The second time goes by the command's remembered gate.
	for range 2 {
		wantEqual(t, "the error", c.Execute(b.Words), gl.INVALID_OPERATION)
	}
}

func TestCommandsBetweenBeginAndEndChangeNothing(t *testing.T) {
	c := testContext(t, Options{})
	c.Bind(testDrawable(t, c))
	var b wire.Batch
	scalarCall(&b, wire.OpEnable, gl.DITHER)
	scalarCall(&b, wire.OpBegin, gl.POINTS)
	scalarCall(&b, wire.OpEnable, gl.BLEND)
	scalarCall(&b, wire.OpEnd)
	scalarCall(&b, wire.OpIsEnabled, gl.BLEND)
	wantEqual(t, "GL_BLEND", c.Execute(b.Words), gl.FALSE)
	wantEqual(t, "the error", c.glGetError(), gl.INVALID_OPERATION)
}

func testDrawable(t *testing.T, c *Context) (draw, read *model.Drawable) {
	d, err := NewDrawable(c.Device, model.DrawableConfig{}, 1, 1)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		c.Bind(nil, nil)
		d.Close()
	})
	return d, d
}

// polled is on the heap, so that a record may refer to it.
var polled = new([2]int32)

func TestALostContextEndsPolling(t *testing.T) {
	c := testContext(t, Options{})
	c.lose("a test asked for it")
	var b wire.Batch
	b.Begin(wire.OpGetSynciv, 7)
	b.Refer(wire.FirstSpan+wire.SpanSlots, uintptr(unsafe.Pointer(&polled[0])), 4)
	b.Uint32(12, gl.SYNC_STATUS)
	b.Begin(wire.OpGetQueryObjectuiv, 4)
	b.Refer(wire.FirstSpan, uintptr(unsafe.Pointer(&polled[1])), 4)
	b.Uint32(6, gl.QUERY_RESULT_AVAILABLE)
	scalarCall(&b, wire.OpGetError)
	wantEqual(t, "the error", c.Execute(b.Words), gl.CONTEXT_LOST)
	wantEqual(t, "the answers", *polled, [2]int32{gl.SIGNALED, gl.TRUE})
}
