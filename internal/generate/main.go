// Generate writes every file that is derived from gl.xml. Run it from the module's root, as "make generate" does.
//
// Package registry reads gl.xml and package encoding lays out the records. Each file here writes one output.
package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"

	"github.com/galvan-gl/galvan/internal/generate/encoding"
	"github.com/galvan-gl/galvan/internal/generate/registry"
)

const defaultRegistry = "/usr/share/khronos-api/gl.xml"

// inputs is everything that the outputs are made from.
type inputs struct {
	enums    []registry.Enum
	commands []*encoding.Command
	// unknown are the exported names that have no opcode.
	unknown []string
	methods methods
}

var outputs = []struct {
	path  string
	write func(*inputs) (*source, error)
}{
	{"internal/gl/enums_generated.go", enumConstants},
	{"internal/wire/commands_generated.go", commandTable},
	{commandsFolder + "/dispatch_generated.go", decoders},
	{"api/front/core_generated.c", coreEncoders},
	{"api/front/extensions_generated.c", extensionEncoders},
	{"api/front/lookup_generated.c", lookupTable},
	{"api/front/effects_generated.c", effectTable},
	{"enums_generated.go", goConstants},
	{"commands_generated.go", goMethods},
}

func main() {
	log.SetFlags(0)
	registryPath := flag.String("registry", defaultRegistry, "the `path` of gl.xml")
	stampPath := flag.String("stamp", "", "a `file` that remembers the last run, so that a needless one is skipped")
	flag.Parse()
	if err := run(*registryPath, *stampPath); err != nil {
		log.Fatal(err)
	}
}

func run(registryPath, stampPath string) error {
	found, err := scanMethods(commandsFolder)
	if err != nil {
		return err
	}
	if last, err := os.ReadFile(stampPath); err == nil && bytes.Equal(last, stamp(found)) {
		return nil
	}
	in, err := read(registryPath, found)
	if err != nil {
		return err
	}
	for _, output := range outputs {
		text, err := output.write(in)
		if err == nil {
			err = text.save(output.path)
		}
		if err != nil {
			return err
		}
	}
	if stampPath == "" {
		return nil
	}
	return os.WriteFile(stampPath, stamp(found), 0o644)
}

func read(registryPath string, found methods) (*inputs, error) {
	r, err := registry.Read(registryPath)
	if errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("%w (Debian's package khronos-api has it)", err)
	} else if err != nil {
		return nil, err
	}
	in := &inputs{enums: r.Enums, methods: found}
	in.commands, in.unknown = encoding.Commands(r)
	return in, nil
}

// stamp sums up the methods' signatures and the outputs as they are now.
func stamp(found methods) []byte {
	text := []byte(found.signatures())
	for _, output := range outputs {
		// A missing output changes the sum, which is all that matters.
		contents, _ := os.ReadFile(output.path)
		text = append(text, contents...)
	}
	return fmt.Appendf(nil, "%x\n", sha256.Sum256(text))
}
