package commands

import (
	"cmp"

	"github.com/galvan-gl/galvan/state/internal/model"
)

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

// set changes a piece of state and marks what depends on it, unless it has that value already.
func set[T comparable](c *Context, state *T, x T, changed model.Dirty) {
	if *state != x {
		*state = x
		c.Dirty |= changed
	}
}
