// Reading the numbers of a vertex or a pixel from the source. The constants mirror Packing in convertpacking.go.

const uint UNORM = 0, SNORM = 1, USCALED = 2, SSCALED = 3, UINT = 4, SINT = 5, FLOAT = 6;

// ALIGNED says that every element starts at a word.
layout(constant_id = 0) const bool ALIGNED = false;
layout(constant_id = 1) const uint FROM_NUMERIC = 0;
// These have a byte for each channel: where its field starts, and its width in bits.
layout(constant_id = 2) const uint FROM_STARTS = 0;
layout(constant_id = 3) const uint FROM_WIDTHS = 0;

uint ofChannel(uint bytes, uint channel) { return bytes >> 8u * channel & 255u; }

bool isSigned(uint numeric) { return numeric == SNORM || numeric == SSCALED || numeric == SINT; }

// bitsAt gives the bits from a place in the element at a byte offset. Only those of one field are sure to be there.
uint bitsAt(uint element, uint bit) {
	if (ALIGNED)
		return source[element / 4u + bit / 32u] >> bit % 32u;
	bit += element % 4u * 8u;
	uint word = element / 4u + bit / 32u, shift = bit % 32u;
	return source[word] >> shift | source[word + 1u] << 1 << 31u - shift;
}

// readField extends the sign of a signed field.
uint readField(uint element, uint channel) {
	uint unused = 32u - ofChannel(FROM_WIDTHS, channel), bits = bitsAt(element, ofChannel(FROM_STARTS, channel)) << unused;
	return isSigned(FROM_NUMERIC) ? uint(int(bits) >> unused) : bits >> unused;
}

// fromSmallFloat decodes a float of 10, 11 or 16 bits, whose exponent has five.
float fromSmallFloat(uint bits, uint width) { return unpackHalf2x16(width == 16u ? bits : bits << 15u - width).x; }

// Division is not exact on every device, and the greatest value must give 1.
float quotient(uint x, uint greatest) { return x >= greatest ? 1.0 : float(x) / float(greatest); }

float toReal(uint field, uint width) {
	switch (FROM_NUMERIC) {
	case UNORM: return quotient(field, lowBits(width));
	case SNORM: return float(sign(int(field))) * quotient(uint(abs(int(field))), lowBits(width - 1u));
	case FLOAT: return width == 32u ? uintBitsToFloat(field) : fromSmallFloat(field, width);
	}
	return isSigned(FROM_NUMERIC) ? float(int(field)) : float(field);
}

// shiftRounding drops low bits, and rounds a tie to even.
uint shiftRounding(uint x, uint dropped) { return x + lowBits(dropped - 1u) + (x >> dropped & 1u) >> dropped; }
