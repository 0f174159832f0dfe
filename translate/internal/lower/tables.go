package lower

import (
	"encoding/binary"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// tableRoom is how far tables may fill the internal block. The rest of Vulkan's least range is kept for state.
const tableRoom = 12 << 10

// declareConstant declares a constant that is indexed at run time. A large table goes in the internal block.
func (m *module) declareConstant(v *tree.Variable) tree.Expr {
	size, _ := layout.Rules{}.Measure(v.Type)
	element := v.Type.Innermost()
	if m.target.Standalone || v.Type.Components() <= mostInlineComponents || m.result.BlockSize+size > tableRoom ||
		!element.IsNumeric() || element.Kind == types.KindDouble {
		return m.declareCopy(types.Const, v, v.Init)
	}
	content := make([]byte, size)
	for i, word := range link.Words(element.Kind, v.InitialValue().Components) {
		binary.NativeEndian.PutUint32(content[i/element.Rows*16+i%element.Rows*4:], word)
	}
	table := m.own(types.Uniform, v.Type, v.Name)
	m.result.Values = append(m.result.Values, glsl.Value{
		Name: glsl.ConstantTable, Count: layout.Elements(v.Type), Offset: m.addMember(table),
		Kind: link.KindOf(element), Columns: element.Columns, Rows: element.Rows, Bytes: string(content),
	})
	return ref(table)
}
