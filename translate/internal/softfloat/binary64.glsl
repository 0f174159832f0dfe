#version 460
// IEEE 754 binary64 in 32-bit integers. A double is a uvec2 of its bits, with the low word in x.
//
// Results are rounded to nearest even, and subnormal numbers are kept. Drivers inline every call, so the code is short
// before it is quick. It has no loops and no early returns, and it selects with mix, which needs no branch.

const uint signBit = 0x80000000u;
const uvec2 zero = uvec2(0u), one = uvec2(0u, 0x3ff00000u), oneHalf = uvec2(0u, 0x3fe00000u);
const uvec2 infinity = uvec2(0u, 0x7ff00000u), notANumber = uvec2(0u, 0x7ff80000u);
const uvec2 fractionBits = uvec2(0xffffffffu, 0xfffffu);
const int bias = 1023, topExponent = 2047;

// Unsigned integers of 64 bits. Sums and products wrap, and a shift is by 0 to 63 places.

uvec2 pick(bool condition, uvec2 then, uvec2 otherwise) { return mix(otherwise, then, bvec2(condition)); }
uvec2 plus(uvec2 a, uvec2 b) { return a + b + uvec2(0u, a.x + b.x < a.x); }
uvec2 minus(uvec2 a, uvec2 b) { return a - b - uvec2(0u, a.x < b.x); }
bool isBelow(uvec2 a, uvec2 b) { return mix(a.y < b.y, a.x < b.x, a.y == b.y); }
int leadingZeros(uvec2 a) { return mix(31 - findMSB(a.y), 63 - findMSB(a.x | 1u), a.y == 0u); }
float approximately(uvec2 a) { return float(a.y) * 4294967296.0 + float(a.x); }

uvec2 wideProduct(uint a, uint b) {
	uint high, low;
	umulExtended(a, b, high, low);
	return uvec2(low, high);
}

uvec2 times(uvec2 a, uvec2 b) { return wideProduct(a.x, b.x) + uvec2(0u, a.x * b.y + a.y * b.x); }

uvec2 shiftedLeft(uvec2 a, int places) {
	int n = places & 31;
	return pick(places < 32, uvec2(a.x << n, a.y << n | a.x >> 1 >> (n ^ 31)), uvec2(0u, a.x << n));
}

uvec2 shiftedRight(uvec2 a, int places) {
	int n = places & 31;
	return pick(places < 32, uvec2(a.x >> n | a.y << 1 << (n ^ 31), a.y >> n), uvec2(a.y >> n, 0u));
}

// stickyRight shifts by any number of places, and sets the lowest bit if a set bit was lost.
uvec2 stickyRight(uvec2 a, int places) {
	int n = min(places, 63);
	uvec2 ends = a & ~(0xffffffffu << (n & 31));
	return shiftedRight(a, n) | uvec2(mix(ends.x, a.x | ends.y, n >= 32) != 0u, 0u);
}

// The parts of a double.

uint signOf(uvec2 x) { return x.y & signBit; }
uvec2 withSign(uint sign, uvec2 magnitude) { return uvec2(magnitude.x, magnitude.y | sign); }
int exponentField(uvec2 x) { return int(x.y >> 20 & 0x7ffu); }
uvec2 significandOf(uvec2 x) { return x & fractionBits | uvec2(0u, uint(min(exponentField(x), 1)) << 20); }
bool isZero(uvec2 x) { return (x.x | x.y << 1) == 0u; }
bool isFinite(uvec2 x) { return exponentField(x) != topExponent; }

uvec2 doubleAbs(uvec2 x) { return uvec2(x.x, x.y & ~signBit); }
uvec2 doubleNegate(uvec2 x) { return uvec2(x.x, x.y ^ signBit); }
bool doubleIsinf(uvec2 x) { return doubleAbs(x) == infinity; }
bool doubleIsnan(uvec2 x) { return (x.y << 1 | min(x.x, 1u)) > infinity.y << 1; }

