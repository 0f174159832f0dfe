package commands

import (
	"errors"
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

type errorState struct {
	// first is the earliest error that glGetError has not yet returned (2.3.1).
	first gl.Enum
	// reset is what glGetGraphicsResetStatus has yet to report.
	reset gl.Enum
	// raised counts the errors, so that one shows even while another is pending.
	raised uint64
}

// fail raises a GL error. The cause, after the command's name, goes to debug output.
func (c *Context) fail(code gl.Enum, format string, arguments ...any) {
	c.noticeDeviceFaults() // which came first
	c.errors.raised++
	if c.errors.first == gl.NO_ERROR {
		c.errors.first = code
	}
	if c.debug.enabled || c.Settings.Log {
		c.reportError(code, fmt.Sprintf("%v in %s: %s", code, c.commandName(), fmt.Sprintf(format, arguments...)))
	}
}

// failEnum raises INVALID_ENUM for the argument called what.
func (c *Context) failEnum(what string, value gl.Enum) {
	c.fail(gl.INVALID_ENUM, "%v is not an accepted %s", value, what)
}

// inRange reports whether 0 <= index < count, and raises INVALID_VALUE if not.
func (c *Context) inRange(what string, index, count int) bool {
	if uint(index) >= uint(count) {
		c.failRange(what, index, count)
		return false
	}
	return true
}

func (c *Context) failRange(what string, index, count int) {
	c.fail(gl.INVALID_VALUE, "%s %d is out of range: there are %d", what, index, count)
}

// raise turns the reason for which the renderer skipped work into a GL error.
func (c *Context) raise(err error) {
	var short render.ShortArrayError
	switch {
	case errors.As(err, &short):
		c.failShort(short.Have, short.Need)
	case errors.Is(err, icd.ErrDeviceLost):
		c.lose(err.Error())
	default:
		c.fail(gl.OUT_OF_MEMORY, "%v", err)
	}
}

// noticeDeviceFaults raises the error for work that the renderer had to skip, or for a device that is lost.
func (c *Context) noticeDeviceFaults() {
	if err := c.Err(); err != nil {
		c.raise(err)
	}
}

// lose makes every later command fail with CONTEXT_LOST (2.3.2).
func (c *Context) lose(cause string) {
	if c.gate&gateLost != 0 {
		return
	}
	c.gate = gateLost
	c.errors = errorState{first: gl.CONTEXT_LOST, reset: gl.UNKNOWN_CONTEXT_RESET}
	model.LogLine("the context is lost: " + cause)
}

func (c *Context) glGetError() gl.Enum {
	c.noticeDeviceFaults()
	code := c.errors.first
	c.errors.first = gl.NO_ERROR
	return code
}

func (c *Context) glGetGraphicsResetStatus() gl.Enum {
	c.noticeDeviceFaults()
	status := c.errors.reset
	c.errors.reset = gl.NO_ERROR
	if !c.options.LoseOnReset {
		return gl.NO_ERROR
	}
	return status
}
