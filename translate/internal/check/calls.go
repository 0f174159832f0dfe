package check

import (
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/builtin"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

func (c *checker) call(e *syntax.Call) operand {
	if method, ok := e.Callee.(*syntax.Select); ok {
		return c.method(method, e.Args)
	}
	if t := c.constructedType(e.Callee); t != nil {
		return c.constructor(e, t)
	}
	args := make([]operand, len(e.Args))
	for i, arg := range e.Args {
		args[i] = c.operand(arg)
	}
	if slices.ContainsFunc(args, func(x operand) bool { return x.isInvalid() }) {
		return invalid(e)
	}
	if name, ok := e.Callee.(*syntax.Name); ok && !c.isHiddenByVariable(name.Text) {
		return c.functionCall(name, args)
	}
	return c.subroutineCall(e, args)
}

// isHiddenByVariable reports whether a call of the name means a variable. GLSL 1.10 keeps functions apart.
func (c *checker) isHiddenByVariable(name string) bool {
	meaning := c.scopes.visible[name]
	return meaning != nil && meaning.variable != nil && !c.hasFunctionNamespace()
}

func (c *checker) hasFunctionNamespace() bool { return c.Number == 110 }

func (c *checker) functionCall(name *syntax.Name, args []operand) operand {
	functions := c.functions[name.Text]
	own := make([]*types.Signature, len(functions))
	for i, f := range functions {
		own[i] = f.Signature()
	}
	for _, has := range c.dialects {
		if i, outcome := resolve(own, args, has); outcome == ambiguous {
			return c.fail(name, "the call %s is ambiguous", describeCall(name.Text, args))
		} else if outcome == resolved {
			call := &tree.Call{Function: functions[i], Args: c.pass(args, own[i]), Pos: name.Pos()}
			c.checkMemoryKept(args, functions[i].Params)
			return computed(name.At, call, own[i].Result)
		}
		if x, found := c.builtinCall(name, args, has); found {
			if len(own) > 0 && !c.ES {
				c.toleratef(name, "the built-in function `%s' is hidden by the shader's own", name.Text)
			}
			return x
		}
	}
	return c.failCall(name, args)
}

// failCall reports a call that matches nothing. If a built-in of another version would match, it says what that needs.
func (c *checker) failCall(name *syntax.Name, args []operand) operand {
	overloads := builtin.Overloads(name.Text)
	for _, o := range overloads {
		if _, outcome := resolve([]*types.Signature{&o.Signature}, args, c.Has); outcome == resolved {
			c.requireOverload(name, o)
			return invalid(name)
		}
	}
	if len(overloads) == 0 && len(c.functions[name.Text]) == 0 {
		return c.fail(name, "function `%s' is undeclared", name.Text)
	}
	return c.fail(name, "no function matches the call %s", describeCall(name.Text, args))
}

func describeCall(name string, args []operand) string {
	spelled := make([]string, len(args))
	for i, x := range args {
		spelled[i] = x.typ.String()
	}
	return "`" + name + "(" + strings.Join(spelled, ", ") + ")'"
}

// pass reads, converts or writes each argument in place, as its parameter requires (section 6.1.1).
func (c *checker) pass(args []operand, signature *types.Signature) []tree.Expr {
	for i, param := range signature.Params {
		switch param.Storage {
		case types.ParamIn:
			args[i], _ = c.convert(c.read(args[i]), param.Type)
		case types.ParamInOut:
			c.write(c.read(args[i]))
		default:
			c.write(args[i])
		}
	}
	return expressions(args)
}

// checkMemoryKept refuses a call that strips a memory qualifier from an image (section 4.10).
func (c *checker) checkMemoryKept(args []operand, params []*tree.Variable) {
	var droppable types.Memory
	if c.AtLeast(420, 310) {
		droppable = types.Restrict
	}
	for i, x := range args {
		if x.typ.Innermost().Kind == types.KindImage && x.memory()&^params[i].Memory&^droppable != 0 {
			c.errorf(x, "passing `%s' would drop a memory qualifier", x.name())
		}
	}
}
