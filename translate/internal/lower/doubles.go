package lower

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// On a device without doubles, a double becomes a uvec2 of its bits. A vector becomes an array of those, a matrix an
// array of its columns, and each operation a call: see doubles_operations.go. Blocks and varyings must keep their layout,
// so they have other types, which doubles_storage.go makes and doubles_places.go reads and writes.

// doubleBits is the type that stands for a double.
var doubleBits = types.Vector(types.KindUint, 2)

// emulation is the state of emulateDoubles. It leaves the old tree and its types as they are, and builds a new one.
type emulation struct {
	*module
	// These give what stands for each structure, variable and function of the old tree.
	valueTypes map[*types.Type]*types.Type
	variables  map[*tree.Variable]*tree.Variable
	functions  map[*tree.Function]*tree.Function
	// stored gives the place of each block, uniform or varying that has doubles.
	stored        map[*tree.Variable]place
	storedRecords map[recordLayout]*types.Type
}

// emulateDoubles removes every double, if the target asks.
func (m *module) emulateDoubles() {
	if !m.target.NoDoubles {
		return
	}
	d := &emulation{
		module: m, valueTypes: map[*types.Type]*types.Type{}, variables: map[*tree.Variable]*tree.Variable{},
		functions: map[*tree.Function]*tree.Function{}, stored: map[*tree.Variable]place{}, storedRecords: map[recordLayout]*types.Type{},
	}
	m.rewriter = tree.Rewriter{Before: d.expression, OnStmt: d.statement}
	functions := m.code.Functions
	m.code.Functions = nil
	for _, declaration := range slices.Clone(m.code.Declarations) {
		d.declaration(declaration)
	}
	for _, f := range functions {
		d.function(f)
	}
}

func hasDoubles(t *types.Type) bool { return t != nil && t.Contains(types.KindDouble) }

// valueType returns the type that stands for t in expressions, and in variables that have no layout.
func (d *emulation) valueType(t *types.Type) *types.Type {
	switch {
	case !hasDoubles(t):
		return t
	case t == types.Double:
		return doubleBits
	case !t.IsRecord():
		return types.ArrayOf(d.valueType(t.Indexed()), t.Count())
	case d.valueTypes[t] == nil:
		fields := slices.Clone(t.Fields)
		for i := range fields {
			fields[i].Type = d.valueType(fields[i].Type)
		}
		d.valueTypes[t] = types.NewStruct(t.Name, fields)
	}
	return d.valueTypes[t]
}

// variable returns what stands for a variable that has no layout.
func (d *emulation) variable(v *tree.Variable) *tree.Variable {
	if !hasDoubles(v.Type) {
		return v
	}
	if d.variables[v] == nil {
		d.variables[v] = retyped(v, d.valueType(v.Type))
	}
	return d.variables[v]
}

func retyped(v *tree.Variable, t *types.Type) *tree.Variable {
	copied := *v
	copied.Type = t
	return &copied
}

func (d *emulation) declaration(declaration tree.Declaration) {
	switch declared := declaration.(type) {
	case *tree.NamelessBlock:
		declared.Members = d.storeLooseUniforms(declared.Members)
	case *tree.Global:
		switch v := declared.Variable; {
		case hasDoubles(v.Type) && v.IsBlock():
			declared.Variable = d.storeBlock(v)
		case hasDoubles(v.Type) && (v.Storage == types.In || v.Storage == types.Out):
			declared.Variable = d.storeVarying(v)
		default:
			declared.Variable = d.variable(v)
			declared.Variable.Init = d.lowered(v.Init)
		}
	}
}

// function returns what stands for a function, and adds it on first use.
func (d *emulation) function(old *tree.Function) *tree.Function {
	if d.functions[old] == nil {
		f := *old
		f.Result, f.Params, f.Body = d.valueType(old.Result), nil, d.rewriter.Block(old.Body)
		for _, param := range old.Params {
			f.Params = append(f.Params, d.variable(param))
		}
		d.functions[old], d.code.Functions = &f, append(d.code.Functions, &f)
	}
	return d.functions[old]
}

