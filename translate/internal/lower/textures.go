package lower

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// modernNames turns the names that include a sampler's shape, such as shadow2DProjGradARB, into today's.
var modernNames = strings.NewReplacer(
	"2DRect", "", "1DArray", "", "2DArray", "", "1D", "", "2D", "", "3D", "", "Cube", "", "Buffer", "", "ARB", "",
	"shadow", "texture", "LOD", "Lod",
)

// textureCall lowers a function whose first argument is a sampler or image.
func (m *module) textureCall(call *tree.BuiltinCall) string {
	if handle, ok := m.constantHandle(call.Args[0]); ok && !m.addsBorder(call, handle) {
		return m.access(call, handle, m.printer.Exprs(call.Args[1:]))
	}
	origins := m.originsOf(call.Args[0])
	return m.switchOn(call, "handle", func(args []string) (choices []choice) {
		for handle, texture := range m.Textures {
			if texture.Type == call.Args[0].Type() && slices.Contains(origins, texture.Variable) {
				choices = append(choices, choice{strconv.Itoa(handle), m.access(call, handle, slices.Clone(args))})
			}
		}
		return choices
	})
}

// texture returns the name of a sampler or image.
func (m *module) texture(handle int) string {
	return m.once("texture "+strconv.Itoa(handle), func() string {
		texture := m.Textures[handle]
		binding := glsl.Binding{Kind: glsl.SamplerBinding, Index: texture.Unit, ReadOnly: true}
		typeName := m.describeTexture(&binding, handle)
		format, memory := "", types.Memory(0)
		if texture.Type.Kind == types.KindImage {
			if memory = texture.Variable.Memory; binding.Format != 0 {
				format = ", " + string(texture.Variable.Layout.Format)
			} else {
				memory |= types.WriteOnly
			}
			binding.Kind, binding.ReadOnly = glsl.ImageBinding, memory&types.ReadOnly != 0
		}
		name, declared := m.printer.Fresh(texture.Variable.Name), texture.Variable.Layout.Binding
		declared.Value += handle - m.Handles[texture.Variable]
		m.declarations.line("layout(binding = %d%s) uniform %s%s %s;",
			m.bind(binding, declared), format, memoryQualifiers(memory), typeName, name)
		return name
	})
}

// describeTexture completes the binding of a sampler or image, and returns the name of its type in Vulkan.
func (m *module) describeTexture(binding *glsl.Binding, handle int) string {
	texture := m.Textures[handle]
	binding.Texture, binding.Format = texture.Describe()
	name := strings.Replace(texture.Type.Name, "Rect", "", 1)
	switch {
	case !m.hasBit(m.variant.OtherSign, handle):
	case binding.Texture.Kind == glsl.Int:
		binding.Texture.Kind, name = glsl.Uint, "u"+name[1:]
	default:
		binding.Texture.Kind, name = glsl.Int, "i"+name[1:]
	}
	return name
}

// access spells a call on one sampler or image. It may change args, which are the arguments after the first.
func (m *module) access(call *tree.BuiltinCall, handle int, args []string) string {
	if call.Name == "imageAtomicExchange" && call.Type() == types.Float && !m.target.Standalone {
		return m.exchangeBits(call, handle, args)
	}
	name, texture := modernNames.Replace(call.Name), m.texture(handle)
	shape := m.Textures[handle].Type.Texture
	switch {
	case strings.HasPrefix(name, "image"):
	case name == "textureSize" && shape.Dim == types.DimRect:
		args = []string{"0"}
	case strings.HasPrefix(name, "texelFetch") && shape.Dim == types.DimRect && !takesLevel(call):
		args = slices.Insert(args, 1, "0")
	case name == "textureSize" && shape.Dim == types.DimBuffer:
		args = nil
	case len(args) > 0 && call.Args[1].Type().Kind == types.KindFloat && name != "textureQueryLod":
		if shape.Dim == types.DimRect {
			normalize(texture, args, call.Args[1].Type(), strings.Contains(name, "Grad"))
		}
		clampsReference := m.hasBit(m.variant.ClampReference, handle)
		if clampsReference && (strings.Contains(name, "Gather") || shape.Dim == types.DimCube && shape.Arrayed) {
			args[1], clampsReference = print.Call("clamp", args[1], "0.0", "1.0"), false
		}
		args[0] = m.clamped(handle, args[0], call.Args[1].Type(), strings.Contains(name, "Proj"), clampsReference)
	}
	lookUp := func(in string) string {
		result := print.Call(name, append([]string{in}, args...)...)
		if m.hasBit(m.variant.OtherSign, handle) {
			return print.Call(call.Type().Name, result)
		}
		return result
	}
	result := lookUp(texture)
	if m.addsBorder(call, handle) {
		return m.withBorder(call, handle, result, lookUp(m.whiteTwin(handle)))
	}
	if strings.HasPrefix(call.Name, "shadow") {
		return m.swizzled(handle, "vec4("+result+")", types.Vec4)
	}
	if shape.Dim == types.DimBuffer && name == "texelFetch" && m.hasBit(m.variant.SwizzledBuffers, handle) {
		return m.swizzled(handle, result, call.Type())
	}
	return result
}

