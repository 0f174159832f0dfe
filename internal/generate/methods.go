package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// A method is the signature of a hand-written method of commands.Context.
type method struct {
	name       string
	position   token.Position
	parameters []string // types, as written
	results    []string
	// imports maps the package names that the method's file knows to their paths.
	imports map[string]string
}

type methods map[string]*method

// scanMethods finds the methods in a folder that the decoder may call.
func scanMethods(folder string) (methods, error) {
	paths, err := filepath.Glob(filepath.Join(folder, "*.go"))
	if err != nil {
		return nil, err
	}
	found, files := methods{}, token.NewFileSet()
	for _, name := range paths {
		if strings.HasSuffix(name, "_test.go") || strings.HasSuffix(name, "_generated.go") {
			continue
		}
		file, err := parser.ParseFile(files, name, nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		imports := importsOf(file)
		for _, declaration := range file.Decls {
			if f, ok := declaration.(*ast.FuncDecl); ok && slices.Equal(typesOf(f.Recv), []string{"*Context"}) {
				found[f.Name.Name] = &method{
					f.Name.Name, files.Position(f.Pos()), typesOf(f.Type.Params), typesOf(f.Type.Results), imports,
				}
			}
		}
	}
	return found, nil
}

func importsOf(file *ast.File) map[string]string {
	imports := map[string]string{}
	for _, spec := range file.Imports {
		if imported, err := strconv.Unquote(spec.Path.Value); err == nil {
			imports[path.Base(imported)] = imported
		}
	}
	return imports
}

func typesOf(fields *ast.FieldList) []string {
	if fields == nil {
		return nil
	}
	var list []string
	for _, field := range fields.List {
		list = append(list, slices.Repeat([]string{types.ExprString(field.Type)}, max(len(field.Names), 1))...)
	}
	return list
}

func (m methods) signatures() string {
	var text strings.Builder
	for _, name := range slices.Sorted(maps.Keys(m)) {
		fmt.Fprintln(&text, name, m[name].parameters, m[name].results)
	}
	return text.String()
}

func (m *method) errorf(format string, args ...any) error {
	return fmt.Errorf("%v: %s: %s", m.position, m.name, fmt.Sprintf(format, args...))
}
