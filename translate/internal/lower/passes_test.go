package lower

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/check"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
	"github.com/google/go-cmp/cmp"
)

// doubles passes them through each kind of variable and helper.
const doubles = `-- vertex
#version 450
in dvec3 place;
out dmat2x3 frame;
void main() { frame = dmat2x3(place, place); }
-- geometry
#version 450
layout(points) in;
layout(points, max_vertices = 1) out;
struct Pair { double weight; bool on; sampler2D map; };
uniform Pair pairs[2];
layout(std430) buffer Sums { double sums[]; };
subroutine double Scale(double x);
subroutine(Scale) double twice(double x) { if (x > 0.0) return 2.0 * x; }
subroutine uniform Scale scale;
in dmat2x3 frame[];
out double total;
double weigh(Pair pair) { return pair.weight; }
void main() {
	const double steps[2] = double[](1.0, 2.0);
	total = scale(frame[0][1].z) + weigh(pairs[int(sums[0])]) + steps[int(sums[1])];
	EmitVertex();
}
-- fragment
#version 450
flat in double total;
out vec4 color;
void main() { color = vec4(total); }`

// eachProgram links the programs of translate/testdata/emit, and one of doubles.
func eachProgram(t *testing.T, test func(*testing.T, Stages)) {
	programs := map[string]string{"doubles": doubles}
	paths, err := filepath.Glob("../../testdata/emit/*.in")
	if err != nil || len(paths) == 0 {
		t.Fatal("no programs were found", err)
	}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		programs[filepath.Base(path)] = string(content)
	}
	kinds := map[string]glsl.Stage{
		"vertex": glsl.Vertex, "control": glsl.TessControl, "evaluation": glsl.TessEvaluation,
		"geometry": glsl.Geometry, "fragment": glsl.Fragment, "compute": glsl.Compute,
	}
	for name, text := range programs {
		t.Run(name, func(t *testing.T) {
			var units []*tree.Unit
			for _, section := range strings.Split("\n"+text, "\n-- ")[1:] {
				kind, source, _ := strings.Cut(section, "\n")
				unit, log := check.Compile([]string{source}, dialect.Options{Stage: kinds[kind]})
				if unit == nil {
					t.Fatal(log.String())
				}
				units = append(units, unit)
			}
			program, log := link.Link(units, link.Options{Separable: true})
			if program == nil {
				t.Fatal(log)
			}
			var stages Stages
			for _, stage := range program.Stages {
				stages[stage.Stage] = stage
			}
			test(t, stages)
		})
	}
}

// A pass that comes last must see every double and all of the user's code, and may change any variable in place.
func TestLoweredModulesHideNothing(t *testing.T) {
	eachProgram(t, func(t *testing.T, stages Stages) {
		e := &emission{stages: stages}
		var before *link.Stage
		for _, stage := range stages {
			if stage != nil {
				m := e.lowerStage(stage, e.connect(before, stage), e.connect(stage, stages.after(stage.Stage)))
				checkModule(t, &m.code, stage.Unit)
				before = stage
			}
		}
	})
}

// hiddenWords matches doubles, and names that the printer gives to the user's variables and functions.
var hiddenWords = regexp.MustCompile(`[dD]ouble|dvec|dmat|\dlf|_\d*\b`)

func checkModule(t *testing.T, code *tree.Module, linked *tree.Unit) {
	t.Helper()
	declared := map[*tree.Variable]bool{}
	checkText := func(v *tree.Verbatim) {
		if hiddenWords.MatchString(v.Text) || v.Result != nil && v.Result.Contains(types.KindDouble) {
			t.Errorf("%q should be a tree", v.Text)
		}
	}
	for _, declaration := range code.Declarations {
		switch d := declaration.(type) {
		case *tree.Global:
			declared[d.Variable] = true
		case *tree.NamelessBlock:
			for _, member := range d.Members {
				declared[member] = true
			}
		case *tree.Verbatim:
			checkText(d)
		}
	}
	visitor := tree.Visitor{
		OnStmt: func(s tree.Stmt) {
			switch s := s.(type) {
			case *tree.Declare:
				declared[s.Variable] = true
			case *tree.Verbatim:
				checkText(s)
			}
		},
		OnExpr: func(e tree.Expr) bool {
			switch e := e.(type) {
			case *tree.Ref:
				if !declared[e.Variable] && !e.Type().IsOpaque() {
					t.Errorf("%s is not declared", e.Variable.Name)
				}
			case *tree.Verbatim:
				checkText(e)
			case *tree.SubroutineCall:
				t.Error("a subroutine call is left")
			}
			return true
		},
	}
	for _, f := range code.Functions {
		for _, param := range f.Params {
			declared[param] = true
		}
		visitor.Block(f.Body)
	}

	checkShared := func(v *tree.Variable) {
		if declared[v] {
			t.Errorf("%s is shared with the linked stage", v.Name)
		}
	}
	for _, global := range linked.Globals {
		checkShared(global)
	}
	for _, f := range linked.Functions {
		for _, param := range f.Params {
			checkShared(param)
		}
	}
	tree.Visitor{OnStmt: func(s tree.Stmt) {
		if declare, ok := s.(*tree.Declare); ok {
			checkShared(declare.Variable)
		}
	}}.Unit(linked)
}

func TestEmittingLeavesTheLinkedStagesUnchanged(t *testing.T) {
	eachProgram(t, func(t *testing.T, stages Stages) {
		first := Emit(stages, glsl.Variant{}, glsl.Target{})
		Emit(stages, glsl.Variant{Clamp: [3]uint32{1, 1, 1}}, glsl.Target{NoDoubles: true})
		if diff := cmp.Diff(first, Emit(stages, glsl.Variant{}, glsl.Target{})); diff != "" {
			t.Error(diff)
		}
	})
}
