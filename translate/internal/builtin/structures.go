package builtin

import (
	"strings"
	"sync"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// structureFields gives the members of each built-in structure (GLSL 4.60 section 7.4).
var structureFields = map[string]string{
	"gl_DepthRangeParameters": "float near far diff",
	"gl_PointParameters": "float size sizeMin sizeMax fadeThresholdSize " +
		"distanceConstantAttenuation distanceLinearAttenuation distanceQuadraticAttenuation",
	"gl_MaterialParameters": "vec4 emission ambient diffuse specular float shininess",
	"gl_LightSourceParameters": "vec4 ambient diffuse specular position halfVector vec3 spotDirection " +
		"float spotExponent spotCutoff spotCosCutoff constantAttenuation linearAttenuation quadraticAttenuation",
	"gl_LightModelParameters": "vec4 ambient",
	"gl_LightModelProducts":   "vec4 sceneColor",
	"gl_LightProducts":        "vec4 ambient diffuse specular",
	"gl_FogParameters":        "vec4 color float density start end scale",
}

var structures = sync.OnceValue(func() map[string]*types.Type {
	all := map[string]*types.Type{}
	for name, words := range structureFields {
		var fields []types.Field
		var current *types.Type
		for word := range strings.SplitSeq(words, " ") {
			if t := types.Named(word); t != nil {
				current = t
			} else {
				fields = append(fields, types.Field{Name: word, Type: current})
			}
		}
		all[name] = types.NewStruct(name, fields)
	}
	return all
})

// StructureNamed returns a built-in structure type, or nil, and the feature that it belongs to.
func StructureNamed(name string) (*types.Type, dialect.Feature) {
	if name == "gl_DepthRangeParameters" {
		return structures()[name], dialect.Always
	}
	return structures()[name], dialect.FixedFunction
}
