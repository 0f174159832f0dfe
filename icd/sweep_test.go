package icd

import "testing"

func TestASweepFreesBatchesThatStayedIdle(t *testing.T) {
	r := newRig(t, "")
	for range 10 {
		r.idle = append(r.idle, must(r.device.newBatch()))
	}
	target := r.target(1, 1)
	var idle []int
	for range 2 {
		r.Sweep()
		idle = append(idle, len(r.idle))
	}
	r.expect("idle batches", idle, []int{10, 0})
	r.usePainter(coverShader)
	r.paint(green, cover)
	r.expectPixels(target, green)
}

func TestASweepFreesTheStreamEvenWhereItIsBound(t *testing.T) {
	r := newRig(t, "")
	bound, _ := r.Stream(chunkSize, 4)
	r.SetVertexBuffer(0, VertexBuffer{BufferRange: bound})
	for range 10 {
		r.Stream(chunkSize, 4)
	}
	r.Sweep()
	r.expect("full chunks, and the size of the bound one", []int{len(r.stream.full), bound.Buffer.Size()}, []int{0, 0})
}

// countReleased counts the objects that wait for the device.
func (d *Device) countReleased() (count int) {
	for _, list := range append(d.objects.running[:], d.objects.unsent) {
		for o := list.first; o != nil; o = o.uses().nextReleased {
			count++
		}
	}
	return count
}

func TestReleasedObjectsWaitOnlyForTheirOwnBatch(t *testing.T) {
	r := newRig(t, "")
	d, idler := r.device, rig{t, must(r.device.NewEncoder())}
	defer idler.Release()
	releaseInUse := func(r rig) {
		from, to := r.buffer([]byte{1}), r.buffer([]byte{2})
		r.CopyBuffer(to, 0, from.Whole())
		from.Release()
		to.Release()
	}
	releaseInUse(idler)
	for range 3 * mostBacklog {
		releaseInUse(r)
		r.Flush()
	}
	r.Finish()
	r.expect("waiting for the encoder that has not flushed", d.countReleased(), 2)
	idler.Finish()
	r.expect("waiting at last", d.countReleased(), 0)
}

func TestTimestampsAloneFillABatch(t *testing.T) {
	r := newRig(t, "")
	q := r.device.NewQuery(Timestamp, 0)
	for range 2 * maxBatchDraws {
		r.EndQuery(q)
	}
	r.expect("submissions", r.Counters().Submits, uint64(2))
}

func TestTexelViewsDoNotPileUp(t *testing.T) {
	r := newRig(t, "")
	const ranges = 2*maxTexelViews + 10
	step, target := r.device.limits.TexelBufferAlignment, r.target(1, 1)
	texels := r.buffer(append(make([]byte, (ranges-1)*step), green[:]...))
	r.SetProgram(r.program(sources{
		Vertex:   coverShader,
		Fragment: `layout(binding = 0) uniform samplerBuffer b; layout(location = 0) out vec4 color; void main() { color = texelFetch(b, 0); }`,
	}, Binding{Kind: TexelBuffer, Stages: 1 << Fragment}))
	for i := range ranges {
		r.BindTexelBuffer(0, 0, BufferRange{texels, i * step, 4}, RGBA8Unorm)
		r.Draw(cover)
	}
	r.expectPixels(target, green)
	r.Finish()
	r.expect("views, and objects that wait", []int{len(texels.storage.texelViews.views), r.device.countReleased()}, []int{10, 0})
}

func TestSamplersInUseOutliveAFullCache(t *testing.T) {
	r := newRig(t, "")
	d, other := r.device, must(r.device.NewEncoder())
	defer other.Release()
	usual := SamplerDesc{Mag: Linear, LODBias: -1}
	first := other.samplerHandle(d.Sampler(usual), nil)
	native := d.Sampler(usual).natives[0]
	other.Finish()
	for i := range maxKnownSamplers + 100 {
		r.samplerHandle(d.Sampler(SamplerDesc{MinLOD: float32(i)}), nil)
		if r.samplerHandle(d.Sampler(usual), nil) != first || d.Sampler(usual).natives[0] != native {
			t.Fatalf("the usual sampler was made again after %d others", i)
		}
		if i%100 == 0 {
			r.Finish()
		}
	}
	r.expect("whether the cache kept its bounds", len(d.samplers.made) <= keptSamplers && len(d.samplers.known) <= maxKnownSamplers, true)
}
