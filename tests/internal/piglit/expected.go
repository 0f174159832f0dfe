package piglit

import (
	"fmt"
	"slices"
	"strings"
)

// varies is the expectation of a test whose status differs from run to run.
const varies Status = "varies"

// An Expectation says how some tests end, and why they do not pass.
type Expectation struct {
	Pattern Pattern
	Status  Status
	Cause   string
}

// Expectations is a list of expected failures. A test that none of them allows must pass.
type Expectations []Expectation

// ParseExpectations reads groups of the form "status: cause", each followed by indented patterns.
func ParseExpectations(text string) (Expectations, error) {
	var list Expectations
	var group Expectation
	for i, line := range strings.Split(text, "\n") {
		switch content := strings.TrimSpace(line); {
		case content == "" || content[0] == '#':
		case line[0] != '\t' && line[0] != ' ':
			status, cause, _ := strings.Cut(content, ":")
			group = Expectation{Status: Status(status), Cause: strings.TrimSpace(cause)}
			if group.Status != varies && !slices.Contains(Statuses[1:], group.Status) {
				return nil, fmt.Errorf("line %d: %q is not one of %v or %s", i+1, status, Statuses[1:], varies)
			}
			if group.Cause == "" {
				return nil, fmt.Errorf("line %d: the group gives no cause", i+1)
			}
		case group.Status == "":
			return nil, fmt.Errorf("line %d: the pattern is in no group", i+1)
		default:
			group.Pattern = Pattern(content)
			list = append(list, group)
		}
	}
	return list, nil
}

func (e *Expectation) allows(r Result) bool {
	return (e.Status == r.Status || e.Status == varies) && e.Pattern.Matches(r.Name)
}

// Allows reports whether a result is a pass or an expected failure.
func (list Expectations) Allows(r Result) bool {
	return r.Status == Pass || slices.ContainsFunc(list, func(e Expectation) bool { return e.allows(r) })
}

// Outdated gives the expectations whose tests in the suite have all run and passed. A pattern may
// cover some tests that pass, as long as one does not.
func (list Expectations) Outdated(suite []Test, results []Result) (outdated Expectations) {
	passed := make(map[string]bool, len(results))
	for _, r := range results {
		passed[r.Name] = r.Status == Pass
	}
	for _, e := range list {
		covers := func(t Test) bool { return e.Pattern.Matches(t.Name) }
		needs := func(t Test) bool { return covers(t) && !passed[t.Name] }
		if e.Status != varies && slices.ContainsFunc(suite, covers) && !slices.ContainsFunc(suite, needs) {
			outdated = append(outdated, e)
		}
	}
	return outdated
}
