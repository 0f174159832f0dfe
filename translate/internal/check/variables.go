package check

import (
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// variables checks a declaration of variables, and returns the statements that declare the local ones.
func (c *checker) variables(d *syntax.Variables) (declared []tree.Stmt) {
	q := c.qualifiers(d.Qualifiers, false)
	base := c.typeOf(&d.Type)
	q.Precision = c.precision(d, q, base)
	if c.scopes.isGlobal() {
		c.qualifyGlobal(d, q, base)
	} else {
		c.allow(q, constQualifier|precisionQualifier|preciseQualifier, "a local variable")
		if q.has(constQualifier) {
			q.Storage = types.Const
		}
	}
	if d.Declarators == nil && base.IsUnsized() && c.ES {
		c.errorf(d, "an array type needs a size")
	}
	for i := range d.Declarators {
		v, earlier := c.variable(&d.Declarators[i], q, base)
		switch {
		case earlier != nil && v.Init != nil && v.Storage == types.Local:
			declared = append(declared, &tree.Evaluate{Expr: &tree.Assign{Target: &tree.Ref{Variable: earlier}, Value: v.Init}})
		case earlier != nil:
			earlier.Init = v.Init
		case c.scopes.isGlobal():
			c.unit.Globals = append(c.unit.Globals, v)
		case v.Storage != types.Const || !v.Type.IsBasic():
			declared = append(declared, &tree.Declare{Variable: v})
		}
	}
	c.rejectLayout(q, "this variable")
	return declared
}

// qualifyGlobal works out the storage and layout that all variables of one declaration share.
func (c *checker) qualifyGlobal(d *syntax.Variables, q *qualifiers, base *types.Type) {
	q.Storage = c.globalStorage(d, q)
	c.checkMemory(d, q, base)
	if q.Storage == types.In || q.Storage == types.Out {
		c.qualifyVarying(d, q)
		return
	}
	c.allow(q, constQualifier|storageQualifier|precisionQualifier|preciseQualifier|memoryQualifier|subroutineQualifier,
		"a variable that is not an input or output")
	switch q.Storage {
	case types.Uniform:
		c.takeUniformLayout(d, q, base.Innermost())
	case types.Buffer:
		c.errorf(d, "a buffer variable must be in a block")
	}
}

// variable declares one name. For a redeclaration it also returns the variable that v only adds to.
func (c *checker) variable(d *syntax.Declarator, q *qualifiers, base *types.Type) (v, earlier *tree.Variable) {
	v = &tree.Variable{Name: d.Name, Pos: d.Pos(), Qualifiers: q.Qualifiers, Type: c.withDimensions(d, base, d.Dimensions)}
	c.initialize(d, v)
	v.Builtin = isBuiltinName(v.Name)
	if v.Builtin && c.scopes.isGlobal() {
		earlier = c.builtinVariable(d, v.Name)
		if earlier != nil {
			c.redeclareBuiltin(earlier, v, q)
			return v, earlier
		}
	}
	c.checkName(d, v.Name)
	if v.Type != types.Invalid {
		c.checkVariableType(d, v, q)
	}
	if same := c.scopes.innermost(v.Name); same != nil && same.variable != nil && c.giveSize(same.variable, v) {
		return v, same.variable
	}
	c.declare(d, v.Name, &symbol{variable: v})
	return v, nil
}

func (c *checker) checkVariableType(at syntax.Node, v *tree.Variable, q *qualifiers) {
	c.checkInnerSized(at, v.Type)
	c.checkSubroutineUniform(v, q)
	switch {
	case v.Type == types.Void:
		c.errorf(at, "variable `%s' cannot be void", v.Name)
	case v.Type.ContainsOpaque() && v.Storage != types.Uniform:
		c.errorf(at, "`%s' has the opaque type %s, so it must be a uniform", v.Name, v.Type)
	case v.Type.IsUnsized() && c.ES:
		c.errorf(at, "`%s' needs an array size", v.Name)
	case v.Storage == types.Uniform:
		c.placeUniform(at, v)
	case v.Storage == types.In || v.Storage == types.Out:
		c.checkVaryingType(at, v.Type, &v.Qualifiers)
		c.checkVertexArray(at, v)
	}
}

// giveSize applies a redeclaration of an unsized array with a size (section 4.1.9), and reports whether v is one.
func (c *checker) giveSize(earlier, v *tree.Variable) bool {
	if !earlier.Type.IsUnsized() || !v.Type.IsArray() || !types.Identical(earlier.Type.Element, v.Type.Element) {
		return false
	}
	switch at := syntax.At(v.Pos); {
	case earlier.Storage != v.Storage:
		c.errorf(at, "the redeclaration of `%s' changes its storage qualifier", v.Name)
	case !v.Type.IsUnsized() && v.Type.Length < earlier.MinLength:
		c.errorf(at, "`%s' is already used with index %d", v.Name, earlier.MinLength-1)
	}
	earlier.Type = v.Type
	return true
}

// initialize checks a variable's initializer, or its lack of one (sections 4.1.11 and 4.3).
func (c *checker) initialize(d *syntax.Declarator, v *tree.Variable) {
	if d.Init == nil {
		if v.Storage == types.Const {
			c.errorf(d, "constant `%s' needs an initializer", v.Name)
		}
		return
	}
	if _, isList := d.Init.(*syntax.List); isList {
		c.require(d.Init, dialect.Pack420, "an initializer list")
	}
	x := c.initializer(d.Init, v.Type)
	v.Type = sizedLike(v.Type, x.typ)
	x = c.assignable(x, v.Type, "the initializer of `"+v.Name+"'")
	if x.isInvalid() || v.Type == types.Invalid {
		if v.Storage == types.Const || v.Type.IsArray() {
			v.Type = types.Invalid
		}
		return
	}
	if v.Type.IsArray() || v.Type.ContainsOpaque() {
		c.checkWhole(x, "=")
	}
	v.Init = x.expr
	if x.value != nil && (v.Storage == types.Const || v.Storage == types.Uniform) {
		v.Init = &tree.Constant{Value: x.value}
	}
	switch v.Storage {
	case types.Local:
	case types.Global:
		if x.value == nil && c.ES {
			c.toleratef(x, "the initializer of global `%s' must be a constant expression", v.Name)
		}
	case types.Const:
		if x.value == nil {
			c.initializeAtRunTime(x, v)
		}
	case types.Uniform:
		c.require(x, dialect.UniformInitializers, "initializing a uniform")
		if x.value == nil {
			c.errorf(x, "the initializer of uniform `%s' must be a constant expression", v.Name)
		}
	default:
		c.errorf(x, "%s variable `%s' cannot have an initializer", v.Storage, v.Name)
	}
}

// initializeAtRunTime makes a read-only variable of a constant whose value is not known.
func (c *checker) initializeAtRunTime(at syntax.Node, v *tree.Variable) {
	c.readOnly[v] = true
	if c.scopes.isGlobal() {
		v.Storage = types.Global
		c.toleratef(at, "the initializer of constant `%s' must be a constant expression", v.Name)
	} else {
		v.Storage = types.Local
		c.require(at, dialect.Pack420, "initializing constant `"+v.Name+"' at run time")
	}
}
