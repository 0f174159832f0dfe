#version 450
#extension GL_GOOGLE_include_directive : require
// Adds one reading to a query's sum, and stores that as a result. Each pair of words is a 64-bit number, low half first.

#define PARAMETERS uint continues, words, factor[2], base[2], mask[2], period[2], greatest[2];
#include "kernel.glsl"

#define PAIR(words) uvec2(words[0], words[1])

uvec2 add(uvec2 a, uvec2 b) {
	uint carry, low = uaddCarry(a.x, b.x, carry);
	return uvec2(low, a.y + b.y + carry);
}

uvec2 wideProduct(uint a, uint b) {
	uvec2 product;
	umulExtended(a, b, product.y, product.x);
	return product;
}

uvec2 multiply(uvec2 a, uvec2 b) { return wideProduct(a.x, b.x) + uvec2(0, a.x * b.y + a.y * b.x); }

// scale multiplies by a number with 32 bits of fraction.
uvec2 scale(uvec2 a, uvec2 by) {
	return add(multiply(a, uvec2(by.y, 0)), add(wideProduct(a.y, by.x), uvec2(wideProduct(a.x, by.x).y, 0)));
}

void main() {
	if (item() != 0u)
		return;
	uvec2 sum = continues != 0u ? uvec2(extra[extraStart / 4u], extra[extraStart / 4u + 1u]) : PAIR(base);
	sum = add(sum, multiply(uvec2(source[sourceStart / 4u], source[sourceStart / 4u + 1u]), PAIR(factor)));
	sum = scale(sum & PAIR(mask), PAIR(period));
	if (sum.y > greatest[1] || sum.y == greatest[1] && sum.x > greatest[0])
		sum = PAIR(greatest);
	target[targetStart / 4u] = sum.x;
	if (words > 1u)
		target[targetStart / 4u + 1u] = sum.y;
}
