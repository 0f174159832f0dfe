package piglit

import (
	_ "embed"
	"strings"
)

//go:embed sets.txt
var setsText string

// OpenGLSets are the sets that test OpenGL 4.6 and its window systems.
var OpenGLSets = []string{"subroutines", "interfaces", "legacy", "winsys", "gl3", "gl4", "glsl-accept", "glsl-reject"}

type setMember struct {
	set     string
	pattern Pattern
}

type setTable []setMember

func parseSets(text string) (table setTable) {
	var set string
	for line := range strings.Lines(text) {
		if name, isHeading := strings.CutSuffix(line, ":\n"); isHeading && line[0] != '#' {
			set = name
		} else if line[0] == '\t' {
			for pattern := range strings.SplitSeq(line, ",") {
				table = append(table, setMember{set, Pattern(strings.TrimSpace(pattern))})
			}
		}
	}
	return table
}

// of gives a test's set; verdict is what a compile-only test expects of the compiler.
func (table setTable) of(name, verdict string) string {
	for _, member := range table {
		if !member.pattern.Matches(name) {
			continue
		}
		switch versioned := member.set == "legacy" || member.set == "gl3" || member.set == "gl4"; {
		case versioned && verdict == "fail":
			return "glsl-reject"
		case versioned && verdict != "":
			return "glsl-accept"
		}
		return member.set
	}
	return "extensions"
}
