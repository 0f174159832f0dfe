package commands

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

const (
	maxDebugMessageLength = 4096
	maxDebugMessages      = 128
	maxDebugGroups        = 64
)

// A DebugMessage is one message of KHR_debug. Source, Type and Severity are GL enumerants.
type DebugMessage struct {
	Source, Type, ID, Severity uint32
	Text                       string
}

// A DebugCallback is the C function and user pointer given to glDebugMessageCallback.
type DebugCallback struct{ Function, UserData uintptr }

type debugState struct {
	enabled     bool
	synchronous bool
	callback    DebugCallback
	handler     func(DebugCallback, DebugMessage) bool
	log         []DebugMessage
	groups      []debugGroup
	// specializedDraws is the renderer's count when debug output last looked, and specializing whether it was rising.
	specializedDraws uint64
	specializing     bool
}

type debugGroup struct {
	// opening is repeated when the group is popped.
	opening DebugMessage
	filter  debugFilter
}

var (
	debugSources = []gl.Enum{
		gl.DEBUG_SOURCE_API, gl.DEBUG_SOURCE_WINDOW_SYSTEM, gl.DEBUG_SOURCE_SHADER_COMPILER,
		gl.DEBUG_SOURCE_THIRD_PARTY, gl.DEBUG_SOURCE_APPLICATION, gl.DEBUG_SOURCE_OTHER,
	}
	debugTypes = []gl.Enum{
		gl.DEBUG_TYPE_ERROR, gl.DEBUG_TYPE_DEPRECATED_BEHAVIOR, gl.DEBUG_TYPE_UNDEFINED_BEHAVIOR,
		gl.DEBUG_TYPE_PORTABILITY, gl.DEBUG_TYPE_PERFORMANCE, gl.DEBUG_TYPE_OTHER, gl.DEBUG_TYPE_MARKER,
		gl.DEBUG_TYPE_PUSH_GROUP, gl.DEBUG_TYPE_POP_GROUP,
	}
	debugSeverities = []gl.Enum{
		gl.DEBUG_SEVERITY_HIGH, gl.DEBUG_SEVERITY_MEDIUM, gl.DEBUG_SEVERITY_LOW, gl.DEBUG_SEVERITY_NOTIFICATION,
	}
)

// SetDebugHandler names the function that delivers debug messages. It is given the program's own callback, if
// any, and reports whether it took the message; one that it leaves goes to the log of glGetDebugMessageLog.
func (c *Context) SetDebugHandler(handler func(DebugCallback, DebugMessage) bool) {
	c.debug.handler = handler
}

// Synchronous reports whether each call must run before it returns, because a debug callback is waiting.
func (c *Context) Synchronous() bool {
	return c.debug.enabled && c.debug.callback.Function != 0
}

func (c *Context) initDebug() {
	c.debug.enabled = c.options.Debug
	quietLow := debugRule{source: gl.DONT_CARE, kind: gl.DONT_CARE, severity: gl.DEBUG_SEVERITY_LOW}
	c.debug.groups = []debugGroup{{filter: debugFilter{rules: []debugRule{quietLow}}}}
}

func (t *stateTable) addDebug() {
	t.capability(gl.DEBUG_OUTPUT, capability{flag: func(c *Context) *bool { return &c.debug.enabled }, unstacked: true})
	t.capability(gl.DEBUG_OUTPUT_SYNCHRONOUS,
		capability{flag: func(c *Context) *bool { return &c.debug.synchronous }, unstacked: true})
	t.value(gl.DEBUG_LOGGED_MESSAGES, func(c *Context) value { return ints(len(c.debug.log)) })
	t.value(gl.DEBUG_GROUP_STACK_DEPTH, func(c *Context) value { return ints(len(c.debug.groups)) })
	t.value(gl.DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, func(c *Context) value {
		if len(c.debug.log) == 0 {
			return ints(0)
		}
		return ints(len(c.debug.log[0].Text) + 1)
	})
}

func (c *Context) reportError(code gl.Enum, text string) {
	c.report(DebugMessage{gl.DEBUG_SOURCE_API, gl.DEBUG_TYPE_ERROR, uint32(code), gl.DEBUG_SEVERITY_HIGH, text})
}

// report sends a message to wherever the program asked for them (20.1).
func (c *Context) report(message DebugMessage) {
	if c.Settings.Log && message.Severity != gl.DEBUG_SEVERITY_NOTIFICATION {
		model.LogLine(message.Text)
	}
	d := &c.debug
	if !d.enabled || !d.groups[len(d.groups)-1].filter.admits(message) {
		return
	}
	message.Text = message.Text[:min(len(message.Text), maxDebugMessageLength-1)]
	if d.handler != nil && d.handler(d.callback, message) {
		return
	}
	if len(d.log) < maxDebugMessages {
		d.log = append(d.log, message)
	}
}

