package lower

import (
	"encoding/binary"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A table is a constant that is indexed at run time. A stage's tables are packed, as std430 would, into one array of
// uvec4, which has the same layout in any kind of block. tables_home.go chooses the block.

var (
	tableRules  = layout.Rules{Std430: true}
	tableVector = types.Vector(types.KindUint, 4)
)

// tables is the packed tables of a stage.
type tables struct {
	// array stands for them in the code. It has no length or storage until it is declared.
	array   *tree.Variable
	content []byte
	// starts gives the first word of each table, or allZeros.
	starts map[*constant.Value]int
	// inlined counts the components of the tables that are left in the code, once for each look-up.
	inlined int
}

// allZeros is the start of a table that needs no room.
const allZeros = -1

// lowerTables replaces look-ups in constants, except for the first few in small ones. A driver can fold those once it
// has unrolled a loop.
func (m *module) lowerTables() {
	if !m.rewritesArrays() {
		return
	}
	m.rewriteDown(tree.Rewriter{Before: func(e tree.Expr) tree.Expr {
		if parent := parentOf(e); parent == nil || parent.Type().IsBasic() || constantOf(baseOf(e)) == nil {
			return nil
		}
		if value := constantOf(e); value != nil && e.Type().IsBasic() {
			// This was a variable. The comma keeps glslang from refusing the value as an index that is out of range.
			return sequence(integer(0), &tree.Constant{Value: value})
		} else if value != nil {
			return &tree.Constant{Value: value}
		}
		base := baseOf(e)
		_, steps := link.Chain(e)
		if size := base.Type().Components(); size <= mostInlineComponents && m.tables.inlined+size <= mostInlinedInStage {
			m.tables.inlined += size
			return follow(base, m.lowerSteps(steps))
		}
		return m.lookUp(e.Type(), constantOf(base), m.lowerSteps(steps))
	}})
}

// lookUp reads a part, of type t, of a table. The steps are already lowered.
func (m *module) lookUp(t *types.Type, table *constant.Value, steps []link.Step) tree.Expr {
	start := m.tables.add(table)
	if start == allZeros {
		return sequence(wordAfter(0, steps), zero(t))
	}
	return invoke(m.tableReader(t), wordAfter(start, steps))
}

// wordAfter returns the word that steps lead to, in a table that begins at start.
func wordAfter(start int, steps []link.Step) tree.Expr {
	var indices []link.Step
	for _, step := range steps {
		if step.Index == nil {
			start += tableRules.Offsets(step.Of)[step.Field] / 4
		} else {
			indices = append(indices, step)
		}
	}
	return position(start, indices, func(element *types.Type) int { return tableRules.ArrayStride(types.ArrayOf(element, 1)) / 4 })
}

// add packs a table on first use, and returns its start.
func (t *tables) add(table *constant.Value) int {
	if start, known := t.starts[table]; known {
		return start
	}
	if t.starts == nil {
		t.starts, t.array = map[*constant.Value]int{}, generated(types.Uniform, types.ArrayOf(tableVector, 1), "tables")
	}
	size, _ := tableRules.Measure(table.Type)
	packed := make([]byte, layout.RoundUp(size, 16))
	pack(packed, table.Type, table.Components)
	t.starts[table] = allZeros
	if slices.ContainsFunc(packed, func(b byte) bool { return b != 0 }) {
		t.starts[table], t.content = len(t.content)/4, append(t.content, packed...)
	}
	return t.starts[table]
}

// partOffsets returns where each of the parts of a value starts, in bytes.
func partOffsets(t *types.Type) []int {
	if t.IsRecord() {
		return tableRules.Offsets(t)
	}
	offsets, stride := make([]int, t.Count()), tableRules.ArrayStride(types.ArrayOf(t.Indexed(), 1))
	for i := range offsets {
		offsets[i] = i * stride
	}
	return offsets
}

func partType(t *types.Type, i int) *types.Type {
	if t.IsRecord() {
		return t.Fields[i].Type
	}
	return t.Indexed()
}

// pack writes a value of type t from the first of the components, and returns the rest.
func pack(to []byte, t *types.Type, components []float64) []float64 {
	if t.IsScalar() || t.IsVector() {
		for i, word := range link.Words(t.Kind, components[:t.Rows]) {
			binary.NativeEndian.PutUint32(to[4*i:], word)
		}
		return components[t.Rows:]
	}
	for i, offset := range partOffsets(t) {
		components = pack(to[offset:], partType(t, i), components)
	}
	return components
}

// tableReader returns the helper that reads a value of a type from a word of the tables on.
func (m *module) tableReader(t *types.Type) *tree.Function {
	return m.helper("table of "+typeKey(t), func() *tree.Function {
		word := parameter(types.Int, "word")
		return m.define(t, "fromTable", statements{&tree.Return{Value: m.tableValue(t, ref(word))}}, word)
	})
}

func (m *module) tableValue(t *types.Type, word tree.Expr) tree.Expr {
	switch {
	case t == types.Double:
		return builtin(t, "packDouble2x32", m.tableWords(word, 2))
	case t.Kind == types.KindFloat && !t.IsMatrix():
		return builtin(t, "uintBitsToFloat", m.tableWords(word, t.Rows))
	case t.IsBasic() && t.Kind < types.KindFloat:
		return construct(t, m.tableWords(word, t.Rows))
	}
	var values []tree.Expr
	for i, offset := range partOffsets(t) {
		values = append(values, invoke(m.tableReader(partType(t, i)), arithmetic(word, types.Add, integer(offset/4))))
	}
	return construct(t, values...)
}

// tableWords reads up to four words. Their alignment keeps them within one vector.
func (m *module) tableWords(first tree.Expr, count int) tree.Expr {
	vector := index(ref(m.tables.array), arithmetic(first, types.ShiftRight, integer(2)))
	within := arithmetic(first, types.BitAnd, integer(3))
	switch count {
	case 1:
		return index(vector, within)
	case 2:
		return construct(types.Vector(types.KindUint, 2), index(vector, within), index(vector, arithmetic(within, types.BitOr, integer(1))))
	}
	return components(vector, 0, count)
}
