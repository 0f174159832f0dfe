package icd

// beingWritten reports whether the device has writes to the resource pending.
func (e *Encoder) beingWritten(t *tracker) bool {
	return t.unsentWrites.Load() > 0 || !e.device.reached(t.lastWrite.Load())
}

func (e *Encoder) awaitWrites(t *tracker) {
	if t.unsentWrites.Load() > 0 {
		e.Flush()
	}
	e.await(t.lastWrite.Load())
}

func (e *Encoder) awaitUses(t *tracker) {
	if t.pending.Load() > 0 {
		e.Flush()
	}
	e.await(t.lastUse.Load())
}

func (e *Encoder) await(s serial) {
	for !e.device.reached(s) { // a wait can itself run out of memory
		e.counters.Waits++
		e.device.wait(s, forever)
	}
}
