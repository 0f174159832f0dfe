package arbprogram

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
)

// output collects the GLSL.
type output struct {
	globals  []string
	declared map[string]bool
	lengths  map[glsl.ValueName]int // of the parameter arrays in use
	results  map[string]*register   // by the statement that stores each
	written  map[*register]bool
	body     []string
}

func newOutput() output {
	return output{
		declared: map[string]bool{}, lengths: map[glsl.ValueName]int{},
		results: map[string]*register{}, written: map[*register]bool{},
	}
}

// declare adds a global, unless it is there.
func (o *output) declare(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !o.declared[text] {
		o.declared[text] = true
		o.globals = append(o.globals, text+"\n")
	}
}

func (o *output) line(format string, args ...any) {
	o.body = append(o.body, "\t"+fmt.Sprintf(format, args...)+"\n")
}

// result returns the register of a result. It is a local variable until the end, so that it can be written in parts.
func (o *output) result(store string) *register {
	if o.results[store] == nil {
		o.results[store] = &register{kind: result, glsl: "r" + strconv.Itoa(len(o.results))}
		o.line("vec4 %s = vec4(0.0, 0.0, 0.0, 1.0);", o.results[store].glsl)
	}
	return o.results[store]
}

// write stores the components that mask selects, or all four if it is empty.
func (o *output) write(target *register, mask, computed string) {
	o.written[target] = true
	if mask == "" {
		o.line("%s = %s;", target.glsl, computed)
	} else {
		o.line("%s%s = (%s)%[2]s;", target.glsl, mask, computed)
	}
}

// lookup declares a function that gives an array's element, and returns its name. A stretch of consecutive
// parameters is indexed where it lies, so that a table of bones is not copied for each vertex.
func (o *output) lookup(elements []value) string {
	name := "array" + strconv.Itoa(len(o.globals))
	var body strings.Builder
	for start, end := 0, 0; start < len(elements); start = end {
		first := elements[start]
		var members []string
		for ; end < len(elements) && elements[end].array == first.array; end++ {
			if first.array != "" && elements[end].index != first.index+end-start {
				break
			}
			members = append(members, elements[end].glsl)
		}
		table := string(first.array)
		if table == "" {
			table = "vec4[](" + strings.Join(members, ", ") + ")"
		}
		if end < len(elements) {
			fmt.Fprintf(&body, "\tif (i < %d)", end)
		}
		fmt.Fprintf(&body, "\treturn %s[i + %d];\n", table, first.index-start)
	}
	o.declare("vec4 %s(int i) {\n\ti = clamp(i, 0, %d);\n%s}", name, len(elements)-1, body.String())
	return name
}

// fogFactors holds the equations of OpenGL 4.6 section 16.4.
var fogFactors = map[string]string{
	"ARB_fog_linear": "(gl_Fog.end - abs(gl_FogFragCoord)) * gl_Fog.scale",
	"ARB_fog_exp":    "exp(-gl_Fog.density * abs(gl_FogFragCoord))",
	"ARB_fog_exp2":   "exp(-(gl_Fog.density * gl_FogFragCoord) * (gl_Fog.density * gl_FogFragCoord))",
}

// glsl ends the program and returns its text.
func (t *translator) glsl() string {
	o := &t.output
	for _, store := range slices.Sorted(maps.Keys(o.results)) {
		r := o.results[store]
		if !o.written[r] {
			continue
		}
		if factor, fogged := fogFactors[t.options.fog]; fogged && !strings.HasPrefix(store, "gl_FragDepth") {
			o.line("%[1]s.rgb = mix(gl_Fog.color.rgb, clamp(%[1]s.rgb, 0.0, 1.0), clamp(%[2]s, 0.0, 1.0));", r.glsl, factor)
		}
		o.line("%s;", strings.Replace(store, "@", r.glsl, 1))
	}
	if t.options.positionInvariant {
		o.line("gl_Position = ftransform();")
		o.line("gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;")
	}
	text := "#version 420 compatibility\n" + t.options.fragCoordLayout()
	for _, array := range slices.Sorted(maps.Keys(o.lengths)) {
		text += fmt.Sprintf("uniform vec4 %s[%d];\n", array, o.lengths[array])
	}
	return text + strings.Join(o.globals, "") + "void main() {\n" + strings.Join(o.body, "") + "}\n"
}

func (o *options) fragCoordLayout() string {
	var words []string
	if o.upperLeft {
		words = append(words, "origin_upper_left")
	}
	if o.integerCenter {
		words = append(words, "pixel_center_integer")
	}
	if words == nil {
		return ""
	}
	return "layout(" + strings.Join(words, ", ") + ") in vec4 gl_FragCoord;\n"
}
