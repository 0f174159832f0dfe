package rig

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// Build compiles a C program and returns a command that runs it. Arguments that end in .c are files in
// tests/clients, and the rest go to the compiler. The program is linked as any other is, against the
// system's libGL.
func Build(t testing.TB, arguments ...string) Command {
	t.Helper()
	clients := filepath.Join(Root(t), "tests", "clients")
	folder, err := os.MkdirTemp(scratch, "client-")
	if err := errors.Join(err, dependOn(clients)); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(folder, strings.TrimSuffix(filepath.Base(arguments[0]), ".c"))
	flags := append([]string{"-std=gnu11", "-Wall", "-Wextra", "-Werror", "-o", path}, arguments...)
	compiler := exec.Command("cc", append(flags, "-lGL", "-lX11", "-lm")...)
	compiler.Dir = clients
	if output, err := compiler.CombinedOutput(); err != nil {
		t.Fatalf("compiling %s: %v\n%s", arguments[0], err, output)
	}
	return Command{Path: path}
}

// BuildCases is Build for a program that is made of cases (see clients/cases.h).
func BuildCases(t testing.TB, arguments ...string) Command {
	t.Helper()
	return Build(t, append(arguments, "cases.c")...)
}

// RunCases runs a program from BuildCases, and reports each of its cases as a subtest.
func (c Command) RunCases(t *testing.T) {
	t.Helper()
	result := c.Try(t)
	cases := strings.Split("\n"+result.Output, "\nCASE ")[1:]
	for _, report := range cases {
		name, body, _ := strings.Cut(report, "\n")
		t.Run(name, func(t *testing.T) {
			var failures []string
			for line := range strings.Lines(body) {
				if failure, found := strings.CutPrefix(line, "FAIL "); found {
					failures = append(failures, strings.TrimSpace(failure))
				}
			}
			if diff := cmp.Diff([]string(nil), failures); diff != "" {
				t.Errorf("failed checks:\n%s", body)
			}
		})
	}
	if len(cases) == 0 || !strings.Contains(result.Output, "\nEND\n") || result.Code != 0 && !t.Failed() {
		t.Errorf("the client ended with status %d:\n%s", result.Code, result.Output)
	}
}
