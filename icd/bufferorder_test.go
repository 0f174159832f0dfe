package icd

import (
	"bytes"
	"math/rand/v2"
	"testing"
)

// useEcho makes each draw copy the first vec4 of a uniform buffer to a pixel.
func (r rig) useEcho() {
	r.SetProgram(r.program(sources{Vertex: coverShader, Fragment: paintShader}, Binding{Kind: UniformBuffer, Stages: 1 << Fragment}))
}

func (r rig) echo(from BufferRange, x int) {
	r.BindBuffer(0, 0, from)
	r.SetViewports([]Viewport{{X: float32(x), Width: 1, Height: 1, Far: 1}}, nil)
	r.Draw(cover)
}

func TestUpdatesOfDeviceBuffersKeepThePassOpen(t *testing.T) {
	colors := []rgba{red, green, blue, white}
	for name, test := range map[string]struct{ size, step int }{"one range of a small buffer": {512, 0}, "each range of a large one": {1 << 20, 256}} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, "optional")
			m, b := r.target(len(colors), 1), r.buffer(bytes.Repeat([]byte{7}, test.size))
			r.useEcho()
			got := r.orderingOf(func() {
				for i, c := range colors {
					r.WriteBuffer(b, i*test.step, bytesOf(c.floats()))
					r.echo(BufferRange{b, i * test.step, 16}, i)
				}
			})
			r.expect("passes", got.Passes, uint64(1))
			r.expectPixels(m, colors...)
			r.expect("the rest", r.ReadBuffer(BufferRange{b, test.size - 2, 2}), []byte{7, 7})
		})
	}
}

func TestMapsOfADeviceBufferWaitOnce(t *testing.T) {
	r := newRig(t, "optional")
	m, b := r.target(4, 1), r.buffer(bytes.Repeat([]byte{7}, 1024))
	r.useEcho()
	for i, c := range []rgba{red, green, blue, white} {
		part := BufferRange{b, 256 * i, 32}
		copy(must(r.MapBuffer(part, MapWrite|MapUnsynchronized)), bytesOf(c.floats()))
		r.UnmapBuffer(b)
		r.echo(part, i)
	}
	r.expect("submissions", r.Counters().Submits, uint64(1))
	r.expectPixels(m, red, green, blue, white)
	r.expect("unwritten bytes", r.ReadBuffer(BufferRange{b, 16, 2}), []byte{7, 7})
}

func TestStoresShareAPassUntilABarrier(t *testing.T) {
	const counter = `layout(binding = 0) buffer B { uint n; }; void main() { atomicAdd(n, 1u); }`
	onBothDevices(t, func(r rig) {
		b := r.buffer(make([]byte, 1024))
		r.target(1, 1)
		r.SetProgram(r.program(sources{Vertex: coverShader, Fragment: counter}, Binding{Kind: StorageBuffer, Stages: 1 << Fragment}))
		r.BindBuffer(0, 0, b.Whole())
		r.expect("passes", r.orderingOf(func() { r.Draw(cover); r.Draw(cover) }).Passes, uint64(1))
		r.expect("passes with a barrier", r.orderingOf(func() { r.Draw(cover); r.Barrier(); r.Draw(cover) }).Passes, uint64(2))
		r.expect("count", valuesOf[uint32](r.ReadBuffer(BufferRange{b, 0, 4})), []uint32{4})
	})
}

func TestLargeFillsRepeatAnyPattern(t *testing.T) {
	onBothDevices(t, func(r rig) {
		const size = 12 * 30000
		for _, pattern := range [][]byte{{1}, {1, 2}, {1, 2, 3}, {1, 2, 3, 4, 1, 2, 3, 4}, {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}} {
			for _, offset := range []int{0, len(pattern)} {
				b := must(r.device.NewBuffer(offset+size+1, DeviceMemory))
				r.FillBuffer(BufferRange{b, offset, size}, pattern)
				want := append(append(make([]byte, offset), bytes.Repeat(pattern, size/len(pattern))...), 0)
				r.expect("filled", bytes.Equal(r.ReadBuffer(b.Whole()), want), true)
				b.Release()
			}
		}
	})
}

