package state

// Whoever defines one of these deletes it here.

// Owner: frames.
func (c *Context) drawsOnlyFixedPoint() bool { return true }
