package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/tests/internal/piglit"
)

// report sums up a run, and says whether it went as expected.
func report(suite []piglit.Test, results []piglit.Result, expected piglit.Expectations) (text string, asExpected bool) {
	var differences strings.Builder
	for _, status := range piglit.Statuses {
		heading := fmt.Sprintf("Unexpected %s:\n", status)
		for _, r := range results {
			if r.Status == status && !expected.Allows(r) {
				fmt.Fprintf(&differences, "%s\t%s\n", heading, r.Name)
				heading = ""
			}
		}
	}
	heading := "Unexpected pass:\n"
	for _, e := range expected.Outdated(suite, results) {
		fmt.Fprintf(&differences, "%s\t%s\n", heading, e.Pattern)
		heading = ""
	}
	return differences.String() + table(results), differences.Len() == 0
}

// table counts each set's results by status.
func table(results []piglit.Result) string {
	counts := map[string]map[piglit.Status]int{}
	for _, r := range results {
		if counts[r.Set] == nil {
			counts[r.Set] = map[piglit.Status]int{}
		}
		counts[r.Set][r.Status]++
	}
	var text strings.Builder
	fmt.Fprintf(&text, "\n%-12s", "set")
	for _, status := range piglit.Statuses {
		fmt.Fprintf(&text, "%9s", status)
	}
	for _, set := range slices.Sorted(maps.Keys(counts)) {
		fmt.Fprintf(&text, "\n%-12s", set)
		for _, status := range piglit.Statuses {
			fmt.Fprintf(&text, "%9d", counts[set][status])
		}
	}
	return text.String() + "\n"
}
