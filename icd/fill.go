package icd

import (
	"bytes"
	"encoding/binary"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// longestHostFill is the most bytes of a fill that the host writes. The device repeats them.
const longestHostFill = 64 << 10

// FillBuffer repeats the pattern, whose length divides the range's size.
func (e *Encoder) FillBuffer(r BufferRange, pattern []byte) {
	if r = r.fitted(); r.Size == 0 || len(pattern) == 0 {
		return
	}
	if r.Size <= longestHostFill {
		repeat(e.overwrite(r), pattern)
		return
	}
	e.flushIfFull()
	e.zeroThrough(r, true)
	to := e.storageOf(r, write)
	filling := transferOf(&to.tracker, write, r.span())
	if word, ok := wordOf(pattern); ok && r.Offset%4 == 0 && r.Size%4 == 0 {
		e.vk.CmdFillBuffer(e.soonest(filling), to.handle, uint64(r.Offset), uint64(r.Size), word)
	} else if from, offset, tile := e.stage(max(longestHostFill/len(pattern), 1)*len(pattern), 4); from != nil {
		repeat(tile, pattern)
		var regions []vk.BufferCopy
		for at := r.Offset; at < r.end(); at += len(tile) {
			regions = append(regions, vk.BufferCopy{SrcOffset: uint64(offset), DstOffset: uint64(at), Size: uint64(min(len(tile), r.end()-at))})
		}
		e.vk.CmdCopyBuffer(e.soonest(filling), from.handle, to.handle, uint32(len(regions)), &regions[0])
	}
	e.countCommand()
}

func repeat(space, pattern []byte) {
	for done := copy(space, pattern); done < len(space); done *= 2 {
		copy(space[done:], space[:done])
	}
}

// wordOf gives the word whose repetition is the same as the pattern's, if there is one.
func wordOf(pattern []byte) (uint32, bool) {
	repeated := bytes.Repeat(pattern, 4)
	return binary.NativeEndian.Uint32(repeated), bytes.Equal(repeated[4:], repeated[:len(repeated)-4])
}
