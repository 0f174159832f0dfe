package raise

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// A value is the result of an instruction.
type value struct {
	typ *dataType
	// text can stand as an operand without brackets. A pointer has a place instead.
	text  string
	place *place
	// known is set for a scalar constant that has been worked out, whose bits are word.
	known bool
	word  uint32
	// parts are those of a composite constant.
	parts []*value
}

// value returns what an ID names, and declares a variable on first use. For any other ID it fails and returns a
// stand-in.
func (r *raiser) value(id module.ID) *value {
	if in, found := r.variables[id]; found {
		delete(r.variables, id)
		r.values[id] = r.declareVariable(in)
	}
	if v := r.values[id]; v != nil {
		return v
	}
	r.fail("%%%d is not a value", id)
	return &value{typ: &dataType{}}
}

// constant returns the value of an integer constant.
func (r *raiser) constant(id module.ID) int {
	v := r.values[id]
	if v == nil || !v.known {
		r.fail("%%%d is not an integer constant", id)
		return 0
	}
	return int(v.word)
}

func (r *raiser) readConstant(in module.Instruction) {
	t, id := r.typeOf(in.ID(0)), in.ID(1)
	decorated := r.decorationsOf(id)
	low, high := in.Word(2), in.Word(3)
	if in.Op == module.OpConstantTrue || in.Op == module.OpSpecConstantTrue {
		low = 1
	}
	if given, found := r.Constants[uint32(decorated[specID])]; found && decorated.has(specID) {
		low, high = given, 0
	}
	v := &value{typ: t}
	switch in.Op {
	case module.OpConstantComposite, module.OpSpecConstantComposite:
		for _, part := range in.From(2) {
			v.parts = append(v.parts, r.value(module.ID(part)))
		}
		r.nameConstant(v, id, r.construct(t, v.parts))
	case module.OpConstantNull, module.OpUndef:
		if t.kind == kindScalar {
			v = scalarConstant(t, 0, 0)
		} else {
			r.nameConstant(v, id, r.zero(t))
		}
	case module.OpSpecConstantOp:
		operation := module.Instruction{Op: module.Op(in.Word(2)), Operands: append([]uint32{in.Word(0), in.Word(1)}, in.From(3)...)}
		if word, ok := r.fold(operation); ok && t.kind == kindScalar {
			v = scalarConstant(t, word, 0)
		} else {
			r.nameConstant(v, id, r.expression(operation, t))
		}
	default:
		v = scalarConstant(t, low, high)
	}
	if decorated.has(builtIn) && decorated[builtIn] == builtinWorkGroupSize {
		r.workGroupSize = v
	}
	r.values[id] = v
}

// nameConstant declares text as a global constant, and makes v refer to it by name.
func (r *raiser) nameConstant(v *value, id module.ID, text string) {
	v.text = fmt.Sprintf("c%d", id)
	r.write(&r.globals, "const %s %s = %s;", r.spell(v.typ), v.text, text)
}

func scalarConstant(t *dataType, low, high uint32) *value {
	v := &value{typ: t, known: t.scalar < scalarFloat, word: low}
	switch t.scalar {
	case scalarBool:
		v.word = min(low, 1)
		v.text = strconv.FormatBool(low != 0)
	case scalarInt:
		v.text = strconv.Itoa(int(low))
		if int32(low) < 0 {
			v.text = fmt.Sprintf("int(%du)", low)
		}
	case scalarUint:
		v.text = fmt.Sprintf("%du", low)
	case scalarFloat:
		v.text = floatText(float64(math.Float32frombits(low)), "", fmt.Sprintf("uintBitsToFloat(%du)", low))
	case scalarDouble:
		v.text = floatText(math.Float64frombits(uint64(high)<<32|uint64(low)), "lf", fmt.Sprintf("packDouble2x32(uvec2(%du, %du))", low, high))
	}
	return v
}

// floatText falls back on bits for what no literal can say.
func floatText(x float64, suffix, bits string) string {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return bits
	}
	return "(" + strconv.FormatFloat(x, 'e', -1, 64) + suffix + ")"
}

func (r *raiser) construct(t *dataType, parts []*value) string {
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = part.text
	}
	return r.call(r.spell(t), texts...)
}

func (r *raiser) call(function string, arguments ...string) string {
	return function + "(" + strings.Join(arguments, ", ") + ")"
}

// zero declares the parts of a zero value as constants, so that nested arrays do not multiply the text.
func (r *raiser) zero(t *dataType) string {
	name := fmt.Sprintf("zero%d", t.id)
	switch {
	case t.kind != kindArray && t.kind != kindStruct:
		return r.call(r.spell(t), "0")
	case t.parts() > maxLeaves:
		r.fail("a null constant has more than %d elements", maxLeaves)
	case !r.declared[name] && r.err == nil:
		r.declared[name] = true
		parts := make([]string, t.parts())
		for i := range parts {
			parts[i] = r.zero(r.part(t, i))
		}
		r.write(&r.globals, "const %s %s = %s;", r.spell(t), name, r.call(r.spell(t), parts...))
	}
	return name
}
