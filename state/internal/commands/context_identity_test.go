package commands

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
)

func TestExtensionStringIsCutBetweenNames(t *testing.T) {
	for length, want := range map[string]string{"25": "GL_EXT_abgr GL_EXT_bgra ", "24": "GL_EXT_abgr ", "1": ""} {
		t.Setenv("GALVAN_EXTENSIONS_LENGTH", length)
		c := testContext(t, Options{})
		got, _ := c.glGetString(gl.EXTENSIONS)
		wantEqual(t, "within "+length+" bytes", got, want)
	}
}

func TestVersionCanBeOverridden(t *testing.T) {
	t.Setenv("GALVAN_GL_VERSION", "2.1")
	c := testContext(t, Options{})
	version, _ := c.glGetString(gl.VERSION)
	language, _ := c.glGetString(gl.SHADING_LANGUAGE_VERSION)
	wantEqual(t, "the versions", []string{version, language}, []string{"2.1 Galvan", "1.20"})
}

func TestDebugRulesApplyInOrderAndEndWithTheirGroup(t *testing.T) {
	c := testContext(t, Options{Debug: true})
	say := func(id uint32) {
		c.glDebugMessageInsert(gl.DEBUG_SOURCE_APPLICATION, gl.DEBUG_TYPE_OTHER, id, gl.DEBUG_SEVERITY_HIGH, 0, "text")
	}
	c.glPushDebugGroup(gl.DEBUG_SOURCE_APPLICATION, 100, 0, "group")
	c.glDebugMessageControl(gl.DONT_CARE, gl.DONT_CARE, gl.DONT_CARE, 0, nil, false)
	c.glDebugMessageControl(gl.DEBUG_SOURCE_APPLICATION, gl.DEBUG_TYPE_OTHER, gl.DONT_CARE, 1, []uint32{2}, true)
	say(1)
	say(2)
	c.glPopDebugGroup()
	say(3)
	ids := make([]uint32, 8)
	count := c.glGetDebugMessageLog(8, 0, nil, nil, ids, nil, nil, nil)
	wantEqual(t, "the messages", ids[:count], []uint32{100, 2, 100, 3})
}
