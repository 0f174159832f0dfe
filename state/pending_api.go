package state

// Owner: api. Each of these moves to execute.go; then this file goes.

type decoderState struct{}

// commandName is the C name of the command that is running.
func (c *Context) commandName() string { return "" }
