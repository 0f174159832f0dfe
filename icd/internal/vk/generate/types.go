package main

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

var scalars = map[string]string{
	"uint8_t": "uint8", "uint16_t": "uint16", "uint32_t": "uint32", "uint64_t": "uint64", "int32_t": "int32",
	"float": "float32", "char": "byte", "size_t": "uintptr",
	"VkBool32": "Bool", "VkDeviceSize": "uint64", "VkSampleMask": "uint32",
	"VkClearValue": "[4]uint32", "VkClearColorValue": "[4]uint32",
	"Window": "uintptr", "xcb_window_t": "uint32",
}

// foreign types are only ever pointed at, from outside Go's memory.
var foreign = []string{"Display", "xcb_connection_t", "wl_display", "wl_surface"}

// A typeWriter declares types in Go, with C's layout, as they are needed.
type typeWriter struct {
	*registry
	declared map[string]string
}

func newTypeWriter(r *registry) *typeWriter { return &typeWriter{r, map[string]string{}} }

func (w *typeWriter) text() string {
	text := "import \"unsafe\"\n\n"
	for _, name := range slices.Sorted(maps.Keys(w.declared)) {
		text += w.declared[name] + "\n"
	}
	return text
}

// resolve follows aliases, and takes a set of bits for the mask that holds them.
func (w *typeWriter) resolve(name string) string {
	name = strings.Replace(name, "FlagBits", "Flags", 1)
	if alias := w.types[name].Alias; alias != "" {
		return alias
	}
	return name
}

// need declares a type and gives its Go name.
func (w *typeWriter) need(name string) string {
	if scalar, ok := scalars[name]; ok {
		return scalar
	}
	name = w.resolve(name)
	t, goName := w.types[name], strings.TrimPrefix(name, "Vk")
	if t.Category == "funcpointer" {
		return "uintptr"
	}
	if _, done := w.declared[name]; !done {
		w.declared[name] = ""
		if t.Category == "struct" {
			w.declared[name] = w.structure(goName, t)
		} else {
			w.declared[name] = fmt.Sprintf("type %s %s\n", goName, w.underlying(name)) + w.constants(name, goName)
		}
	}
	return goName
}

// underlying gives the Go scalar that holds a type.
func (w *typeWriter) underlying(name string) string {
	switch t := w.types[w.resolve(name)]; {
	case name == "VkBool32", t.Base == "VkFlags":
		return "uint32"
	case t.Base == "VK_DEFINE_HANDLE":
		return "uintptr"
	case t.Category == "handle", t.Category == "bitmask":
		return "uint64"
	case t.Category == "enum":
		return "int32"
	}
	return scalars[name]
}

func (w *typeWriter) constants(name, goName string) string {
	group := w.groups[strings.Replace(name, "Flags", "FlagBits", 1)]
	if len(group) == 0 || name == "VkFormat" || name == "VkStructureType" {
		return ""
	}
	text := "const (\n"
	for _, e := range group {
		text += fmt.Sprintf("%s %s = %s\n", constantName(e.Name), goName, e.literal())
	}
	return text + ")\n"
}

var keptInCapitals = regexp.MustCompile(`^(EXT|KHR|\d.*)$`)

func constantName(name string) (goName string) {
	for _, word := range strings.Split(name, "_")[1:] {
		switch {
		case word == "BIT":
		case keptInCapitals.MatchString(word):
			goName += word
		default:
			goName += word[:1] + strings.ToLower(word[1:])
		}
	}
	return goName
}

func (w *typeWriter) structure(goName string, t typeEntry) string {
	var fields, stamps string
	for _, m := range t.Members {
		switch m.Name {
		case "sType":
			fields += "header\n"
			stamps += fmt.Sprintf("s.kind = %s\n", w.values[m.Values])
		case "pNext":
		default:
			fields += fmt.Sprintf("%s %s\n", fieldName(m.Name), w.goType(m))
			stamps += w.stamp(m, func(name string) string { return "s." + fieldName(name) })
		}
	}
	text := fmt.Sprintf("type %s struct {\n%s}\n", goName, fields)
	if stamps != "" {
		text += fmt.Sprintf("\nfunc (s *%s) stamp() {\n%s}\n", goName, stamps)
	}
	return text
}

// stamp gives the statements that fill in the structure types below a declaration.
func (w *typeWriter) stamp(d declaration, expression func(name string) string) string {
	members := w.types[w.resolve(d.Type)].Members
	if len(members) == 0 || members[0].Name != "sType" {
		return ""
	}
	value := expression(d.Name)
	switch {
	case d.pointers() == 0:
		return value + ".stamp()\n"
	case d.Length == "":
		return fmt.Sprintf("if %s != nil {\n%[1]s.stamp()\n}\n", value)
	}
	return fmt.Sprintf("for i := range %s {\nunsafe.Slice(%s, %[1]s)[i].stamp()\n}\n", expression(d.Length), value)
}

var pointerPrefix = regexp.MustCompile(`^(p+|pfn)([A-Z])`)

func fieldName(name string) string {
	name = pointerPrefix.ReplaceAllString(name, "$2")
	return strings.ToUpper(name[:1]) + name[1:]
}

func (w *typeWriter) goType(d declaration) string {
	switch {
	case d.Type == "void":
		return strings.Repeat("*", d.pointers()-1) + "unsafe.Pointer"
	case slices.Contains(foreign, d.Type):
		return "uintptr"
	}
	prefix := strings.Repeat("*", d.pointers())
	if bound := arrayBound.FindStringSubmatch(d.Text); bound != nil {
		prefix += "[" + bound[1] + w.values[d.Bound] + "]"
	}
	return prefix + w.need(d.Type)
}
