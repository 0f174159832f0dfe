package model

import (
	"iter"

	"github.com/galvan-gl/galvan/internal/gl"
)

// DenseNames bounds the slice of a name space. Old programs may bind any 32-bit name; those go to a map.
const DenseNames = 1 << 20

// Names is one name space (2.6.1). A name is unused, reserved by glGen*, or the name of an object.
// The zero value is ready for use, and name zero is never in it.
type Names[T any] struct {
	Dense  []NameEntry[T]
	Sparse map[gl.Name]*T
	// searched is the highest name below which none is unused.
	searched gl.Name
}

// A NameEntry is one name, which may be in use before it has an object.
type NameEntry[T any] struct {
	object *T
	used   bool
}

// Get returns the object called name, or nil.
func (n *Names[T]) Get(name gl.Name) *T {
	if int(name) < len(n.Dense) {
		return n.Dense[name].object
	}
	return n.Sparse[name]
}

// Used reports whether name is reserved or names an object.
func (n *Names[T]) Used(name gl.Name) bool {
	if int(name) < len(n.Dense) {
		return n.Dense[name].used
	}
	_, ok := n.Sparse[name]
	return ok
}

// Set gives name to o, or reserves it if o is nil.
func (n *Names[T]) Set(name gl.Name, o *T) {
	if name >= DenseNames {
		if n.Sparse == nil {
			n.Sparse = map[gl.Name]*T{}
		}
		n.Sparse[name] = o
		return
	}
	if missing := int(name) + 1 - len(n.Dense); missing > 0 {
		n.Dense = append(n.Dense, make([]NameEntry[T], missing)...)
	}
	n.Dense[name] = NameEntry[T]{o, true}
}

// Reserve returns the lowest unused name, now reserved.
func (n *Names[T]) Reserve() gl.Name {
	n.searched++
	for n.Used(n.searched) {
		n.searched++
	}
	n.Set(n.searched, nil)
	return n.searched
}

// Remove frees name and returns the object that had it, or nil.
func (n *Names[T]) Remove(name gl.Name) *T {
	if !n.Used(name) {
		return nil
	}
	o := n.Get(name)
	if name < DenseNames {
		n.Dense[name] = NameEntry[T]{}
	} else {
		delete(n.Sparse, name)
	}
	n.searched = min(n.searched, name-1)
	return o
}

// All yields every object.
func (n *Names[T]) All() iter.Seq[*T] {
	return func(yield func(*T) bool) {
		for _, entry := range n.Dense {
			if entry.object != nil && !yield(entry.object) {
				return
			}
		}
		for _, o := range n.Sparse {
			if o != nil && !yield(o) {
				return
			}
		}
	}
}
