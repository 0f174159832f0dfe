package arbprogram

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
)

// A value is one vector of parameters (section 2.14.3.2).
type value struct {
	glsl       string
	isConstant bool
	// array and index are set for an environment or local parameter.
	array glsl.ValueName
	index int
}

func (t *translator) parameterDeclaration() *register {
	if !t.accept("[") {
		t.expect("=")
		return &register{kind: parameter, glsl: t.values(false)[0].glsl}
	}
	limit, size, sizeOffset := MaxResources(t.stage).Parameters, -1, t.token.offset
	if t.token.text != "]" {
		size = t.integer("an array's size", limit+1)
	}
	t.expect("]")
	t.expect("=")
	t.expect("{")
	array := &register{kind: parameterArray}
	for more := true; more; more = t.accept(",") {
		array.elements = append(array.elements, t.values(true)...)
		if len(array.elements) > limit {
			t.fail("the array exceeds the limit of %d parameters", limit)
		}
	}
	t.tally.arrayElements += len(array.elements)
	if t.tally.arrayElements > maxArrayElements {
		t.fail("the program's arrays exceed the limit of %d elements", maxArrayElements)
	}
	t.expect("}")
	if size >= 0 && size != len(array.elements) {
		t.failAt(sizeOffset, "the array is declared with %d elements and given %d", size, len(array.elements))
	}
	return array
}

// values reads one item of a parameter binding. Only in an array may it stand for several values.
func (t *translator) values(inArray bool) (values []value) {
	switch t.token.text {
	case "program":
		values = t.programParameters(inArray)
	case "state":
		values = t.state(inArray)
	default:
		values = []value{t.constant()}
	}
	for _, v := range values {
		t.tally.count(&t.tally.Parameters, v.glsl)
	}
	return values
}

// span reads [a] or, if several are allowed, [a..b].
func (t *translator) span(what string, limit int, several bool) (first, last int) {
	t.expect("[")
	first = t.integer(what, limit)
	last = first
	if several && t.accept("..") {
		offset := t.token.offset
		last = t.integer(what, limit)
		if last < first {
			t.failAt(offset, "the range ends before it starts")
		}
	}
	t.expect("]")
	return first, last
}

// programParameters reads program.env[...] or program.local[...]. With several, the index may be a range.
func (t *translator) programParameters(several bool) (values []value) {
	t.advance()
	t.expect(".")
	env, local := glsl.FragmentProgramEnv, glsl.FragmentProgramLocal
	if t.isVertex() {
		env, local = glsl.VertexProgramEnv, glsl.VertexProgramLocal
	}
	array, limit := env, MaxEnvParameters
	if t.accept("local") {
		array, limit = local, MaxLocalParameters
	} else if !t.accept("env") {
		t.unexpected("`env' or `local'")
	}
	first, last := t.span("a parameter's number", limit, several)
	for i := first; i <= last; i++ {
		values = append(values, value{glsl: fmt.Sprintf("%s[%d]", array, i), array: array, index: i})
	}
	t.output.lengths[array] = max(t.output.lengths[array], last+1)
	return values
}

// state reads a state binding. With several, a matrix may give more than one row.
func (t *translator) state(several bool) (values []value) {
	b := t.binding()
	if !strings.HasPrefix(b.name, "state.matrix.") {
		return []value{{glsl: b.glsl}}
	}
	if name, _, _ := strings.Cut(b.glsl, "["); strings.HasPrefix(name, "gl_ProgramMatrix") {
		t.output.declare("uniform mat4 %s[%d];", name, programMatrices)
	}
	first, last := 0, 3
	if !several || t.token.text == "." {
		t.expect(".")
		t.expect("row")
		first, last = t.span("a row's number", 4, several)
	}
	for row := first; row <= last; row++ {
		values = append(values, value{glsl: fmt.Sprintf("%s[%d]", b.glsl, row)})
	}
	return values
}

func (t *translator) constant() value {
	var components [4]string
	if t.accept("{") {
		components = [4]string{t.float(), "0.0", "0.0", "1.0"}
		for i := 1; i < len(components) && t.accept(","); i++ {
			components[i] = t.float()
		}
		t.expect("}")
	} else {
		x := t.float()
		components = [4]string{x, x, x, x}
	}
	return value{glsl: "vec4(" + strings.Join(components[:], ", ") + ")", isConstant: true}
}

// float reads a signed number, and spells it the one way, so that equal constants count once.
func (t *translator) float() string {
	negated := t.negated()
	if t.token.kind != number {
		t.unexpected("a number")
	}
	x, _ := strconv.ParseFloat(t.token.text, 32) // too large a number gives infinity
	t.advance()
	text := strconv.FormatFloat(min(x, math.MaxFloat32), 'g', -1, 32)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	if negated {
		return "-" + text
	}
	return text
}

// element reads the index after an array's name (section 2.14.4.2).
func (t *translator) element(array *register) string {
	if t.token.text != "[" || t.following().kind != word {
		return array.elements[t.index("the index", len(array.elements))].glsl
	}
	t.advance()
	start := t.token.offset
	index := t.addressRegister()
	if sign := t.token.text; t.accept("+") || t.accept("-") {
		// Drivers take offsets beyond the 64 of the grammar, and programs that index many bones rely on it.
		index += fmt.Sprintf(" %s %d", sign, t.integer("the offset", MaxResources(t.stage).Parameters))
	}
	t.expect("]")
	if !array.relative {
		t.tallyRelative(array, start)
		array.relative, array.glsl = true, t.output.lookup(array.elements)
	}
	return array.glsl + "(" + index + ")"
}

func (t *translator) addressRegister() string {
	offset := t.token.offset
	r := t.declared()
	if r.kind != address {
		t.failAt(offset, "expected an address register")
	}
	t.expect(".")
	t.expect("x")
	return r.glsl
}
