// Package raise writes a SPIR-V module for OpenGL (ARB_gl_spirv) as GLSL 4.60.
//
// [Raise] takes a [Request] and returns a [Shader]. Within it, a raiser holds the module, a value is what an ID names,
// and a place is what a pointer points to.
//
// Such a module cannot go to Vulkan as it is: it has loose uniforms and atomic counters, and OpenGL state must be
// compiled into it. As GLSL it gets all that from the one compiler, whose checks also keep an invalid module away
// from the device's driver.
//
// # Unusual choices
//
// The text is for a compiler, not a reader. Each result is a variable declared at the top of its function, and a
// pointer is the text of what it points to.
//
// SPIR-V can lay a block out in ways that GLSL cannot, so each block is declared as an array of words. Its real
// members are listed beside the text.
//
// Stages meet by name in GLSL and by number in SPIR-V, so what stages share is named for its location or binding.
//
// The first fault is kept and work goes on with stand-ins, so that no step has to check the one before.
package raise

import (
	"errors"
	"fmt"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// The ways in which a request can miss what the module has.
var (
	ErrNoEntryPoint = errors.New("the module has no entry point of that name")
	ErrWrongStage   = errors.New("the entry point is for another stage")
	ErrNoConstant   = errors.New("the module has no such specialization constant")
)

// A Request picks one shader from a module.
type Request struct {
	Stage      glsl.Stage
	EntryPoint string
	// Constants holds the values of specialization constants, by their identifiers.
	Constants map[uint32]uint32
}

// A Shader is an entry point as GLSL.
type Shader struct {
	Source string
	// Blocks holds the layout of each uniform and storage block, by its name in Source.
	Blocks map[string]Block
}

// Bounds that keep time and memory in check on any input.
const (
	maxSourceBytes = 16 << 20
	maxPlaceBytes  = 2048    // the text of one pointer
	maxDepth       = 64      // of types, and of control flow
	maxLeaves      = 1 << 16 // scalars and vectors that one instruction or block is spelled out into
)

type raiser struct {
	Request
	err error

	entry       module.ID
	modes       []module.Instruction
	decorations map[target]decorations
	types       map[module.ID]*dataType
	values      map[module.ID]*value
	variables   map[module.ID]module.Instruction
	functions   map[module.ID][]module.Instruction
	// standardSet is the import of GLSL.std.450, and workGroupSize the constant that overrides LocalSize.
	standardSet   module.ID
	workGroupSize *value

	// Types, variables and functions are written when first used, so other entry points leave no trace.
	globals  strings.Builder
	declared map[string]bool
	called   []module.ID
	blocks   map[string]Block
	// prologue starts main.
	prologue  []string
	perVertex [2]perVertexBlock
	written   int
}

// Raise writes the shader that request picks.
func Raise(instructions []module.Instruction, request Request) (*Shader, error) {
	r := &raiser{
		Request: request, decorations: map[target]decorations{}, types: map[module.ID]*dataType{},
		values: map[module.ID]*value{}, variables: map[module.ID]module.Instruction{},
		functions: map[module.ID][]module.Instruction{}, declared: map[string]bool{}, blocks: map[string]Block{},
	}
	interfaces, err := r.findEntryPoint(instructions)
	if err != nil {
		return nil, err
	}
	if err := r.checkConstants(instructions); err != nil {
		return nil, err
	}
	r.readGlobals(instructions)
	for _, id := range interfaces {
		r.value(module.ID(id))
	}
	functions := r.writeFunctions()
	source := "#version 460 core\n" + r.extensions() + r.stageLayout() + r.perVertexBlocks() + r.globals.String() + functions
	if r.err != nil {
		return nil, r.err
	}
	return &Shader{Source: source, Blocks: r.blocks}, nil
}

// fail records the first fault. It returns, so the caller must go on with a stand-in.
func (r *raiser) fail(format string, arguments ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, arguments...)
	}
}

// write adds a line to a part of the text.
func (r *raiser) write(to *strings.Builder, format string, arguments ...any) {
	if r.err != nil {
		return
	}
	line := fmt.Sprintf(format, arguments...)
	to.WriteString(line + "\n")
	r.spend(len(line))
}

// spend counts work against the limit on the text's size.
func (r *raiser) spend(bytes int) {
	r.written += bytes
	if r.written > maxSourceBytes {
		r.fail("the shader is larger than the limit of %d bytes of GLSL", maxSourceBytes)
	}
}

// findEntryPoint returns the variables of its interface. Execution models are numbered as stages are.
func (r *raiser) findEntryPoint(instructions []module.Instruction) ([]uint32, error) {
	miss := ErrNoEntryPoint
	for _, in := range instructions {
		if in.Op != module.OpEntryPoint {
			continue
		}
		if name, next := in.Text(2); name == r.EntryPoint && in.Word(0) == uint32(r.Stage) {
			r.entry = in.ID(1)
			return in.From(next), nil
		} else if name == r.EntryPoint {
			miss = ErrWrongStage
		}
	}
	return nil, fmt.Errorf("%w: %q", miss, r.EntryPoint)
}

// checkConstants returns ErrNoConstant if the request specializes a constant that the module lacks.
func (r *raiser) checkConstants(instructions []module.Instruction) error {
	known := map[uint32]bool{}
	for _, in := range instructions {
		if in.Op == module.OpDecorate && decoration(in.Word(1)) == specID {
			known[in.Word(2)] = true
		}
	}
	for id := range r.Constants {
		if !known[id] {
			return fmt.Errorf("%w: %d", ErrNoConstant, id)
		}
	}
	return nil
}

// readGlobals takes in all that stands outside functions, and notes where those are.
func (r *raiser) readGlobals(instructions []module.Instruction) {
	start := -1
	for i, in := range instructions {
		switch {
		case r.err != nil:
			return
		case in.Op == module.OpFunction:
			start = i
		case in.Op == module.OpFunctionEnd && start >= 0:
			r.functions[instructions[start].ID(1)], start = instructions[start:i], -1
		case start < 0:
			r.readGlobal(in)
		}
	}
}

func (r *raiser) readGlobal(in module.Instruction) {
	switch in.Op {
	case module.OpExecutionMode:
		if in.ID(0) == r.entry {
			r.modes = append(r.modes, in)
		}
	case module.OpExtInstImport:
		if name, _ := in.Text(1); name == "GLSL.std.450" {
			r.standardSet = in.ID(0)
		}
	case module.OpDecorate, module.OpMemberDecorate, module.OpGroupDecorate, module.OpGroupMemberDecorate:
		r.readDecoration(in)
	case module.OpVariable:
		r.variables[in.ID(1)] = in
	case module.OpUndef:
		r.readConstant(in)
	default:
		if in.Op >= module.OpTypeVoid && in.Op <= module.OpTypeFunction {
			r.readType(in)
		} else if in.Op >= module.OpConstantTrue && in.Op <= module.OpSpecConstantOp {
			r.readConstant(in)
		}
	}
}
