package pixel

import "github.com/galvan-gl/galvan/icd"

// OnDevice has the device do what Convert does with texels of one plane, and reports whether it can.
func OnDevice(dst *Image, src Encoding, options Options) (icd.PixelConversion, bool) {
	to := dst.plane(src.Kind)
	options.dropNeedless(&to, &src)
	c := icd.PixelConversion{Clamp: options.Clamp, Sum: options.SumLuminance}
	if dst.swapBytes {
		c.SwapUnit = to.size
	}
	// The device would limit these where they must wrap or add.
	inexact := to.Kind == Stencil && to.element == signed8 || to.Kind == Integer && options.SumLuminance
	if inexact || options.Transfer != nil || src.luminance || to.absent != 0 || !to.hasFields() || !src.hasFields() {
		return c, false
	}
	c.From, c.To = src.packing(), to.packing()
	return c, true
}

func (e *Encoding) hasFields() bool { return e.element != bit && e.element != sharedExponent }

func (e *Encoding) packing() icd.Packing {
	p := icd.Packing{Bytes: e.Bytes, Numeric: e.numeric()}
	if e.count == 0 { // opaque
		for i := range uint8(e.Bytes / 4) {
			p.Fields[i] = icd.Field{Start: 32 * i, Bits: 32}
		}
	}
	for i, channel := range e.channels[:e.count] {
		f := icd.Field{Start: uint8(8 * i * e.size), Bits: uint8(8 * e.size)}
		switch {
		case e.absent&(1<<channel) != 0:
			continue
		case e.element == packedFloats:
			f = icd.Field{Start: uint8(11 * i), Bits: uint8(11 - i/2)}
		case e.element == packed && (e.shared || e.Kind != Stencil): // a stencil with a word to itself clears the rest
			f = icd.Field{Start: e.fields[i].shift, Bits: e.fields[i].bits}
		}
		f.Start += uint8(8 * e.offset)
		p.Fields[channel] = f
	}
	return p
}

func (e *Encoding) numeric() icd.Numeric {
	switch {
	case e.IsFloat():
		return icd.Float
	case e.normalized() && e.isUnsigned():
		return icd.Unorm
	case e.normalized():
		return icd.Snorm
	case e.isUnsigned():
		return icd.Uint
	}
	return icd.Sint
}
