// Package registry reads the desktop OpenGL part of Khronos's gl.xml.
package registry

import (
	"encoding/xml"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Registry is what the generators need from gl.xml.
type Registry struct {
	Enums    []Enum    // desktop enums, in the file's order
	Commands []Command // every command of every API, sorted by name
}

// Enum is one named constant.
type Enum struct {
	Name  string // without the GL_ prefix
	Value uint64
	Bit   bool // a bit of a mask
	Core  bool // required by some version of OpenGL
}

// Command is one entry point.
type Command struct {
	Name       string
	Result     Type
	Parameters []Parameter
	Alias      string   // the command that this one is another name for
	Version    int      // the first desktop version with it, as 46 for 4.6; 0 for none
	Legacy     bool     // absent from the core profile
	Extensions []string // desktop extensions that have it
}

// Desktop reports whether any version or extension of desktop OpenGL has the command.
func (c *Command) Desktop() bool { return c.Version != 0 || len(c.Extensions) > 0 }

// Parameter is one argument of a command.
type Parameter struct {
	Name string
	Type
	Length string // gl.xml's element count: "4", "count*3" or "COMPSIZE(pname)"
}

// Type is a C type.
type Type struct {
	Base  string // "GLint", "void"
	Stars int
	Const bool
}

// Read parses the registry file at path.
func Read(path string) (*Registry, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var file document
	if err := xml.Unmarshal(text, &file); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	enums, err := file.enums()
	return &Registry{Enums: enums, Commands: file.commands()}, err
}

type document struct {
	Blocks []struct {
		Type  string `xml:"type,attr"`
		Enums []struct {
			Name  string `xml:"name,attr"`
			Value string `xml:"value,attr"`
			API   string `xml:"api,attr"`
		} `xml:"enum"`
	} `xml:"enums"`
	Commands []struct {
		Prototype  declaration   `xml:"proto"`
		Parameters []declaration `xml:"param"`
		Alias      reference     `xml:"alias"`
	} `xml:"commands>command"`
	Features   []feature `xml:"feature"`
	Extensions []feature `xml:"extensions>extension"`
}

type declaration struct {
	Name   string `xml:"name"`
	Length string `xml:"len,attr"`
	Markup string `xml:",innerxml"`
}

type reference struct {
	Name string `xml:"name,attr"`
}

type feature struct {
	Name      string     `xml:"name,attr"`
	API       string     `xml:"api,attr"`
	Number    string     `xml:"number,attr"`
	Supported string     `xml:"supported,attr"`
	Required  []contents `xml:"require"`
	Removed   []contents `xml:"remove"`
}

type contents struct {
	API      string      `xml:"api,attr"`
	Profile  string      `xml:"profile,attr"`
	Enums    []reference `xml:"enum"`
	Commands []reference `xml:"command"`
}

// desktop returns what the feature adds to desktop OpenGL.
func (f feature) desktop() []contents {
	apis := strings.Split(f.API+f.Supported, "|")
	if !slices.Contains(apis, "gl") && !slices.Contains(apis, "glcore") {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(f.Required), func(c contents) bool { return c.API != "" && c.API != "gl" })
}

func (d *document) enums() ([]Enum, error) {
	core := map[string]bool{}
	for _, f := range slices.Concat(d.Extensions, d.Features) {
		for _, added := range f.desktop() {
			for _, e := range added.Enums {
				core[e.Name] = f.Number != ""
			}
		}
	}
	var enums []Enum
	for _, block := range d.Blocks {
		for _, e := range block.Enums {
			isCore, wanted := core[e.Name]
			if !wanted || e.API != "" && e.API != "gl" || strings.HasPrefix(e.Value, "-") {
				continue
			}
			value, err := strconv.ParseUint(e.Value, 0, 64)
			if err != nil {
				return nil, fmt.Errorf("enum %s: %w", e.Name, err)
			}
			enums = append(enums, Enum{strings.TrimPrefix(e.Name, "GL_"), value, block.Type == "bitmask", isCore})
		}
	}
	return enums, nil
}

func (d *document) commands() []Command {
	commands := make([]Command, len(d.Commands))
	named := map[string]*Command{}
	for i, c := range d.Commands {
		commands[i] = Command{Name: c.Prototype.Name, Result: c.Prototype.cType(), Alias: c.Alias.Name}
		for _, p := range c.Parameters {
			commands[i].Parameters = append(commands[i].Parameters, Parameter{p.Name, p.cType(), p.Length})
		}
		named[c.Prototype.Name] = &commands[i]
	}
	for _, f := range d.Features {
		for _, added := range f.desktop() {
			for _, c := range added.Commands {
				command := named[c.Name]
				command.Legacy = added.Profile == "compatibility" && (command.Version == 0 || command.Legacy)
				if command.Version == 0 {
					command.Version = int(f.Number[0]-'0')*10 + int(f.Number[2]-'0')
				}
			}
		}
		for _, removed := range f.Removed {
			for _, c := range removed.Commands {
				named[c.Name].Legacy = true
			}
		}
	}
	for _, f := range d.Extensions {
		for _, added := range f.desktop() {
			for _, c := range added.Commands {
				named[c.Name].Extensions = append(named[c.Name].Extensions, f.Name)
			}
		}
	}
	slices.SortFunc(commands, func(a, b Command) int { return strings.Compare(a.Name, b.Name) })
	return commands
}

var (
	nameOrTag = regexp.MustCompile(`<name>.*</name>|</?ptype>`)
	qualifier = regexp.MustCompile(`\bconst\b|\*|\[\d+\]`)
)

func (d declaration) cType() Type {
	text := strings.TrimSpace(nameOrTag.ReplaceAllString(d.Markup, ""))
	return Type{
		Base:  strings.TrimSpace(qualifier.ReplaceAllString(text, "")),
		Stars: strings.Count(text, "*") + strings.Count(text, "["),
		Const: strings.HasPrefix(text, "const"),
	}
}
