package tests

import (
	"bytes"
	"errors"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// waylandClient builds a client, to be run on a compositor of its own that has its socket in the folder.
func waylandClient(t *testing.T, source string) (client rig.Command, folder string) {
	folder = startWeston(t)
	const protocol = "/usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml"
	for kind, name := range map[string]string{"client-header": "xdg-shell.h", "private-code": "xdg-shell.c"} {
		tool(t, folder, nil, "wayland-scanner", kind, protocol, name)
	}
	client = rig.Build(t, source, filepath.Join(folder, "xdg-shell.c"), "-I"+folder, "-lEGL", "-lwayland-client", "-lwayland-egl")
	client.Env = []string{"XDG_RUNTIME_DIR=" + folder, "WAYLAND_DISPLAY=weston"}
	return client, folder
}

// A commit is what one wl_surface.commit showed, or else the return of a swap.
type commit struct {
	Size, Offset, Format string
	Swapped              bool
}

var waylandRequest = regexp.MustCompile(`-> \w+[@#]\d+\.(\w+)\((.*)\)|^(swapped)$`)

// commitsIn reads the output of WAYLAND_DEBUG.
func commitsIn(trace string) (commits []commit) {
	buffers, pending := map[string]commit{}, commit{}
	for line := range strings.SplitSeq(trace, "\n") {
		match := waylandRequest.FindStringSubmatch(line)
		if match == nil {
			continue
		}
		switch arguments := strings.Split(match[2], ", "); match[1] + match[3] {
		case "create_buffer":
			buffers[strings.TrimPrefix(arguments[0], "new id ")] = commit{Size: arguments[2] + "x" + arguments[3], Format: arguments[5]}
		case "offset":
			pending.Offset = match[2]
		case "attach":
			pending.Size, pending.Format = buffers[arguments[0]].Size, buffers[arguments[0]].Format
			if offset := arguments[1] + ", " + arguments[2]; offset != "0, 0" {
				pending.Offset = offset
			}
		case "commit":
			if pending.Size != "" {
				commits, pending = append(commits, pending), commit{}
			}
		case "swapped":
			commits = append(commits, commit{Swapped: true})
		}
	}
	return commits
}

func TestWaylandFramesAreCommittedWithinTheirSwaps(t *testing.T) {
	const argb, xrgb = "0", "1"
	client, _ := waylandClient(t, "wayland_frames.c")
	for name, c := range map[string]struct{ arguments, disabled, format string }{
		"no alpha":        {"5 0 0", "", xrgb},
		"alpha":           {"5 8 0", "", argb},
		"ignored alpha":   {"5 8 1", "", xrgb},
		"an old surface":  {"1 8 0", "", argb},
		"with no present": {"5 8 0", "present", argb},
	} {
		run := client
		run.Args, run.Env = strings.Fields(c.arguments), append(slices.Clip(client.Env), "WAYLAND_DEBUG=client", "GALVAN_DISABLE="+c.disabled)
		var want []commit
		for _, frame := range [][2]string{{"32x32"}, {"40x36", "-8, -4"}, {"40x36"}, {"20x24", "3, 5"}, {"20x24"}} {
			want = append(want, commit{Size: frame[0], Offset: frame[1], Format: c.format}, commit{Swapped: true})
		}
		if diff := cmp.Diff(want, commitsIn(run.Run(t))); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

var frameRequest = regexp.MustCompile(`-> wl_surface[@#]\d+\.frame\(`)

// A frame callback is asked for only once the last has been answered.
func TestAVisibleWaylandWindowFollowsItsFrameCallbacks(t *testing.T) {
	client, _ := waylandClient(t, "wayland_frames.c")
	client.Args, client.Env = []string{"5", "0", "0"}, append(client.Env, "WAYLAND_DEBUG=client")
	if requests := len(frameRequest.FindAllString(client.Run(t), -1)); requests < 2 {
		t.Errorf("five frames asked for %d frame callbacks", requests)
	}
}

func TestAHiddenWaylandWindowStopsNothing(t *testing.T) {
	client, _ := waylandClient(t, "wayland_hidden.c")
	client.Env, client.TimeLimit = append(client.Env, "WAYLAND_DEBUG=client"), 30*time.Second
	trace := client.Run(t)
	frames, requests := len(commitsIn(trace)), len(frameRequest.FindAllString(trace, -1))
	if frames != 5 || requests != 1 {
		t.Errorf("%d frames were committed with %d frame callbacks, want 5 with one that is never answered", frames, requests)
	}
}

func TestWayland(t *testing.T) {
	client, folder := waylandClient(t, "wayland.c")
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
