package icd

// A Version names what a buffer holds. While two are equal, nothing has written to the buffer between them.
type Version struct {
	buffer *Buffer
	writes uint64
}

// Version gives the version of a buffer's contents, as this encoder's next command would see them.
func (e *Encoder) Version(b *Buffer) Version {
	v := Version{b, b.writes}
	// The host writes through a persistent map unseen, and another encoder's writes land whenever it flushes.
	if b.mapping.flags&MapPersistent != 0 || b.storage != nil && e.othersWrite(&b.storage.tracker) {
		b.writes++
	}
	return v
}

// othersWrite reports whether another encoder has writes to the resource that it has not flushed.
func (e *Encoder) othersWrite(t *tracker) bool {
	unsent := t.unsentWrites.Load()
	return unsent > 1 || unsent == 1 && t.writtenBy != e.batch.id
}

// noteStores follows a draw or dispatch. Its bindings may be those of the last, which nothing looked at again.
func (e *Encoder) noteStores() {
	if c := e.state.capture; c != nil {
		for _, r := range c.buffers {
			r.noteWrite()
		}
	}
	if p := e.state.program; p != nil && p.writes {
		for set := range constantSet {
			for i := range p.sets[set].bindings {
				b := &p.sets[set].bindings[i]
				for element := 0; element < b.Count && b.access() == write; element++ {
					e.slot(b.Number, element).buffer.noteWrite()
				}
			}
		}
	}
}

func (r BufferRange) noteWrite() {
	if r.Buffer != nil {
		r.Buffer.writes++
	}
}
