package icd

// A PixelConversion turns texels into pixels. Bits of a pixel that are in no field keep their values.
type PixelConversion struct {
	From, To Packing
	// SwapUnit, if above 1, is the size of the parts of a pixel whose bytes are reversed.
	SwapUnit int
	// Clamp limits the texels' channels to [0, 1]. Sum makes red the sum of red, green and blue, which Clamp also limits.
	Clamp, Sum bool
}

// PixelRows is where pixels go in a buffer. The rows and the images must not overlap.
type PixelRows struct {
	Buffer                       *Buffer
	Offset, RowBytes, ImageBytes int
}

// ConvertPixels packs one plane of a region in a buffer, and leaves the bytes between the rows alone.
// A compressed region counts as its blocks. It reports false, and stores nothing, if the device cannot.
func (e *Encoder) ConvertPixels(dst PixelRows, src Region, how PixelConversion) bool {
	if src = src.completed().toEdges(); !e.usable(src) {
		return false
	}
	width, height, size := src.Width, src.Height, src.packedSize()
	if src.Image.desc.Format.Compressed() {
		width, height = (width+3)/4, (height+3)/4
	}
	row := width * how.To.Bytes
	if height == 1 {
		dst.RowBytes = alignUp(row, 4)
	}
	image := (height-1)*dst.RowBytes + row
	if src.Depth == 1 {
		dst.ImageBytes = alignUp(image, 4)
	}
	out := BufferRange{dst.Buffer, dst.Offset, (src.Depth-1)*dst.ImageBytes + image}
	if dst.RowBytes < row || dst.ImageBytes < image || out != out.fitted() || !e.device.fitsKernel(max(size, out.Size)) {
		return false
	}
	scratch := e.newScratch(size)
	if scratch == nil {
		return false
	}
	texels := scratch.Whole()
	e.copyToStorage(e.storageOf(texels, write), 0, Pitch{}, src)
	wholeWords := (dst.Offset|dst.RowBytes|dst.ImageBytes|how.To.Bytes)%4 == 0 && how.SwapUnit <= 1
	j := job{kernel: how.kernel(wholeWords), target: e.operandOf(out, write), source: e.operandOf(texels, read)}
	// A row that starts within a word may reach into one more.
	j.groups = [3]int{((row+6)/4 + kernelGroupSize - 1) / kernelGroupSize, height, src.Depth}
	copy(j.parameters[:], []uint32{uint32(width), uint32(height), uint32(src.Depth), uint32(dst.RowBytes), uint32(dst.ImageBytes)})
	done := e.runJob(&j)
	scratch.Release()
	e.countCommand()
	return done
}

func (c *PixelConversion) kernel(wholeWords bool) kernel {
	k := c.From.kernel("pixels", c.From.Bytes%4 == 0)
	numeric, starts, widths := c.To.constants()
	copy(k.constants[4:], []uint32{
		uint32(c.From.Bytes), numeric, starts, widths, uint32(c.To.Bytes), oneIf(wholeWords), uint32(max(c.SwapUnit-1, 0)), oneIf(c.Clamp), oneIf(c.Sum),
	})
	return k
}
