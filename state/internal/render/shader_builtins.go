package render

import (
	"math"
	"strings"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// A valueUpload keeps one piece of built-in state up to date in a shader's internal block.
type valueUpload struct {
	// changes holds the dirty bits after which write must run again.
	changes model.Dirty
	write   func(r *Renderer, block []byte)
}

// A builtinVector is a built-in uniform of at most four floats, or an array of them.
type builtinVector struct {
	changes model.Dirty
	get     func(r *Renderer, index int) matrix.Vector
}

// builtinUpload resolves the name of a piece of built-in state (GLSL 4.60, 7.4.1).
func builtinUpload(v glsl.Value) (valueUpload, bool) {
	if v.Name == glsl.ConstantTable {
		return valueUpload{model.DirtyExecutable, func(_ *Renderer, block []byte) { copy(block[v.Offset:], v.Bytes) }}, true
	}
	if v.Name == glsl.PolygonStipple {
		return valueUpload{model.DirtyBuiltins, func(r *Renderer, block []byte) {
			copy(block[v.Offset:], model.BytesOf(r.PolygonStipple.Rows[4*v.Index:][:4*v.Count]))
		}}, true
	}
	if v.Name == glsl.BitmapBits {
		return valueUpload{model.DirtyDriverValues, func(r *Renderer, block []byte) {
			copy(block[v.Offset:], model.BytesOf(r.shading.draw.pixels.canvas.Words[:]))
		}}, true
	}
	if v.Name == glsl.PixelPlacement {
		return vectorUpload(v, model.DirtyDriverValues, func(r *Renderer, _ int) matrix.Vector { return r.shading.draw.pixels.placement }), true
	}
	if row, ok := builtinVectors()[v.Name]; ok {
		return valueUpload{row.changes, func(r *Renderer, block []byte) {
			for i := range v.Count {
				vector := row.get(r, v.Index+i)
				copy(block[v.Offset+16*i:], model.BytesOf(vector[:v.Rows]))
			}
		}}, true
	}
	return matrixUpload(v)
}

// builtinMatrices holds the matrices, each of which also has forms that end in Inverse and Transpose.
var builtinMatrices = map[string]func(r *Renderer, index int, out *matrix.Matrix){
	"gl_ModelViewMatrix":  func(r *Renderer, _ int, out *matrix.Matrix) { *out = r.Matrices.ModelView.Top },
	"gl_ProjectionMatrix": func(r *Renderer, _ int, out *matrix.Matrix) { *out = r.Matrices.Projection.Top },
	"gl_TextureMatrix":    func(r *Renderer, i int, out *matrix.Matrix) { *out = r.Matrices.Texture[i].Top },
	"gl_ProgramMatrix":    func(r *Renderer, i int, out *matrix.Matrix) { *out = r.Matrices.Program[i].Top },
	"gl_ModelViewProjectionMatrix": func(r *Renderer, _ int, out *matrix.Matrix) {
		out.Product(&r.Matrices.Projection.Top, &r.Matrices.ModelView.Top)
	},
}

func matrixUpload(v glsl.Value) (valueUpload, bool) {
	const size = int(unsafe.Sizeof(matrix.Matrix{}))
	if v.Name == "gl_NormalMatrix" {
		return valueUpload{model.DirtyMatrices, func(r *Renderer, block []byte) {
			m := r.Matrices.ModelView.Top.ForNormals()
			copy(block[v.Offset:], model.BytesOf(m[:12]))
		}}, true
	}
	name, transposed := strings.CutSuffix(string(v.Name), "Transpose")
	name, inverted := strings.CutSuffix(name, "Inverse")
	get, ok := builtinMatrices[name]
	return valueUpload{model.DirtyMatrices, func(r *Renderer, block []byte) {
		for i := range v.Count {
			m := (*matrix.Matrix)(model.ElementsOf[float32](block[v.Offset+size*i:][:size]))
			get(r, v.Index+i, m)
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

func (t builtinTable) vector(name glsl.ValueName, changes model.Dirty, get func(*Renderer, int) matrix.Vector) {
	t[name] = builtinVector{changes, get}
}

func (t builtinTable) scalar(name glsl.ValueName, changes model.Dirty, get func(*Renderer, int) float32) {
	t.vector(name, changes, func(r *Renderer, i int) matrix.Vector { return matrix.Vector{get(r, i)} })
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
	t.scalar("gl_NormalScale", model.DirtyMatrices, func(r *Renderer, _ int) float32 {
		m := r.Matrices.ModelView.Top.ForNormals()
		return m.NormalScale()
	})
	t.scalar("gl_DepthRange.near", model.DirtyBuiltins, func(r *Renderer, _ int) float32 { return float32(r.Viewport.Depths[0].Near) })
	t.scalar("gl_DepthRange.far", model.DirtyBuiltins, func(r *Renderer, _ int) float32 { return float32(r.Viewport.Depths[0].Far) })
	t.scalar("gl_DepthRange.diff", model.DirtyBuiltins, func(r *Renderer, _ int) float32 {
		return float32(r.Viewport.Depths[0].Far - r.Viewport.Depths[0].Near)
	})
	t.vector("gl_ClipPlane", model.DirtyBuiltins, func(r *Renderer, i int) matrix.Vector { return r.ClipPlanes[i] })
	for n, coordinate := range []glsl.ValueName{"S", "T", "R", "Q"} {
		t.vector("gl_EyePlane"+coordinate, model.DirtyBuiltins, func(r *Renderer, i int) matrix.Vector { return r.TexGen[i][n].EyePlane })
		t.vector("gl_ObjectPlane"+coordinate, model.DirtyBuiltins, func(r *Renderer, i int) matrix.Vector {
			return r.TexGen[i][n].ObjectPlane
		})
	}
}

func (t builtinTable) addPoint() {
	add := func(name glsl.ValueName, get func(size float32, p *model.PointParameters) float32) {
		t.scalar(name, model.DirtyBuiltins, func(r *Renderer, _ int) float32 { return get(r.Point.Size, &r.PointParameters) })
	}
	add(glsl.StatePointSize, func(size float32, p *model.PointParameters) float32 { return clamp(size, p.MinSize, p.MaxSize) })
	add("gl_Point.size", func(size float32, _ *model.PointParameters) float32 { return size })
	add("gl_Point.sizeMin", func(_ float32, p *model.PointParameters) float32 { return p.MinSize })
	add("gl_Point.sizeMax", func(_ float32, p *model.PointParameters) float32 { return p.MaxSize })
	add("gl_Point.fadeThresholdSize", func(_ float32, p *model.PointParameters) float32 { return p.FadeThreshold })
	for n, term := range []glsl.ValueName{"Constant", "Linear", "Quadratic"} {
		add("gl_Point.distance"+term+"Attenuation", func(_ float32, p *model.PointParameters) float32 { return p.Attenuation[n] })
	}
}

func (t builtinTable) addLights() {
	add := func(field glsl.ValueName, get func(*model.Light) matrix.Vector) {
		t.vector("gl_LightSource."+field, model.DirtyBuiltins, func(r *Renderer, i int) matrix.Vector { return get(&r.Lighting.Lights[i]) })
	}
	for property, field := range lightColors {
		add(field, func(l *model.Light) matrix.Vector { return l.Color(fixedkey.MaterialProperty(property)) })
	}
	add("position", func(l *model.Light) matrix.Vector { return l.Position })
	add("halfVector", func(l *model.Light) matrix.Vector { return matrix.Add(l.HalfVector(), model.OpaqueBlack) })
	add("spotDirection", func(l *model.Light) matrix.Vector { return l.SpotDirection })
	add("spotExponent", func(l *model.Light) matrix.Vector { return matrix.Vector{l.SpotExponent} })
	add("spotCutoff", func(l *model.Light) matrix.Vector { return matrix.Vector{l.SpotCutoff} })
	add("spotCosCutoff", func(l *model.Light) matrix.Vector { return matrix.Vector{l.SpotCosine()} })
	for n, term := range []glsl.ValueName{"constant", "linear", "quadratic"} {
		add(term+"Attenuation", func(l *model.Light) matrix.Vector { return matrix.Vector{l.Attenuation[n]} })
	}
	t.vector("gl_LightModel.ambient", model.DirtyBuiltins, func(r *Renderer, _ int) matrix.Vector { return r.Lighting.Ambient })
}

// lightColors names the properties that lights and materials both have.
var lightColors = [...]glsl.ValueName{fixedkey.Ambient: "ambient", fixedkey.Diffuse: "diffuse", fixedkey.Specular: "specular"}

func (t builtinTable) addMaterial(prefix glsl.ValueName, side fixedkey.MaterialProperty) {
	for i, field := range append(lightColors[:], "emission", "shininess") {
		property := fixedkey.MaterialProperty(i)
		t.vector(prefix+"Material."+field, model.DirtyMaterials, func(r *Renderer, _ int) matrix.Vector { return r.MaterialValue(side + property) })
		if i < len(lightColors) {
			t.vector(prefix+"LightProduct."+field, model.DirtyMaterials|model.DirtyBuiltins, func(r *Renderer, i int) matrix.Vector {
				// The alpha is the material's, as the lighting equation has it.
				color := r.Lighting.Lights[i].Color(property)
				color[3] = 1
				return matrix.Modulate(color, r.MaterialValue(side+property))
			})
		}
	}
	t.vector(prefix+"LightModelProduct.sceneColor", model.DirtyMaterials|model.DirtyBuiltins, func(r *Renderer, _ int) matrix.Vector {
		color := matrix.Add(r.MaterialValue(side+fixedkey.Emission), matrix.Modulate(r.MaterialValue(side+fixedkey.Ambient), r.Lighting.Ambient))
		color[3] = r.MaterialValue(side + fixedkey.Diffuse)[3]
		return color
	})
}

func (t builtinTable) addFragment() {
	const clamped = model.DirtyBuiltins | model.DirtyFramebuffer
	t.scalar(glsl.AlphaReference, clamped, func(r *Renderer, _ int) float32 { return r.AlphaReference() })
	t.vector("gl_TextureEnvColor", clamped, func(r *Renderer, i int) matrix.Vector { return r.fragmentColor(r.TexEnv[i].Color) })
	t.vector("gl_Fog.color", clamped, func(r *Renderer, _ int) matrix.Vector { return r.fragmentColor(r.Fog.Color) })
	t.scalar("gl_Fog.density", model.DirtyBuiltins, func(r *Renderer, _ int) float32 { return r.Fog.Density })
	t.scalar("gl_Fog.start", model.DirtyBuiltins, func(r *Renderer, _ int) float32 { return r.Fog.Start })
	t.scalar("gl_Fog.end", model.DirtyBuiltins, func(r *Renderer, _ int) float32 { return r.Fog.End })
	t.scalar("gl_Fog.scale", model.DirtyBuiltins, func(r *Renderer, _ int) float32 { return r.Fog.Scale() })
}

func (t builtinTable) addLineStipple() {
	t.vector(glsl.LinePattern, model.DirtyRaster, func(r *Renderer, _ int) matrix.Vector {
		return matrix.Vector{float32(r.Line.StipplePattern), float32(r.Line.StippleFactor)}
	})
	t.vector(glsl.WindowScale, model.DirtyViewport, func(r *Renderer, _ int) matrix.Vector {
		box := r.Viewport.Boxes[0]
		return matrix.Vector{box.Width / 2, pick(r.Clip.Origin == gl.UPPER_LEFT, -box.Height, box.Height) / 2, box.X + box.Width/2, box.Y + box.Height/2}
	})
}

func (t builtinTable) addOutline() {
	const changes = model.DirtyRaster | model.DirtyViewport | model.DirtyFramebuffer
	t.vector(glsl.OutlineFaces, changes, func(r *Renderer, _ int) matrix.Vector {
		p := &r.Polygon
		offset, depth := r.outlineOffset()
		return matrix.Vector{
			pick[float32](p.Cull && p.CullFace != gl.BACK, 0, 1), pick[float32](p.Cull && p.CullFace != gl.FRONT, 0, 1),
			pick[float32](p.FrontFace == gl.CCW, 1, -1), pick(depth < 0, -offset.Factor, offset.Factor),
		}
	})
	t.vector(glsl.OutlineOffset, changes, func(r *Renderer, _ int) matrix.Vector {
		offset, depth := r.outlineOffset()
		box := r.Viewport.Boxes[0]
		// Below 23 bits, a step would be lost in the single-precision position.
		bits := min(model.ComponentBits(r.Framebuffers.Draw.ImageAt(model.DepthAttachment).Format)[4], 23)
		step := float32(math.Ldexp(1, -int(bits)))
		return matrix.Vector{2 / max(box.Width, 1), 2 / max(box.Height, 1), offset.Units * step / depth, offset.Clamp / depth}
	})
}
