package raise

import (
	"fmt"
	"strings"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// A function is one function while it is being written.
type function struct {
	*raiser
	// blocks holds the instructions after each label. A block is taken out when it is written.
	blocks map[module.ID][]module.Instruction
	phis   map[module.ID][]module.Instruction
	locals strings.Builder
	body   *strings.Builder
	// counters numbers the variables that the text adds.
	counters int
	depth    int
	returns  *dataType
}

func (f *function) line(format string, arguments ...any) { f.write(f.body, format, arguments...) }

// functionName returns a function's name, and on first use queues the function to be written.
func (r *raiser) functionName(id module.ID) string {
	name := fmt.Sprintf("f%d", id)
	if id == r.entry {
		name = "main"
	}
	if !r.declared[name] {
		r.declared[name] = true
		r.called = append(r.called, id)
	}
	return name
}

// writeFunctions writes the entry point and all that it calls.
func (r *raiser) writeFunctions() string {
	var prototypes, definitions strings.Builder
	r.functionName(r.entry)
	for i := 0; i < len(r.called) && r.err == nil; i++ {
		instructions, found := r.functions[r.called[i]]
		if !found {
			r.fail("%%%d is not a function", r.called[i])
			break
		}
		signature, body := r.writeFunction(instructions)
		r.write(&prototypes, "%s;", signature)
		definitions.WriteString(signature + " {\n" + body + "}\n")
	}
	return prototypes.String() + definitions.String()
}

func (r *raiser) writeFunction(instructions []module.Instruction) (signature, body string) {
	header := instructions[0]
	f := &function{
		raiser: r, blocks: map[module.ID][]module.Instruction{}, phis: map[module.ID][]module.Instruction{},
		body: &strings.Builder{}, returns: r.typeOf(header.ID(0)),
	}
	var parameters []string
	var first, label module.ID
	for _, in := range instructions[1:] {
		switch in.Op {
		case module.OpFunctionParameter:
			parameters = append(parameters, f.declareParameter(in))
		case module.OpLabel:
			label = in.ID(0)
			if first == 0 {
				first = label
			}
		case module.OpLine, module.OpNoLine, module.OpNop:
		case module.OpPhi:
			f.phis[label] = append(f.phis[label], in)
			f.write(&f.locals, "%s phi%d;", f.spell(f.typeOf(in.ID(0))), in.ID(1))
			fallthrough
		default:
			f.blocks[label] = append(f.blocks[label], in)
		}
	}
	if header.ID(1) == r.entry {
		f.line("%s", strings.Join(r.prologue, "\n"))
	}
	f.writeRegion(first, scope{})
	return r.spell(f.returns) + " " + r.call(r.functionName(header.ID(1)), parameters...), f.locals.String() + f.body.String()
}

func (f *function) declareParameter(in module.Instruction) string {
	v := &value{typ: f.typeOf(in.ID(0)), text: fmt.Sprintf("v%d", in.ID(1))}
	f.values[in.ID(1)] = v
	if v.typ.kind != kindPointer {
		return f.spell(v.typ) + " " + v.text
	}
	t := v.typ.element
	v.place = &place{typ: t, storage: v.typ.storage, text: v.text}
	switch v.typ.storage {
	case storageAtomicCounter:
		return "atomic_uint " + v.text + t.dimensions()
	case storageUniformConstant:
		return f.decorationsOf(in.ID(1)).words(memoryWords) + f.spell(t) + " " + v.text
	}
	return "inout " + f.spell(t) + " " + v.text
}

// result declares the variable that holds an instruction's result, and returns its name.
func (f *function) result(in module.Instruction) string {
	id := in.ID(1)
	v := &value{typ: f.typeOf(in.ID(0)), text: fmt.Sprintf("v%d", id)}
	f.values[id] = v
	f.write(&f.locals, "%s%s %s;", f.decorationsOf(id).words([]spelling{{noContraction, "precise"}}), f.spell(v.typ), v.text)
	return v.text
}

// assign makes text an instruction's result.
func (f *function) assign(in module.Instruction, text string) {
	switch t := f.typeOf(in.ID(0)); {
	case t.kind == kindVoid:
		f.line("%s;", text)
	case t.numeric():
		f.line("%s = %s(%s);", f.result(in), f.spell(t), text)
	default:
		f.line("%s = %s;", f.result(in), text)
	}
}
