package main

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/galvan-gl/galvan/internal/generate/encoding"
	"github.com/galvan-gl/galvan/internal/wire"
)

func readInputs(t *testing.T) *inputs {
	t.Chdir("../..")
	found, err := scanMethods(commandsFolder)
	if err != nil {
		t.Fatal(err)
	}
	in, err := read(defaultRegistry, found)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestOutputsAreUpToDate(t *testing.T) {
	in := readInputs(t)
	for _, output := range outputs {
		text, err := output.write(in)
		if err != nil {
			t.Fatal(err)
		}
		want, err := text.contents(output.path)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := os.ReadFile(output.path); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is stale: run make generate", output.path)
		}
	}
}

func TestLayoutAgreesWithPackageWire(t *testing.T) {
	got := []int{encoding.FirstOpcode, encoding.FirstSpan, encoding.SpanSlots}
	if diff := cmp.Diff([]int{int(wire.FirstCommand), wire.FirstSpan, wire.SpanSlots}, got); diff != "" {
		t.Error(diff)
	}
	const batchSlack = 32 // BATCH_SLACK in api/front/batch.h
	for _, c := range readInputs(t).commands {
		if c.Words > batchSlack || c.Opcode >= 1<<wire.OpcodeBits {
			t.Errorf("%s has opcode %d and %d words", c.Name, c.Opcode, c.Words)
		}
	}
}

func TestMethodsThatDoNotFitAreNamed(t *testing.T) {
	in := readInputs(t)
	for want, m := range map[string]*method{
		"gl.xml gives 1":    {name: "glEnable"},
		"cannot be a []int": {name: "glGenLists", parameters: []string{"[]int"}, results: []string{"int"}},
		"GLint* data":       {name: "glGetIntegerv", parameters: []string{"uint32", "[]int"}},
		"must return":       {name: "glGetError"},
		"no such command":   {name: "glEnabel"},
	} {
		in.methods = methods{m.name: m}
		if _, err := decoders(in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %q", m.name, err, want)
		}
	}
}
