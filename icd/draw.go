package icd

import "encoding/binary"

// Draw describes a draw.
type Draw struct {
	Indexed                  bool
	First, Count             int // vertices, or indices
	BaseVertex               int // added to each index
	FirstInstance, Instances int // no instances draw nothing
}

// Indirect describes draws whose arguments lie in a buffer, in the layout that OpenGL and Vulkan share.
type Indirect struct {
	Indexed        bool
	Buffer         *Buffer
	Offset, Stride int // Stride 0 means tight
	Count          int // the most, if there is a CountBuffer
	CountBuffer    *Buffer
	CountOffset    int
}

// Draw draws.
func (e *Encoder) Draw(d Draw) {
	if d.Indexed {
		if e.needsWiderIndices() {
			start := d.First
			d.First = 0
			e.withWiderIndices(start, d.Count, func() { e.Draw(d) })
			return
		}
		d.Count = min(d.Count, e.indexCount()-d.First)
	}
	if e.repeat(&d) {
		if e.counters.Draws++; e.run.instances%repeatsInADraw == 0 {
			e.finishCommand()
		}
		return
	}
	if d.Count > 0 && d.Instances > 0 && e.prepareDraw(d.Count*d.Instances) {
		e.issue(&d)
		e.counters.Draws++
	}
	e.repeats.wanted = false
	e.finishCommand()
}

func (e *Encoder) firstIndex() int { return e.state.indices.Offset >> (e.state.indexType / 2) }

func (e *Encoder) indexCount() int { return e.state.indices.fitted().Size >> (e.state.indexType / 2) }

// Sizes of the arguments of indirect commands.
const (
	drawBytes        = 16
	indexedDrawBytes = 20
	dispatchBytes    = 12
	// guessedWork stands for the vertices or invocations of a command whose arguments only the device sees.
	guessedWork = 1 << 10
)

// MultiDraw makes draws that are all indexed or all not, and that shaders see numbered from 0.
func (e *Encoder) MultiDraw(draws []Draw) {
	if len(draws) <= 1 || !e.device.features.DrawParameters {
		for _, d := range draws {
			e.Draw(d)
		}
		return
	}
	if draws[0].Indexed && e.needsWiderIndices() {
		e.withWiderIndices(0, e.state.indices.Size, func() { e.MultiDraw(draws) })
		return
	}
	r, space := e.Stream(indexedDrawBytes*len(draws), 4)
	for i, d := range draws {
		words := [5]int{d.Count, d.Instances, d.First, d.FirstInstance}
		if d.Indexed {
			words = [5]int{max(min(d.Count, e.indexCount()-d.First), 0), d.Instances, e.firstIndex() + d.First, d.BaseVertex, d.FirstInstance}
		}
		for j, word := range words {
			binary.NativeEndian.PutUint32(space[indexedDrawBytes*i+4*j:], uint32(word))
		}
	}
	e.DrawIndirect(Indirect{Indexed: draws[0].Indexed, Buffer: r.Buffer, Offset: r.Offset, Stride: indexedDrawBytes, Count: len(draws)})
}

// DrawIndirect draws with arguments from a buffer.
func (e *Encoder) DrawIndirect(d Indirect) {
	if d.Indexed && e.needsWiderIndices() {
		e.withWiderIndices(0, e.state.indices.Size, func() { e.DrawIndirect(d) })
		return
	}
	defer e.finishCommand()
	size := drawBytes
	if d.Indexed {
		size = indexedDrawBytes
	}
	if d.Stride == 0 {
		d.Stride = size
	}
	arguments, count := BufferRange{d.Buffer, d.Offset, size + (d.Count-1)*d.Stride}.fitted(), BufferRange{d.CountBuffer, d.CountOffset, 4}.fitted()
	if d.Count <= 0 || arguments.Size < size || d.CountBuffer != nil && count.Size < 4 || d.Indexed && e.indexCount() == 0 {
		return
	}
	d.Count = (arguments.Size-size)/d.Stride + 1
	together := e.device.features.MultiDrawIndirect && d.Stride >= size && d.Count <= capped(e.device.native.Limits.MaxDrawIndirectCount)
	if count.Size > 0 && (!together || !e.device.features.IndirectCount) {
		if word := e.ReadBuffer(count); word != nil {
			d.Count = int(min(uint32(d.Count), binary.NativeEndian.Uint32(word)))
		}
		count = BufferRange{}
	}
	if count.Size > 0 {
		e.forgetIndirection(indirectCount)
	} else {
		e.forgetIndirection(indirectArguments)
	}
	if !e.prepareDraw(d.Count*guessedWork, arguments, count) {
		return
	}
	e.counters.Draws++
	commands, handle, offset := e.commands(), d.Buffer.storage.handle, uint64(d.Offset)
	draw, drawCounted := e.vk.CmdDrawIndirect, e.vk.CmdDrawIndirectCount
	if d.Indexed {
		draw, drawCounted = e.vk.CmdDrawIndexedIndirect, e.vk.CmdDrawIndexedIndirectCount
	}
	switch {
	case count.Size > 0:
		drawCounted(commands, handle, offset, count.Buffer.storage.handle, uint64(count.Offset), uint32(d.Count), uint32(d.Stride))
	case together:
		draw(commands, handle, offset, uint32(d.Count), uint32(d.Stride))
	default:
		for i := range d.Count {
			draw(commands, handle, offset+uint64(i*d.Stride), 1, uint32(size))
		}
	}
}

// Dispatch runs the compute program.
func (e *Encoder) Dispatch(x, y, z int) {
	if min(x, y, z) > 0 && e.prepareDispatch(x*y*z*guessedGroupSize) {
		e.vk.CmdDispatch(e.commands(), uint32(x), uint32(y), uint32(z))
		e.stopMeters()
	}
	e.finishCommand()
}

const guessedGroupSize = 64

// DispatchIndirect runs the compute program with group counts from a buffer.
func (e *Encoder) DispatchIndirect(b *Buffer, offset int) {
	if r := (BufferRange{b, offset, dispatchBytes}).fitted(); r.Size == dispatchBytes && e.prepareDispatch(guessedWork*guessedGroupSize, r) {
		e.vk.CmdDispatchIndirect(e.commands(), b.storage.handle, uint64(offset))
		e.stopMeters()
	}
	e.finishCommand()
}

// finishCommand follows a command that may have read from the stream.
func (e *Encoder) finishCommand() {
	e.consumers++
	e.noteStores()
	e.countCommand()
}

func (e *Encoder) countCommand() {
	e.batch.draws++
	e.flushIfFull()
}
