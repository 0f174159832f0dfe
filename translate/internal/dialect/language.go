package dialect

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/diag"
)

// Language is the GLSL that one shader is written in.
type Language struct {
	Version
	Stage      Stage
	Extensions Extensions
}

// Feature is a part of the language that only some versions and extensions have.
type Feature struct {
	Desktop, ES int        // the first versions that have it, or Never
	Extensions  Extensions // each of which adds it to any version
	// GoneDesktop and GoneES, if not zero, are the first versions without it, compatibility shaders apart.
	GoneDesktop, GoneES int
	// Tolerated is set if vendors' drivers let desktop shaders of any version use it.
	Tolerated bool
}

// Since returns the feature that the given versions and extensions introduce.
func Since(desktop, es int, extensions Extensions) Feature {
	return Feature{Desktop: desktop, ES: es, Extensions: extensions}
}

// Only returns a feature that no version has without one of the extensions.
func Only(extensions Extensions) Feature { return Since(Never, Never, extensions) }

// Until returns f as removed from the given versions on.
func (f Feature) Until(desktop, es int) Feature {
	f.GoneDesktop, f.GoneES = desktop, es
	return f
}

// Lenient returns f as tolerated in every desktop version.
func (f Feature) Lenient() Feature {
	f.Tolerated = true
	return f
}

// Has reports whether the language includes the feature.
func (l *Language) Has(f Feature) bool {
	return !l.dropped(f) && (l.AtLeast(f.Desktop, f.ES) || l.Extensions.Has(f.Extensions))
}

// dropped reports whether this version and profile have removed a feature.
func (l *Language) dropped(f Feature) bool {
	if l.ES {
		return f.GoneES != 0 && l.Number >= f.GoneES
	}
	return f.GoneDesktop != 0 && l.Number >= f.GoneDesktop && !l.Compatibility
}

// Tolerates reports whether a lenient compiler accepts the feature although the language may lack it.
func (l *Language) Tolerates(f Feature) bool { return f.Tolerated && !l.ES }

// Require reports the use of a feature that the language lacks, and says how to get it.
func (l *Language) Require(log *diag.Log, pos diag.Pos, f Feature, what string) {
	if l.Has(f) {
		return
	}
	report := log.Errorf
	if l.Tolerates(f) {
		report = log.Toleratef
	}
	if remedies := l.remedies(f); len(remedies) > 0 {
		report(pos, "%s requires %s", what, strings.Join(remedies, " or "))
	} else {
		report(pos, "%s is not available in %s", what, l.Version)
	}
}

// remedies names the versions, extensions or profile that would give the shader a feature, for an error message.
func (l *Language) remedies(f Feature) []string {
	if l.dropped(f) {
		if l.ES {
			return nil
		}
		return []string{"the compatibility profile"}
	}
	var remedies []string
	first := Version{Number: f.Desktop}
	if l.ES {
		first = Version{Number: f.ES, ES: true}
	}
	if first.Number != Never {
		remedies = append(remedies, first.String())
	}
	for _, row := range extensionTable {
		if f.Extensions.Has(row.extension) && l.AtLeast(row.desktop, row.es) {
			remedies = append(remedies, row.name)
		}
	}
	return remedies
}

// Stages is a set of stages.
type Stages uint8

// Sets of stages.
const (
	InVertex Stages = 1 << iota
	InTessControl
	InTessEvaluation
	InGeometry
	InFragment
	InCompute

	InTessellation     = InTessControl | InTessEvaluation
	InVertexProcessing = InVertex | InTessellation | InGeometry
	InGraphics         = InVertexProcessing | InFragment
	InAll              = InGraphics | InCompute
)

// Has reports whether the stage is in the set.
func (s Stages) Has(stage Stage) bool { return s&(1<<stage) != 0 }
