package state

// Owner: front. It moves to a real file; then this one goes.

// programErrorString is GL_PROGRAM_ERROR_STRING_ARB.
func (c *Context) programErrorString() string { return "" }
