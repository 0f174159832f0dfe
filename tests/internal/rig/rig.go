// Package rig runs programs on Galvan's built libraries, as a user would.
//
// The libraries are built and an X server is started when a test first needs them. The server has no GLX and
// Mesa's GL is made unloadable, so a pass can only be Galvan's own.
package rig

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

// timeLimit ends a program that hangs.
const timeLimit = 3 * time.Minute

// scratch holds what lasts for one run of the tests: built clients and the shader cache.
var scratch string

// Main runs a package's tests and then clears up. Call it from TestMain.
func Main(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "galvan-tests-"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	code := m.Run()
	if err := errors.Join(stopDisplay(), os.RemoveAll(scratch)); err != nil {
		fmt.Fprintln(os.Stderr, err)
		code = 1
	}
	os.Exit(code)
}

var findRoot = sync.OnceValues(func() (string, error) {
	module, err := exec.Command("go", "env", "GOMOD").Output()
	return filepath.Dir(strings.TrimSpace(string(module))), err
})

// Root returns the project's folder.
func Root(t testing.TB) string {
	t.Helper()
	root, err := findRoot()
	if err != nil {
		t.Fatalf("finding the project: %v", err)
	}
	return root
}

var buildLibraries = sync.OnceValues(func() (string, error) {
	root, err := findRoot()
	if err != nil {
		return "", err
	}
	if output, err := exec.Command("make", "-s", "-C", root, "libraries", "strict-devices").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w\n%s", err, output)
	}
	folder := filepath.Join(root, "build", "lib")
	return folder, errors.Join(dependOn(folder), dependOn(filepath.Join(root, "build", "devices")))
})

// dependOn makes go test's cache notice a change to any file under folder. It only sees what the test itself opens.
func dependOn(folder string) error {
	return filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if err == nil {
			_, err = os.Stat(path)
		}
		return err
	})
}

// Libraries builds the libraries if they are stale and returns their folder.
func Libraries(t testing.TB) string {
	t.Helper()
	folder, err := buildLibraries()
	if err != nil {
		t.Fatalf("building the libraries: %v", err)
	}
	return folder
}

// StrictDevice returns the variable that selects a device of tests/strictdriver by the name of its profile.
func StrictDevice(t testing.TB, name string) string {
	t.Helper()
	return "VK_DRIVER_FILES=" + filepath.Join(Libraries(t), "..", "devices", name+".json")
}

// A Setting is where programs find Galvan, an X server and a folder for their caches and sockets.
type Setting struct {
	Libraries, Display, Scratch string
	// Validate turns on the Vulkan validation layer, with its synchronization checks, and Galvan's check of its dirty bits.
	Validate bool
}

// Environment returns the variables under which a program draws through Galvan.
func (s Setting) Environment() []string {
	variables := append(os.Environ(),
		"DISPLAY="+s.Display,
		"LD_PRELOAD="+filepath.Join(s.Libraries, "libGL.so.1"),
		"LIBGL_DRIVERS_PATH=/nonexistent",
		"__EGL_VENDOR_LIBRARY_FILENAMES=/nonexistent",
		"XDG_CACHE_HOME="+filepath.Join(s.Scratch, "cache"),
		"XDG_RUNTIME_DIR="+s.Scratch,
	)
	if s.Validate {
		variables = append(variables,
			"VK_INSTANCE_LAYERS=VK_LAYER_KHRONOS_validation",
			"VK_LAYER_ENABLES=VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT",
			"GALVAN_SELF_CHECK=1",
		)
	}
	return variables
}

// Environment returns the variables of the tests' own setting, which validates.
func Environment(t testing.TB) []string {
	t.Helper()
	return Setting{Libraries: Libraries(t), Display: Display(t), Scratch: scratch, Validate: true}.Environment()
}

// A Command is a program to run on Galvan.
type Command struct {
	Path string
	Args []string
	// Env adds to [Environment], and overrides it.
	Env []string
	// TimeLimit, if set, replaces the usual one.
	TimeLimit time.Duration
	// Excused, if set, is the identifier of a validation error that does not fail the test.
	Excused string
}

// Result is how a command ended.
type Result struct {
	// Output is standard output and standard error together.
	Output string
	// Code is the exit status, or -1 after a signal.
	Code int
}

// Try runs the command, whatever its exit status. A message from the validation layer fails the test.
func (c Command) Try(t testing.TB) Result {
	t.Helper()
	environment := append(Environment(t), c.Env...)
	deadline, cancel := context.WithTimeout(t.Context(), cmp.Or(c.TimeLimit, timeLimit))
	defer cancel()
	command := exec.CommandContext(deadline, c.Path, c.Args...)
	command.Env = environment
	command.WaitDelay = time.Second
	output, err := command.CombinedOutput()
	if command.ProcessState == nil || deadline.Err() != nil {
		t.Fatalf("running %s: %v\n%s", c.Path, errors.Join(err, deadline.Err()), output)
	}
	for line := range strings.Lines(string(output)) {
		if strings.Contains(line, "Validation Error") && (c.Excused == "" || !strings.Contains(line, c.Excused)) {
			t.Errorf("the validation layer objects: %s", line)
		}
	}
	return Result{string(output), command.ProcessState.ExitCode()}
}

// Run runs the command, which must succeed, and returns all that it printed.
func (c Command) Run(t testing.TB) string {
	t.Helper()
	result := c.Try(t)
	if result.Code != 0 {
		t.Fatalf("%s ended with status %d:\n%s", filepath.Base(c.Path), result.Code, result.Output)
	}
	return result.Output
}
