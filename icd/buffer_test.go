package icd

import (
	"bytes"
	"testing"
	"unsafe"
)

func TestNewResourcesShowNoOldContents(t *testing.T) {
	onBothDevices(t, func(r rig) {
		old, picture := r.buffer(bytes.Repeat([]byte{0xaa}, 100)), r.picture(2, red, red)
		r.Finish()
		old.Release()
		picture.Release()
		b := must(r.device.NewBuffer(100, DeviceMemory))
		r.WriteBuffer(b, 0, []byte{1})
		r.expect("buffer", r.ReadBuffer(b.Whole()), append([]byte{1}, make([]byte, 99)...))
		m := r.image(RGBA8Unorm, 2, 1)
		copy(r.Upload(Region{Image: m, Width: 1}), bytesOf(green))
		r.expectPixels(m, green, black)
		r.expect("compressed", r.Download(whole(r.image(BC1RGBUnorm, 5, 2))), make([]byte, 16))
	})
}

func TestWritingABusyBufferDoesNotWait(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m, b := r.target(4, 1), r.buffer(bytesOf(columns[0], columns[0]))
		r.usePoints(b)
		r.paint(red, Draw{Count: 1, Instances: 1})
		r.WriteBuffer(b, 0, bytesOf(columns[1], columns[3]))
		r.paint(green, Draw{Count: 1, Instances: 1})
		copy(must(r.MapBuffer(BufferRange{b, 0, 4}, MapWrite|MapDiscardRange)), bytesOf(columns[2]))
		r.UnmapBuffer(b)
		r.paint(blue, Draw{Count: 2, Instances: 1})
		r.expect("busy", b.Busy(), true)
		r.expect("waits", r.Counters().Waits, uint64(0))
		r.expectPixels(m, red, green, blue, blue)
		r.expect("busy after finishing", b.Busy(), false)
	})
}

func TestMapping(t *testing.T) {
	onBothDevices(t, func(r rig) {
		b := must(r.device.NewBuffer(8, DeviceMemory))
		r.FillBuffer(b.Whole(), []byte{1, 2})
		r.CopyBuffer(b, 6, r.buffer([]byte{8, 9}).Whole())
		mapped := must(r.MapBuffer(BufferRange{b, 3, 5}, MapRead|MapWrite|MapFlushExplicit))
		r.expect("mapped", mapped, []byte{2, 1, 2, 8, 9})
		r.expect("alignment", uintptr(unsafe.Pointer(&mapped[0]))%64, uintptr(3))
		mapped[1] = 7
		r.FlushMapped(b, 1, 1)
		r.UnmapBuffer(b)
		r.expect("read", r.ReadBuffer(b.Whole()), []byte{1, 2, 1, 2, 7, 2, 8, 9})
	})
}

func TestPersistentMappingKeepsItsStorage(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m, b := r.target(4, 1), must(r.device.NewBuffer(4, HostMemory))
		mapped := must(r.MapBuffer(b.Whole(), MapRead|MapWrite|MapPersistent))
		copy(mapped, bytesOf(columns[0]))
		r.usePoints(b)
		r.paint(red, Draw{Count: 1, Instances: 1})
		r.WriteBuffer(b, 0, bytesOf(columns[3]))
		r.paint(green, Draw{Count: 1, Instances: 1})
		r.expectPixels(m, red, black, black, green)
		r.expect("mapped", mapped, bytesOf(columns[3]))
	})
}

func TestStreamSparesWhatIsBound(t *testing.T) {
	r := newRig(t, "")
	m := r.target(4, 1)
	r.usePoints(nil)
	kept, space := r.Stream(4, 12)
	copy(space, bytesOf(columns[2]))
	r.SetVertexBuffer(5, VertexBuffer{BufferRange: kept})
	for range 8 {
		_, space := r.Stream(chunkSize, 4)
		clear(space)
		r.Draw(Draw{})
		r.Finish()
	}
	r.paint(green, Draw{Count: 1, Instances: 1})
	r.expectPixels(m, black, black, green, black)
	r.expect("chunks kept", len(r.stream.full), 2)
}
