package lower

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/print"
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

// whiteTwin returns the name of the sampler that has the white border.
func (m *module) whiteTwin(handle int) string {
	name := "white" + strconv.Itoa(handle)
	return m.once(name, func() string {
		binding := glsl.Binding{Kind: glsl.BorderBinding, Index: m.Textures[handle].Unit, ReadOnly: true}
		typeName := m.describeTexture(&binding, handle)
		m.declarations.line("layout(binding = %d) uniform %s %s;", m.bind(binding, types.Optional{}), typeName, name)
		return name
	})
}

// withBorder joins the two lookups.
func (m *module) withBorder(call *tree.BuiltinCall, handle int, transparent, white string) string {
	t, color := call.Type(), m.element(glsl.BorderColor, m.Textures[handle].Unit, types.Vector(types.KindUint, 4))
	if strings.HasPrefix(call.Name, "textureGather") {
		component, withoutComponent := "0", 2+strings.Count(call.Name, "Offset")
		if len(call.Args) > withoutComponent {
			component = m.printer.Expr(call.Args[withoutComponent])
		}
		color = fmt.Sprintf("uvec4(%s[%s])", color, component)
	}
	return print.Call(m.once("border "+t.Name, func() string {
		var body text
		body.statement("return mix(transparent + (white - transparent) * color, transparent, equal(white, transparent));")
		return m.helper(t, "withBorder", []string{t.Name + " transparent", t.Name + " white", t.Name + " color"}, &body)
	}), transparent, white, fromBits(t, color))
}
