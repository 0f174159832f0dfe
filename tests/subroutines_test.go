package tests

import (
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// TestSubroutineContract checks every row of docs/subroutines.md.
func TestSubroutineContract(t *testing.T) {
	rig.BuildCases(t, "subroutines.c", "subroutine_queries.c", "subroutine_selection.c", "subroutine_language.c",
		"subroutine_specialization.c", "program_interfaces.c", "uniform_values.c").RunCases(t)
}
