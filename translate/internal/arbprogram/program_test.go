package arbprogram

import (
	"regexp"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/translate/internal/check"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/google/go-cmp/cmp"
)

func optionsFor(source string) dialect.Options {
	if strings.HasPrefix(source, "!!ARBfp") {
		return dialect.Options{Stage: dialect.Fragment, Strict: true, Internal: true}
	}
	return dialect.Options{Stage: dialect.Vertex, Strict: true, Internal: true}
}

func mustBeValidGLSL(t *testing.T, source string, program *Program) {
	t.Helper()
	if unit, log := check.Compile([]string{program.GLSL}, optionsFor(source)); unit == nil {
		t.Errorf("%s\ngives\n%s\n%s", source, program.GLSL, log)
	}
}

var valid = map[string]Resources{
	`!!ARBvp1.0 OPTION ARB_position_invariant; # a comment
	ADDRESS a; TEMP t, u; ALIAS v = t; ATTRIB weights = vertex.attrib[6]; OUTPUT out = result.color.back.secondary;
	PARAM mixed[] = {program.env[2..4], {1, 2}, {1, 2}, state.matrix.program[1].invtrans.row[0..1], program.local[9]};
	ARL a.x, weights.x; LIT t, mixed[a.x + 1]; LOG u.xz, -v.y; SWZ out, u, -0, 1, x, -w; POW result.fogcoord, 2.0.x, {2}.x;
	END what follows is ignored`: {Instructions: 5, Temporaries: 2, Parameters: 10, Attributes: 1, AddressRegisters: 1},

	`!!ARBfp1.0 OPTION ARB_fog_exp2; OPTION ARB_fragment_program_shadow; OPTION ARB_draw_buffers;
	TEMP t; TXP t, fragment.texcoord[1], texture[3], SHADOWRECT; TXB_SAT t, t.bgra, texture, CUBE; KIL fragment.position;
	CMP result.color[1].rgb, t, state.fog.color, fragment.color.secondary; MOV result.depth, t; END`: {
		Instructions: 5, Temporaries: 1, Parameters: 1, Attributes: 3, ALUInstructions: 2, TextureInstructions: 3, TextureIndirections: 2,
	},
}

func TestResources(t *testing.T) {
	for source, want := range valid {
		program, fault := Translate(source, optionsFor(source))
		if fault != nil {
			t.Fatal(fault)
		}
		mustBeValidGLSL(t, source, program)
		if diff := cmp.Diff(want, program.Used); diff != "" {
			t.Errorf("%s: %s", source, diff)
		}
	}
}

func TestEveryInstructionAndBindingIsValidGLSL(t *testing.T) {
	for header, table := range map[string]bindingTable{"!!ARBvp1.0": vertexBindings(), "!!ARBfp1.0": fragmentBindings()} {
		var statements []string
		for name, op := range opcodes {
			if op.glsl != "" && op.stages.Has(optionsFor(header).Stage) {
				statements = append(statements, name+" t"+strings.NewReplacer("v", ", -t", "s", ", -t.y").Replace(op.operands))
			}
		}
		indexed := regexp.MustCompile(`\b(light|lightprod|clip|attrib|program)\b`)
		for name := range table.glsl {
			if name = indexed.ReplaceAllString(name, "$1[1]"); strings.HasPrefix(name, "result") {
				statements = append(statements, "MOV "+name+", t")
			} else if strings.Contains(name, "matrix") {
				statements = append(statements, "MOV t, "+name+".row[2].x")
			} else {
				statements = append(statements, "MOV t, "+name+".x")
			}
		}
		source := header + " TEMP t; " + strings.Join(statements, ";\n") + "; END"
		program, fault := Translate(source, optionsFor(source))
		if fault != nil {
			t.Fatal(fault, source)
		}
		mustBeValidGLSL(t, source, program)
	}
}

// In each source, ^ marks the byte at fault.
var faulty = map[string]string{
	"^ !!ARBvp1.0 END":                                                     "must start with",
	"!!ARBvp1.0 TEMP t;^":                                                  "the program ends",
	"!!ARBvp1.0 OPTION ^ARB_fog_exp; END":                                  "unknown option",
	"!!ARBfp1.0 OPTION ARB_fog_exp; OPTION ^ARB_fog_linear;":               "contradicts",
	"!!ARBvp1.0\nTEMP t,\n ^t;":                                            "0:3(2): error: `t' is already declared",
	"!!ARBvp1.0 TEMP ^MOV;":                                                "a new name",
	"!!ARBvp1.0 TEMP t; MOV t.^yx, t;":                                     "in order",
	"!!ARBvp1.0 TEMP t; MOV t, t.^rgba;":                                   "components",
	"!!ARBvp1.0 TEMP t; RCP t, t^;":                                        "expected `.'",
	"!!ARBvp1.0 TEMP t; ^MOV_SAT t, t;":                                    "an instruction",
	"!!ARBvp1.0 PARAM p = 1; MOV ^p, p;":                                   "cannot be written",
	"!!ARBvp1.0 PARAM p[^2] = {state.matrix.mvp};":                         "given 4",
	"!!ARBvp1.0 PARAM p = program.env[^256];":                              "less than 256",
	"!!ARBvp1.0 PARAM p = state.light[0].^shine;":                          "a member of state.light",
	"!!ARBvp1.0 ADDRESS a, b^;":                                            "limit of 1 address",
	"!!ARBvp1.0 TEMP t; ADD t, vertex.normal, ^vertex.attrib[2];":          "both bound",
	"!!ARBvp1.0 OPTION ARB_position_invariant; MOV ^result.position, 1;":   "no result.position",
	"!!ARBfp1.0 TEMP t; TEX t, t, texture, 2D; TEX t, t, texture[0], ^3D;": "already used as 2D",
	"!!ARBfp1.0 TEMP t; TEX t, t, texture, ^SHADOW2D;":                     "a texture target",
}

func TestFaults(t *testing.T) {
	for marked, message := range faulty {
		source := strings.Replace(marked, "^", "", 1)
		_, fault := Translate(source, optionsFor(source))
		if fault == nil || fault.Offset != strings.Index(marked, "^") || !strings.Contains(fault.Message, message) {
			t.Errorf("%s: got %#v", marked, fault)
		}
	}
}

func FuzzTranslate(f *testing.F) {
	for source := range valid {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		if program, fault := Translate(source, optionsFor(source)); fault == nil {
			mustBeValidGLSL(t, source, program)
		} else if fault.Offset < 0 || fault.Offset > len(source) {
			t.Errorf("the fault is at %d of %d bytes", fault.Offset, len(source))
		}
	})
}
