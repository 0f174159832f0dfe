package piglit

import "strings"

// A Pattern names tests. Each * in it stands for any run of characters.
type Pattern string

// Matches reports whether the pattern covers all of a name.
func (p Pattern) Matches(name string) bool {
	head, tail, wild := strings.Cut(string(p), "*")
	if !wild {
		return name == head
	}
	rest, found := strings.CutPrefix(name, head)
	for found {
		var piece string
		if piece, tail, wild = strings.Cut(tail, "*"); !wild {
			return strings.HasSuffix(rest, piece)
		}
		_, rest, found = strings.Cut(rest, piece)
	}
	return false
}
