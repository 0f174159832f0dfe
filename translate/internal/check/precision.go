package check

import (
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

var precisions = map[string]types.Precision{"lowp": types.Lowp, "mediump": types.Mediump, "highp": types.Highp}

// precisionName returns the name, unlike any identifier, under which scopes hold t's default precision.
// It is empty for a type that has no precision (section 4.7.3).
func precisionName(t *types.Type) string {
	switch t = t.Innermost(); {
	case t.Kind == types.KindFloat:
		return "precision float"
	case t.IsInteger():
		return "precision int"
	case t.IsOpaque():
		return "precision " + t.Name
	}
	return ""
}

// defaultPrecision applies section 4.7.4.
func (c *checker) defaultPrecision(d *syntax.DefaultPrecision) {
	switch t := c.typeOf(&d.Type); {
	case t == types.Float || t == types.Int || t.IsOpaque():
		c.scopes.insert(precisionName(t), &symbol{precision: precisions[d.Precision]})
	case t != types.Invalid:
		c.errorf(d, "a default precision applies to float, int or an opaque type, not %s", t)
	}
}

// precision returns the precision of a declaration. Only GLSL ES gives it a meaning, and so defaults.
func (c *checker) precision(at syntax.Node, q *qualifiers, t *types.Type) types.Precision {
	if !c.ES && q.Precision == types.NoPrecision || t == types.Invalid {
		return types.NoPrecision
	}
	name := precisionName(t)
	switch declared := c.scopes.visible[name]; {
	case name == "" && q.Precision != types.NoPrecision:
		c.toleratef(at, "%s cannot have a precision", t)
	case name == "" || q.Precision != types.NoPrecision:
	case declared != nil:
		return declared.precision
	case name == "precision sampler2D" || name == "precision samplerCube":
		return types.Lowp
	case name == "precision int" && c.Stage == dialect.Fragment:
		return types.Mediump
	case name == "precision atomic_uint" || !t.ContainsOpaque() && c.Stage != dialect.Fragment:
		return types.Highp
	default:
		c.toleratef(at, "%s needs a precision, and there is no default", t)
	}
	return q.Precision
}
