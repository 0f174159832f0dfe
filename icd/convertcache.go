package icd

import "slices"

// The results of conversions stay with their source until it changes, so that a static mesh is converted once.

// A resultKey names a conversion of one buffer.
type resultKey struct {
	// An encoder's work is in no order with another's until it is flushed, so each has its own results.
	encoder    *Encoder
	kernel     kernel
	source     span
	parameters [len(job{}.parameters)]uint32
	// commandHash stands for the result's commands.
	commandHash uint64
}

type result struct {
	buffer   *Buffer
	commands []uint32 // the draws whose indices it holds
}

// A resultCache holds the conversions of one version of a buffer.
type resultCache struct {
	version Version
	results map[resultKey]result
	bytes   int
}

// A buffer's results may take so many times its own size, and so many bytes more. Past that they are made again.
const (
	resultGrowth   = 16
	resultHeadroom = 1 << 20
	// resultOverhead is the host's memory for one result, roughly.
	resultOverhead = 1 << 10
)

func (c *resultCache) release() {
	if c != nil {
		for _, r := range c.results {
			r.buffer.Release()
		}
	}
}

func (e *Encoder) dropResults(c *resultCache) {
	for _, r := range c.results {
		e.converter.replaced = append(e.converter.replaced, r.buffer)
	}
	c.results, c.bytes = nil, 0
}

// converted gives the result of a job on a fitted range, or nil on failure. If there is none yet, run is to fill the
// job's target, which has so many bytes. The result lasts until EndConversions.
func (e *Encoder) converted(src BufferRange, j *job, commands []uint32, size int, run func() bool) *Buffer {
	if src.Buffer.results == nil {
		src.Buffer.results = &resultCache{}
	}
	c := src.Buffer.results
	if update(&c.version, e.Version(src.Buffer)) {
		e.dropResults(c)
	}
	key := resultKey{e, j.kernel, src.span(), j.parameters, 0}
	for _, word := range commands {
		key.commandHash = (key.commandHash + uint64(word) + 1) * 0x9e3779b97f4a7c15
		key.commandHash ^= key.commandHash >> 29
	}
	found, known := c.results[key]
	if known && slices.Equal(found.commands, commands) {
		return found.buffer
	}
	j.source = e.operandOf(src, read)
	made := e.newResult(j, size, run)
	if made == nil {
		return nil
	}
	if known || c.bytes > resultGrowth*src.Buffer.size+resultHeadroom {
		e.dropResults(c)
	}
	if c.results == nil {
		c.results = map[resultKey]result{}
	}
	c.results[key] = result{made, slices.Clone(commands)}
	c.bytes += size + resultOverhead
	return made
}

// EndConversions says that no more draws will use what the conversions so far gave.
func (e *Encoder) EndConversions() {
	if len(e.converter.replaced) > 0 {
		e.converter.releaseReplaced()
	}
}

// newResult makes a job's target and has run fill it. It gives nil on failure.
func (e *Encoder) newResult(j *job, size int, run func() bool) *Buffer {
	made := e.newScratch(size)
	if made == nil {
		return nil
	}
	if j.target = e.operandOf(made.Whole(), write); !run() {
		made.Release()
		return nil
	}
	return made
}

// newScratch gives a buffer with undefined contents, or nil on failure.
func (e *Encoder) newScratch(size int) *Buffer {
	b, err := e.device.NewBuffer(size, DeviceMemory)
	if !e.ok(err) {
		return nil
	}
	b.blank = false
	e.batch.bytes += size
	return b
}

// PeekBuffer is ReadBuffer if that takes no wait and the host reads the memory quickly. Otherwise it gives nil.
func (e *Encoder) PeekBuffer(r BufferRange) []byte {
	if r = r.fitted(); r.Size == 0 || !r.Buffer.storage.isCached() || e.beingWritten(&r.Buffer.storage.tracker) {
		return nil
	}
	return e.ReadBuffer(r)
}

// HostSees reports whether the host reads and writes the buffer in place.
func (b *Buffer) HostSees() bool { return b.storage != nil && b.storage.bytes != nil }
