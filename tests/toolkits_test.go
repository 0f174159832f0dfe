package tests

import (
	"bytes"
	"errors"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"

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

func TestSDLAndEpoxy(t *testing.T) {
	client := rig.Build(t, "toolkit_sdl.c", "-lSDL2", "-lepoxy")
	t.Run("glx", func(t *testing.T) { client.Run(t) })
	t.Run("wayland", func(t *testing.T) {
		folder := startWeston(t)
		client.Env = []string{"SDL_VIDEODRIVER=wayland", "XDG_RUNTIME_DIR=" + folder, "WAYLAND_DISPLAY=weston"}
		client.Args = []string{"cd " + folder + " && XDG_PICTURES_DIR=. weston-screenshooter && mv *.png screen.png"}
		client.Run(t)
		if got := countPixels(t, filepath.Join(folder, "screen.png"), color.RGBA{64, 128, 255, 255}); got != 32*32 {
			t.Errorf("the compositor shows %d of the window's %d pixels", got, 32*32)
		}
	})
}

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

// startWeston runs a compositor until the test ends, and returns the folder of its socket, "weston".
func startWeston(t *testing.T) string {
	// A socket's path is short, which the test's own folder may not be.
	folder, err := os.MkdirTemp("", "weston-")
	if err != nil {
		t.Fatal(err)
	}
	settings := filepath.Join(folder, "weston.ini")
	if err := os.WriteFile(settings, []byte("[shell]\nstartup-animation=none\nanimation=none\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	weston := exec.Command("weston", "--backend=headless-backend.so", "--use-pixman", "--debug", "--socket=weston", "--config="+settings)
	weston.Env = append(os.Environ(), "XDG_RUNTIME_DIR="+folder)
	weston.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	if err := weston.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := errors.Join(weston.Process.Signal(syscall.SIGTERM), weston.Wait(), os.RemoveAll(folder)); err != nil {
			t.Errorf("stopping Weston: %v", err)
		}
	})
	for range 1000 {
		if _, err := os.Stat(filepath.Join(folder, "weston")); err == nil {
			return folder
		}
		time.Sleep(10 * time.Millisecond)
	}
	t.Fatal("Weston made no socket")
	return ""
}

func countPixels(t *testing.T, path string, want color.RGBA) int {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	count := 0
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if color.RGBAModel.Convert(picture.At(x, y)) == want {
				count++
			}
		}
	}
	return count
}