// An Unpacked is the magnitude significand * 2^(exponent - bias - 63). The significand's top bit is set, unless it is 0.
struct Unpacked {
	uvec2 significand;
	int exponent;
};

Unpacked normalized(uvec2 significand, int exponent) {
	int places = leadingZeros(significand);
	return Unpacked(shiftedLeft(significand, places), exponent - places);
}

Unpacked unpacked(uvec2 x) { return normalized(significandOf(x), max(exponentField(x), 1) + 11); }

// roundsUp reports whether a number whose last two bits are the half and the sticky bit rounds away from zero.
bool roundsUp(uint low) { return (low >> 1 & (low | low >> 2) & 1u) != 0u; }

// rounded gives the nearest double. The significand's top bit adds 1 to the exponent field, and so may the rounding.
uvec2 rounded(Unpacked x) {
	uvec2 kept = stickyRight(x.significand, 9 + max(1 - x.exponent, 0));
	uvec2 bits = plus(shiftedRight(kept, 2), uvec2(roundsUp(kept.x), uint(max(x.exponent - 1, 0)) << 20));
	return pick(x.significand.y == 0u, zero, pick(x.exponent >= topExponent, infinity, bits));
}

// Comparisons.

bool areOrdered(uvec2 a, uvec2 b) { return !any(bvec2(doubleIsnan(a), doubleIsnan(b))); }

// rank maps doubles to integers in the same order. Both zeros have one rank.
uvec2 rank(uvec2 x) { return pick(signOf(x) != 0u, minus(zero, x), withSign(signBit, x)); }

bool doubleEqual(uvec2 a, uvec2 b) { return mix(all(bvec2(a == b, !doubleIsnan(a))), true, isZero(a | b)); }
bool doubleLessThan(uvec2 a, uvec2 b) { return all(bvec2(areOrdered(a, b), isBelow(rank(a), rank(b)))); }
bool doubleLessThanEqual(uvec2 a, uvec2 b) { return all(bvec2(areOrdered(a, b), !isBelow(rank(b), rank(a)))); }

// Arithmetic.

uvec2 doubleAdd(uvec2 a, uvec2 b) {
	bool swaps = isBelow(doubleAbs(a), doubleAbs(b)), subtracts = signOf(a ^ b) != 0u;
	uvec2 large = pick(swaps, b, a), small = pick(swaps, a, b);
	int exponent = max(exponentField(large), 1);
	uvec2 left = shiftedLeft(significandOf(large), 10);
	uvec2 right = stickyRight(shiftedLeft(significandOf(small), 10), exponent - max(exponentField(small), 1));
	uvec2 sum = plus(left, pick(subtracts, minus(zero, right), right));
	uvec2 finite = withSign(mix(signOf(large), signOf(a & b), sum == zero), rounded(normalized(sum, exponent + 1)));
	// A NaN is larger than any number, so large is the result unless two infinities cancel.
	return pick(isFinite(large), finite, pick(all(bvec2(subtracts, !isFinite(small))), notANumber, large));
}

uvec2 doubleMultiply(uvec2 a, uvec2 b) {
	Unpacked left = unpacked(a), right = unpacked(b);
	uvec2 x = left.significand, y = right.significand;
	// The high half of a product of 128 bits. None of these sums can carry.
	uvec2 low = wideProduct(x.x, y.x);
	uvec2 first = plus(wideProduct(x.y, y.x), uvec2(low.y, 0u));
	uvec2 second = plus(wideProduct(x.x, y.y), uvec2(first.x, 0u));
	uvec2 high = plus(plus(wideProduct(x.y, y.y), uvec2(first.y, 0u)), uvec2(second.y, 0u));
	high.x |= min(low.x | second.x, 1u);
	int top = int(high.y >> 31);
	uvec2 finite = rounded(Unpacked(pick(top == 1, high, shiftedLeft(high, 1)), left.exponent + right.exponent - bias + top));
	uvec2 unbounded = pick(any(bvec2(high.y == 0u, !areOrdered(a, b))), notANumber, infinity);
	return withSign(signOf(a ^ b), pick(max(exponentField(a), exponentField(b)) == topExponent, unbounded, finite));
}

