package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/tests/internal/piglit"
)

// A log has a line for each result: its status, its seconds and its test's name, with tabs between.

func writeLog(path string, results []piglit.Result) error {
	var text []byte
	for _, r := range results {
		text = fmt.Appendf(text, "%s\t%.1f\t%s\n", r.Status, r.Duration.Seconds(), r.Name)
	}
	return os.WriteFile(path, text, 0o666)
}

// readLog gives the last logged result of each of the tests that has one.
func readLog(path string, tests []piglit.Test) (results []piglit.Result, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	logged := map[string]piglit.Status{}
	for line := range strings.Lines(string(text)) {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		if len(fields) < 3 || !slices.Contains(piglit.Statuses, piglit.Status(fields[0])) {
			return nil, fmt.Errorf("%s: %q is not a status, a time and a name", path, line)
		}
		logged[strings.TrimPrefix(fields[2], "spec@")] = piglit.Status(fields[0])
	}
	for _, test := range tests {
		if status, ok := logged[test.Name]; ok {
			results = append(results, piglit.Result{Test: test, Status: status})
		}
	}
	return results, nil
}
