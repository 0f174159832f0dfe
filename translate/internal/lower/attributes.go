package lower

import (
	"fmt"
	"strconv"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// loadAttribute reads an attribute from vertex inputs, which have four components whatever it has.
func (m *module) loadAttribute(v *link.Varying, target tree.Expr) {
	element := v.Type.Innermost()
	halves := 1
	if element.Kind == types.KindDouble && element.Rows > 2 {
		halves = 2
	}
	cells := v.Cells()
	for i, part := range cellsOf(target) {
		cell := cells[i]
		value := m.vertexInput(glsl.Input{Slot: v.Location + i/halves, Kind: link.KindOf(element), Upper: i%halves == 1})
		words := cell.Type.Rows
		if element.Kind == types.KindDouble {
			words *= 2
		}
		if words < 4 {
			value = components(value, cell.Component, words)
		}
		if element.Kind == types.KindDouble {
			value = fromBits(cell.Type, value)
		}
		m.prologue.assign(part, value)
	}
}

// vertexInput returns a vertex input, and declares it on first use.
func (m *module) vertexInput(input glsl.Input) tree.Expr {
	return m.once(fmt.Sprint("attribute ", input), func() tree.Expr {
		input.Location = len(m.emission.Inputs)
		if m.target.Standalone {
			input.Location = m.standaloneLocation(input)
		}
		kind := [...]types.Kind{glsl.Float: types.KindFloat, glsl.Int: types.KindInt, glsl.Uint: types.KindUint, glsl.Double: types.KindUint}[input.Kind]
		m.emission.Inputs = append(m.emission.Inputs, input)
		variable := generated(types.In, types.Vector(kind, 4), "attribute"+strconv.Itoa(input.Location))
		return m.declareVariable(fmt.Sprintf("layout(location = %d) in ", input.Location), variable)
	})
}
