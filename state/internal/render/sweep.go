package render

import "github.com/galvan-gl/galvan/internal/heap"

// keptLogBytes is the size up to which the log of transform feedback outlasts a sweep.
const keptLogBytes = 1 << 20

// Sweep gives back the room that the renderer and its encoder have not needed since the last sweep.
// It belongs between commands.
func (r *Renderer) Sweep() {
	d := &r.drawing
	heap.Sweep(&d.draws)
	heap.Sweep(&d.gathered)
	heap.Sweep(&d.rewritten)
	heap.Sweep(&d.picks)
	heap.Sweep(&d.renumbered)
	d.pages.release()
	r.capturePlan.Sweep()
	r.resolved.sweep()
	r.rectangles.image.sweep()
	// The log's storage stays a spare for a while, so a context that still needs it loses little.
	if r.logBuffer != nil && r.logBuffer.Size() > keptLogBytes {
		r.releaseLog()
		r.logBuffer = nil
	}
	r.encoder.Sweep()
	d.vertices.stale = true // the current values were in the stream
}
