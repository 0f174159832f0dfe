package commands

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
)

func TestTheLastDebugControlThatMatchesDecides(t *testing.T) {
	const source, kind, all = gl.DEBUG_SOURCE_APPLICATION, gl.DEBUG_TYPE_OTHER, gl.DONT_CARE
	c := testContext(t, Options{Debug: true})
	many := make([]uint32, 100_000)
	for i := range many {
		many[i] = uint32(i)
	}
	var got []bool
	for _, step := range []func(){
		func() { c.glDebugMessageControl(source, kind, all, len(many), many, false) },
		func() { c.glDebugMessageControl(all, all, gl.DEBUG_SEVERITY_LOW, 0, nil, true) },
		func() { c.glDebugMessageControl(source, all, gl.DEBUG_SEVERITY_HIGH, 0, nil, true) },
		func() { c.glPushDebugGroup(source, 0, 0, "inner") },
		func() { c.glDebugMessageControl(source, kind, all, 1, many[7:], false) },
		c.glPopDebugGroup,
	} {
		step()
		filter := &c.debug.groups[len(c.debug.groups)-1].filter
		got = append(got, filter.admits(DebugMessage{Source: source, Type: kind, ID: 7, Severity: gl.DEBUG_SEVERITY_HIGH}))
	}
	wantEqual(t, "whether the message is admitted", got, []bool{false, false, true, true, false, true})
	wantEqual(t, "rules that each message is compared with", len(c.debug.groups[0].filter.rules), 2)
}
