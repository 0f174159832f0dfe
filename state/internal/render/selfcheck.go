package render

import (
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// checkDirtyBits follows the preparing of a draw under GALVAN_SELF_CHECK. It prepares the draw again with everything
// dirty, which must change nothing in the encoder. If it does, some command changed state without its dirty bit.
func (r *Renderer) checkDirtyBits(prepare func()) {
	snapshot := func() map[string]string {
		r.beginFacePass(0)
		parts := r.encoder.Snapshot()
		if fetch := &r.drawing.vertices; !fetch.packed && len(fetch.copied) > 0 {
			delete(parts, icd.SnapshotVertexBuffers) // each such draw goes on to bind them all
		}
		return parts
	}
	before := snapshot()
	r.Dirty |= model.DirtyAll &^ model.DirtyValidation
	r.PrepareFramebuffer()
	prepare()
	if r.Failed() {
		return
	}
	for part, after := range snapshot() {
		if was, known := before[part]; known && was != after {
			panic(fmt.Sprintf("a dirty bit is missing: the draw had the %s\n%s\nand should have had\n%s", part, was, after))
		}
	}
}
