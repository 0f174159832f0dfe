package lower

import (
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A place is where the new tree keeps a value of the old one. It has one of three forms:
//
//   - at alone is an ordinary expression of the value's type, which can be read and written as it is;
//   - at with a storage is an array, matrix or record in its stored type;
//   - doubles lists the components of a scalar or vector that no one expression names.
type place struct {
	// typ is the type in the old tree.
	typ     *types.Type
	at      tree.Expr
	storage *storage
	// doubles are each a variable's part, or a ?: that chooses among such.
	doubles []tree.Expr
}

func (p place) isOrdinary() bool { return p.at != nil && p.storage == nil }

// placeAt returns the place of a value of type t. The storage is nil if the variable has no layout.
func placeAt(at tree.Expr, t *types.Type, s *storage) place {
	switch {
	case s == nil || !hasDoubles(t) || t == types.Double:
		return place{typ: t, at: at}
	case t.IsVector():
		return scattered(storedComponents(at, t.Rows))
	}
	return place{typ: t, at: at, storage: s}
}

func scattered(doubles []tree.Expr) place {
	if _, isChoice := doubles[0].(*tree.Conditional); len(doubles) == 1 && !isChoice {
		return place{typ: types.Double, at: doubles[0]}
	}
	return place{typ: types.Vector(types.KindDouble, len(doubles)), doubles: doubles}
}

// among returns the expression that an index chooses.
func among(list []tree.Expr, i tree.Expr) tree.Expr {
	if fixed, isConstant := i.(*tree.Constant); isConstant {
		return list[min(max(fixed.Value.Int(), 0), len(list)-1)]
	}
	chosen := list[0]
	for n := 1; n < len(list); n++ {
		chosen = &tree.Conditional{Condition: equal(i, literal(i.Type(), float64(n))), Then: list[n], Else: chosen}
	}
	return chosen
}

// index returns the place of an element, column or component. It may use i more than once.
func (p place) index(i tree.Expr) place {
	switch {
	case p.at == nil:
		return scattered([]tree.Expr{among(p.doubles, i)})
	case p.storage != nil && p.storage.RowMajor && p.typ.IsMatrix():
		var column []tree.Expr
		for _, row := range parts(p.at) {
			column = append(column, among(storedComponents(row, p.typ.Columns), i))
		}
		return scattered(column)
	}
	return placeAt(index(p.at, i), p.typ.Indexed(), p.storage)
}

func (p place) member(i int) place {
	field := p.typ.Fields[i]
	if p.storage == nil {
		return placeAt(&tree.Member{Base: p.at, Field: i}, field.Type, nil)
	}
	i = p.at.Type().FieldIndex(field.Name)
	if isDvec3(field.Type) {
		return splitDvec3(&tree.Member{Base: p.at, Field: i}, &tree.Member{Base: p.at, Field: i + 1})
	}
	within := p.storage.within(field)
	return placeAt(&tree.Member{Base: p.at, Field: i}, field.Type, &within)
}

func (p place) swizzle(selected []uint8) place {
	if p.typ.Kind != types.KindDouble {
		return place{typ: types.Vector(p.typ.Kind, len(selected)), at: &tree.Swizzle{Base: p.at, Components: selected}}
	}
	all := p.doubles
	if p.at != nil && p.typ.IsScalar() {
		all = []tree.Expr{p.at}
	} else if p.at != nil {
		all = parts(p.at)
	}
	doubles := make([]tree.Expr, len(selected))
	for i, component := range selected {
		doubles[i] = all[component]
	}
	return scattered(doubles)
}

// parts returns the places of the columns, components or fields.
func (p place) parts() (list []place) {
	for i := range p.typ.Count() {
		list = append(list, p.index(integer(i)))
	}
	for i := range p.typ.Fields {
		list = append(list, p.member(i))
	}
	return list
}

// baseOf returns what a chain of indices, members and swizzles starts from.
func baseOf(e tree.Expr) tree.Expr {
	for parent := parentOf(e); parent != nil; parent = parentOf(e) {
		e = parent
	}
	return e
}

// parentOf returns what an index, member or swizzle is applied to, and nil for another expression.
func parentOf(e tree.Expr) tree.Expr {
	switch e := e.(type) {
	case *tree.Index:
		return e.Base
	case *tree.Member:
		return e.Base
	case *tree.Swizzle:
		return e.Base
	}
	return nil
}

// staysOrdinary reports whether the place of e is sure to be ordinary, and to use each of its indices once.
func (d *emulation) staysOrdinary(e tree.Expr) bool {
	if !hasDoubles(e.Type()) {
		return true
	}
	if _, isStored := d.stored[tree.Root(e)]; isStored {
		return false
	}
	for ; e != nil; e = parentOf(e) {
		if swizzle, ok := e.(*tree.Swizzle); ok && len(swizzle.Components) > 1 {
			return false
		}
	}
	return true
}

// locate returns the place of an expression of the old tree. Given a list of effects, it adds the evaluation of the
// indices to that, so that the place can be used many times.
func (d *emulation) locate(e tree.Expr, list *effects) place {
	switch e := e.(type) {
	case *tree.Ref:
		if stored, ok := d.stored[e.Variable]; ok {
			return stored
		}
		return place{typ: e.Type(), at: ref(d.variable(e.Variable))}
	case *tree.Index:
		return d.locate(e.Base, list).index(d.hold(list, d.lowered(e.Index)))
	case *tree.Member:
		return d.locate(e.Base, list).member(e.Field)
	case *tree.Swizzle:
		return d.locate(e.Base, list).swizzle(e.Components)
	case *tree.Verbatim: // one of Vulkan's built-in variables
		return place{typ: e.Type(), at: d.lowered(e)}
	}
	return place{typ: e.Type(), at: d.hold(list, d.lowered(e))}
}

// read lowers a variable, or a part of a value. The result can be written too, if it staysOrdinary.
func (d *emulation) read(e tree.Expr) tree.Expr {
	if d.staysOrdinary(e) {
		return d.locate(e, nil).at
	}
	var list effects
	value := d.load(d.locate(e, &list))
	return list.then(value)
}

// load returns the value at a place. A stored array is copied by a loop, since it may be long.
func (d *emulation) load(p place) tree.Expr {
	switch {
	case p.isOrdinary():
		return p.at
	case p.typ == types.Double:
		return p.doubles[0]
	case p.typ.IsArray():
		var body statements
		elements := body.local(d.valueType(p.typ), "elements")
		d.forEach(&body, p.typ.Length, func(i tree.Expr) tree.Expr { return assign(index(elements, i), d.load(p.index(i))) })
		body.returns(elements)
		return invoke(d.define(elements.Type(), "load", body))
	}
	var values []tree.Expr
	for _, part := range p.parts() {
		if value := d.load(part); part.isOrdinary() {
			values = append(values, loadByParts(value))
		} else {
			values = append(values, value)
		}
	}
	return construct(d.valueType(p.typ), values...)
}

// store returns an expression that writes a held value to a place.
func (d *emulation) store(p place, value tree.Expr) tree.Expr {
	switch {
	case p.isOrdinary():
		return assign(p.at, value)
	case p.typ == types.Double:
		return storeChosen(p.doubles[0], value)
	case p.typ.IsArray():
		var body statements
		d.forEach(&body, p.typ.Length, func(i tree.Expr) tree.Expr { return d.store(p.index(i), index(value, i)) })
		return invoke(d.define(types.Void, "store", body))
	}
	stores := parts(value)
	for i, part := range p.parts() {
		stores[i] = d.store(part, stores[i])
	}
	return sequence(stores...)
}

// storeChosen writes to a double that a ?: may choose.
func storeChosen(target, value tree.Expr) tree.Expr {
	if choice, ok := target.(*tree.Conditional); ok {
		return &tree.Conditional{Condition: choice.Condition, Then: storeChosen(choice.Then, value), Else: storeChosen(choice.Else, value)}
	}
	return assign(target, value)
}

// assignment lowers = and the operators such as +=, where the target has doubles.
func (d *emulation) assignment(e *tree.Assign) tree.Expr {
	if e.Op == types.NoOperator && d.staysOrdinary(e.Target) {
		return assign(d.read(e.Target), d.lowered(e.Value))
	}
	var list effects
	target := d.locate(e.Target, &list)
	value := d.hold(&list, d.lowered(e.Value))
	if e.Op != types.NoOperator {
		value = d.hold(&list, d.binary(e.Op, target.typ, operand{d.load(target), target.typ}, operand{value, e.Value.Type()}))
	}
	return append(list, d.store(target, value)).then(value)
}

// increment lowers ++ and --.
func (d *emulation) increment(e *tree.Unary) tree.Expr {
	step := 1.0
	if e.Op == types.PreDecrement || e.Op == types.PostDecrement {
		step = -1
	}
	var list effects
	target := d.locate(e.Operand, &list)
	before := d.hold(&list, d.load(target))
	after := d.hold(&list, d.binary(types.Add, target.typ, operand{before, target.typ}, d.operand(literal(types.Double, step))))
	list = append(list, d.store(target, after))
	if e.Op.IsPostfix() {
		return list.then(before)
	}
	return list.then(after)
}

// pass lowers the arguments of a call, and has call make the call itself. Where an out parameter cannot write its
// argument, it writes a variable that is stored after the call (GLSL 4.60 section 6.1.1).
func (d *emulation) pass(signature *types.Signature, args []tree.Expr, call func(args []tree.Expr) tree.Expr) tree.Expr {
	needsCopy, anyNeedsCopy := make([]bool, len(args)), false
	for i, param := range signature.Params {
		t := args[i].Type()
		needsCopy[i] = param.Storage != types.ParamIn && hasDoubles(t) && (!d.staysOrdinary(args[i]) || t.IsBasic() && t != param.Type)
		anyNeedsCopy = anyNeedsCopy || needsCopy[i]
	}
	if !anyNeedsCopy {
		return call(d.allLowered(args))
	}
	var before, after effects
	passed := make([]tree.Expr, len(args))
	for i, param := range signature.Params {
		if param.Storage == types.ParamIn {
			passed[i] = d.hold(&before, d.lowered(args[i]))
			continue
		}
		target := d.locate(args[i], &before)
		if passed[i] = target.at; !needsCopy[i] {
			continue
		}
		passed[i] = d.temporary(d.valueType(param.Type))
		if param.Storage == types.ParamInOut {
			before = append(before, assign(passed[i], d.load(target)))
		}
		result := passed[i]
		if !hasDoubles(param.Type) {
			result = d.hold(&after, d.converted(target.typ, operand{result, param.Type}))
		}
		after = append(after, d.store(target, result))
	}
	if signature.Result == types.Void {
		return append(before, call(passed)).then(sequence(after...))
	}
	result := d.temporary(d.valueType(signature.Result))
	return append(before, assign(result, call(passed)), sequence(after...)).then(result)
}
