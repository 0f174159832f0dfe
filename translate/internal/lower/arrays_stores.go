package lower

import (
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// rollConstantStores turns a long run of statements such as a[0] = 3; a[1] = 5; into a loop over a table.
func (m *module) rollConstantStores() {
	if m.target.Standalone || !m.has(hasLargeType) {
		return
	}
	roll := func(s tree.Stmt) {
		if block, ok := s.(*tree.Block); ok {
			block.Stmts = withStoresRolled(block.Stmts)
		}
	}
	tree.Visitor{OnStmt: roll}.Module(&m.code)
}

func withStoresRolled(stmts []tree.Stmt) (rolled statements) {
	for len(stmts) > 0 {
		run := leadingStores(stmts)
		if len(run) > 1 && len(run)*run[0].Type().Components() > mostInlineComponents {
			rolled.add(loopOfStores(run)...)
		} else {
			rolled.add(stmts[:max(len(run), 1)]...)
		}
		stmts = stmts[max(len(run), 1):]
	}
	return rolled
}

// leadingStores returns the first statements, for as long as they store constants in successive elements of one array.
func leadingStores(stmts []tree.Stmt) (run []*tree.Assign) {
	var array *tree.Variable
	var arrayStart, next int
	for _, s := range stmts {
		store := constantStore(s)
		if store == nil {
			break
		}
		root, steps := link.Chain(store.Target)
		if len(steps) == 0 || !steps[len(steps)-1].Of.IsArray() || root.Storage == types.Out || root.Storage == types.Buffer {
			break
		}
		start := firstComponent(steps[:len(steps)-1])
		i, _ := steps[len(steps)-1].Constant()
		if run != nil && (root != array || start != arrayStart || i != next || !types.Identical(store.Type(), run[0].Type())) {
			break
		}
		run, array, arrayStart, next = append(run, store), root, start, i+1
	}
	return run
}

func loopOfStores(run []*tree.Assign) statements {
	first := run[0].Target.(*tree.Index)
	table := &constant.Value{Type: types.ArrayOf(first.Type(), len(run))}
	for _, store := range run {
		table.Components = append(table.Components, constantOf(store.Value).Components...)
	}
	return countTo(len(run), func(i tree.Expr) (body statements) {
		body.assign(index(first.Base, arithmetic(i, types.Add, construct(types.Int, first.Index))), index(&tree.Constant{Value: table}, i))
		return body
	})
}
