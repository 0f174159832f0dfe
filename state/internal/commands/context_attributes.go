package commands

import "github.com/galvan-gl/galvan/internal/gl"

// CopyAttributes copies groups of state, named as for glPushAttrib, from a context that no other goroutine is
// using. The texture group is left out unless the two share their objects.
func (c *Context) CopyAttributes(source *Context, groups uint32) {
	frame := &attributeFrame{mask: gl.Bitfield(groups)}
	if source.Share != c.Share {
		frame.mask &^= gl.TEXTURE_BIT
	}
	source.exchangeAttributes(frame, false)
	c.exchangeAttributes(frame, true)
}

func (c *Context) exchangeAttributes(frame *attributeFrame, restoring bool) {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	exchange{c, frame, restoring}.groups()
}
