package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// greatest returns the highest measure of any resource, or zero.
func greatest(list []glsl.Resource, measure func(*glsl.Resource) int) (most int) {
	for i := range list {
		most = max(most, measure(&list[i]))
	}
	return most
}

func nameLength(r *glsl.Resource) int      { return len(r.Name) + 1 }
func variableCount(r *glsl.Resource) int   { return len(r.Variables) }
func compatibleCount(r *glsl.Resource) int { return len(r.Compatible) }

func longestName(list []glsl.Resource) int { return greatest(list, nameLength) }

// The program interface queries (7.3.1).

// queried returns what queries see of a program, if the interface is among those accepted. Otherwise it raises
// an error and returns nil.
func (c *Context) queried(program gl.Name, programInterface gl.Enum, accepted interfaceSet) *model.LinkedProgram {
	p := c.namedProgram(program)
	if p == nil {
		return nil
	}
	if interfaceKind(programInterface)&accepted == 0 {
		c.failEnum("interface", programInterface)
		return nil
	}
	return p.Reflected()
}

// queriedAt is queried for commands that take the index of a resource.
func (c *Context) queriedAt(program gl.Name, programInterface gl.Enum, index int, accepted interfaceSet) *model.LinkedProgram {
	if l := c.queried(program, programInterface, accepted); l != nil && c.inRange("index", index, len(l.Lists[programInterface])) {
		return l
	}
	return nil
}

// located is queried for commands that ask for a location, which only a linked program has.
func (c *Context) located(program gl.Name, programInterface gl.Enum, accepted interfaceSet) *model.LinkedProgram {
	if c.usableProgram(program) == nil {
		return nil
	}
	return c.queried(program, programInterface, accepted)
}

func (c *Context) glGetProgramInterfaceiv(program gl.Name, programInterface, name gl.Enum, out []int32) {
	l := c.queried(program, programInterface, interfacesAll)
	if l == nil {
		return
	}
	var measure func(*glsl.Resource) int
	var accepted interfaceSet
	switch name {
	case gl.ACTIVE_RESOURCES:
		put(c, out, int32(len(l.Lists[programInterface])))
		return
	case gl.MAX_NAME_LENGTH:
		measure, accepted = nameLength, interfacesNamed
	case gl.MAX_NUM_ACTIVE_VARIABLES:
		measure, accepted = variableCount, interfacesOfGroup
	case gl.MAX_NUM_COMPATIBLE_SUBROUTINES:
		measure, accepted = compatibleCount, interfaceSubroutineUniform
	default:
		c.failEnum("name", name)
		return
	}
	if interfaceKind(programInterface)&accepted == 0 {
		c.fail(gl.INVALID_OPERATION, "%v has no %v", programInterface, name)
		return
	}
	put(c, out, int32(greatest(l.Lists[programInterface], measure)))
}

func (c *Context) glGetProgramResourceIndex(program gl.Name, programInterface gl.Enum, name string) uint32 {
	if l := c.queried(program, programInterface, interfacesNamed); l != nil {
		if index, found := l.Index(programInterface, name); found {
			return uint32(index)
		}
	}
	return gl.INVALID_INDEX
}

func (c *Context) glGetProgramResourceName(program gl.Name, programInterface gl.Enum, index, size int, length []int32, out []byte) {
	if l := c.queriedAt(program, programInterface, index, interfacesNamed); l != nil {
		c.putString(l.Lists[programInterface][index].Name, size, length, out)
	}
}

func (c *Context) glGetProgramResourceiv(program gl.Name, programInterface gl.Enum, index, count int, properties []gl.Enum,
	size int, length, out []int32,
) {
	l := c.queriedAt(program, programInterface, index, interfacesAll)
	if l == nil || !c.checkCount("buffer size", size) {
		return
	}
	if count <= 0 {
		c.fail(gl.INVALID_VALUE, "%d properties are asked for", count)
		return
	}
	if !c.fits(len(properties), count) {
		return
	}
	var answers []int64
	for _, property := range properties[:count] {
		v, ok := c.property(l, programInterface, index, property)
		if !ok {
			return
		}
		answers = append(answers, v.words()...)
	}
	answers = answers[:min(len(answers), size)]
	if c.fits(len(out), len(answers)) {
		putValue(c, out, ints(answers...))
		putAt(length, 0, int32(len(answers)))
	}
}

func (c *Context) glGetProgramResourceLocation(program gl.Name, programInterface gl.Enum, name string) int {
	if l := c.located(program, programInterface, interfacesLocated); l != nil {
		return l.Location(programInterface, name)
	}
	return -1
}

func (c *Context) glGetProgramResourceLocationIndex(program gl.Name, programInterface gl.Enum, name string) int {
	if l := c.located(program, programInterface, interfaceOutput); l != nil {
		if r, _ := l.Element(programInterface, name); r != nil && r.Location >= 0 {
			return r.LocationIndex
		}
	}
	return -1
}
