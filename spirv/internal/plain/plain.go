// Package plain takes explicit layouts off the types of variables that may not have them.
//
// Vulkan allows strides and offsets only in memory that the host lays out (VUID-StandaloneSpirv-None-10684). glslang
// reuses a block's array type for any later array of that shape, and gives its temporaries the types of what they
// copy. Which cases it gets wrong depends on its version, so the module is mended, and not the source.
//
// Each such type gets a twin without the layout, and pointers into private, function, shared, input and output
// storage point to the twin. Values keep their types, and OpCopyLogical converts them as they are loaded and stored.
package plain

import (
	"slices"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// Storage classes and decorations, as SPIR-V numbers them.
const (
	classInput     = 1
	classOutput    = 3
	classWorkgroup = 4
	classPrivate   = 6
	classFunction  = 7

	decorationBlock        = 2
	decorationRowMajor     = 4
	decorationColMajor     = 5
	decorationArrayStride  = 6
	decorationMatrixStride = 7
	decorationOffset       = 35
)

type repair struct {
	// definitions holds the aggregate types and their constants.
	definitions map[module.ID]module.Instruction
	blocks      map[module.ID]bool
	// laidOut holds the types that have a layout, themselves or in a part.
	laidOut map[module.ID]bool
	// twins maps types and constants to their forms without a layout.
	twins map[module.ID]module.ID
	// pointees maps the pointer types that change, and the pointers of those types, to the types that they pointed to.
	pointees map[module.ID]module.ID
	bound    module.ID
	out      []uint32
}

// Repair returns a module of glslang's with no layout where Vulkan forbids one. A module that is right is unchanged.
func Repair(words []uint32) ([]uint32, error) {
	instructions, err := module.Split(words)
	if err != nil {
		return nil, err
	}
	r := repair{
		definitions: map[module.ID]module.Instruction{}, blocks: map[module.ID]bool{}, laidOut: map[module.ID]bool{},
		twins: map[module.ID]module.ID{}, pointees: map[module.ID]module.ID{}, bound: module.ID(words[module.BoundWord]),
	}
	for _, in := range instructions {
		if in.Op == module.OpDecorate && in.Word(1) == decorationBlock {
			r.blocks[in.ID(0)] = true
		}
	}
	for _, in := range instructions {
		r.survey(in)
	}
	if len(r.twins) == 0 {
		return words, nil
	}
	r.out = slices.Clone(words[:module.HeaderWords])
	for _, in := range instructions {
		r.rewrite(in)
	}
	r.out[module.BoundWord] = uint32(r.bound)
	return r.out, nil
}

// isLayout reports whether an instruction gives a type a layout. The only blocks that get twins are those of
// inputs and outputs, where an offset is for transform feedback.
func (r *repair) isLayout(in module.Instruction) bool {
	if in.Op == module.OpDecorate {
		return in.Word(1) == decorationArrayStride
	}
	if in.Op != module.OpMemberDecorate {
		return false
	}
	switch in.Word(2) {
	case decorationOffset:
		return !r.blocks[in.ID(0)]
	case decorationRowMajor, decorationColMajor, decorationMatrixStride:
		return true
	}
	return false
}

// survey finds what needs a twin. One pass is enough, since decorations come first and definitions before uses.
func (r *repair) survey(in module.Instruction) {
	switch in.Op {
	case module.OpDecorate, module.OpMemberDecorate:
		if r.isLayout(in) {
			r.laidOut[in.ID(0)] = true
		}
	case module.OpTypeArray, module.OpTypeStruct:
		r.definitions[in.ID(0)] = in
		if slices.ContainsFunc(in.From(1), func(part uint32) bool { return r.laidOut[module.ID(part)] }) {
			r.laidOut[in.ID(0)] = true
		}
	case module.OpConstantComposite, module.OpSpecConstantComposite, module.OpConstantNull:
		r.definitions[in.ID(1)] = in
	case module.OpTypePointer:
		switch in.Word(1) {
		case classInput, classOutput, classWorkgroup, classPrivate, classFunction:
			if r.laidOut[in.ID(2)] {
				r.pointees[in.ID(0)] = in.ID(2)
				r.addTwin(in.ID(2))
			}
		}
	case module.OpVariable, module.OpAccessChain, module.OpInBoundsAccessChain, module.OpFunctionParameter, module.OpCopyObject:
		if pointee, changes := r.pointees[in.ID(0)]; changes {
			r.pointees[in.ID(1)] = pointee
			if in.Op == module.OpVariable {
				r.addTwin(in.ID(3)) // the initializer
			}
		}
	}
}

// addTwin names the twin of a type or constant that has a layout, and those of its parts.
func (r *repair) addTwin(id module.ID) {
	// The first operand of a type is the type, and so is that of a constant.
	definition, isAggregate := r.definitions[id]
	if !isAggregate || !r.laidOut[definition.ID(0)] || r.twins[id] != 0 {
		return
	}
	r.twins[id] = r.newID()
	for _, part := range definition.Operands {
		r.addTwin(module.ID(part))
	}
}

func (r *repair) newID() module.ID {
	r.bound++
	return r.bound - 1
}

func (r *repair) emit(op module.Op, operands ...uint32) {
	r.out = module.Append(r.out, op, operands...)
}

// withTwins returns operands in which the IDs from first to before end are replaced by their twins.
func (r *repair) withTwins(in module.Instruction, first, end int) []uint32 {
	operands := slices.Clone(in.Operands)
	for i := first; i < min(end, len(operands)); i++ {
		if twin := r.twins[in.ID(i)]; twin != 0 {
			operands[i] = uint32(twin)
		}
	}
	return operands
}

// rewrite emits an instruction, changed where it declares, loads or stores what now has a type without a layout.
func (r *repair) rewrite(in module.Instruction) {
	switch {
	case in.Op == module.OpTypePointer && r.pointees[in.ID(0)] != 0:
		r.emit(in.Op, r.withTwins(in, 2, 3)...)
	case in.Op == module.OpVariable && r.pointees[in.ID(1)] != 0:
		r.emit(in.Op, r.withTwins(in, 3, 4)...)
	case in.Op == module.OpLoad && r.pointees[in.ID(2)] != 0:
		loaded := uint32(r.newID())
		r.emit(in.Op, append([]uint32{uint32(r.twins[in.ID(0)]), loaded}, in.From(2)...)...)
		r.emit(module.OpCopyLogical, in.Word(0), in.Word(1), loaded)
	case in.Op == module.OpStore && r.pointees[in.ID(0)] != 0:
		converted := uint32(r.newID())
		r.emit(module.OpCopyLogical, uint32(r.twins[r.pointees[in.ID(0)]]), converted, in.Word(1))
		r.emit(in.Op, append([]uint32{in.Word(0), converted}, in.From(2)...)...)
	default:
		r.emit(in.Op, in.Operands...)
		r.repeatForTwin(in)
	}
}

// repeatForTwin defines, names or decorates a twin as an instruction does its original.
func (r *repair) repeatForTwin(in module.Instruction) {
	switch in.Op {
	case module.OpName, module.OpMemberName, module.OpDecorate, module.OpMemberDecorate:
		if r.twins[in.ID(0)] != 0 && !r.isLayout(in) {
			r.emit(in.Op, r.withTwins(in, 0, 1)...)
		}
	case module.OpTypeArray, module.OpTypeStruct:
		if r.twins[in.ID(0)] != 0 {
			r.emit(in.Op, r.withTwins(in, 0, len(in.Operands))...)
		}
	case module.OpConstantComposite, module.OpSpecConstantComposite, module.OpConstantNull:
		if r.twins[in.ID(1)] != 0 {
			r.emit(in.Op, r.withTwins(in, 0, len(in.Operands))...)
		}
	}
}
