package arbprogram

import (
	"fmt"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
)

type textureTarget struct {
	sampler string
	// function is the old name of the lookup, which spreads a comparison by the depth texture mode.
	function    string
	coordinates string
}

// textureTargets holds the targets of section 3.11.6 and of ARB_fragment_program_shadow.
var textureTargets = map[string]textureTarget{
	"1D":         {"sampler1D", "texture1D", ".x"},
	"2D":         {"sampler2D", "texture2D", ".xy"},
	"3D":         {"sampler3D", "texture3D", ".xyz"},
	"CUBE":       {"samplerCube", "textureCube", ".xyz"},
	"RECT":       {"sampler2DRect", "texture2DRect", ".xy"},
	"SHADOW1D":   {"sampler1DShadow", "shadow1D", ".xyz"},
	"SHADOW2D":   {"sampler2DShadow", "shadow2D", ".xyz"},
	"SHADOWRECT": {"sampler2DRectShadow", "shadow2DRect", ".xyz"},
}

// sample reads the unit and target of a texture instruction, and returns the lookup.
func (t *translator) sample(instruction, vector string) string {
	t.expect(",")
	t.expect("texture")
	unit := 0
	if t.token.text == "[" {
		unit = t.index("a texture unit", t.limits.TextureImageUnits[dialect.Fragment])
	}
	t.expect(",")
	name := t.token.text
	target, known := textureTargets[name]
	switch earlier := t.tally.unitTargets[unit]; {
	case !known || strings.HasPrefix(name, "SHADOW") && !t.options.shadow:
		t.unexpected("a texture target")
	case earlier != "" && earlier != name:
		t.fail("texture unit %d is already used as %s", unit, earlier)
	}
	t.advance()
	t.tally.unitTargets[unit] = name
	t.output.declare("layout(binding = %d) uniform %s image%[1]d;", unit, target.sampler)

	function, arguments := target.function, vector+target.coordinates
	switch {
	case instruction == "TXP" && name == "CUBE":
		arguments += " / " + vector + ".w"
	case instruction == "TXP":
		function, arguments = function+"Proj", vector
	case instruction == "TXB" && !strings.HasSuffix(name, "RECT"): // a rectangle has no levels to bias
		arguments += ", " + vector + ".w"
	}
	return fmt.Sprintf("%s(image%d, %s)", function, unit, arguments)
}
