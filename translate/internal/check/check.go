// Package check is the GLSL front end's last phase: it resolves names, types and overloads,
// folds constants, reports every compile-time error and builds the typed tree.
//
// [Compile] runs the preprocessor and the parser too, and returns a [tree.Unit] only if there is no error. A checker
// holds the scopes and the log of one compilation, and an operand is a checked expression with its type and any
// constant value.
//
// An expression with an error has the Invalid type, which every rule accepts in silence, so that one fault
// gives one message. Section numbers are those of the GLSL 4.60 specification.
package check

import (
	"cmp"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/preprocess"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

type checker struct {
	*dialect.Language
	options *dialect.Options
	limits  *dialect.Limits
	log     *diag.Log
	unit    *tree.Unit
	// dialects are the sets of features under which a call is resolved, in turn. Trying what the language has
	// before what leniency adds lets a valid call keep its meaning.
	dialects []func(dialect.Feature) bool

	scopes            scopes
	functions         map[string][]*tree.Function
	readOnly          map[*tree.Variable]bool // const parameters, and const variables with run-time values
	builtins          map[string]*tree.Variable
	redeclared        map[types.Storage]*types.Type // built-in blocks
	blockNames        map[blockName]bool
	subroutineIndices map[int]*tree.Function
	defaults          layoutDefaults
	body              body

	depth    int // of the expression being checked
	computed int // scalars made by constant folding
}

// Compile checks the concatenation of sources. The unit is nil if the log has an error.
func Compile(sources []string, options dialect.Options) (*tree.Unit, *diag.Log) {
	log := &diag.Log{Strict: options.Strict}
	source := preprocess.Run(sources, &options, log)
	if log.Intolerable() {
		return nil, log
	}
	declarations, parsed := syntax.Parse(&source, log)
	if !parsed {
		return nil, log
	}
	unit, checked := checkAll(&source, declarations, &options, log, false)
	if unit == nil && !options.Strict {
		// The shader is invalid, so no meaning is lost by reading it as drivers do: min(i, j) is then an int in any version.
		if unit, lenient := checkAll(&source, declarations, &options, log, true); unit != nil {
			return unit, lenient
		}
	}
	return unit, checked
}

// checkAll checks parsed declarations. It works on a copy of the earlier log, so it may be run again on the same ones.
func checkAll(source *preprocess.Result, declarations []syntax.Node, options *dialect.Options, earlier *diag.Log, eager bool) (*tree.Unit, *diag.Log) {
	log := *earlier
	log.Diagnostics = slices.Clone(log.Diagnostics)
	c := &checker{
		Language: &source.Language, options: options, limits: cmp.Or(options.Limits, &dialect.DefaultLimits), log: &log,
		unit: &tree.Unit{
			Stage: options.Stage, Version: source.Language.Version, Extensions: source.Language.Extensions,
			InvariantAll: source.InvariantAll,
		},
		scopes:            newScopes(),
		functions:         map[string][]*tree.Function{},
		readOnly:          map[*tree.Variable]bool{},
		builtins:          map[string]*tree.Variable{},
		redeclared:        map[types.Storage]*types.Type{},
		blockNames:        map[blockName]bool{},
		subroutineIndices: map[int]*tree.Function{},
		defaults:          newLayoutDefaults(),
	}
	c.dialects = []func(dialect.Feature) bool{c.Has, c.admits}
	if eager {
		c.dialects = c.dialects[1:]
	}
	c.requireStage(syntax.At(source.Tokens[0].Pos))
	for _, d := range declarations {
		c.declaration(d)
	}
	c.checkBuiltinUse()
	if log.Failed() {
		return nil, &log
	}
	return c.unit, &log
}

func (c *checker) requireStage(at syntax.At) {
	switch c.Stage {
	case dialect.TessControl, dialect.TessEvaluation:
		c.require(at, dialect.Tessellation, "a tessellation shader")
	case dialect.Geometry:
		if c.ES {
			c.require(at, dialect.GeometryShaders, "a geometry shader")
		}
	case dialect.Compute:
		c.require(at, dialect.ComputeShaders, "a compute shader")
	}
}

// declaration checks a declaration in any scope, and returns the statements that it amounts to in a function.
func (c *checker) declaration(node syntax.Node) []tree.Stmt {
	switch d := node.(type) {
	case *syntax.Variables:
		return c.variables(d)
	case *syntax.Function:
		c.function(d)
	case *syntax.Interface:
		c.interfaceBlock(d)
	case *syntax.Requalify:
		c.requalify(d)
	case *syntax.DefaultPrecision:
		c.defaultPrecision(d)
	}
	return nil
}

func (c *checker) errorf(at syntax.Node, format string, args ...any) {
	c.log.Errorf(at.Pos(), format, args...)
}

// toleratef reports a fault that is an error only when strict.
func (c *checker) toleratef(at syntax.Node, format string, args ...any) {
	c.log.Toleratef(at.Pos(), format, args...)
}

// require reports that what is not allowed, unless the shader has the feature.
func (c *checker) require(at syntax.Node, feature dialect.Feature, what string) {
	c.Require(c.log, at.Pos(), feature, what)
}

// admits reports whether the shader may use a feature, if only with a warning.
func (c *checker) admits(feature dialect.Feature) bool {
	return c.Has(feature) || !c.options.Strict && c.Tolerates(feature)
}
