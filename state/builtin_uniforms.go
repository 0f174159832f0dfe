package state

import (
	"strings"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// A valueUpload keeps one piece of built-in state up to date in a shader's internal block.
type valueUpload struct {
	// changes holds the dirty bits after which write must run again.
	changes dirty
	write   func(c *Context, block []byte)
}

// A builtinVector is a built-in uniform of at most four floats, or an array of them.
type builtinVector struct {
	changes dirty
	get     func(c *Context, index int) matrix.Vector
}

// builtinUpload resolves the name of a piece of built-in state (GLSL 4.60, 7.4.1).
func builtinUpload(v glsl.Value) (valueUpload, bool) {
	if v.Name == glsl.ConstantTable {
		return valueUpload{dirtyExecutable, func(_ *Context, block []byte) { copy(block[v.Offset:], v.Bytes) }}, true
	}
	if v.Name == glsl.PolygonStipple {
		return valueUpload{dirtyBuiltins, func(c *Context, block []byte) {
			copy(block[v.Offset:], bytesOf(c.polygonStipple.rows[4*v.Index:][:4*v.Count]))
		}}, true
	}
	if v.Name == glsl.BitmapBits {
		return valueUpload{dirtyDriverValues, func(c *Context, block []byte) { copy(block[v.Offset:], bytesOf(c.shading.draw.pixels.canvas.Words[:])) }}, true
	}
	if v.Name == glsl.PixelPlacement {
		return vectorUpload(v, dirtyDriverValues, func(c *Context, _ int) matrix.Vector { return c.shading.draw.pixels.placement }), true
	}
	if row, ok := builtinVectors()[v.Name]; ok {
		return valueUpload{row.changes, func(c *Context, block []byte) {
			for i := range v.Count {
				vector := row.get(c, v.Index+i)
				copy(block[v.Offset+16*i:], bytesOf(vector[:v.Rows]))
			}
		}}, true
	}
	return matrixUpload(v)
}

// builtinMatrices holds the matrices, each of which also has forms that end in Inverse and Transpose.
var builtinMatrices = map[string]func(c *Context, index int, out *matrix.Matrix){
	"gl_ModelViewMatrix":  func(c *Context, _ int, out *matrix.Matrix) { *out = c.matrices.modelView.top },
	"gl_ProjectionMatrix": func(c *Context, _ int, out *matrix.Matrix) { *out = c.matrices.projection.top },
	"gl_TextureMatrix":    func(c *Context, i int, out *matrix.Matrix) { *out = c.matrices.texture[i].top },
	"gl_ProgramMatrix":    func(c *Context, i int, out *matrix.Matrix) { *out = c.matrices.program[i].top },
	"gl_ModelViewProjectionMatrix": func(c *Context, _ int, out *matrix.Matrix) {
		out.Product(&c.matrices.projection.top, &c.matrices.modelView.top)
	},
}

func matrixUpload(v glsl.Value) (valueUpload, bool) {
	const size = int(unsafe.Sizeof(matrix.Matrix{}))
	if v.Name == "gl_NormalMatrix" {
		return valueUpload{dirtyMatrices, func(c *Context, block []byte) {
			m := c.matrices.modelView.top.ForNormals()
			copy(block[v.Offset:], bytesOf(m[:12]))
		}}, true
	}
	name, transposed := strings.CutSuffix(string(v.Name), "Transpose")
	name, inverted := strings.CutSuffix(name, "Inverse")
	get, ok := builtinMatrices[name]
	return valueUpload{dirtyMatrices, func(c *Context, block []byte) {
		for i := range v.Count {
			m := (*matrix.Matrix)(elementsOf[float32](block[v.Offset+size*i:][:size]))
			get(c, v.Index+i, m)
			if inverted {
				*m = m.Inverse()
			}
			if transposed {
				*m = m.Transposed()
			}
		}
	}}, ok
}

type builtinTable map[glsl.ValueName]builtinVector

func (t builtinTable) vector(name glsl.ValueName, changes dirty, get func(*Context, int) matrix.Vector) {
	t[name] = builtinVector{changes, get}
}

func (t builtinTable) scalar(name glsl.ValueName, changes dirty, get func(*Context, int) float32) {
	t.vector(name, changes, func(c *Context, i int) matrix.Vector { return matrix.Vector{get(c, i)} })
}

var builtinVectors = sync.OnceValue(func() builtinTable {
	t := builtinTable{}
	t.addTransformation()
	t.addPoint()
	t.addLights()
	t.addMaterial("gl_Front", 0)
	t.addMaterial("gl_Back", fixedkey.Back)
	t.addFragment()
	t.addOutline()
	t.addLineStipple()
	return t
})

func (t builtinTable) addTransformation() {
	t.scalar("gl_NormalScale", dirtyMatrices, func(c *Context, _ int) float32 {
		m := c.matrices.modelView.top.ForNormals()
		return m.NormalScale()
	})
	t.scalar("gl_DepthRange.near", dirtyBuiltins, func(c *Context, _ int) float32 { return float32(c.viewport.depths[0].near) })
	t.scalar("gl_DepthRange.far", dirtyBuiltins, func(c *Context, _ int) float32 { return float32(c.viewport.depths[0].far) })
	t.scalar("gl_DepthRange.diff", dirtyBuiltins, func(c *Context, _ int) float32 {
		return float32(c.viewport.depths[0].far - c.viewport.depths[0].near)
	})
	t.vector("gl_ClipPlane", dirtyBuiltins, func(c *Context, i int) matrix.Vector { return c.clipPlanes[i] })
	for n, coordinate := range []glsl.ValueName{"S", "T", "R", "Q"} {
		t.vector("gl_EyePlane"+coordinate, dirtyBuiltins, func(c *Context, i int) matrix.Vector { return c.texGen[i][n].eyePlane })
		t.vector("gl_ObjectPlane"+coordinate, dirtyBuiltins, func(c *Context, i int) matrix.Vector {
			return c.texGen[i][n].objectPlane
		})
	}
}

func (t builtinTable) addPoint() {
	add := func(name glsl.ValueName, get func(size float32, p *pointParameters) float32) {
		t.scalar(name, dirtyBuiltins, func(c *Context, _ int) float32 { return get(c.point.size, &c.pointParameters) })
	}
	add(glsl.StatePointSize, func(size float32, p *pointParameters) float32 { return clamp(size, p.minSize, p.maxSize) })
	add("gl_Point.size", func(size float32, _ *pointParameters) float32 { return size })
	add("gl_Point.sizeMin", func(_ float32, p *pointParameters) float32 { return p.minSize })
	add("gl_Point.sizeMax", func(_ float32, p *pointParameters) float32 { return p.maxSize })
	add("gl_Point.fadeThresholdSize", func(_ float32, p *pointParameters) float32 { return p.fadeThreshold })
	for n, term := range []glsl.ValueName{"Constant", "Linear", "Quadratic"} {
		add("gl_Point.distance"+term+"Attenuation", func(_ float32, p *pointParameters) float32 { return p.attenuation[n] })
	}
}

func (t builtinTable) addLights() {
	add := func(field glsl.ValueName, get func(*light) matrix.Vector) {
		t.vector("gl_LightSource."+field, dirtyBuiltins, func(c *Context, i int) matrix.Vector { return get(&c.lighting.lights[i]) })
	}
	for property, field := range lightColors {
		add(field, func(l *light) matrix.Vector { return l.color(fixedkey.MaterialProperty(property)) })
	}
	add("position", func(l *light) matrix.Vector { return l.position })
	add("halfVector", func(l *light) matrix.Vector { return matrix.Add(l.halfVector(), opaqueBlack) })
	add("spotDirection", func(l *light) matrix.Vector { return l.spotDirection })
	add("spotExponent", func(l *light) matrix.Vector { return matrix.Vector{l.spotExponent} })
	add("spotCutoff", func(l *light) matrix.Vector { return matrix.Vector{l.spotCutoff} })
	add("spotCosCutoff", func(l *light) matrix.Vector { return matrix.Vector{l.spotCosine()} })
	for n, term := range []glsl.ValueName{"constant", "linear", "quadratic"} {
		add(term+"Attenuation", func(l *light) matrix.Vector { return matrix.Vector{l.attenuation[n]} })
	}
	t.vector("gl_LightModel.ambient", dirtyBuiltins, func(c *Context, _ int) matrix.Vector { return c.lighting.ambient })
}

// lightColors names the properties that lights and materials both have.
var lightColors = [...]glsl.ValueName{fixedkey.Ambient: "ambient", fixedkey.Diffuse: "diffuse", fixedkey.Specular: "specular"}

func (l *light) color(property fixedkey.MaterialProperty) matrix.Vector {
	return [...]matrix.Vector{l.ambient, l.diffuse, l.specular}[property]
}

func (t builtinTable) addMaterial(prefix glsl.ValueName, side fixedkey.MaterialProperty) {
	for i, field := range append(lightColors[:], "emission", "shininess") {
		property := fixedkey.MaterialProperty(i)
		t.vector(prefix+"Material."+field, dirtyMaterials, func(c *Context, _ int) matrix.Vector { return c.materialValue(side + property) })
		if i < len(lightColors) {
			t.vector(prefix+"LightProduct."+field, dirtyMaterials|dirtyBuiltins, func(c *Context, i int) matrix.Vector {
				// The alpha is the material's, as the lighting equation has it.
				color := c.lighting.lights[i].color(property)
				color[3] = 1
				return matrix.Modulate(color, c.materialValue(side+property))
			})
		}
	}
	t.vector(prefix+"LightModelProduct.sceneColor", dirtyMaterials|dirtyBuiltins, func(c *Context, _ int) matrix.Vector {
		color := matrix.Add(c.materialValue(side+fixedkey.Emission), matrix.Modulate(c.materialValue(side+fixedkey.Ambient), c.lighting.ambient))
		color[3] = c.materialValue(side + fixedkey.Diffuse)[3]
		return color
	})
}

func (t builtinTable) addFragment() {
	const clamped = dirtyBuiltins | dirtyFramebuffer
	t.scalar(glsl.AlphaReference, clamped, func(c *Context, _ int) float32 { return c.alphaReference() })
	t.vector("gl_TextureEnvColor", clamped, func(c *Context, i int) matrix.Vector { return c.fragmentColor(c.texEnv[i].color) })
	t.vector("gl_Fog.color", clamped, func(c *Context, _ int) matrix.Vector { return c.fragmentColor(c.fog.color) })
	t.scalar("gl_Fog.density", dirtyBuiltins, func(c *Context, _ int) float32 { return c.fog.density })
	t.scalar("gl_Fog.start", dirtyBuiltins, func(c *Context, _ int) float32 { return c.fog.start })
	t.scalar("gl_Fog.end", dirtyBuiltins, func(c *Context, _ int) float32 { return c.fog.end })
	t.scalar("gl_Fog.scale", dirtyBuiltins, func(c *Context, _ int) float32 { return c.fog.scale() })
}
