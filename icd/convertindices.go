package icd

import (
	"encoding/binary"
	"math"
)

// An IndexPattern rewrites a run of indices as other primitives. Once the run has Need indices, and again after each
// Advance more, it gives Width picks, from Even and Odd in turn. A run of at least Need ends with TailWidth picks of Tail.
type IndexPattern struct {
	Need, Advance, Width, TailWidth uint8
	Even, Odd                       [12]IndexPick
	Tail                            [8]IndexPick
	// KeepsRestarts turns a restart index into the highest, where it would end the run.
	KeepsRestarts bool
}

// An IndexPick is how many places before the latest index one lies, or one of the constants.
type IndexPick uint8

// The picks that are not a distance.
const (
	PickFirst   IndexPick = 14 // of the run
	PickRestart IndexPick = 15
)

// SameIndices is the pattern that only widens indices. It keeps their places.
var SameIndices = IndexPattern{Need: 1, Advance: 1, Width: 1, KeepsRestarts: true}

// made is how many indices a run gives.
func (p *IndexPattern) made(run int) int {
	if run < int(p.Need) {
		return 0
	}
	return ((run-int(p.Need))/int(p.Advance)+1)*int(p.Width) + int(p.TailWidth)
}

// mostMade bounds how many indices a draw gives, however restart indices cut it.
func (p *IndexPattern) mostMade(count int) int {
	return count*int(p.Width)/int(min(p.Advance, p.Need)) + (count+1)/int(p.Need+1)*int(p.TailWidth)
}

func packPicks(picks []IndexPick) (word uint32) {
	for i, pick := range picks {
		word |= uint32(pick) << (4 * i)
	}
	return word
}

// An IndexConversion makes 32-bit indices by a pattern.
type IndexConversion struct {
	Pattern IndexPattern
	// Type is that of the source, or 0 for draws without indices.
	Type IndexType
	// Restarts says that RestartIndex ends a run.
	Restarts     bool
	RestartIndex uint32
}

// searches reports whether only the device can tell how many indices a draw gives.
func (c *IndexConversion) searches() bool { return c.Restarts && !c.Pattern.KeepsRestarts }

func (c *IndexConversion) kernel() kernel {
	const noRestart, endsRun, kept = 0, 1, 2
	p, restart := &c.Pattern, uint32(noRestart)
	if c.searches() {
		restart = endsRun
	} else if c.Restarts {
		restart = kept
	}
	return kernel{"indices", [len(kernel{}.constants)]uint32{
		uint32(c.Type), restart, uint32(p.Need), uint32(p.Advance), uint32(p.Width), uint32(p.TailWidth),
		packPicks(p.Even[:8]), packPicks(p.Even[8:]), packPicks(p.Odd[:8]), packPicks(p.Odd[8:]), packPicks(p.Tail[:]),
	}}
}

// An indexPlan shares the work of some draws out among invocations, and lays out the result:
// an indirect command for each draw whose count the host does not know, the notes of indices.comp, and the indices. Its places count words.
type indexPlan struct {
	job
	searches           bool
	indicesAt, indices int
}

// maxConvertedDraws is the least maxComputeWorkGroupCount.
const maxConvertedDraws = 65535

// plan is for draws of up to longest indices, from a source that has so many. The commands have a stride in words.
// If room is 0 they say where their output goes, and else each has room for so many indices.
func (c *IndexConversion) plan(draws, longest, available, stride, room int) indexPlan {
	p := indexPlan{searches: c.searches()}
	if p.searches || room > 0 {
		p.indicesAt = draws * indexedDrawBytes / 4
	}
	length := 4 * int(c.Pattern.Advance)
	if p.searches {
		// Each slice reads the notes of all before it, so there are about as many slices as each has indices.
		length = max(int(math.Sqrt(float64(longest))), 32)
	}
	slices, notesAt := max((longest+length-1)/length, 1), p.indicesAt
	if p.searches {
		p.indicesAt += 2 * slices * draws
	}
	p.kernel, p.groups = c.kernel(), [3]int{(slices + kernelGroupSize - 1) / kernelGroupSize, draws, 1}
	copy(p.parameters[1:], []uint32{
		uint32(slices), uint32(length), uint32(available), c.RestartIndex, uint32(stride), uint32(room), uint32(notesAt), uint32(p.indicesAt),
	})
	return p
}

func (p *indexPlan) size() int { return 4 * max(p.indicesAt+p.indices, 1) }

func (e *Encoder) canRun(p *indexPlan, src BufferRange) bool {
	return max(p.groups[0], p.groups[1]) <= maxConvertedDraws && e.device.fitsKernel(max(src.Size, p.size()))
}

