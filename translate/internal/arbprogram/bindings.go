package arbprogram

import (
	"strconv"
	"strings"
	"sync"
)

// A bindingTable gives the GLSL of each binding, by its name without indices: "state.light.diffuse".
// In the GLSL, # stands for the index. A result's entry is the statement that stores the register @.
type bindingTable struct {
	glsl     map[string]string
	prefixes map[string]bool
}

func (b bindingTable) add(name, glsl string) {
	b.glsl[name] = glsl
	for end := len(name); end > 0; end = strings.LastIndexByte(name[:end], '.') {
		b.prefixes[name[:end]] = true
	}
}

func (b bindingTable) addColors(name, primary, secondary string) {
	b.add(name, primary)
	b.add(name+".primary", primary)
	b.add(name+".secondary", secondary)
}

// faces gives the GLSL word for each way of naming a face.
var faces = map[string]string{"": "Front", ".front": "Front", ".back": "Back"}

// vertexBindings holds tables X.2 to X.4 of ARB_vertex_program.
var vertexBindings = sync.OnceValue(func() bindingTable {
	b := stateBindings()
	b.add("vertex.position", "gl_Vertex")
	b.add("vertex.normal", "vec4(gl_Normal, 1.0)")
	b.addColors("vertex.color", "gl_Color", "gl_SecondaryColor")
	b.add("vertex.fogcoord", "vec4(gl_FogCoord, 0.0, 0.0, 1.0)")
	b.add("vertex.texcoord", "gl_MultiTexCoord#")
	b.add("vertex.attrib", "attribute#")
	for _, coordinate := range []string{"s", "t", "r", "q"} {
		b.add("state.texgen.eye."+coordinate, "gl_EyePlane"+strings.ToUpper(coordinate)+"[#]")
		b.add("state.texgen.object."+coordinate, "gl_ObjectPlane"+strings.ToUpper(coordinate)+"[#]")
	}
	b.add("state.clip.plane", "gl_ClipPlane[#]")
	b.add("state.point.size", "vec4(gl_Point.size, gl_Point.sizeMin, gl_Point.sizeMax, gl_Point.fadeThresholdSize)")
	b.add("state.point.attenuation", "vec4(gl_Point.distanceConstantAttenuation, gl_Point.distanceLinearAttenuation, "+
		"gl_Point.distanceQuadraticAttenuation, 1.0)")
	b.add("result.position", "gl_Position = @")
	for face, side := range faces {
		b.addColors("result.color"+face, "gl_"+side+"Color = @", "gl_"+side+"SecondaryColor = @")
	}
	b.add("result.fogcoord", "gl_FogFragCoord = @.x")
	b.add("result.pointsize", "gl_PointSize = @.x")
	b.add("result.texcoord", "gl_TexCoord[#] = @")
	return b
})

// fragmentBindings holds tables X.1 to X.3 of ARB_fragment_program.
var fragmentBindings = sync.OnceValue(func() bindingTable {
	b := stateBindings()
	b.addColors("fragment.color", "gl_Color", "gl_SecondaryColor")
	b.add("fragment.texcoord", "gl_TexCoord[#]")
	b.add("fragment.fogcoord", "vec4(gl_FogFragCoord, 0.0, 0.0, 1.0)")
	b.add("fragment.position", "gl_FragCoord")
	b.add("state.texenv.color", "gl_TextureEnvColor[#]")
	b.add("state.depth.range", "vec4(gl_DepthRange.near, gl_DepthRange.far, gl_DepthRange.diff, 1.0)")
	b.add("result.color", storeColor)
	b.add("result.depth", "gl_FragDepth = @.z")
	return b
})

const storeColor = "gl_FragColor = @"

