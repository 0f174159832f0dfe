package lower

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// text is a section of a module.
type text struct{ strings.Builder }

func (t *text) line(format string, args ...any) {
	fmt.Fprintf(&t.Builder, format, args...)
	t.WriteByte('\n')
}

// statement adds a line to the body of a function.
func (t *text) statement(format string, args ...any) { t.line("\t"+format, args...) }

// module is one stage being written.
type module struct {
	*emission
	*link.Stage
	printer *print.Printer
	kind    glsl.Stage
	result  glsl.Module

	inputs, outputs *connection
	varyings        map[*tree.Variable]*link.Varying
	// origins gives the uniforms whose opaque values each parameter can hold.
	origins map[*tree.Variable][]*tree.Variable
	// stores holds the expressions, seen so far, that are stored to.
	stores map[tree.Expr]bool

	// The sections, in order. A helper is added to functions before the function that needed it.
	extensions, block, declarations, functions text
	// prologue runs before the user's main.
	prologue text

	globals map[*tree.Variable]string
	// made remembers the text that stands for each thing declared on first use.
	made    map[string]string
	helpers int
}

func (e *emission) newModule(kind glsl.Stage) *module {
	m := &module{
		emission: e, kind: kind, varyings: map[*tree.Variable]*link.Varying{},
		globals: map[*tree.Variable]string{}, made: map[string]string{}, stores: map[tree.Expr]bool{},
	}
	m.printer = print.New(m.substitute)
	return m
}

// once returns what declare returned the first time that it was called with this key.
func (m *module) once(key string, declare func() string) string {
	if _, done := m.made[key]; !done {
		made := declare()
		m.made[key] = made
	}
	return m.made[key]
}

// helper defines a function and returns its name, which starts with purpose.
func (m *module) helper(result *types.Type, purpose string, params []string, body *text) string {
	m.helpers++
	name := purpose + strconv.Itoa(m.helpers)
	m.functions.line("%s %s {\n%s}", m.printer.Type(result), print.Call(name, params...), body)
	return name
}

func (m *module) require(extension string) {
	m.once(extension, func() string {
		m.extensions.line("#extension %s : require", extension)
		return ""
	})
}

// bind adds a descriptor binding and returns its number. The declared binding is OpenGL's.
func (m *module) bind(binding glsl.Binding, declared types.Optional) int {
	binding.Number, binding.Stage, binding.Count = len(m.Bindings), m.kind, max(binding.Count, 1)
	if m.target.Standalone {
		binding.Number = m.standaloneNumber(binding, declared)
	}
	m.Bindings = append(m.Bindings, binding)
	return binding.Number
}

// substitute is the row of lowerings. The first that returns text decides.
func (m *module) substitute(e tree.Expr) string {
	m.noteStores(e)
	switch e := e.(type) {
	case *tree.BuiltinCall:
		return m.builtinCall(e)
	case *tree.Assign:
		return m.assignComponent(e)
	case *tree.Conditional:
		return m.selectAggregate(e)
	case *tree.SubroutineCall:
		return m.subroutineCall(e)
	case *tree.Ref, *tree.Index, *tree.Member:
		root, steps := link.Chain(e)
		if root == nil || root.Storage == types.Local || root.Storage >= types.ParamIn {
			return ""
		}
		return m.globalPart(e, root, steps)
	}
	return ""
}

// globalPart lowers a global, or a part of one.
func (m *module) globalPart(e tree.Expr, root *tree.Variable, steps []link.Step) string {
	switch varying := m.varyings[root]; {
	case root.Storage == types.Uniform && root.Builtin:
		return m.builtinUniform(root, steps)
	case e.Type().ContainsOpaque():
		return m.opaqueValue(e.Type(), root, steps)
	case root.Storage == types.Uniform || root.Storage == types.Buffer:
		return m.memoryPart(e, root, steps)
	case varying != nil && varying.PerVertex && m.staysBuiltin(varying):
		return m.builtinOfVertex(varying, steps)
	case varying != nil && varying.PerVertex && varying.Storage == types.In && !m.inputs.isNative(varying):
		return m.vertexOf(varying, steps)
	case len(steps) == 0:
		return m.global(root)
	}
	return ""
}

