package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// TestStructuresHaveTheLayoutOfC has the C compiler compare the size and alignment of each generated structure, and the
// offset and size of each of its fields, with the installed Vulkan headers. The registry only gives the fields' C names.
func TestStructuresHaveTheLayoutOfC(t *testing.T) {
	r, err := readRegistry("/usr/share/vulkan/registry/vk.xml", nil)
	if err != nil {
		t.Fatal(err)
	}
	var program strings.Builder
	program.WriteString("#include <stddef.h>\n#include <vulkan/vulkan.h>\n")
	expect := func(want int64, expression string) {
		fmt.Fprintf(&program, "_Static_assert(%s == %d, \"in Go, %[1]s is %[2]d\");\n", expression, want)
	}
	sizes, scope, structures := types.SizesFor("gc", runtime.GOARCH), generatedScope(t), 0

	var expectFields func(cName string, members []declaration, structure *types.Struct)
	expectFields = func(cName string, members []declaration, structure *types.Struct) {
		fields := slices.Collect(structure.Fields())
		for i, offset := range sizes.Offsetsof(fields) {
			if fields[i].Embedded() && offset == 0 {
				expectFields(cName, members, fields[i].Type().Underlying().(*types.Struct))
				continue
			}
			member := map[string]string{"kind": "sType", "next": "pNext"}[fields[i].Name()]
			if at := slices.IndexFunc(members, func(m declaration) bool { return fieldName(m.Name) == fields[i].Name() }); at >= 0 {
				member = members[at].Name
			}
			if member == "" {
				t.Fatalf("%s has no member for %s", cName, fields[i].Name())
			}
			expect(offset, fmt.Sprintf("offsetof(%s, %s)", cName, member))
			expect(sizes.Sizeof(fields[i].Type()), fmt.Sprintf("sizeof(((%s *)0)->%s)", cName, member))
		}
	}
	for _, name := range scope.Names() {
		object, cName := scope.Lookup(name), "Vk"+name
		structure, isStructure := object.Type().Underlying().(*types.Struct)
		if _, isType := object.(*types.TypeName); !isType || !isStructure || !object.Exported() {
			continue
		}
		structures++
		expect(sizes.Sizeof(structure), "sizeof("+cName+")")
		expect(sizes.Alignof(structure), "_Alignof("+cName+")")
		expectFields(cName, r.types[cmp.Or(r.types[cName].Alias, cName)].Members, structure)
	}
	if structures == 0 {
		t.Fatal("no structure was found")
	}

	command := append(strings.Fields(cmp.Or(os.Getenv("CC"), "cc")), "-std=c11", "-fsyntax-only", "-x", "c", "-",
		"-DVK_USE_PLATFORM_XLIB_KHR", "-DVK_USE_PLATFORM_XCB_KHR", "-DVK_USE_PLATFORM_WAYLAND_KHR")
	compiler := exec.Command(command[0], command[1:]...)
	compiler.Stdin = strings.NewReader(program.String())
	if report, err := compiler.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, report)
	}
}

// generatedScope type-checks the committed structures, with the file that declares their header.
func generatedScope(t *testing.T) *types.Scope {
	t.Helper()
	positions := token.NewFileSet()
	var files []*ast.File
	for _, path := range []string{"../types_generated.go", "../values.go"} {
		file, err := parser.ParseFile(positions, path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	config := types.Config{Importer: importer.Default(), IgnoreFuncBodies: true}
	checked, err := config.Check("vk", positions, files, nil)
	if err != nil {
		t.Fatal(err)
	}
	return checked.Scope()
}
