package tests

import (
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// TestFixedFunction checks the compatibility profile's vertex and fragment machinery.
func TestFixedFunction(t *testing.T) {
	rig.BuildCases(t, "fixed_vertex.c", "fixed_fragment.c", "immediate.c", "display_lists.c", "render_modes.c",
		"attribute_stacks.c").RunCases(t)
}
