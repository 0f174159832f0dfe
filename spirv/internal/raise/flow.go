package raise

import (
	"fmt"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// Structured control flow (SPIR-V 2.11).

// A scope holds the blocks that a branch may leave for, where it stands.
type scope struct {
	// end is where control goes on reaching the end of the enclosing statement.
	end module.ID
	// The innermost loop's.
	loopMerge, loopContinue module.ID
	// choice is the innermost switch, if that is inside the loop.
	choice *choice
}

// A choice is a switch while it is being written.
type choice struct {
	merge module.ID
	cases map[module.ID][]string // the labels of each target
	// current is the case being written, and fallsTo holds the case that follows each.
	current module.ID
	fallsTo map[module.ID]module.ID
	// leavesLoop names the flag that carries a break out through the switch, once there is one.
	leavesLoop string
}

// writeRegion writes blocks from label on, until control leaves the scope.
func (f *function) writeRegion(label module.ID, s scope) {
	f.depth++
	if f.depth > maxDepth {
		f.fail("control flow nests deeper than %d", maxDepth)
	}
	for label != 0 && f.err == nil {
		instructions := f.blocks[label]
		delete(f.blocks, label)
		switch count := len(instructions); {
		case count == 0:
			f.fail("%%%d is not a block, or control reaches it in a way that is not structured", label)
		case count >= 2 && instructions[count-2].Op == module.OpLoopMerge:
			label = f.enter(f.writeLoop(label, instructions), s)
		default:
			label = f.writeBlock(label, instructions, s)
		}
	}
	f.depth--
}

// writeBlock returns the block that comes next in the same region, or zero.
func (f *function) writeBlock(label module.ID, instructions []module.Instruction, s scope) module.ID {
	var merge module.ID
	last := instructions[len(instructions)-1]
	for _, in := range instructions[:len(instructions)-1] {
		if in.Op == module.OpSelectionMerge {
			merge = in.ID(0)
		} else if in.Op != module.OpLoopMerge && f.err == nil {
			f.writeInstruction(in)
		}
	}
	switch last.Op {
	case module.OpBranch:
		f.passPhis(label, last.ID(0))
		return f.enter(last.ID(0), s)
	case module.OpBranchConditional:
		f.writeIf(label, last, merge, s)
	case module.OpSwitch:
		f.writeSwitch(label, last, merge, s)
	case module.OpReturn:
		f.line("return;")
	case module.OpReturnValue:
		f.line("return %s;", f.value(last.ID(0)).text)
	case module.OpKill:
		f.line("discard;")
	case module.OpUnreachable:
	default:
		f.fail("the block %%%d does not end in a branch", label)
	}
	return f.enter(merge, s)
}

// passPhis sets the values that a block takes when control comes from another.
func (f *function) passPhis(from, to module.ID) {
	for _, phi := range f.phis[to] {
		for i := 2; i+1 < len(phi.Operands); i += 2 {
			if phi.ID(i+1) == from {
				f.line("phi%d = %s;", phi.ID(1), f.value(phi.ID(i)).text)
			}
		}
	}
}

// enter writes the statement that leaves the scope for a block and returns zero, or returns a block that is inside it.
func (f *function) enter(label module.ID, s scope) module.ID {
	switch c := s.choice; {
	case label == 0 || label == s.end:
	case c != nil && label == c.merge:
		f.line("break;")
	case label == s.loopContinue:
		f.line("continue;")
	case label == s.loopMerge:
		f.leaveLoop(s)
	case c != nil && c.cases[label] != nil:
		c.fallsTo[c.current] = label
	default:
		return label
	}
	return 0
}

// leaveLoop writes a break out of the innermost loop. Inside a switch it also sets the flag that carries the break on.
func (f *function) leaveLoop(s scope) {
	if c := s.choice; c != nil {
		if c.leavesLoop == "" {
			c.leavesLoop = f.flag()
		}
		f.line("%s = true;", c.leavesLoop)
	}
	f.line("break;")
}

// flag declares a local Boolean that starts as false, and returns its name.
func (f *function) flag() string {
	f.counters++
	f.write(&f.locals, "bool flag%d = false;", f.counters)
	return fmt.Sprintf("flag%d", f.counters)
}

func (f *function) writeIf(from module.ID, branch module.Instruction, merge module.ID, s scope) {
	if merge != 0 {
		s.end = merge
	}
	arm := func(to module.ID) {
		f.passPhis(from, to)
		f.writeRegion(f.enter(to, s), s)
	}
	if branch.ID(1) == branch.ID(2) {
		arm(branch.ID(1))
		return
	}
	f.line("if (%s) {", f.value(branch.ID(0)).text)
	arm(branch.ID(1))
	f.line("} else {")
	arm(branch.ID(2))
	f.line("}")
}

// writeLoop returns the loop's merge block. The continue construct stands first in the loop, and is skipped on the first turn.
func (f *function) writeLoop(header module.ID, instructions []module.Instruction) module.ID {
	loop := instructions[len(instructions)-2]
	merge, next, again := loop.ID(0), loop.ID(1), f.flag()
	s := scope{loopMerge: merge, loopContinue: next}
	body := f.aside(func() { f.writeRegion(f.writeBlock(header, instructions, s), s) })
	f.line("for (%[1]s = false; ; %[1]s = true) {", again)
	if next != header {
		f.line("if (%s) {", again)
		f.writeRegion(next, scope{end: header, loopMerge: merge})
		f.line("}")
	}
	f.body.WriteString(body)
	f.line("}")
	return merge
}

// aside returns what write writes, for use in another order.
func (f *function) aside(write func()) string {
	outer := f.body
	f.body = &strings.Builder{}
	write()
	text := f.body.String()
	f.body = outer
	return text
}

func (f *function) writeSwitch(from module.ID, branch module.Instruction, merge module.ID, outer scope) {
	c := &choice{merge: merge, cases: map[module.ID][]string{branch.ID(1): {"default:"}}, fallsTo: map[module.ID]module.ID{}}
	targets := []module.ID{branch.ID(1)}
	for i := 2; i+1 < len(branch.Operands); i += 2 {
		to := branch.ID(i + 1)
		if c.cases[to] == nil {
			targets = append(targets, to)
		}
		c.cases[to] = append(c.cases[to], fmt.Sprintf("case %du:", branch.Word(i)))
	}
	s := scope{loopMerge: outer.loopMerge, loopContinue: outer.loopContinue, choice: c}
	bodies := map[module.ID]string{}
	for _, to := range targets {
		f.passPhis(from, to)
		c.current = to
		bodies[to] = f.aside(func() {
			if to == merge || to == s.loopMerge || to == s.loopContinue {
				f.enter(to, s)
			} else {
				f.writeRegion(to, s)
			}
		})
	}
	f.line("switch (uint(%s)) {", f.value(branch.ID(0)).text)
	for _, to := range c.ordered(targets) {
		f.line("%s", strings.Join(c.cases[to], " "))
		f.body.WriteString(bodies[to])
		if c.fallsTo[to] == 0 {
			f.line("break;")
		}
	}
	f.line("}")
	if c.leavesLoop != "" {
		f.line("if (%[1]s) { %[1]s = false;", c.leavesLoop)
		f.leaveLoop(outer)
		f.line("}")
	}
}

// ordered puts each case before the one that it falls into.
func (c *choice) ordered(targets []module.ID) (order []module.ID) {
	placed := map[module.ID]bool{}
	fallenInto := map[module.ID]bool{}
	for _, to := range c.fallsTo {
		fallenInto[to] = true
	}
	for _, first := range slices.DeleteFunc(targets, func(to module.ID) bool { return fallenInto[to] }) {
		for to := first; to != 0 && !placed[to]; to = c.fallsTo[to] {
			placed[to], order = true, append(order, to)
		}
	}
	return order
}
