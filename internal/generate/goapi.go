package main

import (
	"cmp"
	"fmt"
	"go/token"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/generate/encoding"
)

// handWritten commands have their methods beside the generated ones in the root package.
var handWritten = []string{
	"glMapBuffer", "glMapBufferRange", "glMapNamedBuffer", "glMapNamedBufferRange", "glDebugMessageCallback",
}

// goConstants writes the root package's enums: those of every version, and those that only extensions name.
func goConstants(in *inputs) (*source, error) {
	inCore := map[uint64]bool{}
	for _, e := range in.enums {
		inCore[e.Value] = inCore[e.Value] || e.Core
	}
	s := goSource("galvan")
	s.line("// The enums of OpenGL, without their GL_ prefix.")
	s.line("const (")
	for _, e := range in.enums {
		if e.Core || !inCore[e.Value] && isOfferedEnum(e.Name) {
			s.line("%s = 0x%04X", constantName(e), e.Value)
		}
	}
	s.line(")")
	return s, nil
}

// isOfferedEnum picks out the enums of the extensions that no version took in: assembly programs and S3TC.
func isOfferedEnum(name string) bool {
	assembly := strings.Contains(name, "PROGRAM_") || strings.Contains(name, "MATRIX")
	return assembly && strings.HasSuffix(name, "_ARB") || strings.Contains(name, "_S3TC_") && strings.HasSuffix(name, "_EXT")
}

// goMethods writes a method of the root package for each command of 4.6 and of the assembly program extensions.
func goMethods(in *inputs) (*source, error) {
	s := goSource("galvan")
	s.line("import %q", module+"/internal/wire")
	for _, c := range in.commands {
		assembly := c.Canonical == c && slices.Contains(c.Extensions, "GL_ARB_vertex_program")
		if (c.Version != 0 || assembly) && !slices.Contains(handWritten, c.Name) {
			newGoMethod(c).write(s)
		}
	}
	return s, nil
}

// A goMethod is one method being written.
type goMethod struct {
	*encoding.Command
	parameters, checks, body []string
	// derived gives the expressions for the arguments that the method does not take.
	derived map[string]string
	// text is the output that becomes the method's string result.
	text *encoding.Argument
}

func newGoMethod(c *encoding.Command) *goMethod {
	m := &goMethod{Command: c, derived: map[string]string{}}
	for i, a := range c.Arguments {
		m.derive(i, a)
	}
	for _, a := range c.Arguments {
		m.encode(a)
	}
	return m
}

func goName(name string) string {
	if token.IsKeyword(name) || slices.Contains([]string{"c", "len", "string", "cap", "wire"}, name) {
		return cmp.Or(map[string]string{"type": "kind", "func": "function", "string": "text", "cap": "capability"}[name], name+"Value")
	}
	return name
}

func (m *goMethod) has(name string) bool {
	return slices.ContainsFunc(m.Arguments, func(a encoding.Argument) bool { return a.Name == name })
}

// derive drops the counts that an array or string implies.
func (m *goMethod) derive(index int, a encoding.Argument) {
	name, count := goName(a.Name), a.Extent.Count
	if a.Passing == encoding.Output && strings.HasPrefix(a.Base, "GLchar") && m.has("length") && count != "" {
		m.text = &m.Arguments[index]
		m.derived[a.Name], m.derived["length"], m.derived[count] = "text", "length", "len(text)"
		return
	}
	if a.Passing == encoding.Texts && m.has("length") {
		m.derived["length"] = "[]int32(nil)"
	}
	if count == "" || m.derived[count] != "" || m.derived[a.Name] != "" {
		return
	}
	switch factor := a.Extent.Factor; {
	case a.Base == "void" && a.Stars == 1:
		m.derived[count] = name + ".size"
	case factor > 1:
		m.derived[count] = fmt.Sprintf("len(%s)/%d", name, factor)
		m.checks = append(m.checks, fmt.Sprintf("!c.holds(%s, len(%s), roundUp(len(%[2]s), %d))", m.opcode(), name, factor))
	default:
		m.derived[count] = "len(" + name + ")"
	}
}

