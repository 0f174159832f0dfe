package syntax

import (
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// class is what a word means to the parser in the shader's language (GLSL 4.60 section 3.6).
type class uint8

const (
	notAWord class = iota
	identifier
	keyword
	typeKeyword
	qualifierKeyword
	// laterQualifier is an identifier here, and a qualifier in some other version.
	laterQualifier
)

var keywords = map[string]dialect.Feature{
	"break": dialect.Always, "continue": dialect.Always, "do": dialect.Always, "for": dialect.Always,
	"while": dialect.Always, "if": dialect.Always, "else": dialect.Always, "true": dialect.Always,
	"false": dialect.Always, "discard": dialect.Always, "return": dialect.Always, "struct": dialect.Always,
	"switch": dialect.Always, "default": dialect.Always, "case": dialect.Switch,
	"precision": dialect.PrecisionQualifiers,
}

var qualifiers = map[string]dialect.Feature{
	"const": dialect.Always, "uniform": dialect.Always, "attribute": dialect.Always, "varying": dialect.Always,
	"in": dialect.Always, "out": dialect.Always, "inout": dialect.Always,
	"centroid": dialect.Centroid, "invariant": dialect.Invariant,
	"flat": dialect.Interpolation, "smooth": dialect.Interpolation, "noperspective": dialect.NoPerspective,
	"lowp": dialect.PrecisionQualifiers, "mediump": dialect.PrecisionQualifiers, "highp": dialect.PrecisionQualifiers,
	"layout": dialect.LayoutQualifiers, "patch": dialect.Tessellation, "subroutine": dialect.Subroutines,
	"sample": dialect.GpuShader5, "precise": dialect.GpuShader5,
	"buffer": dialect.StorageBlocks, "shared": dialect.ComputeShaders,
	"coherent": dialect.MemoryQualifiers, "volatile": dialect.MemoryQualifiers, "restrict": dialect.MemoryQualifiers,
	"readonly": dialect.MemoryQualifiers, "writeonly": dialect.MemoryQualifiers,
}

// reserved gives the first desktop and ES versions in which a word is set aside for future use.
var reserved = map[string]struct{ desktop, es int }{
	"asm": {}, "class": {}, "union": {}, "enum": {}, "typedef": {}, "template": {}, "this": {}, "goto": {},
	"inline": {}, "noinline": {}, "volatile": {}, "public": {}, "static": {}, "extern": {}, "external": {},
	"interface": {}, "long": {}, "short": {}, "double": {}, "half": {}, "fixed": {}, "unsigned": {},
	"input": {}, "output": {}, "hvec2": {}, "hvec3": {}, "hvec4": {}, "dvec2": {}, "dvec3": {}, "dvec4": {},
	"fvec2": {}, "fvec3": {}, "fvec4": {}, "sampler3DRect": {}, "sizeof": {}, "cast": {}, "namespace": {},
	"using": {}, "sampler1D": {}, "sampler3D": {}, "sampler1DShadow": {}, "sampler2DShadow": {},
	"sampler2DRect": {}, "sampler2DRectShadow": {},
	"lowp": {120, 100}, "mediump": {120, 100}, "highp": {120, 100}, "precision": {120, 100},
	"superp": {130, 100}, "flat": {130, 100}, "common": {130, 300}, "partition": {130, 300}, "active": {130, 300},
	"filter": {130, 300}, "noperspective": {130, 300}, "samplerBuffer": {130, 300}, "resource": {420, 300},
	"patch": {400, 300}, "sample": {400, 300}, "subroutine": {400, 300}, "atomic_uint": {420, 300},
	"coherent": {420, 300}, "restrict": {420, 300}, "readonly": {420, 300}, "writeonly": {420, 300},
}

// classify tells what a word is in this version of the language.
func classify(word string, language *dialect.Language) class {
	if t := types.Named(word); t != nil && language.Has(dialect.TypeFeature(word, t)) {
		return typeKeyword
	}
	if feature, ok := qualifiers[word]; ok {
		if language.Has(feature) {
			return qualifierKeyword
		}
		return laterQualifier
	}
	if feature, ok := keywords[word]; ok && language.Has(feature) {
		return keyword
	}
	return identifier
}

func isReserved(word string, language *dialect.Language) bool {
	if since, ok := reserved[word]; ok {
		return language.AtLeast(since.desktop, since.es)
	}
	switch word {
	case "packed":
		return !language.Has(dialect.UniformBlocks)
	case "row_major":
		return language.Number == 130 && !language.Has(dialect.UniformBlocks)
	case "image1DShadow", "image2DShadow", "image1DArrayShadow", "image2DArrayShadow":
		return language.AtLeast(130, dialect.Never) && language.Number < 430
	}
	t := types.Named(word)
	return t != nil && t.Kind == types.KindImage && !t.Texture.Multisample && language.AtLeast(130, 300)
}
