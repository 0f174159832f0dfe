package lower

import (
	"encoding/binary"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

const (
	// mostInlineComponents is the largest constant array left in the code. lavapipe's time to compile one grows
	// with the square of its size: 0.3 s for 32 vectors, 22 s for 256.
	mostInlineComponents = 64
	// tableRoom is how far tables may fill the internal block. The rest of Vulkan's least range is kept for state.
	tableRoom = 12 << 10
)

// declareConstant declares a constant that is indexed at run time. A large table goes in the internal block.
func (m *module) declareConstant(v *tree.Variable) {
	size, _ := layout.Rules{}.Measure(v.Type)
	element := v.Type.Innermost()
	if m.target.Standalone || v.Type.Components() <= mostInlineComponents || m.result.BlockSize+size > tableRoom ||
		!element.IsNumeric() || element.Kind == types.KindDouble {
		m.declarations.line("const %s = %s;", m.printer.Declare(v), m.printer.Expr(v.Init))
		return
	}
	content := make([]byte, size)
	for i, word := range link.Words(element.Kind, v.InitialValue().Components) {
		binary.NativeEndian.PutUint32(content[i/element.Rows*16+i%element.Rows*4:], word)
	}
	m.result.Values = append(m.result.Values, glsl.Value{
		Name: glsl.ConstantTable, Count: layout.Elements(v.Type), Offset: m.addMember(v.Type, m.printer.Variable(v)),
		Kind: link.KindOf(element), Columns: element.Columns, Rows: element.Rows, Bytes: string(content),
	})
}