func (e *Encoder) runPlan(p *indexPlan) bool {
	const findRuns, count, writeOut = 0, 1, 2
	for step := uint32(findRuns); step <= writeOut; step++ {
		if p.parameters[0] = step; (p.searches || step == writeOut) && !e.runJob(&p.job) {
			return false
		}
	}
	return true
}

// ConvertedIndices is a buffer of 32-bit indices that lasts until EndConversions.
type ConvertedIndices struct {
	Indices BufferRange
	// Commands draws them, unless its Count is 0. Then the draws that were converted have been changed to do so.
	Commands Indirect
}

// ConvertIndices rewrites the indices of draws, which all lie in src. It reports false, and changes nothing, if the device cannot.
func (e *Encoder) ConvertIndices(src BufferRange, draws []Draw, how IndexConversion) (ConvertedIndices, bool) {
	low, high, longest, total := math.MaxInt, 0, 0, 0
	for _, d := range draws {
		if d.Count > 0 {
			low, high, longest, total = min(low, d.First), max(high, d.First+d.Count), max(longest, d.Count), total+d.Count
		}
	}
	// Every draw takes as many invocations as the longest, most of which would idle if the others were far shorter.
	if total == 0 || longest*len(draws) > 64*total {
		return ConvertedIndices{}, false
	}
	const commandWords = 6
	src = BufferRange{src.Buffer, src.Offset + low*int(how.Type), (high - low) * int(how.Type)}.fitted()
	p, commands := how.plan(len(draws), longest, high-low, commandWords, 0), e.converter.commands[:0]
	for _, d := range draws {
		room := how.Pattern.mostMade(d.Count)
		if !p.searches {
			// The same result then serves draws that differ only in these.
			room, d.Instances, d.BaseVertex, d.FirstInstance = how.Pattern.made(d.Count), 0, 0, 0
		}
		commands = append(commands, uint32(d.Count), uint32(d.Instances), uint32(d.First-low), uint32(d.BaseVertex), uint32(d.FirstInstance), uint32(p.indices))
		p.indices += room
	}
	if e.converter.commands = commands; src.Size == 0 || !e.canRun(&p, src) {
		return ConvertedIndices{}, false
	}
	made := e.converted(src, &p.job, commands, p.size(), func() bool {
		p.extra = e.stageWords(commands)
		return p.extra.storage != nil && e.runPlan(&p)
	})
	if made == nil || p.searches {
		return ConvertedIndices{made.Whole(), Indirect{Indexed: true, Buffer: made, Count: len(draws)}}, made != nil
	}
	for i := range draws {
		draws[i].First, draws[i].Count = p.indicesAt+int(commands[commandWords*i+commandWords-1]), how.Pattern.made(draws[i].Count)
	}
	return ConvertedIndices{Indices: made.Whole()}, true
}

func (e *Encoder) stageWords(words []uint32) operand {
	s, offset, space := e.stage(4*len(words), 4)
	for i, word := range words {
		binary.NativeEndian.PutUint32(space[4*i:], word)
	}
	return operand{s, span{offset, offset + len(space)}}
}

// maxIndirectBytes bounds the result for indirect draws, each of which gets room for the longest that it might be.
const maxIndirectBytes = 64 << 20

// ConvertIndirect is ConvertIndices for draws whose arguments only the device knows. A draw without indices is cut to
// so many vertices. The result is not kept, as those arguments change.
func (e *Encoder) ConvertIndirect(src BufferRange, d Indirect, vertices int, how IndexConversion) (ConvertedIndices, bool) {
	size := drawBytes
	if src = src.fitted(); d.Indexed {
		size, vertices = indexedDrawBytes, src.Size/int(how.Type)
	}
	arguments, room := BufferRange{d.Buffer, d.Offset, size + (d.Count-1)*d.Stride}.fitted(), max(how.Pattern.mostMade(vertices), 1)
	p := how.plan(d.Count, vertices, vertices, d.Stride/4, room)
	if p.indices = d.Count * room; p.size() > maxIndirectBytes || !e.canRun(&p, src) || !e.device.fitsKernel(arguments.Size) {
		return ConvertedIndices{}, false
	}
	p.source, p.extra = e.operandOf(src, read), e.operandOf(arguments, read)
	made := e.newResult(&p.job, p.size(), func() bool { return e.runPlan(&p) })
	if made == nil {
		return ConvertedIndices{}, false
	}
	e.converter.replaced = append(e.converter.replaced, made)
	d.Indexed, d.Buffer, d.Offset, d.Stride = true, made, 0, indexedDrawBytes
	return ConvertedIndices{made.Whole(), d}, true
}
