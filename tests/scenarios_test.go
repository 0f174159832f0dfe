package tests

import (
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// runScenarios runs each scenario of a client (see clients/scenarios.h) in a process of its own.
func runScenarios(t *testing.T, client rig.Command) {
	t.Helper()
	names := strings.Fields(client.Run(t))
	if len(names) == 0 {
		t.Fatal("the client has no scenarios")
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			scenario := client
			scenario.Args = []string{name}
			// The layer reports this now and then when windows present in parallel: KhronosGroup/Vulkan-ValidationLayers 8576.
			if strings.Contains(name, "threads") {
				scenario.Excused = "SYNC-HAZARD-WRITE-AFTER-PRESENT"
			}
			scenario.Run(t)
		})
	}
}
