package galvan

import (
	"context"
	"fmt"
	"log/slog"
	"os"

	"github.com/galvan-gl/galvan/internal/bridge"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state"
)

// DebugMessage is a message of OpenGL's debug output.
type DebugMessage struct {
	Source, Type, Severity Enum
	ID                     uint32
	Text                   string
}

// DebugMessageCallback is glDebugMessageCallback. The function runs as the call that caused a message returns,
// so it may use the context. Nil removes it.
func (c *Context) DebugMessageCallback(callback func(DebugMessage)) { c.callback = callback }

// A heldMessage waits until the context is unlocked.
type heldMessage struct {
	state.DebugMessage
	foreign state.DebugCallback
}

func (c *Context) takeMessage(foreign state.DebugCallback, m state.DebugMessage) bool {
	if c.callback == nil && c.logger == nil && foreign.Function == 0 {
		return false
	}
	c.messages = append(c.messages, heldMessage{m, foreign})
	return true
}

// warn goes to the standard error if there is no logger.
func (c *Context) warn(line string) {
	if c.logger != nil {
		c.logger.Warn(line)
	} else {
		fmt.Fprintln(os.Stderr, "galvan: "+line)
	}
}

func (c *Context) deliverMessages() {
	messages := c.messages
	c.messages = nil
	for _, held := range messages {
		m := DebugMessage{Enum(held.Source), Enum(held.Type), Enum(held.Severity), held.ID, held.Text}
		if c.logger != nil {
			c.logger.Log(context.Background(), m.level(), m.Text, "source", m.Source.String(), "type", m.Type.String(), "id", m.ID)
		}
		if c.callback != nil {
			c.callback(m)
		}
		if held.foreign.Function != 0 {
			bridge.Of(&c.linked).CallForeign(held.foreign, held.DebugMessage)
		}
	}
}

func (m DebugMessage) level() slog.Level {
	switch m.Severity {
	case DEBUG_SEVERITY_HIGH:
		return slog.LevelError
	case DEBUG_SEVERITY_MEDIUM:
		return slog.LevelWarn
	case DEBUG_SEVERITY_LOW:
		return slog.LevelInfo
	}
	return slog.LevelDebug
}

// String returns the enum's C name, or its number if it has none.
func (e Enum) String() string { return gl.Enum(e).String() }
