package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// Condition makes draws, dispatches and clears depend on an ended query's result not being 0.
// The query must not begin again while it is the condition.
type Condition struct {
	Query    *Query // nil means always
	Inverted bool
	Wait     bool // else they may run while the result is not ready
}

// A predicate is a condition that the device decides, by a word in memory. The zero value is none.
type predicate struct {
	Condition
	word operand
}

func (p *predicate) use() use {
	return use{&p.word.storage.tracker, read, vk.PipelineStageConditionalRenderingEXT, p.word.span}
}

// SetCondition sets the condition. The host decides it if it knows the result, and else the device, if it can.
func (e *Encoder) SetCondition(c Condition) {
	e.stopPredicate()
	e.state.skipping, e.state.predicate = false, predicate{}
	if c.Query == nil {
		return
	}
	if !e.isPending(c.Query) || !e.device.fast.conditions || !e.setPredicate(c) {
		e.decideCondition(c)
	}
}

// decideCondition decides a condition on the host.
func (e *Encoder) decideCondition(c Condition) {
	t := c.Query.tally
	if c.Wait {
		e.awaitQuery(c.Query)
	}
	e.state.skipping = t.pending == 0 && (t.sum == 0) != c.Inverted
}

// setPredicate reports whether it could.
func (e *Encoder) setPredicate(c Condition) bool {
	p, t := predicate{Condition: c}, c.Query.tally
	if t.pending == 1 && t.sum == 0 {
		// The usual query is one reading, whose low word will do. Those of all queries so far are copied together,
		// so that a run of conditions ends the pass only once.
		p.word = e.copied(t.last)
		p.word.span.end = p.word.span.start + 4
	} else {
		word := e.ownBuffer(&e.converter.predicate)
		if word.Size = min(word.Size, 4); word.Size == 0 || !e.storeResult(word, c.Query, QueryCopy{}) {
			return false
		}
		p.word = e.operandOf(word, read)
	}
	if u := p.use(); e.conflicts(&u) {
		e.outsidePass([]use{u})
	}
	e.state.predicate = p
	e.dirty |= dirtyMeters
	return true
}

// predicated reports whether the device decides if the next draw or clear happens.
func (e *Encoder) predicated() bool { return e.state.predicate.word.storage != nil }

// failsCondition is for a command that no predicate reaches. The host takes the condition over, and may wait.
func (e *Encoder) failsCondition() bool {
	if e.predicated() {
		c := e.state.predicate.Condition
		e.SetCondition(Condition{})
		e.decideCondition(c)
	}
	return e.state.skipping
}

// sendPredicate comes just before a draw, dispatch or clear. Like a meter, a predicate does not outlive its pass.
func (e *Encoder) sendPredicate() {
	switch p := &e.state.predicate; {
	case !e.predicated():
		e.stopPredicate()
	case !e.meters.predicating:
		u := p.use()
		e.recordIn(&e.batch.main, &u)
		info := vk.ConditionalRenderingBeginInfoEXT{Buffer: p.word.storage.handle, Offset: uint64(p.word.span.start)}
		if p.Inverted {
			info.Flags = vk.ConditionalRenderingInvertedEXT
		}
		e.vk.CmdBeginConditionalRenderingEXT(e.commands(), &info)
		e.meters.predicating = true
	}
}

func (e *Encoder) stopPredicate() {
	if e.meters.predicating {
		e.vk.CmdEndConditionalRenderingEXT(e.commands())
		e.meters.predicating = false
		e.dirty |= dirtyMeters
	}
}
