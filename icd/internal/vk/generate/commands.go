package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A commandWriter wraps commands as methods. Commands whose C signatures have
// the same shape share a trampoline, named by one letter for each type.
type commandWriter struct {
	types       *typeWriter
	trampolines map[string]bool
	fields      string
	methods     string
	loads       [3]string // by level: global, instance, device
}

var (
	letters = map[string]byte{"uintptr": 'a', "uint64": 'q', "uint32": 'u', "uint16": 'h', "int32": 'i', "float32": 'f'}
	cTypes  = map[byte]string{
		'a': "uintptr_t", 'q': "uint64_t", 'u': "uint32_t", 'h': "uint16_t", 'i': "int32_t", 'f': "float",
		'p': "char *", 'v': "void",
	}
)

// add writes a command's method, the field that holds its address, and the line that looks that up.
func (w *commandWriter) add(c command) {
	name := strings.TrimPrefix(c.Result.Name, "vk")
	field := strings.ToLower(name[:1]) + name[1:]
	w.fields += field + " uintptr\n"
	w.loads[level(c)] += fmt.Sprintf("c.%s = find(%q)\n", field, c.Result.Name)

	var params []string
	var shape []byte
	var body string
	arguments := []string{"C.uintptr_t(c." + field + ")"}
	for _, p := range c.Params {
		p.Name = strings.Replace(p.Name, "type", "kind", 1)
		if p.Name == "pAllocator" {
			shape, arguments = append(shape, 'p'), append(arguments, "nil")
			continue
		}
		goType := w.types.goType(p)
		if goType[0] == '[' {
			goType = "*" + goType
		}
		params = append(params, p.Name+" "+goType)
		body += w.types.stamp(p, func(name string) string { return name })
		if goType[0] == '*' || p.Type == "void" {
			shape, arguments = append(shape, 'p'), append(arguments, "(*C.char)(unsafe.Pointer("+p.Name+"))")
		} else {
			letter := letters[w.types.underlying(p.Type)]
			shape, arguments = append(shape, letter), append(arguments, "C."+cTypes[letter]+"("+p.Name+")")
		}
	}
	makes := strings.HasPrefix(name, "Create") || strings.HasPrefix(name, "Allocate")
	if makes || name == "QueueSubmit" {
		body = "if result := c.injected(); result != Success {\nreturn result\n}\n" + body
	}
	result, signature, call := "", "v_"+string(shape), "C.call_%s(%s)"
	if c.Result.Type != "void" {
		result, signature, call = w.types.need(c.Result.Type), "i_"+string(shape), "return Result(C.call_%s(%s))"
	}
	if makes {
		call = "return nullOnFailure(" + c.Params[len(c.Params)-1].Name + ", Result(C.call_%s(%s)))"
	}
	w.trampolines[signature] = true
	body += fmt.Sprintf(call, signature, strings.Join(arguments, ", "))
	w.methods += fmt.Sprintf("\nfunc (c *Commands) %s(%s) %s {\n%s\n}\n", name, strings.Join(params, ", "), result, body)
}

// level tells what a command is looked up with: 0 for nothing, 1 for an instance and 2 for a device.
func level(c command) int {
	switch c.Params[0].Type {
	case "VkInstance", "VkPhysicalDevice":
		return 1
	case "VkDevice", "VkQueue", "VkCommandBuffer":
		return 2
	}
	return 0
}

// trampoline returns the C function through which Go calls any command of a signature, which has a letter for each
// type.
func trampoline(signature string) string {
	var types, params, names []string
	for i, letter := range []byte(signature[2:]) {
		types = append(types, cTypes[letter])
		params = append(params, fmt.Sprintf("%s a%d", cTypes[letter], i))
		names = append(names, fmt.Sprintf("a%d", i))
	}
	result, keyword := cTypes[signature[0]], "return "
	if result == "void" {
		keyword = ""
	}
	return fmt.Sprintf("#cgo noescape call_%s\n#cgo nocallback call_%[1]s\n"+
		"static %s call_%[1]s(uintptr_t f, %[3]s) { %s((%[2]s (*)(%[5]s))f)(%s); }\n",
		signature, result, strings.Join(params, ", "), keyword, strings.Join(types, ", "), strings.Join(names, ", "))
}

func (w *commandWriter) text() string {
	text := "/*\n#include <stdint.h>\n"
	for _, signature := range slices.Sorted(maps.Keys(w.trampolines)) {
		text += trampoline(signature)
	}
	text += "*/\nimport \"C\"\n\nimport \"unsafe\"\n\ntype entryPoints struct {\n" + w.fields + "}\n"
	for i, level := range []string{"Global", "Instance", "Device"} {
		text += fmt.Sprintf("\nfunc (c *entryPoints) find%s(find func(string) uintptr) {\n%s}\n", level, w.loads[i])
	}
	return text + w.methods
}
