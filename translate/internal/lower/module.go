package lower

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// module is one stage being lowered.
type module struct {
	*emission
	// Stage is nil in a stage that Galvan generates.
	*link.Stage
	kind   glsl.Stage
	result glsl.Module

	// code is the tree that the passes rewrite.
	code tree.Module
	// rewriter is that of the current rewriteDown.
	rewriter tree.Rewriter
	// clones gives the copy in code of each of the linked stage's functions.
	clones map[*tree.Function]*tree.Function
	// internal lists the members of the internal block.
	internal []*tree.Variable
	tables   tables
	// prologue runs before the user's main.
	prologue statements

	inputs, outputs *connection
	varyings        map[*tree.Variable]*link.Varying
	// origins gives the uniforms whose opaque values each parameter can hold.
	origins map[*tree.Variable][]*tree.Variable
	// stores holds the expressions, seen so far by lowerResources, that are stored to.
	stores map[tree.Expr]bool

	// globals gives what stands for each of the linked stage's globals that has been lowered.
	globals map[*tree.Variable]tree.Expr
	// owned holds the module's own globals that are not Generated, since they recall a name of the user's.
	owned map[*tree.Variable]bool
	// declared and helpers remember what is made on first use, so that a module holds only what it needs.
	declared map[string]tree.Expr
	helpers  map[string]*tree.Function
	// serial numbers generated names.
	serial int
}

func (e *emission) newModule(kind glsl.Stage) *module {
	return &module{
		emission: e, kind: kind, clones: map[*tree.Function]*tree.Function{}, varyings: map[*tree.Variable]*link.Varying{},
		stores: map[tree.Expr]bool{}, globals: map[*tree.Variable]tree.Expr{}, owned: map[*tree.Variable]bool{},
		declared: map[string]tree.Expr{}, helpers: map[string]*tree.Function{},
	}
}

// lowerStage runs the passes on a copy of a linked stage.
func (e *emission) lowerStage(stage *link.Stage, inputs, outputs *connection) *module {
	m := e.newModule(stage.Stage)
	m.Stage, m.inputs, m.outputs = stage, inputs, outputs
	for _, v := range slices.Concat(stage.Inputs, stage.Outputs) {
		m.varyings[v.Variable] = v
	}
	m.code.Functions = tree.CloneFunctions(stage.Unit.Functions)
	for i, f := range stage.Unit.Functions {
		m.clones[f] = m.code.Functions[i]
	}
	for _, pass := range passes {
		pass(m)
	}
	return m
}

// finishGenerated completes a stage that Galvan generates, which needs no passes.
func (m *module) finishGenerated(main statements) *module {
	m.defineMain(main)
	m.declareInternalBlock()
	return m
}

// printed returns a complete module with its source.
func (m *module) printed() *glsl.Module {
	m.code.SortFunctions()
	result := m.result // a copy, so that the caller does not keep the tree alive
	result.Source = print.Module(&m.code)
	return &result
}

// defineMain adds the entry point, which starts with the prologue.
func (m *module) defineMain(main statements) {
	m.code.Functions = append(m.code.Functions, &tree.Function{
		Name: "main", Generated: true, Result: types.Void, Body: &tree.Block{Stmts: slices.Concat(m.prologue, main)},
	})
}

// once returns what declare returned the first time that it was called with this key.
func (m *module) once(key string, declare func() tree.Expr) tree.Expr {
	if _, done := m.declared[key]; !done {
		made := declare()
		m.declared[key] = made
	}
	return m.declared[key]
}

// helper returns what define returned the first time that it was called with this key.
func (m *module) helper(key string, define func() *tree.Function) *tree.Function {
	if m.helpers[key] == nil {
		made := define()
		m.helpers[key] = made
	}
	return m.helpers[key]
}

// typeKey tells types apart in a key. Their names do not, since structures in different scopes may share one.
func typeKey(t *types.Type) string { return fmt.Sprintf("%p%s", t.Innermost(), t.Dimensions()) }

// numbered returns an unused name that starts with purpose.
func (m *module) numbered(purpose string) string {
	m.serial++
	return purpose + strconv.Itoa(m.serial)
}

// define adds a function, whose name starts with purpose.
func (m *module) define(result *types.Type, purpose string, code statements, params ...*tree.Variable) *tree.Function {
	f := &tree.Function{Name: m.numbered(purpose), Generated: true, Result: result, Params: params, Body: &tree.Block{Stmts: code}}
	m.code.Functions = append(m.code.Functions, f)
	return f
}

// own returns a new global of the module's, which is printed with a name that recalls the given one.
func (m *module) own(storage types.Storage, t *types.Type, name string) *tree.Variable {
	v := &tree.Variable{Name: name, Type: t, Qualifiers: types.Qualifiers{Storage: storage}}
	m.owned[v] = true
	return v
}

// isLinkedGlobal reports whether v, which may be nil, is a global of the linked stage and so is yet to be lowered.
func (m *module) isLinkedGlobal(v *tree.Variable) bool {
	return v != nil && v.Storage != types.Local && v.Storage < types.ParamIn && !v.Generated && !m.owned[v]
}

// declareVariable declares one of the module's own globals. Each qualifier is followed by a space.
func (m *module) declareVariable(qualifiers string, v *tree.Variable) tree.Expr {
	m.code.Declarations = append(m.code.Declarations, &tree.Global{Qualifiers: qualifiers, Variable: v})
	return ref(v)
}

// declare adds a declaration that is boilerplate; see verbatim.
func (m *module) declare(format string, args ...any) {
	m.code.Declarations = append(m.code.Declarations, verbatim(nil, format, args...))
}

func (m *module) require(extension string) {
	if !slices.Contains(m.code.Extensions, extension) {
		m.code.Extensions = append(m.code.Extensions, extension)
	}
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
