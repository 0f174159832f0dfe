package tests

import (
	"bytes"
	"encoding/binary"
	"image/color"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// screenHas reports whether some pixel on the screen is near each colour, as xwd sees it.
func screenHas(t *testing.T, colors []color.RGBA) bool {
	t.Helper()
	dump, err := exec.Command("xwd", "-root", "-silent", "-display", rig.Display(t)).Output()
	if err != nil {
		t.Fatalf("xwd: %v", err)
	}
	const paletteCountAt, paletteEntry = 76, 12
	pixels := dump[binary.BigEndian.Uint32(dump)+paletteEntry*binary.BigEndian.Uint32(dump[paletteCountAt:]):]
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) < 48 }
	missing := slices.Clone(colors)
	for bgra := range slices.Chunk(pixels, 4) {
		missing = slices.DeleteFunc(missing, func(c color.RGBA) bool { return near(c.B, bgra[0]) && near(c.G, bgra[1]) && near(c.R, bgra[2]) })
	}
	return len(missing) == 0
}

// waitForColors runs a program that never ends by itself until its window shows the colours.
func waitForColors(t *testing.T, program rig.Command, colors ...color.RGBA) {
	t.Helper()
	if screenHas(t, colors) {
		t.Fatal("the colours are on the screen before the program starts")
	}
	var output bytes.Buffer
	command := exec.Command(program.Path, program.Args...)
	command.Env, command.Stdout, command.Stderr = append(rig.Environment(t), program.Env...), &output, &output
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	seen := false
	for deadline := time.Now().Add(time.Minute); !seen && time.Now().Before(deadline); seen = screenHas(t, colors) {
		time.Sleep(200 * time.Millisecond)
	}
	if err := command.Process.Kill(); err != nil {
		t.Error(err)
	}
	if ending := command.Wait(); !seen || strings.Contains(output.String(), "Validation Error") {
		t.Errorf("%s ended with %v; its colours were seen: %v\n%s", program.Path, ending, seen, &output)
	}
}