// statement finishes a statement whose expressions are done.
func (d *emulation) statement(s tree.Stmt) tree.Stmt {
	switch s := s.(type) {
	case *tree.Declare:
		initializer := s.Variable.Init
		s.Variable = d.variable(s.Variable)
		s.Variable.Init = initializer
	case *tree.Loop:
		if s.StaysRolled {
			d.require(loopAttributes)
		}
	}
	return s
}

// expression returns what stands for e, or nil if only its operands may need to change.
func (d *emulation) expression(e tree.Expr) tree.Expr {
	switch e := e.(type) {
	case *tree.Constant:
		if hasDoubles(e.Type()) {
			return &tree.Constant{Value: &constant.Value{Type: d.valueType(e.Type()), Components: appendWords(nil, e.Value)}}
		}
	case *tree.Ref, *tree.Index, *tree.Member, *tree.Swizzle:
		if hasDoubles(baseOf(e).Type()) {
			return d.read(e)
		}
	case *tree.Length:
		if hasDoubles(e.Array.Type()) {
			return &tree.Length{Array: d.locate(e.Array, nil).at}
		}
	case *tree.Unary:
		if hasDoubles(e.Type()) {
			return d.unary(e)
		}
	case *tree.Binary:
		if e.Op == types.Comma {
			return sequence(d.lowered(e.Left), d.lowered(e.Right))
		} else if hasDoubles(e.Left.Type()) {
			return d.binary(e.Op, e.Result, d.operand(e.Left), d.operand(e.Right))
		}
	case *tree.Assign:
		if hasDoubles(e.Type()) {
			return d.assignment(e)
		}
	case *tree.Construct:
		return d.constructor(e)
	case *tree.Call:
		return d.userCall(e)
	case *tree.BuiltinCall:
		return d.builtinCall(e)
	}
	return nil
}

// appendWords appends the components of a constant, with two words for each double.
func appendWords(words []float64, v *constant.Value) []float64 {
	switch t := v.Type; {
	case !hasDoubles(t):
		return append(words, v.Components...)
	case t == types.Double:
		bits := math.Float64bits(v.Components[0])
		return append(words, float64(uint32(bits)), float64(bits>>32))
	}
	for i := range v.Type.Count() {
		words = appendWords(words, v.Index(i))
	}
	for i := range v.Type.Fields {
		words = appendWords(words, v.Field(i))
	}
	return words
}

// temporary declares a variable for one use. It can be a global, since GLSL has no recursion.
func (d *emulation) temporary(t *types.Type) tree.Expr {
	return d.declareVariable("", generated(types.Global, t, d.numbered("held")))
}

// effects lists, in order, the expressions that are evaluated to compute one value.
type effects []tree.Expr

// hold evaluates e now, and returns an expression that gives its value any number of times.
// Without a list of effects it returns e, which must then be used once.
func (d *emulation) hold(list *effects, e tree.Expr) tree.Expr {
	_, isConstant := e.(*tree.Constant)
	// A control stage may index its outputs by nothing but this name.
	if name, isName := e.(*tree.Verbatim); list == nil || isConstant || isName && name.Text == "gl_InvocationID" {
		return e
	}
	held := d.temporary(e.Type())
	*list = append(*list, assign(held, e))
	return held
}

// then returns an expression that has the effects, and then gives value.
func (list effects) then(value tree.Expr) tree.Expr { return sequence(append(list, value)...) }

// loopAttributes is the extension that lets a loop stay rolled.
const loopAttributes = "GL_EXT_control_flow_attributes"

// forEach adds a loop that counts from 0 to below count, and returns it.
func (d *emulation) forEach(body *statements, count int, step func(i tree.Expr) tree.Expr) *tree.Loop {
	i := d.temporary(types.Int) // the helpers that step makes may name it
	loop := &tree.Loop{
		Condition: &tree.Binary{Op: types.Less, Left: i, Right: integer(count), Result: types.Bool},
		Step:      &tree.Unary{Op: types.PostIncrement, Operand: i},
		Body:      &tree.Block{Stmts: statements{&tree.Evaluate{Expr: step(i)}}},
	}
	body.assign(i, integer(0))
	body.add(loop)
	return loop
}
