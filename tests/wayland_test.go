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

func TestWayland(t *testing.T) {
	folder := startWeston(t)
	const protocol = "/usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml"
	for kind, name := range map[string]string{"client-header": "xdg-shell.h", "private-code": "xdg-shell.c"} {
		if output, err := exec.Command("wayland-scanner", kind, protocol, filepath.Join(folder, name)).CombinedOutput(); err != nil {
			t.Fatalf("wayland-scanner: %v\n%s", err, output)
		}
	}
	client := rig.Build(t, "wayland.c", filepath.Join(folder, "xdg-shell.c"), "-I"+folder, "-lEGL", "-lwayland-client", "-lwayland-egl")
	client.Env = []string{"XDG_RUNTIME_DIR=" + folder, "WAYLAND_DISPLAY=weston"}
	client.Args = []string{"cd " + folder + " && XDG_PICTURES_DIR=. weston-screenshooter && mv *.png screen.png"}
	client.Run(t)
	if got := countPixels(t, filepath.Join(folder, "screen.png"), color.RGBA{64, 128, 255, 255}); got != 48*40 {
		t.Errorf("the compositor shows %d of the window's %d pixels", got, 48*40)
	}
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