// global returns the text of a global, and declares it if need be.
func (m *module) global(v *tree.Variable) string {
	if name, done := m.globals[v]; done {
		return name
	}
	name := m.printer.Variable(v)
	switch v.Storage {
	case types.In:
		name = m.input(m.varyings[v])
	case types.Out:
		name = m.output(m.varyings[v])
	case types.Shared:
		m.declarations.line("shared %s;", m.printer.Declare(v))
	case types.Const:
		m.declareConstant(v)
	case types.Global:
		if v.Init == nil {
			m.declarations.line("%s;", m.printer.Declare(v))
		} else {
			m.declarations.line("%s = %s;", m.printer.Declare(v), m.printer.Expr(v.Init))
		}
	}
	m.globals[v] = name
	return name
}

// path spells the indices and members that follow a variable.
func (m *module) path(steps []link.Step) string {
	var path string
	for _, step := range steps {
		if step.Index != nil {
			path += "[" + m.printer.Expr(step.Index) + "]"
		} else {
			path += "." + print.Field(step.Of, step.Field)
		}
	}
	return path
}

// position spells, as an int, where steps lead in a flat list in which each type takes size(type) places.
// It also returns the number itself, if that is constant.
func (m *module) position(first int, steps []link.Step, size func(*types.Type) int) (text string, value int, constant bool) {
	var terms []string
	for _, step := range steps {
		if step.Index == nil {
			for _, field := range step.Of.Fields[:step.Field] {
				first += size(field.Type)
			}
		} else if i, ok := step.Constant(); ok {
			first += i * size(step.Of.Element)
		} else if term := print.Call("int", m.printer.Expr(step.Index)); size(step.Of.Element) == 1 {
			terms = append(terms, term)
		} else {
			terms = append(terms, term+" * "+strconv.Itoa(size(step.Of.Element)))
		}
	}
	if len(terms) == 0 {
		return strconv.Itoa(first), first, true
	}
	if first != 0 {
		terms = append(terms, strconv.Itoa(first))
	}
	return "(" + strings.Join(terms, " + ") + ")", 0, false
}

// lower writes a stage of the user's.
func (m *module) lower() *glsl.Module {
	for _, list := range [][]*link.Varying{m.Inputs, m.Outputs} {
		for _, v := range list {
			m.varyings[v.Variable] = v
		}
	}
	m.declareLayout()
	m.declareLooseUniforms()
	m.declareSelections()
	m.declareWires()
	m.declarePerVertex()
	if m.kind == glsl.Geometry && m.variant.Log != glsl.NoLog {
		m.describeLog(m.outputs, cornersOfStrips[m.Output])
	}
	if m.target.Standalone {
		m.declareWholeInterface()
	}
	m.findOrigins()

	var main text
	for _, f := range m.Unit.Functions {
		if f == m.Main() && m.kind == glsl.TessControl {
			main.WriteString(m.printer.Body(f)) // barrier() is allowed only in main itself
		} else {
			definition := m.printer.Function(f)
			m.functions.WriteString(definition)
		}
	}
	if m.kind != glsl.TessControl {
		main.statement("%s();", m.printer.FunctionName(m.Main()))
	}
	switch m.kind {
	case glsl.Vertex, glsl.TessEvaluation:
		m.finishVertex(&main, 0)
	case glsl.Fragment:
		m.finishFragment(&main)
	}
	return m.assemble(&main)
}

func (m *module) assemble(main *text) *glsl.Module {
	var source text
	source.line("#version 460")
	source.WriteString(m.extensions.String())
	source.WriteString(m.printer.Structures())
	if m.block.Len() > 0 {
		m.result.BlockSize = layout.RoundUp(m.result.BlockSize, 16)
		number := m.bind(glsl.Binding{Kind: glsl.InternalBlock, ReadOnly: true}, types.Optional{})
		source.line("layout(std140, binding = %d) uniform Internal {\n%s};", number, &m.block)
	}
	source.WriteString(m.declarations.String())
	source.WriteString(m.functions.String())
	source.line("void main() {\n%s%s}", &m.prologue, main)
	m.result.Source = source.String()
	return &m.result
}
