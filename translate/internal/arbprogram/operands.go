package arbprogram

import "strings"

// source reads a register that an instruction reads, without sign or swizzle.
func (t *translator) source() *register {
	switch text := t.token.text; {
	case text == t.stage.String():
		return t.attribute()
	case text == "program" || text == "state" || text == "{" || t.token.kind == number:
		return &register{kind: parameter, glsl: t.values(false)[0].glsl}
	}
	offset := t.token.offset
	r := t.declared()
	switch r.kind {
	case result, address:
		t.failAt(offset, "this register cannot be read")
	case parameterArray:
		return &register{kind: parameter, glsl: t.element(r)}
	}
	return r
}

// operand reads a signed and swizzled source (section 2.14.4.1). A scalar one gives a float, others a vec4.
func (t *translator) operand(scalar bool) (glsl string, r *register) {
	negated := t.negated()
	r = t.source()
	glsl = r.glsl
	if scalar || t.token.text == "." {
		t.expect(".")
		swizzle := t.components()
		switch {
		case len(swizzle) == 1 && !scalar:
			swizzle = strings.Repeat(swizzle, 4)
		case len(swizzle) != 1 && scalar:
			t.unexpected("one component")
		case len(swizzle) != 1 && len(swizzle) != 4:
			t.unexpected("one or four components")
		}
		t.advance()
		glsl += "." + swizzle
	}
	if negated {
		glsl = "(-" + glsl + ")"
	}
	return glsl, r
}

// components returns the letters of the current token as x, y, z and w.
func (t *translator) components() string {
	letters := t.token.text
	if !t.isVertex() && strings.Trim(letters, "rgba") == "" {
		return strings.Map(func(c rune) rune { return rune("xyzw"[strings.IndexRune("rgba", c)]) }, letters)
	}
	if letters == "" || strings.Trim(letters, "xyzw") != "" {
		t.unexpected("components")
	}
	return letters
}

// destination reads a register and its write mask (section 2.14.4.3). The mask is empty or starts with a dot.
func (t *translator) destination() (r *register, mask string) {
	if offset := t.token.offset; t.token.text == "result" {
		r = t.result()
	} else if r = t.declared(); r.kind != temporary && r.kind != result {
		t.failAt(offset, "this register cannot be written")
	}
	if !t.accept(".") {
		return r, ""
	}
	mask = t.components()
	unused := "xyzw"
	for _, component := range mask {
		var inOrder bool
		_, unused, inOrder = strings.Cut(unused, string(component))
		if !inOrder {
			t.unexpected("a mask with its components in order")
		}
	}
	t.advance()
	return r, "." + mask
}

// extendedSwizzle reads the four selectors of SWZ.
func (t *translator) extendedSwizzle(source string) string {
	var parts [4]string
	letters, start := "", t.token.offset
	for i := range parts {
		t.expect(",")
		if t.negated() {
			parts[i] = "-"
		}
		if text := t.token.text; text == "0" || text == "1" {
			parts[i] += text + ".0"
		} else if component := t.components(); len(component) == 1 {
			parts[i] += source + "." + component
			letters += text
		} else {
			t.unexpected("0, 1 or one component")
		}
		t.advance()
	}
	if strings.ContainsAny(letters, "xyzw") && strings.ContainsAny(letters, "rgba") {
		t.failAt(start, "the swizzle mixes xyzw with rgba")
	}
	return "vec4(" + strings.Join(parts[:], ", ") + ")"
}
