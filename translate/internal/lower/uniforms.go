package lower

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// declareLooseUniforms starts the internal block with the uniforms that are in no block, where the linker put them.
func (m *module) declareLooseUniforms() {
	for _, loose := range m.Loose {
		member := tree.Root(m.looseUniform(loose.Variable))
		member.Layout.Offset = types.Some(loose.Offset)
		m.internal = append(m.internal, member)
	}
	m.result.BlockSize = m.UniformBytes
}

// looseUniform returns the member of the internal block that holds a uniform of the user's.
func (m *module) looseUniform(v *tree.Variable) tree.Expr {
	if m.globals[v] == nil {
		m.globals[v] = ref(m.own(types.Uniform, v.Type, v.Name))
	}
	return m.globals[v]
}

// addMember appends to the internal block and returns the offset.
func (m *module) addMember(member *tree.Variable) int {
	size, alignment := layout.Rules{}.Measure(member.Type)
	offset := layout.RoundUp(m.result.BlockSize, alignment)
	member.Layout.Offset = types.Some(offset)
	m.internal = append(m.internal, member)
	m.result.BlockSize = offset + size
	return offset
}

// declareInternalBlock declares the block, if it has members. None may be added afterwards.
func (m *module) declareInternalBlock() {
	if len(m.internal) == 0 {
		return
	}
	m.result.BlockSize = layout.RoundUp(m.result.BlockSize, 16)
	number := m.bind(glsl.Binding{Kind: glsl.InternalBlock, ReadOnly: true}, types.Optional{})
	block := &tree.NamelessBlock{Qualifiers: fmt.Sprintf("layout(std140, binding = %d) uniform ", number), Name: "Internal", Members: m.internal}
	m.code.Declarations = slices.Insert(m.code.Declarations, 0, tree.Declaration(block))
}

// value returns the member of the internal block that holds a piece of state, or a whole array of it.
func (m *module) value(name glsl.ValueName, t *types.Type) tree.Expr { return m.element(name, -1, t) }

// element returns the member of the internal block that holds one element of an array of state.
func (m *module) element(name glsl.ValueName, index int, t *types.Type) tree.Expr {
	member := strings.ReplaceAll(strings.TrimPrefix(string(name), "gl_"), ".", "_")
	if index >= 0 {
		member += "At" + strconv.Itoa(index)
	}
	member = "state" + strings.ToUpper(member[:1]) + member[1:]
	return m.once(member, func() tree.Expr {
		element, variable := t.Innermost(), generated(types.Uniform, t, member)
		m.result.Values = append(m.result.Values, glsl.Value{
			Name: name, Index: max(index, 0), Count: layout.Elements(t), Offset: m.addMember(variable),
			Kind: link.KindOf(element), Columns: element.Columns, Rows: element.Rows,
		})
		return ref(variable)
	})
}

// builtinUniform lowers built-in state, member by member, so that the block holds only what is read.
// The steps are already lowered.
func (m *module) builtinUniform(v *tree.Variable, steps []link.Step) tree.Expr {
	t := v.Type
	var at tree.Expr // the index into v, if there is one
	if t.IsArray() && len(steps) > 0 {
		at = steps[0].Index
		if isDynamic(steps[0]) {
			at = construct(types.Int, at)
		}
		t, steps = t.Element, steps[1:]
	}
	switch {
	case !t.Innermost().IsRecord():
		return follow(m.builtinState(v, v.Name, t, at), steps)
	case len(steps) > 0:
		field := t.Fields[steps[0].Field]
		return follow(m.builtinState(v, v.Name+"."+field.Name, field.Type, at), steps[1:])
	case t.IsArray():
		var elements []tree.Expr
		for i := range t.Length {
			elements = append(elements, m.builtinStructure(v, integer(i)))
		}
		return construct(t, elements...)
	case !isDynamic(link.Step{Index: at}):
		return m.builtinStructure(v, at)
	}
	// A helper evaluates the index once for all the members.
	return invoke(m.helper("element of "+v.Name, func() *tree.Function {
		param := parameter(types.Int, "index")
		return m.define(t, "element", statements{&tree.Return{Value: m.builtinStructure(v, ref(param))}}, param)
	}), at)
}

// builtinState reads the state of a name, of type t, that is a built-in uniform or one of its members.
// at is the index into the uniform, or nil.
func (m *module) builtinState(v *tree.Variable, name string, t *types.Type, at tree.Expr) tree.Expr {
	switch at := at.(type) {
	case nil:
		return m.value(glsl.ValueName(name), t)
	case *tree.Constant:
		return m.element(glsl.ValueName(name), at.Value.Int(), t)
	}
	return index(m.value(glsl.ValueName(name), types.ArrayOf(t, v.Type.Length)), at)
}

// builtinStructure gathers the members of a built-in uniform, or of its element if at is not nil.
func (m *module) builtinStructure(v *tree.Variable, at tree.Expr) tree.Expr {
	record := v.Type.Innermost()
	var members []tree.Expr
	for _, field := range record.Fields {
		members = append(members, m.builtinState(v, v.Name+"."+field.Name, field.Type, at))
	}
	return construct(record, members...)
}

// blockElement lowers a uniform or storage block and the indices that follow it. Vulkan's arrays of blocks have one dimension.
func (m *module) blockElement(v *tree.Variable, steps []link.Step) tree.Expr {
	if m.globals[v] == nil {
		m.globals[v] = m.declareBlock(v)
	}
	if len(steps) == 0 {
		return m.globals[v]
	}
	return index(m.globals[v], position(0, m.lowerSteps(steps), layout.Elements))
}

// declareBlock binds a uniform or storage block, and declares it with an explicit offset for each member.
func (m *module) declareBlock(v *tree.Variable) tree.Expr {
	record, rules := v.Type.Innermost(), layout.OfBlock(v.Layout)
	binding := glsl.Binding{Kind: glsl.UniformBlock, Index: m.Blocks[v], Count: layout.Elements(v.Type), ReadOnly: !v.Written}
	packing := "std140"
	if rules.Std430 {
		packing = "std430"
	}
	if v.Storage == types.Buffer {
		binding.Kind = glsl.StorageBlock
	}
	fields := slices.Clone(record.Fields)
	for i, offset := range rules.Offsets(record) {
		field := &fields[i]
		placed := types.Layout{Offset: types.Some(offset)}
		if rules.Within(*field).RowMajor {
			placed.Order = types.RowMajor
		}
		field.Layout = placed
		field.Memory &^= types.ReadOnly | types.WriteOnly
		if v.Storage == types.Buffer && binding.ReadOnly {
			field.Memory |= types.ReadOnly
		}
	}
	t := types.NewBlock(record.Name, fields)
	if v.Type.IsArray() {
		t = types.ArrayOf(t, binding.Count)
	}
	qualifiers := fmt.Sprintf("layout(%s, binding = %d) %s ", packing, m.bind(binding, v.Layout.Binding), v.Storage)
	block := m.own(v.Storage, t, v.Name)
	block.Layout.Packing = v.Layout.Packing
	return m.declareVariable(qualifiers, block)
}
