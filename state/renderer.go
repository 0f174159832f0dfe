package state

import (
	"cmp"
	"fmt"

	"github.com/galvan-gl/galvan/icd"
)

// A renderer turns the valid state of one context into work for the device.
type renderer struct {
	modelContext

	encoder *icd.Encoder
	caches  *sharedCaches
	// failure is the first reason, since Err was last called, for which work was skipped.
	failure error

	targets    drawTargets
	drawing    drawState
	shading    shadingState
	rectangles rectangleState
	// resolved is where a multisampled window's pixels go to be read.
	resolved scratchImage
	// logBuffer takes the vertices of a draw on a device without transform feedback.
	logBuffer *icd.Buffer
}

// sharedCaches is what the renderers of a share group have built. The group's lock covers it.
type sharedCaches struct {
	generated   generatedStages
	executables executableCache
}

// A ShortArrayError says that a draw reads past the end of a Go slice, which only its indices could show.
type ShortArrayError struct{ Have, Need int }

func (e ShortArrayError) Error() string {
	return fmt.Sprintf("the array has %d elements and the call needs %d", e.Have, e.Need)
}

// open readies a renderer whose model has its device. It shares what it builds with member, unless that is nil.
func (c *renderer) open(member *renderer) (err error) {
	if member != nil {
		c.caches = member.caches
	} else {
		c.caches = &sharedCaches{}
	}
	c.encoder, err = c.device.NewEncoder()
	return err
}

// close finishes the renderer's work and frees what it holds.
func (c *renderer) close() {
	assign(&c.shading.executable, nil)
	if c.share.contexts == 0 {
		c.caches.executables.evict(0)
	}
	c.resolved.release()
	c.rectangles.image.release()
	c.drawing.quads.release()
	c.releaseLog()
	c.encoder.Release()
}

// Failed reports whether work was skipped for a reason of the renderer's own, which Err gives. It is cheap.
func (c *renderer) Failed() bool { return c.failure != nil }

// Err returns the first reason since its last call for which work was skipped, here or in the encoder.
func (c *renderer) Err() error {
	err := cmp.Or(c.encoder.Err(), c.failure)
	c.failure = nil
	if err == nil && c.device.Lost() {
		return icd.ErrDeviceLost
	}
	return err
}

// ok remembers an error for Err, and reports whether there was none.
func (c *renderer) ok(err error) bool {
	if c.failure == nil {
		c.failure = err
	}
	return err == nil
}

// skip remembers for Err that work is beyond one of Galvan's or the device's limits.
func (c *renderer) skip(format string, arguments ...any) { c.ok(fmt.Errorf(format, arguments...)) }

// holdsBytes reports whether client memory of have bytes is enough, and remembers the error if not.
func (c *renderer) holdsBytes(have, need int) bool {
	return have >= need || c.ok(ShortArrayError{have, need})
}

// Counters gives the totals of the work so far.
func (c *renderer) Counters() icd.Counters { return c.encoder.Counters() }

// submitWork hands the work so far to the device, and the driver any programs that are ready to precompile.
func (c *Context) submitWork() {
	c.encoder.Flush()
	c.buildPrecompiled()
}

// finishWork waits until the work so far has run.
func (c *renderer) finishWork() { c.encoder.Finish() }

// newFence submits the work so far, and marks its end.
func (c *renderer) newFence() icd.Fence { return c.encoder.Fence() }

// placeBarrier makes all that earlier work wrote visible to later work.
func (c *renderer) placeBarrier() { c.encoder.Barrier() }
