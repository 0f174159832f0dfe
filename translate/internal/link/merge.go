package link

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// globalKey identifies a global across shaders. Blocks go by their block name, in a space for each storage class.
type globalKey struct {
	name  string
	block types.Storage
}

func keyOf(v *tree.Variable) globalKey {
	switch {
	case v.IsBlock():
		return globalKey{v.Type.Innermost().Name, v.Storage}
	case v.Builtin:
		// A geometry stage has gl_PrimitiveID and the like in both directions.
		return globalKey{v.Name, v.Storage}
	}
	return globalKey{name: v.Name}
}

// merge joins the shaders of one stage, which it may change.
func (l *linker) merge(shaders []*tree.Unit) *Stage {
	merged := *shaders[0]
	stage := &Stage{Unit: &merged}
	stage.Stage = merged.Stage
	if len(shaders) > 1 {
		l.mergeLayouts(&merged, shaders)
		globals, functions := l.mergeGlobals(&merged, shaders), l.mergeFunctions(&merged, shaders)
		tree.Visitor{OnExpr: func(e tree.Expr) bool {
			if ref, ok := e.(*tree.Ref); ok && globals[ref.Variable] != nil {
				ref.Variable = globals[ref.Variable]
			} else if call, ok := e.(*tree.Call); ok && functions[call.Function] != nil {
				call.Function = functions[call.Function]
			}
			return true
		}}.Unit(&merged)
	}
	l.checkLayout(&merged)
	l.checkMemberNames(merged.Globals)
	return stage
}

// mergeGlobals returns the variable that stands for each one that was merged away (GLSL 4.60 section 4.2).
func (l *linker) mergeGlobals(merged *tree.Unit, shaders []*tree.Unit) map[*tree.Variable]*tree.Variable {
	replaced := map[*tree.Variable]*tree.Variable{}
	known := map[globalKey]*tree.Variable{}
	merged.Globals = nil
	for _, shader := range shaders {
		for _, v := range shader.Globals {
			first := known[keyOf(v)]
			if first != nil && (first.Storage == types.Const || v.Storage == types.Const) {
				if first.InitialValue() == nil || v.InitialValue() == nil || !first.InitialValue().Equal(v.InitialValue()) {
					l.toleratef("constant `%s' is declared differently in two shaders", v.Name)
				}
				first = nil
			}
			if first == nil {
				known[keyOf(v)] = v
				merged.Globals = append(merged.Globals, v)
				continue
			}
			l.checkSameInStage(first, v)
			l.reconcile(first, v)
			first.Use = joinUses(first.Use, v.Use)
			if len(first.Members) == len(v.Members) {
				for i := range first.Members {
					first.Members[i] = joinUses(first.Members[i], v.Members[i])
				}
			}
			replaced[v] = first
		}
	}
	return replaced
}

func joinUses(a, b tree.Use) tree.Use {
	a.Read, a.Written = a.Read || b.Read, a.Written || b.Written
	a.MinLength, a.DynamicallyIndexed = max(a.MinLength, b.MinLength), a.DynamicallyIndexed || b.DynamicallyIndexed
	return a
}

// checkSameInStage checks what must agree only among the shaders of one stage.
func (l *linker) checkSameInStage(a, b *tree.Variable) {
	name := keyOf(a).name
	switch {
	case a.Storage != b.Storage:
		l.errorf("`%s' is declared both as %s and as %s", name, a.Storage, b.Storage)
	case a.IsBlock() && (a.Name == "") != (b.Name == ""):
		l.errorf("block `%s' has an instance name in only some shaders", name)
	case a.IsBlock() && a.Name != b.Name && (a.Storage == types.In || a.Storage == types.Out):
		l.errorf("block `%s' has the instance names `%s' and `%s'", name, a.Name, b.Name)
	case a.Builtin && a.Redeclared != b.Redeclared:
		if b.Redeclared {
			a.Qualifiers, a.Redeclared = b.Qualifiers, true
		}
		b.Qualifiers = a.Qualifiers
	case a.Invariant != b.Invariant:
		l.errorf("`%s' is invariant in only some shaders", name)
	case a.Centroid != b.Centroid || a.Sample != b.Sample || a.Patch != b.Patch || !sameInterpolation(a.Interpolation, b.Interpolation):
		l.errorf("`%s' is declared with different interpolation or storage qualifiers", name)
	}
	a.Precise = a.Precise || b.Precise
}

// checkMemberNames refuses a member of a nameless block that shares its name with another global.
func (l *linker) checkMemberNames(globals []*tree.Variable) {
	owners := map[string]string{}
	claim := func(name, owner string) {
		if other, taken := owners[name]; taken && other != owner {
			l.errorf("`%s' is declared both %s and %s", name, other, owner)
		}
		owners[name] = owner
	}
	for _, v := range globals {
		switch {
		case v.Builtin || v.Storage == types.Const:
		case !v.IsBlock():
			claim(v.Name, "outside any block")
		case v.Name == "":
			for _, field := range v.Type.Fields {
				claim(field.Name, "in block `"+v.Type.Name+"'")
			}
		}
	}
}

// mergeFunctions returns the definition of each function that a shader only declares.
func (l *linker) mergeFunctions(merged *tree.Unit, shaders []*tree.Unit) map[*tree.Function]*tree.Function {
	defined := map[string][]*tree.Function{}
	definition := func(f *tree.Function) *tree.Function {
		for _, other := range defined[f.Name] {
			if slices.EqualFunc(f.Params, other.Params, func(a, b *tree.Variable) bool { return types.Equivalent(a.Type, b.Type) }) {
				return other
			}
		}
		return nil
	}
	var all []*tree.Function
	for _, shader := range shaders {
		all = append(all, shader.Functions...)
	}
	for _, f := range all {
		if f.Body == nil {
			continue
		}
		if definition(f) != nil {
			l.errorf("function `%s' is defined in more than one %s shader", f.Name, merged.Stage)
		}
		defined[f.Name] = append(defined[f.Name], f)
	}
	replaced := map[*tree.Function]*tree.Function{}
	merged.Functions = nil
	for _, f := range all {
		switch other := definition(f); {
		case other == nil || other == f:
			merged.Functions = append(merged.Functions, f)
		case !f.Signature().Matches(other.Signature(), types.Equivalent):
			l.errorf("function `%s' is declared with different results or parameter qualifiers", f.Name)
		default:
			replaced[f] = other
		}
	}
	return replaced
}
