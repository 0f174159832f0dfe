package lower

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/galvan-gl/galvan/translate/internal/softfloat"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// An operand is an expression of the new tree, with the type that it had in the old one.
type operand struct {
	value tree.Expr
	typ   *types.Type
}

func (d *emulation) operand(e tree.Expr) operand { return operand{d.lowered(e), e.Type()} }

// operationNames gives softfloat's name for each operator.
var operationNames = map[types.Operator]string{
	types.Add: "add", types.Subtract: "subtract", types.Multiply: "multiply", types.Divide: "divide",
	types.Less: "lessThan", types.Greater: "greaterThan", types.LessEqual: "lessThanEqual", types.GreaterEqual: "greaterThanEqual",
}

func (d *emulation) unary(e *tree.Unary) tree.Expr {
	switch e.Op {
	case types.Plus:
		return d.lowered(e.Operand)
	case types.Negate:
		return d.apply("negate", e.Type(), d.operand(e.Operand))
	}
	return d.increment(e)
}

func (d *emulation) binary(op types.Operator, result *types.Type, left, right operand) tree.Expr {
	name := operationNames[op]
	switch {
	case op == types.Equal:
		return invoke(d.equality(left.typ), left.value, right.value)
	case op == types.NotEqual:
		return &tree.Unary{Op: types.Not, Operand: d.binary(types.Equal, result, left, right)}
	case op != types.Multiply:
	case left.typ.IsMatrix() && right.typ.IsMatrix():
		name = "matrixTimesMatrix"
	case left.typ.IsMatrix() && right.typ.IsVector():
		name = "matrixTimesVector"
	case left.typ.IsVector() && right.typ.IsMatrix():
		name = "vectorTimesMatrix"
	}
	return d.apply(name, result, left, right)
}

// apply calls an operation that has no out parameter.
func (d *emulation) apply(name string, result *types.Type, operands ...operand) tree.Expr {
	signature, args := signatureOf(result, operands)
	return invoke(d.operation(name, signature), args...)
}

func signatureOf(result *types.Type, operands []operand) (signature *types.Signature, args []tree.Expr) {
	signature = &types.Signature{Result: result}
	for _, x := range operands {
		signature.Params, args = append(signature.Params, types.Param{Type: x.typ, Storage: types.ParamIn}), append(args, x.value)
	}
	return signature, args
}

func (d *emulation) userCall(e *tree.Call) tree.Expr {
	return d.pass(e.Function.Signature(), e.Args, func(args []tree.Expr) tree.Expr { return invoke(d.function(e.Function), args...) })
}

func (d *emulation) builtinCall(e *tree.BuiltinCall) tree.Expr {
	name, params := e.Name, e.Signature.Params
	switch {
	case name == "packDouble2x32" || name == "unpackDouble2x32":
		return d.lowered(e.Args[0])
	case name == "mix" && params[2].Type.Kind == types.KindBool:
		name = "select"
	}
	return d.pass(e.Signature, e.Args, func(args []tree.Expr) tree.Expr {
		if len(params) == 0 || !hasDoubles(params[0].Type) {
			return &tree.BuiltinCall{Name: e.Name, Signature: e.Signature, Args: args}
		}
		return invoke(d.operation(name, e.Signature), args...)
	})
}

// operation returns the function that computes one of softfloat's operations.
func (d *emulation) operation(name string, signature *types.Signature) *tree.Function {
	return d.helper(fmt.Sprint("double ", name, signature.Params), func() *tree.Function {
		if f := softfloat.Formula(name, signature); f != nil {
			return d.function(f)
		}
		if signature.Result.IsScalar() {
			return softfloat.Primitive(name)
		}
		return d.byComponents(name, signature)
	})
}

// byComponents returns a function that applies an operation to each column or component. Scalars serve them all.
func (d *emulation) byComponents(name string, signature *types.Signature) *tree.Function {
	ofPart := &types.Signature{Result: signature.Result.Indexed(), Params: slices.Clone(signature.Params)}
	for i, param := range signature.Params {
		if !param.Type.IsScalar() {
			ofPart.Params[i].Type = param.Type.Indexed()
		}
	}
	params := d.parameters(signature)
	ofPartAt := func(i tree.Expr) tree.Expr {
		args := make([]tree.Expr, len(params))
		for n, param := range params {
			if args[n] = ref(param); !signature.Params[n].Type.IsScalar() {
				args[n] = index(args[n], i)
			}
		}
		return invoke(d.operation(name, ofPart), args...)
	}
	var body statements
	result := body.local(d.valueType(signature.Result), "result")
	if signature.Result.IsMatrix() && name != "negate" {
		loop := d.forEach(&body, signature.Result.Columns, func(i tree.Expr) tree.Expr { return assign(index(result, i), ofPartAt(i)) })
		loop.StaysRolled = true
		d.require(loopAttributes)
	} else {
		for i, part := range parts(result) {
			body.assign(part, ofPartAt(integer(i)))
		}
	}
	body.returns(result)
	return d.define(result.Type(), name, body, params...)
}

