package state

import (
	"fmt"

	"github.com/galvan-gl/galvan/icd"
)

// checkDirtyBits follows the preparing of a draw under GALVAN_SELF_CHECK. It prepares the draw again with everything
// dirty, which must change nothing in the encoder. If it does, some command changed state without its dirty bit.
func (c *Context) checkDirtyBits(prepare func()) {
	snapshot := func() map[string]string {
		c.beginFacePass(0)
		parts := c.encoder.Snapshot()
		if fetch := &c.drawing.vertices; !fetch.packed && len(fetch.copied) > 0 {
			delete(parts, icd.SnapshotVertexBuffers) // each such draw goes on to bind them all
		}
		return parts
	}
	before := snapshot()
	c.dirty |= dirtyAll &^ dirtyValidation
	c.prepareFramebuffer()
	prepare()
	if c.Failed() {
		return
	}
	for part, after := range snapshot() {
		if was, known := before[part]; known && was != after {
			panic(fmt.Sprintf("a dirty bit is missing: the draw had the %s\n%s\nand should have had\n%s", part, was, after))
		}
	}
}
