package tests

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
	"github.com/google/go-cmp/cmp"
)

var deviceRow = regexp.MustCompile("(?m)^\\| `(\\w+)` \\|.*\\| 1\\.\\d \\| (\\d\\.\\d|none) \\|$")

func TestTheManualHasEachStrictDevicesVersion(t *testing.T) {
	listed, measured := map[string]string{}, map[string]string{}
	for _, row := range deviceRow.FindAllStringSubmatch(readProjectFile(t, "docs/vulkan.md"), -1) {
		listed[row[1]] = row[2]
	}
	client := rig.Build(t, "version.c", "-lEGL")
	profiles, _ := filepath.Glob("strictdriver/profiles/*.c")
	for _, profile := range profiles {
		name := strings.TrimSuffix(filepath.Base(profile), ".c")
		client.Env = []string{rig.StrictDevice(t, name)}
		measured[name] = "none"
		if result := client.Try(t); result.Code == 0 {
			words := strings.Fields(result.Output)
			measured[name] = words[len(words)-1]
		}
	}
	if diff := cmp.Diff(listed, measured); diff != "" || len(profiles) == 0 {
		t.Errorf("versions of %d devices (-docs/vulkan.md +measured):\n%s", len(profiles), diff)
	}
}

func TestPassingOverAGPUIsExplained(t *testing.T) {
	lavapipe, _ := filepath.Glob("/usr/share/vulkan/icd.d/lvp_icd*.json")
	client := rig.Build(t, "version.c", "-lEGL")
	client.Env = []string{rig.StrictDevice(t, "unusable") + ":" + strings.Join(lavapipe, ":")}
	explanation := regexp.MustCompile(`(?m)^galvan: drawing on the CPU with llvmpipe.*, not on unusable, as it has Vulkan 1.2.0 without VK_KHR_dynamic_rendering$`)
	if output := client.Run(t); len(explanation.FindAllString(output, -1)) != 1 {
		t.Errorf("want one line with the reason, got:\n%s", output)
	}
	client.Env = append(client.Env, "GALVAN_DEVICE=llvmpipe")
	if output := client.Run(t); strings.Contains(output, "galvan: ") {
		t.Errorf("want no line when the CPU was asked for, got:\n%s", output)
	}
}
