package lower

import (
	"fmt"
	"strconv"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// loadAttribute reads an attribute from vertex inputs, which have four components whatever it has.
func (m *module) loadAttribute(v *link.Varying, name string) {
	element := v.Type.Innermost()
	halves := 1
	if element.Kind == types.KindDouble && element.Rows > 2 {
		halves = 2
	}
	cells := v.Cells()
	for i, path := range cellPaths(v.Type, name) {
		cell := cells[i]
		value := m.vertexInput(glsl.Input{Slot: v.Location + i/halves, Kind: link.KindOf(element), Upper: i%halves == 1})
		words := cell.Type.Rows
		if element.Kind == types.KindDouble {
			words *= 2
		}
		if words < 4 {
			value += "." + "xyzw"[cell.Component:cell.Component+words]
		}
		if element.Kind == types.KindDouble {
			value = fromBits(cell.Type, value)
		}
		m.prologue.statement("%s = %s;", path, value)
	}
}

func (m *module) vertexInput(input glsl.Input) string {
	return m.once(fmt.Sprint("attribute ", input), func() string {
		input.Location = len(m.emission.Inputs)
		if m.target.Standalone {
			input.Location = m.standaloneLocation(input)
		}
		prefix := [...]string{glsl.Int: "i", glsl.Uint: "u", glsl.Double: "u"}[input.Kind]
		m.emission.Inputs = append(m.emission.Inputs, input)
		m.declarations.line("layout(location = %d) in %svec4 attribute%[1]d;", input.Location, prefix)
		return "attribute" + strconv.Itoa(input.Location)
	})
}
