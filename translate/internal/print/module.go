package print

import (
	"strconv"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Module spells a whole module.
func Module(module *tree.Module) string {
	// Structures come first in the text, but are only found as the rest is spelled.
	w := &statements{printer: newPrinter()}
	for _, declaration := range module.Declarations {
		w.declaration(declaration)
	}
	for _, f := range module.Functions {
		w.function(f)
	}
	head := "#version 460\n"
	for _, extension := range module.Extensions {
		head += "#extension " + extension + " : require\n"
	}
	return head + w.structures.String() + w.text.String()
}

func (w *statements) declaration(d tree.Declaration) {
	switch d := d.(type) {
	case *tree.Verbatim:
		w.stmt(d)
	case *tree.NamelessBlock:
		w.line(d.Qualifiers, d.Name, " {")
		for _, member := range d.Members {
			w.member(member.Qualifiers, member.Type, w.variable(member))
		}
		w.line("};")
	case *tree.Global:
		v := d.Variable
		if !v.IsBlock() {
			w.line(d.Qualifiers, w.declare(v), w.optional(" = ", v.Init), ";")
			return
		}
		block := v.Type.Innermost()
		w.line(d.Qualifiers, w.fresh(block.Name), " {")
		for i, field := range block.Fields {
			w.member(field.Qualifiers, field.Type, fieldName(block, i))
		}
		w.line("} ", w.variable(v), v.Type.Dimensions(), ";")
	}
}

// member writes a member of a uniform or storage block.
func (w *statements) member(qualifiers types.Qualifiers, t *types.Type, name string) {
	layout := "offset = " + strconv.Itoa(qualifiers.Layout.Offset.Value)
	if qualifiers.Layout.Order == types.RowMajor {
		layout += ", row_major"
	}
	w.line("\tlayout(", layout, ") ", MemoryQualifiers(qualifiers.Memory), w.typedName(t, name), ";")
}

// MemoryQualifiers spells a set of memory qualifiers, with a space after each.
func MemoryQualifiers(memory types.Memory) (words string) {
	for i, word := range [...]string{"coherent ", "volatile ", "restrict ", "readonly ", "writeonly "} {
		if memory&(types.Coherent<<i) != 0 {
			words += word
		}
	}
	return words
}
