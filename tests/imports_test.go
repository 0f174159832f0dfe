package tests

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const modulePath = "github.com/galvan-gl/galvan"

// An importRule lists what the packages that match a pattern may import from the module, and "C" if they may use cgo.
// In a pattern, "/..." stands for a folder and all below it, and "." is the root.
type importRule struct{ packages, mayImport string }

// The words of GL and GLSL, and the helpers that know neither. Any package with "shared" in its rule may import them.
const shared = "internal/gl internal/glsl internal/fixedkey internal/heap internal/task"

// algorithms are the packages under state that know nothing of contexts.
const algorithms = "state/internal/bezier state/internal/bitmap state/internal/clip state/internal/compress state/internal/format " +
	"state/internal/hud state/internal/matrix state/internal/pixel state/internal/primitive state/internal/recipe " +
	"state/internal/vertex state/internal/xfblog"

// importRules is who may import whom, from the top layer down. The first rule that matches a package holds for it.
var importRules = []importRule{
	{"examples/...", "C . gogl examples/..."},
	{"tests/growth", "C ."},
	{"tests/...", "C tests/..."},
	{"cmd/galvan", shared + " state translate spirv icd"},
	{"gogl", "C . internal/bridge state"},
	{".", shared + " internal/bridge internal/wire state spirv icd"},
	{"api/core", shared + " C api/internal/... internal/wire state spirv icd"},
	{"api/internal/...", "C"},
	{"internal/validation", "internal/bridge"},
	{"internal/bridge", "state"},

	{"state", shared + " state/internal/commands state/internal/model internal/wire icd"},
	{"state/internal/commands", shared + " " + algorithms + " state/internal/render state/internal/model internal/settings internal/wire translate spirv icd"},
	{"state/internal/render", shared + " " + algorithms + " state/internal/model translate spirv icd"},
	{"state/internal/model", shared + " " + algorithms + " internal/settings translate spirv icd"},
	{algorithms, shared + " " + algorithms + " icd"},

	{"translate/...", "internal/gl internal/glsl internal/fixedkey translate/internal/..."},
	{"spirv/internal/glslang", "C internal/glsl"},
	{"spirv/...", "internal/gl internal/glsl internal/cache spirv/internal/..."},
	{"icd/internal/vk icd/internal/wayland", "C"},
	{"icd/...", "internal/cache internal/heap internal/settings internal/task icd/internal/..."},

	{"internal/generate/...", "internal/generate/..."},
	{"internal/cache", "internal/settings"},
	{"internal/glsl", "internal/gl"},
	{"internal/...", ""},
}

func matchesAny(patterns, name string) bool {
	return slices.ContainsFunc(strings.Fields(patterns), func(pattern string) bool {
		folder, isTree := strings.CutSuffix(pattern, "/...")
		return name == folder || isTree && strings.HasPrefix(name, folder+"/")
	})
}

func mayImport(importer, imported string) bool {
	rule := slices.IndexFunc(importRules, func(r importRule) bool { return matchesAny(r.packages, importer) })
	return rule >= 0 && matchesAny(importRules[rule].mayImport, imported)
}

// projectFiles lists the project's files that end in a suffix, by their paths from its root.
func projectFiles(t *testing.T, suffix string) (names []string) {
	err := fs.WalkDir(os.DirFS(".."), ".", func(name string, entry fs.DirEntry, err error) error {
		if (name == "build" || name == ".git") && entry.IsDir() { // in a worktree, .git is a file
			return fs.SkipDir
		}
		if err == nil && !entry.IsDir() && strings.HasSuffix(name, suffix) {
			names = append(names, name)
		}
		return err
	})
	if err != nil || len(names) == 0 {
		t.Fatalf("found %d files: %v", len(names), err)
	}
	return names
}

func TestImportsFollowTheLayers(t *testing.T) {
	var forbidden []string
	for _, name := range projectFiles(t, ".go") {
		if strings.HasSuffix(name, "_test.go") || strings.Contains(name, "/_") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), "../"+name, nil, parser.ImportsOnly)
		if err != nil {
			t.Fatal(err)
		}
		for _, spec := range file.Imports {
			full, _ := strconv.Unquote(spec.Path.Value)
			imported, isOurs := strings.CutPrefix(full, modulePath)
			if isOurs {
				imported = path.Clean("." + imported)
			}
			if (isOurs || full == "C") && !mayImport(path.Dir(name), imported) {
				forbidden = append(forbidden, name+" imports "+imported)
			}
		}
	}
	if diff := cmp.Diff([]string(nil), forbidden); diff != "" {
		t.Errorf("imports that importRules does not allow:\n%s", diff)
	}
}

// Go's imports cannot say this: all three layers use icd's types, and only the renderer may record work with them.
func TestOnlyTheRendererNamesTheEncoder(t *testing.T) {
	for _, name := range projectFiles(t, ".go") {
		if !strings.HasPrefix(name, "state/") || path.Dir(name) == "state/internal/render" || strings.HasSuffix(name, "_test.go") {
			continue
		}
		text, err := os.ReadFile("../" + name)
		if err != nil {
			t.Fatal(err)
		}
		if strings.Contains(string(text), "icd.Encoder") || strings.Contains(string(text), "NewEncoder") {
			t.Errorf("%s names the encoder", name)
		}
	}
}
