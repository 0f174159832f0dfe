package link

import (
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Drivers keep variables on a stack and inline every call. These bounds, far above what real shaders need,
// keep them from running out of memory in the host's process.
const (
	// MaxValueComponents bounds a variable that is in no buffer.
	MaxValueComponents = 1 << 16
	maxInlinedSize     = 1 << 23 // expressions
)

// checkSize refuses a stage with a value that is too large, or with too much code once its calls are inlined.
func (l *linker) checkSize(s *Stage) {
	checkValue := func(name string, t *types.Type) {
		if t.Components() > MaxValueComponents {
			l.errorf("`%s' has %d components, over the limit of %d", name, t.Components(), MaxValueComponents)
		}
	}
	for _, v := range s.Unit.Globals {
		if s.Active(v) && (v.Storage == types.Global || v.Storage == types.Const) {
			checkValue(v.Name, v.Type)
		}
	}
	sizes := map[*tree.Function]int{}
	for _, f := range s.Unit.Functions {
		checkValue(f.Name, f.Result)
		for _, param := range f.Params {
			checkValue(param.Name, param.Type)
		}
		size := 0
		tree.Visitor{
			OnStmt: func(stmt tree.Stmt) {
				if local, ok := stmt.(*tree.Declare); ok {
					checkValue(local.Variable.Name, local.Variable.Type)
				}
			},
			OnExpr: func(e tree.Expr) bool {
				callees, _ := s.Callees(e)
				for _, callee := range callees {
					size += sizes[callee]
				}
				size = min(size+1, maxInlinedSize+1)
				return true
			},
		}.Block(f.Body)
		sizes[f] = size
	}
	if sizes[s.Main()] > maxInlinedSize {
		l.errorf("with its calls inlined, the %s stage has over %d expressions, which is the limit", s.Stage, maxInlinedSize)
	}
}
