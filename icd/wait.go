package icd

// beingWritten reports whether the device has writes to the resource pending.
func (e *Encoder) beingWritten(t *tracker) bool {
	return t.unsentWrites.Load() > 0 || !e.device.reached(t.lastWrite.Load())
}

// lastWriteOf gives the submission that writes a resource last, and flushes if that is yet to come.
func (e *Encoder) lastWriteOf(t *tracker) serial {
	if t.unsentWrites.Load() > 0 {
		e.Flush()
	}
	return t.lastWrite.Load()
}

// lastUseOf is lastWriteOf for reads too.
func (e *Encoder) lastUseOf(t *tracker) serial {
	if t.pending.Load() > 0 {
		e.Flush()
	}
	return t.lastUse.Load()
}

func (e *Encoder) await(s serial) {
	for !e.device.reached(s) { // a wait can itself run out of memory
		e.counters.Waits++
		e.device.wait(s, forever)
	}
}

// SetYield gives the encoder a way to run slow work while other encoders take their turn with shared resources.
// It yields only in Finish, Download, Present, MapBuffer, AwaitReadable and LimitBacklog, to write much to a buffer,
// to wait for a query's result, and to compile the pipeline of a draw or dispatch.
func (e *Encoder) SetYield(yield func(work func())) { e.yield, e.backlogLimit = yield, mostBacklog }

func (e *Encoder) awaitYielding(s serial) {
	if !e.device.reached(s) {
		e.awaited = s
		e.yield(e.awaitAwaited)
	}
}

// AwaitReadable does the waiting that a ReadBuffer of the buffer would, but yields.
func (e *Encoder) AwaitReadable(b *Buffer) {
	switch s := b.Whole().fitted().Buffer; {
	case s == nil:
	case s.storage.memory.block.mapped == nil:
		e.Finish() // the copy would queue behind all that
	default:
		e.awaitYielding(e.lastWriteOf(&s.storage.tracker))
	}
}
