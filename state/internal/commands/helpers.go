package commands

import "cmp"

// clamp limits x to [low, high], and turns a NaN into low.
func clamp[T cmp.Ordered](x, low, high T) T {
	if x > high {
		return high
	}
	if x >= low {
		return x
	}
	return low
}

// pick returns yes or no, as the condition says.
func pick[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
