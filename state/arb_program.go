package state

import (
	"bytes"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/translate"
)

// The assembly programs of ARB_vertex_program and ARB_fragment_program (section 2.14.1 of the former).

type assemblyProgram struct {
	object
	kind   glsl.Stage
	source string
	used   translate.AssemblyResources
	// stage is nil until a program has loaded.
	stage *shaderStage
	// locals grows as parameters are set; the rest are zero.
	locals []matrix.Vector
}

func (p *assemblyProgram) destroy() { p.stage.retire() }

// An assemblyTarget is the state of GL_VERTEX_PROGRAM_ARB or GL_FRAGMENT_PROGRAM_ARB.
type assemblyTarget struct {
	enabled        bool
	bound, unnamed *assemblyProgram
	// env grows as locals does.
	env []matrix.Vector
}

type assemblyState struct {
	vertex, fragment assemblyTarget
	errorPosition    int
	errorString      string
}

func (c *Context) initAssembly() {
	s := &c.assembly
	s.errorPosition = -1
	for kind, target := range map[glsl.Stage]*assemblyTarget{glsl.Vertex: &s.vertex, glsl.Fragment: &s.fragment} {
		target.unnamed = c.newAssemblyProgram(0, kind)
		assign(&target.bound, target.unnamed)
	}
}

func (c *Context) releaseAssembly() {
	for _, target := range []*assemblyTarget{&c.assembly.vertex, &c.assembly.fragment} {
		assign(&target.bound, nil)
		assign(&target.unnamed, nil)
	}
}

func (t *stateTable) addAssembly() {
	enable := func(name gl.Enum, flag func(*Context) *bool) {
		t.capability(name, capability{flag: flag, changed: (*Context).assemblyChanged, legacy: true})
	}
	enable(gl.VERTEX_PROGRAM_ARB, func(c *Context) *bool { return &c.assembly.vertex.enabled })
	enable(gl.FRAGMENT_PROGRAM_ARB, func(c *Context) *bool { return &c.assembly.fragment.enabled })
	t.legacyValue(gl.PROGRAM_ERROR_POSITION_ARB, func(c *Context) value { return ints(c.assembly.errorPosition) })
}

func (c *Context) assemblyChanged() {
	c.programs.checked = false
	c.dirty |= dirtyStages
}

func (c *Context) newAssemblyProgram(name gl.Name, kind glsl.Stage) *assemblyProgram {
	return retain(&assemblyProgram{object: object{name: name}, kind: kind})
}

// assemblyTarget returns a target's state, or raises an error and returns nil.
func (c *Context) assemblyTarget(target gl.Enum) *assemblyTarget {
	switch target {
	case gl.VERTEX_PROGRAM_ARB:
		return &c.assembly.vertex
	case gl.FRAGMENT_PROGRAM_ARB:
		return &c.assembly.fragment
	}
	c.failEnum("target", target)
	return nil
}

// programmedStage returns the vertex or fragment stage of a shader, else of an assembly program, else nil.
func (c *Context) programmedStage(stage glsl.Stage) *shaderStage {
	target := pick(stage == glsl.Vertex, &c.assembly.vertex, &c.assembly.fragment)
	if c.userStage(stage) == nil && target.enabled {
		return target.bound.stage
	}
	return c.userStage(stage)
}

// checkAssembly raises the error of drawing with a target that is enabled and has no program.
func (c *Context) checkAssembly() bool {
	for _, target := range [...]*assemblyTarget{&c.assembly.vertex, &c.assembly.fragment} {
		if p := target.bound; target.enabled && p.stage == nil && c.userStage(p.kind) == nil {
			c.fail(gl.INVALID_OPERATION, "%v programs are enabled, and program %d has not loaded", p.kind, p.name)
			return false
		}
	}
	return true
}

func (c *Context) glGenProgramsARB(count int, out []gl.Name) {
	generateNames(c, &c.share.assemblyPrograms, count, out, nil)
}

func (c *Context) glIsProgramARB(name gl.Name) bool { return c.share.assemblyPrograms.get(name) != nil }

func (c *Context) glBindProgramARB(target gl.Enum, name gl.Name) {
	t := c.assemblyTarget(target)
	if t == nil {
		return
	}
	p := pick(name == 0, t.unnamed, c.share.assemblyPrograms.get(name))
	if p == nil {
		p = c.newAssemblyProgram(name, t.unnamed.kind)
		c.share.assemblyPrograms.set(name, p)
	}
	if p.kind != t.unnamed.kind {
		c.fail(gl.INVALID_OPERATION, "program %d is a %v program", name, p.kind)
		return
	}
	// Binding again is how another context's changes come to show.
	if t.bound != p || c.share.contexts > 1 {
		assign(&t.bound, p)
		c.assemblyChanged()
		c.dirty |= dirtyProgramParameters
	}
}

func (c *Context) glDeleteProgramsARB(count int, names []gl.Name) {
	for _, name := range c.nameList(count, names) {
		p := c.share.assemblyPrograms.remove(name)
		for _, t := range [...]*assemblyTarget{&c.assembly.vertex, &c.assembly.fragment} {
			if t.bound == p {
				assign(&t.bound, t.unnamed)
				c.assemblyChanged()
			}
		}
		release(p)
	}
}

func (c *Context) glProgramStringARB(target, format gl.Enum, length int, text pointer) {
	if source, ok := c.programString(length, text); ok {
		c.loadAssembly(target, format, source)
	}
}

func (c *Context) compileProgramStringARB(target, format gl.Enum, length int, text pointer) {
	if source, ok := c.programString(length, text); ok {
		source = bytes.Clone(source)
		c.compileCommand(func(c *Context) { c.loadAssembly(target, format, source) })
	}
}

func (c *Context) programString(length int, text pointer) ([]byte, bool) {
	if length < 0 {
		c.fail(gl.INVALID_VALUE, "the length %d is negative", length)
		return nil, false
	}
	return c.clientBytes(text, length)
}

// loadAssembly leaves the bound program as it was if the source is faulty.
func (c *Context) loadAssembly(target, format gl.Enum, text []byte) {
	t := c.assemblyTarget(target)
	if t == nil {
		return
	}
	if format != gl.PROGRAM_FORMAT_ASCII_ARB {
		c.failEnum("format", format)
		return
	}
	s, p, source := &c.assembly, t.bound, string(text)
	translated, fault := translate.Assemble(p.kind, source, c.compiler.options)
	if fault != nil {
		s.errorPosition, s.errorString = fault.Offset, fault.Message
		c.fail(gl.INVALID_OPERATION, "the program does not load: %s", fault.Message)
		return
	}
	stage := c.generatedStage(p.kind, translated.GLSL)
	if stage == nil {
		s.errorPosition, s.errorString = len(source), "the program exceeds what the device can run"
		c.fail(gl.INVALID_OPERATION, "%s", s.errorString)
		return
	}
	p.stage.retire()
	p.source, p.used, p.stage = source, translated.Used, stage
	s.errorPosition, s.errorString = -1, ""
	c.assemblyChanged()
}
