package commands

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
)

// hintTargets lists the hints of 21.5; the first coreHints of them are in both profiles.
var hintTargets = [...]gl.Enum{
	gl.LINE_SMOOTH_HINT, gl.POLYGON_SMOOTH_HINT, gl.TEXTURE_COMPRESSION_HINT, gl.FRAGMENT_SHADER_DERIVATIVE_HINT,
	gl.PERSPECTIVE_CORRECTION_HINT, gl.POINT_SMOOTH_HINT, gl.FOG_HINT, gl.GENERATE_MIPMAP_HINT,
}

const coreHints = 4

type hintState [len(hintTargets)]gl.Enum

func (c *Context) initHints() {
	for i := range c.hints {
		c.hints[i] = gl.DONT_CARE
	}
}

func (t *stateTable) addHints() {
	for i, target := range hintTargets {
		t.values[target] = valueRow{get: func(c *Context) value { return ints(c.hints[i]) }, legacy: i >= coreHints}
	}
}

func (c *Context) glHint(target, mode gl.Enum) {
	i := slices.Index(hintTargets[:], target)
	switch {
	case i < 0 || i >= coreHints && !c.API.HasLegacy():
		c.failEnum("hint", target)
	case mode != gl.DONT_CARE && mode != gl.FASTEST && mode != gl.NICEST:
		c.failEnum("mode", mode)
	default:
		c.hints[i] = mode
	}
}
