package tests

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

func TestHostSignals(t *testing.T) { runScenarios(t, rig.Build(t, "host_signals.c", "-lEGL")) }

func TestHostProcess(t *testing.T) {
	client := rig.Build(t, "host_process.c", "-lEGL", "-pthread")
	client.Env = []string{"LOCPATH=" + commaLocale(t)}
	runScenarios(t, client)
}

// commaLocale returns a folder that holds the locale "comma", in which a half is 0,5.
func commaLocale(t *testing.T) string {
	folder := t.TempDir()
	source := filepath.Join(folder, "source")
	definition := "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\nEND LC_NUMERIC\n"
	if err := os.WriteFile(source, []byte(definition), 0o644); err != nil {
		t.Fatal(err)
	}
	// Its status is 1 for the categories that are left out.
	output, err := exec.Command("localedef", "--force", "-i", source, filepath.Join(folder, "comma")).CombinedOutput()
	if _, missing := os.Stat(filepath.Join(folder, "comma", "LC_NUMERIC")); missing != nil {
		t.Fatalf("localedef: %v\n%s", err, output)
	}
	return folder
}

func TestHostClosesAndReopensTheLibrary(t *testing.T) {
	client := rig.Build(t, "host_reopen.c", "-Wl,--as-needed")
	for name, environment := range map[string][]string{
		"libEGL.so.1": {"LD_PRELOAD=", "LD_LIBRARY_PATH=" + rig.Libraries(t)},
		"libEGL.so":   nil,
	} {
		client.Args, client.Env = []string{name}, environment
		if diff := cmp.Diff("Galvan 0\nGalvan 1\nGalvan 2\n", client.Run(t)); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

// With libEGL.so.1 and libOpenGL.so.0, libGL.so.1 is loaded after the C library.
func TestHostThatDoesNotLinkLibGL(t *testing.T) {
	client := rig.Build(t, "host_process.c", "-Wl,--as-needed", "-lEGL", "-lOpenGL", "-pthread")
	client.Env = []string{"LD_PRELOAD=", "LD_LIBRARY_PATH=" + rig.Libraries(t)}
	for _, scenario := range []string{"atexit_registered_before", "exit_while_another_thread_draws", "exit_with_the_first_draw_still_in_the_batch"} {
		client.Args = []string{scenario}
		client.Run(t)
	}
}

func TestHostWrittenInGo(t *testing.T) {
	host := rig.Command{Path: filepath.Join(t.TempDir(), "gohost")}
	if output, err := exec.Command("go", "build", "-o", host.Path, "./testdata/gohost").CombinedOutput(); err != nil {
		t.Fatalf("building the host: %v\n%s", err, output)
	}
	if diff := cmp.Diff("recovered\ndone\n", host.Run(t)); diff != "" {
		t.Error(diff)
	}
}

func TestPreloadStartsNoThread(t *testing.T) {
	got := rig.Command{Path: "grep", Args: []string{"^Threads:", "/proc/self/status"}}.Run(t)
	if diff := cmp.Diff("Threads:\t1\n", got); diff != "" {
		t.Error(diff)
	}
}

func TestHostFaults(t *testing.T) {
	runScenarios(t, rig.Build(t, "host_faults.c", "-lEGL", "-pthread"))
}

func TestHostDisplay(t *testing.T) {
	client := rig.Build(t, "host_display.c", "-lxcb-glx", "-lxcb", "-pthread")
	for name, variables := range map[string][]string{"shared memory": nil, "swapchain": {rig.StrictDevice(t, "harsh")}} {
		client.Env, client.TimeLimit = variables, 30*time.Second
		t.Run(name, func(t *testing.T) { runScenarios(t, client) })
	}
}

func TestDriverThatUsesEGL(t *testing.T) {
	driver := rig.Build(t, "egl_using_driver.c", "-shared", "-fPIC", "-lEGL", "-pthread").Path
	manifest := driver + ".json"
	text := fmt.Sprintf(`{"file_format_version": "1.0.0", "ICD": {"api_version": "1.3.0", "library_path": %q}}`, driver)
	if err := os.WriteFile(manifest, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	egl := rig.Build(t, "egl.c", "-lEGL")
	throughGLX, listing, vulkanProgram := rig.Build(t, "glx.c"), egl, example(t, "vulkan")
	egl.Args, listing.Args, throughGLX.Args = []string{"window"}, []string{"each_device"}, []string{"a_swap_shows_the_picture_upright"}
	for name, client := range map[string]rig.Command{"EGL": egl, "device list": listing, "GLX": throughGLX, "Vulkan program": vulkanProgram} {
		client.Env, client.TimeLimit = []string{rig.StrictDevice(t, "harsh") + ":" + manifest}, 30*time.Second
		if output := client.Run(t); strings.Contains(output, "found Galvan") || !strings.Contains(output, "found nothing") {
			t.Errorf("%s:\n%s", name, output)
		}
	}
}
