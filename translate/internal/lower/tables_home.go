package lower

import (
	"cmp"
	"encoding/binary"
	"fmt"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// mostCopiedTableBytes is the size up to which tables are copied with the uniforms, and not given a descriptor.
const mostCopiedTableBytes = 1 << 10

// leastBufferLimits are those that Vulkan requires of every device.
var leastBufferLimits = glsl.BufferLimits{
	UniformRange: 16 << 10, StageResources: 128,
	Uniform: glsl.DescriptorLimits{Stage: 12, Program: 36}, Storage: glsl.DescriptorLimits{Stage: 4, Program: 24},
}

// declareTables gives the stage's tables a home. It comes after all other bindings and values, and takes what they leave.
func (m *module) declareTables() {
	size, array := len(m.tables.content), m.tables.array
	if size == 0 {
		return
	}
	array.Type = types.ArrayOf(tableVector, size/16)
	limits := cmp.Or(m.target.Buffers, leastBufferLimits)
	fitsInternal := layout.RoundUp(m.result.BlockSize, 16)+size <= limits.UniformRange
	wantsBuffer := (size > mostCopiedTableBytes || !fitsInternal) && m.stageResources() < limits.StageResources
	switch {
	case wantsBuffer && size <= limits.UniformRange && m.hasSpare(types.Uniform, limits.Uniform):
		m.bindTables(glsl.UniformTables, "layout(std140, binding = %d) uniform ")
	case wantsBuffer && m.hasSpare(types.Buffer, limits.Storage):
		m.bindTables(glsl.StorageTables, "layout(std430, binding = %d) readonly buffer ")
	case fitsInternal:
		m.result.Values = append(m.result.Values, glsl.Value{
			Name: glsl.ConstantTable, Count: size / 16, Offset: m.addMember(array),
			Kind: glsl.Uint, Columns: 1, Rows: 4, Bytes: string(m.tables.content),
		})
	default:
		words := constant.Zero(array.Type)
		for i := range words.Components {
			words.Components[i] = float64(binary.NativeEndian.Uint32(m.tables.content[4*i:]))
		}
		array.Storage, array.Init = types.Global, &tree.Constant{Value: words}
		m.declareVariable("", array)
	}
}

func (m *module) bindTables(kind glsl.BindingKind, qualifiers string) {
	number := m.bind(glsl.Binding{Kind: kind, ReadOnly: true}, types.Optional{})
	m.result.Tables = m.tables.content
	m.code.Declarations = append(m.code.Declarations, &tree.NamelessBlock{
		Qualifiers: fmt.Sprintf(qualifiers, number), Name: "Tables", Members: []*tree.Variable{m.tables.array},
	})
}

// stageResources bounds what the stage takes of Vulkan's maxPerStageResources, with its internal block and colour targets.
func (m *module) stageResources() int {
	const colorTargets = 8
	count := 1 + colorTargets
	for _, binding := range m.Bindings {
		if binding.Stage == m.kind {
			count += binding.Count
		}
	}
	return count
}

// hasSpare reports whether the stage can bind another uniform or storage buffer, and leave later stages theirs.
func (m *module) hasSpare(storage types.Storage, limits glsl.DescriptorLimits) bool {
	// Besides the user's blocks, a stage has an internal block, and buffers for atomic counters and transform feedback.
	inStage, othersOfStage := 1, 1
	if storage == types.Buffer {
		inStage, othersOfStage = 0, 8+1+glsl.CaptureBuffers
	}
	inProgram := inStage + othersOfStage // for a stage that is yet to be generated
	for _, binding := range m.Bindings {
		if storageOf(binding.Kind) == storage {
			inProgram += binding.Count
			if binding.Stage == m.kind {
				inStage += binding.Count
			}
		}
	}
	for later := m.stages.after(m.kind); later != nil; later = m.stages.after(later.Stage) {
		if storage == types.Uniform || len(later.Handles) > 0 {
			inProgram += othersOfStage
		}
		for block := range later.Blocks {
			if block.Storage == storage {
				inProgram += layout.Elements(block.Type)
			}
		}
	}
	return inStage < limits.Stage && inProgram < limits.Program
}

// storageOf returns Uniform or Buffer for a kind of binding that is a uniform or a storage buffer, and else Local.
func storageOf(kind glsl.BindingKind) types.Storage {
	switch kind {
	case glsl.InternalBlock, glsl.UniformBlock, glsl.UniformTables:
		return types.Uniform
	case glsl.StorageBlock, glsl.AtomicBuffer, glsl.LogBinding, glsl.CapturePlanBinding, glsl.CaptureBinding, glsl.StorageTables:
		return types.Buffer
	}
	return types.Local
}