// exchangeBits exchanges a float as a uint, since only an extension of Vulkan has atomic floats.
func (m *module) exchangeBits(call *tree.BuiltinCall, handle int, args []string) string {
	name := "bits" + strconv.Itoa(handle)
	m.once(name, func() string {
		binding := glsl.Binding{Kind: glsl.ImageBitsBinding, Index: m.Textures[handle].Unit}
		typeName := m.describeTexture(&binding, handle)
		binding.Texture.Kind, binding.Format = glsl.Uint, gl.R32UI
		m.declarations.line("layout(binding = %d, r32ui) uniform coherent u%s %s;", m.bind(binding, types.Optional{}), typeName, name)
		return ""
	})
	args[len(args)-1] = print.Call("floatBitsToUint", args[len(args)-1])
	return print.Call("uintBitsToFloat", print.Call(call.Name, append([]string{name}, args...)...))
}

// hasBit reports whether one of the variant's masks has a sampler's bit.
func (m *module) hasBit(mask uint32, handle int) bool {
	if mask == 0 {
		return false
	}
	bit := slices.Index(m.stages.Samplers(), Sampler{m.kind, m.Textures[handle].Unit})
	return bit >= 0 && mask>>bit&1 != 0
}

// swizzled applies glsl.LookupSwizzle to a texel.
func (m *module) swizzled(handle int, texel string, t *types.Type) string {
	return print.Call(m.once("swizzle "+t.Name, func() string {
		var body text
		body.statement("%s chosen = mix(%[1]s(equal(from, vec4(2.0))), texel.rrrr, equal(from, vec4(3.0)));", t.Name)
		body.statement("return mix(chosen, texel.gggg, equal(from, vec4(4.0)));")
		return m.helper(t, "swizzle", []string{t.Name + " texel", "vec4 from"}, &body)
	}), texel, m.element(glsl.LookupSwizzle, m.Textures[handle].Unit, types.Vec4))
}

// takesLevel reports whether a fetch has a level of detail after its coordinate.
func takesLevel(call *tree.BuiltinCall) bool {
	return len(call.Args) > 2 && call.Args[2].Type() == types.Int
}

// normalize turns a rectangle texture's coordinate, and its gradients if any, into those of a 2D texture.
func normalize(texture string, args []string, coordinate *types.Type, hasGradients bool) {
	size := fmt.Sprintf("vec2(textureSize(%s, 0))", texture)
	args[0] = fmt.Sprintf("(%s) / %s(%s%s)", args[0], coordinate.Name, size, strings.Repeat(", 1.0", coordinate.Rows-2))
	for i := 1; i <= 2 && hasGradients; i++ {
		args[i] = fmt.Sprintf("(%s) / %s", args[i], size)
	}
}

// clamped applies Variant.Clamp to a coordinate, and if asked clamps the reference in it.
func (m *module) clamped(handle int, coordinate string, t *types.Type, projected, reference bool) string {
	texture, axes := m.Textures[handle], ""
	for axis := range texture.Type.Texture.Coordinates() {
		if m.hasBit(m.variant.Clamp[axis], handle) && texture.Type.Texture.Dim != types.DimCube {
			axes += "xyz"[axis : axis+1]
		}
	}
	if reference && t.Rows == 4 && !projected {
		axes += "w"
	} else if reference {
		axes += "z"
	}
	if axes == "" {
		return coordinate
	}
	return print.Call(m.once(fmt.Sprint("clamp ", t.Name, axes, projected), func() string {
		var body text
		if projected {
			body.statement("at /= at[%d];", t.Rows-1)
		}
		body.statement("at.%s = clamp(at.%[1]s, 0.0, 1.0);", axes)
		body.statement("return at;")
		return m.helper(t, "clampToTexture", []string{t.Name + " at"}, &body)
	}), coordinate)
}
