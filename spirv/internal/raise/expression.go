package raise

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// expression spells an instruction that has one result and no effect.
func (r *raiser) expression(in module.Instruction, result *dataType) string {
	var text string
	switch operands := in.From(2); in.Op {
	case module.OpCompositeConstruct:
		return r.call(r.spell(result), r.texts(operands)...)
	case module.OpCompositeExtract:
		whole := r.value(in.ID(2))
		return whole.text + r.path(whole.typ, in.From(3))
	case module.OpVectorShuffle:
		return r.shuffle(in, result)
	case module.OpBitcast:
		text = r.bitcast(r.value(in.ID(2)), result)
	case module.OpQuantizeToF16:
		return r.quantize(r.value(in.ID(2)))
	case module.OpSelect:
		text = r.expand("($0 ? $1 : $2)", operands, "")
		if r.value(in.ID(2)).typ.kind == kindVector {
			text = r.expand("mix($2, $1, $0)", operands, "")
		}
	default:
		template, known := templates[in.Op]
		if forms, compares := comparisons[in.Op]; compares {
			template, known = forms.scalar, true
			if result.kind == kindVector {
				template = forms.vector
			}
		}
		if !known {
			r.fail("OpenGL has no instruction with the opcode %d", in.Op)
		}
		text = r.expand(template, operands, "")
	}
	if result.numeric() {
		return r.call(r.spell(result), text)
	}
	return text
}

// path spells the choice of a nested part of a composite.
func (r *raiser) path(t *dataType, indices []uint32) string {
	var text strings.Builder
	for _, index := range indices {
		text.WriteString(selector(t, literalIndex(int(index))))
		t = r.part(t, int(index))
	}
	return text.String()
}

func (r *raiser) shuffle(in module.Instruction, result *dataType) string {
	first, second := r.value(in.ID(2)), r.value(in.ID(3))
	var components []string
	for _, word := range in.From(4) {
		switch index := int(word); {
		case index < first.typ.count:
			components = append(components, fmt.Sprintf("%s[%d]", first.text, index))
		case index < first.typ.count+second.typ.count:
			components = append(components, fmt.Sprintf("%s[%d]", second.text, index-first.typ.count))
		default: // undefined
			components = append(components, first.text+"[0]")
		}
	}
	return r.call(r.spell(result), components...)
}

// quantize rounds each component to half precision.
func (r *raiser) quantize(v *value) string {
	components := make([]string, min(v.typ.count, 4))
	for i := range components {
		components[i] = fmt.Sprintf("unpackHalf2x16(packHalf2x16(vec2(%s.%c))).x", v.text, "xyzw"[i])
	}
	return r.call(r.spell(v.typ), components...)
}

// bitcast goes by way of unsigned words.
func (r *raiser) bitcast(from *value, to *dataType) string {
	words := from.as(scalarUint)
	switch {
	case from.typ.scalar == scalarFloat:
		words = r.call("floatBitsToUint", from.text)
	case from.typ.scalar == scalarDouble && from.typ.count == 1:
		words = r.call("unpackDouble2x32", from.text)
	case from.typ.scalar == scalarDouble:
		words = fmt.Sprintf("uvec4(unpackDouble2x32(%[1]s.x), unpackDouble2x32(%[1]s.y))", from.text)
	}
	switch {
	case to.scalar == scalarFloat:
		return r.call("uintBitsToFloat", words)
	case to.scalar == scalarDouble && to.count == 1:
		return r.call("packDouble2x32", words)
	case to.scalar == scalarDouble:
		return fmt.Sprintf("dvec2(packDouble2x32(%[1]s.xy), packDouble2x32(%[1]s.zw))", words)
	}
	return words
}

// as spells an integer value with another sign. SPIR-V's instructions choose the sign, and GLSL's operands do.
func (v *value) as(kind scalarKind) string {
	if !v.typ.numeric() || v.typ.scalar == kind {
		return v.text
	}
	return kind.vector(v.typ.count) + "(" + v.text + ")"
}

var placeholder = regexp.MustCompile(`\$([su]?\d|R)`)

// expand fills in a template: $1 is an operand, $s1 and $u1 are it as signed and as unsigned, and $R is the result.
func (r *raiser) expand(template string, operands []uint32, result string) string {
	if template == "" {
		r.fail("OpenGL lacks an extended instruction that the module uses")
	}
	in := module.Instruction{Operands: operands}
	return placeholder.ReplaceAllStringFunc(template, func(name string) string {
		if name == "$R" {
			return result
		}
		v := r.value(in.ID(int(name[len(name)-1] - '0')))
		switch name[1] {
		case 's':
			return v.as(scalarInt)
		case 'u':
			return v.as(scalarUint)
		}
		return v.text
	})
}
