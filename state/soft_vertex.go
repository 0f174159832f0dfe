package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/clip"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// A softVertex is what the vertex stage gives for one vertex, on the CPU, where the raster position, selection and
// feedback need it. Its layout is that of translate.FixedProbe.
type softVertex struct {
	position matrix.Vector
	// colors holds the primary and secondary colour of the front, then of the back.
	colors        [2][2]matrix.Vector
	texCoords     [maxTextureCoords]matrix.Vector
	clipDistances [maxClipDistances]float32
	fog           float32
	_             [3]float32
}

// transformVertex runs the fixed-function vertex stage (chapter 12) on a position and the current attributes.
// A round trip to the device would cost far more than the arithmetic.
func (c *Context) transformVertex(object matrix.Vector) (v softVertex) {
	values, modelView := &c.current.values, &c.matrices.modelView.top
	eye := modelView.Transform(object)
	v.position = c.matrices.projection.top.Transform(eye)
	for i, plane := range c.clipPlanes {
		v.clipDistances[i] = matrix.Dot(plane, eye)
	}

	forNormals := modelView.ForNormals()
	normal := forNormals.Transform(values[attributeNormal])
	if c.normals.normalize {
		normal = matrix.Normalized(normal)
	} else if c.normals.rescale {
		normal = matrix.Scaled(normal, forNormals.NormalScale())
	}
	point := eye
	if point[3] != 0 {
		point = matrix.Scaled(point, 1/point[3])
	}

	v.colors[0] = [2]matrix.Vector{values[attributeColor], values[attributeSecondaryColor]}
	if c.lighting.enabled {
		v.colors[0] = c.lightVertex(0, point, normal)
	}
	v.colors[1] = v.colors[0]
	if c.lighting.enabled && c.lighting.twoSided {
		v.colors[1] = c.lightVertex(fixedkey.Back, point, matrix.Scaled(normal, -1))
	}
	for unit := range v.texCoords {
		coords := values[attributeTexCoord+attribute(unit)]
		for i := range coords {
			if generator := &c.texGen[unit][i]; generator.enabled {
				coords[i] = generator.generate(i, object, eye, normal)
			}
		}
		v.texCoords[unit] = c.matrices.texture[unit].top.Transform(coords)
	}
	v.fog = matrix.Length(point)
	if c.fog.source == gl.FOG_COORD {
		v.fog = values[attributeFogCoord][0]
	}
	return v
}

// generate computes one texture coordinate (12.1.3).
func (g *texGen) generate(coordinate int, object, eye, normal matrix.Vector) float32 {
	switch g.mode {
	case fixedkey.TexGenObjectLinear:
		return matrix.Dot(g.objectPlane, object)
	case fixedkey.TexGenEyeLinear:
		return matrix.Dot(g.eyePlane, eye)
	case fixedkey.TexGenNormalMap:
		return normal[coordinate]
	}
	sight := matrix.Normalized(eye)
	reflection := matrix.Subtract(sight, matrix.Scaled(normal, 2*matrix.Dot3(normal, sight)))
	if g.mode == fixedkey.TexGenReflectionMap {
		return reflection[coordinate]
	}
	reflection[2]++
	return matrix.Normalized(reflection)[coordinate]/2 + .5
}