// Division and roots guess digits with floats. Vulkan lets a guess be off by nearly 2^-20 of itself, so each is scaled
// down by that much. It is then never too large, and the exact remainder makes up for what it lacks.
const float shortfall = 1.0 - 1.0 / 1048576.0;

// nextDigit gives 18 more bits of a quotient. The remainder is below twice the divisor, before and after.
uint nextDigit(inout uvec2 remainder, uvec2 divisor, float reciprocal) {
	uint digit = uint(float(shiftedRight(remainder, 22).x) * reciprocal);
	remainder = minus(shiftedLeft(remainder, 18), times(divisor, uvec2(digit, 0u)));
	return digit;
}

uvec2 doubleDivide(uvec2 a, uvec2 b) {
	Unpacked left = unpacked(a), right = unpacked(b);
	bool isProper = isBelow(left.significand, right.significand);
	uvec2 remainder = shiftedRight(left.significand, 11 - int(isProper)), divisor = shiftedRight(right.significand, 11);
	float reciprocal = 524288.0 * shortfall / float(right.significand.y | signBit);
	uint first = nextDigit(remainder, divisor, reciprocal);
	uint second = nextDigit(remainder, divisor, reciprocal);
	uint third = nextDigit(remainder, divisor, reciprocal);
	bool isShort = !isBelow(remainder, divisor);
	uvec2 quotient = plus(shiftedLeft(uvec2(second, 0u), 18), uvec2(third + uint(isShort), first << 4));
	quotient = shiftedLeft(quotient, 9) | uvec2(remainder != pick(isShort, divisor, zero), 0u);
	uvec2 finite = rounded(Unpacked(quotient, left.exponent - right.exponent + bias - int(isProper)));
	bool overflows = any(bvec2(!isFinite(a), isZero(b))), vanishes = any(bvec2(isZero(a), !isFinite(b)));
	uvec2 magnitude = pick(overflows, pick(vanishes, notANumber, infinity), pick(vanishes, zero, finite));
	return pick(areOrdered(a, b), withSign(signOf(a ^ b), magnitude), notANumber);
}

// refined gives 14 more bits of a root by Newton's method. Only the low 64 bits of the square are needed, since the
// higher ones cancel. The slope is 2^14 over twice the root.
uvec2 refined(uvec2 root, uvec2 square, float slope) {
	return plus(shiftedLeft(root, 14), uvec2(approximately(minus(square, times(root, root))) * slope, 0u));
}

uvec2 doubleSqrt(uvec2 x) {
	Unpacked given = unpacked(x);
	// The square lies between 1 and 4, with 52 bits after the point. The root gets 26 such bits, then 40, then 54.
	uvec2 square = shiftedRight(given.significand, 10 + (given.exponent & 1));
	float estimate = float(shiftedRight(square, 22).x | 1u) * exp2(-30.0), reciprocal = inversesqrt(estimate) * shortfall;
	uvec2 root = uvec2(estimate * reciprocal * exp2(26.0), 0u);
	root = refined(root, square, reciprocal * exp2(-13.0));
	root = refined(root, shiftedLeft(square, 28), reciprocal * exp2(-27.0));
	uvec2 remainder = minus(shiftedLeft(square, 56), times(root, root)), toNext = shiftedLeft(root, 1) | uvec2(1u, 0u);
	bool isShort = !isBelow(remainder, toNext);
	root = shiftedLeft(plus(root, uvec2(isShort, 0u)), 9) | uvec2(remainder != pick(isShort, toNext, zero), 0u);
	// A root is never subnormal, and the max tells the driver so.
	uvec2 finite = rounded(Unpacked(root, max((given.exponent + bias) >> 1, 1)));
	return pick(isZero(x), x, pick(signOf(x) != 0u, notANumber, pick(isFinite(x), finite, x)));
}

