package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/clip"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// reportStream takes the place of drawing in selection and feedback mode.
func (c *Context) reportStream(s *vertexStream) {
	if s.count() == 0 {
		return
	}
	shaded, attributes := c.shadeVertices(s), c.Current.AttributeValues
	vertices := heap.Make[clip.Vertex](len(shaded))
	for i := range vertices {
		s.load(s.vertices, i, &attributes)
		vertices[i] = c.forClipping(&shaded[i])
		vertices[i].Edge = attributes.Values[model.AttributeEdgeFlag][0] != 0
	}
	for _, p := range s.primitives {
		if p.Count > 1 || p.Mode == gl.POINTS {
			c.assemble(p.Mode, vertices[p.First:][:p.Count])
		}
	}
}

// assemble makes the primitives of one glBegin block (10.1).
func (c *Context) assemble(mode gl.Enum, v []clip.Vertex) {
	switch mode {
	case gl.POINTS:
		for i := range v {
			if v[i].Inside() {
				c.reportPrimitive(gl.POINT_TOKEN, v[i])
			}
		}
	case gl.LINES:
		for i := 1; i < len(v); i += 2 {
			c.reportLine(true, v[i-1], v[i])
		}
	case gl.LINE_STRIP, gl.LINE_LOOP:
		for i := 1; i < len(v); i++ {
			c.reportLine(i == 1, v[i-1], v[i])
		}
		if mode == gl.LINE_LOOP {
			c.reportLine(false, v[len(v)-1], v[0])
		}
	default:
		c.assemblePolygons(mode, v)
	}
}

func (c *Context) assemblePolygons(mode gl.Enum, v []clip.Vertex) {
	if mode != gl.TRIANGLES && mode != gl.QUADS && mode != gl.POLYGON {
		for i := range v {
			v[i].Edge = true
		}
	}
	switch mode {
	case gl.TRIANGLES:
		for i := 2; i < len(v); i += 3 {
			c.reportPolygon(c.provoking(v[i-2], v[i]), v[i-2], v[i-1], v[i])
		}
	case gl.TRIANGLE_STRIP:
		for i := 2; i < len(v); i++ {
			c.reportPolygon(c.provoking(v[i-2], v[i]), v[i-2+i%2], v[i-1-i%2], v[i])
		}
	case gl.TRIANGLE_FAN:
		for i := 2; i < len(v); i++ {
			c.reportPolygon(c.provoking(v[i-1], v[i]), v[0], v[i-1], v[i])
		}
	case gl.QUADS:
		for i := 3; i < len(v); i += 4 {
			c.reportPolygon(c.provoking(v[i-3], v[i]), v[i-3], v[i-2], v[i-1], v[i])
		}
	case gl.QUAD_STRIP:
		for i := 3; i < len(v); i += 2 {
			c.reportPolygon(c.provoking(v[i-3], v[i]), v[i-3], v[i-2], v[i], v[i-1])
		}
	case gl.POLYGON:
		c.reportPolygon(v[0], v...)
	}
}

// provoking chooses by the convention (table 13.2).
func (c *Context) provoking(first, last clip.Vertex) clip.Vertex {
	if c.ProvokingVertex == gl.FIRST_VERTEX_CONVENTION {
		return first
	}
	return last
}

func (c *Context) reportLine(resetsStipple bool, a, b clip.Vertex) {
	if c.Lighting.ShadeModel == gl.FLAT {
		a.Color = c.provoking(a, b).Color
		b.Color = a.Color
	}
	if clip.Line(&a, &b) {
		c.reportPrimitive(lineToken(resetsStipple), a, b)
	}
}

func lineToken(resetsStipple bool) float32 {
	if resetsStipple {
		return gl.LINE_RESET_TOKEN
	}
	return gl.LINE_TOKEN
}

// reportPolygon clips and culls a polygon, and applies the polygon mode (14.6).
func (c *Context) reportPolygon(provoking clip.Vertex, vertices ...clip.Vertex) {
	if vertices = clip.Polygon(vertices); len(vertices) < 3 {
		return
	}
	back := c.facesBack(vertices)
	if c.Polygon.Cull && (c.Polygon.CullFace == gl.FRONT_AND_BACK || back == (c.Polygon.CullFace == gl.BACK)) {
		return
	}
	mode := c.Polygon.Modes[0]
	for i := range vertices {
		v := &vertices[i]
		if c.Lighting.ShadeModel == gl.FLAT {
			v.Color, v.BackColor = provoking.Color, provoking.BackColor
		}
		if back {
			v.Color, mode = v.BackColor, c.Polygon.Modes[1]
		}
	}
	if mode == gl.FILL || c.renderMode == gl.SELECT {
		c.reportPrimitive(gl.POLYGON_TOKEN, vertices...)
		return
	}
	for i, v := range vertices {
		if v.Edge && mode == gl.POINT {
			c.reportPrimitive(gl.POINT_TOKEN, v)
		} else if v.Edge {
			c.reportPrimitive(lineToken(i == 0), v, vertices[(i+1)%len(vertices)])
		}
	}
}

// facesBack applies equation 14.8.
func (c *Context) facesBack(vertices []clip.Vertex) bool {
	var area float32
	from := c.toWindow(vertices[len(vertices)-1].Position)
	for i := range vertices {
		to := c.toWindow(vertices[i].Position)
		area += matrix.Cross(from, to)[2]
		from = to
	}
	if (c.Polygon.FrontFace == gl.CW) != (c.Clip.Origin == gl.UPPER_LEFT) {
		area = -area
	}
	return area <= 0
}

// reportVertices takes the vertices of an array draw in selection or feedback mode.
func (c *Context) reportVertices(mode gl.Enum, count int, element func(slot model.Attribute, i int) model.AttributeValue) {
	const mostVertices = 1 << 22 // each takes some 500 bytes once shaded
	if s := c.newArrayStream(); count <= mostVertices && s.gather(mode, count, element) {
		c.reportStream(&s.vertexStream)
	} else {
		c.fail(gl.OUT_OF_MEMORY, "a draw in selection or feedback mode is limited to %d vertices", mostVertices)
	}
}

func (c *Context) reportArrays(mode gl.Enum, draws []icd.Draw, indices *render.IndexSource) {
	if _, ok := model.SourceOf(model.AttributePosition, c.Arrays.Bound.Enabled); !ok || !c.ReadIndices(indices, draws) {
		return
	}
	for _, draw := range draws {
		for range draw.Instances {
			c.EachRun(mode, &draw, indices, func(first, count int) {
				c.reportVertices(mode, count, func(slot model.Attribute, i int) model.AttributeValue {
					return c.AttributeAt(slot, int(indices.At(first+i))+draw.BaseVertex)
				})
			})
		}
	}
}
