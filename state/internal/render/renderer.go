package render

import (
	"cmp"
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/xfblog"
)

// A Renderer turns the valid state of one context into work for the device.
type Renderer struct {
	model.Context

	encoder *icd.Encoder
	Caches  *SharedCaches
	// failure is the first reason, since Err was last called, for which work was skipped.
	failure error

	targets    DrawTargets
	drawing    drawState
	shading    shadingState
	rectangles rectangleState
	// frames are the ends of the last two that were swapped without a swapchain.
	frames [2]icd.Fence
	// resolved is where a multisampled window's pixels go to be read.
	resolved scratchImage
	// logBuffer takes the vertices of a draw on a device without transform feedback.
	logBuffer *icd.Buffer
	// capturePlan is that of the last capture pass, kept for its memory.
	capturePlan xfblog.Plan
}

// SharedCaches is what the renderers of a share group have built. The group's lock covers it.
type SharedCaches struct {
	generated   generatedStages
	Executables ExecutableCache
	// openPage takes the next small data of a display list.
	openPage *page
}

// A ShortArrayError says that a draw reads past the end of a Go slice, which only its indices could show.
type ShortArrayError struct{ Have, Need int }

func (e ShortArrayError) Error() string {
	return fmt.Sprintf("the array has %d elements and the call needs %d", e.Have, e.Need)
}

// Open readies a renderer whose model has its device. It shares what it builds with member, unless that is nil.
func (r *Renderer) Open(member *Renderer) (err error) {
	if member != nil {
		r.Caches = member.Caches
	} else {
		r.Caches = &SharedCaches{}
	}
	if r.encoder, err = r.Device.NewEncoder(); err == nil {
		r.encoder.SetYield(r.Unlocked)
	}
	return err
}

// Release finishes the renderer's work and frees what it holds.
func (r *Renderer) Release() {
	model.Assign(&r.shading.executable, nil)
	if r.Share.Contexts == 0 {
		r.Caches.Executables.Evict(0)
		holdPage(&r.Caches.openPage, nil)
	}
	r.resolved.release()
	r.rectangles.image.release()
	r.drawing.quads.release()
	r.drawing.pages.release()
	r.releaseLog()
	r.encoder.Release()
}

// Failed reports whether work was skipped for a reason of the renderer's own, which Err gives. It is cheap.
func (r *Renderer) Failed() bool { return r.failure != nil }

// Err returns the first reason since its last call for which work was skipped, here or in the encoder.
func (r *Renderer) Err() error {
	err := cmp.Or(r.encoder.Err(), r.failure)
	r.failure = nil
	if err == nil && r.Device.Lost() {
		return icd.ErrDeviceLost
	}
	return err
}

// ok remembers an error for Err, and reports whether there was none.
func (r *Renderer) ok(err error) bool {
	if r.failure == nil {
		r.failure = err
	}
	return err == nil
}

// skip remembers for Err that work is beyond one of Galvan's or the device's limits.
func (r *Renderer) skip(format string, arguments ...any) { r.ok(fmt.Errorf(format, arguments...)) }

// holdsBytes reports whether client memory of have bytes is enough, and remembers the error if not.
func (r *Renderer) holdsBytes(have, need int) bool {
	return have >= need || r.ok(ShortArrayError{have, need})
}

// Counters gives the totals of the work so far.
func (r *Renderer) Counters() icd.Counters { return r.encoder.Counters() }

// SubmitWork hands the work so far to the device, and the driver any programs that are ready to precompile.
func (r *Renderer) SubmitWork() {
	r.encoder.Flush()
	r.encoder.Trim()
	r.buildPrecompiled()
}

// publish follows a copy into a shared object that the program did not ask for, and so will not flush.
// Another context could otherwise use the object before the copy has run.
func (r *Renderer) publish() {
	if r.Share.Contexts > 1 {
		r.encoder.Flush()
	}
}

// FinishWork waits until the work so far has run.
func (r *Renderer) FinishWork() {
	r.encoder.Finish()
	r.encoder.Trim()
}

// NewFence submits the work so far, and marks its end.
func (r *Renderer) NewFence() icd.Fence { return r.encoder.Fence() }

// NewSyncFence marks the end of the work so far. It submits that work only if another context could wait for it.
func (r *Renderer) NewSyncFence() icd.Fence {
	if r.Share.Contexts > 1 {
		return r.encoder.Fence()
	}
	return r.encoder.DeferredFence()
}

// Reached reports whether the device has passed a fence, and sees to it that it will.
func (r *Renderer) Reached(f icd.Fence) bool {
	r.encoder.FlushTo(f)
	return f.Wait(0)
}

// LimitBacklog waits if the device has fallen far behind. It belongs between commands, as other contexts run meanwhile.
func (r *Renderer) LimitBacklog() { r.encoder.LimitBacklog() }

// PlaceBarrier makes all that earlier work wrote visible to later work.
func (r *Renderer) PlaceBarrier() { r.encoder.Barrier() }