func (m *goMethod) opcode() string {
	if m.Canonical != m.Command {
		return fmt.Sprint(m.Opcode)
	}
	return "wire.Op" + m.Name[2:]
}

func goType(base string) string {
	return cmp.Or(map[string]string{
		"GLenum": "Enum", "GLbitfield": "Bitfield", "GLboolean": "bool", "GLsync": "Sync", "GLchar": "byte",
	}[base], encoding.NumberOf(base).Go)
}

// put returns the statement that stores a scalar.
func put(base string, slot int, value string) string {
	if base == "GLboolean" {
		value = "bit(" + value + ")"
	}
	switch stored := encoding.NumberOf(base).Stored; stored {
	case "float32", "float64":
		return fmt.Sprintf("c.batch.Float%s(%d, %s)", stored[5:], slot, value)
	default:
		width := stored[len(stored)-2:]
		return fmt.Sprintf("c.batch.Uint%s(%d, uint%[1]s(%[3]s))", width, slot, value)
	}
}

func (m *goMethod) encode(a encoding.Argument) {
	name, element := cmp.Or(m.derived[a.Name], goName(a.Name)), goType(a.Base)
	parameter, statement := "[]"+element, fmt.Sprintf("refer(c, %d, %s)", a.Slot, name)
	switch {
	case a.Passing == encoding.Scalar:
		parameter, statement = element, put(a.Base, a.Slot, name)
	case a.Passing == encoding.Spread:
		m.checks = append(m.checks, fmt.Sprintf("!c.holds(%s, len(%s), %d)", m.opcode(), name, a.Extent.Factor))
		var statements []string
		for i := range a.Extent.Factor {
			statements = append(statements, put(a.Base, a.Slot+i*encoding.NumberOf(a.Base).Slots(), fmt.Sprintf("%s[%d]", name, i)))
		}
		statement = strings.Join(statements, "\n")
	case a.Passing == encoding.Text:
		parameter, statement = "string", fmt.Sprintf("c.referToText(%d, %s)", a.Slot, name)
	case a.Passing == encoding.Texts:
		parameter, statement = "[]string", fmt.Sprintf("c.referToTexts(%d, %s)", a.Slot, name)
	case a.Stars > 1:
		parameter = "[]uintptr"
		if a.Const {
			m.checks = append(m.checks, "!c.hasElementBuffer("+m.opcode()+")")
		}
	case a.Base == "void" && strings.HasSuffix(m.Name, "ObjectPtrLabel"):
		parameter, statement = "Sync", fmt.Sprintf("c.batch.Refer(%d, uintptr(%s), 0)", a.Slot, name)
	case a.Base == "void" || strings.HasPrefix(m.Name, "glGetQueryObject"):
		parameter, statement = "Data", fmt.Sprintf("c.referToData(%d, %s)", a.Slot, name)
	}
	if m.derived[a.Name] == "" {
		m.parameters = append(m.parameters, name+" "+parameter)
	}
	m.body = append(m.body, statement)
}

func (m *goMethod) write(s *source) {
	result, finish := "", "c.run()"
	switch {
	case m.text != nil:
		result = "string"
	case m.Result.Stars > 0:
		result, finish = "string", "return goString(c.run())"
	case m.Result.Base == "GLboolean":
		result, finish = "bool", "return c.run() != 0"
	case m.Returns():
		result = goType(m.Result.Base)
		finish = "return " + result + "(c.run())"
	}
	s.line("\n// %s is %s.", m.Name[2:], m.Name)
	s.line("func (c *Context) %s(%s) %s {", m.Name[2:], strings.Join(m.parameters, ", "), result)
	if len(m.checks) > 0 {
		s.line("if %s {\nreturn %s\n}", strings.Join(m.checks, " || "), map[string]string{"bool": "false", "uint32": "0"}[result])
	}
	call := fmt.Sprintf("c.begin(%s, %d)\n%s", m.opcode(), m.Words, strings.Join(append(m.body, finish), "\n"))
	if m.text != nil {
		call = "return readText(func(text []byte, length []int32) {\n" + call + "\n})"
	}
	s.line("%s\n}", call)
}
