package raise

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// A Block is the layout of a uniform or storage block, as OpenGL shows it.
type Block struct {
	Size int
	// Members lack what linking decides: their block's index and their stages.
	Members []glsl.Resource
}

// declareBlock declares a block, or an array of them, as words.
func (r *raiser) declareBlock(p *place, decorated decorations) {
	inner := p.typ.innermost()
	p.address.writable = p.storage == storageBuffer || r.decorationsOf(inner.id).has(bufferBlock)
	p.form = formWords
	if p.typ.kind == kindArray {
		p.form = formBlocks
	}
	layout := blockLister{raiser: r}
	for i := range inner.members {
		layout.listMember(p.address, inner, i)
	}
	if len(layout.Members) == 0 {
		r.fail("the block %%%d has no members", inner.id)
	}
	layout.Size = (layout.Size + 15) &^ 15
	name := r.unusedName(fmt.Sprintf("Block%d_%s", decorated[binding], fingerprint(fmt.Sprint(p.address.writable, layout.Block))))
	r.blocks[name] = layout.Block

	declaration := fmt.Sprintf("layout(std140) uniform %s { uvec4 words[%d]; }", name, layout.Size/16)
	if p.address.writable {
		declaration = fmt.Sprintf("layout(std430) %sbuffer %s { uint words[]; }", r.memoryOfBlock(inner, decorated).words(memoryWords), name)
	}
	r.write(&r.globals, "layout(binding = %d) %s %s%s;", decorated[binding], declaration, p.text, p.typ.dimensions())
}

// memoryOfBlock gives a block each demand that any member makes, and is read-only if all of them are.
func (r *raiser) memoryOfBlock(t *dataType, decorated decorations) decorations {
	memory := decorations{nonWritable: 0}
	for i := range t.members {
		member := r.decorations[target{t.id, i}]
		for _, demand := range []decoration{coherent, volatile} {
			if member.has(demand) || decorated.has(demand) {
				memory[demand] = 0
			}
		}
		if !member.has(nonWritable) && !decorated.has(nonWritable) {
			delete(memory, nonWritable)
		}
	}
	return memory
}

// A blockLister enumerates a block's members (OpenGL 4.6, 7.3.1.1).
type blockLister struct {
	*raiser
	Block
	topSize, topStride int
	visited            int
}

// listMember lists one of a block's own members, and sets the top-level size and stride of all that is in it.
func (l *blockLister) listMember(a address, of *dataType, member int) {
	a, t := l.advance(a, of, literalIndex(member)), of.members[member]
	l.topSize, l.topStride = 1, 0
	if a.writable && t.kind == kindArray && (t.element.kind == kindArray || t.element.kind == kindStruct) {
		// Only the first element of a top-level array of aggregates is listed.
		l.topSize, l.topStride = t.count, l.decorationsOf(t.id)[arrayStride]
		l.Size = max(l.Size, a.constant+max(t.count, 1)*l.topStride)
		t = t.element
	}
	l.list(a, t)
}

// list adds a resource for each scalar, vector or matrix in t, and for each array of those.
func (l *blockLister) list(a address, t *dataType) {
	l.visited++
	if l.visited > maxLeaves {
		l.fail("a block has more than %d members", maxLeaves)
	}
	if t.kind == kindStruct || t.kind == kindArray && (t.element.kind == kindArray || t.element.kind == kindStruct) {
		for i := 0; i < t.parts() && l.err == nil; i++ {
			l.list(l.advance(a, t, literalIndex(i)), l.part(t, i))
		}
		return
	}
	member := glsl.Resource{
		ArraySize: 1, Offset: a.constant, TopLevelArraySize: l.topSize, TopLevelArrayStride: l.topStride,
		AtomicBufferIndex: -1, Location: -1, LocationIndex: -1,
	}
	if t.kind == kindArray {
		member.ArraySize, member.ArrayStride, t = t.count, l.decorationsOf(t.id)[arrayStride], t.element
	}
	vectors, components := 1, t.count
	if t.kind == kindMatrix {
		member.MatrixStride, member.RowMajor = a.matrixStride, a.rowMajor
		vectors, components = t.count, t.element.count
		if a.rowMajor {
			vectors, components = components, vectors
		}
	}
	member.Type = typeEnum(t)
	last := a.constant + (max(member.ArraySize, 1)-1)*member.ArrayStride + (vectors-1)*member.MatrixStride
	l.Size = max(l.Size, last+components*scalars[t.scalar].bytes)
	l.Members = append(l.Members, member)
}

// typeEnum is table 7.3, for what a block can hold.
func typeEnum(t *dataType) gl.Enum {
	switch {
	case t.numeric():
		return [...][4]gl.Enum{
			scalarBool:   {gl.BOOL, gl.BOOL_VEC2, gl.BOOL_VEC3, gl.BOOL_VEC4},
			scalarInt:    {gl.INT, gl.INT_VEC2, gl.INT_VEC3, gl.INT_VEC4},
			scalarUint:   {gl.UNSIGNED_INT, gl.UNSIGNED_INT_VEC2, gl.UNSIGNED_INT_VEC3, gl.UNSIGNED_INT_VEC4},
			scalarFloat:  {gl.FLOAT, gl.FLOAT_VEC2, gl.FLOAT_VEC3, gl.FLOAT_VEC4},
			scalarDouble: {gl.DOUBLE, gl.DOUBLE_VEC2, gl.DOUBLE_VEC3, gl.DOUBLE_VEC4},
		}[t.scalar][t.count-1]
	case t.kind != kindMatrix:
		return gl.NONE
	case t.scalar == scalarDouble:
		return [3][3]gl.Enum{
			{gl.DOUBLE_MAT2, gl.DOUBLE_MAT2x3, gl.DOUBLE_MAT2x4},
			{gl.DOUBLE_MAT3x2, gl.DOUBLE_MAT3, gl.DOUBLE_MAT3x4},
			{gl.DOUBLE_MAT4x2, gl.DOUBLE_MAT4x3, gl.DOUBLE_MAT4},
		}[t.count-2][t.element.count-2]
	}
	return [3][3]gl.Enum{
		{gl.FLOAT_MAT2, gl.FLOAT_MAT2x3, gl.FLOAT_MAT2x4},
		{gl.FLOAT_MAT3x2, gl.FLOAT_MAT3, gl.FLOAT_MAT3x4},
		{gl.FLOAT_MAT4x2, gl.FLOAT_MAT4x3, gl.FLOAT_MAT4},
	}[t.count-2][t.element.count-2]
}
