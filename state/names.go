package state

import (
	"iter"

	"github.com/galvan-gl/galvan/internal/gl"
)

// denseNames bounds the slice of a name space. Old programs may bind any 32-bit name; those go to a map.
const denseNames = 1 << 20

// names is one name space (2.6.1). A name is unused, reserved by glGen*, or the name of an object.
// The zero value is ready for use, and name zero is never in it.
type names[T any] struct {
	dense  []nameEntry[T]
	sparse map[gl.Name]*T
	// searched is the highest name below which none is unused.
	searched gl.Name
}

type nameEntry[T any] struct {
	object *T
	used   bool
}

// get returns the object called name, or nil.
func (n *names[T]) get(name gl.Name) *T {
	if int(name) < len(n.dense) {
		return n.dense[name].object
	}
	return n.sparse[name]
}

// used reports whether name is reserved or names an object.
func (n *names[T]) used(name gl.Name) bool {
	if int(name) < len(n.dense) {
		return n.dense[name].used
	}
	_, ok := n.sparse[name]
	return ok
}

// set gives name to o, or reserves it if o is nil.
func (n *names[T]) set(name gl.Name, o *T) {
	if name >= denseNames {
		if n.sparse == nil {
			n.sparse = map[gl.Name]*T{}
		}
		n.sparse[name] = o
		return
	}
	if missing := int(name) + 1 - len(n.dense); missing > 0 {
		n.dense = append(n.dense, make([]nameEntry[T], missing)...)
	}
	n.dense[name] = nameEntry[T]{o, true}
}

// reserve returns the lowest unused name, now reserved.
func (n *names[T]) reserve() gl.Name {
	n.searched++
	for n.used(n.searched) {
		n.searched++
	}
	n.set(n.searched, nil)
	return n.searched
}

// remove frees name and returns the object that had it, or nil.
func (n *names[T]) remove(name gl.Name) *T {
	if !n.used(name) {
		return nil
	}
	o := n.get(name)
	if name < denseNames {
		n.dense[name] = nameEntry[T]{}
	} else {
		delete(n.sparse, name)
	}
	n.searched = min(n.searched, name-1)
	return o
}

// all yields every object.
func (n *names[T]) all() iter.Seq[*T] {
	return func(yield func(*T) bool) {
		for _, entry := range n.dense {
			if entry.object != nil && !yield(entry.object) {
				return
			}
		}
		for _, o := range n.sparse {
			if o != nil && !yield(o) {
				return
			}
		}
	}
}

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
func generateNames[T any](c *Context, n *names[T], count int, out []gl.Name, create func(gl.Name) *T) {
	for i := range c.nameList(count, out) {
		out[i] = n.reserve()
		if create != nil {
			n.set(out[i], create(out[i]))
		}
	}
}
