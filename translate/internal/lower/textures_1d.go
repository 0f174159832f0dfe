package lower

import (
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// With Target.No1DImages, a 1D texture is a 2D one of one row, and every lookup goes to the middle of that row.

func (m *module) isOneRow(handle int) bool {
	return m.target.No1DImages && m.Textures[handle].Type.Texture.Dim == types.Dim1D
}

// usesGradients reports whether a lookup may be one that sampler2DArrayShadow lacks: with a level or a bias.
// Its arguments must then have no side effects.
func (m *module) usesGradients(handle int) bool {
	shape := m.Textures[handle].Type.Texture
	return m.isOneRow(handle) && shape.Arrayed && shape.Shadow
}

// textureBuiltin calls a built-in function on the sampler or image that stands for a handle.
func (m *module) textureBuiltin(handle int, result *types.Type, name string, texture tree.Expr, args []tree.Expr) tree.Expr {
	shape := m.Textures[handle].Type.Texture
	switch {
	case !m.isOneRow(handle):
	case strings.HasSuffix(name, "Size"):
		picked := []uint8{0}
		if shape.Arrayed {
			picked = append(picked, 2)
		}
		size := builtin(types.Vector(types.KindInt, len(picked)+1), name, append([]tree.Expr{texture}, args...)...)
		return &tree.Swizzle{Base: size, Components: picked}
	case len(args) > 0:
		if args = withSecondAxis(shape, name, args); m.usesGradients(handle) {
			name, args = asGradients(name, texture, args)
		}
	}
	return builtin(result, name, append([]tree.Expr{texture}, args...)...)
}

// withSecondAxis widens the coordinate, gradients and offset among a 1D lookup's arguments.
func withSecondAxis(shape types.Texture, name string, args []tree.Expr) []tree.Expr {
	args = slices.Clone(args)
	args[0] = rowCoordinate(shape, strings.Contains(name, "Proj"), args[0])
	offset := 1
	if strings.Contains(name, "Grad") {
		args[1], args[2], offset = extended(args[1], 0), extended(args[2], 0), 3
	} else if strings.Contains(name, "Lod") || strings.Contains(name, "Fetch") {
		offset = 2
	}
	if strings.Contains(name, "Offset") {
		args[offset] = extended(args[offset], 0)
	}
	return args
}

// extended appends a component to a scalar or vector.
func extended(e tree.Expr, last float64) tree.Expr {
	t := e.Type()
	return construct(types.Vector(t.Kind, t.Rows+1), e, literal(types.Scalar(t.Kind), last))
}

// rowCoordinate puts the middle of the row second in a coordinate, which it evaluates once.
func rowCoordinate(shape types.Texture, projected bool, at tree.Expr) tree.Expr {
	t := at.Type()
	swizzle := func(e tree.Expr, components ...uint8) tree.Expr {
		return &tree.Swizzle{Base: e, Components: components}
	}
	switch {
	case projected && t.Rows == 2:
		return arithmetic(swizzle(at, 0, 1, 1), types.Multiply, literal(types.Vector(types.KindFloat, 3), 1, 0.5, 1))
	case projected:
		return arithmetic(swizzle(at, 0, 3, 2, 3), types.Multiply, literal(types.Vec4, 1, 0.5, 1, 1))
	}
	wider := extended(at, 0)
	if t.Kind == types.KindFloat {
		wider = extended(at, 0.5)
	}
	switch {
	case t.Rows == 1:
		return wider
	case t.Rows == 2:
		return swizzle(wider, 0, 2, 1)
	case shape.Arrayed:
		return swizzle(wider, 0, 3, 1, 2)
	}
	return swizzle(wider, 0, 3, 2) // a shadow lookup's second component was unused
}

// asGradients turns a lookup's level or bias, if it has one, into the gradients that choose the same level.
func asGradients(name string, texture tree.Expr, args []tree.Expr) (string, []tree.Expr) {
	at, offsets := args[0], strings.Count(name, "Offset")
	var across, down tree.Expr
	switch {
	case strings.HasPrefix(name, "textureLod"):
		across = verbatim(types.Vec2, "vec2(exp2(%s) / float(textureSize(%s, 0).x), 0.0)", args[1], texture)
		down, args = verbatim(types.Vec2, "vec2(0.0, exp2(%s))", args[1]), args[2:]
	case (name == "texture" || name == "textureOffset") && len(args) > 1+offsets:
		x, bias := components(at, 0, 1), args[1+offsets]
		across = verbatim(types.Vec2, "vec2(dFdx(%s) * exp2(%s), 0.0)", x, bias)
		down, args = verbatim(types.Vec2, "vec2(dFdy(%s) * exp2(%s), 0.0)", x, bias), args[1:1+offsets]
	default:
		return name, args
	}
	return "textureGrad" + strings.Repeat("Offset", offsets), append([]tree.Expr{at, across, down}, args...)
}
