package fixedkey

// Fragment selects a fragment stage. The zero value passes the colour on.
type Fragment struct {
	Units [TextureUnits]Unit
	Fog   FogMode
	// ColorSum adds the secondary colour (section 16.3).
	ColorSum bool
	// Unclamped is set while fragment colour clamping is off.
	Unclamped bool
	// RoundPoints gives antialiased points their coverage (section 14.4.1).
	RoundPoints bool
}

// FogMode is a fog equation (section 16.4).
type FogMode uint8

// The fog modes.
const (
	FogOff FogMode = iota
	FogLinear
	FogExp
	FogExp2
)

// Unit describes a texture unit. Its sampler is bound to the unit's own number.
type Unit struct {
	Target Target
	Format Format
	// Shadow is set when the texture compares depths. Format then says where the result goes.
	Shadow   bool
	Function Function
	// RGB and Alpha matter only to FunctionCombine.
	RGB, Alpha Combiner
}

// Target is the kind of texture that a unit applies.
type Target uint8

// The targets.
const (
	TargetNone Target = iota
	Target1D
	Target2D
	TargetRectangle
	Target3D
	TargetCube
)

// Format is a base internal format, as far as the texture functions tell them apart.
type Format uint8

// The formats. Luminance and RG textures are FormatRGB, and luminance-alpha ones FormatRGBA.
const (
	FormatRGBA Format = iota
	FormatRGB
	FormatRed
	FormatAlpha
	FormatIntensity
)

// Function is a texture function (section 16.1).
type Function uint8

// The texture functions.
const (
	FunctionModulate Function = iota
	FunctionReplace
	FunctionDecal
	FunctionBlend
	FunctionAdd
	FunctionCombine
)

// Combiner computes the colour or the alpha of FunctionCombine.
type Combiner struct {
	Operation Operation
	// Shift is the base-2 logarithm of the scale.
	Shift     uint8
	Arguments [3]Argument
}

// Operation is a row of table 16.4.
type Operation uint8

// The operations.
const (
	OperationModulate Operation = iota
	OperationReplace
	OperationAdd
	OperationAddSigned
	OperationInterpolate
	OperationSubtract
	OperationDot3RGB
	OperationDot3RGBA
)

// Arity is the number of arguments that the operation reads.
func (o Operation) Arity() int {
	switch o {
	case OperationReplace:
		return 1
	case OperationInterpolate:
		return 3
	}
	return 2
}

// Argument is a row of table 16.5.
type Argument struct {
	Source          Source
	Alpha, OneMinus bool
}

// Source is where an argument comes from. SourceTexture0 + n is the texture of unit n.
type Source uint8

// The sources.
const (
	SourcePrevious Source = iota
	SourcePrimaryColor
	SourceConstant
	SourceTexture0
)