// lightVertex is the lighting equation (12.2.1) for one side. It returns the primary and secondary colour.
func (c *Context) lightVertex(side fixedkey.MaterialProperty, point, normal matrix.Vector) [2]matrix.Vector {
	ambient, diffuse := c.materialValue(side+fixedkey.Ambient), c.materialValue(side+fixedkey.Diffuse)
	base := matrix.Add(c.materialValue(side+fixedkey.Emission), matrix.Modulate(ambient, c.lighting.ambient))
	var shine matrix.Vector
	toEye := matrix.Vector{0, 0, 1}
	if c.lighting.localViewer {
		toEye = matrix.Scaled(matrix.Normalized(point), -1)
	}
	for i := range c.lighting.lights {
		l := &c.lighting.lights[i]
		if !l.enabled {
			continue
		}
		toLight, strength := incidence(l, point)
		base = matrix.Add(base, matrix.Scaled(matrix.Modulate(ambient, l.ambient), strength))
		if facing := matrix.Dot3(normal, toLight); facing > 0 {
			glint := matrix.Dot3(normal, matrix.Normalized(matrix.Add(toLight, toEye)))
			highlight := power(glint, c.materialValue(side + fixedkey.Shininess)[0])
			base = matrix.Add(base, matrix.Scaled(matrix.Modulate(diffuse, l.diffuse), strength*facing))
			shine = matrix.Add(shine, matrix.Scaled(matrix.Modulate(c.materialValue(side+fixedkey.Specular), l.specular), strength*highlight))
		}
	}
	if c.lighting.colorControl == gl.SINGLE_COLOR {
		base, shine = matrix.Add(base, shine), matrix.Vector{}
	}
	base[3], shine[3] = diffuse[3], 1
	return [2]matrix.Vector{base, shine}
}

// incidence returns the direction from a point to the light, and the light's attenuation and spot effect there.
func incidence(l *light, point matrix.Vector) (toLight matrix.Vector, strength float32) {
	toLight, strength = l.position, 1
	if l.position[3] != 0 {
		toLight = matrix.Subtract(matrix.Scaled(l.position, 1/l.position[3]), point)
		away := matrix.Length(toLight)
		strength /= l.attenuation[0] + away*(l.attenuation[1]+away*l.attenuation[2])
	}
	toLight = matrix.Normalized(toLight)
	if l.spotCutoff == 180 {
		return toLight, strength
	}
	aim := -matrix.Dot3(toLight, matrix.Normalized(l.spotDirection))
	if aim < l.spotCosine() {
		return toLight, 0
	}
	return toLight, strength * power(aim, l.spotExponent)
}

// power takes a negative base as zero.
func power(base, exponent float32) float32 {
	return float32(math.Pow(float64(max(base, 0)), float64(exponent)))
}

// forClipping measures a vertex against the view volume and the enabled clip planes (13.7).
func (c *Context) forClipping(v *softVertex) clip.Vertex {
	x, y, z, w := v.position[0], v.position[1], v.position[2], v.position[3]
	result := clip.Vertex{
		Position: v.position, Color: c.vertexColor(v.colors[0][0]), BackColor: c.vertexColor(v.colors[1][0]),
		TexCoord: v.texCoords[0], Distances: [clip.Planes]float32{w + x, w - x, w + y, w - y, w + z, w - z},
	}
	if c.clip.depthClamp {
		result.Distances[4], result.Distances[5] = 0, 0
	} else if c.clip.depthMode == gl.ZERO_TO_ONE {
		result.Distances[4] = z
	}
	for i, enabled := range c.clip.distances {
		if enabled {
			result.Distances[6+i] = v.clipDistances[i]
		}
	}
	return result
}

// toWindow returns the window coordinates of a position (13.8), with its clip w.
func (c *Context) toWindow(position matrix.Vector) matrix.Vector {
	device, box := matrix.Scaled(position, 1/position[3]), c.viewport.boxes[0]
	if c.clip.origin == gl.UPPER_LEFT {
		device[1] = -device[1]
	}
	if c.clip.depthMode != gl.ZERO_TO_ONE {
		device[2] = device[2]/2 + .5
	}
	return matrix.Vector{
		box.x + (device[0]+1)*box.width/2, box.y + (device[1]+1)*box.height/2, c.windowDepth(device[2]), position[3],
	}
}

// windowDepth maps [0, 1] to the depth range.
func (c *Context) windowDepth(depth float32) float32 {
	r := c.viewport.depths[0]
	return float32(r.near + float64(clamp(depth, 0, 1))*(r.far-r.near))
}
