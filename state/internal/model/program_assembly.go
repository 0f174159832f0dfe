package model

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/translate"
)

// The assembly programs of ARB_vertex_program and ARB_fragment_program (section 2.14.1 of the former).

type AssemblyProgram struct {
	Object
	Kind   glsl.Stage
	Source string
	Used   translate.AssemblyResources
	// Stage is nil until a program has loaded.
	Stage *ShaderStage
	// locals grows as parameters are set; the rest are zero.
	locals []matrix.Vector
}

func (p *AssemblyProgram) Destroy() { p.Stage.Retire() }

// An AssemblyTarget is the state of GL_VERTEX_PROGRAM_ARB or GL_FRAGMENT_PROGRAM_ARB.
type AssemblyTarget struct {
	Enabled        bool
	Bound, Unnamed *AssemblyProgram
	// env grows as locals does.
	env []matrix.Vector
}

type AssemblyState struct {
	Vertex, Fragment AssemblyTarget
	ErrorPosition    int
	ErrorString      string
}

// ProgrammedStage returns the vertex or fragment stage of a shader, else of an assembly program, else nil.
func (c *Context) ProgrammedStage(stage glsl.Stage) *ShaderStage {
	target := pick(stage == glsl.Vertex, &c.Assembly.Vertex, &c.Assembly.Fragment)
	if c.UserStage(stage) == nil && target.Enabled {
		return target.Bound.Stage
	}
	return c.UserStage(stage)
}

// ParameterScope tells the environment parameters of a target from the local ones of its program.
type ParameterScope uint8

const (
	EnvParameters ParameterScope = iota
	LocalParameters
)

// Parameters returns the environment's parameters or the bound program's. The slice ends at the last one set.
func (t *AssemblyTarget) Parameters(scope ParameterScope) *[]matrix.Vector {
	return pick(scope == EnvParameters, &t.env, &t.Bound.locals)
}

// Property answers section 6.1.12 of ARB_vertex_program. Whatever loads is native.
func (p *AssemblyProgram) Property(name gl.Enum) (int, bool) {
	used, limit := p.Used, translate.AssemblyLimits(p.Kind)
	isFragment := p.Kind == glsl.Fragment
	switch name {
	case gl.PROGRAM_LENGTH_ARB:
		return len(p.Source), true
	case gl.PROGRAM_FORMAT_ARB:
		return gl.PROGRAM_FORMAT_ASCII_ARB, true
	case gl.PROGRAM_BINDING_ARB:
		return int(p.Name), true
	case gl.PROGRAM_UNDER_NATIVE_LIMITS_ARB:
		return gl.TRUE, true
	case gl.MAX_PROGRAM_ENV_PARAMETERS_ARB:
		return translate.MaxEnvParameters, true
	case gl.MAX_PROGRAM_LOCAL_PARAMETERS_ARB:
		return translate.MaxLocalParameters, true
	case gl.PROGRAM_INSTRUCTIONS_ARB, gl.PROGRAM_NATIVE_INSTRUCTIONS_ARB:
		return used.Instructions, true
	case gl.MAX_PROGRAM_INSTRUCTIONS_ARB, gl.MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB:
		return limit.Instructions, true
	case gl.PROGRAM_TEMPORARIES_ARB, gl.PROGRAM_NATIVE_TEMPORARIES_ARB:
		return used.Temporaries, true
	case gl.MAX_PROGRAM_TEMPORARIES_ARB, gl.MAX_PROGRAM_NATIVE_TEMPORARIES_ARB:
		return limit.Temporaries, true
	case gl.PROGRAM_PARAMETERS_ARB, gl.PROGRAM_NATIVE_PARAMETERS_ARB:
		return used.Parameters, true
	case gl.MAX_PROGRAM_PARAMETERS_ARB, gl.MAX_PROGRAM_NATIVE_PARAMETERS_ARB:
		return limit.Parameters, true
	case gl.PROGRAM_ATTRIBS_ARB, gl.PROGRAM_NATIVE_ATTRIBS_ARB:
		return used.Attributes, true
	case gl.MAX_PROGRAM_ATTRIBS_ARB, gl.MAX_PROGRAM_NATIVE_ATTRIBS_ARB:
		return limit.Attributes, true
	case gl.PROGRAM_ADDRESS_REGISTERS_ARB, gl.PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB:
		return used.AddressRegisters, true
	case gl.MAX_PROGRAM_ADDRESS_REGISTERS_ARB, gl.MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB:
		return limit.AddressRegisters, true
	case gl.PROGRAM_ALU_INSTRUCTIONS_ARB, gl.PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB:
		return used.ALUInstructions, isFragment
	case gl.MAX_PROGRAM_ALU_INSTRUCTIONS_ARB, gl.MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB:
		return limit.ALUInstructions, isFragment
	case gl.PROGRAM_TEX_INSTRUCTIONS_ARB, gl.PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB:
		return used.TextureInstructions, isFragment
	case gl.MAX_PROGRAM_TEX_INSTRUCTIONS_ARB, gl.MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB:
		return limit.TextureInstructions, isFragment
	case gl.PROGRAM_TEX_INDIRECTIONS_ARB, gl.PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB:
		return used.TextureIndirections, isFragment
	case gl.MAX_PROGRAM_TEX_INDIRECTIONS_ARB, gl.MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB:
		return limit.TextureIndirections, isFragment
	}
	return 0, false
}
