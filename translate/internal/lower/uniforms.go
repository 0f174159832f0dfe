package lower

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

func (m *module) declareLooseUniforms() {
	for _, loose := range m.Loose {
		m.block.statement("layout(offset = %d) %s;", loose.Offset, m.printer.Declaration(loose.Variable.Type, m.printer.Variable(loose.Variable)))
	}
	m.result.BlockSize = m.UniformBytes
}

// addMember appends to the internal block and returns the offset.
func (m *module) addMember(t *types.Type, name string) int {
	size, alignment := layout.Rules{}.Measure(t)
	offset := layout.RoundUp(m.result.BlockSize, alignment)
	m.block.statement("layout(offset = %d) %s;", offset, m.printer.Declaration(t, name))
	m.result.BlockSize = offset + size
	return offset
}

// value returns the member of the internal block that holds a piece of state, or a whole array of it.
func (m *module) value(name glsl.ValueName, t *types.Type) string { return m.element(name, -1, t) }

// element returns the member of the internal block that holds one element of an array of state.
func (m *module) element(name glsl.ValueName, index int, t *types.Type) string {
	member := strings.ReplaceAll(strings.TrimPrefix(string(name), "gl_"), ".", "_")
	if index >= 0 {
		member += "At" + strconv.Itoa(index)
	}
	member = "state" + strings.ToUpper(member[:1]) + member[1:]
	return m.once(member, func() string {
		element := t.Innermost()
		m.result.Values = append(m.result.Values, glsl.Value{
			Name: name, Index: max(index, 0), Count: layout.Elements(t), Offset: m.addMember(t, member),
			Kind: link.KindOf(element), Columns: element.Columns, Rows: element.Rows,
		})
		return member
	})
}

// builtinUniform lowers built-in state, member by member, so that the block holds only what is read.
func (m *module) builtinUniform(v *tree.Variable, steps []link.Step) string {
	index, dynamic := -1, ""
	t := v.Type
	if t.IsArray() && len(steps) > 0 {
		if i, ok := steps[0].Constant(); ok {
			index = i
		} else {
			dynamic = print.Call("int", m.printer.Expr(steps[0].Index))
		}
		t, steps = t.Element, steps[1:]
	}
	read := func(name string, t *types.Type, index int, dynamic string) string {
		if dynamic != "" {
			return m.value(glsl.ValueName(name), types.ArrayOf(t, v.Type.Length)) + "[" + dynamic + "]"
		}
		return m.element(glsl.ValueName(name), index, t)
	}
	record := t.Innermost()
	whole := func(index int, dynamic string) string {
		var members []string
		for _, field := range record.Fields {
			members = append(members, read(v.Name+"."+field.Name, field.Type, index, dynamic))
		}
		return print.Call(m.printer.Type(record), members...)
	}
	switch {
	case !record.IsRecord():
		return read(v.Name, t, index, dynamic) + m.path(steps)
	case len(steps) > 0:
		field := t.Fields[steps[0].Field]
		return read(v.Name+"."+field.Name, field.Type, index, dynamic) + m.path(steps[1:])
	case t.IsArray():
		var elements []string
		for i := range t.Length {
			elements = append(elements, whole(i, ""))
		}
		return print.Call(m.printer.Type(t), elements...)
	case dynamic == "":
		return whole(index, "")
	}
	return print.Call(m.once("element of "+v.Name, func() string {
		var body text
		body.statement("return %s;", whole(-1, "index"))
		return m.helper(t, "element", []string{"int index"}, &body)
	}), dynamic)
}

// blockElement lowers a uniform or storage block. Vulkan's arrays of blocks have one dimension.
func (m *module) blockElement(v *tree.Variable, steps []link.Step) string {
	if m.globals[v] == "" {
		m.globals[v] = m.declareBlock(v)
	}
	if len(steps) == 0 {
		return m.globals[v]
	}
	index, _, _ := m.position(0, steps, layout.Elements)
	return m.globals[v] + "[" + index + "]"
}

func (m *module) declareBlock(v *tree.Variable) string {
	record, rules := v.Type.Innermost(), layout.OfBlock(v.Layout)
	binding := glsl.Binding{Kind: glsl.UniformBlock, Index: m.Blocks[v], Count: layout.Elements(v.Type), ReadOnly: !v.Written}
	packing, storage := "std140", "uniform"
	if rules.Std430 {
		packing = "std430"
	}
	if v.Storage == types.Buffer {
		binding.Kind, storage = glsl.StorageBlock, "buffer"
	}
	var members text
	for i, offset := range rules.Offsets(record) {
		field, order := record.Fields[i], ""
		if rules.Within(field).RowMajor {
			order = ", row_major"
		}
		memory := field.Memory &^ (types.ReadOnly | types.WriteOnly)
		if v.Storage == types.Buffer && binding.ReadOnly {
			memory |= types.ReadOnly
		}
		members.statement("layout(offset = %d%s) %s%s;", offset, order, memoryQualifiers(memory), m.printer.Declaration(field.Type, print.Field(record, i)))
	}
	blockName, name, dimension := m.printer.Fresh(record.Name), m.printer.Variable(v), ""
	if v.Type.IsArray() {
		dimension = fmt.Sprintf("[%d]", binding.Count)
	}
	m.declarations.line("layout(%s, binding = %d) %s %s {\n%s} %s%s;", packing, m.bind(binding, v.Layout.Binding), storage, blockName, &members, name, dimension)
	return name
}

func memoryQualifiers(memory types.Memory) (words string) {
	for i, word := range [...]string{"coherent ", "volatile ", "restrict ", "readonly ", "writeonly "} {
		if memory&(types.Coherent<<i) != 0 {
			words += word
		}
	}
	return words
}
