package model

import (
	"iter"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
)

// DenseNames bounds the slice of a name space. Old programs may bind any 32-bit name; those go to a map.
const DenseNames = 1 << 20

// Names is one name space (2.6.1). A name is unused, reserved by glGen*, or the name of an object.
// The zero value is ready for use, and name zero is never in it.
type Names[T any] struct {
	Dense  []NameEntry[T]
	Sparse map[gl.Name]*T
	// Every unused name up to searched is in freed, which may also hold some that were taken again.
	searched gl.Name
	freed    nameHeap
	// lastRange is the first name that ReserveRange gave last.
	lastRange gl.Name
}

// A NameEntry is one name, which may be in use before it has an object.
type NameEntry[T any] struct {
	object *T
	used   bool
	freed  bool // it is in the heap of freed names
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
	n.Dense[name].object, n.Dense[name].used = o, true
}

// Reserve returns the lowest unused name, now reserved.
func (n *Names[T]) Reserve() gl.Name {
	name := n.lowestUnused()
	n.Set(name, nil)
	return name
}

func (n *Names[T]) lowestUnused() gl.Name {
	for ; len(n.freed) > 0; n.freed.pop() {
		name := n.freed[0]
		if !n.Used(name) {
			return name
		}
		if name < DenseNames {
			n.Dense[name].freed = false
		}
	}
	for n.Used(n.searched + 1) {
		n.searched++
	}
	return n.searched + 1
}

// ReserveRange reserves count names in a row, and returns the first.
func (n *Names[T]) ReserveRange(count int) gl.Name {
	first := n.lowestUnused()
	for name := first; int(name-first) < count; name++ {
		if n.Used(name) || name == 0 {
			// Looking at every gap again would make many calls quadratic.
			name = max(name, max(n.lastRange, 1)-1)
			first, n.lastRange = name+1, 0
		}
	}
	for offset := range gl.Name(count) {
		n.Set(first+offset, nil)
	}
	n.lastRange = max(n.lastRange, first)
	return first
}

// Remove frees name and returns the object that had it, or nil.
func (n *Names[T]) Remove(name gl.Name) *T {
	if !n.Used(name) {
		return nil
	}
	o := n.Get(name)
	if o != nil {
		heap.Dropped(int(unsafe.Sizeof(*o)))
	}
	listed := name < DenseNames && n.Dense[name].freed
	if name <= n.searched && !listed {
		n.freed.push(name)
	}
	if name < DenseNames {
		n.Dense[name] = NameEntry[T]{freed: name <= n.searched}
	} else {
		delete(n.Sparse, name)
	}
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

// A nameHeap is a binary heap with the lowest name first.
type nameHeap []gl.Name

func (h *nameHeap) push(name gl.Name) {
	*h = append(*h, name)
	for names, i := *h, len(*h)-1; i > 0 && names[i] < names[(i-1)/2]; i = (i - 1) / 2 {
		names[i], names[(i-1)/2] = names[(i-1)/2], names[i]
	}
}

func (h *nameHeap) pop() {
	names, last := *h, len(*h)-1
	names[0], *h = names[last], names[:last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && names[child+1] < names[child] {
			child++
		}
		if names[i] <= names[child] {
			return
		}
		names[i], names[child] = names[child], names[i]
	}
}
