package state

import "github.com/galvan-gl/galvan/internal/gl"

// object is what every GL object embeds. An object outlives its name while a binding or another object
// refers to it (5.1.3), so whatever owns device memory counts its references.
type object struct {
	name       gl.Name
	label      string
	references int
	// deleted is set once the name is gone, which may by now name another object.
	deleted bool
}

func (o *object) header() *object { return o }

// counted is a pointer to an object that frees device memory when its last reference goes.
type counted interface {
	comparable
	header() *object
	destroy()
}

// retain adds a reference to o, which may be nil, and returns it. A name counts as one reference.
func retain[T counted](o T) T {
	var none T
	if o != none {
		o.header().references++
	}
	return o
}

// release drops a reference to o, which may be nil.
func release[T counted](o T) {
	var none T
	if o == none {
		return
	}
	header := o.header()
	if header.references--; header.references == 0 {
		o.destroy()
	}
}

// assign makes a binding or an attachment refer to o.
func assign[T counted](slot *T, o T) {
	if old := *slot; old != o {
		*slot = retain(o)
		release(old)
	}
}

// nameOf returns the name of o, or zero for nil.
func nameOf[T interface {
	comparable
	header() *object
}](o T) gl.Name {
	var none T
	if o == none {
		return 0
	}
	return o.header().name
}
