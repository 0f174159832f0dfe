package icd

// Assembled returns how the next draw makes primitives of its vertices: the last SetAssembly and SetIndexBuffer.
func (e *Encoder) Assembled() (Assembly, BufferRange, IndexType) {
	return e.state.assembly, e.state.indices, e.state.indexType
}
