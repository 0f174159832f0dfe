#version 450
#extension GL_GOOGLE_include_directive : require
// Packs tight texels as rows of pixels. An invocation makes one word of the target, so that no two share a byte's write.

#define PARAMETERS uint width, height, depth, rowBytes, imageBytes;
#include "kernel.glsl"
#include "packing.glsl"

layout(constant_id = 4) const uint FROM_BYTES = 1;
layout(constant_id = 5) const uint TO_NUMERIC = 0;
layout(constant_id = 6) const uint TO_STARTS = 0;
layout(constant_id = 7) const uint TO_WIDTHS = 0;
layout(constant_id = 8) const uint TO_BYTES = 1;
// WHOLE_WORDS says that every pixel of the target is some whole words.
layout(constant_id = 9) const bool WHOLE_WORDS = false;
// SWAP is one less than the size of the units whose bytes are reversed.
layout(constant_id = 10) const uint SWAP = 0;
layout(constant_id = 11) const bool CLAMPS = false;
layout(constant_id = 12) const bool SUMS = false;

// A Number is a channel's value in each form that a target may want.
struct Number {
	float real;
	// magnitude has more precision than a float. It is the absolute value of an integer, and else that of the real, up
	// to 1, as the first 32 bits of a binary fraction.
	uint magnitude;
	bool negative;
};

// toFraction repeats the bits of a normalized integer.
uint toFraction(uint x, uint width) {
	x <<= 32u - width;
	for (uint doubling = 0u; doubling < 5u; doubling++)
		x |= width << doubling < 32u ? x >> (width << doubling) : 0u;
	return x;
}

uint fromFraction(uint fraction, uint width) {
	uint high, low, carry = 0u;
	umulExtended(fraction, lowBits(width), high, low);
	// The bits of a normalized integer go on repeating after the 32nd.
	if (FROM_NUMERIC != FLOAT)
		low = uaddCarry(low, high, carry);
	return width == 32u ? fraction : high + carry + (low >> 31);
}

Number fromReal(float x) {
	return Number(x, isnan(x) ? 0u : abs(x) >= 1.0 ? ~0u : uint(abs(x) * 4294967296.0), x < 0.0);
}

Number readChannel(uint texel, uint channel) {
	uint width = ofChannel(FROM_WIDTHS, channel);
	bool integer = FROM_NUMERIC == UINT || FROM_NUMERIC == SINT;
	if (width == 0u)
		return integer ? Number(float(channel / 3u), channel / 3u, false) : fromReal(float(channel / 3u));
	uint field = readField(texel, channel);
	Number n = Number(toReal(field, width), field, isSigned(FROM_NUMERIC) && int(field) < 0);
	if (n.negative)
		n.magnitude = -field;
	if (FROM_NUMERIC == FLOAT)
		n = fromReal(n.real);
	else if (FROM_NUMERIC == UNORM)
		n.magnitude = toFraction(field, width);
	else if (FROM_NUMERIC == SNORM)
		n.magnitude = toFraction(min(n.magnitude, lowBits(width - 1u)), width - 1u);
	if (CLAMPS)
		n = n.real > 0.0 ? Number(min(n.real, 1.0), n.magnitude, false) : fromReal(0.0);
	return n;
}

// toSmallFloat encodes a float of 10, 11 or 16 bits. The first two have no sign, and only infinity becomes infinite.
uint toSmallFloat(float x, uint width) {
	uint mantissaBits = min(width - 5u, 10u), infinity = 31u << mantissaBits, bits = floatBitsToUint(x) & lowBits(31u), small;
	if (bits > 255u << 23)
		return infinity | 1u << mantissaBits - 1u;
	if (bits < 127u - 14u << 23)
		small = uint(roundEven(abs(x) * float(1u << 14u + mantissaBits)));
	else
		small = min(shiftRounding(bits - (127u - 15u << 23), 23u - mantissaBits), infinity);
	if (width == 16u)
		return small | floatBitsToUint(x) >> 31 << 15;
	return x < 0.0 ? 0u : isinf(x) ? infinity : min(small, infinity - 1u);
}

uint encode(Number n, uint width) {
	uint magnitude;
	switch (TO_NUMERIC) {
	case FLOAT: return width == 32u ? floatBitsToUint(n.real) : toSmallFloat(n.real, width);
	case UNORM: return n.negative ? 0u : fromFraction(n.magnitude, width);
	case UINT: return n.negative ? 0u : min(n.magnitude, lowBits(width));
	case SNORM: magnitude = fromFraction(n.magnitude, width - 1u); break;
	default: magnitude = min(n.magnitude, lowBits(width - 1u) + uint(n.negative));
	}
	return (n.negative ? -magnitude : magnitude) & lowBits(width);
}

uint convertChannel(uint texel, uint channel, uint width) {
	if (SUMS && channel == 0u) {
		float sum = readChannel(texel, 0u).real + readChannel(texel, 1u).real + readChannel(texel, 2u).real;
		return encode(fromReal(CLAMPS ? min(sum, 1.0) : sum), width);
	}
	if (!CLAMPS && FROM_NUMERIC == TO_NUMERIC && ofChannel(FROM_WIDTHS, channel) == width)
		return readField(texel, channel) & lowBits(width);
	return encode(readChannel(texel, channel), width);
}

// wordOfPixel gives one of a pixel's words, and which of its bits belong to a field.
uvec2 wordOfPixel(uvec3 pixel, uint word) {
	uint texel = sourceStart + ((pixel.z * height + pixel.y) * width + pixel.x) * FROM_BYTES;
	uvec2 made = uvec2(0);
	for (uint channel = 0u; channel < 4u; channel++) {
		uint start = ofChannel(TO_STARTS, channel), bits = ofChannel(TO_WIDTHS, channel);
		if (bits != 0u && (TO_BYTES <= 4u || start / 32u == word))
			made |= uvec2(convertChannel(texel, channel, bits), lowBits(bits)) << start % 32u;
	}
	return made;
}

// byteAt is like wordOfPixel for a byte of the target, which may lie outside every row. The row at rowStart is a guess.
uvec2 byteAt(uint offset, uvec2 row, uint rowStart) {
	uint inRow = offset - rowStart;
	if (inRow >= width * TO_BYTES) {
		if (offset < targetStart)
			return uvec2(0);
		offset -= targetStart;
		row = uvec2(offset % imageBytes / rowBytes, offset / imageBytes);
		inRow = offset % imageBytes % rowBytes;
		if (inRow >= width * TO_BYTES || row.x >= height || row.y >= depth)
			return uvec2(0);
	}
	uint inPixel = inRow % TO_BYTES ^ SWAP;
	return wordOfPixel(uvec3(inRow / TO_BYTES, row), inPixel / 4u) >> inPixel % 4u * 8u & 255u;
}

void main() {
	uvec3 id = gl_GlobalInvocationID;
	uint rowStart = targetStart + id.z * imageBytes + id.y * rowBytes, word = rowStart / 4u + id.x;
	if (4u * word >= rowStart + width * TO_BYTES)
		return;
	uvec2 made = uvec2(0);
	if (WHOLE_WORDS) {
		made = wordOfPixel(uvec3(4u * id.x / TO_BYTES, id.yz), 4u * id.x % TO_BYTES / 4u);
	} else {
		// Two rows may end and start in one word. Both then store the same value.
		for (uint i = 0u; i < 4u; i++)
			made |= byteAt(4u * word + i, id.yz, rowStart) << 8u * i;
	}
	if (made.y != ~0u)
		made.x |= target[word] & ~made.y;
	target[word] = made.x;
}
