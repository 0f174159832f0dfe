package translate_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate"
	"github.com/galvan-gl/galvan/translate/internal/builtin"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

const functionsOfDoubles = `sqrt inversesqrt abs sign floor ceil fract trunc round roundEven mod min max modf clamp mix step smoothstep
	isnan isinf fma frexp ldexp packDouble2x32 unpackDouble2x32 length distance dot cross normalize faceforward reflect refract
	lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual matrixCompMult outerProduct transpose inverse determinant`

func TestEveryOverloadOfDoublesIsEmulated(t *testing.T) {
	t.Setenv("GALVAN_CACHE", "0")
	var calls strings.Builder
	for name := range strings.FieldsSeq(functionsOfDoubles) {
		for _, overload := range builtin.Overloads(name) {
			if overload.Result.Kind != types.KindDouble && overload.Params[0].Type.Kind != types.KindDouble {
				continue
			}
			var args []string
			calls.WriteString("{")
			for i, param := range overload.Params {
				args = append(args, fmt.Sprint("a", i))
				fmt.Fprintf(&calls, "%s a%d;", param.Type, i)
			}
			fmt.Fprintf(&calls, "%s result = %s(%s); }\n", overload.Result, name, strings.Join(args, ", "))
		}
	}
	program := mustLink(t, "-- vertex\n#version 460\nvoid main() {\n"+calls.String()+"}", translate.LinkOptions{})
	emitted := translate.Combine(program.Stages).Emit(glsl.Variant{}, glsl.Target{NoDoubles: true})
	if left := regexp.MustCompile(`\b(double|dvec\d|dmat\w+)\b|\dlf`).FindString(emitted.Modules[glsl.Vertex].Source); left != "" {
		t.Errorf("%q is left", left)
	}
	validate(t, emitted)
}
