package check

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/builtin"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// function checks a prototype, a definition or a subroutine type (section 6.1).
func (c *checker) function(d *syntax.Function) {
	q := c.qualifiers(d.Qualifiers, false)
	c.allow(q, precisionQualifier|preciseQualifier|subroutineQualifier, "a function")
	c.checkName(d, d.Name)
	if !c.scopes.isGlobal() && (c.AtLeast(120, 100) || q.has(subroutineQualifier)) {
		c.errorf(d, "function `%s' cannot be declared inside a function", d.Name)
	}
	f := &tree.Function{Name: d.Name, Pos: d.Pos(), Result: c.resultType(d, q), Precise: q.Precise}
	for _, param := range d.Params {
		f.Params = append(f.Params, c.parameter(param))
	}
	if d.Name == "main" && (f.Result != types.Void || len(f.Params) > 0) {
		c.errorf(d, "`main' must take no parameters and return void")
	}
	if q.has(subroutineQualifier) && q.subroutineTypes == nil {
		c.subroutineType(d, f)
	} else {
		f = c.declareFunction(d, f)
		if q.has(subroutineQualifier) {
			c.associate(d, f, q)
		}
		c.checkNotOverloadedSubroutine(d, c.functions[f.Name])
		if d.Body != nil {
			c.functionBody(d, f)
		}
	}
	c.rejectLayout(q, "this function")
}

func (c *checker) resultType(d *syntax.Function, q *qualifiers) *types.Type {
	t := c.typeOf(&d.Result)
	c.precision(d, q, t)
	switch {
	case t.ContainsOpaque() || t.Contains(types.KindSubroutine):
		c.errorf(d, "a function cannot return %s", t)
	case t.IsArray():
		c.require(d, dialect.ArrayValues, "returning an array")
		c.checkSized(d, t, "the result of "+d.Name)
	}
	return t
}

func (c *checker) parameter(d *syntax.Variables) *tree.Variable {
	q := c.qualifiers(d.Qualifiers, true)
	c.allow(q, constQualifier|storageQualifier|precisionQualifier|preciseQualifier|memoryQualifier, "a parameter")
	c.rejectLayout(q, "a parameter")
	name := &d.Declarators[0]
	v := &tree.Variable{Name: name.Name, Pos: name.Pos(), Qualifiers: q.Qualifiers}
	v.Type = c.withDimensions(name, c.typeOf(&d.Type), name.Dimensions)
	v.Precision = c.precision(d, q, v.Type)
	c.checkName(name, v.Name)
	c.checkSized(name, v.Type, "a parameter")
	c.checkMemory(name, q, v.Type)
	switch q.storageKeyword {
	case "", "in":
		v.Storage = types.ParamIn
	case "out":
		v.Storage = types.ParamOut
	case "inout":
		v.Storage = types.ParamInOut
	default:
		c.errorf(d, "`%s' cannot qualify a parameter", q.storageKeyword)
	}
	switch {
	case v.Type.Contains(types.KindVoid, types.KindSubroutine):
		c.errorf(name, "a parameter cannot have type %s", v.Type)
	case v.Storage == types.ParamIn:
	case q.has(constQualifier):
		c.errorf(name, "an %s parameter cannot be const", v.Storage)
	case v.Type.ContainsOpaque():
		c.errorf(name, "an %s parameter cannot have the opaque type %s", v.Storage, v.Type)
	case v.Type.IsArray() && !c.ES:
		c.require(name, dialect.ArrayValues, "an array as an output parameter")
	}
	if q.has(constQualifier) {
		c.readOnly[v] = true
	}
	return v
}

// declareFunction returns the one Function that stands for all declarations of f's signature.
func (c *checker) declareFunction(d *syntax.Function, f *tree.Function) *tree.Function {
	if same := c.scopes.innermost(f.Name); (same == nil || !same.isFunction) && (!c.hasFunctionNamespace() || same != nil && same.typ != nil) {
		c.declare(d, f.Name, &symbol{isFunction: true})
	}
	if c.AtLeast(dialect.Never, 300) && slices.ContainsFunc(builtin.Overloads(f.Name), func(o *builtin.Overload) bool { return o.Exists(c.Stage, c.Has) }) {
		c.errorf(d, "the built-in function `%s' cannot be redeclared", f.Name)
	}
	overloads := c.functions[f.Name]
	at := slices.IndexFunc(overloads, func(other *tree.Function) bool {
		return slices.EqualFunc(f.Params, other.Params, func(a, b *tree.Variable) bool { return types.Identical(a.Type, b.Type) })
	})
	if at < 0 {
		if len(overloads) >= dialect.MaxOverloads {
			c.errorf(d, "`%s' exceeds the limit of %d overloads", f.Name, dialect.MaxOverloads)
			return f
		}
		c.functions[f.Name] = append(overloads, f)
		c.unit.Functions = append(c.unit.Functions, f)
		return f
	}
	earlier := overloads[at]
	sameQualifiers := func(a, b *tree.Variable) bool { return a.Storage == b.Storage && a.Memory == b.Memory }
	switch {
	case !types.Identical(earlier.Result, f.Result):
		c.errorf(d, "`%s' was declared to return %s", f.Name, earlier.Result)
	case !slices.EqualFunc(f.Params, earlier.Params, sameQualifiers):
		c.errorf(d, "the parameter qualifiers of `%s' differ from its earlier declaration", f.Name)
	case !slices.EqualFunc(f.Params, earlier.Params, func(a, b *tree.Variable) bool { return c.readOnly[a] == c.readOnly[b] }):
		c.toleratef(d, "the const parameters of `%s' differ from its earlier declaration", f.Name)
	}
	if d.Body != nil {
		if earlier.Body != nil {
			c.errorf(d, "`%s' is already defined", f.Name)
		}
		earlier.Pos, earlier.Params, earlier.Precise = f.Pos, f.Params, f.Precise
	}
	return earlier
}

func (c *checker) functionBody(d *syntax.Function, f *tree.Function) {
	c.body = body{function: f}
	c.scopes.open()
	for _, param := range f.Params {
		if param.Name != "" {
			c.declare(syntax.At(param.Pos), param.Name, &symbol{variable: param})
		} else if !c.AtLeast(120, 100) {
			c.toleratef(syntax.At(param.Pos), "a definition's parameter needs a name")
		}
	}
	f.Body = c.bodyOfHeader(d.Body)
	c.scopes.close()
	if f.Result != types.Void && f.Result != types.Invalid && !c.body.returns {
		c.toleratef(d, "`%s' has a result but no return statement", f.Name)
	}
	c.body = body{}
}
