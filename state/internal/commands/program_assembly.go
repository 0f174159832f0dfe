package commands

import (
	"bytes"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/translate"
)

func (c *Context) initAssembly() {
	s := &c.Assembly
	s.ErrorPosition = -1
	for kind, target := range map[glsl.Stage]*model.AssemblyTarget{glsl.Vertex: &s.Vertex, glsl.Fragment: &s.Fragment} {
		target.Unnamed = c.newAssemblyProgram(0, kind)
		model.Assign(&target.Bound, target.Unnamed)
	}
}

func (c *Context) releaseAssembly() {
	for _, target := range []*model.AssemblyTarget{&c.Assembly.Vertex, &c.Assembly.Fragment} {
		model.Assign(&target.Bound, nil)
		model.Assign(&target.Unnamed, nil)
	}
}

func (t *stateTable) addAssembly() {
	enable := func(name gl.Enum, flag func(*Context) *bool) {
		t.capability(name, capability{flag: flag, changed: (*Context).assemblyChanged, legacy: true})
	}
	enable(gl.VERTEX_PROGRAM_ARB, func(c *Context) *bool { return &c.Assembly.Vertex.Enabled })
	enable(gl.FRAGMENT_PROGRAM_ARB, func(c *Context) *bool { return &c.Assembly.Fragment.Enabled })
	t.legacyValue(gl.PROGRAM_ERROR_POSITION_ARB, func(c *Context) value { return ints(c.Assembly.ErrorPosition) })
}

func (c *Context) assemblyChanged() {
	c.Programs.Checked = false
	c.Dirty |= model.DirtyStages
}

func (c *Context) newAssemblyProgram(name gl.Name, kind glsl.Stage) *model.AssemblyProgram {
	return model.Retain(&model.AssemblyProgram{Object: model.Object{Name: name}, Kind: kind})
}

// AssemblyTarget returns a target's state, or raises an error and returns nil.
func (c *Context) assemblyTarget(target gl.Enum) *model.AssemblyTarget {
	switch target {
	case gl.VERTEX_PROGRAM_ARB:
		return &c.Assembly.Vertex
	case gl.FRAGMENT_PROGRAM_ARB:
		return &c.Assembly.Fragment
	}
	c.failEnum("target", target)
	return nil
}

// checkAssembly raises the error of drawing with a target that is enabled and has no program.
func (c *Context) checkAssembly() bool {
	for _, target := range [...]*model.AssemblyTarget{&c.Assembly.Vertex, &c.Assembly.Fragment} {
		if p := target.Bound; target.Enabled && p.Stage == nil && c.UserStage(p.Kind) == nil {
			c.fail(gl.INVALID_OPERATION, "%v programs are enabled, and program %d has not loaded", p.Kind, p.Name)
			return false
		}
	}
	return true
}

func (c *Context) glGenProgramsARB(count int, out []gl.Name) {
	generateNames(c, &c.Share.AssemblyPrograms, count, out, nil)
}

func (c *Context) glIsProgramARB(name gl.Name) bool { return c.Share.AssemblyPrograms.Get(name) != nil }

func (c *Context) glBindProgramARB(target gl.Enum, name gl.Name) {
	t := c.assemblyTarget(target)
	if t == nil {
		return
	}
	p := pick(name == 0, t.Unnamed, c.Share.AssemblyPrograms.Get(name))
	if p == nil {
		p = c.newAssemblyProgram(name, t.Unnamed.Kind)
		c.Share.AssemblyPrograms.Set(name, p)
	}
	if p.Kind != t.Unnamed.Kind {
		c.fail(gl.INVALID_OPERATION, "program %d is a %v program", name, p.Kind)
		return
	}
	// Binding again is how another context's changes come to show.
	if t.Bound != p || c.Share.Contexts > 1 {
		model.Assign(&t.Bound, p)
		c.assemblyChanged()
		c.Dirty |= model.DirtyProgramParameters
	}
}

func (c *Context) glDeleteProgramsARB(count int, names []gl.Name) {
	for _, name := range c.nameList(count, names) {
		p := c.Share.AssemblyPrograms.Remove(name)
		for _, t := range [...]*model.AssemblyTarget{&c.Assembly.Vertex, &c.Assembly.Fragment} {
			if t.Bound == p {
				model.Assign(&t.Bound, t.Unnamed)
				c.assemblyChanged()
			}
		}
		model.Release(p)
	}
}

func (c *Context) glProgramStringARB(target, format gl.Enum, length int, text model.Pointer) {
	if source, ok := c.programString(length, text); ok {
		c.loadAssembly(target, format, source)
	}
}

func (c *Context) compileProgramStringARB(target, format gl.Enum, length int, text model.Pointer) {
	if source, ok := c.programString(length, text); ok {
		source = bytes.Clone(source)
		c.compileCommand(func(c *Context) { c.loadAssembly(target, format, source) })
	}
}

func (c *Context) programString(length int, text model.Pointer) ([]byte, bool) {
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
	s, p, source := &c.Assembly, t.Bound, string(text)
	translated, fault := translate.Assemble(p.Kind, source, c.Compiler.Options)
	if fault != nil {
		s.ErrorPosition, s.ErrorString = fault.Offset, fault.Message
		c.fail(gl.INVALID_OPERATION, "the program does not load: %s", fault.Message)
		return
	}
	stage := c.GeneratedStage(p.Kind, translated.GLSL)
	if stage == nil {
		s.ErrorPosition, s.ErrorString = len(source), "the program exceeds what the device can run"
		c.fail(gl.INVALID_OPERATION, "%s", s.ErrorString)
		return
	}
	p.Stage.Retire()
	p.Source, p.Used, p.Stage = source, translated.Used, stage
	s.ErrorPosition, s.ErrorString = -1, ""
	c.assemblyChanged()
}
