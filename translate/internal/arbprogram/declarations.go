package arbprogram

import (
	"fmt"
	"strings"
)

type registerKind uint8

const (
	temporary registerKind = iota
	attribute
	result
	address
	parameter
	parameterArray
)

// A register is what a name or a binding stands for (section 2.14.3).
type register struct {
	kind     registerKind
	glsl     string  // a vec4, or an int for an address
	elements []value // of an array
	// relative is set once an array is indexed by an address register; glsl then names a function of the index.
	relative bool
}

func (t *translator) statement() {
	switch {
	case t.accept("TEMP"):
		t.declareEach(temporary, &t.tally.Temporaries, "vec4 t%d", "vec4(0.0)")
	case t.isVertex() && t.accept("ADDRESS"):
		t.declareEach(address, &t.tally.AddressRegisters, "int a%d", "0")
	case t.accept("ATTRIB"):
		t.declareAs(t.attribute)
	case t.accept("OUTPUT"):
		t.declareAs(t.result)
	case t.accept("ALIAS"):
		t.declareAs(t.declared)
	case t.accept("PARAM"):
		name := t.newName()
		t.names[name] = t.parameterDeclaration()
	default:
		t.instruction()
	}
	t.checkResources(t.token.offset)
}

// declareEach reads a list of new names. Each gets a GLSL local that starts as zero, declared by format and numbered by
// count.
func (t *translator) declareEach(kind registerKind, count *int, format, zero string) {
	for more := true; more; more = t.accept(",") {
		declaration := fmt.Sprintf(format, *count)
		_, glsl, _ := strings.Cut(declaration, " ")
		t.names[t.newName()] = &register{kind: kind, glsl: glsl}
		t.output.line("%s = %s;", declaration, zero)
		*count++
		t.checkResources(t.token.offset)
	}
}

// declareAs reads "name = ...", and binds the name to what meaning reads after the sign.
func (t *translator) declareAs(meaning func() *register) {
	name := t.newName()
	t.expect("=")
	t.names[name] = meaning()
}

// newName reads a name that is neither reserved nor declared.
func (t *translator) newName() string {
	name := t.token.text
	switch {
	case t.token.kind != word || isDigit(name[0]) || t.isReserved(name):
		t.unexpected("a new name")
	case t.names[name] != nil:
		t.fail("`%s' is already declared", name)
	}
	t.advance()
	return name
}

func (t *translator) isReserved(name string) bool {
	switch name {
	case "ALIAS", "ATTRIB", "END", "OPTION", "OUTPUT", "PARAM", "TEMP", "program", "result", "state", t.stage.String():
		return true
	case "ADDRESS":
		return t.isVertex()
	case "texture":
		return !t.isVertex()
	}
	_, _, isInstruction := t.opcode(name)
	return isInstruction
}

// declared reads a name that a statement has established.
func (t *translator) declared() *register {
	r := t.names[t.token.text]
	switch {
	case r == nil && t.token.kind == word:
		t.fail("`%s' is undeclared", t.token.text)
	case r == nil:
		t.unexpected("a register")
	}
	t.advance()
	return r
}

// genericAliases gives the generic attribute that each conventional one may share storage with (table X.1).
var genericAliases = map[string]int{
	"vertex.position": 0, "vertex.normal": 2, "vertex.color": 3, "vertex.color.primary": 3,
	"vertex.color.secondary": 4, "vertex.fogcoord": 5, "vertex.texcoord": 8, "vertex.attrib": 0,
}

func (t *translator) attribute() *register {
	if t.token.text != t.stage.String() {
		t.unexpected("an attribute")
	}
	b := t.binding()
	if t.isVertex() {
		slot := genericAliases[b.name] + b.index
		if other, bound := t.tally.attributeSlots[slot]; bound && other != b.glsl {
			t.failAt(b.offset, "generic attribute %d and its conventional counterpart are both bound", slot)
		}
		t.tally.attributeSlots[slot] = b.glsl
	}
	t.tally.count(&t.tally.Attributes, b.glsl)
	switch {
	case b.name != "vertex.attrib":
	case b.index == 0:
		b.glsl = "gl_Vertex"
	default:
		t.output.declare("layout(location = %d) in vec4 %s;", b.index, b.glsl)
	}
	return &register{kind: attribute, glsl: b.glsl}
}

func (t *translator) result() *register {
	if t.token.text != "result" {
		t.unexpected("a result")
	}
	b := t.binding()
	switch {
	case b.name == "result.position" && t.options.positionInvariant:
		t.failAt(b.offset, "a position-invariant program has no result.position")
	case b.glsl == storeColor && t.options.drawBuffers:
		b.glsl = fmt.Sprintf("gl_FragData[%d] = @", b.index)
	}
	return t.output.result(b.glsl)
}
