package lower

import (
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Every device has a transparent border and a white one. Looking a texture up with both shows how much the border
// counts, whatever the filter, and so gives the result for any other colour.

// addsBorder reports whether a call is looked up twice. Its arguments must then have no side effects.
func (m *module) addsBorder(call *tree.BuiltinCall, handle int) bool {
	t := m.Textures[handle].Type
	return t.Kind != types.KindImage && !t.Texture.Shadow && m.hasBit(m.variant.Borders, handle) &&
		strings.HasPrefix(call.Name, "texture") && call.Type().Rows == 4
}

// whiteTwin returns the sampler that has the white border.
func (m *module) whiteTwin(handle int) tree.Expr {
	name := "white" + strconv.Itoa(handle)
	return m.once(name, func() tree.Expr {
		binding := glsl.Binding{Kind: glsl.BorderBinding, Index: m.Textures[handle].Unit, ReadOnly: true}
		typeName := m.describeTexture(&binding, handle)
		m.declare("layout(binding = %d) uniform %s %s;", m.bind(binding, types.Optional{}), typeName, name)
		return verbatim(m.Textures[handle].Type, "%s", name)
	})
}

// withBorder joins the two lookups. args are their arguments after the first.
func (m *module) withBorder(call *tree.BuiltinCall, handle int, args []tree.Expr, transparent, white tree.Expr) tree.Expr {
	t, color := call.Type(), m.element(glsl.BorderColor, m.Textures[handle].Unit, types.Vector(types.KindUint, 4))
	if strings.HasPrefix(call.Name, "textureGather") {
		component, withoutComponent := zero(types.Int), 1+strings.Count(call.Name, "Offset")
		if len(args) > withoutComponent {
			component = args[withoutComponent]
		}
		color = construct(color.Type(), index(color, component))
	}
	return invoke(m.helper("border "+t.Name, func() *tree.Function {
		var body statements
		body.statement("return mix(transparent + (white - transparent) * color, transparent, equal(white, transparent));")
		return m.define(t, "withBorder", body, parameter(t, "transparent"), parameter(t, "white"), parameter(t, "color"))
	}), transparent, white, fromBits(t, color))
}
