// Package arbprogram translates the assembly languages of ARB_vertex_program and ARB_fragment_program into
// compatibility-profile GLSL, which then goes the way of any shader. It does so in one pass, and stops at
// the first error. Section numbers are those of ARB_vertex_program (2.14) and ARB_fragment_program (3.11).
//
// [Translate] returns a [Program], with the [Resources] that it uses, or an [Error]. No program that it returns is over
// [MaxResources].
package arbprogram

import (
	"cmp"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
)

// Resources counts what a program uses, or may use (sections 2.14.3.7 and 3.11.3.6).
type Resources struct {
	Instructions, Temporaries, Parameters, Attributes, AddressRegisters int
	// These three concern fragment programs alone.
	ALUInstructions, TextureInstructions, TextureIndirections int
}

// The numbers of parameters and matrices that the application sets.
const (
	MaxEnvParameters   = 256
	MaxLocalParameters = 1024
	programMatrices    = 8
)

// MaxResources returns the limits of the programs of a stage.
func MaxResources(stage dialect.Stage) Resources {
	const instructions = 16384
	limit := Resources{Instructions: instructions, Temporaries: 1024, Parameters: 1024, Attributes: 16}
	if stage == dialect.Vertex {
		limit.AddressRegisters = 1
	} else {
		limit.ALUInstructions, limit.TextureInstructions, limit.TextureIndirections = instructions, instructions, instructions
	}
	return limit
}

// Program is a translated program. Its GLSL declares uniforms with the prefix gl_, so it must be compiled as
// internal: gl_ProgramMatrix and its forms, and the parameter arrays that package glsl names.
type Program struct {
	GLSL string
	Used Resources
}

// Error tells why a program does not load.
type Error struct {
	// Offset is that of the byte at fault.
	Offset  int
	Message string // with the line and column
}

func (e *Error) Error() string { return e.Message }

type translator struct {
	scanner
	stage   dialect.Stage
	limits  *dialect.Limits
	strict  bool
	options options
	names   map[string]*register
	tally   tally
	output  output
}

// Translate reads a vertex or fragment program, according to options.Stage.
func Translate(source string, options dialect.Options) (program *Program, fault *Error) {
	t := &translator{
		scanner: scanner{text: source}, stage: options.Stage, strict: options.Strict,
		limits: cmp.Or(options.Limits, &dialect.DefaultLimits),
		names:  map[string]*register{}, tally: newTally(), output: newOutput(),
	}
	defer func() {
		if problem := recover(); problem != nil {
			var ours bool
			fault, ours = problem.(*Error)
			if !ours {
				panic(problem)
			}
		}
	}()
	t.header()
	for t.accept("OPTION") {
		t.option()
		t.expect(";")
	}
	for t.token.text != "END" {
		t.statement()
		t.expect(";")
	}
	if !t.isVertex() {
		t.tally.TextureIndirections++ // the first needs no texture instruction to start it
	}
	return &Program{GLSL: t.glsl(), Used: t.tally.Resources}, nil
}

func (t *translator) isVertex() bool { return t.stage == dialect.Vertex }

func (t *translator) header() {
	header := "!!ARBfp1.0"
	if t.isVertex() {
		header = "!!ARBvp1.0"
	}
	switch {
	case len(t.text) > dialect.MaxSourceBytes:
		t.failAt(0, "the program exceeds the size limit of %d bytes", dialect.MaxSourceBytes)
	case !strings.HasPrefix(t.text, header):
		t.failAt(0, "the program must start with %s", header)
	}
	t.offset = len(header)
	t.advance()
}

// options holds a program's OPTION statements (sections 2.14.4.5 and 3.11.4.5).
type options struct {
	positionInvariant, shadow, drawBuffers bool
	upperLeft, integerCenter               bool
	fog, precision                         string
}

func (t *translator) option() {
	o, name := &t.options, t.token.text
	oneOf := func(chosen *string) {
		if *chosen != "" && *chosen != name {
			t.fail("option %s contradicts %s", name, *chosen)
		}
		*chosen = name
	}
	if t.isVertex() != (name == "ARB_position_invariant") {
		t.fail("unknown option `%s'", name)
	}
	switch name {
	case "ARB_position_invariant":
		o.positionInvariant = true
	case "ARB_fog_linear", "ARB_fog_exp", "ARB_fog_exp2":
		oneOf(&o.fog)
	case "ARB_precision_hint_fastest", "ARB_precision_hint_nicest":
		oneOf(&o.precision)
	case "ARB_fragment_program_shadow":
		o.shadow = true
	case "ARB_draw_buffers", "ATI_draw_buffers":
		o.drawBuffers = true
	case "ARB_fragment_coord_origin_upper_left":
		o.upperLeft = true
	case "ARB_fragment_coord_pixel_center_integer":
		o.integerCenter = true
	default:
		t.fail("unknown option `%s'", name)
	}
	t.advance()
}
