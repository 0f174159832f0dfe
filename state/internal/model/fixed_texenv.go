package model

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// FixedTargets lists the targets that fixed-function texturing can enable, the strongest first (16.2).
var FixedTargets = [...]struct {
	Target TextureTarget
	Key    fixedkey.Target
}{
	{TextureCube, fixedkey.TargetCube}, {Texture3D, fixedkey.Target3D}, {TextureRectangle, fixedkey.TargetRectangle},
	{Texture2D, fixedkey.Target2D}, {Texture1D, fixedkey.Target1D},
}

// TextureEnables holds, for each unit, a switch for each of FixedTargets.
type TextureEnables [fixedkey.TextureUnits][len(FixedTargets)]bool

// TexEnvState holds the texture environment of each fixed-function unit (16.1).
type TexEnvState [fixedkey.TextureUnits]TexEnv

type TexEnv struct {
	Mode       gl.Enum
	Color      matrix.Vector
	RGB, Alpha Combiner
}

type Combiner struct {
	Operation         gl.Enum
	Scale             float32
	Sources, Operands [3]gl.Enum
}

var textureFunctions = []gl.Enum{
	fixedkey.FunctionModulate: gl.MODULATE, fixedkey.FunctionReplace: gl.REPLACE, fixedkey.FunctionDecal: gl.DECAL,
	fixedkey.FunctionBlend: gl.BLEND, fixedkey.FunctionAdd: gl.ADD, fixedkey.FunctionCombine: gl.COMBINE,
}

var combinerOperations = []gl.Enum{
	fixedkey.OperationModulate: gl.MODULATE, fixedkey.OperationReplace: gl.REPLACE, fixedkey.OperationAdd: gl.ADD,
	fixedkey.OperationAddSigned: gl.ADD_SIGNED, fixedkey.OperationInterpolate: gl.INTERPOLATE,
	fixedkey.OperationSubtract: gl.SUBTRACT, fixedkey.OperationDot3RGB: gl.DOT3_RGB, fixedkey.OperationDot3RGBA: gl.DOT3_RGBA,
	gl.DOT3_RGB_EXT, gl.DOT3_RGBA_EXT,
}

// combinerSources lists the sources in fixedkey's order, then GL_TEXTURE, which is the unit's own texture.
var combinerSources = []gl.Enum{
	gl.PREVIOUS, gl.PRIMARY_COLOR, gl.CONSTANT,
	gl.TEXTURE0, gl.TEXTURE1, gl.TEXTURE2, gl.TEXTURE3, gl.TEXTURE4, gl.TEXTURE5, gl.TEXTURE6, gl.TEXTURE7,
	gl.TEXTURE,
}

var combinerOperands = []gl.Enum{gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.SRC_COLOR, gl.ONE_MINUS_SRC_COLOR}

// Describe fills in the environment's share of a unit's key.
func (e *TexEnv) Describe(key *fixedkey.Unit, unit int) {
	key.Function = fixedkey.Function(slices.Index(textureFunctions, e.Mode))
	if e.Mode != gl.COMBINE {
		return
	}
	key.RGB, key.Alpha = e.RGB.key(unit), e.Alpha.key(unit)
	// EXT_texture_env_dot3 ignores the scales.
	switch e.RGB.Operation {
	case gl.DOT3_RGB_EXT:
		key.RGB.Operation, key.RGB.Shift = fixedkey.OperationDot3RGB, 0
	case gl.DOT3_RGBA_EXT:
		key.RGB.Operation, key.RGB.Shift, key.Alpha.Shift = fixedkey.OperationDot3RGBA, 0, 0
	}
}

func (m *Combiner) key(unit int) fixedkey.Combiner {
	key := fixedkey.Combiner{
		Operation: fixedkey.Operation(slices.Index(combinerOperations, m.Operation)), Shift: uint8(m.Scale / 2),
	}
	for i := range key.Operation.Arity() {
		source, operand := m.Sources[i], m.Operands[i]
		if source == gl.TEXTURE {
			source = gl.TEXTURE0 + gl.Enum(unit)
		}
		key.Arguments[i] = fixedkey.Argument{
			Source:   fixedkey.Source(slices.Index(combinerSources, source)),
			Alpha:    operand == gl.SRC_ALPHA || operand == gl.ONE_MINUS_SRC_ALPHA,
			OneMinus: operand == gl.ONE_MINUS_SRC_COLOR || operand == gl.ONE_MINUS_SRC_ALPHA,
		}
	}
	return key
}

// Choice returns the storage of a parameter that takes an enum, and the enums that it takes.
func (e *TexEnv) Choice(parameter gl.Enum) (*gl.Enum, []gl.Enum) {
	switch parameter {
	case gl.TEXTURE_ENV_MODE:
		return &e.Mode, textureFunctions
	case gl.COMBINE_RGB:
		return &e.RGB.Operation, combinerOperations
	case gl.COMBINE_ALPHA:
		return &e.Alpha.Operation, combinerOperations[:fixedkey.OperationDot3RGB]
	case gl.SRC0_RGB, gl.SRC1_RGB, gl.SRC2_RGB:
		return &e.RGB.Sources[parameter-gl.SRC0_RGB], combinerSources
	case gl.SRC0_ALPHA, gl.SRC1_ALPHA, gl.SRC2_ALPHA:
		return &e.Alpha.Sources[parameter-gl.SRC0_ALPHA], combinerSources
	case gl.OPERAND0_RGB, gl.OPERAND1_RGB, gl.OPERAND2_RGB:
		return &e.RGB.Operands[parameter-gl.OPERAND0_RGB], combinerOperands
	case gl.OPERAND0_ALPHA, gl.OPERAND1_ALPHA, gl.OPERAND2_ALPHA:
		return &e.Alpha.Operands[parameter-gl.OPERAND0_ALPHA], combinerOperands[:2]
	}
	return nil, nil
}

// Scale returns the scale that a parameter names, or nil if it names none.
func (e *TexEnv) Scale(parameter gl.Enum) *float32 {
	switch parameter {
	case gl.RGB_SCALE:
		return &e.RGB.Scale
	case gl.ALPHA_SCALE:
		return &e.Alpha.Scale
	}
	return nil
}
