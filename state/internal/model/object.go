package model

import "github.com/galvan-gl/galvan/internal/gl"

// Object is what every GL object embeds. An object outlives its name while a binding or another object
// refers to it (5.1.3), so whatever owns device memory counts its references.
type Object struct {
	Name       gl.Name
	Label      string
	References int
	// Deleted is set once the name is gone, which may by now name another object.
	Deleted bool
}

// Header gives generic code the part that all objects share.
func (o *Object) Header() *Object { return o }

// counted is a pointer to an object that frees device memory when its last reference goes.
type counted interface {
	comparable
	Header() *Object
	Destroy()
}

// Retain adds a reference to o, which may be nil, and returns it. A name counts as one reference.
func Retain[T counted](o T) T {
	var none T
	if o != none {
		o.Header().References++
	}
	return o
}

// Release drops a reference to o, which may be nil.
func Release[T counted](o T) {
	var none T
	if o == none {
		return
	}
	header := o.Header()
	if header.References--; header.References == 0 {
		o.Destroy()
	}
}

// Assign makes a binding or an attachment refer to o.
func Assign[T counted](slot *T, o T) {
	if old := *slot; old != o {
		*slot = Retain(o)
		Release(old)
	}
}
