// Package print writes the typed tree as GLSL 4.60.
//
// Every name of the user's gets a trailing underscore, and a number if it is not the first of its spelling. So none
// clashes with another, with a word that a later GLSL reserves, or with a generated name, which never ends that way.
// Opaque types are printed as int: lowering replaces their values by handles.
package print

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Printer prints the parts of one shader.
type Printer struct {
	// Substitute sees each expression before its operands. It returns the text to stand for it, which must
	// bind as tightly as a name, or nothing to have it printed as it is.
	Substitute func(tree.Expr) string

	structures strings.Builder
	spellings  map[string]int
	variables  map[*tree.Variable]string
	functions  map[*tree.Function]string
	records    map[*types.Type]string
	// shapes names each distinct structure, since shaders of one stage declare their own copies.
	shapes map[string]string
}

// New returns a printer that has named nothing yet.
func New(substitute func(tree.Expr) string) *Printer {
	return &Printer{
		Substitute: substitute, spellings: map[string]int{}, variables: map[*tree.Variable]string{},
		functions: map[*tree.Function]string{}, records: map[*types.Type]string{}, shapes: map[string]string{},
	}
}

// Structures returns the declarations of the structures that have been named.
func (p *Printer) Structures() string { return p.structures.String() }

// longestStem leaves room for a suffix within glslang's longest token.
const longestStem = 1000

func stem(name string) string {
	name = strings.TrimPrefix(name, "gl_")
	if name == "" || strings.HasPrefix(name, "GL_") || strings.HasPrefix(name, "gl_") || strings.HasPrefix(name, "__") || name == "gl" || name == "GL" {
		name = "x" + name
	}
	return name[:min(len(name), longestStem)] + "_"
}

// Fresh returns an unused name that recalls one of the user's.
func (p *Printer) Fresh(name string) string {
	name = stem(name)
	if p.spellings[name]++; p.spellings[name] > 1 {
		return name + strconv.Itoa(p.spellings[name])
	}
	return name
}

// Variable returns a variable's name.
func (p *Printer) Variable(v *tree.Variable) string {
	if p.variables[v] == "" {
		p.variables[v] = p.Fresh(v.Name)
	}
	return p.variables[v]
}

// FunctionName returns a function's name.
func (p *Printer) FunctionName(f *tree.Function) string {
	if p.functions[f] == "" {
		p.functions[f] = p.Fresh(f.Name)
	}
	return p.functions[f]
}

// Field returns the name of a member of a structure or block.
func Field(record *types.Type, i int) string {
	name := record.Fields[i].Name
	if spelled := stem(name); spelled[:len(spelled)-1] != name {
		return spelled + strconv.Itoa(i)
	}
	return name + "_"
}

// Type spells a type, with its dimensions.
func (p *Printer) Type(t *types.Type) string {
	switch {
	case t.IsArray():
		return p.Type(t.Innermost()) + t.Dimensions()
	case t.IsOpaque():
		return "int"
	case !t.IsRecord():
		return t.Name
	case p.records[t] != "":
		return p.records[t]
	}
	var members strings.Builder
	for i, field := range t.Fields {
		fmt.Fprintf(&members, "\t%s;\n", p.Declaration(field.Type, Field(t, i)))
	}
	shape := t.Name + members.String()
	if p.shapes[shape] == "" {
		p.shapes[shape] = p.Fresh(t.Name)
		fmt.Fprintf(&p.structures, "struct %s {\n%s};\n", p.shapes[shape], members.String())
	}
	p.records[t] = p.shapes[shape]
	return p.records[t]
}

// Declaration spells a type and a name, as in "vec4 name[2]".
func (p *Printer) Declaration(t *types.Type, name string) string {
	return p.Type(t.Innermost()) + " " + name + t.Dimensions()
}

// Declare spells the declaration of a variable or parameter, without its initializer.
func (p *Printer) Declare(v *tree.Variable) string {
	text := p.Declaration(v.Type, p.Variable(v))
	if v.Storage == types.ParamOut || v.Storage == types.ParamInOut {
		text = v.Storage.String() + " " + text
	}
	if v.Precise {
		text = "precise " + text
	}
	return text
}
