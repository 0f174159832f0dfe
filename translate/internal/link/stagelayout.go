package link

import (
	"maps"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// agree keeps a layout qualifier that any shader declares, and refuses two that differ.
func agree[T comparable](l *linker, what string, merged *T, declared T) {
	var absent T
	if *merged == absent {
		*merged = declared
	} else if declared != absent && declared != *merged {
		l.errorf("shaders of one stage declare different %s", what)
	}
}

// mergeLayouts follows GLSL 4.60 section 4.4.
func (l *linker) mergeLayouts(merged *tree.Unit, shaders []*tree.Unit) {
	to := &merged.Layout
	strides := map[int]int{}
	for _, shader := range shaders {
		from := shader.Layout
		agree(l, "input primitives", &to.Input, from.Input)
		agree(l, "output primitives", &to.Output, from.Output)
		agree(l, "values of max_vertices", &to.MaxVertices, from.MaxVertices)
		agree(l, "numbers of invocations", &to.Invocations, from.Invocations)
		agree(l, "numbers of output vertices", &to.Vertices, from.Vertices)
		agree(l, "vertex spacings", &to.Spacing, from.Spacing)
		agree(l, "vertex orders", &to.Winding, from.Winding)
		agree(l, "layouts of gl_FragDepth", &to.Depth, from.Depth)
		agree(l, "local sizes", &to.LocalSize, from.LocalSize)
		to.PointMode = to.PointMode || from.PointMode
		to.EarlyFragmentTests = to.EarlyFragmentTests || from.EarlyFragmentTests
		to.OriginUpperLeft = to.OriginUpperLeft || from.OriginUpperLeft
		to.PixelCenterInteger = to.PixelCenterInteger || from.PixelCenterInteger
		to.UsesXfb = to.UsesXfb || from.UsesXfb
		for _, buffer := range slices.Sorted(maps.Keys(from.XfbStrides)) {
			if stride, declared := strides[buffer]; declared && stride != from.XfbStrides[buffer] {
				l.errorf("transform feedback buffer %d is declared with different strides", buffer)
			}
			strides[buffer] = from.XfbStrides[buffer]
		}
		merged.InvariantAll = merged.InvariantAll || shader.InvariantAll
		merged.Extensions |= shader.Extensions
		l.mergePerVertex(&merged.PerVertexIn, shader.PerVertexIn)
		l.mergePerVertex(&merged.PerVertexOut, shader.PerVertexOut)
	}
	to.XfbStrides = strides
	for _, shader := range shaders {
		l.checkRedeclarations(merged, shader, shaders)
	}
}

func (l *linker) mergePerVertex(merged **types.Type, declared *types.Type) {
	if *merged == nil {
		*merged = declared
	} else if declared != nil && !samePerVertex(*merged, declared) {
		l.errorf("shaders of one stage redeclare gl_PerVertex differently")
	}
}

func samePerVertex(a, b *types.Type) bool {
	return slices.EqualFunc(a.Fields, b.Fields, func(x, y types.Field) bool { return x.Name == y.Name })
}

// perVertexMembers are the outputs that belong to gl_PerVertex.
var perVertexMembers = []string{
	"gl_Position", "gl_PointSize", "gl_ClipDistance", "gl_CullDistance", "gl_ClipVertex", "gl_FrontColor", "gl_BackColor",
	"gl_FrontSecondaryColor", "gl_BackSecondaryColor", "gl_TexCoord", "gl_FogFragCoord",
}

// checkRedeclarations demands that a built-in which one shader redeclares is redeclared alike in each that uses it
// (GLSL 4.60 sections 4.4.1.3, 4.4.2.4 and 7.1).
func (l *linker) checkRedeclarations(merged, shader *tree.Unit, all []*tree.Unit) {
	redeclaredAnywhere := func(name string) bool {
		return slices.ContainsFunc(all, func(unit *tree.Unit) bool {
			return slices.ContainsFunc(unit.Globals, func(v *tree.Variable) bool { return v.Name == name && v.Redeclared })
		})
	}
	for _, v := range shader.Globals {
		differs := false
		switch {
		case !v.Builtin:
		case v.Name == "gl_FragCoord":
			differs = shader.Layout.OriginUpperLeft != merged.Layout.OriginUpperLeft ||
				shader.Layout.PixelCenterInteger != merged.Layout.PixelCenterInteger || !v.Redeclared && redeclaredAnywhere(v.Name)
		case v.Name == "gl_FragDepth":
			differs = v.Written && shader.Layout.Depth != merged.Layout.Depth
		case v.Name == "gl_in":
			differs = v.Used() && shader.PerVertexIn == nil && merged.PerVertexIn != nil
		case v.Name == "gl_out" || v.Storage == types.Out && slices.Contains(perVertexMembers, v.Name):
			differs = v.Used() && shader.PerVertexOut == nil && merged.PerVertexOut != nil
		}
		if differs {
			l.errorf("`%s' is not redeclared alike in all %s shaders that use it", v.Name, merged.Stage)
		}
	}
}

// checkLayout demands the layout qualifiers that a stage cannot do without.
func (l *linker) checkLayout(unit *tree.Unit) {
	require := func(stage glsl.Stage, declared bool, what string) {
		if unit.Stage == stage && !declared {
			l.errorf("no %s shader declares %s", stage, what)
		}
	}
	layout := unit.Layout
	require(glsl.TessControl, layout.Vertices.Set, "the number of output vertices")
	require(glsl.TessEvaluation, layout.Input != "", "the primitive mode")
	require(glsl.Geometry, layout.Input != "", "the input primitive")
	require(glsl.Geometry, layout.Output != "", "the output primitive")
	require(glsl.Geometry, layout.MaxVertices.Set, "max_vertices")
	require(glsl.Compute, layout.LocalSize != [3]int{}, "the local size")
}
