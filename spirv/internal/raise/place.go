package raise

import (
	"fmt"
	"strconv"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// A place is what a pointer points to.
type place struct {
	typ     *dataType
	storage storageClass
	form    placeForm
	text    string
	// decorated belongs to the variable of formVertices and formBuiltins.
	decorated decorations
	// address locates formWords.
	address address
}

// A placeForm says how a place's text is to be used.
type placeForm uint8

const (
	formPlain        placeForm = iota // an l-value of the type
	formBuiltin                       // an l-value whose integers may differ in sign
	formVaryingBlock                  // an interface block or an array of them, which GLSL cannot take whole
	formVertices                      // gl_in or gl_out
	formBuiltins                      // a block of built-in variables; the text is their prefix
	formBlocks                        // an array of uniform or storage blocks
	formWords                         // a part of such a block; the text is the block
	formTexel                         // the text is the arguments that locate a texel
)

func literalIndex(index int) *value {
	return &value{typ: &dataType{kind: kindScalar, scalar: scalarInt, count: 1}, text: strconv.Itoa(index), known: true, word: uint32(index)}
}

// place returns what a pointer points to. For any other ID it fails and returns a stand-in.
func (r *raiser) place(id module.ID) *place {
	if p := r.value(id).place; p != nil {
		return p
	}
	r.fail("%%%d is not a pointer", id)
	return &place{typ: &dataType{}}
}

// selector spells the choice of a part of a composite.
func selector(of *dataType, index *value) string {
	if of.kind == kindStruct {
		return fmt.Sprintf(".m%d", index.word)
	}
	return "[" + index.text + "]"
}

// step returns the place of a part of p.
func (r *raiser) step(p *place, index *value) *place {
	if p.typ.kind == kindStruct && !index.known {
		r.fail("a member of %%%d is chosen by what is not a constant", p.typ.id)
	}
	next := *p
	next.typ = r.part(p.typ, int(index.word))
	switch p.form {
	case formVertices:
		next.form, next.text = formBuiltins, "gl_out["+index.text+"]."
		if p.storage == storageInput {
			next.text = "gl_in[" + index.text + "]."
		}
		if p.decorated.has(builtIn) {
			r.nameBuiltin(&next, p.decorated)
		}
	case formBuiltins:
		r.nameBuiltin(&next, r.decorations[target{p.typ.id, int(index.word)}])
	case formWords:
		next.address = r.advance(p.address, p.typ, index)
	default:
		next.text += selector(p.typ, index)
		if p.form == formVaryingBlock && p.typ.kind == kindStruct {
			next.form = formPlain
		} else if p.form == formBlocks && next.typ.kind != kindArray {
			next.form = formWords
		}
	}
	if len(next.text) > maxPlaceBytes {
		r.fail("an access chain is longer than the limit of %d bytes of GLSL", maxPlaceBytes)
		return p
	}
	return &next
}

// whole reports whether one GLSL expression reads or writes all of the place.
func (p *place) whole() bool {
	return p.form == formPlain || p.form == formBuiltin && p.typ.kind != kindArray || p.form == formWords && p.typ.kind == kindScalar
}

// eachPart calls visit with each place within p that is whole, and with the same part of the value called text.
func (f *function) eachPart(p *place, text string, visit func(*place, string)) {
	switch f.spend(1); {
	case f.err != nil:
	case p.whole():
		visit(p, text)
	case p.typ.kind == kindArray && p.typ.count > 4:
		f.counters++
		counter := &value{typ: literalIndex(0).typ, text: fmt.Sprintf("i%d", f.counters)}
		f.line("for (int %[1]s = 0; %[1]s < %[2]d; %[1]s++) {", counter.text, p.typ.count)
		f.eachPart(f.step(p, counter), text+selector(p.typ, counter), visit)
		f.line("}")
	default:
		for i := range p.typ.parts() {
			f.eachPart(f.step(p, literalIndex(i)), text+selector(p.typ, literalIndex(i)), visit)
		}
	}
}

// load writes the statements that copy a place into a variable.
func (f *function) load(from *place, to string) {
	f.eachPart(from, to, func(p *place, to string) {
		switch p.form {
		case formWords:
			f.line("%s = %s;", to, p.readWords())
		case formBuiltin:
			f.line("%s = %s(%s);", to, f.spell(p.typ), p.text)
		default:
			f.line("%s = %s;", to, p.text)
		}
	})
}

// store writes the statements that copy a value into a place.
func (f *function) store(to *place, from string) {
	f.eachPart(to, from, func(p *place, from string) {
		switch {
		case p.form == formWords:
			f.line("%s", p.writeWords(from))
		case p.form == formBuiltin && p.typ.scalar == scalarUint:
			f.line("%s = int(%s);", p.text, from)
		default:
			f.line("%s = %s;", p.text, from)
		}
	})
}
