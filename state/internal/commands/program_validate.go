package commands

import "github.com/galvan-gl/galvan/internal/gl"

func validationLog(err error) string {
	if err == nil {
		return ""
	}
	return "error: " + err.Error() + "\n"
}

func (c *Context) glValidateProgram(name gl.Name) {
	switch p := c.namedProgram(name); {
	case p == nil:
	case !p.LinkStatus:
		p.Validated = false // the link's log says more than a new one could
	default:
		err := p.Linked.Validate()
		p.Validated, p.Log = err == nil, validationLog(err)
	}
}

func (c *Context) glValidateProgramPipeline(name gl.Name) {
	p := c.namedPipeline(name)
	if p == nil {
		return
	}
	err := p.Validate()
	if stages := p.Stages(); err == nil {
		err = stages.ValidateChain()
	}
	p.Validated, p.Log = err == nil, validationLog(err)
}
