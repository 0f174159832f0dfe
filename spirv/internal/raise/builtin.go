package raise

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
)

// The built-in variables that need more than a name (SPIR-V 3.21). The first four are gl_PerVertex.
const (
	builtinClipDistance  = 3
	builtinCullDistance  = 4
	builtinPrimitiveID   = 7
	builtinLayer         = 9
	builtinViewportIndex = 10
	builtinSampleMask    = 20
	builtinWorkGroupSize = 25
)

var builtinNames = map[int]string{
	0: "gl_Position", 1: "gl_PointSize", builtinClipDistance: "gl_ClipDistance", builtinCullDistance: "gl_CullDistance",
	5: "gl_VertexID", 6: "gl_InstanceID", builtinPrimitiveID: "gl_PrimitiveID", 8: "gl_InvocationID",
	builtinLayer: "gl_Layer", builtinViewportIndex: "gl_ViewportIndex", 11: "gl_TessLevelOuter", 12: "gl_TessLevelInner",
	13: "gl_TessCoord", 14: "gl_PatchVerticesIn", 15: "gl_FragCoord", 16: "gl_PointCoord", 17: "gl_FrontFacing",
	18: "gl_SampleID", 19: "gl_SamplePosition", builtinSampleMask: "gl_SampleMask", 22: "gl_FragDepth",
	23: "gl_HelperInvocation", 24: "gl_NumWorkGroups", 26: "gl_WorkGroupID", 27: "gl_LocalInvocationID",
	28: "gl_GlobalInvocationID", 29: "gl_LocalInvocationIndex", 42: "gl_VertexID", 43: "(gl_InstanceID + gl_BaseInstance)",
	4424: "gl_BaseVertex", 4425: "gl_BaseInstance", 4426: "gl_DrawID",
}

// A perVertexBlock gathers what the shader uses of gl_PerVertex, in one direction.
type perVertexBlock struct {
	// members holds declarations by built-in.
	members map[int]string
	// needed is set if a member has a size or a qualifier, which only a redeclaration can give it.
	needed    bool
	qualifier string
	arrayed   bool
}

// placeBuiltin points p at a built-in variable, or at a block of them.
func (r *raiser) placeBuiltin(p *place, decorated decorations) {
	p.form, p.text, p.decorated = formBuiltins, "", decorated
	if (!decorated.has(builtIn) || decorated[builtIn] <= builtinCullDistance) && r.arrayed(p, false) {
		p.form = formVertices
	} else if decorated.has(builtIn) {
		r.nameBuiltin(p, decorated)
	}
	// What is captured counts as used.
	if inner := p.typ.innermost(); p.form == formBuiltins && p.storage == storageOutput {
		for i := range inner.members {
			if r.decorations[target{inner.id, i}].has(offset) {
				r.step(p, literalIndex(i))
			}
		}
	}
}

// nameBuiltin makes p a built-in variable of the vertex, if any, that its text selects.
func (r *raiser) nameBuiltin(p *place, decorated decorations) {
	which, input := decorated[builtIn], p.storage == storageInput
	name, known := builtinNames[which]
	switch {
	case !known:
		r.fail("OpenGL has no built-in variable %d", which)
	case which <= builtinCullDistance:
		r.usePerVertex(p, name, decorated)
	case input && (which == builtinSampleMask || which == builtinPrimitiveID && r.Stage == glsl.Geometry):
		name += "In"
	}
	r.declared[name] = true
	p.form, p.text = formBuiltin, p.text+name
}

// usePerVertex notes that the shader uses a member of gl_PerVertex, and how that must be declared.
func (r *raiser) usePerVertex(p *place, name string, decorated decorations) {
	direction := &r.perVertex[0]
	if p.storage == storageOutput {
		direction = &r.perVertex[1]
	}
	if direction.members == nil {
		direction.members = map[int]string{}
	}
	qualifiers := decorated.words(varyingWords[:1])
	if r.hasMode(modeXfb) && decorated.has(offset) {
		qualifiers += decorated.layout(xfbLayout[2:])
		whole := decorations{}
		maps.Copy(whole, p.decorated)
		maps.Copy(whole, decorated)
		direction.qualifier = whole.layout(xfbLayout[:2])
	}
	direction.members[decorated[builtIn]] = fmt.Sprintf("%s%s %s%s; ", qualifiers, r.spell(p.typ.innermost()), name, p.typ.dimensions())
	direction.needed = direction.needed || qualifiers != "" || p.typ.kind == kindArray
	direction.arrayed = p.text != ""
}

// perVertexBlocks redeclares gl_PerVertex in each direction that needs it. A fragment stage declares the members alone.
func (r *raiser) perVertexBlocks() string {
	var text strings.Builder
	for i, direction := range []string{"in", "out"} {
		used := &r.perVertex[i]
		if !used.needed {
			continue
		}
		var members, instance string
		for _, which := range slices.Sorted(maps.Keys(used.members)) {
			members += used.members[which]
			if r.Stage == glsl.Fragment {
				r.write(&text, "in %s", used.members[which])
			}
		}
		if used.arrayed {
			instance = " gl_" + direction + "[]"
		}
		if r.Stage != glsl.Fragment {
			r.write(&text, "%s%s gl_PerVertex { %s}%s;", used.qualifier, direction, members, instance)
		}
	}
	return text.String()
}

func (r *raiser) extensions() string {
	if r.Stage < glsl.Geometry && (r.declared[builtinNames[builtinLayer]] || r.declared[builtinNames[builtinViewportIndex]]) {
		return "#extension GL_ARB_shader_viewport_layer_array : require\n"
	}
	return ""
}
