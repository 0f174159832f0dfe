package lower

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// These build the nodes that passes put in the tree. A node may stand in several places, since rewriting copies.

func ref(v *tree.Variable) tree.Expr { return &tree.Ref{Variable: v} }

func zero(t *types.Type) tree.Expr { return &tree.Constant{Value: constant.Zero(t)} }

// literal returns a scalar, vector or matrix constant.
func literal(t *types.Type, components ...float64) *tree.Constant {
	return &tree.Constant{Value: constant.Of(t, components...)}
}

func integer(n int) *tree.Constant { return &tree.Constant{Value: constant.Int(n)} }

// origin is the value of a built-in vector that nothing has written.
var origin = literal(types.Vec4, 0, 0, 0, 1)

func index(base, i tree.Expr) tree.Expr { return &tree.Index{Base: base, Index: i} }

// components selects count components of a vector, from first on.
func components(vector tree.Expr, first, count int) tree.Expr {
	return &tree.Swizzle{Base: vector, Components: []uint8{0, 1, 2, 3}[first : first+count]}
}

// parts returns the elements, columns, components or fields of a value.
func parts(e tree.Expr) (list []tree.Expr) {
	for i := range e.Type().Count() {
		list = append(list, index(e, integer(i)))
	}
	for i := range e.Type().Fields {
		list = append(list, &tree.Member{Base: e, Field: i})
	}
	return list
}

func construct(t *types.Type, args ...tree.Expr) tree.Expr {
	return &tree.Construct{Result: t, Args: args}
}

// arithmetic applies an operator whose result has the type of its left operand.
func arithmetic(left tree.Expr, op types.Operator, right tree.Expr) tree.Expr {
	return &tree.Binary{Op: op, Left: left, Right: right, Result: left.Type()}
}

func equal(left, right tree.Expr) tree.Expr {
	return &tree.Binary{Op: types.Equal, Left: left, Right: right, Result: types.Bool}
}

func assign(target, value tree.Expr) tree.Expr { return &tree.Assign{Target: target, Value: value} }

// sequence evaluates expressions in order, and has the value of the last.
func sequence(list ...tree.Expr) tree.Expr {
	joined := list[0]
	for _, e := range list[1:] {
		joined = &tree.Binary{Op: types.Comma, Left: joined, Right: e, Result: e.Type()}
	}
	return joined
}

func invoke(f *tree.Function, args ...tree.Expr) tree.Expr {
	return &tree.Call{Function: f, Args: args}
}

// builtin calls a built-in function of Vulkan's GLSL.
func builtin(result *types.Type, name string, args ...tree.Expr) tree.Expr {
	signature := &types.Signature{Result: result, Params: make([]types.Param, len(args))}
	for i, arg := range args {
		signature.Params[i] = types.Param{Type: arg.Type(), Storage: types.ParamIn}
	}
	return &tree.BuiltinCall{Name: name, Signature: signature, Args: args}
}

// saturate clamps a float, or each of a vector's, to the range from 0 to 1.
func saturate(e tree.Expr) tree.Expr {
	return builtin(e.Type(), "clamp", e, literal(types.Float, 0), literal(types.Float, 1))
}

// generated returns a variable that is printed under exactly this name.
func generated(storage types.Storage, t *types.Type, name string) *tree.Variable {
	return &tree.Variable{Name: name, Type: t, Qualifiers: types.Qualifiers{Storage: storage}, Generated: true}
}

func parameter(t *types.Type, name string) *tree.Variable { return generated(types.ParamIn, t, name) }

// verbatim formats boilerplate as fmt.Sprintf does, within the limits of tree.Verbatim. An argument that is a
// tree.Expr goes with %s, and stays a tree. The type is nil for a statement or a declaration.
func verbatim(t *types.Type, format string, args ...any) *tree.Verbatim {
	made, spelled := &tree.Verbatim{Result: t}, slices.Clone(args)
	for i, arg := range args {
		if operand, ok := arg.(tree.Expr); ok {
			spelled[i] = "$" + strconv.Itoa(len(made.Operands))
			made.Operands = append(made.Operands, operand)
		}
	}
	made.Text = fmt.Sprintf(format, spelled...)
	return made
}

// typedName spells a declaration, such as "float name[2]", of a type that has no structure in it.
func typedName(t *types.Type, name string) string {
	return t.Innermost().Name + " " + name + t.Dimensions()
}

// statements is the body of a generated function.
type statements []tree.Stmt

func (b *statements) add(stmts ...tree.Stmt)         { *b = append(*b, stmts...) }
func (b *statements) evaluate(e tree.Expr)           { b.add(&tree.Evaluate{Expr: e}) }
func (b *statements) assign(target, value tree.Expr) { b.evaluate(assign(target, value)) }
func (b *statements) returns(value tree.Expr)        { b.add(&tree.Return{Value: value}) }

// statement adds a line of boilerplate; see verbatim.
func (b *statements) statement(format string, args ...any) { b.add(verbatim(nil, format, args...)) }

// local declares a variable.
func (b *statements) local(t *types.Type, name string) tree.Expr {
	v := generated(types.Local, t, name)
	b.add(&tree.Declare{Variable: v})
	return ref(v)
}
