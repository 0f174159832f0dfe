package commands

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// A fixedArgument is the last argument of glLight, glFog and their kind, in any of its four forms:
// a float, an integer, or an array of either.
type fixedArgument struct {
	floats []float32
	ints   []int32
	scalar bool
}

func floatArgument(x float32) fixedArgument    { return fixedArgument{floats: []float32{x}, scalar: true} }
func intArgument(x int32) fixedArgument        { return fixedArgument{ints: []int32{x}, scalar: true} }
func floatsArgument(x []float32) fixedArgument { return fixedArgument{floats: x} }
func intsArgument(x []int32) fixedArgument     { return fixedArgument{ints: x} }

// holds reports whether the argument has the count values that a parameter takes, and raises the error if not.
// A count of zero stands for a parameter that does not exist.
func (a fixedArgument) holds(c *Context, parameter gl.Enum, count int) bool {
	if count == 0 || a.scalar && count > 1 {
		c.failEnum("parameter", parameter)
		return false
	}
	return c.fits(max(len(a.floats), len(a.ints)), count)
}

func (a fixedArgument) number() float32 { return a.vector(1)[0] }

func (a fixedArgument) enum() gl.Enum {
	if a.ints != nil {
		return gl.Enum(a.ints[0])
	}
	return gl.Enum(a.floats[0])
}

func (a fixedArgument) vector(count int) (v matrix.Vector) {
	for i := range count {
		if a.ints != nil {
			v[i] = float32(a.ints[i])
		} else {
			v[i] = a.floats[i]
		}
	}
	return v
}

// color converts integers as equation 2.2 does.
func (a fixedArgument) color() matrix.Vector {
	v := a.vector(4)
	if a.ints != nil {
		return matrix.Scaled(v, 1.0/math.MaxInt32)
	}
	return v
}

// setChoice stores choice if it is accepted, and raises INVALID_ENUM if not.
func (c *Context) setChoice(storage *gl.Enum, choice gl.Enum, changes model.Dirty, accepted ...gl.Enum) {
	if !slices.Contains(accepted, choice) {
		c.failEnum("value", choice)
		return
	}
	set(c, storage, choice, changes)
}

// setNonNegative stores a number that shaders read, and raises INVALID_VALUE if it is negative.
func (c *Context) setNonNegative(storage *float32, x float32) {
	if x < 0 {
		c.fail(gl.INVALID_VALUE, "the value %g is negative", x)
		return
	}
	set(c, storage, x, model.DirtyBuiltins)
}
