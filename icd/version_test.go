package icd

import "testing"

func TestEveryWriteChangesTheVersion(t *testing.T) {
	onBothDevices(t, func(r rig) {
		b, other := r.buffer(make([]byte, 16)), r.buffer(make([]byte, 16))
		r.SetProgram(r.program(sources{Compute: `layout(binding = 0) buffer B { uint n; }; void main() { n++; }`},
			Binding{Kind: StorageBuffer, Stages: 1 << Compute}))
		r.BindBuffer(0, 0, b.Whole())
		mapAndUnmap := func(flags MapFlags) {
			must(r.MapBuffer(b.Whole(), flags))
			r.UnmapBuffer(b)
		}
		for _, step := range []struct {
			name    string
			run     func()
			changes bool
		}{
			{"a store", func() { r.Dispatch(1, 1, 1) }, true},
			{"the same store again", func() { r.Dispatch(1, 1, 1) }, true},
			{"another program", func() { r.SetProgram(nil) }, false},
			{"a write", func() { r.WriteBuffer(b, 4, []byte{1}) }, true},
			{"a fill", func() { r.FillBuffer(b.Whole(), []byte{1}) }, true},
			{"a copy to it", func() { r.CopyBuffer(b, 0, other.Whole()) }, true},
			{"a copy from it", func() { r.CopyBuffer(other, 0, b.Whole()) }, false},
			{"a read", func() { r.ReadBuffer(b.Whole()) }, false},
			{"a map to read", func() { mapAndUnmap(MapRead) }, false},
			{"a map to write", func() { mapAndUnmap(MapWrite) }, true},
			{"a discard", func() { r.DiscardBuffer(b) }, true},
		} {
			before := r.Version(b)
			step.run()
			r.expect("whether the version changed with "+step.name, r.Version(b) != before, step.changes)
		}
		mapped := must(r.device.NewBuffer(16, HostMemory))
		must(r.MapBuffer(mapped.Whole(), MapWrite|MapPersistent))
		before := r.Version(mapped)
		r.expect("whether a persistent map keeps a version", r.Version(mapped) == before, false)
	})
}
