package check

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// symbol is what a name stands for. At most one of variable, typ, isFunction and precision is set.
type symbol struct {
	variable   *tree.Variable
	member     int // of variable, if that is a block without an instance name
	typ        *types.Type
	isFunction bool
	precision  types.Precision

	level  int
	hidden *symbol
}

// scopes is the nest of open scopes (section 4.2), kept as one table so that a look-up takes one step.
type scopes struct {
	visible  map[string]*symbol
	declared [][]string // the names of each scope within the global one
}

func newScopes() scopes { return scopes{visible: map[string]*symbol{}} }

func (s *scopes) isGlobal() bool { return len(s.declared) == 0 }

func (s *scopes) open() { s.declared = append(s.declared, nil) }

// close leaves the innermost scope, and uncovers the names that it hid.
func (s *scopes) close() {
	last := len(s.declared) - 1
	for _, name := range s.declared[last] {
		s.visible[name] = s.visible[name].hidden
	}
	s.declared = s.declared[:last]
}

// innermost returns the name's symbol if the current scope declares it.
func (s *scopes) innermost(name string) *symbol {
	if found := s.visible[name]; found != nil && found.level == len(s.declared) {
		return found
	}
	return nil
}

// insert declares a name in the innermost scope, over any other meaning that it has.
func (s *scopes) insert(name string, meaning *symbol) {
	meaning.level, meaning.hidden = len(s.declared), s.visible[name]
	s.visible[name] = meaning
	if !s.isGlobal() {
		s.declared[meaning.level-1] = append(s.declared[meaning.level-1], name)
	}
}

// declare gives a name its meaning in the current scope.
func (c *checker) declare(at syntax.Node, name string, meaning *symbol) {
	if c.scopes.innermost(name) != nil || c.scopes.isGlobal() && c.isBlockName(name) {
		c.errorf(at, "`%s' is already declared", name)
	}
	c.scopes.insert(name, meaning)
}

// checkName refuses the prefix that section 3.7 reserves.
func (c *checker) checkName(at syntax.Node, name string) {
	if isBuiltinName(name) && !c.options.Internal {
		c.errorf(at, "`%s' uses the reserved prefix gl_", name)
	}
}

func isBuiltinName(name string) bool { return strings.HasPrefix(name, "gl_") }
