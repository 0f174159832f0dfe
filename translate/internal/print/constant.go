package print

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// constant spells a value. It binds as tightly as a name, but for the dot after a scalar.
func (p *printer) constant(v *constant.Value) string {
	t := v.Type
	var parts []string
	switch {
	case t.IsArray():
		for i := range t.Length {
			parts = append(parts, p.constant(v.Index(i)))
		}
	case t.IsRecord():
		for i := range t.Fields {
			parts = append(parts, p.constant(v.Field(i)))
		}
	case t.IsScalar():
		return scalar(t.Kind, v.Components[0])
	default:
		for _, x := range v.Components {
			parts = append(parts, strings.Trim(scalar(t.Kind, x), "()"))
		}
		if t.IsVector() && len(slices.Compact(slices.Clone(parts))) == 1 {
			parts = parts[:1]
		}
	}
	return p.typeName(t) + "(" + strings.Join(parts, ", ") + ")"
}

func scalar(kind types.Kind, x float64) string {
	switch {
	case kind == types.KindBool:
		return strconv.FormatBool(x != 0)
	case kind == types.KindUint:
		return strconv.FormatUint(uint64(x), 10) + "u"
	case kind == types.KindInt && x == math.MinInt32:
		return "0x80000000"
	case kind == types.KindInt && x >= 0:
		return strconv.Itoa(int(x))
	case kind == types.KindInt:
		return "(" + strconv.Itoa(int(x)) + ")"
	}
	bits, suffix := 32, ""
	if kind == types.KindDouble {
		bits, suffix = 64, "lf"
	}
	switch {
	case math.IsNaN(x):
		return "(0.0" + suffix + " / 0.0)"
	case math.IsInf(x, 0):
		return "(" + strconv.Itoa(int(math.Copysign(1, x))) + ".0" + suffix + " / 0.0)"
	}
	text := strconv.FormatFloat(x, 'g', -1, bits)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	if text[0] == '-' {
		return "(" + text + suffix + ")"
	}
	return text + suffix
}
