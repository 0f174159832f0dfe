// Generate writes package vk's types and commands from the Vulkan registry.
//
//	go run ./generate /usr/share/vulkan/registry/vk.xml
package main

import (
	_ "embed"
	"go/format"
	"log"
	"os"
	"strings"
)

//go:embed wanted.txt
var wanted string

const banner = "// Code generated from vk.xml by ./generate. DO NOT EDIT.\n\npackage vk\n\n"

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: generate VK.XML")
	}
	files, err := generate(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	for name, text := range files {
		if err := os.WriteFile(name, text, 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

// generate gives the text of each generated file.
func generate(registryPath string) (map[string][]byte, error) {
	names := wantedNames()
	r, err := readRegistry(registryPath, names)
	if err != nil {
		return nil, err
	}
	types := newTypeWriter(r)
	commands := &commandWriter{types: types, trampolines: map[string]bool{}}
	for _, name := range names {
		switch {
		case strings.HasPrefix(name, "vk"):
			commands.add(r.commands[name])
		case strings.HasPrefix(name, "Vk"):
			types.need(name)
		}
	}
	files := map[string][]byte{}
	for name, text := range map[string]string{"types_generated.go": types.text(), "commands_generated.go": commands.text()} {
		if files[name], err = format.Source([]byte(banner + text)); err != nil {
			return nil, err
		}
	}
	return files, nil
}

func wantedNames() (names []string) {
	for line := range strings.Lines(wanted) {
		if !strings.HasPrefix(line, "#") {
			names = append(names, strings.Fields(line)...)
		}
	}
	return names
}
