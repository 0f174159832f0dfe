package state

import "github.com/galvan-gl/galvan/state/internal/commands"

// A DebugMessage is one message of KHR_debug. Source, Type and Severity are GL enumerants.
type DebugMessage struct {
	Source, Type, ID, Severity uint32
	Text                       string
}

// A DebugCallback is the C function and user pointer given to glDebugMessageCallback.
type DebugCallback struct{ Function, UserData uintptr }

// SetDebugHandler names the function that delivers debug messages. It is given the program's own callback, if
// any, and reports whether it took the message; one that it leaves goes to the log of glGetDebugMessageLog.
func (c *Context) SetDebugHandler(handler func(DebugCallback, DebugMessage) bool) {
	if handler == nil {
		c.gl.SetDebugHandler(nil)
		return
	}
	c.gl.SetDebugHandler(func(callback commands.DebugCallback, message commands.DebugMessage) bool {
		return handler(DebugCallback(callback), DebugMessage(message))
	})
}

// Synchronous reports whether each call must run before it returns, because a debug callback is waiting.
func (c *Context) Synchronous() bool { return c.gl.Synchronous() }
