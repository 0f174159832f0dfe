package raise

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
)

// These tests check each number that is copied from the specification against Khronos's grammar files. The numbers are
// not generated, since the files' names and aliases change between releases of SPIRV-Headers.

// numbers gives the values of one kind of enumerant, by their names in lower case.
type numbers map[string]int

func (n numbers) check(t *testing.T, name string, got int) {
	t.Helper()
	if want, found := n[strings.ToLower(strings.ReplaceAll(name, "_", ""))]; !found {
		t.Errorf("the grammar has no %s", name)
	} else if got != want {
		t.Errorf("%s is %d here, and %d in the grammar", name, got, want)
	}
}

// readGrammar returns the numbers of each operand kind, and those of the instructions under "Op".
func readGrammar(t *testing.T, file string) map[string]numbers {
	t.Helper()
	content, err := os.ReadFile("/usr/include/spirv/unified1/" + file)
	if err != nil {
		content, err = os.ReadFile("/usr/local/include/spirv/unified1/" + file)
	}
	if err != nil {
		t.Fatalf("SPIRV-Headers is needed: %v", err)
	}
	var grammar struct {
		Instructions []struct {
			Opname  string
			Aliases []string
			Opcode  int
		}
		Kinds []struct {
			Kind       string
			Enumerants []struct {
				Enumerant string
				Aliases   []string
				Value     json.RawMessage // a number, or for a bit a string in hexadecimal
			}
		} `json:"operand_kinds"`
	}
	if err := json.Unmarshal(content, &grammar); err != nil {
		t.Fatal(err)
	}
	kinds := map[string]numbers{"Op": {}}
	for _, in := range grammar.Instructions {
		for _, name := range append(in.Aliases, in.Opname) {
			kinds["Op"][strings.ToLower(name)] = in.Opcode
		}
	}
	for _, kind := range grammar.Kinds {
		kinds[kind.Kind] = numbers{}
		for _, e := range kind.Enumerants {
			for _, name := range append(e.Aliases, e.Enumerant) {
				kinds[kind.Kind][strings.ToLower(name)] = parseNumber(t, strings.Trim(string(e.Value), `"`))
			}
		}
	}
	return kinds
}

func parseNumber(t *testing.T, text string) int {
	t.Helper()
	n, err := strconv.ParseInt(text, 0, 64)
	if err != nil {
		t.Fatal(err)
	}
	return int(n)
}

// sourceConstant is a constant that is declared with an integer literal.
type sourceConstant struct {
	name, typeName string
	value          int
}

// readConstants parses the packages of spirv/internal, so that a new constant is checked without being listed here.
func readConstants(t *testing.T) (constants []sourceConstant) {
	t.Helper()
	paths, err := filepath.Glob("../*/*.go")
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		ast.Inspect(file, func(node ast.Node) bool {
			spec, ok := node.(*ast.ValueSpec)
			if !ok {
				return true
			}
			for i, value := range spec.Values {
				if number, ok := value.(*ast.BasicLit); ok && number.Kind == token.INT {
					c := sourceConstant{name: spec.Names[i].Name, value: parseNumber(t, number.Value)}
					if typeName, ok := spec.Type.(*ast.Ident); ok {
						c.typeName = typeName.Name
					}
					constants = append(constants, c)
				}
			}
			return false
		})
	}
	return constants
}

func TestConstantsMatchTheGrammar(t *testing.T) {
	grammar := readGrammar(t, "spirv.core.grammar.json")
	kindOfType := map[string]string{"Op": "Op", "decoration": "Decoration"}
	kindOfPrefix := map[string]string{
		"storage": "StorageClass", "mode": "ExecutionMode", "builtin": "BuiltIn", "dimension": "Dim", "scope": "Scope",
		"semantics": "MemorySemantics", "decoration": "Decoration", "class": "StorageClass",
	}
	firstWord := regexp.MustCompile(`^[a-z]*`)
	checked := map[string]bool{}
	for _, c := range readConstants(t) {
		kind, name := kindOfType[c.typeName], c.name
		if prefix := firstWord.FindString(name); kind == "" {
			kind = kindOfPrefix[prefix]
			if name != "storageBuffer" { // whose prefix is a part of its name
				name = name[len(prefix):]
			}
		}
		if kind != "" {
			grammar[kind].check(t, name, c.value)
			checked[kind] = true
		}
	}
	for _, kind := range []string{"Op", "Decoration", "StorageClass", "ExecutionMode", "BuiltIn", "Dim", "Scope", "MemorySemantics"} {
		if !checked[kind] {
			t.Errorf("no constant of the kind %s was found", kind)
		}
	}
	memory := 0
	for _, name := range []string{"uniform", "subgroup", "workgroup", "crossworkgroup", "atomiccounter", "image"} {
		memory |= grammar["MemorySemantics"][name+"memory"]
	}
	if allMemorySemantics != memory {
		t.Errorf("allMemorySemantics is %#x here, and %#x in the grammar", allMemorySemantics, memory)
	}
}

