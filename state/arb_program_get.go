package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate"
)

// programErrorString is GL_PROGRAM_ERROR_STRING_ARB.
func (c *Context) programErrorString() string { return c.assembly.errorString }

func (c *Context) glGetProgramStringARB(target, name gl.Enum, out pointer) {
	t := c.assemblyTarget(target)
	if t == nil {
		return
	}
	if name != gl.PROGRAM_STRING_ARB {
		c.failEnum("name", name)
	} else if text, ok := c.clientBytes(out, len(t.bound.source)); ok {
		copy(text, t.bound.source)
	}
}

func (c *Context) glGetProgramivARB(target, name gl.Enum, out []int32) {
	t := c.assemblyTarget(target)
	if t == nil {
		return
	}
	if answer, ok := t.bound.property(name); ok {
		put(c, out, int32(answer))
	} else {
		c.failEnum("name", name)
	}
}

// property answers section 6.1.12 of ARB_vertex_program. Whatever loads is native.
func (p *assemblyProgram) property(name gl.Enum) (int, bool) {
	used, limit := p.used, translate.AssemblyLimits(p.kind)
	isFragment := p.kind == glsl.Fragment
	switch name {
	case gl.PROGRAM_LENGTH_ARB:
		return len(p.source), true
	case gl.PROGRAM_FORMAT_ARB:
		return gl.PROGRAM_FORMAT_ASCII_ARB, true
	case gl.PROGRAM_BINDING_ARB:
		return int(p.name), true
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
