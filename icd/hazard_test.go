package icd

import (
	"testing"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

func TestEpochConflicts(t *testing.T) {
	for _, c := range []struct {
		earlier, later access
		want           bool
	}{{read, read, false}, {read, write, true}, {write, read, true}, {write, write, true}} {
		var resource tracker
		copyOf := func(a access, s span) *use { return &use{&resource, a, vk.PipelineStageTransfer, s} }
		p := firstEpoch(mainLane, 1)
		p.record(copyOf(c.earlier, span{4, 8}))
		if got := p.conflicts(copyOf(c.later, span{7, 9})); got != c.want {
			t.Errorf("%+v: conflicts = %v", c, got)
		}
		if p.conflicts(copyOf(c.later, span{8, 9})) {
			t.Errorf("%+v conflicts on other bytes", c)
		}
		p.advance(1<<fragmentUnit, 2)
		if got := p.conflicts(copyOf(c.later, everything)); got != c.want {
			t.Errorf("%+v: conflicts = %v after a barrier for another unit", c, got)
		}
		if awaited := p.advance(1<<transferUnit, 3); awaited.stages != vk.PipelineStageTransfer || p.conflicts(copyOf(c.later, everything)) {
			t.Errorf("%+v conflicts across a barrier, which awaited %+v", c, awaited)
		}
	}
}

// ordering is how many passes and barriers some commands took.
type ordering struct{ Passes, Barriers uint64 }

func (r rig) orderingOf(commands func()) ordering {
	r.Flush()
	before := r.Counters()
	commands()
	r.Flush()
	return ordering{r.Counters().Passes - before.Passes, r.Counters().Barriers - before.Barriers}
}

func TestBarriersBetweenPasses(t *testing.T) {
	r := newRig(t, "")
	a, b, c := r.picture(1, red), r.picture(1, green), r.picture(1, blue)
	r.useInverter()
	invert := func(dst, src *Image) {
		r.drawTo(dst)
		r.BindTexture(2, 0, flat(src), nil)
		r.Draw(cover)
	}
	for name, test := range map[string]struct {
		commands func()
		want     ordering
	}{
		"same pass":                 {func() { invert(a, b); invert(a, c) }, ordering{1, 0}},
		"read after read":           {func() { invert(a, c); invert(b, c) }, ordering{2, 0}},
		"read after write":          {func() { invert(a, b); invert(c, a) }, ordering{2, 1}},
		"write after read":          {func() { invert(a, b); invert(b, c) }, ordering{2, 1}},
		"write after write":         {func() { invert(a, c); invert(b, c); invert(a, c) }, ordering{3, 1}},
		"clear stays deferred":      {func() { invert(a, b); r.drawTo(c); r.Clear(red.clear()); invert(c, a) }, ordering{2, 1}},
		"sampling a cleared target": {func() { r.drawTo(a); r.Clear(red.clear()); invert(a, a) }, ordering{2, 1}},
		"sampling a drawn target":   {func() { invert(a, b); invert(a, a); invert(a, b); invert(a, a) }, ordering{2, 1}},
		"feedback with a barrier":   {func() { invert(a, a); r.Barrier(); invert(a, a) }, ordering{2, 2}},
		"needless barrier":          {func() { invert(a, b); r.Barrier(); invert(a, b) }, ordering{1, 0}},
		"upload of the unused":      {func() { invert(a, b); r.Upload(whole(c)); invert(a, c) }, ordering{1, 0}},
		"upload of the used":        {func() { invert(a, b); r.Upload(whole(b)); invert(a, b) }, ordering{2, 2}},
		"copy from a target":        {func() { invert(a, b); r.CopyImage(whole(c), whole(a)) }, ordering{1, 1}},
	} {
		r.expect(name, r.orderingOf(test.commands), test.want)
	}
}

func TestAnotherEncodersReadHidesNoHazard(t *testing.T) {
	r := newRig(t, "")
	other := rig{t, must(r.device.NewEncoder())}
	defer other.Release()
	shared, mine, theirs := r.picture(1, red), r.picture(1, black), r.picture(1, black)
	got := r.orderingOf(func() {
		r.CopyImage(whole(mine), whole(shared))
		other.CopyImage(whole(theirs), whole(shared))
		other.Flush()
		copy(r.Upload(whole(shared)), bytesOf(green))
	})
	r.expect("ordering", got, ordering{0, 1})
	r.expectPixels(mine, red)
	r.expectPixels(shared, green)
}

func TestUploadKeepsItsPlaceAmongDraws(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m, texture := r.target(2, 1), r.picture(1, black)
		r.useInverter()
		r.BindTexture(2, 0, flat(texture), nil)
		r.Draw(cover)
		copy(r.Upload(whole(texture)), bytesOf(rgba{255, 0, 255, 0}))
		r.SetViewports(nil, []Rect{{1, 0, 1, 1}})
		r.Draw(cover)
		r.expectPixels(m, white, green)
	})
}
