// Package softfloat defines GLSL's operations on doubles, for devices that have none.
//
// An operation is named as its built-in function is. Operators and conversions have names of the same kind, such as
// "add" and "toFloat". A [Primitive] works on the bits of doubles, and is written in binary64.glsl. A [Formula] is
// written with doubles, in terms of other operations, and the caller lowers it as it does the user's code.
package softfloat

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/galvan-gl/galvan/translate/internal/check"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

//go:embed binary64.glsl
var binary64 string

var primitives = sync.OnceValue(func() map[string]*tree.Function {
	byName := map[string]*tree.Function{}
	for _, f := range compile(binary64) {
		byName[f.Name] = f
	}
	return byName
})

// Primitive returns an operation on scalars that takes and gives each double as a uvec2, or nil if there is none.
// It and the functions that it calls are shared, and must not be changed.
func Primitive(operation string) *tree.Function {
	return primitives()["double"+strings.ToUpper(operation[:1])+operation[1:]]
}

// Formula returns a new function that computes an operation of the given signature. It returns nil for a Primitive,
// and for an operation on vectors or matrices that treats each component alone.
func Formula(operation string, signature *types.Signature) *tree.Function {
	body := formulaBody(operation, signature)
	if body == "" {
		return nil
	}
	params := make([]string, len(signature.Params))
	for i, param := range signature.Params {
		params[i] = fmt.Sprintf("%s %s %c", param.Storage, param.Type, 'a'+i)
	}
	const format = "#version 460\n#define Result %s\nResult formula(%s) {\n%s\n}"
	f := compile(fmt.Sprintf(format, signature.Result, strings.Join(params, ", "), body))[0]
	f.Name = operation
	// Unrolled, the arithmetic on a matrix takes a driver seconds to compile.
	if operation != "transpose" && (signature.Result.IsMatrix() || slices.ContainsFunc(signature.Params, isMatrix)) {
		tree.Visitor{OnStmt: func(s tree.Stmt) {
			if loop, ok := s.(*tree.Loop); ok {
				loop.StaysRolled = true
			}
		}}.Block(f.Body)
	}
	return f
}

func isMatrix(param types.Param) bool { return param.Type.IsMatrix() }

// compile checks source of this package's own, which its tests show to be right.
func compile(source string) []*tree.Function {
	unit, log := check.Compile([]string{source}, dialect.Options{Stage: dialect.Vertex, Strict: true})
	if unit == nil {
		panic("softfloat: " + log.String() + source)
	}
	return unit.Functions
}
