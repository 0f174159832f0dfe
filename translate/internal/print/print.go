// Package print spells a lowered [tree.Module] as GLSL 4.60. It chooses names and brackets, and lowers nothing.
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

// printer holds the names that one module has been given so far.
type printer struct {
	structures strings.Builder
	spellings  map[string]int
	variables  map[*tree.Variable]string
	functions  map[*tree.Function]string
	records    map[*types.Type]string
	// shapes names each distinct structure, since shaders of one stage declare their own copies.
	shapes map[string]string
}

func newPrinter() *printer {
	return &printer{
		spellings: map[string]int{}, variables: map[*tree.Variable]string{},
		functions: map[*tree.Function]string{}, records: map[*types.Type]string{}, shapes: map[string]string{},
	}
}

// longestStem leaves room for a suffix within glslang's longest token.
const longestStem = 1000

// stem returns a name with its trailing underscore, and without a prefix that GLSL reserves.
func stem(name string) string {
	name = strings.TrimPrefix(name, "gl_")
	if name == "" || strings.HasPrefix(name, "GL_") || strings.HasPrefix(name, "gl_") || strings.HasPrefix(name, "__") || name == "gl" || name == "GL" {
		name = "x" + name
	}
	return name[:min(len(name), longestStem)] + "_"
}

// fresh returns an unused name that recalls one of the user's.
func (p *printer) fresh(name string) string {
	name = stem(name)
	p.spellings[name]++
	if p.spellings[name] > 1 {
		return name + strconv.Itoa(p.spellings[name])
	}
	return name
}

// variable returns a variable's name.
func (p *printer) variable(v *tree.Variable) string {
	if v.Generated {
		return v.Name
	}
	if p.variables[v] == "" {
		p.variables[v] = p.fresh(v.Name)
	}
	return p.variables[v]
}

// functionName returns a function's name.
func (p *printer) functionName(f *tree.Function) string {
	if f.Generated {
		return f.Name
	}
	if p.functions[f] == "" {
		p.functions[f] = p.fresh(f.Name)
	}
	return p.functions[f]
}

// fieldName returns the name of a member of a structure or block.
func fieldName(record *types.Type, i int) string {
	name := record.Fields[i].Name
	if spelled := stem(name); spelled[:len(spelled)-1] != name {
		return spelled + strconv.Itoa(i)
	}
	return name + "_"
}

// typeName spells a type, with its dimensions. It declares a structure when it first meets it.
func (p *printer) typeName(t *types.Type) string {
	switch {
	case t.IsArray():
		return p.typeName(t.Innermost()) + t.Dimensions()
	case t.IsOpaque():
		return "int"
	case !t.IsRecord():
		return t.Name
	case p.records[t] != "":
		return p.records[t]
	}
	var members strings.Builder
	for i, field := range t.Fields {
		fmt.Fprintf(&members, "\t%s;\n", p.typedName(field.Type, fieldName(t, i)))
	}
	shape := t.Name + members.String()
	if p.shapes[shape] == "" {
		p.shapes[shape] = p.fresh(t.Name)
		fmt.Fprintf(&p.structures, "struct %s {\n%s};\n", p.shapes[shape], members.String())
	}
	p.records[t] = p.shapes[shape]
	return p.records[t]
}

// typedName spells a type and a name, as in "vec4 name[2]".
func (p *printer) typedName(t *types.Type, name string) string {
	return p.typeName(t.Innermost()) + " " + name + t.Dimensions()
}

// declare spells the declaration of a variable or parameter, without its initializer.
func (p *printer) declare(v *tree.Variable) string {
	text := p.typedName(v.Type, p.variable(v))
	if v.Storage == types.ParamOut || v.Storage == types.ParamInOut {
		text = v.Storage.String() + " " + text
	}
	if v.Precise {
		text = "precise " + text
	}
	return text
}
