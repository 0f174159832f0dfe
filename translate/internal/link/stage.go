package link

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Stage is one stage of a linked program. Nothing changes it after linking.
type Stage struct {
	glsl.StageInfo
	// Unit holds the stage's shaders, merged. Its arrays are sized, but for the last in a storage block.
	// Its functions are those that can run, each after those that it calls, so main is last.
	// The initializers left on its globals are constants; main starts with the others.
	Unit *tree.Unit

	Inputs, Outputs []*Varying
	XfbOutputs      []XfbOutput
	// Streams has a bit for each vertex stream that a geometry stage emits to.
	Streams uint8
	// What a fragment stage does that makes it depend on more state.
	DependsOnSamples, ReadsPointCoord, Broadcasts bool

	// Loose lists the members of the internal block. Each opaque value in one is padded by an int.
	Loose []Placed
	// Handles numbers the opaque values: it gives the first of each uniform that has some. A sampler's or image's
	// handle indexes Textures; for an atomic counter, see CounterBits.
	Handles  map[*tree.Variable]int
	Textures []Texture
	// Blocks gives the resource index of each uniform or storage block, or of an array's first.
	Blocks map[*tree.Variable]int

	// Selectors gives the first location of each subroutine uniform.
	Selectors map[*tree.Variable]int
	// Selectable lists the subroutine functions, each with its Index set.
	Selectable []*tree.Function

	// uses holds the globals that code which can run names.
	uses map[*tree.Variable]*use
}

// Placed is a variable at an offset.
type Placed struct {
	Variable *tree.Variable
	Offset   int
}

// Texture is one sampler or image.
type Texture struct {
	Type     *types.Type
	Variable *tree.Variable // the uniform that it is, or is a part of
	Unit     int            // an index into the program's Units
}

// Describe returns the texture's type in OpenGL's terms, and an image's format if it has one.
func (t Texture) Describe() (glsl.Texture, gl.Enum) {
	return describeTexture(t.Type), imageFormats[t.Variable.Layout.Format]
}

// Active reports whether code that can run names a global.
func (s *Stage) Active(v *tree.Variable) bool { return s.uses[v] != nil }

// Main returns the entry point.
func (s *Stage) Main() *tree.Function { return s.Unit.Functions[len(s.Unit.Functions)-1] }

// NamedOutput returns the active output with that name, or nil.
func (s *Stage) NamedOutput(name string) *Varying { return activeNamed(s.Outputs, name) }

// NamedInput returns the active input with that name, or nil.
func (s *Stage) NamedInput(name string) *Varying { return activeNamed(s.Inputs, name) }

func activeNamed(list []*Varying, name string) *Varying {
	for _, v := range list {
		if v.Active && v.Key == name {
			return v
		}
	}
	return nil
}

var primitiveEnums = map[tree.Primitive]gl.Enum{
	tree.Points: gl.POINTS, tree.Lines: gl.LINES, tree.LinesAdjacency: gl.LINES_ADJACENCY,
	tree.Triangles: gl.TRIANGLES, tree.TrianglesAdjacency: gl.TRIANGLES_ADJACENCY,
	tree.LineStrip: gl.LINE_STRIP, tree.TriangleStrip: gl.TRIANGLE_STRIP, tree.Quads: gl.QUADS, tree.Isolines: gl.ISOLINES,
}

// describe fills in what the state needs to know of a stage's layout and interface.
func describe(s *Stage) {
	layout := s.Unit.Layout
	s.Input, s.Output = primitiveEnums[layout.Input], primitiveEnums[layout.Output]
	s.Vertices, s.Invocations = layout.MaxVertices.Or(layout.Vertices.Value), layout.Invocations.Or(1)
	s.PointMode, s.LocalSize = layout.PointMode, layout.LocalSize
	s.Spacing, s.Winding = gl.EQUAL, gl.CCW
	switch layout.Spacing {
	case tree.FractionalEvenSpacing:
		s.Spacing = gl.FRACTIONAL_EVEN
	case tree.FractionalOddSpacing:
		s.Spacing = gl.FRACTIONAL_ODD
	}
	if layout.Winding == tree.Clockwise {
		s.Winding = gl.CW
	}

	s.LegacyInputs, s.LegacyOutputs = legacySet(s.Inputs), legacySet(s.Outputs)
	s.WritesPointSize = s.NamedOutput("gl_PointSize") != nil
	s.WritesLayer, s.WritesViewport = s.NamedOutput("gl_Layer") != nil, s.NamedOutput("gl_ViewportIndex") != nil
	s.ClipDistances = s.distances("gl_ClipDistance")
	for _, input := range s.Inputs {
		if s.Stage == glsl.Fragment && input.Active {
			s.PerSample = s.PerSample || input.Sample || input.Key == "gl_SampleID" || input.Key == "gl_SamplePosition"
			s.FlatInputs = s.FlatInputs || input.Interpolation == types.Flat || input.Key == "gl_Layer" || input.Key == "gl_ViewportIndex"
		}
	}
	if s.Stage == glsl.Fragment {
		s.InputLocations = inputLocations(s)
	}
	s.DependsOnSamples = s.DependsOnSamples || s.PerSample || s.NamedOutput("gl_SampleMask") != nil
	s.ReadsPointCoord, s.Broadcasts = s.NamedInput("gl_PointCoord") != nil, s.NamedOutput("gl_FragColor") != nil
	s.ReadsVertexID = s.NamedInput("gl_VertexID") != nil || s.NamedInput("gl_BaseVertex") != nil || s.NamedInput("gl_BaseVertexARB") != nil
	s.ReadsPrimitiveID = s.NamedInput("gl_PrimitiveID") != nil || s.NamedInput("gl_PrimitiveIDIn") != nil
	for v := range s.uses {
		if v.Storage == types.Buffer || v.Type.Contains(types.KindImage, types.KindAtomicUint) {
			s.SideEffects = true
		}
	}
}

// distances returns the length of the output gl_ClipDistance or gl_CullDistance, or 0.
func (s *Stage) distances(name string) int {
	if output := s.NamedOutput(name); output != nil {
		return output.Element().Length
	}
	return 0
}

var legacyVaryings = map[string]glsl.Legacy{
	"gl_FrontColor": glsl.LegacyFrontColor, "gl_FrontSecondaryColor": glsl.LegacyFrontSecondaryColor,
	"gl_BackColor": glsl.LegacyBackColor, "gl_BackSecondaryColor": glsl.LegacyBackSecondaryColor,
	"gl_Color":          glsl.LegacyFrontColor | glsl.LegacyBackColor,
	"gl_SecondaryColor": glsl.LegacyFrontSecondaryColor | glsl.LegacyBackSecondaryColor,
	"gl_FogFragCoord":   glsl.LegacyFogFragCoord, "gl_ClipVertex": glsl.LegacyClipVertex,
}

// IsColor reports whether v is one of the compatibility profile's colours.
func (v *Varying) IsColor() bool { return legacyVaryings[v.Key]&glsl.LegacyColors != 0 }

func legacySet(list []*Varying) (set glsl.Legacy) {
	for _, v := range list {
		switch {
		case !v.Active || v.IsAttribute:
		case v.Key == "gl_TexCoord":
			set |= glsl.Legacy(v.Elements&(1<<v.Element().Length-1)) & glsl.LegacyTexCoords
		default:
			set |= legacyVaryings[v.Key]
		}
	}
	return set
}
