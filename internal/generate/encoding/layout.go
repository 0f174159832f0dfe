// Package encoding decides, from gl.xml alone, how each command is laid out as a record and when it may wait in
// a batch. Every encoder and the decoder are generated from its answer.
package encoding

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/generate/registry"
)

// These repeat package wire, which cannot be imported while its table is being generated. A test compares them.
const (
	FirstOpcode          = 2
	FirstSpan, SpanSlots = 2, 4
)

// Command is a GL command with its record's layout.
type Command struct {
	registry.Command
	Opcode int
	// Canonical is the command that this one is another name for, or itself.
	Canonical *Command
	Arguments []Argument
	Spans     int
	// Words is the size of the record without its copied arrays.
	Words int
}

// Argument is a parameter with its place in the record.
type Argument struct {
	registry.Parameter
	Passing Passing
	Slot    int
	// Extent is the number of elements of an array, or the greatest length of a string.
	Extent Extent
}

// Passing is the way that an argument gets into a record.
type Passing int

const (
	// Scalar arguments take a slot or two.
	Scalar Passing = iota
	// Spread arrays have a fixed length and are passed as that many scalars.
	Spread
	// Copied arrays go into the record when they are small, and are referred to otherwise.
	Copied
	// Text is a string, referred to.
	Text
	// Texts is an array of strings, referred to.
	Texts
	// Borrowed memory is referred to, and read before the call returns.
	Borrowed
	// Output is referred to, and written before the call returns.
	Output
	// Retained pointers are only stored by the call; draws read through them.
	Retained
	// Drawn pointers are offsets if a buffer is bound, and otherwise Borrowed.
	Drawn
)

// Extent is a number of elements: Factor, times the argument Count if there is one. With a Selector it is instead
// the number of values that the enum in that argument takes. The zero Extent is unknown.
type Extent struct {
	Count    string
	Factor   int
	Selector string
}

// IsSpan reports whether the argument is passed as a span.
func (a Argument) IsSpan() bool { return a.Passing > Spread }

// Commands lays out the commands that have opcodes, and names the rest, which are exported but unknown.
func Commands(r *registry.Registry) (commands []*Command, unknown []string) {
	named := map[string]*Command{}
	for _, c := range r.Commands {
		named[c.Name] = &Command{Command: c}
	}
	for _, c := range r.Commands {
		command := named[c.Name]
		command.Canonical = command
		if target := named[aliasOf(c)]; target != nil && len(target.Parameters) == len(c.Parameters) {
			command.Canonical = target
		}
		if !c.Desktop() || !hasOpcode(c) && !hasOpcode(command.Canonical.Command) {
			unknown = append(unknown, c.Name)
			continue
		}
		if !command.Canonical.Desktop() || !hasOpcode(command.Canonical.Command) {
			command.Canonical = command
		}
		command.Opcode = FirstOpcode + len(commands)
		commands = append(commands, command)
	}
	for _, c := range commands {
		c.layOut()
	}
	return commands, append(unknown, unregisteredNames...)
}

func (c *Command) layOut() {
	for i, p := range c.Parameters {
		argument := Argument{Parameter: p}
		argument.Passing, argument.Extent = c.Canonical.passing(i)
		argument.Extent.Count = c.rename(argument.Extent.Count)
		argument.Extent.Selector = c.rename(argument.Extent.Selector)
		if argument.IsSpan() {
			argument.Slot = FirstSpan + c.Spans*SpanSlots
			c.Spans++
		}
		c.Arguments = append(c.Arguments, argument)
	}
	next := 1
	for i := range c.Arguments {
		a := &c.Arguments[i]
		if a.IsSpan() {
			continue
		}
		width := NumberOf(a.Base).Slots()
		slots := width * max(a.Extent.Factor, 1)
		next += next % width
		if c.Spans > 0 && next+slots > FirstSpan {
			next = max(next, FirstSpan+c.Spans*SpanSlots)
		}
		a.Slot = next
		next += slots
	}
	c.Words = (max(next, FirstSpan+c.Spans*SpanSlots) + 1) / 2
}

// rename turns the name of a parameter of the canonical command into this one's.
func (c *Command) rename(name string) string {
	if name == "" {
		return ""
	}
	return c.Parameters[c.Canonical.index(name)].Name
}

func (c *Command) index(parameter string) int {
	return slices.IndexFunc(c.Parameters, func(p registry.Parameter) bool { return p.Name == parameter })
}

// Argument returns the argument of that name.
func (c *Command) Argument(name string) Argument { return c.Arguments[c.index(name)] }

var product = regexp.MustCompile(`^(\w+)(?:\*(\d+))?$`)

// extent reads the length of a parameter.
func (c *Command) extent(p registry.Parameter) Extent {
	length := lengthOf(c.Name, p)
	if count, err := strconv.Atoi(length); err == nil {
		return Extent{Factor: count}
	}
	if selector, found := strings.CutPrefix(length, "values of "); found && c.index(selector) >= 0 {
		return Extent{Selector: selector}
	}
	parts := product.FindStringSubmatch(length)
	if parts == nil || c.index(parts[1]) < 0 || c.Parameters[c.index(parts[1])].Stars > 0 {
		return Extent{}
	}
	factor, _ := strconv.Atoi(parts[2])
	return Extent{Count: parts[1], Factor: max(factor, 1)}
}

func (c *Command) passing(index int) (Passing, Extent) {
	p := c.Parameters[index]
	if p.Stars == 0 {
		return Scalar, Extent{}
	}
	extent := c.extent(p)
	isText := strings.HasPrefix(p.Base, "GLchar")
	switch {
	case !p.Const && (extent.Count == "" || p.Base == "void" || countsBytes.MatchString(c.Name)):
		return Output, Extent{}
	case !p.Const:
		return Output, extent
	case isText && p.Stars == 1:
		return Text, extent
	case isText:
		return Texts, extent
	case setsArray.MatchString(c.Name):
		return Retained, Extent{}
	case p.Stars == 1 && p.Base == "void" && c.Draws():
		return Drawn, Extent{}
	case p.Stars > 1:
		return Borrowed, extent
	case extent == Extent{} || mayUseBuffer.MatchString(c.Name):
		return Borrowed, Extent{}
	case extent.Count == "" && extent.Selector == "":
		return Spread, extent
	}
	return Copied, extent
}
