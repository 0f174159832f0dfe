package state

// Whoever defines one of these deletes it here.

// Owner: programs.
func (c *Context) usesFixedVertexStage() bool { return true }

// Owner: frames.
func (c *Context) drawsOnlyFixedPoint() bool { return true }
