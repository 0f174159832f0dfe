// Package piglit runs the installed piglit suite and holds its results against a list of expected failures.
package piglit

import (
	"compress/gzip"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A Test is one run of a piglit program.
type Test struct {
	// Name is piglit's own, less the prefix "spec@" that most tests have.
	Name string
	// Set is the test's line in sets.txt.
	Set     string
	Command []string
	Env     []string
}

// ErrMissing reports that piglit is not installed.
var ErrMissing = errors.New(`piglit is not installed; run "apt-get install piglit", or set PIGLIT_SOURCE_DIR`)

func findRoot() (string, error) {
	if root := os.Getenv("PIGLIT_SOURCE_DIR"); root != "" {
		return root, nil
	}
	roots, err := filepath.Glob("/usr/lib/*/piglit")
	if len(roots) == 0 {
		return "", errors.Join(ErrMissing, err)
	}
	return roots[0], nil
}

// Load lists the tests of piglit's quick profile, sorted by name.
func Load() ([]Test, error) {
	root, err := findRoot()
	if err != nil {
		return nil, err
	}
	var tests []Test
	sets := parseSets(setsText)
	for _, profile := range []string{"quick_gl", "quick_shader", "glslparser"} {
		entries, err := readProfile(filepath.Join(root, "tests", profile+".xml.gz"))
		if err != nil {
			return nil, fmt.Errorf("reading piglit's %s profile: %w", profile, err)
		}
		for _, e := range entries {
			test := e.test(root)
			test.Set = sets.of(test.Name, e.verdict())
			tests = append(tests, test)
		}
	}
	slices.SortFunc(tests, func(a, b Test) int { return strings.Compare(a.Name, b.Name) })
	return tests, nil
}

type setting struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

// An entry is a test as a profile describes it.
type entry struct {
	Kind    string    `xml:"type,attr"`
	Name    string    `xml:"name,attr"`
	Options []setting `xml:"option"`
	Env     []setting `xml:"environment>env"`
}

func readProfile(path string) (entries []entry, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	text, err := gzip.NewReader(file)
	if err != nil {
		return nil, err
	}
	var profile struct {
		Entries []entry `xml:"Test"`
	}
	err = xml.NewDecoder(text).Decode(&profile)
	return profile.Entries, err
}

func (e *entry) option(name string) string {
	for _, option := range e.Options {
		if option.Name == name {
			return option.Value
		}
	}
	return ""
}

var quoted = regexp.MustCompile(`'[^']*'|"[^"]*"`)

// words gives the strings in an option, whose value is a Python literal.
func (e *entry) words(name string) []string {
	words := quoted.FindAllString(e.option(name), -1)
	for i, word := range words {
		words[i] = word[1 : len(word)-1]
	}
	return words
}

// verdict is "pass" or "fail" for a test that only compiles GLSL, as the compiler must, and otherwise empty.
func (e *entry) verdict() string {
	if e.Kind != "glsl_parser" {
		return ""
	}
	return e.words("command")[2]
}

func (e *entry) test(root string) Test {
	command := e.words("command")
	switch e.Kind {
	case "asm_parser":
		command = []string{"asmparsertest", e.words("type_")[0], filepath.Join(root, e.words("filename")[0])}
	case "gl_builtin":
		command[1] = filepath.Join(root, "tests", command[1])
	case "shader", "glsl_parser":
		command[1] = filepath.Join(root, command[1])
	}
	command[0] = filepath.Join(root, "bin", command[0])
	if !strings.HasSuffix(e.Kind, "_parser") {
		command = append(command, "-auto")
		if e.option("run_concurrent") == "True" {
			command = append(command, "-fbo")
		}
	}
	// The suite expects GLSL's rules to the letter.
	env := []string{"PIGLIT_SOURCE_DIR=" + root, "PIGLIT_PLATFORM=mixed_glx_egl", "GALVAN_STRICT=1"}
	for _, variable := range e.Env {
		env = append(env, variable.Name+"="+variable.Value)
	}
	return Test{Name: strings.TrimPrefix(e.Name, "spec@"), Command: command, Env: env}
}