uvec2 doubleLdexp(uvec2 x, int exponent) {
	Unpacked scaled = unpacked(x);
	scaled.exponent += clamp(exponent, -2 * topExponent, 2 * topExponent);
	return pick(isFinite(x), withSign(signOf(x), rounded(scaled)), x);
}

uvec2 doubleFrexp(uvec2 x, out int exponent) {
	Unpacked given = unpacked(x);
	bool hasExponent = all(bvec2(isFinite(x), !isZero(x)));
	exponent = mix(0, given.exponent - bias + 1, hasExponent);
	return pick(hasExponent, withSign(signOf(x), shiftedRight(given.significand, 11) & fractionBits | oneHalf), x);
}

// Rounding to whole numbers.

// belowPoint gives the bits that are worth less than 1, in a double whose magnitude is at least 1.
uvec2 belowPoint(uvec2 x) { return shiftedRight(fractionBits, clamp(exponentField(x) - bias, 0, 63)); }

// whole adds to the bits below the point, and then drops them. A magnitude below 1 becomes 1 if asked, or else 0.
uvec2 whole(uvec2 x, uvec2 added, bool fractionBecomesOne) {
	uvec2 dropped = belowPoint(x), ofFraction = withSign(signOf(x), pick(fractionBecomesOne, one, zero));
	return pick(exponentField(x) < bias, ofFraction, plus(x, added & dropped) & ~dropped);
}

uvec2 doubleTrunc(uvec2 x) { return whole(x, zero, false); }

uvec2 doubleFloor(uvec2 x) {
	bool isNegative = all(bvec2(signOf(x) != 0u, !isZero(x)));
	return whole(x, pick(isNegative, fractionBits, zero), isNegative);
}

uvec2 doubleRoundEven(uvec2 x) {
	bool isOdd = (x & plus(belowPoint(x), uvec2(1u, 0u))) != zero;
	return whole(x, plus(shiftedRight(belowPoint(x), 1), uvec2(isOdd, 0u)), isBelow(oneHalf, doubleAbs(x)));
}

// Conversions.

// scaled gives n * 2^exponent, which must be 0 or a normal number.
uvec2 scaled(uint n, int exponent) {
	int top = findMSB(n | 1u);
	uint significand = n << (31 - top);
	return pick(n == 0u, zero, uvec2(significand << 21, (significand >> 11) + uint(bias - 1 + top + exponent << 20)));
}

uvec2 doubleFromBool(bool b) { return pick(b, one, zero); }
uvec2 doubleFromUint(uint n) { return scaled(n, 0); }
uvec2 doubleFromInt(int n) { return withSign(uint(n) & signBit, scaled(mix(uint(n), 0u - uint(n), n < 0), 0)); }

uvec2 doubleFromFloat(float f) {
	uint bits = floatBitsToUint(f), fraction = bits & 0x7fffffu;
	int field = int(bits >> 23 & 0xffu);
	uvec2 finite = scaled(fraction | uint(min(field, 1)) << 23, max(field, 1) - 150);
	return withSign(bits & signBit, pick(field == 255, pick(fraction == 0u, infinity, notANumber), finite));
}

bool doubleToBool(uvec2 x) { return !isZero(x); }

// GLSL leaves a number that does not fit undefined.
uint doubleToUint(uvec2 x) {
	uint magnitude = shiftedRight(significandOf(x), clamp(bias + 52 - exponentField(x), 0, 63)).x;
	return mix(magnitude, 0u - magnitude, signOf(x) != 0u);
}

int doubleToInt(uvec2 x) { return int(doubleToUint(x)); }

float doubleToFloat(uvec2 x) {
	int exponent = exponentField(x) - bias + 127;
	uint kept = stickyRight(significandOf(x), 27 + max(1 - exponent, 0)).x;
	uint finite = (kept >> 2) + uint(roundsUp(kept)) + (uint(max(exponent - 1, 0)) << 23);
	return uintBitsToFloat(signOf(x) | mix(mix(finite, 0x7f800000u, exponent >= 255), 0x7fc00000u, doubleIsnan(x)));
}
