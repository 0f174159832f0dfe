package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// nameList checks the arguments of a glGen*, glCreate* or glDelete* call and returns its count names.
func (c *Context) nameList(count int, list []gl.Name) []gl.Name {
	if count < 0 {
		c.fail(gl.INVALID_VALUE, "the count %d is negative", count)
		return nil
	}
	if !c.fits(len(list), count) {
		return nil
	}
	return list[:count]
}

// generateNames is glGen*, or glCreate* when given a function that makes the objects.
func generateNames[T any](c *Context, n *model.Names[T], count int, out []gl.Name, create func(gl.Name) *T) {
	for i := range c.nameList(count, out) {
		out[i] = n.Reserve()
		if create != nil {
			n.Set(out[i], create(out[i]))
		}
	}
}

// nameOf returns the name of o, or zero for nil.
func nameOf[T interface {
	comparable
	Header() *model.Object
}](o T) gl.Name {
	var none T
	if o == none {
		return 0
	}
	return o.Header().Name
}
