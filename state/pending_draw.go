package state

// Owner: programs. Both move to a real file; then this one goes.

// readsVertexID reports whether the executable reads gl_VertexID or gl_BaseVertex. It follows prepareShaders.
func (c *Context) readsVertexID() bool { return true }

// interpolatesFlat reports whether the stages in use, or the shade model, make any varying flat. It follows checkStages.
func (c *Context) interpolatesFlat() bool { return true }
