package raise

import (
	"fmt"
	"strings"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

type decoration uint32

// The decorations that matter here (SPIR-V 3.20).
const (
	specID        decoration = 1
	block         decoration = 2
	bufferBlock   decoration = 3
	rowMajor      decoration = 4
	arrayStride   decoration = 6
	matrixStride  decoration = 7
	builtIn       decoration = 11
	noPerspective decoration = 13
	flat          decoration = 14
	patch         decoration = 15
	centroid      decoration = 16
	sample        decoration = 17
	invariant     decoration = 18
	restrict      decoration = 19
	volatile      decoration = 21
	coherent      decoration = 23
	nonWritable   decoration = 24
	nonReadable   decoration = 25
	stream        decoration = 29
	location      decoration = 30
	component     decoration = 31
	index         decoration = 32
	binding       decoration = 33
	offset        decoration = 35
	xfbBuffer     decoration = 36
	xfbStride     decoration = 37
	noContraction decoration = 42
)

// A target is what a decoration applies to: a member of a structure, or with member -1 the ID itself.
type target struct {
	id     module.ID
	member int
}

// decorations holds the first operand of each decoration that a target has.
type decorations map[decoration]int

func (d decorations) has(which decoration) bool {
	_, found := d[which]
	return found
}

func (r *raiser) decorationsOf(id module.ID) decorations { return r.decorations[target{id, -1}] }

func (r *raiser) decorate(t target, which decoration, operand int) {
	if which > noContraction {
		return
	}
	if r.decorations[t] == nil {
		r.decorations[t] = decorations{}
	}
	r.decorations[t][which] = operand
}

func (r *raiser) readDecoration(in module.Instruction) {
	var grouped []target
	switch in.Op {
	case module.OpDecorate:
		r.decorate(target{in.ID(0), -1}, decoration(in.Word(1)), int(in.Word(2)))
	case module.OpMemberDecorate:
		r.decorate(target{in.ID(0), int(in.Word(1))}, decoration(in.Word(2)), int(in.Word(3)))
	case module.OpGroupDecorate:
		for _, id := range in.From(1) {
			grouped = append(grouped, target{module.ID(id), -1})
		}
	case module.OpGroupMemberDecorate:
		for i := 1; i+1 < len(in.Operands); i += 2 {
			grouped = append(grouped, target{in.ID(i), int(in.Word(i + 1))})
		}
	}
	for _, t := range grouped {
		for which, operand := range r.decorationsOf(in.ID(0)) {
			r.decorate(t, which, operand)
		}
	}
}

// A spelling is the GLSL qualifier for a decoration.
type spelling struct {
	which decoration
	word  string
}

var (
	varyingWords = []spelling{
		{invariant, "invariant"}, {flat, "flat"}, {noPerspective, "noperspective"}, {centroid, "centroid"},
		{sample, "sample"}, {patch, "patch"},
	}
	memoryWords = []spelling{
		{coherent, "coherent"}, {volatile, "volatile"}, {restrict, "restrict"}, {nonWritable, "readonly"}, {nonReadable, "writeonly"},
	}
	varyingLayout = []spelling{{location, "location"}, {component, "component"}, {index, "index"}, {stream, "stream"}}
	xfbLayout     = []spelling{{xfbBuffer, "xfb_buffer"}, {xfbStride, "xfb_stride"}, {offset, "xfb_offset"}}
	uniformLayout = []spelling{{location, "location"}, {binding, "binding"}, {offset, "offset"}}
)

// words spells the qualifiers that stand by themselves.
func (d decorations) words(spellings []spelling) string {
	var text strings.Builder
	for _, s := range spellings {
		if d.has(s.which) {
			text.WriteString(s.word + " ")
		}
	}
	return text.String()
}

// layout spells the qualifiers that have values.
func (d decorations) layout(spellings []spelling) string {
	var text strings.Builder
	for _, s := range spellings {
		if d.has(s.which) {
			fmt.Fprintf(&text, "layout(%s = %d) ", s.word, d[s.which])
		}
	}
	return text.String()
}
