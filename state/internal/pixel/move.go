package pixel

import "encoding/binary"

// move converts between encodings whose elements have one type, and reports whether they do.
func move(dst, src Image) bool {
	if dst.swapBytes || src.swapBytes || dst.element == bit || dst.Kind != src.Kind {
		return false
	}
	dst.Encoding, src.Encoding = dst.asBytes(), src.asBytes()
	if dst.Encoding == src.Encoding && dst.absent == 0 && dst.tight() {
		eachRow(&dst, &src, func(to, from []byte) { copy(to, from) })
		return true
	}
	if dst.element != src.element || dst.element >= bit || !dst.tight() || !src.tight() {
		return false
	}
	s := newShuffle(&dst.Encoding, &src.Encoding)
	eachRow(&dst, &src, s.row)
	return true
}

// Copies reports whether converting src to the encoding leaves every byte as it is.
func (e Encoding) Copies(src *Image) bool {
	return !src.swapBytes && e.element != bit && e.absent == 0 && e.asBytes() == src.asBytes()
}

// runGroups is how many adjacent groups count as a row: few enough to stay in the cache over several passes.
const runGroups = 1024

func eachRow(dst, src *Image, convert func(to, from []byte)) {
	if dst.contiguous() && src.contiguous() {
		to, from := dst.Data[dst.Offset:dst.Span()], src.Data[src.Offset:src.Span()]
		for len(to) > runGroups*dst.Bytes {
			convert(to[:runGroups*dst.Bytes], from[:runGroups*src.Bytes])
			to, from = to[runGroups*dst.Bytes:], from[runGroups*src.Bytes:]
		}
		convert(to, from)
		return
	}
	for z := range dst.Depth {
		for y := range dst.Height {
			convert(dst.Row(y, z), src.Row(y, z))
		}
	}
}

// tight reports whether the elements fill the group, as those of one plane out of two do not.
func (e *Encoding) tight() bool {
	return !e.shared && (e.Kind != Depth && e.Kind != Stencil || e.Bytes == e.size)
}

// asBytes restates four packed fields of 8 bits as an array.
func (e Encoding) asBytes() Encoding {
	if e.element != packed || e.count != 4 || e.fields[0].bits != 8 {
		return e
	}
	channels := e.channels
	for i, f := range e.fields {
		e.channels[f.shift/8] = channels[i]
	}
	e.element, e.size, e.fields = unsigned8, 1, [4]field{}
	return e
}

// A shuffle makes each byte of a group from a byte of the source group or from a constant.
type shuffle struct {
	dstBytes, srcBytes int
	// from holds offsets into the source group, or constant.
	from      [16]int8
	constants [16]byte
}

const constant = -1

// sourcesOf gives the element of src that each colour channel comes from, or constant.
func sourcesOf(dst, src *Encoding) [4]int {
	sources := [4]int{constant, constant, constant, constant}
	for i, channel := range src.channels[:src.count] {
		if (src.absent|dst.absent)&(1<<channel) == 0 {
			sources[channel] = i
		}
	}
	for channel := 1; src.luminance && channel < 3; channel++ {
		if dst.absent&(1<<channel) == 0 {
			sources[channel] = 0
		}
	}
	return sources
}

func newShuffle(dst, src *Encoding) shuffle {
	s := shuffle{dstBytes: dst.Bytes, srcBytes: src.Bytes}
	sources := sourcesOf(dst, src)
	for i, channel := range dst.channels[:dst.count] {
		for b := range dst.size {
			at := i*dst.size + b
			s.from[at] = int8(sources[channel]*dst.size + b)
			if sources[channel] == constant {
				s.from[at], s.constants[at] = constant, byte(dst.one()>>(8*b))*(channel/3)
			}
		}
	}
	return s
}

// one gives the bits of an opaque alpha.
func (e *Encoding) one() uint32 {
	_, mask := e.field(0)
	switch {
	case e.element == float16:
		return 0x3c00
	case e.element == float32Element:
		return 0x3f800000
	case e.Kind == Integer:
		return 1
	case e.isUnsigned():
		return mask
	}
	return mask >> 1
}

func (s *shuffle) row(to, from []byte) {
	if s.dstBytes == 4 && (s.srcBytes == 3 || s.srcBytes == 4) {
		done := s.words(to, from)
		to, from = to[done*4:], from[done*s.srcBytes:]
	}
	if len(to) == 0 {
		return
	}
	for b, offset := range s.from[:s.dstBytes] {
		if offset == constant {
			for at := b; at < len(to); at += s.dstBytes {
				to[at] = s.constants[b]
			}
			continue
		}
		for at, source := b, int(offset); at < len(to); at, source = at+s.dstBytes, source+s.srcBytes {
			to[at] = from[source]
		}
	}
}

// words converts RGB(A) and BGR(A) bytes a word at a time, and returns how many groups it did.
func (s *shuffle) words(to, from []byte) int {
	order := [3]int8(s.from[:3])
	swapped := order == [3]int8{2, 1, 0}
	if !swapped && order != [3]int8{0, 1, 2} || s.from[3] != 3 && s.from[3] != constant {
		return 0
	}
	keep, set := uint32(0xffffffff), uint32(0)
	if s.from[3] == constant {
		keep, set = 0x00ffffff, uint32(s.constants[3])<<24
	}
	step, total := s.srcBytes, len(to)
	for len(to) >= 4 && len(from) >= 4 {
		word := binary.LittleEndian.Uint32(from)&keep | set
		if swapped {
			word = word&0xff00ff00 | word&0xff<<16 | word>>16&0xff
		}
		binary.LittleEndian.PutUint32(to, word)
		to, from = to[4:], from[step:]
	}
	return (total - len(to)) / 4
}
