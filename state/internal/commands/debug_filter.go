package commands

import (
	"maps"
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
)

// A debugFilter holds the calls of glDebugMessageControl (20.4). The last that matches a message decides.
type debugFilter struct {
	// rules are few, since each replaces the earlier ones that it covers. Messages may be very many.
	rules    []debugRule
	messages map[debugIdentity]debugChoice
	// borrowed is set while rules and messages are those of the enclosing group.
	borrowed bool
	// calls counts the rules so far, to order them against the choices for messages.
	calls int
}

// A debugRule is a call that names no identifiers.
type debugRule struct {
	source, kind, severity gl.Enum
	enabled                bool
	call                   int
}

type debugIdentity struct {
	source, kind gl.Enum
	id           uint32
}

type debugChoice struct {
	enabled bool
	// after is the number of the last rule that came before it.
	after int
}

// covers reports whether r matches every message that other does.
func (r debugRule) covers(other debugRule) bool {
	covers := func(a, b gl.Enum) bool { return a == gl.DONT_CARE || a == b }
	return covers(r.source, other.source) && covers(r.kind, other.kind) && covers(r.severity, other.severity)
}

func (f *debugFilter) admits(m DebugMessage) bool {
	exact := debugRule{source: gl.Enum(m.Source), kind: gl.Enum(m.Type), severity: gl.Enum(m.Severity)}
	choice, chosen := f.messages[debugIdentity{exact.source, exact.kind, m.ID}]
	for _, rule := range slices.Backward(f.rules) {
		if rule.covers(exact) && (!chosen || rule.call > choice.after) {
			return rule.enabled
		}
	}
	return !chosen || choice.enabled
}

// inherited is the filter of a group that is pushed on f's. Nothing is copied unless that group changes it.
func (f *debugFilter) inherited() debugFilter {
	return debugFilter{rules: f.rules, messages: f.messages, borrowed: true, calls: f.calls}
}

func (f *debugFilter) own() {
	if f.borrowed {
		f.rules, f.messages, f.borrowed = slices.Clone(f.rules), maps.Clone(f.messages), false
	}
}

func (f *debugFilter) addRule(rule debugRule) {
	f.own()
	f.calls++
	rule.call = f.calls
	f.rules = append(slices.DeleteFunc(f.rules, rule.covers), rule)
}

func (f *debugFilter) setMessage(message debugIdentity, enabled bool) {
	f.own()
	if f.messages == nil {
		f.messages = map[debugIdentity]debugChoice{}
	}
	f.messages[message] = debugChoice{enabled, f.calls}
}
