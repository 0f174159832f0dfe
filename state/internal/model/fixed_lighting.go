package model

import (
	"math"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// LightingState is the state of 12.2, but for the materials, which are current attributes.
type LightingState struct {
	Enabled bool
	Lights  [fixedkey.Lights]Light

	Ambient      matrix.Vector
	LocalViewer  bool
	TwoSided     bool
	ColorControl gl.Enum

	ShadeModel    gl.Enum
	ColorMaterial ColorMaterial
	// ColorIndexes belongs to colour-index lighting, which no framebuffer uses. It is only stored.
	ColorIndexes [2]matrix.Vector
}

// NormalState says how normals are brought to unit length (12.1.2).
type NormalState struct{ Normalize, Rescale bool }

// A Light has its position and direction in eye coordinates.
type Light struct {
	Enabled                    bool
	Ambient, Diffuse, Specular matrix.Vector
	Position, SpotDirection    matrix.Vector
	SpotExponent, SpotCutoff   float32
	// Attenuation holds the constant, linear and quadratic factors.
	Attenuation [3]float32
}

var (
	OpaqueBlack = matrix.Vector{0, 0, 0, 1}
	OpaqueWhite = matrix.Vector{1, 1, 1, 1}
)

// Key is what the vertex stage's code depends on.
func (l *Light) Key() fixedkey.Light {
	if !l.Enabled {
		return fixedkey.Light{}
	}
	positional := l.Position[3] != 0
	return fixedkey.Light{
		Enabled: true, Positional: positional, Spot: l.SpotCutoff != 180,
		Attenuated: positional && l.Attenuation != [3]float32{1},
	}
}

func (l *Light) SpotCosine() float32 { return float32(math.Cos(float64(l.SpotCutoff) * math.Pi / 180)) }

// HalfVector is that of a light at infinity, seen from infinity.
func (l *Light) HalfVector() matrix.Vector {
	return matrix.Normalized(matrix.Add(matrix.Normalized(l.Position), matrix.Vector{0, 0, 1}))
}

// Parameter returns the storage of a parameter (table 12.2), or nil.
func (l *Light) Parameter(name gl.Enum) []float32 {
	switch name {
	case gl.AMBIENT:
		return l.Ambient[:]
	case gl.DIFFUSE:
		return l.Diffuse[:]
	case gl.SPECULAR:
		return l.Specular[:]
	case gl.POSITION:
		return l.Position[:]
	case gl.SPOT_DIRECTION:
		return l.SpotDirection[:3]
	case gl.SPOT_EXPONENT:
		return only(&l.SpotExponent)
	case gl.SPOT_CUTOFF:
		return only(&l.SpotCutoff)
	case gl.CONSTANT_ATTENUATION, gl.LINEAR_ATTENUATION, gl.QUADRATIC_ATTENUATION:
		return l.Attenuation[name-gl.CONSTANT_ATTENUATION:][:1]
	}
	return nil
}

// ColorMaterial attaches material properties to the current colour (12.2.3).
type ColorMaterial struct {
	Enabled    bool
	Face, Mode gl.Enum
	// Tracking holds the properties that follow the colour now. Their own storage is brought up to date
	// only when they stop following it, so that glColor has nothing more to do.
	Tracking fixedkey.MaterialSet
}

// MaterialSlot is where a property is kept among the current attributes. glMaterial may come between
// two vertices, and the property then travels with them like any other attribute.
func MaterialSlot(property fixedkey.MaterialProperty) Attribute {
	return AttributeMaterial + Attribute(property)
}

// MaterialValue returns the value of a property. The shininess is the first component.
func (c *Context) MaterialValue(property fixedkey.MaterialProperty) matrix.Vector {
	if c.Lighting.ColorMaterial.Tracking.Has(property) {
		return c.Current.Values[AttributeColor]
	}
	return c.Current.Values[MaterialSlot(property)]
}

// Generate computes one texture coordinate (12.1.3).
func (g *TexGen) Generate(coordinate int, object, eye, normal matrix.Vector) float32 {
	switch g.Mode {
	case fixedkey.TexGenObjectLinear:
		return matrix.Dot(g.ObjectPlane, object)
	case fixedkey.TexGenEyeLinear:
		return matrix.Dot(g.EyePlane, eye)
	case fixedkey.TexGenNormalMap:
		return normal[coordinate]
	}
	sight := matrix.Normalized(eye)
	reflection := matrix.Subtract(sight, matrix.Scaled(normal, 2*matrix.Dot3(normal, sight)))
	if g.Mode == fixedkey.TexGenReflectionMap {
		return reflection[coordinate]
	}
	reflection[2]++
	return matrix.Normalized(reflection)[coordinate]/2 + .5
}

// Color returns the ambient, diffuse or specular colour.
func (l *Light) Color(property fixedkey.MaterialProperty) matrix.Vector {
	return [...]matrix.Vector{l.Ambient, l.Diffuse, l.Specular}[property]
}
