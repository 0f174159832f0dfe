package arbprogram

// maxArrayElements bounds the work that arrays can cause, since equal parameters count only once.
const maxArrayElements = 1 << 16

// tally counts resources, and remembers what a program may not bind twice.
type tally struct {
	Resources
	counted        map[string]bool // the GLSL of attributes and parameters
	relative       map[string]bool // the GLSL of parameters in arrays that are indexed at run time
	attributeSlots map[int]string
	unitTargets    map[int]string
	arrayElements  int
	// written and computedWith hold the temporaries of the current texture indirection.
	written, computedWith map[*register]bool
}

func newTally() tally {
	return tally{
		counted: map[string]bool{}, relative: map[string]bool{}, attributeSlots: map[int]string{}, unitTargets: map[int]string{},
		written: map[*register]bool{}, computedWith: map[*register]bool{},
	}
}

// count adds one to counter if glsl is new.
func (t *tally) count(counter *int, glsl string) {
	if !t.counted[glsl] {
		t.counted[glsl] = true
		*counter++
	}
}

// tallyRelative applies the rules for arrays with relative addressing (sections 2.14.3.2 and 2.14.3.7).
func (t *translator) tallyRelative(array *register, offset int) {
	for _, v := range array.elements {
		switch repeated := t.tally.relative[v.glsl]; {
		case repeated && v.isConstant:
			t.tally.Parameters++
		case repeated && t.strict:
			t.failAt(offset, "a parameter is bound twice in arrays with relative addressing")
		}
		t.tally.relative[v.glsl] = true
	}
}

// tallyArithmetic counts a fragment program's ALU instruction, and notes the registers that it uses.
func (t *translator) tallyArithmetic(target *register, sources ...*register) {
	if t.isVertex() {
		return
	}
	t.tally.ALUInstructions++
	t.tally.written[target], t.tally.computedWith[target] = true, true
	for _, r := range sources {
		t.tally.computedWith[r] = true
	}
}

// texture counts a texture instruction, and the indirection that it may start (section 3.11.6). KIL has no target.
func (t *tally) texture(target, coordinates *register) {
	t.TextureInstructions++
	if t.written[coordinates] || target != nil && target.kind == temporary && t.computedWith[target] {
		t.TextureIndirections++
		t.written, t.computedWith = map[*register]bool{}, map[*register]bool{}
	}
	t.written[target] = true
}

// checkResources fails, at an offset in the source, if the program so far is over a limit.
func (t *translator) checkResources(offset int) {
	used, limit := &t.tally.Resources, MaxResources(t.stage)
	within := func(count, limit int, what string) {
		if count > limit {
			t.failAt(offset, "the program exceeds the limit of %d %s", limit, what)
		}
	}
	within(used.Instructions, limit.Instructions, "instructions")
	within(used.Temporaries, limit.Temporaries, "temporaries")
	within(used.Parameters, limit.Parameters, "parameters")
	within(used.AddressRegisters, limit.AddressRegisters, "address registers")
}
