package state

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
)

// What a context says about itself (22.2).

func (t *stateTable) addIdentity() {
	t.value(gl.MAJOR_VERSION, func(c *Context) value { return ints(c.api.Version / 10) })
	t.value(gl.MINOR_VERSION, func(c *Context) value { return ints(c.api.Version % 10) })
	t.value(gl.NUM_EXTENSIONS, func(c *Context) value { return ints(len(c.extensions)) })
	t.value(gl.NUM_SHADING_LANGUAGE_VERSIONS, func(c *Context) value { return ints(len(c.shadingLanguages())) })
	t.value(gl.NUM_SPIR_V_EXTENSIONS, func(*Context) value { return ints(len(spirvExtensions)) })
	t.value(gl.CONTEXT_RELEASE_BEHAVIOR, func(c *Context) value {
		return ints(pick(c.options.KeepOnRelease, gl.NONE, gl.CONTEXT_RELEASE_BEHAVIOR_FLUSH))
	})
	t.value(gl.CONTEXT_ROBUST_ACCESS, func(c *Context) value { return bools(c.options.Robust) })
	t.value(gl.CONTEXT_PROFILE_MASK, func(c *Context) value {
		return ints(pick(c.api.HasLegacy(), gl.CONTEXT_COMPATIBILITY_PROFILE_BIT, gl.CONTEXT_CORE_PROFILE_BIT))
	})
	t.value(gl.RESET_NOTIFICATION_STRATEGY, func(c *Context) value {
		return ints(pick(c.options.LoseOnReset, gl.LOSE_CONTEXT_ON_RESET, gl.NO_RESET_NOTIFICATION))
	})
	t.value(gl.CONTEXT_FLAGS, func(c *Context) value {
		return ints(pick(c.options.ForwardCompatible, gl.CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT, 0) |
			pick(c.options.Debug, gl.CONTEXT_FLAG_DEBUG_BIT, 0) |
			pick(c.options.Robust, gl.CONTEXT_FLAG_ROBUST_ACCESS_BIT, 0) |
			pick(c.options.NoError, gl.CONTEXT_FLAG_NO_ERROR_BIT, 0))
	})
}

var spirvExtensions = []string{"SPV_KHR_shader_draw_parameters", "SPV_KHR_storage_buffer_storage_class", "SPV_KHR_subgroup_vote"}

func (c *Context) glGetString(name gl.Enum) (string, bool) {
	switch {
	case name == gl.VENDOR:
		return "Galvan", true
	case name == gl.RENDERER:
		return "Galvan (" + c.device.Info().Name + ")", true
	case name == gl.VERSION && !c.api.AtLeast(32, NotInES):
		return c.api.Version.String() + " Galvan", true
	case name == gl.VERSION:
		return fmt.Sprintf("%v (%s Profile) Galvan", c.api.Version, pick(c.api.HasLegacy(), "Compatibility", "Core")), true
	case name == gl.SHADING_LANGUAGE_VERSION:
		glsl := c.api.Version.shadingLanguage()
		return fmt.Sprintf("%d.%d", glsl/100, glsl%100), true
	case name == gl.EXTENSIONS && c.api.HasLegacy():
		return c.extensionString(), true
	case name == gl.PROGRAM_ERROR_STRING_ARB && c.api.HasLegacy():
		return c.programErrorString(), true
	}
	c.failEnum("name", name)
	return "", false
}

// extensionString ends every name with a space, since programs search for "name ".
func (c *Context) extensionString() string {
	all := strings.Join(c.extensions, " ") + " "
	most := c.settings.ExtensionsLength
	if most == 0 {
		return all
	}
	return all[:strings.LastIndexByte(all[:min(most-1, len(all))], ' ')+1]
}

func (c *Context) hasExtension(name string) bool { return slices.Contains(c.extensions, name) }

func (c *Context) shadingLanguages() []string {
	list := []string{"100", "300 es"}
	if c.api.AtLeast(45, 31) {
		list = append(list, "310 es")
	}
	for _, v := range versions {
		number := strconv.Itoa(v.shadingLanguage())
		switch {
		case v < 20 || v > c.api.Version || v < 31 && !c.api.HasLegacy():
		case v == 20:
			list = append(list, "", number)
		case v < 32:
			list = append(list, number)
		case !c.api.HasLegacy():
			list = append(list, number+" core")
		default:
			list = append(list, number+" core", number+" compatibility")
		}
	}
	return list
}

func (c *Context) glGetStringi(name gl.Enum, index int) (string, bool) {
	var list []string
	switch name {
	case gl.EXTENSIONS:
		list = c.extensions
	case gl.SHADING_LANGUAGE_VERSION:
		list = c.shadingLanguages()
	case gl.SPIR_V_EXTENSIONS:
		list = spirvExtensions
	default:
		c.failEnum("name", name)
		return "", false
	}
	if !c.inRange("index", index, len(list)) {
		return "", false
	}
	return list[index], true
}
