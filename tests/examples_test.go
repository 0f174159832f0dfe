package tests

import (
	"image"
	"image/color"
	"image/png"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
	"github.com/google/go-cmp/cmp"
)

// tool runs a program that is not under test, such as go or make, in a folder.
func tool(t *testing.T, folder string, environment []string, words ...string) string {
	t.Helper()
	command := exec.Command(words[0], words[1:]...)
	command.Dir, command.Env = folder, append(os.Environ(), environment...)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", strings.Join(words, " "), err, output)
	}
	return string(output)
}

// example builds an example, to be run with nothing preloaded.
func example(t *testing.T, name string, arguments ...string) rig.Command {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	tool(t, rig.Root(t), nil, "go", "build", "-o", path, "./examples/"+name)
	return rig.Command{Path: path, Args: arguments, Env: []string{"LD_PRELOAD="}}
}

func decodePNG(t *testing.T, from io.Reader) image.Image {
	t.Helper()
	picture, err := png.Decode(from)
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func readPNG(t *testing.T, path string) image.Image {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return decodePNG(t, strings.NewReader(string(data)))
}

func TestExamplesThatWriteAPicture(t *testing.T) {
	for name, want := range map[string][]color.Color{
		"clear": {color.RGBA{0, 255, 0, 255}, color.RGBA{0, 255, 0, 255}},
		"gogl":  {color.RGBA{255, 255, 0, 255}, color.RGBA{0, 0, 255, 255}},
	} {
		picture := decodePNG(t, strings.NewReader(example(t, name).Run(t)))
		if diff := cmp.Diff(want, []color.Color{picture.At(0, 0), picture.At(63, 63)}); diff != "" {
			t.Errorf("%s: top and bottom (-want +got):\n%s", name, diff)
		}
	}
}

func TestVulkanExampleSeesWhatGLDrew(t *testing.T) {
	if diff := cmp.Diff("the renderer's first pixel is ff8020ff\n", example(t, "vulkan").Run(t)); diff != "" {
		t.Error(diff)
	}
}

func TestSubroutineDemoDrawsTheReadmesPicture(t *testing.T) {
	path := filepath.Join(t.TempDir(), "demo.png")
	demo := example(t, "subroutines", "-o", path)
	demo.Env = append(demo.Env, "DISPLAY=")
	if output := demo.Run(t); !strings.Contains(output, path) {
		t.Errorf("the demo does not say where its picture is: %q", output)
	}
	got, want := readPNG(t, path), readPNG(t, filepath.Join(rig.Root(t), "docs", "subroutines.png"))
	off, size := 0, want.Bounds().Size()
	for i := range size.X * size.Y {
		a, b := color.GrayModel.Convert(got.At(i%size.X, i/size.X)).(color.Gray), color.GrayModel.Convert(want.At(i%size.X, i/size.X)).(color.Gray)
		if max(a.Y, b.Y)-min(a.Y, b.Y) > 8 {
			off++
		}
	}
	if off > size.X*size.Y/100 {
		t.Errorf("%d pixels differ", off)
	}
}

func TestWindowExampleShowsItsTriangle(t *testing.T) {
	waitForColors(t, example(t, "window"), color.RGBA{R: 255}, color.RGBA{G: 255}, color.RGBA{B: 255})
}
