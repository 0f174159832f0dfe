package commands

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// What a context says about itself (22.2).

func (t *stateTable) addIdentity() {
	t.value(gl.MAJOR_VERSION, func(c *Context) value { return ints(c.API.Version / 10) })
	t.value(gl.MINOR_VERSION, func(c *Context) value { return ints(c.API.Version % 10) })
	t.value(gl.NUM_EXTENSIONS, func(c *Context) value { return ints(len(c.Extensions)) })
	t.value(gl.NUM_SHADING_LANGUAGE_VERSIONS, func(c *Context) value { return ints(len(c.shadingLanguages())) })
	t.value(gl.NUM_SPIR_V_EXTENSIONS, func(*Context) value { return ints(len(spirvExtensions)) })
	t.value(gl.CONTEXT_RELEASE_BEHAVIOR, func(c *Context) value {
		return ints(pick(c.options.KeepOnRelease, gl.NONE, gl.CONTEXT_RELEASE_BEHAVIOR_FLUSH))
	})
	t.value(gl.CONTEXT_ROBUST_ACCESS, func(c *Context) value { return bools(c.options.Robust) })
	t.value(gl.CONTEXT_PROFILE_MASK, func(c *Context) value {
		return ints(pick(c.API.HasLegacy(), gl.CONTEXT_COMPATIBILITY_PROFILE_BIT, gl.CONTEXT_CORE_PROFILE_BIT))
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
		return "Galvan (" + c.Device.Info().Name + ")", true
	case name == gl.VERSION && !c.API.AtLeast(32, model.NotInES):
		return c.API.Version.String() + " Galvan", true
	case name == gl.VERSION:
		return fmt.Sprintf("%v (%s Profile) Galvan", c.API.Version, pick(c.API.HasLegacy(), "Compatibility", "Core")), true
	case name == gl.SHADING_LANGUAGE_VERSION:
		glsl := c.API.Version.ShadingLanguage()
		return fmt.Sprintf("%d.%d", glsl/100, glsl%100), true
	case name == gl.EXTENSIONS && c.API.HasLegacy():
		return c.extensionString(), true
	case name == gl.PROGRAM_ERROR_STRING_ARB && c.API.HasLegacy():
		return c.programErrorString(), true
	}
	c.failEnum("name", name)
	return "", false
}

// extensionString ends every name with a space, since programs search for "name ".
func (c *Context) extensionString() string {
	all := strings.Join(c.Extensions, " ") + " "
	most := c.Settings.ExtensionsLength
	if most == 0 {
		return all
	}
	return all[:strings.LastIndexByte(all[:min(most-1, len(all))], ' ')+1]
}

func (c *Context) hasExtension(name string) bool { return slices.Contains(c.Extensions, name) }

func (c *Context) shadingLanguages() []string {
	list := []string{"100", "300 es"}
	if c.API.AtLeast(45, 31) {
		list = append(list, "310 es")
	}
	for _, v := range versions {
		number := strconv.Itoa(v.ShadingLanguage())
		switch {
		case v < 20 || v > c.API.Version || v < 31 && !c.API.HasLegacy():
		case v == 20:
			list = append(list, "", number)
		case v < 32:
			list = append(list, number)
		case !c.API.HasLegacy():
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
		list = c.Extensions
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

var versions = [...]model.Version{10, 11, 12, 13, 14, 15, 20, 21, 30, 31, 32, 33, 40, 41, 42, 43, 44, 45, 46}

// versionMinimums are what a version needs of the device beyond its extensions.
var versionMinimums = []extension{
	{name: "8 draw buffers", core: 30, needs: func(_ *icd.Features, l *model.Limits) bool { return l.DrawBuffers >= 8 }},
	{name: "geometry shaders", core: 32, needs: func(f *icd.Features, _ *model.Limits) bool { return f.GeometryShader }},
	{name: "textures 16384 texels wide", core: 41, needs: func(_ *icd.Features, l *model.Limits) bool { return l.ImageSize2D >= 16384 }},
	{name: "14 uniform blocks in a stage", core: 43, needs: func(_ *icd.Features, l *model.Limits) bool { return l.UniformBlocks >= 14 }},
}

// HighestVersion returns the version that a device gives, and what it lacks for the next one.
func HighestVersion(device *icd.Device) (model.Version, []string) {
	l := limitsOf(device)
	lacking := map[model.Version][]string{}
	for _, table := range [][]extension{versionMinimums, extensions} {
		for _, e := range table {
			if e.core != 0 && !e.needs(device.Features(), &l) {
				lacking[e.core] = append(lacking[e.core], e.name)
			}
		}
	}
	for i, next := range versions[1:] {
		if lacking[next] != nil {
			return versions[i], lacking[next]
		}
	}
	return versions[len(versions)-1], nil
}

// versionOf returns the version that a context reports: the device's, or the one that the user asked for.
func versionOf(c *Context) model.Version {
	if setting := c.Settings.GLVersion; setting != "" {
		for _, v := range versions {
			if v.String() == setting {
				return v
			}
		}
		model.LogLine(fmt.Sprintf("GALVAN_GL_VERSION=%s is ignored: it is not an OpenGL version such as 2.1", setting))
	}
	version, _ := HighestVersion(c.Device)
	return version
}