func (c *Context) glDebugMessageCallback(function uintptr, userData model.Pointer) {
	c.debug.callback = DebugCallback{function, userData.Address}
}

func (c *Context) glDebugMessageControl(source, kind, severity gl.Enum, count int, ids []uint32, enabled bool) {
	switch {
	case source != gl.DONT_CARE && !slices.Contains(debugSources, source):
		c.failEnum("source", source)
	case kind != gl.DONT_CARE && !slices.Contains(debugTypes, kind):
		c.failEnum("type", kind)
	case severity != gl.DONT_CARE && !slices.Contains(debugSeverities, severity):
		c.failEnum("severity", severity)
	case count < 0:
		c.fail(gl.INVALID_VALUE, "the count %d is negative", count)
	case count > 0 && (source == gl.DONT_CARE || kind == gl.DONT_CARE || severity != gl.DONT_CARE):
		c.fail(gl.INVALID_OPERATION, "identifiers need a source and a type, and no severity")
	case c.fits(len(ids), count):
		filter := &c.debug.groups[len(c.debug.groups)-1].filter
		if count == 0 {
			filter.addRule(debugRule{source: source, kind: kind, severity: severity, enabled: enabled})
		}
		for _, id := range ids[:count] {
			filter.setMessage(debugIdentity{source, kind, id}, enabled)
		}
	}
}

func (c *Context) checkOwnMessage(source gl.Enum, text string) bool {
	if source != gl.DEBUG_SOURCE_APPLICATION && source != gl.DEBUG_SOURCE_THIRD_PARTY {
		c.failEnum("source", source)
		return false
	}
	return c.inRange("message length", len(text), maxDebugMessageLength)
}

func (c *Context) glDebugMessageInsert(source, kind gl.Enum, id uint32, severity gl.Enum, _ int, text string) {
	switch {
	case !slices.Contains(debugTypes, kind):
		c.failEnum("type", kind)
	case !slices.Contains(debugSeverities, severity):
		c.failEnum("severity", severity)
	case c.checkOwnMessage(source, text):
		c.report(DebugMessage{uint32(source), uint32(kind), id, uint32(severity), text})
	}
}

func (c *Context) glPushDebugGroup(source gl.Enum, id uint32, _ int, text string) {
	if !c.checkOwnMessage(source, text) {
		return
	}
	groups := c.debug.groups
	if len(groups) == maxDebugGroups {
		c.fail(gl.STACK_OVERFLOW, "there are already %d debug groups", maxDebugGroups)
		return
	}
	message := DebugMessage{uint32(source), gl.DEBUG_TYPE_PUSH_GROUP, id, gl.DEBUG_SEVERITY_NOTIFICATION, text}
	c.debug.groups = append(groups, debugGroup{message, groups[len(groups)-1].filter.inherited()})
	c.report(message)
}

func (c *Context) glPopDebugGroup() {
	top := len(c.debug.groups) - 1
	if top == 0 {
		c.fail(gl.STACK_UNDERFLOW, "no debug group is open")
		return
	}
	message := c.debug.groups[top].opening
	message.Type = gl.DEBUG_TYPE_POP_GROUP
	c.debug.groups = c.debug.groups[:top]
	c.report(message)
}

func (c *Context) glGetDebugMessageLog(count, size int, sources, kinds, ids, severities []uint32, lengths []int32, texts []byte) int {
	if size < 0 && texts != nil {
		c.fail(gl.INVALID_VALUE, "the buffer size %d is negative", size)
		return 0
	}
	room := texts[:clamp(size, 0, len(texts))]
	taken := 0
	for _, m := range c.debug.log[:min(count, len(c.debug.log))] {
		if texts != nil {
			if len(m.Text) >= len(room) {
				break
			}
			room = room[copy(room, m.Text+"\x00"):]
		}
		putAt(sources, taken, m.Source)
		putAt(kinds, taken, m.Type)
		putAt(ids, taken, m.ID)
		putAt(severities, taken, m.Severity)
		putAt(lengths, taken, int32(len(m.Text)+1))
		taken++
	}
	c.debug.log = slices.Delete(c.debug.log, 0, taken)
	return taken
}

// putAt writes one element of an output that the caller may have left out.
func putAt[T model.Number](out []T, index int, x T) {
	if index < len(out) {
		out[index] = x
	}
}

// reportSpecialization tells debug output when draws have begun to use specialized pipelines.
func (c *Context) reportSpecialization() {
	if !c.debug.enabled {
		return
	}
	s, total := &c.debug, c.Counters().SpecializedDraws
	if total > s.specializedDraws && !s.specializing {
		c.report(DebugMessage{
			Source: gl.DEBUG_SOURCE_API, Type: gl.DEBUG_TYPE_PERFORMANCE, Severity: gl.DEBUG_SEVERITY_NOTIFICATION,
			Text: "a subroutine selection now has a specialized pipeline",
		})
	}
	s.specializedDraws, s.specializing = total, total > s.specializedDraws
}
