package main

import (
	_ "embed"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/galvan-gl/galvan/tests/internal/piglit"
	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// quickText names the slice of the suite that runs with the other tests. All of it passes.
//
//go:embed quick.txt
var quickText string

func TestQuickSlice(t *testing.T) {
	suite, err := piglit.Load()
	if err != nil {
		t.Fatal(err)
	}
	names := strings.Split(strings.TrimSpace(quickText), "\n")
	tests := slices.DeleteFunc(suite, func(test piglit.Test) bool { return !slices.Contains(names, test.Name) })
	// Another release of piglit may have renamed a few.
	if len(tests) < len(names)*9/10 {
		t.Fatalf("the installed piglit has only %d of the %d tests", len(tests), len(names))
	}
	o := options{libraries: rig.Libraries(t), jobs: runtime.NumCPU(), limit: 3 * time.Minute, validate: true}
	_, err = runAll(t.Context(), tests, o, func(r piglit.Result) {
		if diff := cmp.Diff(piglit.Pass, r.Status); diff != "" {
			t.Errorf("%s: %s\n%s", r.Status, r.Name, excerpt(r))
		}
	})
	if err != nil {
		t.Error(err)
	}
}

func TestExpectedListIsWellFormed(t *testing.T) {
	if _, err := piglit.ParseExpectations(expectedText); err != nil {
		t.Error(err)
	}
}

func TestReportOfALoggedRun(t *testing.T) {
	suite := []piglit.Test{{Name: "a", Set: "gl3"}, {Name: "b", Set: "gl3"}, {Name: "c", Set: "gl4"}}
	ran := []piglit.Result{{Test: suite[0], Status: piglit.Pass}, {Test: suite[1], Status: piglit.Crash}, {Test: suite[2], Status: piglit.Fail}}
	path := filepath.Join(t.TempDir(), "log")
	if err := writeLog(path, ran); err != nil {
		t.Fatal(err)
	}
	results, err := readLog(path, suite)
	if err != nil {
		t.Fatal(err)
	}
	text, asExpected := report(suite, results, piglit.Expectations{{Pattern: "a", Status: piglit.Fail}, {Pattern: "c", Status: piglit.Fail}})
	want := `Unexpected crash:
	b
Unexpected pass:
	a

set              pass     skip     warn     fail    crash  timeout
gl3                 1        0        0        0        1        0
gl4                 0        0        0        1        0        0
`
	if diff := cmp.Diff(want, text); diff != "" || asExpected {
		t.Errorf("as expected: %v\n%s", asExpected, diff)
	}
}
