package tests

import (
	"debug/elf"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

func TestBatching(t *testing.T) { rig.BuildCases(t, "batch.c").RunCases(t) }

func TestShortcuts(t *testing.T) {
	client := rig.BuildCases(t, "shortcuts.c")
	t.Run("CPU", client.RunCases)
	client.Env = []string{rig.StrictDevice(t, "harsh")}
	t.Run("GPU", client.RunCases)
}

func TestGLX(t *testing.T) { runScenarios(t, rig.Build(t, "glx.c")) }

// A GPU presents this way, and a CPU device only when told to.
func TestGLXThroughAVulkanSwapchain(t *testing.T) {
	client := rig.Build(t, "glx.c")
	for name, variable := range map[string]string{"CPU": "GALVAN_DISABLE=shared-screens", "GPU": rig.StrictDevice(t, "harsh")} {
		client.Env = []string{variable}
		t.Run(name, func(t *testing.T) { runScenarios(t, client) })
	}
}

func TestEGL(t *testing.T) { runScenarios(t, rig.Build(t, "egl.c", "-lEGL")) }

func TestNoDeviceFailsWithOneLine(t *testing.T) {
	client := rig.Build(t, "no_device.c", "-lEGL")
	client.Env = []string{"VK_ICD_FILENAMES=/nonexistent", "VK_DRIVER_FILES=/nonexistent"}
	cause, errors, _ := strings.Cut(client.Run(t), "\n")
	if !strings.HasPrefix(cause, "galvan: ") || !strings.Contains(cause, "Vulkan") {
		t.Errorf("the first line does not name the cause: %s", cause)
	}
	if diff := cmp.Diff("EGL error 0x3003\nX error 11\n", errors); diff != "" {
		t.Errorf("want EGL_BAD_ALLOC and BadAlloc:\n%s", diff)
	}
}

func TestLibrariesExportWhatTheSystemsDo(t *testing.T) {
	for _, name := range []string{"libGL.so.1", "libEGL.so.1", "libGLX.so.0", "libOpenGL.so.0"} {
		system, err := exec.Command("cc", "-print-file-name="+name).Output()
		if err != nil {
			t.Fatal(err)
		}
		own := exportsOf(t, filepath.Join(rig.Libraries(t), name))
		missing := slices.DeleteFunc(exportsOf(t, strings.TrimSpace(string(system))), func(symbol string) bool {
			_, found := slices.BinarySearch(own, symbol)
			return found
		})
		if diff := cmp.Diff([]string{}, missing); diff != "" {
			t.Errorf("%s lacks names:\n%s", name, diff)
		}
	}
}

func exportsOf(t *testing.T, path string) []string {
	file, err := elf.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	symbols, err := file.DynamicSymbols()
	if err != nil || file.Close() != nil {
		t.Fatalf("reading %s: %v", path, err)
	}
	var names []string
	for _, symbol := range symbols {
		if symbol.Section != elf.SHN_UNDEF && !strings.HasPrefix(symbol.Name, "_") {
			names = append(names, symbol.Name)
		}
	}
	slices.Sort(names)
	return names
}
