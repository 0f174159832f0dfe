package tests

import (
	"debug/elf"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
	"github.com/google/go-cmp/cmp"
)

// writeTree makes executable files under a new folder, and returns it.
func writeTree(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

// pathWithoutApt returns a folder that has every program of PATH but Debian's package tools.
func pathWithoutApt(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	for _, source := range filepath.SplitList(os.Getenv("PATH")) {
		programs, _ := os.ReadDir(source)
		for _, program := range programs {
			if name := program.Name(); !strings.HasPrefix(name, "apt") && !strings.HasPrefix(name, "dpkg") {
				_ = os.Symlink(filepath.Join(source, name), filepath.Join(folder, name)) // the first of a name stays
			}
		}
	}
	return folder
}

func TestBuildNamesWhatIsMissing(t *testing.T) {
	path := "PATH=" + pathWithoutApt(t)
	old := writeTree(t, map[string]string{
		"go":                           "#!/bin/sh\nprintf 'go1.9.7\\n1\\n'\n",
		"c++":                          "#!/bin/sh\nexec g++ \"$@\" -std=c++14\n",
		"include/glslang/build_info.h": "#define GLSLANG_VERSION_MAJOR 11\n",
		"vulkan/vulkan_core.h":         "#define VK_HEADER_VERSION 204\n",
	})
	const (
		goRow  = "Go 1.24 or later, with cgo enabled Debian: golang-go (from Debian 13), or go.dev/dl; Fedora: golang; Arch: go"
		cxxRow = "A C++17 compiler (GCC or Clang) Debian: g++; Fedora: gcc-c++; Arch: gcc"
	)
	for name, c := range map[string]struct{ setting, want string }{
		"old Go":  {"GO=" + old + "/go", goRow},
		"no Go":   {"GO=/nonexistent", goRow},
		"no cgo":  {"CGO_ENABLED=0", goRow},
		"old C++": {"CXX=" + old + "/c++", cxxRow},
		"no C++":  {"CXX=/nonexistent", cxxRow},
		"no C": {
			"CC=/nonexistent",
			"A C11 compiler (GCC or Clang) with glibc 2.30 or later Debian: gcc libc6-dev; Fedora: gcc glibc-devel; Arch: gcc",
		},
		"old glslang": {"CGO_CPPFLAGS=-I" + old + "/include", "glslang 12 or later Debian: glslang-dev; Fedora: glslang-devel; Arch: glslang"},
		"old Vulkan headers": {
			"CPPFLAGS=-I" + old,
			"Vulkan-Headers 1.3.230 or later Debian: libvulkan-dev; Fedora: vulkan-headers; Arch: vulkan-headers",
		},
	} {
		t.Run(name, func(t *testing.T) {
			command := exec.Command("make", "-s", "-C", rig.Root(t), "all")
			command.Env = append(os.Environ(), path, "MAKEFLAGS=", c.setting)
			output, err := command.CombinedOutput()
			message, _, _ := strings.Cut(string(output), "\nmake")
			want := "Galvan needs these, and they are missing or too old (see docs/building.md): " + c.want
			if diff := cmp.Diff(want, strings.Join(strings.Fields(message), " ")); diff != "" || err == nil {
				t.Errorf("make ended with %v: %s", err, diff)
			}
		})
	}
	if output := tool(t, rig.Root(t), []string{path, "MAKEFLAGS="}, "make", "-s", "needs-build"); output != "" {
		t.Errorf("with all in place and no apt, make says: %s", output)
	}
}

func TestMakeFindsGlslangByTheUsualVariables(t *testing.T) {
	prefix := writeTree(t, map[string]string{
		"include/glslang/build_info.h": "",
		"lib/libglslang.so":            "",
		"lib/pkgconfig/glslang.pc":     "",
	})
	description := "Name: glslang\nDescription: glslang\nVersion: 16\nCflags: -I" + prefix + "/include\nLibs: -L" + prefix + "/lib -lglslang\n"
	if err := os.WriteFile(prefix+"/lib/pkgconfig/glslang.pc", []byte(description), 0o644); err != nil {
		t.Fatal(err)
	}
	for name, settings := range map[string][]string{
		"prefix":     {"GLSLANG_PREFIX=" + prefix},
		"pkg-config": {"PKG_CONFIG_PATH=" + prefix + "/lib/pkgconfig"},
		"compiler":   {"CPATH=" + prefix + "/include", "LIBRARY_PATH=/nonexistent:" + prefix + "/lib"},
		"nested":     {"GLSLANG_PREFIX=" + prefix, "CGO_CPPFLAGS=-I" + prefix + "/include"},
	} {
		t.Run(name, func(t *testing.T) {
			cleared := []string{"MAKEFLAGS=", "GLSLANG_PREFIX=", "PKG_CONFIG_PATH=", "CPATH=", "LIBRARY_PATH=", "CGO_CPPFLAGS=", "CGO_LDFLAGS=-s"}
			got := tool(t, rig.Root(t), append(cleared, settings...),
				"make", "-s", "--eval", "flags: ; @printenv CGO_CPPFLAGS CGO_LDFLAGS", "flags")
			if diff := cmp.Diff("-IP/include\n-s -LP/lib -LP/lib/cmake -Wl,-rpath,P/lib\n", strings.ReplaceAll(got, prefix, "P")); diff != "" {
				t.Error(diff)
			}
		})
	}
}

// A vendored copy has only the files that Go knows to need, and the link needs glslang's stand-ins.
func TestVendoredCopyHasTheStandIns(t *testing.T) {
	const module = "github.com/galvan-gl/galvan"
	folder := writeTree(t, map[string]string{
		"go.mod":  "module user\ngo 1.24\nrequire " + module + " v0.0.0\nreplace " + module + " => " + rig.Root(t) + "\n",
		"user.go": "package user\nimport _ \"" + module + "\"\n",
	})
	tool(t, folder, []string{"GOPROXY=off", "GOFLAGS=-mod=mod", "GOSUMDB=off"}, "go", "mod", "vendor")
	const standIns = "spirv/internal/glslang/standins"
	want, got := filesUnder(t, filepath.Join(rig.Root(t), standIns)), filesUnder(t, filepath.Join(folder, "vendor", module, standIns))
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// The host, or the Vulkan driver, may have a glslang or SPIRV-Tools of another version.
func TestCoreKeepsItsGlslangToItself(t *testing.T) {
	core, err := elf.Open(filepath.Join(rig.Libraries(t), "libgalvan-core.so"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = core.Close() }()
	symbols, err := core.DynamicSymbols()
	if err != nil {
		t.Fatal(err)
	}
	var shared []string
	for _, symbol := range symbols {
		callsTheCInterface := symbol.Section == elf.SHN_UNDEF && strings.HasPrefix(symbol.Name, "glslang_")
		if !callsTheCInterface && (strings.Contains(symbol.Name, "glslang") || strings.Contains(symbol.Name, "spv")) &&
			!strings.Contains(symbol.Name, "galvan_") && !strings.HasPrefix(symbol.Name, "_cgo") {
			shared = append(shared, symbol.Name)
		}
	}
	if diff := cmp.Diff([]string(nil), shared); diff != "" {
		t.Error(diff)
	}
}
