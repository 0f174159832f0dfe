package main

import (
	"encoding/xml"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A declaration is a structure's member or a command's parameter or result.
type declaration struct {
	Type   string `xml:"type"`
	Name   string `xml:"name"`
	Length string `xml:"len,attr"`
	Values string `xml:"values,attr"`
	API    string `xml:"api,attr"`
	Bound  string `xml:"enum"`
	Text   string `xml:",chardata"`
}

func (d declaration) pointers() int { return strings.Count(d.Text, "*") }

var arrayBound = regexp.MustCompile(`\[(\d*)\]`)

type typeEntry struct {
	Category  string        `xml:"category,attr"`
	Name      string        `xml:"name,attr"`
	InnerName string        `xml:"name"`
	Alias     string        `xml:"alias,attr"`
	Base      string        `xml:"type"`
	Members   []declaration `xml:"member"`
}

type enumerant struct {
	Name      string `xml:"name,attr"`
	Value     string `xml:"value,attr"`
	Bit       string `xml:"bitpos,attr"`
	Extends   string `xml:"extends,attr"`
	Extension int    `xml:"extnumber,attr"`
	Offset    string `xml:"offset,attr"`
	Direction string `xml:"dir,attr"`
}

// literal is the enumerant's value in Go, or empty for an alias.
func (e enumerant) literal() string {
	switch {
	case e.Bit != "":
		return "1 << " + e.Bit
	case e.Offset != "":
		offset, _ := strconv.Atoi(e.Offset)
		return fmt.Sprint(e.Direction, 1_000_000_000+(e.Extension-1)*1000+offset)
	}
	return e.Value
}

type command struct {
	Result declaration   `xml:"proto"`
	Params []declaration `xml:"param"`
}

// A module is a core version or an extension.
type module struct {
	Name   string      `xml:"name,attr"`
	Number string      `xml:"number,attr"`
	Enums  []enumerant `xml:"require>enum"`
}

type registry struct {
	types    map[string]typeEntry
	commands map[string]command
	groups   map[string][]enumerant // of the core and the wanted extensions
	values   map[string]string      // of every enumerant
}

// readRegistry parses vk.xml. Of the extensions, only the wanted ones add constants to the groups.
func readRegistry(path string, wanted []string) (*registry, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var file struct {
		Types  []typeEntry `xml:"types>type"`
		Groups []struct {
			Name  string      `xml:"name,attr"`
			Enums []enumerant `xml:"enum"`
		} `xml:"enums"`
		Commands   []command `xml:"commands>command"`
		Versions   []module  `xml:"feature"`
		Extensions []module  `xml:"extensions>extension"`
	}
	if err := xml.Unmarshal(text, &file); err != nil {
		return nil, err
	}
	r := &registry{map[string]typeEntry{}, map[string]command{}, map[string][]enumerant{}, map[string]string{}}
	for _, t := range file.Types {
		t.Members = slices.DeleteFunc(t.Members, safetyCritical)
		r.types[t.Name+t.InnerName] = t
	}
	for _, c := range file.Commands {
		c.Params = slices.DeleteFunc(c.Params, safetyCritical)
		r.commands[c.Result.Name] = c
	}
	for _, group := range file.Groups {
		for _, e := range group.Enums {
			r.addEnumerant(group.Name, e, true)
		}
	}
	for _, m := range append(file.Versions, file.Extensions...) {
		for _, e := range m.Enums {
			if e.Extension == 0 {
				e.Extension, _ = strconv.Atoi(m.Number)
			}
			r.addEnumerant(e.Extends, e, strings.HasPrefix(m.Name, "VK_VERSION") || slices.Contains(wanted, m.Name))
		}
	}
	return r, nil
}

func safetyCritical(d declaration) bool { return d.API == "vulkansc" }

// addEnumerant records a value, and if listed gives it a constant in its group. It skips aliases.
func (r *registry) addEnumerant(group string, e enumerant, listed bool) {
	if e.literal() == "" {
		return
	}
	r.values[e.Name] = e.literal()
	if listed && !slices.ContainsFunc(r.groups[group], func(old enumerant) bool { return old.Name == e.Name }) {
		r.groups[group] = append(r.groups[group], e)
	}
}
