package layout

import "github.com/galvan-gl/galvan/translate/internal/types"

// sum adds up a weight over the parts of t that are no aggregates.
func sum(t *types.Type, weight func(*types.Type) int) int {
	switch {
	case t.IsArray():
		return max(t.Length, 1) * sum(t.Element, weight)
	case t.IsRecord():
		total := 0
		for _, field := range t.Fields {
			total += sum(field.Type, weight)
		}
		return total
	}
	return weight(t)
}

// Locations returns how many locations a varying takes (GLSL 4.60 section 4.4.1).
func Locations(t *types.Type) int {
	return sum(t, func(t *types.Type) int {
		if t.Kind == types.KindDouble && t.Rows > 2 {
			return 2 * t.Columns
		}
		return t.Columns
	})
}

// Columns returns how many scalars, vectors and matrix columns t holds, which is how many attribute
// indices or colour numbers it takes.
func Columns(t *types.Type) int { return sum(t, func(t *types.Type) int { return t.Columns }) }

// UniformLocations returns how many locations a uniform takes. For an array it is the number of innermost elements.
func UniformLocations(t *types.Type) int { return sum(t, func(*types.Type) int { return 1 }) }

// Elements returns the product of an array's dimensions, or 1 for another type.
func Elements(t *types.Type) int {
	count := 1
	for ; t.IsArray(); t = t.Element {
		count *= max(t.Length, 1)
	}
	return count
}

// Words returns how many 32-bit components t has. Opaque values have none.
func Words(t *types.Type) int {
	return sum(t, func(t *types.Type) int { return t.Columns * t.Rows * ScalarSize(t) / 4 })
}

// Opaques returns how many samplers, images and atomic counters t holds.
func Opaques(t *types.Type) int {
	if !t.ContainsOpaque() {
		return 0
	}
	return sum(t, func(t *types.Type) int {
		if t.IsOpaque() {
			return 1
		}
		return 0
	})
}
