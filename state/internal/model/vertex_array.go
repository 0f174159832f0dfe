package model

import "github.com/galvan-gl/galvan/state/internal/vertex"

// A VertexArray is a vertex array object (10.3). The fixed-function arrays are attributes like the generic
// ones, each with the binding of its own number.
type VertexArray struct {
	Object
	Enabled    AttributeSet
	Attributes [AttributeCount]ArrayAttribute
	Bindings   [AttributeCount]VertexBinding
	Elements   *Buffer
}

type ArrayAttribute struct {
	Format         vertex.Format
	RelativeOffset int
	Binding        Attribute
	// GivenStride and GivenPointer are the arguments of gl*Pointer, kept for queries.
	GivenStride  int
	GivenPointer uintptr
}

type VertexBinding struct {
	// With no buffer, start is client memory.
	Buffer  *Buffer
	Start   Pointer
	Stride  int
	Divisor uint32
	// Kept shows the garbage collector a Go caller's array, of which start is only the address.
	Kept []byte
}

// ArrayState is the vertex array state that belongs to the context.
type ArrayState struct {
	Names   Names[VertexArray]
	Bound   *VertexArray
	Initial *VertexArray
	// ClientTexture is the texture coordinate set that glClientActiveTexture chose.
	ClientTexture Attribute

	Restart      bool
	RestartFixed bool
	RestartIndex uint32

	LockedFirst, LockedCount int
}

// CopyFrom gives a the state of other, and the references that go with it.
func (a *VertexArray) CopyFrom(other *VertexArray) {
	a.Enabled, a.Attributes = other.Enabled, other.Attributes
	Assign(&a.Elements, other.Elements)
	for i := range a.Bindings {
		Assign(&a.Bindings[i].Buffer, other.Bindings[i].Buffer)
		a.Bindings[i] = other.Bindings[i]
	}
}

// ReleaseBuffers drops the array's references, and leaves it empty.
func (a *VertexArray) ReleaseBuffers() { a.CopyFrom(&VertexArray{}) }

// ReadsClientMemory reports whether an enabled array lies outside any buffer.
func (a *VertexArray) ReadsClientMemory() bool {
	for slot := range a.Enabled.All() {
		if a.Bindings[a.Attributes[slot].Binding].Buffer == nil {
			return true
		}
	}
	return false
}

type PatchState struct {
	Vertices int
	Outer    [4]float32
	Inner    [2]float32
}
