package raise

import (
	"fmt"
	"slices"
)

// An address is where a value lies in a uniform or storage block.
type address struct {
	// The offset in bytes is a constant plus the terms.
	constant int
	terms    []term
	// matrixStride and rowMajor describe the matrices at or below it, and inMatrix is set for a column.
	matrixStride       int
	rowMajor, inMatrix bool
	// writable is set in a storage block, whose words are uints, not uvec4s.
	writable bool
}

type term struct {
	index  string
	stride int
}

// advance returns the address of a part of a value of type t.
func (r *raiser) advance(a address, t *dataType, index *value) address {
	stride := scalars[t.scalar].bytes
	switch t.kind {
	case kindStruct:
		member := r.decorations[target{t.id, int(index.word)}]
		a.constant += member[offset]
		a.matrixStride, a.rowMajor = member[matrixStride], member.has(rowMajor)
		return a
	case kindArray:
		stride = r.decorationsOf(t.id)[arrayStride]
	case kindMatrix:
		a.inMatrix = true
		if !a.rowMajor {
			stride = a.matrixStride
		}
	case kindVector:
		if a.inMatrix && a.rowMajor {
			stride = a.matrixStride
		}
	}
	if index.known {
		a.constant += stride * int(index.word)
	} else {
		a.terms = append(slices.Clip(a.terms), term{index.text, stride})
	}
	return a
}

// sum spells the offset, moved on by some bytes, in units of a size that divides every stride.
func (a *address) sum(bytes, unit int) string {
	text := fmt.Sprint((a.constant + bytes) / unit)
	for _, t := range a.terms {
		text += fmt.Sprintf(" + int(%s) * %d", t.index, t.stride/unit)
	}
	return text
}

// word spells the word that lies some bytes into the place.
func (p *place) word(bytes int) string {
	a := &p.address
	switch {
	case a.writable:
		return fmt.Sprintf("%s.words[%s]", p.text, a.sum(bytes, 4))
	case slices.ContainsFunc(a.terms, func(t term) bool { return t.stride%16 != 0 }):
		return fmt.Sprintf("%s.words[(%[2]s) >> 2][(%[2]s) & 3]", p.text, a.sum(bytes, 4))
	}
	return fmt.Sprintf("%s.words[%s][%d]", p.text, a.sum(bytes, 16), (a.constant+bytes)/4%4)
}

// readWords spells the value of a scalar in a block that is declared as words.
func (p *place) readWords() string {
	switch p.typ.scalar {
	case scalarFloat:
		return "uintBitsToFloat(" + p.word(0) + ")"
	case scalarDouble:
		return fmt.Sprintf("packDouble2x32(uvec2(%s, %s))", p.word(0), p.word(4))
	}
	return fmt.Sprintf("%s(%s)", scalars[p.typ.scalar].name, p.word(0))
}

// writeWords spells the statements that store a scalar in such a block.
func (p *place) writeWords(from string) string {
	switch p.typ.scalar {
	case scalarFloat:
		return fmt.Sprintf("%s = floatBitsToUint(%s);", p.word(0), from)
	case scalarDouble:
		return fmt.Sprintf("%s = unpackDouble2x32(%[3]s).x; %[2]s = unpackDouble2x32(%[3]s).y;", p.word(0), p.word(4), from)
	}
	return fmt.Sprintf("%s = uint(%s);", p.word(0), from)
}

// runtimeLength spells the length of the array that ends a storage block.
func (r *raiser) runtimeLength(p *place, member int) string {
	array := r.step(p, literalIndex(member))
	stride := max(r.decorationsOf(array.typ.id)[arrayStride], 1)
	return fmt.Sprintf("max(%s.words.length() * 4 - %d, 0) / %d", p.text, array.address.constant, stride)
}
