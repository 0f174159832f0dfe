package tests

import (
	"image/color"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
	"github.com/google/go-cmp/cmp"
)

var gearColors = []color.RGBA{{R: 160, G: 20}, {G: 160, B: 40}, {R: 40, G: 40, B: 220}}

// installed runs an installed command with none of the rig's preloading.
func installed(prefix string, arguments ...string) rig.Command {
	return rig.Command{Path: filepath.Join(prefix, "bin", "galvan"), Args: arguments, Env: []string{"LD_PRELOAD="}}
}

func filesUnder(t *testing.T, folder string) (files []string) {
	t.Helper()
	err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files = append(files, strings.TrimPrefix(path, folder))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestInstallation(t *testing.T) {
	rig.Libraries(t)
	stage := filepath.Join(t.TempDir(), "with space")
	prefix, settings := filepath.Join(stage, "opt"), []string{"DESTDIR=" + stage, "PREFIX=/opt"}
	tool(t, rig.Root(t), nil, append([]string{"make", "install"}, settings...)...)

	t.Run("shadows no system library", func(t *testing.T) {
		libraries, _ := filepath.Glob(filepath.Join(prefix, "lib", "*.so*"))
		if diff := cmp.Diff([]string{filepath.Join(prefix, "lib", "libGLX_galvan.so.0")}, libraries); diff != "" {
			t.Error(diff)
		}
	})
	t.Run("draws with the HUD", func(t *testing.T) {
		waitForColors(t, installed(prefix, "run", "--hud", "glxgears"), append(gearColors, color.RGBA{R: 235, G: 235, B: 235})...)
	})
	t.Run("runs through a launcher script", func(t *testing.T) {
		launcher := filepath.Join(t.TempDir(), "launch")
		if err := os.WriteFile(launcher, []byte("export LD_LIBRARY_PATH=/games:$LD_LIBRARY_PATH\nglxinfo \"$@\"\nexit 7\n"), 0o755); err != nil {
			t.Fatal(err)
		}
		result := installed(prefix, "run", "--gl-version", "2.1", launcher, "-B").Try(t)
		if result.Code != 7 || !strings.Contains(result.Output, "OpenGL version string: 2.1 Galvan") {
			t.Errorf("%+v", result)
		}
	})
	t.Run("keeps what was preloaded in front", func(t *testing.T) {
		command := installed(prefix, "run", "printenv", "LD_PRELOAD")
		command.Env = []string{"LD_PRELOAD=libm.so.6"}
		if diff := cmp.Diff("libm.so.6:libGL.so.1\n", command.Run(t)); diff != "" {
			t.Error(diff)
		}
	})
	t.Run("runs a program with AddressSanitizer", func(t *testing.T) {
		command := installed(prefix, "run", rig.Build(t, "egl.c", "-lEGL", "-fsanitize=address").Path, "window")
		command.Env = append(command.Env, "ASAN_OPTIONS=detect_leaks=0")
		command.Run(t)
	})
	t.Run("describes the machine", func(t *testing.T) {
		if output := installed(prefix, "info").Run(t); !strings.Contains(output, "OpenGL: 4.6") {
			t.Error(output)
		}
		weak, bare := installed(prefix, "info"), installed(prefix, "info")
		weak.Env, bare.Env = append(weak.Env, "GALVAN_DISABLE=capture,vertex-stores"), append(bare.Env, "VK_ICD_FILENAMES=/nonexistent")
		if output := weak.Run(t); !strings.Contains(output, "The next version needs: EXT_transform_feedback") {
			t.Error(output)
		}
		if result := bare.Try(t); result.Code != 1 || !strings.Contains(result.Output, "mesa-vulkan-drivers") {
			t.Errorf("%+v", result)
		}
	})

	tool(t, rig.Root(t), nil, append([]string{"make", "uninstall"}, settings...)...)
	if diff := cmp.Diff([]string(nil), filesUnder(t, stage)); diff != "" {
		t.Errorf("left after uninstalling:\n%s", diff)
	}
}

func TestDebianPackageDraws(t *testing.T) {
	rig.Libraries(t)
	stage := t.TempDir()
	tool(t, rig.Root(t), []string{"STAGE=" + stage}, "sh", "-c", `make deb && dpkg-deb --extract build/galvan_*.deb "$STAGE"`)
	waitForColors(t, installed(filepath.Join(stage, "usr"), "run", "glxgears"), gearColors...)
}
