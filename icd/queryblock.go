package icd

import (
	"encoding/binary"
	"iter"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

type querySlot struct {
	block *queryBlock
	index int
}

const queriesInBlock = 64

// A queryBlock is a query pool, and the host memory to which its batch copies the results.
type queryBlock struct {
	kind    meterKind
	pool    vk.QueryPool
	results *storage
	// Of the slots that are used, the first so many have been copied.
	used, copied int
}

// queryBlocks is a batch's part in queries.
type queryBlocks struct {
	blocks [meterKinds][]*queryBlock
	// The blocks before current have no slot to give.
	current  [meterKinds]int
	readings []reading
}

// newSlot gives a nil block on failure.
func (e *Encoder) newSlot(kind meterKind) querySlot {
	q := &e.batch.queries
	at := &q.current[kind]
	for ; *at < len(q.blocks[kind]); *at++ {
		// The predicate may still read what an earlier batch left in a block.
		if b := q.blocks[kind][*at]; b.used < queriesInBlock && (b.used > 0 || b.results != e.state.predicate.word.storage) {
			break
		}
	}
	if *at == len(q.blocks[kind]) && !e.addQueryBlock(kind) {
		return querySlot{}
	}
	block := q.blocks[kind][*at]
	if block.used == 0 {
		e.vk.CmdResetQueryPool(e.begin(&e.batch.early), block.pool, 0, queriesInBlock)
	}
	block.used++
	return querySlot{block, block.used - 1}
}

func (e *Encoder) addQueryBlock(kind meterKind) bool {
	d, t := e.device, meterTypes[kind]
	results, err := d.newStorage(8*t.words*queriesInBlock, ReadbackMemory)
	if !e.ok(err) {
		return false
	}
	block := &queryBlock{kind: kind, results: results}
	info := vk.QueryPoolCreateInfo{QueryType: t.native, QueryCount: queriesInBlock}
	if kind == statisticsMeter {
		info.PipelineStatistics = 1<<t.words - 1
	}
	if !e.check(e.vk.CreateQueryPool(d.handle, &info, &block.pool), "making a query pool") {
		d.discard(results)
		return false
	}
	e.batch.queries.blocks[kind] = append(e.batch.queries.blocks[kind], block)
	return true
}

// copyQueryResults copies the batch's readings so far to memory. Vulkan does that only outside a pass.
func (e *Encoder) copyQueryResults() {
	for b := range e.batch.queries.all() {
		if b.copied < b.used {
			stride := 8 * meterTypes[b.kind].words
			commands := e.outsidePass([]use{transferOf(&b.results.tracker, write, span{b.copied * stride, b.used * stride})})
			e.vk.CmdCopyQueryPoolResults(commands, b.pool, uint32(b.copied), uint32(b.used-b.copied),
				b.results.handle, uint64(b.copied*stride), uint64(stride), vk.QueryResult64|vk.QueryResultWait)
			b.copied = b.used
		}
	}
}

// copied gives a pending reading of an ended query, for the device to read.
func (e *Encoder) copied(at readingPlace) operand {
	r := at.reading()
	if r.index >= r.block.copied {
		e.copyQueryResults()
	}
	return operand{r.block.results, span{r.offset, r.offset + 8}}
}

func (q *queryBlocks) all() iter.Seq[*queryBlock] {
	return func(yield func(*queryBlock) bool) {
		for kind := range q.blocks {
			for _, b := range q.blocks[kind] {
				if !yield(b) {
					return
				}
			}
		}
	}
}

// addResults adds what each query counted to its tally. The batch must have run.
func (q *queryBlocks) addResults() {
	for _, r := range q.readings {
		r.tally.sum += uint64(r.sign) * binary.NativeEndian.Uint64(r.block.results.bytes[r.offset:])
		r.tally.pending--
	}
	q.readings, q.current = emptied(q.readings), [meterKinds]int{}
	for b := range q.all() {
		b.used, b.copied = 0, 0
	}
}

func (q *queryBlocks) destroy(d *Device) {
	for b := range q.all() {
		d.vk.DestroyQueryPool(d.handle, b.pool)
		d.discard(b.results)
	}
}
