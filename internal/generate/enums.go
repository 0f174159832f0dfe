package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/generate/registry"
)

// constantName drops the GL_ prefix unless a digit would then lead.
func constantName(e registry.Enum) string {
	if e.Name[0] <= '9' {
		return "GL_" + e.Name
	}
	return e.Name
}

// enumConstants writes the constants, and one string holding a name for each value.
func enumConstants(in *inputs) (*source, error) {
	s := goSource("gl")
	s.line("// The enums of every version and extension of desktop OpenGL.")
	s.line("const (")
	names := map[uint64]registry.Enum{}
	for _, e := range in.enums {
		s.line("%s = 0x%04X", constantName(e), e.Value)
		if known, taken := names[e.Value]; !e.Bit && e.Value >= 0x100 && e.Value < 1<<31 && (!taken || e.Core && !known.Core) {
			names[e.Value] = e
		}
	}
	s.line(")\n")
	var table strings.Builder
	for _, value := range slices.Sorted(maps.Keys(names)) {
		table.WriteString("\n" + hex(value) + " GL_" + names[value].Name)
	}
	s.line("const enumNames = `%s\n`", table.String())
	return s, nil
}
