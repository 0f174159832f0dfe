package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// A driver is the environment that puts one OpenGL under a program, and how its GL_RENDERER starts.
type driver struct {
	renderer    string
	environment []string
}

type bench struct {
	scratch, program string
	galvan, zink     driver
	instant          bool
}

type measurement struct {
	seconds, megabytes float64
	picture            []byte
}

// A round is one run on each driver, one straight after the other.
type round struct{ galvan, zink measurement }

func newBench(scratch, display string, instant bool) (*bench, error) {
	libraries, err := filepath.Abs("build/lib")
	if err != nil {
		return nil, err
	}
	// Zink only shows a window's frames on lavapipe, so both drivers get that.
	lavapipe, _ := filepath.Glob("/usr/share/vulkan/icd.d/lvp_icd*.json")
	if len(lavapipe) == 0 {
		return nil, errors.New("lavapipe is missing: install mesa-vulkan-drivers")
	}
	both := []string{"DISPLAY=" + display, "VK_ICD_FILENAMES=" + lavapipe[0], "XDG_RUNTIME_DIR=" + scratch}
	if instant {
		layer, err := buildInstantLayer(scratch)
		if err != nil {
			return nil, err
		}
		both = append(both, layer...)
	}
	b := &bench{
		instant: instant,
		scratch: scratch, program: filepath.Join(scratch, "glbench"),
		galvan: driver{"Galvan", slices.Concat(rig.Setting{Libraries: libraries}.Environment(), both)},
		zink:   driver{"zink", slices.Concat(os.Environ(), both, []string{"LIBGL_ALWAYS_SOFTWARE=1", "MESA_LOADER_DRIVER_OVERRIDE=zink"})},
	}
	return b, compile(b.program, "glbench.c", "-lGL", "-lX11", "-lm")
}

func compile(output, source string, flags ...string) error {
	arguments := append([]string{"-O2", "-Wall", "-Wextra", "-Werror", "-o", output, "tests/bench/scenes/" + source}, flags...)
	if messages, err := exec.Command("cc", arguments...).CombinedOutput(); err != nil {
		return fmt.Errorf("compiling %s: %w\n%s", source, err, messages)
	}
	return nil
}

// buildInstantLayer gives the variables that turn the layer on.
func buildInstantLayer(folder string) ([]string, error) {
	const name = "VK_LAYER_GALVAN_instant"
	manifest := fmt.Sprintf(`{"file_format_version": "1.1.0", "layer": {"name": %q, "type": "GLOBAL", "library_path": "./instant.so",
		"api_version": "1.3.0", "implementation_version": "1", "description": "Runs no batch"}}`, name)
	return []string{"VK_LAYER_PATH=" + folder, "VK_INSTANCE_LAYERS=" + name}, errors.Join(
		compile(filepath.Join(folder, "instant.so"), "instant.c", "-shared", "-fPIC", "-Wl,-Bsymbolic"),
		os.WriteFile(filepath.Join(folder, "instant.json"), []byte(manifest), 0o600))
}

// rounds gives each run an empty cache, except that start-up is timed with the one that a first run left.
func (b *bench) rounds(scene string, count int) ([]round, error) {
	warm := scene == "startup"
	rounds := make([]round, count+1)
	for i := range rounds {
		if i == 0 && !warm {
			continue
		}
		cache := filepath.Join(b.scratch, scene)
		if !warm {
			cache += strconv.Itoa(i)
		}
		var ours, theirs error
		rounds[i].galvan, ours = b.measure(scene, b.galvan, cache)
		rounds[i].zink, theirs = b.measure(scene, b.zink, cache)
		if err := errors.Join(ours, theirs); err != nil {
			return nil, err
		}
		if !b.instant && !agree(rounds[i].galvan.picture, rounds[i].zink.picture) {
			return nil, errors.New("the picture differs from Zink's")
		}
	}
	return rounds[1:], nil
}

func (b *bench) measure(scene string, d driver, cache string) (m measurement, err error) {
	if err := os.MkdirAll(cache, 0o700); err != nil {
		return m, err
	}
	picture := filepath.Join(b.scratch, "picture.ppm")
	command := exec.Command(b.program, scene, picture)
	command.Env, command.Stderr = append(slices.Clone(d.environment), "XDG_CACHE_HOME="+cache), os.Stderr
	output, err := command.Output()
	if err != nil {
		return m, fmt.Errorf("on %s: %w", d.renderer, err)
	}
	seconds, renderer, _ := strings.Cut(string(output), " ")
	if !strings.HasPrefix(renderer, d.renderer) {
		return m, fmt.Errorf("wanted %s, and got %s", d.renderer, renderer)
	}
	m.megabytes = float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024
	if m.seconds, err = strconv.ParseFloat(seconds, 64); err == nil {
		m.picture, err = os.ReadFile(picture)
	}
	return m, err
}

// agree allows one channel in 200 to be off by more than 4.
func agree(a, b []byte) bool {
	off := 0
	for i := range min(len(a), len(b)) {
		if max(a[i], b[i])-min(a[i], b[i]) > 4 {
			off++
		}
	}
	return len(a) == len(b) && off <= len(a)/200
}
