package state

import (
	"fmt"

	"github.com/galvan-gl/galvan/icd"
)

// A Version of OpenGL is ten times its major number plus its minor one: 46 is 4.6.
type Version uint8

var versions = [...]Version{10, 11, 12, 13, 14, 15, 20, 21, 30, 31, 32, 33, 40, 41, 42, 43, 44, 45, 46}

func (v Version) String() string { return fmt.Sprintf("%d.%d", v/10, v%10) }

// shadingLanguage returns the newest GLSL of the version, as #version writes it.
func (v Version) shadingLanguage() int {
	switch {
	case v >= 33:
		return 10 * int(v)
	case v >= 30:
		return 130 + 10*int(v-30)
	case v == 21:
		return 120
	}
	return 110
}

// versionMinimums are what a version needs of the device beyond its extensions.
var versionMinimums = []extension{
	{name: "8 draw buffers", core: 30, needs: func(_ *icd.Features, l *limits) bool { return l.drawBuffers >= 8 }},
	{name: "clip distances", core: 30, needs: func(f *icd.Features, _ *limits) bool { return f.ClipDistance }},
	{name: "geometry shaders", core: 32, needs: func(f *icd.Features, _ *limits) bool { return f.GeometryShader }},
	{name: "textures 16384 texels wide", core: 41, needs: func(_ *icd.Features, l *limits) bool { return l.ImageSize2D >= 16384 }},
	{name: "14 uniform blocks in a stage", core: 43, needs: func(_ *icd.Features, l *limits) bool { return l.uniformBlocks >= 14 }},
}

// HighestVersion returns the version that a device gives, and what it lacks for the next one.
func HighestVersion(device *icd.Device) (Version, []string) {
	l := limitsOf(device)
	lacking := map[Version][]string{}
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
func versionOf(c *Context) Version {
	if setting := c.settings.GLVersion; setting != "" {
		for _, v := range versions {
			if v.String() == setting {
				return v
			}
		}
		logLine(fmt.Sprintf("GALVAN_GL_VERSION=%s is ignored: it is not an OpenGL version such as 2.1", setting))
	}
	version, _ := HighestVersion(c.device)
	return version
}