func (d *emulation) parameters(signature *types.Signature) (params []*tree.Variable) {
	for i, param := range signature.Params {
		params = append(params, generated(param.Storage, d.valueType(param.Type), "a"+strconv.Itoa(i)))
	}
	return params
}

// equality returns the function that is == for a type with doubles, whose bits alone do not decide it.
func (d *emulation) equality(t *types.Type) *tree.Function {
	if t == types.Double {
		return softfloat.Primitive("equal")
	}
	return d.helper("equality of "+typeKey(t), func() *tree.Function {
		a, b := parameter(d.valueType(t), "a"), parameter(d.valueType(t), "b")
		left, right := placeAt(ref(a), t, nil), placeAt(ref(b), t, nil)
		var body statements
		same := body.local(types.Bool, "same")
		compare := func(x, y place) tree.Expr {
			partsEqual := equal(x.at, y.at)
			if hasDoubles(x.typ) {
				partsEqual = invoke(d.equality(x.typ), x.at, y.at)
			}
			// With the variable on its right, && needs no branch.
			return assign(same, arithmetic(partsEqual, types.And, same))
		}
		body.assign(same, literal(types.Bool, 1))
		if t.IsArray() {
			d.forEach(&body, t.Length, func(i tree.Expr) tree.Expr { return compare(left.index(i), right.index(i)) })
		} else {
			others := right.parts()
			for i, part := range left.parts() {
				body.evaluate(compare(part, others[i]))
			}
		}
		body.returns(same)
		return d.define(types.Bool, "equal", body, a, b)
	})
}

// constructor lowers a constructor that takes or makes doubles, and returns nil for any other.
func (d *emulation) constructor(e *tree.Construct) tree.Expr {
	if !hasDoubles(e.Result) && !slices.ContainsFunc(e.Args, func(arg tree.Expr) bool { return hasDoubles(arg.Type()) }) {
		return nil
	}
	if !e.Result.IsBasic() {
		return construct(d.valueType(e.Result), d.allLowered(e.Args)...)
	}
	operands := make([]operand, len(e.Args))
	for i, arg := range e.Args {
		operands[i] = d.operand(arg)
	}
	return d.converted(e.Result, operands...)
}

var kindNames = [...]string{types.KindBool: "Bool", types.KindInt: "Int", types.KindUint: "Uint", types.KindFloat: "Float"}

// converted makes a scalar, vector or matrix as its constructor does (GLSL 4.60 sections 5.4.1 and 5.4.2).
func (d *emulation) converted(t *types.Type, operands ...operand) tree.Expr {
	switch first := operands[0]; {
	case first.typ == t:
		return first.value
	case !t.IsScalar() || !first.typ.IsScalar():
	case t == types.Double:
		return d.apply("from"+kindNames[first.typ.Kind], t, first)
	case first.typ == types.Double:
		return d.apply("to"+kindNames[t.Kind], t, first)
	default:
		return construct(t, first.value)
	}
	signature, args := signatureOf(t, operands)
	return invoke(d.helper(fmt.Sprint("construct ", t, signature.Params), func() *tree.Function {
		params := d.parameters(signature)
		var given []place
		for i, param := range params {
			given = append(given, scalarsOf(placeAt(ref(param), signature.Params[i].Type, nil))...)
		}
		made := d.assembled(t, given, operands[0].typ)
		return d.define(made.Type(), "construct", statements{&tree.Return{Value: made}}, params...)
	}), args...)
}

// scalarsOf returns the components of a scalar, vector or matrix, column by column.
func scalarsOf(p place) (list []place) {
	if p.typ.IsScalar() {
		return []place{p}
	}
	for _, part := range p.parts() {
		list = append(list, scalarsOf(part)...)
	}
	return list
}

// assembled makes a value of type t from the components of a constructor's arguments, given the first one's type.
func (d *emulation) assembled(t *types.Type, given []place, first *types.Type) tree.Expr {
	scalar := types.Scalar(t.Kind)
	component := func(column, row int) tree.Expr {
		at := column*t.Rows + row
		switch resizes := t.IsMatrix() && first.IsMatrix(); {
		case resizes && column < first.Columns && row < first.Rows:
			at = column*first.Rows + row
		case resizes && column == row:
			return d.lowered(literal(scalar, 1))
		case resizes || t.IsMatrix() && len(given) == 1 && column != row:
			return d.lowered(zero(scalar))
		case len(given) == 1:
			at = 0
		}
		return d.converted(scalar, operand{given[at].at, given[at].typ})
	}
	columns := make([]tree.Expr, t.Columns)
	for column := range columns {
		rows := make([]tree.Expr, t.Rows)
		for row := range rows {
			rows[row] = component(column, row)
		}
		if columns[column] = rows[0]; t.Rows > 1 {
			columns[column] = construct(d.valueType(types.Vector(t.Kind, t.Rows)), rows...)
		}
	}
	if t.IsMatrix() {
		return construct(d.valueType(t), columns...)
	}
	return columns[0]
}
