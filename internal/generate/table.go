package main

import (
	"cmp"
	"strings"

	"github.com/galvan-gl/galvan/internal/generate/encoding"
)

// commandTable writes package wire's opcodes and what it knows of each.
func commandTable(in *inputs) (*source, error) {
	s := goSource("wire")
	s.line("// Opcodes is how many opcodes there are.")
	s.line("const Opcodes = %d\n", encoding.FirstOpcode+len(in.commands))
	s.line("// The opcodes of the commands that are not other names for something.")
	s.line("const (")
	for _, c := range in.commands {
		if c.Canonical == c {
			s.line("Op%s Opcode = %d", c.Name[2:], c.Opcode)
		}
	}
	s.line(")\n")
	s.line("var commands = [Opcodes]Command{")
	s.line(`{Name: "an unknown command", Spans: 1},`)
	s.line(`{Name: "a command"},`)
	for _, c := range in.commands {
		alias := 0
		if c.Canonical != c {
			alias = c.Canonical.Opcode
		}
		s.line("{%q, %q, %d, %d, %d, %s},", c.Name, strings.Join(c.Extensions, " "), alias, c.Version, c.Spans, traits(c))
	}
	s.line("}")
	return s, nil
}

func traits(c *encoding.Command) string {
	var names []string
	add := func(name string, holds bool) {
		if holds {
			names = append(names, name)
		}
	}
	add("Legacy", c.Canonical.Legacy)
	add("InsideBegin", c.InsideBegin())
	add("Listable", c.Listable())
	add("Borrows", c.Listable() && c.Borrows())
	return cmp.Or(strings.Join(names, "|"), "0")
}
