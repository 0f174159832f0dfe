package types

// Dim is the dimensionality of a sampler or image.
type Dim uint8

// The dimensionalities.
const (
	Dim1D Dim = iota
	Dim2D
	Dim3D
	DimCube
	DimRect
	DimBuffer
)

// Texture is the shape of a sampler or image type.
type Texture struct {
	Dim                          Dim
	Arrayed, Multisample, Shadow bool
	Sampled                      Kind // KindFloat, KindInt or KindUint
}

// Coordinates returns how many numbers address a texel within one layer.
func (t Texture) Coordinates() int {
	return [...]int{Dim1D: 1, Dim2D: 2, Dim3D: 3, DimCube: 3, DimRect: 2, DimBuffer: 1}[t.Dim]
}

// Suffix returns what follows "sampler" or "image" in the type's name.
func (t Texture) Suffix() string {
	suffix := [...]string{"1D", "2D", "3D", "Cube", "2DRect", "Buffer"}[t.Dim]
	if t.Multisample {
		suffix += "MS"
	}
	if t.Arrayed {
		suffix += "Array"
	}
	if t.Shadow {
		suffix += "Shadow"
	}
	return suffix
}

// Textures lists every sampler and image type.
var Textures = makeTextures()

func makeTextures() []*Type {
	shapes := []Texture{
		{Dim: Dim1D}, {Dim: Dim2D}, {Dim: Dim3D}, {Dim: DimCube}, {Dim: DimRect}, {Dim: DimBuffer},
		{Dim: Dim1D, Arrayed: true}, {Dim: Dim2D, Arrayed: true}, {Dim: DimCube, Arrayed: true},
		{Dim: Dim2D, Multisample: true}, {Dim: Dim2D, Multisample: true, Arrayed: true},
	}
	var all []*Type
	add := func(kind Kind, stem string, shape Texture) {
		all = append(all, &Type{Kind: kind, Name: shape.Sampled.Prefix() + stem + shape.Suffix(), Texture: shape})
	}
	for _, shape := range shapes {
		for _, shape.Sampled = range []Kind{KindInt, KindUint, KindFloat} {
			add(KindSampler, "sampler", shape)
			add(KindImage, "image", shape)
		}
		if shape.Dim != Dim3D && shape.Dim != DimBuffer && !shape.Multisample {
			shape.Shadow = true
			add(KindSampler, "sampler", shape)
		}
	}
	return all
}
