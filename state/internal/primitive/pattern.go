package primitive

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// Pattern gives the device's form of rewrite, which makes the indices for a run of count vertices from 0, as Append does.
// It must treat all primitives of the mode alike, or all pairs of them.
func (r Rules) Pattern(mode gl.Enum, rewrite func(count int) []uint32) icd.IndexPattern {
	need, advance := r.cadence(mode)
	// The first primitive is no model, as the run's first vertex is also one of its own. So the next two are read.
	count := need + 2*advance
	shorter := len(rewrite(count - advance))
	indices := rewrite(count)
	width := len(indices) - shorter
	p := icd.IndexPattern{Need: uint8(need), Advance: uint8(advance), Width: uint8(width), TailWidth: uint8(len(indices) - 3*width)}
	toPicks(p.Odd[:], indices[width:2*width], count-1-advance)
	toPicks(p.Even[:], indices[2*width:3*width], count-1)
	toPicks(p.Tail[:], indices[3*width:], count-1)
	return p
}

// cadence returns how many vertices the first primitive of a run takes, and how many more each later one.
// A strip with adjacency is only ever copied, as a line strip is.
func (r Rules) cadence(mode gl.Enum) (need, advance int) {
	switch size := r.Size(mode); {
	case size > 0:
		return size, size
	case mode == gl.QUAD_STRIP:
		return 4, 2
	case r.Output(mode) == gl.TRIANGLES:
		return 3, 1
	}
	return 2, 1
}

func toPicks(picks []icd.IndexPick, indices []uint32, latest int) {
	for i, index := range indices {
		switch index {
		case Restart:
			picks[i] = icd.PickRestart
		case 0:
			picks[i] = icd.PickFirst
		default:
			picks[i] = icd.IndexPick(latest - int(index))
		}
	}
}
