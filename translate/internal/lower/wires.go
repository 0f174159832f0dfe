package lower

import (
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// declareWires declares both connections' pieces.
func (m *module) declareWires() {
	for _, input := range m.Inputs {
		for _, w := range slices.Concat(m.inputs.feeds[input], m.inputs.backFeeds[input]) {
			if w != nil {
				m.declareInputWire(w)
			}
		}
	}
	if m.kind == glsl.TessControl {
		m.forwardHiddenWires()
		return
	}
	for _, w := range m.outputs.wires {
		offset := w.offset
		for _, piece := range w.pieces {
			place := piece.place()
			if m.hasStreams() {
				place += fmt.Sprintf(", stream = %d", w.stream)
			}
			if w.captured && !m.target.NoCapture {
				place += fmt.Sprintf(", xfb_buffer = %d, xfb_stride = %d, xfb_offset = %d", w.buffer, m.Feedback[w.buffer].Stride, offset)
				offset += 4 * piece.words
			}
			m.declarations.line("layout(%s) out %s %s;", place, w.pieceType(piece), piece.name("out"))
		}
	}
}

func (m *module) declareInputWire(w *wire) {
	qualifiers, dimension := "", "[]"
	if m.kind == glsl.Fragment {
		if qualifiers, dimension = w.interpolation, ""; !w.isFloat {
			qualifiers = "flat "
		}
	}
	for _, piece := range w.pieces {
		m.once(piece.name("in"), func() string {
			m.declarations.line("layout(%s) %sin %s %s%s;", piece.place(), qualifiers, w.pieceType(piece), piece.name("in"), dimension)
			return ""
		})
	}
}

// forwardHiddenWires serves a control stage, which has no other output wires.
func (m *module) forwardHiddenWires() {
	for _, w := range m.outputs.wires {
		piece := w.pieces[0]
		m.declarations.line("layout(%s) out %s %s[];", piece.place(), w.pieceType(piece), piece.name("out"))
		m.prologue.statement("%s[gl_InvocationID] = %s;", piece.name("out"), m.hiddenOutput(w))
	}
}

// cellPaths spells each cell of a value, in the order of link.Varying.Cells.
func cellPaths(t *types.Type, path string) (paths []string) {
	switch {
	case t.IsArray() || t.IsMatrix():
		for i := range t.Count() {
			paths = append(paths, cellPaths(t.Indexed(), fmt.Sprintf("%s[%d]", path, i))...)
		}
	case t.IsRecord():
		for i, field := range t.Fields {
			paths = append(paths, cellPaths(field.Type, path+"."+print.Field(t, i))...)
		}
	case t.Kind == types.KindDouble && t.Rows > 2:
		return []string{path + ".xy", path + "." + "zw"[:t.Rows-2]}
	default:
		return []string{path}
	}
	return paths
}

// send writes a cell's value to its wire.
func (w *wire) send(body *text, value string) {
	switch {
	case w.isFloat:
	case w.typ.Kind == types.KindFloat:
		value = print.Call("floatBitsToUint", value)
	case w.typ == types.Double:
		value = print.Call("unpackDouble2x32", value)
	case w.typ.Kind == types.KindDouble:
		value = fmt.Sprintf("uvec4(unpackDouble2x32(%s.x), unpackDouble2x32(%[1]s.y))", value)
	case w.typ.Kind == types.KindInt:
		value = print.Call(w.carrier(w.words).Name, value)
	}
	if len(w.pieces) == 1 {
		body.statement("%s = %s;", w.pieces[0].name("out"), value)
		return
	}
	for i, piece := range w.pieces {
		body.statement("%s = %s[%d];", piece.name("out"), value, i)
	}
}

// receive spells a wire's value as a cell of type t. The format turns the name of a piece into its value.
func (w *wire) receive(t *types.Type, format string) string {
	var pieces []string
	for _, piece := range w.pieces {
		pieces = append(pieces, fmt.Sprintf(format, piece.name("in")))
	}
	value := pieces[0]
	if len(pieces) > 1 {
		value = print.Call(w.carrier(w.words).Name, pieces...)
	}
	if !w.isFloat {
		value = fromBits(w.typ, value)
	}
	// Separable programs may disagree on the number of components.
	if t.Rows > w.typ.Rows {
		return print.Call(t.Name, value, print.Call(types.Vector(t.Kind, t.Rows-w.typ.Rows).Name, "0"))
	} else if t.Rows < w.typ.Rows {
		return print.Call(t.Name, value)
	}
	return value
}

// fromBits reads a uint or a vector of them as a cell of type t.
func fromBits(t *types.Type, bits string) string {
	switch {
	case t.Kind == types.KindFloat:
		return print.Call("uintBitsToFloat", bits)
	case t == types.Double:
		return print.Call("packDouble2x32", bits)
	case t.Kind == types.KindDouble:
		return fmt.Sprintf("dvec2(packDouble2x32(%s.xy), packDouble2x32(%[1]s.zw))", bits)
	case t.Kind == types.KindInt:
		return print.Call(t.Name, bits)
	}
	return bits
}
