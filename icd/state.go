package icd

// Sizes of the encoder's state.
const (
	MaxColorTargets     = 8
	MaxViewports        = 16
	MaxVertexAttributes = 32
	MaxVertexBuffers    = 32
	MaxCaptureBuffers   = 4
)

// Rect is a rectangle of pixels, from its bottom left corner.
type Rect struct{ X, Y, Width, Height int }

// Targets is what draws and clears write to.
type Targets struct {
	// Color is indexed by fragment output location; nil leaves a hole.
	Color [MaxColorTargets]*View
	// Depth and Stencil are the same view if both are set. Setting only one
	// leaves the other plane of a combined image untouched and untested.
	Depth, Stencil *View
	// Width, Height and Layers bound drawing, and are cut to fit the views. Layers 0 means 1.
	Width, Height, Layers int
	// Samples counts only when there is no view.
	Samples int
}

// Viewport maps clip space, with depth in [0, 1], to the targets.
// A negative Height flips the picture, and with it the winding.
type Viewport struct{ X, Y, Width, Height, Near, Far float32 }

// Topology says how vertices make primitives.
type Topology uint8

// The topologies.
const (
	Points Topology = iota
	Lines
	LineStrip
	Triangles
	TriangleStrip
	TriangleFan
	LinesAdjacency
	LineStripAdjacency
	TrianglesAdjacency
	TriangleStripAdjacency
	Patches
)

// Assembly is the state of primitive assembly.
type Assembly struct {
	Topology Topology
	// Restart makes an index of all ones end a primitive. Topologies other
	// than strips and fans need Features.ListRestart.
	Restart   bool
	PatchSize uint8
}

// IndexType is the size of an index in bytes.
type IndexType uint8

// The index types. All three work on every device.
const (
	Index8  IndexType = 1
	Index16 IndexType = 2
	Index32 IndexType = 4
)

// VertexAttribute feeds one shader input location from a vertex buffer.
type VertexAttribute struct {
	Location uint8
	Buffer   uint8
	Format   Format
	Offset   uint16 // at most Limits.VertexAttributeOffset
}

// VertexBuffer is a source of vertex attributes.
type VertexBuffer struct {
	BufferRange
	Stride  int // 0 gives every vertex the same value
	Divisor int // 0 steps by vertex, n by n instances
}

// Cull is a set of faces to drop.
type Cull uint8

// The cull modes.
const (
	CullNone Cull = iota
	CullFront
	CullBack
	CullBoth
)

// PolygonMode says how triangles are drawn.
type PolygonMode uint8

// The polygon modes.
const (
	PolygonFill PolygonMode = iota
	PolygonLine
	PolygonPoint
)

// Raster is the rasterizer's state. Its zero value is a fair default.
type Raster struct {
	Cull                               Cull
	FrontClockwise                     bool
	Polygon                            PolygonMode
	Discard                            bool
	DepthClamp                         bool // clamp instead of clipping
	ProvokingLast                      bool
	LineSmooth                         bool
	LineStipple                        bool
	StipplePattern                     uint16
	StippleFactor                      uint16
	LineWidth                          float32 // clamped to Limits.LineWidth
	DepthBias                          bool
	BiasConstant, BiasSlope, BiasClamp float32
}

// Multisample is the state of coverage. Its zero value is a fair default.
type Multisample struct {
	DroppedSamples   uint32  // the complement of the sample mask
	MinSampleShading float32 // 0 turns sample shading off
	AlphaToCoverage  bool
	AlphaToOne       bool
}

// Compare is a comparison of a new value with a stored one.
type Compare uint8

// The comparisons.
const (
	Never Compare = iota
	Less
	Equal
	LessOrEqual
	Greater
	NotEqual
	GreaterOrEqual
	Always
)

// StencilOp is a change to a stencil value.
type StencilOp uint8

// The stencil operations.
const (
	StencilKeep StencilOp = iota
	StencilZero
	StencilReplace
	StencilIncrement
	StencilDecrement
	StencilInvert
	StencilIncrementWrap
	StencilDecrementWrap
)

// StencilFace is the stencil test of one face.
type StencilFace struct {
	Fail, Pass, DepthFail             StencilOp
	Compare                           Compare
	Reference, CompareMask, WriteMask uint8
}

// DepthStencil is the state of the depth and stencil tests.
// A test passes when the targets lack its plane.
type DepthStencil struct {
	DepthTest, DepthWrite bool
	DepthCompare          Compare
	StencilTest           bool
	Front, Back           StencilFace
}

// BlendFactor weighs a side of the blend equation.
type BlendFactor uint8

// The blend factors.
const (
	FactorZero BlendFactor = iota
	FactorOne
	FactorSrcColor
	FactorOneMinusSrcColor
	FactorDstColor
	FactorOneMinusDstColor
	FactorSrcAlpha
	FactorOneMinusSrcAlpha
	FactorDstAlpha
	FactorOneMinusDstAlpha
	FactorConstantColor
	FactorOneMinusConstantColor
	FactorConstantAlpha
	FactorOneMinusConstantAlpha
	FactorSrcAlphaSaturate
	FactorSrc1Color
	FactorOneMinusSrc1Color
	FactorSrc1Alpha
	FactorOneMinusSrc1Alpha
)

// BlendOp joins the two sides of the blend equation.
type BlendOp uint8

// The blend operations.
const (
	BlendAdd BlendOp = iota
	BlendSubtract
	BlendReverseSubtract
	BlendMin
	BlendMax
)

// ColorMask is a set of colour channels.
type ColorMask uint8

// The channels.
const (
	MaskRed ColorMask = 1 << iota
	MaskGreen
	MaskBlue
	MaskAlpha
	MaskAll = MaskRed | MaskGreen | MaskBlue | MaskAlpha
)

// TargetBlend is the blending of one colour target. A target whose format
// cannot blend ignores Enable.
type TargetBlend struct {
	Enable             bool
	SrcColor, DstColor BlendFactor
	ColorOp            BlendOp
	SrcAlpha, DstAlpha BlendFactor
	AlphaOp            BlendOp
	Write              ColorMask
}

// LogicOp is a bitwise join of a fragment with its target.
type LogicOp uint8

// The logic operations.
const (
	LogicClear LogicOp = iota
	LogicAnd
	LogicAndReverse
	LogicCopy
	LogicAndInverted
	LogicNoOp
	LogicXor
	LogicOr
	LogicNor
	LogicEquivalent
	LogicInvert
	LogicOrReverse
	LogicCopyInverted
	LogicOrInverted
	LogicNand
	LogicSet
)

// Blend is the state of colour output. A new encoder writes every channel.
type Blend struct {
	Targets  [MaxColorTargets]TargetBlend
	Logic    bool
	LogicOp  LogicOp
	Constant [4]float32
}
