package tests

import (
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	markdownLink = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	codeSpan     = regexp.MustCompile("`([^`\n]+)`")
	heading      = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor  = regexp.MustCompile(`[^\w -]`)
	sourceFile   = regexp.MustCompile(`^[\w./-]*\w\.(go|c|h|cpp|mk|md)$`)
	plainPath    = regexp.MustCompile(`^[\w.-]+/[\w./-]*$`)
	testName     = regexp.MustCompile(`^(Test|Benchmark|Fuzz)[A-Z]\w+$`)
)

func readProjectFile(t *testing.T, name string) string {
	text, err := os.ReadFile("../" + name)
	if err != nil {
		t.Error(err)
	}
	return string(text)
}

func existsInProject(name string) bool {
	_, err := os.Stat("../" + name)
	return err == nil
}

func hasAnchor(page, anchor string) bool {
	return slices.ContainsFunc(heading.FindAllStringSubmatch(page, -1), func(match []string) bool {
		return strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-") == anchor
	})
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	for _, page := range projectFiles(t, ".md") {
		for _, match := range markdownLink.FindAllStringSubmatch(readProjectFile(t, page), -1) {
			file, anchor, _ := strings.Cut(match[1], "#")
			target := path.Join(path.Dir(page), file)
			if file == "" {
				target = page
			}
			switch {
			case strings.Contains(file, "://"):
			case !existsInProject(target):
				t.Errorf("%s links to %s, which does not exist", page, file)
			case anchor != "" && !hasAnchor(readProjectFile(t, target), anchor):
				t.Errorf("%s links to %s, which has no such heading", page, match[1])
			}
		}
	}
}

// A source file may be named by the end of its path. Any other path counts if it starts with a folder of the root.
func TestTheFilesAndTestsThatTheManualNamesExist(t *testing.T) {
	files := projectFiles(t, "")
	var tests strings.Builder
	for _, name := range projectFiles(t, "_test.go") {
		tests.WriteString(readProjectFile(t, name))
	}
	for _, page := range projectFiles(t, ".md") {
		for _, match := range codeSpan.FindAllStringSubmatch(readProjectFile(t, page), -1) {
			name, exists := match[1], true
			top, _, _ := strings.Cut(name, "/")
			switch {
			case sourceFile.MatchString(name):
				exists = slices.ContainsFunc(files, func(file string) bool { return strings.HasSuffix("/"+file, "/"+name) })
			case plainPath.MatchString(name) && top != "build" && existsInProject(top):
				exists = existsInProject(name)
			case testName.MatchString(name):
				exists = strings.Contains(tests.String(), "func "+name+"(")
			}
			if !exists {
				t.Errorf("%s names %s, which does not exist", page, name)
			}
		}
	}
}
