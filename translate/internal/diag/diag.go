// Package diag collects the errors and warnings of one compilation and formats them as an info log.
//
// A [Log] holds each [Diagnostic] in the order found, up to 100 errors and 100 warnings. Whether a fault that vendors
// tolerate is an error or a warning is decided here, by [Log.Toleratef].
package diag

import (
	"fmt"
	"strings"
)

// Pos is a place in the user's source, as #line has renumbered it.
type Pos struct {
	Source, Line, Column int32
}

// Severity tells whether a diagnostic fails the compilation.
type Severity uint8

// The severities.
const (
	Error Severity = iota
	Warning
)

func (s Severity) String() string {
	if s == Warning {
		return "warning"
	}
	return "error"
}

// Diagnostic is one line of an info log.
type Diagnostic struct {
	Pos      Pos
	Severity Severity
	Message  string
}

func (d Diagnostic) String() string {
	return fmt.Sprintf("%d:%d(%d): %s: %s", d.Pos.Source, d.Pos.Line, d.Pos.Column, d.Severity, d.Message)
}

// maxOfEachSeverity keeps the log of a hopeless source short.
const maxOfEachSeverity = 100

// Log is the diagnostics of one compilation, in the order found.
type Log struct {
	// Strict makes errors of the faults that are otherwise tolerated.
	Strict      bool
	Diagnostics []Diagnostic
	intolerable bool
	counts      [Warning + 1]int
}

// Errorf records a fault that fails the compilation.
func (l *Log) Errorf(pos Pos, format string, args ...any) {
	l.intolerable = true
	l.add(pos, Error, format, args)
}

// Warnf records something valid but doubtful.
func (l *Log) Warnf(pos Pos, format string, args ...any) { l.add(pos, Warning, format, args) }

// Toleratef records a fault that vendors' drivers let through: an error when strict, else a warning.
func (l *Log) Toleratef(pos Pos, format string, args ...any) {
	if l.Strict {
		l.add(pos, Error, format, args)
	} else {
		l.add(pos, Warning, format, args)
	}
}

func (l *Log) add(pos Pos, severity Severity, format string, args []any) {
	l.counts[severity]++
	if l.counts[severity] <= maxOfEachSeverity {
		l.Diagnostics = append(l.Diagnostics, Diagnostic{pos, severity, fmt.Sprintf(format, args...)})
	}
}

// Failed reports whether any error was recorded.
func (l *Log) Failed() bool { return l.counts[Error] > 0 }

// Intolerable reports whether there is an error that a lenient compiler would also report.
func (l *Log) Intolerable() bool { return l.intolerable }

// String returns the info log, one diagnostic a line.
func (l *Log) String() string {
	var text strings.Builder
	for _, d := range l.Diagnostics {
		text.WriteString(d.String())
		text.WriteByte('\n')
	}
	return text.String()
}
