package lower

import (
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// declareWires declares both connections' pieces.
func (m *module) declareWires() {
	for _, input := range m.Inputs {
		for _, w := range slices.Concat(m.inputs.inputWires[input], m.inputs.backWires[input]) {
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
			if w.isXfb && !m.target.NoCapture {
				place += fmt.Sprintf(", xfb_buffer = %d, xfb_stride = %d, xfb_offset = %d", w.buffer, m.Feedback[w.buffer].Stride, offset)
				offset += 4 * piece.words
			}
			m.declare("layout(%s) %sout %s %s;", place, invariance(w.from != nil && w.from.Invariant), w.pieceType(piece), piece.name("out"))
		}
	}
}

// declareInputWire declares the pieces of a wire as inputs, unless they are declared already.
func (m *module) declareInputWire(w *wire) {
	qualifiers, dimension := "", "[]"
	if m.kind == glsl.Fragment {
		qualifiers, dimension = w.interpolation, ""
		if !w.isFloat {
			qualifiers = "flat "
		}
	}
	for _, piece := range w.pieces {
		m.once(piece.name("in"), func() tree.Expr {
			m.declare("layout(%s) %sin %s %s%s;", piece.place(), qualifiers, w.pieceType(piece), piece.name("in"), dimension)
			return nil
		})
	}
}

// forwardHiddenWires serves a control stage, which has no other output wires.
func (m *module) forwardHiddenWires() {
	for _, w := range m.outputs.wires {
		piece := w.pieces[0]
		m.declare("layout(%s) out %s %s[];", piece.place(), w.pieceType(piece), piece.name("out"))
		m.prologue.statement("%s[gl_InvocationID] = %s;", piece.name("out"), m.hiddenOutput(w))
	}
}

// cellsOf returns each cell of a value, in the order of link.Varying.Cells.
func cellsOf(e tree.Expr) (cells []tree.Expr) {
	switch t := e.Type(); {
	case t.IsArray() || t.IsMatrix() || t.IsRecord():
		for _, part := range parts(e) {
			cells = append(cells, cellsOf(part)...)
		}
		return cells
	case t.Kind == types.KindDouble && t.Rows > 2:
		return []tree.Expr{components(e, 0, 2), components(e, 2, t.Rows-2)}
	}
	return []tree.Expr{e}
}

// send writes a cell's value to its wire.
func (w *wire) send(body *statements, value tree.Expr) {
	if !w.isFloat {
		value = toBits(w.typ, value)
	}
	for i, piece := range w.pieces {
		part := value
		if len(w.pieces) > 1 {
			part = index(value, integer(i))
		}
		body.assign(verbatim(w.carrier(piece.words), "%s", piece.name("out")), part)
	}
}

// receive returns a wire's value as a cell of type t. The format turns the name of a piece into its value.
func (w *wire) receive(t *types.Type, format string) tree.Expr {
	var pieces []tree.Expr
	for _, piece := range w.pieces {
		pieces = append(pieces, verbatim(w.carrier(piece.words), format, piece.name("in")))
	}
	value := pieces[0]
	if len(pieces) > 1 {
		value = construct(w.carrier(w.words), pieces...)
	}
	if !w.isFloat {
		value = fromBits(w.typ, value)
	}
	// Separable programs may disagree on the number of components.
	if t.Rows > w.typ.Rows {
		return construct(t, value, construct(types.Vector(t.Kind, t.Rows-w.typ.Rows), integer(0)))
	} else if t.Rows < w.typ.Rows {
		return construct(t, value)
	}
	return value
}

// toBits returns the bits of a cell of type t, as a uint or a vector of them.
func toBits(t *types.Type, cell tree.Expr) tree.Expr {
	bits := types.Vector(types.KindUint, layout.Words(t))
	switch {
	case t.Kind == types.KindFloat:
		return builtin(bits, "floatBitsToUint", cell)
	case t == types.Double:
		return builtin(bits, "unpackDouble2x32", cell)
	case t.Kind == types.KindDouble:
		return construct(bits, toBits(types.Double, components(cell, 0, 1)), toBits(types.Double, components(cell, 1, 1)))
	case t.Kind == types.KindInt:
		return construct(bits, cell)
	}
	return cell
}

// fromBits reads a uint or a vector of them as a cell of type t.
func fromBits(t *types.Type, bits tree.Expr) tree.Expr {
	switch {
	case t.Kind == types.KindFloat:
		return builtin(t, "uintBitsToFloat", bits)
	case t == types.Double:
		return builtin(t, "packDouble2x32", bits)
	case t.Kind == types.KindDouble:
		return construct(t, fromBits(types.Double, components(bits, 0, 2)), fromBits(types.Double, components(bits, 2, 2)))
	case t.Kind == types.KindInt:
		return construct(t, bits)
	}
	return bits
}
