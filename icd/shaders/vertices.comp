#version 450
#extension GL_GOOGLE_include_directive : require
// Converts a vertex array to four 32-bit numbers, or four doubles, for each element.

#define PARAMETERS uint count, stride, available, divisor, firstInstance;
#include "kernel.glsl"
#include "packing.glsl"

layout(constant_id = 4) const uint FRACTION_BITS = 0;

// narrow rounds a double to a float without the device's help, which may have no doubles.
uint narrow(uint low, uint high) {
	uint signBit = high & 1u << 31, mantissa = (high & lowBits(20u)) << 5 | low >> 27 | min(low & lowBits(27u), 1u);
	int exponent = int(high >> 20 & 2047u) - 1023 + 127;
	if (exponent >= 255)
		return signBit | 255u << 23 | (high << 1 >= 2047u << 21 && mantissa != 0u ? 1u << 22 : 0u);
	return exponent <= 0 ? signBit : signBit | (uint(exponent) << 23) + shiftRounding(mantissa, 2u);
}

uint component(uint element, uint channel) {
	uint start = ofChannel(FROM_STARTS, channel), width = ofChannel(FROM_WIDTHS, channel);
	bool integer = FROM_NUMERIC == UINT || FROM_NUMERIC == SINT;
	if (width == 0u)
		return channel < 3u ? 0u : integer ? 1u : floatBitsToUint(1.0);
	if (width == 64u)
		return narrow(bitsAt(element, start), bitsAt(element, start + 32u));
	uint field = readField(element, channel);
	if (integer || FROM_NUMERIC == FLOAT && width == 32u)
		return field;
	return floatBitsToUint(toReal(field, width) * (1.0 / float(1u << FRACTION_BITS)));
}

uint halfOfDouble(uint element, uint word) {
	const uint highHalfOfOne = 1023u << 20;
	if (ofChannel(FROM_WIDTHS, word / 2u) == 0u)
		return word == 7u ? highHalfOfOne : 0u;
	return bitsAt(element, 32u * word);
}

void main() {
	uint i = item(), index = i;
	if (i >= count)
		return;
	if (divisor > 1u && i > firstInstance)
		index = firstInstance + (i - firstInstance) / divisor;
	uint element = sourceStart + min(index, available - 1u) * stride, present = index < available ? ~0u : 0u;
	if (FROM_NUMERIC == UINT && ofChannel(FROM_WIDTHS, 0u) == 64u) {
		for (uint word = 0u; word < 8u; word++)
			target[8u * i + word] = halfOfDouble(element, word) & present;
	} else {
		for (uint channel = 0u; channel < 4u; channel++)
			target[4u * i + channel] = component(element, channel) & present;
	}
}
