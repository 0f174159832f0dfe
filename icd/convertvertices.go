package icd

// A VertexConversion turns each element of an array into four 32-bit numbers, which every device can fetch.
// Uint and Sint stay integers, and the others become floats. Uints of 64 bits, which carry doubles, keep their size.
type VertexConversion struct {
	Packing
	// FractionBits places the point of fixed-point numbers.
	FractionBits uint8
	Stride       int
	// A Divisor above 1 repeats each element from FirstInstance on so many times.
	Divisor, FirstInstance int
}

// ConvertVertices gives count converted elements of the array that src holds, with zeros for those that are not all
// there. They last until EndConversions. It reports false if the device cannot make them.
func (e *Encoder) ConvertVertices(src BufferRange, count int, how VertexConversion) (VertexBuffer, bool) {
	width := 16
	if how.Numeric == Uint && how.Fields[0].Bits == 64 {
		width = 32
	}
	if src = src.fitted(); src.Size < how.Bytes || count <= 0 {
		return VertexBuffer{Stride: width}, true
	}
	available := count
	if how.Stride > 0 {
		available = min((src.Size-how.Bytes)/how.Stride+1, count)
	}
	if src.Size = (available-1)*how.Stride + how.Bytes; !e.device.fitsKernel(max(src.Size, count*width)) {
		return VertexBuffer{}, false
	}
	j := job{kernel: how.kernel("vertices", (src.Offset|how.Stride)%4 == 0), groups: groupsFor(count)}
	j.kernel.constants[4] = uint32(how.FractionBits)
	copy(j.parameters[:], []uint32{uint32(count), uint32(how.Stride), uint32(available), uint32(how.Divisor), uint32(how.FirstInstance)})
	made := e.converted(src, &j, nil, count*width, func() bool { return e.runJob(&j) })
	return VertexBuffer{BufferRange: made.Whole(), Stride: width}, made != nil
}
