package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/generate/encoding"
)

const (
	module = "github.com/galvan-gl/galvan"
	// commandsFolder holds the hand-written method of each command.
	commandsFolder = "state/internal/commands"
)

// decoderSet collects the functions that unpack a record and call a method. Commands whose functions would read
// the same, as aliases and many type variants do, share one.
type decoderSet struct {
	methods methods
	bodies  []string
	names   []string // of the first command with each body
	imports map[string]bool
	faults  []error
}

// decoders writes package commands' decoder, to fit the methods that it has.
func decoders(in *inputs) (*source, error) {
	set := decoderSet{methods: in.methods, imports: map[string]bool{module + "/internal/wire": true}}
	var runners, compilers []string
	for _, c := range in.commands {
		if body := set.runner(c); body != "" {
			runners = append(runners, fmt.Sprintf("%d: %s,", c.Opcode, set.add("decode_"+c.Canonical.Name, body)))
		}
		if twin := set.find("compile", c); twin != nil && c.Listable() {
			name := set.add("compile_"+c.Canonical.Name, set.call(twin, c))
			compilers = append(compilers, fmt.Sprintf("case %d: return %s", c.Opcode, name))
		}
	}
	set.checkNames(in.commands)

	s := goSource("commands")
	s.line("import (")
	for _, path := range slices.Sorted(maps.Keys(set.imports)) {
		s.line("%q", path)
	}
	s.line(")\n")
	s.line("var generatedDecoders = [wire.Opcodes]decoder{\n%s\n}\n", strings.Join(runners, "\n"))
	s.line("// compilerOf returns what compiles a command into a display list, if that is not done by storing its record.")
	s.line("func compilerOf(op wire.Opcode) decoder {\nswitch op {\n%s\n}\nreturn nil\n}", strings.Join(compilers, "\n"))
	for i, body := range set.bodies {
		s.line("\nfunc %s(c *Context, r wire.Record) {\n%s\n}", set.names[i], body)
	}
	return s, errors.Join(set.faults...)
}

// add returns the name of a function with the body.
func (d *decoderSet) add(name, body string) string {
	if i := slices.Index(d.bodies, body); i >= 0 {
		return d.names[i]
	}
	for slices.Contains(d.names, name) {
		name += "Alias"
	}
	d.bodies, d.names = append(d.bodies, body), append(d.names, name)
	return name
}

// find returns the command's own method, or else that of the command it stands for.
func (d *decoderSet) find(prefix string, c *encoding.Command) *method {
	if own := d.methods[prefix+c.Name[2:]]; own != nil {
		return own
	}
	return d.methods[prefix+c.Canonical.Name[2:]]
}

func (d *decoderSet) runner(c *encoding.Command) string {
	if m := d.find("gl", c); m != nil {
		return d.call(m, c)
	}
	body := variantCall(c, d.methods)
	if strings.Contains(body, "gl.") {
		d.imports[module+"/internal/gl"] = true
	}
	if strings.Contains(body, "model.") {
		d.imports[module+"/state/internal/model"] = true
	}
	return body
}

// checkNames catches misspelt methods, which would otherwise never be called.
func (d *decoderSet) checkNames(commands []*encoding.Command) {
	known := map[string]bool{}
	for _, c := range commands {
		known[c.Name] = true
	}
	for name, m := range d.methods {
		if len(name) > 2 && name[:2] == "gl" && name[2] <= 'Z' && !known[name] {
			d.faults = append(d.faults, m.errorf("no such command has an opcode (see vendorExtensions in the generator)"))
		}
	}
}

func (d *decoderSet) call(m *method, c *encoding.Command) string {
	if len(m.parameters) != len(c.Arguments) {
		d.faults = append(d.faults, m.errorf("has %d parameters, and gl.xml gives %d", len(m.parameters), len(c.Arguments)))
		return ""
	}
	var arguments []string
	for i, goType := range m.parameters {
		argument, ok := argumentAs(goType, c, i)
		if !ok {
			a := c.Arguments[i]
			d.faults = append(d.faults, m.errorf("%s%s %s cannot be a %s", a.Base, strings.Repeat("*", a.Stars), a.Name, goType))
		}
		if name, _, qualified := strings.Cut(strings.TrimPrefix(goType, "[]"), "."); qualified {
			d.imports[m.imports[name]] = true
		}
		arguments = append(arguments, argument)
	}
	call := fmt.Sprintf("c.%s(%s)", m.name, strings.Join(arguments, ", "))
	if !c.Returns() {
		return call
	}
	switch strings.Join(m.results, ",") {
	case "":
		d.faults = append(d.faults, m.errorf("must return a %s", c.Result.Base))
	case "bool":
		return "c.decoder.result = pick[uint64](" + call + ", 1, 0)"
	case "string":
		call = "intern(" + call + ", true)"
	case "string,bool":
		call = "intern(" + call + ")"
	case "unsafe.Pointer":
		call = "uintptr(" + call + ")"
	}
	return "c.decoder.result = uint64(" + call + ")"
}

// argumentAs returns an expression that reads an argument from the record r as goType.
func argumentAs(goType string, c *encoding.Command, index int) (expression string, ok bool) {
	a := c.Arguments[index]
	element, isSlice := strings.CutPrefix(goType, "[]")
	switch {
	case a.Passing == encoding.Scalar:
		return scalarAs(goType, a.Base, a.Slot), !isSlice && goType != "model.Pointer" && goType != "string"
	case a.Passing == encoding.Spread:
		wide := encoding.NumberOf(a.Base).Bytes >= 4
		return fmt.Sprintf("wire.Scalars[%s](r, %d, %d)", element, a.Slot, a.Extent.Factor), isSlice && wide && holds(element, a)
	case a.Passing == encoding.Text:
		return fmt.Sprintf("r.Text(%d)", a.Slot), goType == "string"
	case a.Passing == encoding.Texts:
		lengths := "nil"
		if last := c.Arguments[len(c.Arguments)-1]; last.Name == "length" {
			lengths = fmt.Sprintf("wire.Array[int32](r, %d)", last.Slot)
		}
		return fmt.Sprintf("r.Texts(%d, %s)", a.Slot, lengths), goType == "[]string"
	case goType == "model.Pointer":
		return fmt.Sprintf("pointerIn(r, %d)", a.Slot), true
	case isSlice:
		return fmt.Sprintf("wire.Array[%s](r, %d)", element, a.Slot), holds(element, a)
	}
	return fmt.Sprintf("%s(pointerIn(r, %d).Address)", goType, a.Slot), a.Base == "void" && goType != "string"
}

func scalarAs(goType, base string, slot int) string {
	stored := encoding.NumberOf(base).Stored
	read := fmt.Sprintf("r.%s%s(%d)", strings.ToUpper(stored[:1]), stored[1:], slot)
	switch goType {
	case stored:
		return read
	case "bool":
		return read + " != 0"
	}
	return goType + "(" + read + ")"
}

var elementSizes = map[string]int{
	"bool": 1, "byte": 1, "int8": 1, "uint8": 1, "int16": 2, "uint16": 2, "int32": 4, "uint32": 4, "float32": 4,
	"gl.Enum": 4, "gl.Name": 4, "int64": 8, "uint64": 8, "float64": 8, "int": 0, "uint": 0, "uintptr": 0,
}

// holds reports whether a slice of element can view the argument's array. Other named types are trusted.
func holds(element string, a encoding.Argument) bool {
	size, known := elementSizes[element]
	want := encoding.NumberOf(a.Base).Bytes
	if a.Stars > 1 {
		want = 0
	}
	return !known || size == want || size == 8 && want == 0
}
