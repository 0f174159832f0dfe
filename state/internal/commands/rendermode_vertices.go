package commands

import (
	"math"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/clip"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// A softVertex is what the vertex stage gives for one vertex, on the CPU, where the raster position, selection and
// feedback need it. Its layout is that of translate.FixedProbe.
type softVertex struct {
	position matrix.Vector
	// colors holds the primary and secondary colour of the front, then of the back.
	colors        [2][2]matrix.Vector
	texCoords     [model.MaxTextureCoords]matrix.Vector
	clipDistances [model.MaxClipDistances]float32
	fog           float32
	_             [3]float32
}

// transformVertex runs the fixed-function vertex stage (chapter 12) on a position and the current attributes.
// A round trip to the device would cost far more than the arithmetic.
func (c *Context) transformVertex(object matrix.Vector) (v softVertex) {
	values, modelView := &c.Current.Values, &c.Matrices.ModelView.Top
	eye := modelView.Transform(object)
	v.position = c.Matrices.Projection.Top.Transform(eye)
	for i, plane := range c.ClipPlanes {
		v.clipDistances[i] = matrix.Dot(plane, eye)
	}

	forNormals := modelView.ForNormals()
	normal := forNormals.Transform(values[model.AttributeNormal])
	if c.Normals.Normalize {
		normal = matrix.Normalized(normal)
	} else if c.Normals.Rescale {
		normal = matrix.Scaled(normal, forNormals.NormalScale())
	}
	point := eye
	if point[3] != 0 {
		point = matrix.Scaled(point, 1/point[3])
	}

	v.colors[0] = [2]matrix.Vector{values[model.AttributeColor], values[model.AttributeSecondaryColor]}
	if c.Lighting.Enabled {
		v.colors[0] = c.lightVertex(0, point, normal)
	}
	v.colors[1] = v.colors[0]
	if c.Lighting.Enabled && c.Lighting.TwoSided {
		v.colors[1] = c.lightVertex(fixedkey.Back, point, matrix.Scaled(normal, -1))
	}
	for unit := range v.texCoords {
		coords := values[model.AttributeTexCoord+model.Attribute(unit)]
		for i := range coords {
			if generator := &c.TexGen[unit][i]; generator.Enabled {
				coords[i] = generator.Generate(i, object, eye, normal)
			}
		}
		v.texCoords[unit] = c.Matrices.Texture[unit].Top.Transform(coords)
	}
	v.fog = matrix.Length(point)
	if c.Fog.Source == gl.FOG_COORD {
		v.fog = values[model.AttributeFogCoord][0]
	}
	return v
}

// lightVertex is the lighting equation (12.2.1) for one side. It returns the primary and secondary colour.
func (c *Context) lightVertex(side fixedkey.MaterialProperty, point, normal matrix.Vector) [2]matrix.Vector {
	ambient, diffuse := c.MaterialValue(side+fixedkey.Ambient), c.MaterialValue(side+fixedkey.Diffuse)
	base := matrix.Add(c.MaterialValue(side+fixedkey.Emission), matrix.Modulate(ambient, c.Lighting.Ambient))
	var shine matrix.Vector
	toEye := matrix.Vector{0, 0, 1}
	if c.Lighting.LocalViewer {
		toEye = matrix.Scaled(matrix.Normalized(point), -1)
	}
	for i := range c.Lighting.Lights {
		l := &c.Lighting.Lights[i]
		if !l.Enabled {
			continue
		}
		toLight, strength := incidence(l, point)
		base = matrix.Add(base, matrix.Scaled(matrix.Modulate(ambient, l.Ambient), strength))
		if facing := matrix.Dot3(normal, toLight); facing > 0 {
			glint := matrix.Dot3(normal, matrix.Normalized(matrix.Add(toLight, toEye)))
			highlight := power(glint, c.MaterialValue(side + fixedkey.Shininess)[0])
			base = matrix.Add(base, matrix.Scaled(matrix.Modulate(diffuse, l.Diffuse), strength*facing))
			shine = matrix.Add(shine, matrix.Scaled(matrix.Modulate(c.MaterialValue(side+fixedkey.Specular), l.Specular), strength*highlight))
		}
	}
	if c.Lighting.ColorControl == gl.SINGLE_COLOR {
		base, shine = matrix.Add(base, shine), matrix.Vector{}
	}
	base[3], shine[3] = diffuse[3], 1
	return [2]matrix.Vector{base, shine}
}

// incidence returns the direction from a point to the light, and the light's attenuation and spot effect there.
func incidence(l *model.Light, point matrix.Vector) (toLight matrix.Vector, strength float32) {
	toLight, strength = l.Position, 1
	if l.Position[3] != 0 {
		toLight = matrix.Subtract(matrix.Scaled(l.Position, 1/l.Position[3]), point)
		away := matrix.Length(toLight)
		strength /= l.Attenuation[0] + away*(l.Attenuation[1]+away*l.Attenuation[2])
	}
	toLight = matrix.Normalized(toLight)
	if l.SpotCutoff == 180 {
		return toLight, strength
	}
	aim := -matrix.Dot3(toLight, matrix.Normalized(l.SpotDirection))
	if aim < l.SpotCosine() {
		return toLight, 0
	}
	return toLight, strength * power(aim, l.SpotExponent)
}

// power takes a negative base as zero.
func power(base, exponent float32) float32 {
	return float32(math.Pow(float64(max(base, 0)), float64(exponent)))
}

// forClipping measures a vertex against the view volume and the enabled clip planes (13.7).
func (c *Context) forClipping(v *softVertex) clip.Vertex {
	x, y, z, w := v.position[0], v.position[1], v.position[2], v.position[3]
	result := clip.Vertex{
		Position: v.position, Color: c.VertexColor(v.colors[0][0]), BackColor: c.VertexColor(v.colors[1][0]),
		TexCoord: v.texCoords[0], Distances: [clip.Planes]float32{w + x, w - x, w + y, w - y, w + z, w - z},
	}
	if c.Clip.DepthClamp {
		result.Distances[4], result.Distances[5] = 0, 0
	} else if c.Clip.DepthMode == gl.ZERO_TO_ONE {
		result.Distances[4] = z
	}
	for i, enabled := range c.Clip.Distances {
		if enabled {
			result.Distances[6+i] = v.clipDistances[i]
		}
	}
	return result
}

// toWindow returns the window coordinates of a position (13.8), with its clip w.
func (c *Context) toWindow(position matrix.Vector) matrix.Vector {
	device, box := matrix.Scaled(position, 1/position[3]), c.Viewport.Boxes[0]
	if c.Clip.Origin == gl.UPPER_LEFT {
		device[1] = -device[1]
	}
	if c.Clip.DepthMode != gl.ZERO_TO_ONE {
		device[2] = device[2]/2 + .5
	}
	return matrix.Vector{
		box.X + (device[0]+1)*box.Width/2, box.Y + (device[1]+1)*box.Height/2, c.windowDepth(device[2]), position[3],
	}
}

// windowDepth maps [0, 1] to the depth range.
func (c *Context) windowDepth(depth float32) float32 {
	r := c.Viewport.Depths[0]
	return float32(r.Near + float64(clamp(depth, 0, 1))*(r.Far-r.Near))
}

// shadeVertices runs the vertex stage on a stream, for the raster position, selection or feedback.
func (c *Context) shadeVertices(s *vertexStream) []softVertex {
	if !c.UsesFixedVertexStage() && c.Limits.HasXFB && c.Device.Features().GeometryShader && !c.XFBRecording() {
		c.checkFramebuffer() // the probe is a draw, with the error of one
		if shaded := c.probeVertices(s); shaded != nil {
			return shaded
		}
	}
	before := c.Current.Values
	shaded := heap.Make[softVertex](s.count())
	for i := range shaded {
		s.load(s.vertices, i, &c.Current.AttributeValues)
		shaded[i] = c.transformVertex(c.Current.Values[model.AttributePosition])
	}
	c.Current.Values = before
	return shaded
}

// probeVertices runs the user's vertex shader on the device, and waits for the results. It returns nil on failure.
func (c *Context) probeVertices(s *vertexStream) []softVertex {
	var packed render.PackedVertices
	s.pack(&packed)
	data := c.RunVertexStage(&packed, s.count(), int(unsafe.Sizeof(softVertex{})))
	if data == nil {
		return nil
	}
	shaded := unsafe.Slice((*softVertex)(unsafe.Pointer(unsafe.SliceData(data))), s.count())
	if !c.ProgramTwoSide {
		for i := range shaded {
			shaded[i].colors[1] = shaded[i].colors[0]
		}
	}
	return shaded
}
