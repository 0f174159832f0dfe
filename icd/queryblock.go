package icd

import (
	"encoding/binary"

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
	used    int
}

// queryBlocks is a batch's part in queries.
type queryBlocks struct {
	blocks   []*queryBlock
	readings []reading
}

// newSlot gives a nil block on failure.
func (e *Encoder) newSlot(kind meterKind) querySlot {
	var block *queryBlock
	for _, b := range e.batch.queries.blocks {
		if b.kind == kind && b.used < queriesInBlock {
			block = b
			break
		}
	}
	if block == nil {
		if block = e.newQueryBlock(kind); block == nil {
			return querySlot{}
		}
	}
	if block.used == 0 {
		e.vk.CmdResetQueryPool(e.begin(&e.batch.early), block.pool, 0, queriesInBlock)
	}
	block.used++
	return querySlot{block, block.used - 1}
}

func (e *Encoder) newQueryBlock(kind meterKind) *queryBlock {
	d, t := e.device, meterTypes[kind]
	results, err := d.newStorage(8*t.words*queriesInBlock, ReadbackMemory)
	if !e.ok(err) {
		return nil
	}
	block := &queryBlock{kind: kind, results: results}
	info := vk.QueryPoolCreateInfo{QueryType: t.native, QueryCount: queriesInBlock}
	if kind == statisticsMeter {
		info.PipelineStatistics = 1<<t.words - 1
	}
	if !e.check(e.vk.CreateQueryPool(d.handle, &info, &block.pool), "making a query pool") {
		d.discard(results)
		return nil
	}
	e.batch.queries.blocks = append(e.batch.queries.blocks, block)
	return block
}

// copyQueryResults ends a batch.
func (e *Encoder) copyQueryResults() {
	for _, b := range e.batch.queries.blocks {
		if b.used > 0 {
			stride := uint64(8 * meterTypes[b.kind].words)
			e.vk.CmdCopyQueryPoolResults(e.commands(), b.pool, 0, uint32(b.used), b.results.handle, 0, stride, vk.QueryResult64|vk.QueryResultWait)
		}
	}
}

// addResults adds what each query counted to its tally. The batch must have run.
func (q *queryBlocks) addResults() {
	for _, r := range q.readings {
		r.tally.sum += uint64(r.sign) * binary.NativeEndian.Uint64(r.word)
		r.tally.outstanding--
	}
	q.readings = emptied(q.readings)
	for _, b := range q.blocks {
		b.used = 0
	}
}

func (q *queryBlocks) destroy(d *Device) {
	for _, b := range q.blocks {
		d.vk.DestroyQueryPool(d.handle, b.pool)
		d.discard(b.results)
	}
}
