package lower

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Standalone modules go to someone else's Vulkan program, so their interfaces are declared as the source has them.

// standaloneVariant keeps all that the stages write.
func (s Stages) standaloneVariant(v glsl.Variant) glsl.Variant {
	v.Multisampled = true
	if last := s.lastBeforeRaster(); last != nil {
		if last.ClipDistances > 0 {
			v.ClipPlanes = 0xff
		}
		if last.WritesPointSize {
			v.PointSize = glsl.PointSizeFromShader
		}
	}
	if fragment := s[glsl.Fragment]; fragment != nil {
		v.DualSource = slices.ContainsFunc(fragment.Outputs, func(output *link.Varying) bool { return output.ColorIndex > 0 })
	}
	return v
}

// legacyLocations places the built-in varyings that Vulkan lacks, after those that the user's are likely to take.
var legacyLocations = map[string]int{
	"gl_TexCoord": 16, "gl_FrontColor": 24, "gl_Color": 24, "gl_FrontSecondaryColor": 25, "gl_SecondaryColor": 25,
	"gl_BackColor": 26, "gl_BackSecondaryColor": 27, "gl_FogFragCoord": 28, "gl_ClipVertex": 29,
}

// isVulkanBuiltin reports whether Vulkan has v as a built-in too.
func isVulkanBuiltin(v *link.Varying) bool {
	_, isLegacy := legacyLocations[v.Key]
	return v.Builtin && !isLegacy && !v.IsAttribute
}

// connectAsDeclared keeps declared locations, and places the rest in the order declared. Either stage may be nil.
func connectAsDeclared(producer, consumer *link.Stage) *connection {
	c := &connection{native: map[*link.Varying]nativePlace{}}
	if producer != nil && producer.Stage < glsl.Fragment {
		c.placeAsDeclared(producer.Outputs, nil)
	}
	if consumer != nil && consumer.Stage != glsl.Vertex {
		c.placeAsDeclared(consumer.Inputs, producer)
	}
	return c
}

// placeAsDeclared places one stage's inputs or outputs. An input goes where its source in producer, which may be nil,
// is.
func (c *connection) placeAsDeclared(list []*link.Varying, producer *link.Stage) {
	taken := map[int]bool{}
	place := func(v *link.Varying, location int) {
		c.native[v] = nativePlace{piece{location: location, component: v.Layout.Component.Value}, v.Element()}
		for i := range layout.Locations(v.Element()) {
			taken[location+i] = true
		}
	}
	var rest []*link.Varying
	for _, v := range list {
		switch {
		case isVulkanBuiltin(v):
		case v.Builtin:
			place(v, legacyLocations[v.Key])
		case producer != nil && producer.Source(v) != nil:
			place(v, c.native[producer.Source(v)].location)
		case v.Location >= 0 && !v.IsInArrayOfBlocks():
			place(v, v.Location)
		default:
			rest = append(rest, v)
		}
	}
	for _, v := range rest {
		first := max(v.Location, 0)
		for i := first; i < first+layout.Locations(v.Element()); i++ {
			if taken[i] {
				first = i + 1
			}
		}
		place(v, first)
	}
}

// declaredQualifiers spells what a standalone varying keeps of its declaration: more layout qualifiers, and others.
func (m *module) declaredQualifiers(v *link.Varying) (layout, others string) {
	if v.Storage == types.Out && m.Streams > 1 {
		layout += fmt.Sprintf(", stream = %d", v.Layout.Stream.Value)
	}
	if buffer := v.Layout.XfbBuffer.Value; v.Layout.XfbOffset.Set && m.Feedback[buffer].Stride > 0 && !v.IsInArrayOfBlocks() {
		layout += fmt.Sprintf(", xfb_buffer = %d, xfb_stride = %d, xfb_offset = %d", buffer, m.Feedback[buffer].Stride, v.Layout.XfbOffset.Value)
	}
	if m.kind != glsl.Fragment {
		return layout, ""
	}
	if carried := m.fragmentClass(v); carried.isFloat {
		return layout, carried.interpolation
	}
	return layout, "flat "
}

// declareWholeInterface declares the user's varyings whether or not they are used, so that separate modules match.
func (m *module) declareWholeInterface() {
	for _, v := range slices.Concat(m.Inputs, m.Outputs) {
		if !v.Builtin && (m.inputs.isNative(v) || m.outputs.isNative(v)) {
			m.global(v.Variable)
		}
	}
	m.result.Inputs, m.result.Outputs = m.inputs.list(m.Inputs), m.outputs.list(m.Outputs)
	for _, name := range [...]string{"gl_ClipDistance", "gl_CullDistance"} {
		if v := m.NamedInput(name); v != nil && m.kind == glsl.Fragment {
			m.declare("in %s;", typedName(v.Type, name))
		}
	}
}

// list returns the entries of the varyings that have a location, for reflection.
func (c *connection) list(varyings []*link.Varying) (list []glsl.Varying) {
	for _, v := range varyings {
		if c.isNative(v) && (v.Active || !v.Builtin) {
			list = append(list, v.Entries(c.native[v].location)...)
		}
	}
	return list
}

// bindingsPerStage separates the stages' automatic binding numbers, so that separate modules do not clash.
const bindingsPerStage = 32

// standaloneNumber keeps a declared binding unless another resource has it: OpenGL numbers each kind apart.
func (m *module) standaloneNumber(binding glsl.Binding, declared types.Optional) int {
	holder := func(number int) *glsl.Binding {
		if at := slices.IndexFunc(m.Bindings, func(b glsl.Binding) bool { return b.Number == number }); at >= 0 {
			return &m.Bindings[at]
		}
		return nil
	}
	if other := cmp.Or(holder(declared.Value), &binding); declared.Set && other.Kind == binding.Kind && other.Index == binding.Index {
		return declared.Value
	}
	number := bindingsPerStage * (int(m.kind) + 1)
	for holder(number) != nil {
		number++
	}
	return number
}

// standaloneLocation gives an input its slot or, if that is taken, the next location that is no attribute's.
func (m *module) standaloneLocation(input glsl.Input) int {
	isTaken := func(location int) bool {
		return slices.ContainsFunc(m.emission.Inputs, func(other glsl.Input) bool { return other.Location == location })
	}
	location := input.Slot
	for isTaken(location) || location != input.Slot && m.Attributes>>location&1 != 0 {
		location++
	}
	return location
}
