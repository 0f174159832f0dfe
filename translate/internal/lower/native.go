package lower

import (
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A control stage's invocations write its outputs in parts and read each other's, so those cannot be copies.
// They are declared as they are, and so are the inputs that read them.

// nativePlace is where a varying is declared, and with what type for each vertex.
type nativePlace struct {
	piece
	element *types.Type
}

func (c *connection) isNative(v *link.Varying) bool {
	_, native := c.native[v]
	return native
}

// placeNatively gives locations to a control stage's outputs, and to the inputs that match them.
func (e *emission) placeNatively(c *connection, producer, consumer *link.Stage) {
	c.native = map[*link.Varying]nativePlace{}
	var outputs []*link.Varying
	for _, output := range producer.Outputs {
		if output.Active && !isTessLevel(output) && !e.staysBuiltin(output) {
			outputs = append(outputs, output)
			c.native[output] = nativePlace{element: output.Element()}
		}
	}
	sources := map[*link.Varying]*link.Varying{}
	for i := 0; consumer != nil && i < len(consumer.Inputs); i++ {
		input := consumer.Inputs[i]
		source := producer.Source(input)
		switch {
		case !input.Active || !c.isNative(source) || source.Patch != input.Patch:
		case input.Builtin:
			// Each stage sizes its built-in arrays by its own use.
			sources[input] = source
			if input.Element().Length > source.Element().Length {
				c.native[source] = nativePlace{element: input.Element()}
			}
		case link.SameShape(source.Element(), input.Element()):
			sources[input] = source
		}
	}
	slices.SortStableFunc(outputs, func(a, b *link.Varying) int { return b.Element().Innermost().Rows - a.Element().Innermost().Rows })
	const ofBuiltins = 2
	c.locations = c.placeOutputs(outputs, false)
	if c.locations+ofBuiltins > e.locations() {
		c.locations = c.placeOutputs(outputs, true)
	}
	for input, source := range sources {
		place := c.native[source]
		if !input.Builtin {
			place.element = input.Element()
		}
		c.native[input] = place
	}
}

// placeOutputs returns the number of locations used. With share, vectors and arrays of them go side by side.
func (c *connection) placeOutputs(outputs []*link.Varying, share bool) int {
	type location struct {
		kind  types.Kind
		patch bool
		used  int
	}
	var locations []location
	for _, output := range outputs {
		place := c.native[output]
		count, element := layout.Locations(place.element), place.element.Innermost()
		place.words = 4
		if share && element.Columns == 1 && element.Kind != types.KindDouble {
			place.words = element.Rows
		}
		fits := func(first int) bool {
			return !slices.ContainsFunc(locations[first:min(first+count, len(locations))], func(l location) bool {
				return l.kind != element.Kind || l.patch != output.Patch || l.used+place.words > 4
			})
		}
		for place.location = 0; !fits(place.location); {
			place.location++
		}
		for len(locations) < place.location+count {
			locations = append(locations, location{kind: element.Kind, patch: output.Patch})
		}
		run := locations[place.location : place.location+count]
		place.component = slices.MaxFunc(run, func(a, b location) int { return a.used - b.used }).used
		for i := range run {
			run[i].used = place.component + place.words
		}
		c.native[output] = place
	}
	return len(locations)
}

func isTessLevel(v *link.Varying) bool { return v.Builtin && v.Patch }

// declareNative declares a varying as one of Vulkan's inputs or outputs.
func (m *module) declareNative(v *link.Varying, place nativePlace) tree.Expr {
	t, layout, qualifiers := place.element, "", ""
	if m.target.Standalone {
		layout, qualifiers = m.declaredQualifiers(v)
	}
	qualifiers = invariance(v.Invariant && v.Storage == types.Out) + qualifiers
	if v.Precise {
		qualifiers += "precise "
	}
	if v.Patch {
		qualifiers += "patch "
	} else if v.PerVertex {
		t = types.ArrayOf(t, types.Unsized)
	}
	qualifiers = fmt.Sprintf("layout(%s%s) %s%s ", place.place(), layout, qualifiers, v.Storage)
	declared := m.own(v.Storage, t, v.Name)
	declared.MinLength = v.Type.Length
	return m.declareVariable(qualifiers, declared)
}

// splitComponentStores replaces a store to a component, chosen at run time, of a control stage's output. Drivers would
// write the whole vector back, over what other invocations have stored in it.
func (m *module) splitComponentStores() {
	if m.kind == glsl.TessControl {
		m.replace(storesToOutputComponent, m.storeByComponent)
	}
}

// storesToOutputComponent reports whether e stores to a component of an output that is chosen at run time.
func storesToOutputComponent(e tree.Expr) bool {
	store, ok := e.(*tree.Assign)
	if !ok {
		return false
	}
	target, ok := store.Target.(*tree.Index)
	if !ok || !target.Base.Type().IsVector() || !isDynamic(link.Step{Index: target.Index}) {
		return false
	}
	root := tree.Root(target)
	return root != nil && root.Storage == types.Out
}

// storeByComponent turns such a store into a choice among stores to constant components.
func (m *module) storeByComponent(e tree.Expr) tree.Expr {
	store := e.(*tree.Assign)
	target := store.Target.(*tree.Index)
	component := m.declareVariable("", generated(types.Global, types.Int, m.numbered("component")))
	value := m.declareVariable("", generated(types.Global, store.Value.Type(), m.numbered("stored")))
	var chosen tree.Expr
	for i, part := range parts(target.Base) {
		if storePart := (&tree.Assign{Op: store.Op, Target: part, Value: value}); i == 0 {
			chosen = storePart
		} else {
			chosen = &tree.Conditional{Condition: equal(component, integer(i)), Then: storePart, Else: chosen}
		}
	}
	return sequence(assign(component, construct(types.Int, target.Index)), assign(value, store.Value), chosen)
}
