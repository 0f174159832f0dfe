package commands

import (
	"math"

	"github.com/galvan-gl/galvan/state/internal/model"
)

type valueKind uint8

const (
	valueInteger valueKind = iota
	valueFloat
	// valueNormalized is a colour, a normal or a depth: as an integer, [-1,1] spans the whole range (2.2.2).
	valueNormalized
)

// A value is the answer to a query, before its conversion to the type that the caller asked for.
type value struct {
	kind  valueKind
	count int
	// short holds integers as they are and floats as their bits. long stands in for it in longer lists.
	short [16]int64
	long  []int64
}

func ints[T model.Integer](values ...T) value {
	v := value{count: len(values)}
	if len(values) > len(v.short) {
		v.long = make([]int64, len(values))
	}
	for i, x := range values {
		v.words()[i] = int64(x)
	}
	return v
}

func floats[T float32 | float64](values ...T) value {
	v := value{kind: valueFloat, count: len(values)}
	for i, x := range values {
		v.short[i] = int64(math.Float64bits(float64(x)))
	}
	return v
}

func normalized[T float32 | float64](values ...T) value {
	v := floats(values...)
	v.kind = valueNormalized
	return v
}

func bools(values ...bool) value {
	v := value{count: len(values)}
	for i, x := range values {
		if x {
			v.short[i] = 1
		}
	}
	return v
}

func (v *value) words() []int64 {
	if v.long != nil {
		return v.long
	}
	return v.short[:v.count]
}

func (v *value) float(i int) float64 {
	if v.kind == valueInteger {
		return float64(v.words()[i])
	}
	return math.Float64frombits(uint64(v.short[i]))
}

func (v *value) integer(i int) int64 {
	switch v.kind {
	case valueInteger:
		return v.words()[i]
	case valueNormalized:
		return int64(math.Round(clamp(v.float(i), -1, 1) * math.MaxInt32))
	}
	return int64(clamp(math.Round(v.float(i)), math.MinInt64, math.Nextafter(math.MaxInt64, 0)))
}

// putValue converts v as 2.2.2 says and writes it. An output of uint8 is one of GLboolean.
func putValue[T uint8 | int32 | uint32 | int64 | uint64 | float32 | float64](c *Context, out []T, v value) {
	if !c.fits(len(out), v.count) {
		return
	}
	for i := range v.count {
		switch element := any(&out[i]).(type) {
		case *uint8:
			*element = 0
			if v.float(i) != 0 {
				*element = 1
			}
		case *float32, *float64:
			out[i] = T(v.float(i))
		case *int32:
			*element = int32(clamp(v.integer(i), math.MinInt32, math.MaxInt32))
		default:
			out[i] = T(v.integer(i))
		}
	}
}
