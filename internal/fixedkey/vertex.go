package fixedkey

// Vertex selects a vertex stage. The zero value transforms the position and passes the colour on.
type Vertex struct {
	Lighting  Lighting
	Normals   NormalMode
	TexCoords [TextureUnits]TexCoord
	Fog       FogSource
	// SecondaryColor is set when a later stage reads the secondary colour.
	SecondaryColor bool
	// ClipVertex is set when a user clip plane is enabled.
	ClipVertex bool
	// PointAttenuation makes the point size depend on the distance from the eye.
	PointAttenuation bool
}

// NormalMode says how a transformed normal is brought to unit length (section 12.1.2).
type NormalMode uint8

// The normal modes.
const (
	NormalsAsGiven NormalMode = iota
	NormalsRescaled
	NormalsNormalized
)

// FogSource says where the fog coordinate comes from (section 16.4).
type FogSource uint8

// The fog sources.
const (
	FogUnused FogSource = iota
	FogFromDepth
	FogFromCoordinate
)

// TexCoord describes one set of texture coordinates.
type TexCoord struct {
	// Used is set when a later stage reads the set.
	Used bool
	// Transformed is clear while the texture matrix is known to be the identity.
	Transformed bool
	// Generate holds the mode of s, t, r and q.
	Generate [4]TexGen
}

// TexGen is a way to generate a texture coordinate (section 12.1.3).
type TexGen uint8

// The generation modes.
const (
	TexGenOff TexGen = iota
	TexGenObjectLinear
	TexGenEyeLinear
	TexGenSphereMap
	TexGenReflectionMap
	TexGenNormalMap
)

// Lighting is the shape of the lighting equation (section 12.2.1).
type Lighting struct {
	Enabled          bool
	TwoSided         bool
	LocalViewer      bool
	SeparateSpecular bool
	// Specular is clear while no material reflects specularly, which drops the dearest term.
	Specular bool
	Lights   [Lights]Light
	// FromColor holds the properties that track the colour, and FromAttribute those that each vertex
	// brings in a generic attribute. The others are uniform.
	FromColor, FromAttribute MaterialSet
}

// Light is the shape of one light.
type Light struct {
	Enabled, Positional, Attenuated, Spot bool
}

// MaterialProperty is a property of the front material or, with Back added, of the back one.
type MaterialProperty uint8

// The material properties.
const (
	Ambient MaterialProperty = iota
	Diffuse
	Specular
	Emission
	Shininess
	Back
	MaterialProperties = 2 * Back
)

// Attribute is the generic vertex attribute that carries the property when it differs between vertices.
// Attribute 0 is left alone, since it stands for the position.
func (p MaterialProperty) Attribute() int { return 1 + int(p) }

// MaterialSet has one bit for each MaterialProperty.
type MaterialSet uint16

// Has reports whether the property is in the set.
func (s MaterialSet) Has(p MaterialProperty) bool { return s&(1<<p) != 0 }

// Probe selects the stage that reads back a vertex shader's results, by how that shader clips.
type Probe struct {
	ClipVertex    bool
	ClipDistances uint8
}
