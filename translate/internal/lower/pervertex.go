package lower

import "github.com/galvan-gl/galvan/translate/internal/link"

// staysBuiltin reports whether a varying goes between stages as Vulkan's built-in. The position always does,
// since a program may need every location for its own varyings.
func (e *emission) staysBuiltin(v *link.Varying) bool {
	return v.Key == "gl_Position" || e.target.Standalone && isVulkanBuiltin(v)
}

// declarePerVertex declares gl_in and gl_out with the members that stay built in.
func (m *module) declarePerVertex() {
	declare := func(list []*link.Varying, declaration string) {
		var members text
		for _, v := range list {
			if v.Active && v.PerVertex && m.staysBuiltin(v) {
				members.statement("%s;", m.printer.Declaration(v.Element(), v.Key))
			}
		}
		if members.Len() > 0 {
			m.declarations.line(declaration, &members)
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
func (m *module) builtinOfVertex(v *link.Varying, steps []link.Step) string {
	return "gl_" + v.Storage.String() + m.path(steps[:1]) + "." + v.Key + m.path(steps[1:])
}
