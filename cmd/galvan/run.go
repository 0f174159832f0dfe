package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
)

// switches and settings are the flags of galvan run, each of which stands for an environment variable.
var (
	switches = []struct{ flag, variable, help string }{
		{"hud", "GALVAN_HUD", "draw the frame rate, frame times, draws and compiles over the picture"},
		{"log", "GALVAN_LOG", "write GL errors and shader logs to standard error"},
		{"strict", "GALVAN_STRICT", "refuse shaders that break GLSL's rules, even where vendors' drivers accept them"},
	}
	settings = []struct{ flag, variable, help string }{
		{"device", "GALVAN_DEVICE", "the Vulkan device, by its number in galvan info or a part of its `name`"},
		{"gl-version", "GALVAN_GL_VERSION", "report this OpenGL `version`, such as 2.1"},
		{"extensions-length", "GALVAN_EXTENSIONS_LENGTH", "keep the extension string within so many `bytes`"},
		{"dump", "GALVAN_DUMP", "write every shader into this `folder`"},
		{"disable", "GALVAN_DISABLE", "do without these optional Vulkan `features`"},
	}
)

// run replaces this process with the program, so that its signals and exit status are its own.
func run(arguments []string, c console) error {
	variables := map[string]string{}
	flags := newFlags("run [flags] PROGRAM [ARGUMENT...]", c)
	for _, s := range switches {
		flags.BoolFunc(s.flag, s.help, func(on string) error {
			variables[s.variable] = map[string]string{"true": "1", "1": "1"}[on]
			return nil
		})
	}
	for _, s := range settings {
		flags.Func(s.flag, s.help, func(value string) (err error) {
			if s.flag == "dump" { // the program may change its folder
				value, err = filepath.Abs(value)
			}
			variables[s.variable] = value
			return err
		})
	}
	if err := parse(flags, arguments); err != nil {
		return err
	}
	if flags.NArg() == 0 {
		flags.Usage()
		return misused
	}
	folder, err := libraryFolder()
	if err != nil {
		return err
	}
	program, err := exec.LookPath(flags.Arg(0))
	if err != nil && !errors.Is(err, exec.ErrDot) {
		c.complain("galvan: %v\n", err)
		return exitStatus(127) // as a shell gives
	}
	maps.Copy(variables, loaderVariables(folder))
	return fmt.Errorf("running %s: %w", program, replaceProcess(program, flags.Args(), environmentWith(variables)))
}

// replaceProcess also runs a launcher script that has no #! line, as a shell would.
func replaceProcess(program string, arguments, environment []string) error {
	err := syscall.Exec(program, arguments, environment)
	if errors.Is(err, syscall.ENOEXEC) {
		return syscall.Exec("/bin/sh", append([]string{"sh", program}, arguments[1:]...), environment)
	}
	return err
}

// loaderVariables name Galvan twice, since launcher scripts often replace one variable or the other.
func loaderVariables(folder string) map[string]string {
	library := filepath.Join(folder, "libGL.so.1")
	if strings.Contains(library, " ") { // LD_PRELOAD has no quoting, but it does search the library path
		library = filepath.Base(library)
	}
	return map[string]string{
		"LD_LIBRARY_PATH": joinList(folder, os.Getenv("LD_LIBRARY_PATH")),
		// Overlays and tracers see only the calls of libraries that come after them.
		"LD_PRELOAD": joinList(os.Getenv("LD_PRELOAD"), library),
		// A program that is linked with AddressSanitizer would refuse to start behind any preloaded library.
		"ASAN_OPTIONS": joinList("verify_asan_link_order=0", os.Getenv("ASAN_OPTIONS")),
	}
}

// joinList joins two lists that have colons between their entries. Either may be empty.
func joinList(first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + ":" + second
}

func environmentWith(variables map[string]string) []string {
	environment := slices.DeleteFunc(os.Environ(), func(entry string) bool {
		name, _, _ := strings.Cut(entry, "=")
		_, replaced := variables[name]
		return replaced
	})
	for _, name := range slices.Sorted(maps.Keys(variables)) {
		environment = append(environment, name+"="+variables[name])
	}
	return environment
}

// libraryFolder finds the libraries from the command's own place, once installed or in the build tree.
func libraryFolder() (string, error) {
	command, err := os.Executable()
	if err != nil {
		return "", fmt.Errorf("finding Galvan's libraries: %w", err)
	}
	lib := filepath.Join(filepath.Dir(command), "..", "lib")
	for _, folder := range []string{filepath.Join(lib, "galvan"), lib} {
		if _, err := os.Stat(filepath.Join(folder, "libgalvan-core.so")); err == nil {
			return folder, nil
		}
	}
	return "", fmt.Errorf("the libraries are not in %s: run \"make install\" in Galvan's source folder", filepath.Join(lib, "galvan"))
}
