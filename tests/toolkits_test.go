package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

func TestGLFWAndGLEW(t *testing.T) {
	client := rig.Build(t, "toolkit_glfw.c", "-lglfw", "-lGLEW")
	for _, api := range []string{"glx", "egl"} {
		client.Args = []string{api}
		t.Run(api, func(t *testing.T) { client.Run(t) })
	}
}

func TestFreeglut(t *testing.T) { rig.Build(t, "toolkit_glut.c", "-lglut").Run(t) }

func TestSDLAndEpoxy(t *testing.T) { rig.Build(t, "toolkit_sdl.c", "-lSDL2", "-lepoxy").Run(t) }

func TestGLVNDVendor(t *testing.T) {
	// The folder has the vendor libraries and no libGL.so.1, as on a system where Galvan is installed.
	folder := t.TempDir()
	for _, name := range []string{"libGLX_galvan.so.0", "libEGL_galvan.so.0"} {
		if err := os.Symlink(filepath.Join(rig.Libraries(t), name), filepath.Join(folder, name)); err != nil {
			t.Fatal(err)
		}
	}
	vendor := `{"file_format_version": "1.0.0", "ICD": {"library_path": "libEGL_galvan.so.0"}}`
	if err := os.WriteFile(filepath.Join(folder, "galvan.json"), []byte(vendor), 0o644); err != nil {
		t.Fatal(err)
	}
	environment := []string{
		"LD_PRELOAD=", "LD_LIBRARY_PATH=" + folder,
		"__GLX_VENDOR_LIBRARY_NAME=galvan", "__EGL_VENDOR_LIBRARY_FILENAMES=" + filepath.Join(folder, "galvan.json"),
	}
	t.Run("glx", func(t *testing.T) {
		client := rig.Build(t, "glx.c")
		client.Env, client.Args = environment, []string{"a_swap_shows_the_picture_upright"}
		client.Run(t)
	})
	t.Run("egl", func(t *testing.T) {
		client := rig.Build(t, "egl.c", "-lEGL")
		client.Env = environment
		runScenarios(t, client)
	})
}

func TestLibraryPathThatNamesTheSystemsFolder(t *testing.T) {
	client := rig.Build(t, "toolkit_glfw.c", "-lglfw", "-lGLEW")
	client.Env = []string{"LD_LIBRARY_PATH=" + filepath.Dir(strings.TrimSpace(tool(t, "", nil, "cc", "-print-file-name=libGLX.so.0")))}
	for _, api := range []string{"glx", "egl"} {
		client.Args = []string{api}
		client.Run(t)
	}
}