func TestTablesMatchTheGrammar(t *testing.T) {
	grammar := readGrammar(t, "spirv.core.grammar.json")
	for number, format := range imageFormats[1:] {
		grammar["ImageFormat"].check(t, format, number+1)
	}
	for number, dimension := range dimensions {
		grammar["Dim"].check(t, strings.Replace(dimension.name, "2DRect", "Rect", 1), number)
	}

	builtins := strings.NewReplacer("(gl_InstanceID + gl_BaseInstance)", "InstanceIndex", "gl_DrawID", "DrawIndex",
		"gl_PatchVerticesIn", "PatchVertices", "gl_", "")
	for number, name := range builtinNames {
		if number == grammar["BuiltIn"]["vertexindex"] && name == "gl_VertexID" {
			continue // the two are the same in OpenGL
		}
		grammar["BuiltIn"].check(t, builtins.Replace(name), number)
	}

	modes := strings.NewReplacer(
		"equal_spacing", "SpacingEqual", "fractional_even_spacing", "SpacingFractionalEven", "fractional_odd_spacing", "SpacingFractionalOdd",
		"ccw", "VertexOrderCcw", "cw", "VertexOrderCw", "points) in", "InputPoints)", "points) out", "OutputPoints)",
		"(lines", "(InputLines", "triangles_adjacency", "InputTrianglesAdjacency", "line_strip", "OutputLineStrip", "triangle_strip", "OutputTriangleStrip")
	for number, declaration := range modeDeclarations {
		name, _, _ := strings.Cut(strings.TrimPrefix(modes.Replace(declaration), "layout("), ")")
		grammar["ExecutionMode"].check(t, name, int(number))
	}
}

// Each template must call the GLSL function of its instruction, with the signedness that the instruction's name gives.
func TestStandardTemplatesMatchTheGrammar(t *testing.T) {
	unlikeTheirNames := map[string]string{
		"atan2": "atan($0, $1)", "matrixinverse": "inverse(", "modfstruct": "= modf(", "frexpstruct": "= frexp(",
		"findilsb": "findlsb(", "findsmsb": "findmsb($s", "findumsb": "findmsb($u",
		"fabs": "abs($0", "fsign": "sign($0", "fmin": "min($0", "fmax": "max($0", "fclamp": "clamp($0", "fmix": "mix($0",
		"sabs": "abs($s", "ssign": "sign($s", "smin": "min($s", "smax": "max($s", "sclamp": "clamp($s",
		"umin": "min($u", "umax": "max($u", "uclamp": "clamp($u", "nmin": "(min($0", "nmax": "(max($0", "nclamp": "(clamp($0",
	}
	for name, number := range readGrammar(t, "extinst.glsl.std.450.grammar.json")["Op"] {
		template := strings.ToLower(standardTemplate(uint32(number)))
		matches := strings.HasPrefix(template, name+"(")
		if part, found := unlikeTheirNames[name]; found {
			matches = strings.Contains(template, part)
		}
		if !matches && name != "imix" { // IMix is reserved
			t.Errorf("instruction %d is %s, but its template is %q", number, name, template)
		}
	}
}

func TestStagesAreNumberedAsExecutionModels(t *testing.T) {
	models := readGrammar(t, "spirv.core.grammar.json")["ExecutionModel"]
	for name, stage := range map[string]glsl.Stage{
		"Vertex": glsl.Vertex, "TessellationControl": glsl.TessControl, "TessellationEvaluation": glsl.TessEvaluation,
		"Geometry": glsl.Geometry, "Fragment": glsl.Fragment, "GLCompute": glsl.Compute,
	} {
		models.check(t, name, int(stage))
	}
}
