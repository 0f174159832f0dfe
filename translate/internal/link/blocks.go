package link

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// These bound the resource table, far above what real programs need.
const (
	maxBlockElements  = 1 << 10
	maxBlockVariables = 1 << 17
)

// assignBlocks lists uniform and storage blocks (OpenGL 4.6 sections 7.6.2 and 7.8).
// Unless it is packed, a block is active whether or not it is used.
func (l *linker) assignBlocks() {
	for _, stage := range l.Stages {
		stage.Blocks = map[*tree.Variable]int{}
	}
	isBlock := func(v *tree.Variable) bool {
		return v.IsBlock() && (v.Storage == types.Uniform || v.Storage == types.Buffer)
	}
	for _, block := range l.collect(isBlock) {
		if block.activeIn != 0 || block.Layout.Packing != types.Packed {
			l.listBlock(block)
		}
	}
}

func (l *linker) listBlock(block *shared) {
	list, sizeLimit := gl.Enum(gl.UNIFORM_BLOCK), l.Limits.UniformBlockSize
	if block.Storage == types.Buffer {
		list, sizeLimit = gl.SHADER_STORAGE_BLOCK, l.Limits.StorageBlockSize
	}
	record := block.Type.Innermost()
	size, _ := layout.OfBlock(block.Layout).Measure(record)
	if size > sizeLimit {
		l.errorf("block `%s' takes %d bytes, over the limit of %d", record.Name, size, sizeLimit)
		return
	}
	if layout.Elements(block.Type) > maxBlockElements {
		l.errorf("the array of blocks `%s' has over %d elements", record.Name, maxBlockElements)
		return
	}
	first := len(l.Resources[list])
	for _, stage := range l.Stages {
		if block.activeIn.Has(stage.Stage) {
			stage.Blocks[block.declarations[stage.Stage]] = first
		}
	}
	resource := glsl.Resource{Binding: block.Layout.Binding.Value, DataSize: layout.RoundUp(size, 16), Variables: l.listMembers(block, first)}
	for i, indices := range elementNames(block.Type) {
		resource.Name = record.Name + indices
		resource.Stages = l.stagesUsing(block, func(u *use) bool {
			return !block.Type.IsArray() || u.elements&part(i/layout.Elements(block.Type.Element)) != 0
		})
		l.add(list, resource)
		if block.Layout.Binding.Set {
			resource.Binding++
		}
	}
}

// elementNames lists the indices of each innermost element of an array, or gives one empty name.
func elementNames(t *types.Type) []string {
	if !t.IsArray() {
		return []string{""}
	}
	var names []string
	inner := elementNames(t.Element)
	for i := range t.Length {
		for _, rest := range inner {
			names = append(names, subscript(i)+rest)
		}
	}
	return names
}

// stagesUsing returns the stages that use a global in a way that passes the test uses.
func (l *linker) stagesUsing(global *shared, uses func(*use) bool) (stages glsl.Stages) {
	for _, stage := range l.Stages {
		if u := stage.uses[global.declarations[stage.Stage]]; u != nil && uses(u) {
			stages |= 1 << stage.Stage
		}
	}
	return stages
}

// listMembers adds a block's members to the resource table, and returns their indices.
func (l *linker) listMembers(block *shared, blockIndex int) (variables []int) {
	record, rules := block.Type.Innermost(), layout.OfBlock(block.Layout)
	list, prefix := gl.Enum(gl.UNIFORM), ""
	if block.Storage == types.Buffer {
		list = gl.BUFFER_VARIABLE
	}
	if block.Name != "" {
		prefix = record.Name + "."
	}
	for i, offset := range rules.Offsets(record) {
		field := record.Fields[i]
		member := entry{prefix + field.Name, field.Type, offset, rules.Within(field)}
		topSize, topStride := 1, 0
		if block.Storage == types.Buffer && field.Type.IsArray() && !isListed(field.Type) {
			// Only the first element of a top-level array is listed.
			topSize, topStride = field.Type.Length, member.rules.ArrayStride(field.Type)
			member.name, member.typ = member.name+"[0]", field.Type.Element
		}
		if len(l.Resources[list])+countEntries(member.typ) > maxBlockVariables {
			l.errorf("the program's blocks have over %d variables", maxBlockVariables)
			return nil
		}
		stages := l.stagesUsing(block, func(u *use) bool { return u.members&part(i) != 0 })
		member.each(func(e entry) {
			resource := newResource(e.name, e.typ)
			resource.Stages, resource.BlockIndex, resource.Offset = stages, blockIndex, e.offset
			resource.ArrayStride, resource.MatrixStride = e.rules.ArrayStride(e.typ), e.rules.MatrixStride(e.typ)
			resource.RowMajor = e.rules.RowMajor && resource.MatrixStride > 0
			resource.TopLevelArraySize, resource.TopLevelArrayStride = topSize, topStride
			variables = append(variables, l.add(list, resource))
		})
	}
	return variables
}
