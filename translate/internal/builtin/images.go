package builtin

import (
	"strings"

	d "github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// imageOverloads returns the functions of GLSL 4.60 section 8.12.
func imageOverloads(name string) (overloads []*Overload) {
	operation, ok := strings.CutPrefix(name, "image")
	if !ok {
		return nil
	}
	for _, image := range types.Textures {
		if image.Kind != types.KindImage {
			continue
		}
		if o := imageOverload(operation, image); o != nil {
			overloads = append(overloads, o)
		}
	}
	return overloads
}

func imageOverload(operation string, image *types.Type) *Overload {
	t := image.Texture
	// A cube array's face and layer share one coordinate.
	address := []*types.Type{image, ints(min(layered(t), 3))}
	if t.Multisample {
		address = append(address, types.Int)
	}
	scalar, atomic := types.Scalar(t.Sampled), anywhere(d.Since(420, d.Never, d.ARBShaderImageLoadStore))
	switch operation {
	case "Size":
		return newOverload(anywhere(d.Since(430, 310, d.ARBShaderImageSize)), extent(t), image)
	case "Samples":
		if t.Multisample {
			return newOverload(sampleCounts, types.Int, image)
		}
	case "Load":
		return newOverload(anywhere(d.Images), texel(t), address...)
	case "Store":
		return newOverload(anywhere(d.Images), types.Void, append(address, texel(t))...)
	case "AtomicExchange":
		if !scalar.IsInteger() {
			atomic = anywhere(d.Since(450, d.Never, d.ARBES31Compatibility))
		}
		return newOverload(atomic, scalar, append(address, scalar)...)
	case "AtomicAdd", "AtomicMin", "AtomicMax", "AtomicAnd", "AtomicOr", "AtomicXor":
		if scalar.IsInteger() {
			return newOverload(atomic, scalar, append(address, scalar)...)
		}
	case "AtomicCompSwap":
		if scalar.IsInteger() {
			return newOverload(atomic, scalar, append(address, scalar, scalar)...)
		}
	}
	return nil
}
