package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// Owner: frames, who deletes this file on landing the real things.

type renderbuffer struct {
	format *format.Format
	image  *icd.Image
}

func (c *Context) findRenderbuffer() *names[renderbuffer] { return &names[renderbuffer]{} }
func (c *Context) detachTexture(*texture)                 {}
func (c *Context) sampleCount(*format.Format, int) int    { return 4 }
func (c *Context) copySource(icd.Aspect) (*icd.View, *format.Format, bool) {
	return nil, nil, false
}
