package model

import (
	"fmt"
	"math"
)

// An API is the kind and version of OpenGL that a context is.
type API struct {
	Kind    APIKind
	Version Version
}

// An APIKind is a profile of desktop OpenGL, or OpenGL ES. No context is of the last kind yet.
type APIKind uint8

const (
	Compatibility APIKind = iota
	Core
	ES
)

// NotInES is the ES version of something that no version of OpenGL ES has.
const NotInES Version = math.MaxUint8

// AtLeast reports whether the API has something that came with these versions of desktop OpenGL and of OpenGL ES.
func (a API) AtLeast(desktop, es Version) bool {
	if a.Kind == ES {
		return a.Version >= es
	}
	return a.Version >= desktop
}

// HasLegacy reports whether the API has what only the compatibility profile keeps, such as fixed function.
func (a API) HasLegacy() bool { return a.Kind == Compatibility }

// A Version of OpenGL is ten times its major number plus its minor one: 46 is 4.6.
type Version uint8

func (v Version) String() string { return fmt.Sprintf("%d.%d", v/10, v%10) }

// ShadingLanguage returns the newest GLSL of the version, as #version writes it.
func (v Version) ShadingLanguage() int {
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
