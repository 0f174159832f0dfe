package preprocess

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
)

var desktopVersions = []int{110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460}

// esVersions gives the extension through which desktop OpenGL accepts each version of GLSL ES.
var esVersions = map[int]string{
	100: "GL_ARB_ES2_compatibility", 300: "GL_ARB_ES3_compatibility", 310: "GL_ARB_ES3_1_compatibility",
}

// start chooses GLSL 1.10 when anything but #version comes first.
func (p *preprocessor) start() {
	if !p.started {
		p.setVersion(dialect.Version{Number: 110, Compatibility: true})
	}
}

func (p *preprocessor) setVersion(version dialect.Version) {
	p.started = true
	p.result.Language.Version = version
	if !version.ES {
		// This extension is older than #extension, so it starts enabled.
		p.result.Language.Extensions |= dialect.ARBTextureRectangle
	}
	p.available = p.options.Available(version)
}

func (p *preprocessor) version(args []Token, pos diag.Pos) {
	version, ok := p.parseVersion(args, pos)
	switch {
	case !ok:
		p.start()
		return
	case p.sawVersion && version != p.result.Language.Version:
		p.log.Errorf(pos, "#version contradicts an earlier one")
	case p.started:
		p.log.Toleratef(pos, "#version must come before anything else")
	}
	p.sawVersion = true
	p.setVersion(version)
}

func (p *preprocessor) parseVersion(args []Token, pos diag.Pos) (version dialect.Version, ok bool) {
	if len(args) == 0 || len(args) > 2 || args[0].Kind != Number {
		p.log.Errorf(pos, "#version needs a number and at most a profile")
		return version, false
	}
	number, err := strconv.Atoi(args[0].Text)
	profile := spell(args[1:])
	version = dialect.Version{Number: number, ES: profile == "es" || number == 100}
	switch {
	case profile != "" && profile != "es" && profile != "core" && profile != "compatibility":
		p.log.Errorf(args[1].Pos, "unknown profile `%s'", profile)
	case err != nil || !p.supports(version):
		p.log.Errorf(args[0].Pos, "#version %s is not supported", spell(args))
	case number == 100 && profile != "":
		p.log.Errorf(args[1].Pos, "#version 100 takes no profile")
	case profile == "compatibility" && p.options.Core:
		p.log.Toleratef(args[1].Pos, "a core-profile context has no compatibility shaders")
		ok = true
	case profile != "" && number < 150:
		p.log.Toleratef(args[1].Pos, "a profile requires GLSL 1.50")
		ok = true
	default:
		ok = true
	}
	version.Compatibility = !version.ES && (number < 140 || number == 140 && !p.options.Core || profile == "compatibility")
	return version, ok
}

func (p *preprocessor) supports(version dialect.Version) bool {
	if version.ES {
		extension, known := esVersions[version.Number]
		return known && p.options.Supports(extension)
	}
	return slices.Contains(desktopVersions, version.Number) && version.Number <= cmp.Or(p.options.MaxVersion, 460)
}

func (p *preprocessor) extension(args []Token, pos diag.Pos) {
	if len(args) < 3 || args[0].Kind != Word || args[1].Text != ":" {
		p.log.Errorf(pos, "#extension needs the form `name : behavior'")
		return
	}
	p.expectEnd("extension", args[3:])
	if p.sawCode {
		p.log.Toleratef(pos, "#extension must come before any code")
	}
	name, behavior := args[0].Text, args[2].Text
	chosen := dialect.ExtensionNamed(name) & p.available
	if name == "all" {
		chosen = p.available
	}
	language := &p.result.Language
	switch {
	case behavior != "require" && behavior != "enable" && behavior != "warn" && behavior != "disable":
		p.log.Errorf(args[2].Pos, "unknown extension behavior `%s'", behavior)
	case name == "all" && (behavior == "require" || behavior == "enable"):
		p.log.Toleratef(pos, "cannot %s all extensions", behavior)
	case chosen == 0 && behavior == "require":
		p.log.Errorf(args[0].Pos, "extension `%s' is not supported", name)
	case chosen == 0 && name != "all":
		p.log.Warnf(args[0].Pos, "extension `%s' is not supported", name)
	case behavior != "disable":
		language.Extensions |= chosen
		language.Compatibility = language.Compatibility || chosen == dialect.ARBCompatibility
	case !p.sawCode:
		language.Extensions &^= chosen
	}
}

// predefined returns the value of a macro that the implementation defines.
func (p *preprocessor) predefined(name string, pos diag.Pos) (value int, ok bool) {
	language := &p.result.Language
	switch name {
	case "__LINE__":
		return int(pos.Line), true
	case "__FILE__":
		return int(pos.Source), true
	case "__VERSION__":
		return language.Number, true
	case "GL_ES":
		return 1, language.ES
	case "GL_es_profile":
		return 1, language.AtLeast(dialect.Never, 300)
	case "GL_core_profile":
		return 1, language.AtLeast(150, dialect.Never)
	case "GL_compatibility_profile":
		return 1, language.AtLeast(150, dialect.Never) && language.Compatibility
	case "GL_FRAGMENT_PRECISION_HIGH":
		return 1, language.AtLeast(130, 100)
	}
	return 1, p.available.Has(dialect.ExtensionNamed(name))
}
