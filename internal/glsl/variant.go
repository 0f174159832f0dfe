package glsl

// Variant is the OpenGL state that is compiled into shaders. The zero value asks for nothing.
type Variant struct {
	// Clamp has a mask for each of the s, t and r axes. Bit n clamps the coordinate of a combination's
	// nth sampler to the texture, which with a border colour gives GL_CLAMP.
	Clamp [3]uint32
	// ClampReference has the same bit for each shadow sampler whose fixed-point depth is stored as floats.
	ClampReference uint32
	// SwizzledBuffers has it for each buffer sampler whose fetches follow LookupSwizzle.
	SwizzledBuffers uint32
	// NormalizedBuffers has it for each buffer sampler of floats that is bound as 16-bit unsigned integers.
	NormalizedBuffers uint32
	// Borders has it for each sampler that is bound with a transparent border, and should show BorderColor.
	Borders uint32
	// OtherSign has it for each integer sampler whose texture is signed where it is not, or the reverse.
	OtherSign uint32

	// Of the last stage before rasterization.
	ClipPlanes uint8 // those enabled
	// SwitchedClips has a stage that writes gl_ClipDistance ignore ClipPlanes, and read EnabledClips as it runs.
	SwitchedClips    bool
	PointSize        PointSize
	ClampVertexColor bool
	DepthZeroToOne   bool // glClipControl's depth mode
	Capture          bool // transform feedback is active
	OneLayer         bool // the framebuffer has no other layer, so gl_Layer is ignored
	Outline          Outline
	Log              LoggedInput
	LogLastProvokes  bool // flat varyings come from the last corner of a logged primitive
	// CapturePass, for a lone vertex stage, adds the fragment stage of a capture pass. See capture.go.
	CapturePass bool
	// PatchVertices is the size of a patch, for an evaluation stage with no control stage.
	PatchVertices uint8

	// Of the fragment stage.
	FlatShade, TwoSided bool
	// CoordReplace has a bit for each gl_TexCoord that gl_PointCoord replaces. Set it only when drawing points.
	CoordReplace         uint8
	PointOriginLowerLeft bool
	PolygonStipple       bool // set it only when drawing filled polygons
	LineStipple          bool // set it only when drawing lines, whose first vertex must provoke
	Pixels               PixelSource
	AlphaTest            AlphaTest
	ClampFragmentColor   bool
	DrawBuffers          uint8 // how many targets gl_FragColor goes to; 0 means 1
	FrontAndBack         bool  // the first colour goes to the first two targets, and the others nowhere
	DualSource           bool  // the blend function reads the second colour
	Multisampled         bool  // there are samples, and MULTISAMPLE is enabled
	// AlphaToOne is for a device without it. The stage then does AlphaToCoverage too, which needs the alpha of before.
	AlphaToOne, AlphaToCoverage bool
	PerSample                   bool // sample shading is on, so inputs are interpolated at the sample
}

// PointSize tells where the size of points comes from.
type PointSize uint8

// The sources of the point size.
const (
	NoPoints PointSize = iota // nothing is rasterized as points
	PointSizeFromState
	PointSizeFromShader // or from the state, if the shader writes none
)

// PixelSource tells what fragments take from a pixel rectangle or a bitmap.
type PixelSource uint8

// The pixel sources.
const (
	NoPixels     PixelSource = iota
	ColorPixels              // gl_Color, from the PixelsBinding
	DepthPixels              // their depth, from its red
	BitmapPixels             // whether they exist, from BitmapBits
)

// The size of BitmapBits, in pixels. Both are powers of two.
const BitmapWidth, BitmapHeight = 512, 32

// Outline adds a geometry stage, to a vertex and a fragment stage, that draws the edges of triangles with adjacency,
// or with a PointSize their corners. It skips the edge from a corner if the next vertex repeats that corner.
type Outline uint8

// The outlines, by the corner that flat varyings come from.
const (
	NoOutline Outline = iota
	OutlineFirstProvokes
	OutlineLastProvokes
)

// AlphaTest is the comparison that a fragment's alpha must pass.
type AlphaTest uint8

// The comparisons. After AlphaAlways they are in the order of gl.NEVER to gl.GEQUAL.
const (
	AlphaAlways AlphaTest = iota
	AlphaNever
	AlphaLess
	AlphaEqual
	AlphaLessEqual
	AlphaGreater
	AlphaNotEqual
	AlphaGreaterEqual
)

// Target says what the device lacks. The zero value lacks nothing. No device is asked to index
// arrays of samplers or images, or to read images without a format.
type Target struct {
	// NoDrawParameters makes gl_InstanceID rely on the value BaseInstance.
	NoDrawParameters bool
	// NoLatePointSize keeps evaluation and geometry stages from writing the point size.
	NoLatePointSize bool
	// NoCapture leaves transform feedback, and vertex streams past the first, to Variant.Log and Variant.CapturePass.
	NoCapture bool
	// NoClipDistances makes the fragment stage clip.
	NoClipDistances bool
	// NoDoubles computes doubles with 32-bit integers.
	NoDoubles bool
	// No1DImages declares 1D samplers and images as 2D ones, for images of one row.
	No1DImages bool
	// NoVotes are the stages in which each invocation is a group by itself.
	NoVotes Stages
	// Locations, unless 0, is how many there are between two stages.
	Locations int
	// Buffers says where constant tables can go. The zero value stands for the least limits that Vulkan allows.
	Buffers BufferLimits
	// Standalone makes modules for another Vulkan program. Any stages may be present, and none is added. Varyings
	// are not packed: they keep declared locations and otherwise follow the order of declaration. An attribute's
	// location is its slot, and declared bindings are kept where they do not clash.
	Standalone bool
	// Selected, unless nil, can fix the subroutine at a location, as its specialization constant's default.
	Selected func(stage Stage, location int) (index int, ok bool)
}

// BufferLimits are a device's limits on the buffers that shaders read.
type BufferLimits struct {
	// UniformRange is the most bytes in a uniform buffer, and StageResources the most descriptors of all kinds in a stage.
	UniformRange, StageResources int
	Uniform, Storage             DescriptorLimits
}

// DescriptorLimits are the most descriptors of one kind in a stage, and in all stages together.
type DescriptorLimits struct{ Stage, Program int }
