package icd

// A Packing is the layout of the numbers in one vertex or pixel.
type Packing struct {
	Bytes int
	// Numeric is not SRGB. A Float has 10, 11, 16, 32 or 64 bits.
	Numeric Numeric
	// Fields locates red, green, blue and alpha, or x, y, z and w. A source without one has that of (0, 0, 0, 1).
	Fields [4]Field
}

// A Field is some bits, counted from the lowest of the first byte. One of up to 32 lies within one word of its element.
type Field struct{ Start, Bits uint8 }

// constants gives the packing as packing.glsl has it.
func (p *Packing) constants() (numeric, starts, widths uint32) {
	for i, f := range p.Fields {
		starts, widths = starts|uint32(f.Start)<<(8*i), widths|uint32(f.Bits)<<(8*i)
	}
	return uint32(p.Numeric), starts, widths
}

// kernel gives a shader that reads elements of the packing, which may all start at a word.
func (p *Packing) kernel(shader string, aligned bool) kernel {
	k := kernel{shader: shader}
	k.constants[0] = oneIf(aligned)
	k.constants[1], k.constants[2], k.constants[3] = p.constants()
	return k
}