// Commands that move ahead of a pass must still seem to run in order.
func TestRandomBufferCommands(t *testing.T) {
	const slots, slotSize, draws = 4, 256, 300
	onBothDevices(t, func(r rig) {
		random, palette := rand.New(rand.NewPCG(13, 2)), []rgba{red, green, blue, white}
		buffers := []*Buffer{must(r.device.NewBuffer(slots*slotSize, HostMemory)), r.buffer(make([]byte, slots*slotSize)), r.buffer(make([]byte, 2*renameCopyLimit))}
		colors := map[BufferRange]rgba{}
		pick := func() BufferRange {
			return BufferRange{buffers[random.IntN(len(buffers))], slotSize * random.IntN(slots), 16}
		}
		for _, b := range buffers {
			r.WriteBuffer(b, 0, make([]byte, slots*slotSize))
		}
		m := r.target(draws, 1)
		r.useEcho()
		var want []rgba
		for len(want) < draws {
			to, from, c := pick(), pick(), palette[random.IntN(len(palette))]
			switch kind := random.IntN(20); {
			case kind < 4:
				r.WriteBuffer(to.Buffer, to.Offset, bytesOf(c.floats()))
				colors[to] = c
			case kind < 7 && to != from:
				r.CopyBuffer(to.Buffer, to.Offset, from)
				colors[to] = colors[from]
			case kind == 7 || kind == 8:
				copy(must(r.MapBuffer(to, MapWrite|MapDiscardRange*MapFlags(kind-7))), bytesOf(c.floats()))
				r.UnmapBuffer(to.Buffer)
				colors[to] = c
			case kind == 9:
				r.Flush()
			default:
				r.echo(from, len(want))
				want = append(want, colors[from])
			}
		}
		r.expectPixels(m, want...)
	})
}

func TestASmallRequestLeavesALargeBufferInPlace(t *testing.T) {
	mapped := func(r rig, part BufferRange, flags MapFlags, data []byte) {
		copy(must(r.MapBuffer(part, MapWrite|flags)), data)
		r.UnmapBuffer(part.Buffer)
	}
	for name, write := range map[string]func(r rig, b *Buffer, i int, data []byte) BufferRange{
		"map": func(r rig, b *Buffer, i int, data []byte) BufferRange {
			mapped(r, BufferRange{b, 256 * i, 16}, 0, data)
			return BufferRange{b, 256 * i, 16}
		},
		"orphan and write": func(r rig, b *Buffer, _ int, data []byte) BufferRange {
			r.DiscardBuffer(b)
			r.WriteBuffer(b, 0, data)
			return BufferRange{b, 0, 16}
		},
		"orphan and map unsynchronized": func(r rig, b *Buffer, _ int, data []byte) BufferRange {
			r.DiscardBuffer(b)
			mapped(r, BufferRange{b, 0, 16}, MapUnsynchronized, data)
			return BufferRange{b, 0, 16}
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, "")
			m, b := r.target(4, 1), must(r.device.NewBuffer(leastOrphanedInPlace, HostMemory))
			defer b.Release()
			r.WriteBuffer(b, 0, make([]byte, 1024))
			r.useEcho()
			storage := b.storage
			for i, c := range []rgba{red, green, blue, white} {
				r.echo(write(r, b, i, bytesOf(c.floats())), i)
			}
			r.expect("same storage", b.storage == storage, true)
			r.expect("submissions", r.Counters().Submits, uint64(0))
			r.expectPixels(m, red, green, blue, white)
		})
	}
}

func TestALargeBufferIsZeroedAsFarAsItIsUsed(t *testing.T) {
	const size, far = 8 * leastZeroed, 3 * leastZeroed
	r := newRig(t, "")
	m, b := r.target(4, 1), must(r.device.NewBuffer(size, HostMemory))
	defer b.Release()
	repeat(b.storage.bytes, []byte{0xaa})
	r.WriteBuffer(b, 0, bytesOf(columns[0]))
	r.usePoints(b)
	r.paint(red, Draw{Count: 1, Instances: 1})
	r.expect("zeroed", b.defined(), leastZeroed)
	r.WriteBuffer(b, far, bytesOf(columns[3]))
	r.paint(green, Draw{First: far / 4, Count: 1, Instances: 1})
	r.expectPixels(m, red, black, black, green)
	r.expect("zeros", bytes.Count(r.ReadBuffer(b.Whole()), []byte{0xaa}), 0)
}
