package arbprogram

import (
	"fmt"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
)

type opcode struct {
	stages dialect.Stages
	// operands has a v for each vector and an s for each scalar.
	operands string
	// glsl computes the result from the operands, in order. It is empty for an instruction with its own syntax.
	glsl string
}

const (
	both         = dialect.InVertex | dialect.InFragment
	vertexOnly   = dialect.InVertex
	fragmentOnly = dialect.InFragment
)

// opcodes holds sections 2.14.5, 3.11.5 and 3.11.6.
var opcodes = map[string]opcode{
	"ABS": {both, "v", "abs(%s)"},
	"ADD": {both, "vv", "%s + %s"},
	"ARL": {stages: vertexOnly},
	"CMP": {fragmentOnly, "vvv", "mix(%[3]s, %[2]s, lessThan(%[1]s, vec4(0.0)))"},
	"COS": {fragmentOnly, "s", "vec4(cos(%s))"},
	"DP3": {both, "vv", "vec4(dot(%s.xyz, %s.xyz))"},
	"DP4": {both, "vv", "vec4(dot(%s, %s))"},
	"DPH": {both, "vv", "vec4(dot(vec4(%s.xyz, 1.0), %s))"},
	"DST": {both, "vv", "vec4(1.0, %[1]s.y * %[2]s.y, %[1]s.z, %[2]s.w)"},
	"EX2": {both, "s", "vec4(exp2(%s))"},
	"EXP": {vertexOnly, "s", "vec4(exp2(floor(%[1]s)), fract(%[1]s), exp2(%[1]s), 1.0)"},
	"FLR": {both, "v", "floor(%s)"},
	"FRC": {both, "v", "fract(%s)"},
	"KIL": {stages: fragmentOnly},
	"LG2": {both, "s", "vec4(log2(%s))"},
	"LIT": {both, "v", "LIT(%s)"},
	"LOG": {vertexOnly, "s", "LOG(%s)"},
	"LRP": {fragmentOnly, "vvv", "mix(%[3]s, %[2]s, %[1]s)"},
	"MAD": {both, "vvv", "%s * %s + %s"},
	"MAX": {both, "vv", "max(%s, %s)"},
	"MIN": {both, "vv", "min(%s, %s)"},
	"MOV": {both, "v", "%s"},
	"MUL": {both, "vv", "%s * %s"},
	"POW": {both, "ss", "POW(%s, %s)"},
	"RCP": {both, "s", "vec4(1.0 / %s)"},
	"RSQ": {both, "s", "vec4(inversesqrt(abs(%s)))"},
	"SCS": {fragmentOnly, "s", "vec4(cos(%[1]s), sin(%[1]s), 0.0, 1.0)"},
	"SGE": {both, "vv", "vec4(greaterThanEqual(%s, %s))"},
	"SIN": {fragmentOnly, "s", "vec4(sin(%s))"},
	"SLT": {both, "vv", "vec4(lessThan(%s, %s))"},
	"SUB": {both, "vv", "%s - %s"},
	"SWZ": {stages: both},
	"TEX": {stages: fragmentOnly},
	"TXB": {stages: fragmentOnly},
	"TXP": {stages: fragmentOnly},
	"XPD": {both, "vv", "vec4(cross(%s.xyz, %s.xyz), 1.0)"},
}

// definitions holds the functions that some instructions call. Unlike GLSL's pow, theirs make 0 to the power 0 one.
var definitions = map[string]string{
	"POW": "vec4 POW(float x, float y) { return vec4(y == 0.0 ? 1.0 : pow(abs(x), y)); }",
	"LIT": `vec4 LIT(vec4 v) {
	float specular = v.w == 0.0 ? 1.0 : pow(max(v.y, 0.0), clamp(v.w, -128.0, 128.0));
	return vec4(1.0, max(v.x, 0.0), v.x > 0.0 ? specular : 0.0, 1.0);
}`,
	"LOG": `vec4 LOG(float x) {
	int exponent;
	float mantissa = frexp(abs(x), exponent);
	return vec4(exponent - 1, 2.0 * mantissa, log2(abs(x)), 1.0);
}`,
}

// opcode returns the instruction that a word names in this stage, and the name without _SAT.
func (t *translator) opcode(word string) (op opcode, name string, ok bool) {
	name, saturates := strings.CutSuffix(word, "_SAT")
	op = opcodes[name]
	return op, name, op.stages.Has(t.stage) && (!saturates || !t.isVertex() && name != "KIL")
}

func (t *translator) instruction() {
	word := t.token.text
	op, name, ok := t.opcode(word)
	if !ok {
		t.unexpected("an instruction, a declaration or END")
	}
	t.advance()
	t.tally.Instructions++
	switch name {
	case "ARL":
		index := t.addressRegister()
		t.expect(",")
		operand, _ := t.operand(true)
		t.output.line("%s = int(floor(%s));", index, operand)
		return
	case "KIL":
		operand, r := t.operand(false)
		t.tally.texture(nil, r)
		t.output.line("if (any(lessThan(%s, vec4(0.0)))) discard;", operand)
		return
	}
	target, mask := t.destination()
	computed := t.computation(op, name, target)
	if word != name {
		computed = "clamp(" + computed + ", 0.0, 1.0)"
	}
	t.output.write(target, mask, computed)
}

// computation reads an instruction's operands and returns the GLSL of its result.
func (t *translator) computation(op opcode, name string, target *register) string {
	switch name {
	case "SWZ":
		t.expect(",")
		r := t.source()
		t.tallyArithmetic(target, r)
		return t.extendedSwizzle(r.glsl)
	case "TEX", "TXB", "TXP":
		t.expect(",")
		coordinates, r := t.operand(false)
		t.tally.texture(target, r)
		return t.sample(name, coordinates)
	}
	operands, sources := make([]any, len(op.operands)), make([]*register, len(op.operands))
	for i, shape := range op.operands {
		t.expect(",")
		operands[i], sources[i] = t.operand(shape == 's')
	}
	t.tallyArithmetic(target, sources...)
	if definition, ok := definitions[name]; ok {
		t.output.declare("%s", definition)
	}
	return fmt.Sprintf(op.glsl, operands...)
}
