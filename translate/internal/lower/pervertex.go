package lower

import (
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
)

// staysBuiltin reports whether a varying goes between stages as Vulkan's built-in. The position always does,
// since a program may need every location for its own varyings.
func (e *emission) staysBuiltin(v *link.Varying) bool {
	return v.Key == "gl_Position" || e.target.Standalone && isVulkanBuiltin(v)
}

// declarePerVertex declares gl_in and gl_out with the members that stay built in.
func (m *module) declarePerVertex() {
	declare := func(list []*link.Varying, declaration string) {
		var members string
		for _, v := range list {
			if v.Active && v.PerVertex && m.staysBuiltin(v) {
				members += "\t" + typedName(v.Element(), v.Key) + ";\n"
			}
		}
		if members != "" {
			m.declare(declaration, members)
		}
	}
	declare(m.Inputs, perVertexInput)
	declare(m.Outputs, perVertexOutput)
}

const (
	perVertexInput  = "in gl_PerVertex {\n%s} gl_in[];"
	perVertexOutput = "out gl_PerVertex {\n%s} gl_out[];"
)

// builtinOfVertex lowers a member of gl_in or gl_out, which the linker has split from its block.
// The steps are already lowered.
func builtinOfVertex(v *link.Varying, steps []link.Step) tree.Expr {
	return follow(verbatim(v.Element(), "gl_%s[%s].%s", v.Storage, steps[0].Index, v.Key), steps[1:])
}