func stateBindings() bindingTable {
	b := bindingTable{map[string]string{}, map[string]bool{}}
	for face, side := range faces {
		for _, color := range []string{".ambient", ".diffuse", ".specular"} {
			b.add("state.material"+face+color, "gl_"+side+"Material"+color)
			b.add("state.lightprod"+face+color, "gl_"+side+"LightProduct[#]"+color)
			b.add("state.light"+color, "gl_LightSource[#]"+color)
		}
		b.add("state.material"+face+".emission", "gl_"+side+"Material.emission")
		b.add("state.material"+face+".shininess", "vec4(gl_"+side+"Material.shininess, 0.0, 0.0, 1.0)")
		b.add("state.lightmodel"+face+".scenecolor", "gl_"+side+"LightModelProduct.sceneColor")
	}
	b.add("state.light.position", "gl_LightSource[#].position")
	b.add("state.light.attenuation", "vec4(gl_LightSource[#].constantAttenuation, gl_LightSource[#].linearAttenuation, "+
		"gl_LightSource[#].quadraticAttenuation, gl_LightSource[#].spotExponent)")
	b.add("state.light.spot.direction", "vec4(gl_LightSource[#].spotDirection, gl_LightSource[#].spotCosCutoff)")
	b.add("state.light.half", "vec4(gl_LightSource[#].halfVector.xyz, 1.0)")
	b.add("state.lightmodel.ambient", "gl_LightModel.ambient")
	b.add("state.fog.color", "gl_Fog.color")
	b.add("state.fog.params", "vec4(gl_Fog.density, gl_Fog.start, gl_Fog.end, gl_Fog.scale)")
	// Programs read rows and GLSL indexes columns, so each form is named by its transpose.
	for modifier, form := range map[string]string{"": "Transpose", ".inverse": "InverseTranspose", ".transpose": "", ".invtrans": "Inverse"} {
		b.add("state.matrix.modelview"+modifier, "gl_ModelViewMatrix"+form)
		b.add("state.matrix.projection"+modifier, "gl_ProjectionMatrix"+form)
		b.add("state.matrix.mvp"+modifier, "gl_ModelViewProjectionMatrix"+form)
		b.add("state.matrix.texture"+modifier, "gl_TextureMatrix"+form+"[#]")
		b.add("state.matrix.program"+modifier, "gl_ProgramMatrix"+form+"[#]")
	}
	return b
}

// indexOf tells how many values the index after a part of a binding's name can have, and whether it must be there.
func (t *translator) indexOf(prefix string) (count int, required bool) {
	switch prefix {
	case "state.light", "state.lightprod":
		return t.limits.Lights, true
	case "state.clip":
		return t.limits.ClipDistances, true
	case "state.matrix.program":
		return programMatrices, true
	case "vertex.attrib":
		return t.limits.VertexAttribs, true
	case "vertex.texcoord", "fragment.texcoord", "result.texcoord", "state.texgen", "state.matrix.texture":
		return t.limits.TextureCoords, false
	case "state.texenv":
		return t.limits.TextureUnits, false
	case "state.matrix.modelview":
		return 1, false
	case "result.color":
		if t.options.drawBuffers {
			return t.limits.DrawBuffers, false
		}
	}
	return 0, false
}

// A binding is an attribute, a result or a piece of state, as the source named it.
type binding struct {
	name   string
	index  int
	glsl   string
	offset int
}

// binding reads the longest name that the stage's table has, and so leaves a swizzle or mask unread.
func (t *translator) binding() binding {
	table := fragmentBindings
	if t.isVertex() {
		table = vertexBindings
	}
	b := binding{name: t.token.text, offset: t.token.offset}
	t.advance()
	for t.token.text == "." && table().prefixes[b.name+"."+t.following().text] {
		t.advance()
		b.name += "." + t.token.text
		t.advance()
		if count, required := t.indexOf(b.name); required || count > 0 && t.token.text == "[" {
			b.index = t.index("the index of "+b.name, count)
		}
	}
	glsl, complete := table().glsl[b.name]
	if !complete {
		t.accept(".")
		t.unexpected("a member of " + b.name)
	}
	b.glsl = strings.ReplaceAll(glsl, "#", strconv.Itoa(b.index))
	return b
}
