package tests

import (
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// onEachDevice runs a client's cases on lavapipe as it is, without its extensions, and on the named strict devices.
func onEachDevice(t *testing.T, client rig.Command, strict ...string) {
	settings := map[string][]string{"whole": nil, "without optional features": {"GALVAN_DISABLE=optional"}}
	for _, name := range strict {
		settings[name] = []string{rig.StrictDevice(t, name)}
	}
	for name, variables := range settings {
		client.Env = variables
		t.Run(name, client.RunCases)
	}
}

// TestSubroutineContract checks every row of docs/subroutines.md.
func TestSubroutineContract(t *testing.T) {
	onEachDevice(t, rig.BuildCases(t, "subroutines.c", "subroutine_queries.c", "subroutine_selection.c", "subroutine_language.c",
		"subroutine_specialization.c", "program_interfaces.c", "uniform_values.c"), "harsh")
}

// TestFixedFunction checks the compatibility profile's vertex and fragment machinery.
func TestFixedFunction(t *testing.T) {
	onEachDevice(t, rig.BuildCases(t, "fixed_vertex.c", "fixed_fragment.c", "immediate.c", "display_lists.c", "render_modes.c",
		"attribute_stacks.c"), "harsh")
}

func TestTextures(t *testing.T) {
	onEachDevice(t, rig.BuildCases(t, "texture_images.c", "texture_sampling.c"), "harsh", "vulkan11")
}

func TestNamedBuffersOfTheOlderExtension(t *testing.T) {
	rig.BuildCases(t, "named_buffers.c").RunCases(t)
}
