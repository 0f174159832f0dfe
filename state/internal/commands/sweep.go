package commands

import (
	"time"

	"github.com/galvan-gl/galvan/internal/heap"
)

// A context keeps scratch space and pools so that a draw allocates nothing. A sweep gives back what has not been
// needed since the last one. Galvan sets no timers, so sweeps happen at the ends of frames.

const (
	sweepInterval = 500 * time.Millisecond
	// batchesInFrame stands for a frame in a program that neither swaps nor flushes.
	batchesInFrame = 256
)

type sweepState struct {
	last    time.Time
	batches uint
}

func (c *Context) countBatch() {
	if c.sweeps.batches++; c.sweeps.batches%batchesInFrame == 0 {
		c.sweepIfDue()
	}
}

func (c *Context) sweepIfDue() {
	if now := time.Now(); now.Sub(c.sweeps.last) >= sweepInterval && c.gate&gateLost == 0 {
		c.sweeps.last = now
		c.sweep()
	}
}

func (c *Context) sweep() {
	c.immediate.sweep()
	heap.Sweep(&c.scratchDraws)
	heap.Sweep(&c.scratchStarts)
	heap.Sweep(&c.bitmaps.tiles)
	c.Sweep()
	heap.ShrinkIfCalm()
}
