//go:build soak

package tests

import (
	"image/color"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
	"github.com/google/go-cmp/cmp"
)

// This builds the last commit, with nothing from the build cache.
func TestSoakAnotherModuleGetsGalvanFromGit(t *testing.T) {
	const module = "github.com/galvan-gl/galvan"
	folder, root := t.TempDir(), rig.Root(t)
	source, err := os.ReadFile(filepath.Join(root, "examples", "clear", "main.go"))
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(folder, "main.go"), source, 0o644); err != nil {
		t.Fatal(err)
	}
	environment := []string{
		"GOPRIVATE=" + module, "GOMODCACHE=" + filepath.Join(t.TempDir(), "modules"), "GOFLAGS=-modcacherw -buildvcs=false",
		"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://" + root + ".insteadOf", "GIT_CONFIG_VALUE_0=https://" + module,
	}
	tool(t, folder, environment, "go", "mod", "init", "example.com/user")
	tool(t, folder, environment, "go", "get", module+"@"+strings.TrimSpace(tool(t, root, nil, "git", "rev-parse", "HEAD")))
	tool(t, folder, environment, "go", "build", "-o", "user")
	output := rig.Command{Path: filepath.Join(folder, "user"), Env: []string{"LD_PRELOAD=", "DISPLAY="}}.Run(t)
	if diff := cmp.Diff(color.Color(color.RGBA{0, 255, 0, 255}), decodePNG(t, strings.NewReader(output)).At(0, 0)); diff != "" {
		t.Error(diff)
	}
}
