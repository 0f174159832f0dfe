package lower

import (
	"fmt"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// GLSL passes arrays by value, and a driver that copies one for each invocation keeps it in slow memory. So where no
// one could tell, a parameter or a local is replaced by the array that it would be a copy of. Each function becomes
// one instance for each set of arrays that it is called with.

// Instances may hold instanceGrowth times as many expressions as the stage, and spareExpressions more. Past that,
// arguments are copied.
const (
	instanceGrowth   = 4
	spareExpressions = 16 << 10
)

// storages is a set of storage classes.
type storages uint16

func (s storages) has(storage types.Storage) bool { return s&(1<<storage) != 0 }

// A summary describes a function or an instance.
type summary struct {
	expressions int
	// changes holds the storage classes that it, or what it calls, can write. Local means a local of its caller.
	changes     storages
	hasInstance bool
}

// instancing is the state of useArraysInPlace.
type instancing struct {
	*module
	main      *tree.Function
	summaries map[*tree.Function]*summary
	instances map[string]*tree.Function
	// aliases gives what stands for each variable that is replaced.
	aliases map[*tree.Variable]tree.Expr
	// room is how many more expressions instances may hold.
	room int
}

// useArraysInPlace removes the copies of arrays that are passed, returned or given a second name. An instance may
// name a large local of its caller, which makeLargeValuesGlobal then moves.
func (m *module) useArraysInPlace() {
	if !m.rewritesArrays() {
		return
	}
	in := &instancing{
		module: m, main: m.clones[m.Main()], summaries: map[*tree.Function]*summary{},
		instances: map[string]*tree.Function{}, aliases: map[*tree.Variable]tree.Expr{}, room: spareExpressions,
	}
	m.code.SortFunctions()
	for _, f := range m.code.Functions {
		in.summarize(f)
	}
	in.main.Body.Stmts = slices.DeleteFunc(in.main.Body.Stmts, in.aliasGlobal)
	in.rewrite(in.main)
	m.code.Functions = []*tree.Function{in.main}
	m.code.SortFunctions() // which adds the instances that are called
}

func isOfFunction(v *tree.Variable) bool {
	return v.Storage == types.Local || v.Storage >= types.ParamIn
}

// summarize needs the summaries of the functions that f calls. It marks the locals and parameters that are written.
func (in *instancing) summarize(f *tree.Function) {
	s := &summary{}
	tree.Visitor{OnExpr: func(e tree.Expr) bool {
		s.expressions++
		if call, ok := e.(*tree.Call); ok {
			s.changes |= in.summaries[call.Function].changes
		} else if touchesMemory(e) {
			s.changes |= 1<<types.Buffer | 1<<types.Shared
		}
		for _, target := range targetsOf(e) {
			if v := tree.Root(target); v != nil && isOfFunction(v) {
				v.Written = true
			} else if v != nil {
				s.changes |= 1 << v.Storage
			}
		}
		return true
	}}.Block(f.Body)
	in.summaries[f] = s
	in.room += instanceGrowth * s.expressions
}

// isUnchanging reports whether e is a part of something that holds an array, and has one value while the stage runs.
func (in *instancing) isUnchanging(e tree.Expr) bool {
	if e == nil || !holdsArray(e.Type()) {
		return false
	}
	switch base := baseOf(e).(type) {
	case *tree.Constant:
		return true
	case *tree.Ref:
		v := base.Variable
		return v.Storage == types.Const || v.Storage == types.Uniform || v.Storage == types.In && !v.Builtin ||
			v.Storage == types.Buffer && !in.summaries[in.main].changes.has(types.Buffer)
	}
	return false
}

func hasDynamicIndex(e tree.Expr) bool {
	_, steps := link.Chain(e)
	return slices.ContainsFunc(steps, isDynamic)
}

// aliasGlobal reports whether a statement is the initializer of a global that it has found an alias for.
func (in *instancing) aliasGlobal(s tree.Stmt) bool {
	evaluate, ok := s.(*tree.Evaluate)
	if !ok {
		return false
	}
	store, ok := evaluate.Expr.(*tree.Assign)
	if !ok {
		return false
	}
	// The linker has moved initializers into main, and they do not count as writes.
	v := tree.Root(store.Target)
	if v == nil || v.Storage != types.Global || v.Written || !in.isUnchanging(store.Value) || hasDynamicIndex(store.Value) {
		return false
	}
	in.aliases[v] = store.Value
	return true
}

// aliasLocal replaces the declaration of a local that is only a second name.
func (in *instancing) aliasLocal(s tree.Stmt) tree.Stmt {
	declare, ok := s.(*tree.Declare)
	if !ok || declare.Variable.Written || !in.isUnchanging(declare.Variable.Init) {
		return s
	}
	var indices effects
	in.aliases[declare.Variable] = in.pinned(&indices, declare.Variable.Init)
	return indices.asStatement()
}

func (in *instancing) rewrite(f *tree.Function) {
	f.Body = tree.Rewriter{OnStmt: in.aliasLocal, OnExpr: func(e tree.Expr) tree.Expr {
		switch e := e.(type) {
		case *tree.Ref:
			if alias := in.aliases[e.Variable]; alias != nil {
				return alias
			}
		case *tree.Call:
			return in.call(e)
		}
		return e
	}}.Block(f.Body)
}

// call returns a call of the instance that suits the arguments, or the array itself if that is all it would return.
func (in *instancing) call(call *tree.Call) tree.Expr {
	inPlace := make([]bool, len(call.Args))
	for i := range inPlace {
		inPlace[i] = in.mayUseInPlace(call, i)
	}
	if in.room <= 0 && in.instances[instanceKey(call, inPlace)] == nil {
		clear(inPlace)
	}
	var args []tree.Expr
	for i, arg := range call.Args {
		if !inPlace[i] {
			args = append(args, arg)
			continue
		}
		_, steps := link.Chain(arg)
		for _, step := range steps {
			if isDynamic(step) {
				args = append(args, step.Index)
			}
		}
	}
	instance := in.instance(call, inPlace)
	if only, ok := instance.Body.Last().(*tree.Return); ok && len(instance.Body.Stmts) == 1 &&
		in.isUnchanging(only.Value) && !hasDynamicIndex(only.Value) && !slices.ContainsFunc(args, hasEffects) {
		return only.Value
	}
	return invoke(instance, args...)
}

// mayUseInPlace reports whether the callee would see and leave the same values if it used argument i itself.
func (in *instancing) mayUseInPlace(call *tree.Call, i int) bool {
	arg, param := call.Args[i], call.Function.Params[i]
	readOnly := param.Storage == types.ParamIn
	if readOnly && param.Written {
		return false
	}
	if readOnly && in.isUnchanging(arg) {
		return true
	}
	v := tree.Root(arg)
	if v == nil || !isLarge(arg.Type()) || !isLarge(v.Type) {
		return false
	}
	// Any function can reach a global by its name, but a local only through its parameters.
	isPlainGlobal := v.Storage == types.Global || v.Storage == types.Shared || v.Storage == types.Buffer
	if !isOfFunction(v) && (!isPlainGlobal || !readOnly || in.summaries[call.Function].changes.has(v.Storage)) {
		return false
	}
	for j, other := range call.Args {
		bothRead := readOnly && call.Function.Params[j].Storage == types.ParamIn
		if j != i && !bothRead && tree.Root(other) == v || in.mayChange(other, v) {
			return false
		}
	}
	return true
}

// mayChange reports whether evaluating an argument can change a variable.
func (in *instancing) mayChange(arg tree.Expr, v *tree.Variable) bool {
	return anywhereIn(arg, func(e tree.Expr) bool {
		if call, ok := e.(*tree.Call); ok {
			if changes := in.summaries[call.Function].changes; changes.has(v.Storage) || changes.has(types.Local) {
				return true
			}
		}
		return touchesMemory(e) || slices.ContainsFunc(targetsOf(e), func(target tree.Expr) bool {
			written := tree.Root(target)
			return written == v || written != nil && written.Storage == types.Buffer // two blocks may share memory
		})
	})
}

// instanceKey tells apart the instances that calls need.
func instanceKey(call *tree.Call, inPlace []bool) string {
	var key strings.Builder
	fmt.Fprintf(&key, "%p", call.Function)
	for i, arg := range call.Args {
		if !inPlace[i] {
			continue
		}
		root, steps := link.Chain(arg)
		fmt.Fprintf(&key, " %d=%p%p", i, root, constantOf(baseOf(arg)))
		for _, step := range steps {
			fixed, isFixed := step.Constant()
			fmt.Fprint(&key, ".", step.Field, fixed, isFixed)
		}
	}
	return key.String()
}

// instance returns the callee with the arguments that it uses in place built in. Their run-time indices are parameters.
func (in *instancing) instance(call *tree.Call, inPlace []bool) *tree.Function {
	key, original := instanceKey(call, inPlace), in.summaries[call.Function]
	if made := in.instances[key]; made != nil {
		return made
	}
	f, own := tree.CloneFunctions([]*tree.Function{call.Function})[0], &summary{changes: original.changes}
	if f.Generated && original.hasInstance {
		f.Name = in.numbered("instance")
	}
	var params []*tree.Variable
	for i, param := range f.Params {
		if !inPlace[i] {
			params = append(params, param)
			continue
		}
		_, steps := link.Chain(call.Args[i])
		for n, step := range steps {
			if isDynamic(step) {
				at := &tree.Variable{Name: "index", Type: step.Index.Type(), Qualifiers: types.Qualifiers{Storage: types.ParamIn}}
				params, steps[n].Index = append(params, at), ref(at)
			}
		}
		in.aliases[param] = follow(baseOf(call.Args[i]), steps)
		if param.Storage != types.ParamIn {
			own.changes |= 1 << types.Local
		}
	}
	f.Params = params
	in.instances[key], in.summaries[f], original.hasInstance = f, own, true
	in.room -= original.expressions + len(call.Args)
	in.rewrite(f)
	return f
}
