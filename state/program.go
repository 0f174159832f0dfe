package state

import (
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/recipe"
)

// A program is a program object (7.3). Unlike most objects it keeps its name until its last reference goes.
type program struct {
	object
	share   *shareGroup
	shaders []*shader
	// next holds the settings that the next link will use, less the shaders.
	next            recipe.Recipe
	nextRetrievable bool

	// linking is a link whose outcome nothing has needed yet.
	linking *pendingLink
	// linked is the last link that succeeded. After one that fails it stays in use wherever it is (7.3).
	linked      *linkedProgram
	linkStatus  bool
	validated   bool
	retrievable bool
	log         string
}

func (p *program) destroy() {
	for _, s := range p.shaders {
		release(s)
	}
	p.install(nil)
	p.share.programs.remove(p.name)
}

// programWithoutWaiting is namedProgram for commands that need not wait for a link.
func (c *Context) programWithoutWaiting(name gl.Name) *program {
	entry := c.shaderOrProgram(name)
	if entry.shader != nil {
		c.fail(gl.INVALID_OPERATION, "%d is a shader, not a program", name)
	}
	return entry.program
}

// namedProgram returns the program called name, or raises an error and returns nil.
func (c *Context) namedProgram(name gl.Name) *program {
	p := c.programWithoutWaiting(name)
	if p != nil && p.linking != nil {
		c.finishLink(p)
	}
	return p
}

// usableProgram is namedProgram for commands that need the last link to have succeeded.
func (c *Context) usableProgram(name gl.Name) *program {
	p := c.namedProgram(name)
	if p != nil && !p.linkStatus {
		c.fail(gl.INVALID_OPERATION, "program %d has not been linked successfully", name)
		return nil
	}
	return p
}

// programOrNone is usableProgram for commands where zero means no program.
func (c *Context) programOrNone(name gl.Name) (*program, bool) {
	if name == 0 {
		return nil, true
	}
	p := c.usableProgram(name)
	return p, p != nil
}

func (c *Context) newProgram() *program {
	p := retain(&program{
		object: object{name: c.share.programs.reserve()},
		share:  c.share,
		next:   recipe.Recipe{Attributes: map[string]int{}, FragData: map[string]int{}, FragDataIndex: map[string]int{}},
	})
	c.share.programs.set(p.name, &shaderOrProgram{program: p})
	return p
}

func (c *Context) glCreateProgram() gl.Name { return c.newProgram().name }

func (c *Context) glDeleteProgram(name gl.Name) {
	if name == 0 {
		return
	}
	if p := c.programWithoutWaiting(name); p != nil && !p.deleted {
		p.deleted = true
		release(p)
	}
}

func (c *Context) glIsProgram(name gl.Name) bool { return c.programObject(gl.PROGRAM, name) != nil }

func (c *Context) programAndShader(programName, shaderName gl.Name) (*program, *shader) {
	if p := c.programWithoutWaiting(programName); p != nil {
		return p, c.namedShader(shaderName)
	}
	return nil, nil
}

func (c *Context) glAttachShader(programName, shaderName gl.Name) {
	switch p, s := c.programAndShader(programName, shaderName); {
	case s == nil:
	case slices.Contains(p.shaders, s):
		c.fail(gl.INVALID_OPERATION, "shader %d is attached already", shaderName)
	default:
		p.shaders = append(p.shaders, retain(s))
	}
}

func (c *Context) glDetachShader(programName, shaderName gl.Name) {
	switch p, s := c.programAndShader(programName, shaderName); {
	case s == nil:
	case !slices.Contains(p.shaders, s):
		c.fail(gl.INVALID_OPERATION, "shader %d is not attached", shaderName)
	default:
		p.shaders = slices.DeleteFunc(p.shaders, func(other *shader) bool { return other == s })
		release(s)
	}
}

func (c *Context) glProgramParameteri(program gl.Name, name gl.Enum, setting int) {
	switch p := c.programWithoutWaiting(program); {
	case p == nil:
	case name != gl.PROGRAM_SEPARABLE && name != gl.PROGRAM_BINARY_RETRIEVABLE_HINT:
		c.failEnum("name", name)
	case setting != gl.TRUE && setting != gl.FALSE:
		c.fail(gl.INVALID_VALUE, "%d is neither GL_TRUE nor GL_FALSE", setting)
	case name == gl.PROGRAM_SEPARABLE:
		p.next.Separable = setting == gl.TRUE
	default:
		p.nextRetrievable = setting == gl.TRUE
	}
}

// checkBindable refuses to bind a location to a built-in variable (11.1.1, 15.2.3).
func (c *Context) checkBindable(name string) bool {
	reserved := strings.HasPrefix(name, "gl_")
	if reserved {
		c.fail(gl.INVALID_OPERATION, "the name %q is reserved", name)
	}
	return !reserved
}

func (c *Context) glBindAttribLocation(program gl.Name, index int, name string) {
	if p := c.programWithoutWaiting(program); p != nil && c.checkBindable(name) && c.inRange("attribute", index, maxVertexAttributes) {
		p.next.Attributes[name] = index
	}
}

func (c *Context) glBindFragDataLocation(program gl.Name, color int, name string) {
	c.glBindFragDataLocationIndexed(program, color, 0, name)
}

func (c *Context) glBindFragDataLocationIndexed(program gl.Name, color, index int, name string) {
	p, colors := c.programWithoutWaiting(program), pick(index == 0, c.limits.drawBuffers, c.limits.dualSourceDrawBuffers)
	if p != nil && c.checkBindable(name) && c.inRange("index", index, 2) && c.inRange("colour number", color, colors) {
		p.next.FragData[name], p.next.FragDataIndex[name] = color, index
	}
}

// isXfbMarker reports whether name is one of those that lay out a feedback buffer (11.1.2.1).
func isXfbMarker(name string) bool {
	count, skips := strings.CutPrefix(name, "gl_SkipComponents")
	return name == "gl_NextBuffer" || skips && len(count) == 1 && count >= "1" && count <= "4"
}

func (c *Context) glTransformFeedbackVaryings(program gl.Name, count int, varyings []string, mode gl.Enum) {
	p, separate := c.programWithoutWaiting(program), mode == gl.SEPARATE_ATTRIBS
	if p == nil || !c.checkCount("count", count) || !c.fits(len(varyings), count) {
		return
	}
	varyings = slices.Clone(varyings[:count])
	buffers := 1
	for _, name := range varyings {
		if name == "gl_NextBuffer" {
			buffers++
		}
	}
	switch {
	case !separate && mode != gl.INTERLEAVED_ATTRIBS:
		c.failEnum("buffer mode", mode)
	case separate && count > maxXfbBuffers:
		c.fail(gl.INVALID_VALUE, "%d separate varyings are more than %d", count, maxXfbBuffers)
	case separate && slices.ContainsFunc(varyings, isXfbMarker):
		c.fail(gl.INVALID_OPERATION, "gl_NextBuffer and gl_SkipComponents need GL_INTERLEAVED_ATTRIBS")
	case buffers > maxXfbBuffers:
		c.fail(gl.INVALID_OPERATION, "%d buffers are more than %d", buffers, maxXfbBuffers)
	default:
		p.next.FeedbackVaryings, p.next.FeedbackSeparate = varyings, separate
	}
}
