package link

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// maxVaryingLocations is far above any limit, and bounds the work spent on a varying that is declared but unused.
const maxVaryingLocations = 1 << 12

// checkLocations checks the declared locations of the varyings between stages.
func (l *linker) checkLocations(s *Stage) {
	for _, v := range s.varyings() {
		if layout.Locations(v.Element()) > maxVaryingLocations {
			l.errorf("%s shader %sput `%s' is too large", s.Stage, v.Storage, v.Key)
			return
		}
	}
	if s.Stage != glsl.Vertex {
		l.checkSharing(s, s.Inputs, l.Limits.InputComponents[s.Stage]/4)
	}
	if s.Stage != glsl.Fragment {
		l.checkSharing(s, s.Outputs, l.Limits.OutputComponents[s.Stage]/4)
	}
}

// checkSharing refuses varyings past the last location, those that overlap, and those that share a location
// but differ in kind or interpolation (GLSL 4.60 section 4.4.1).
func (l *linker) checkSharing(s *Stage, list []*Varying, locations int) {
	type place struct{ location, colorIndex int }
	type tenant struct {
		*Varying
		kind  types.Kind
		words uint8
	}
	tenants := map[place][]tenant{}
	for _, v := range list {
		if v.Location < 0 {
			continue
		}
		for _, cell := range v.Cells() {
			if cell.Location >= locations {
				l.errorf("%s shader %sput `%s' goes past the last location, %d", s.Stage, v.Storage, v.Key, locations-1)
				return
			}
			at := place{cell.Location, v.ColorIndex}
			arriving := tenant{v, cell.Type.Kind, (1<<layout.Words(cell.Type) - 1) << cell.Component}
			if arriving.kind == types.KindUint {
				arriving.kind = types.KindInt
			}
			for _, other := range tenants[at] {
				fault := ""
				switch {
				case other.words&arriving.words != 0 || v.Type.Contains(types.KindStruct) || other.Type.Contains(types.KindStruct):
					fault = "overlap"
				case other.kind != arriving.kind:
					fault = "have different numerical types"
				case !sameInterpolation(other.Interpolation, v.Interpolation) || other.Centroid != v.Centroid || other.Sample != v.Sample || other.Patch != v.Patch:
					fault = "have different interpolation or storage qualifiers"
				default:
					continue
				}
				l.errorf("%s shader %sputs `%s' and `%s' %s at location %d", s.Stage, v.Storage, other.Key, v.Key, fault, cell.Location)
				return
			}
			tenants[at] = append(tenants[at], arriving)
		}
	}
}

// slotSet is a set of attribute indices or colour numbers.
type slotSet uint64

func slotRange(first, count int) slotSet { return (1<<count - 1) << first }

// placeRest gives each varying that has no location the first run of free slots, the largest varying first.
func (l *linker) placeRest(s *Stage, list []*Varying, taken slotSet, slots int) {
	list = slices.DeleteFunc(slices.Clone(list), func(v *Varying) bool { return v.Location >= 0 })
	slices.SortStableFunc(list, func(a, b *Varying) int { return layout.Columns(b.Type) - layout.Columns(a.Type) })
	for _, v := range list {
		count := layout.Columns(v.Type)
		for v.Location = 0; v.Location+count <= slots && taken&slotRange(v.Location, count) != 0; {
			v.Location++
		}
		if v.Location+count > slots {
			l.errorf("there is no room for %s shader %sput `%s' in the %d locations", s.Stage, v.Storage, v.Name, slots)
			return
		}
		taken |= slotRange(v.Location, count)
	}
}

// boundTo looks a variable up among the application's bindings, which may name an array by its first element.
func boundTo(bindings map[string]int, v *Varying) (int, bool) {
	name := v.Name
	for t := v.Type; ; t, name = t.Element, name+"[0]" {
		if value, ok := bindings[name]; ok || !t.IsArray() {
			return value, ok
		}
	}
}

var conventionalSlots = map[string]int{
	"gl_Vertex": glsl.SlotPosition, "gl_Normal": glsl.SlotNormal, "gl_Color": glsl.SlotColor,
	"gl_SecondaryColor": glsl.SlotSecondaryColor, "gl_FogCoord": glsl.SlotFogCoord,
	"gl_MultiTexCoord0": glsl.SlotTexCoord, "gl_MultiTexCoord1": glsl.SlotTexCoord + 1,
	"gl_MultiTexCoord2": glsl.SlotTexCoord + 2, "gl_MultiTexCoord3": glsl.SlotTexCoord + 3,
	"gl_MultiTexCoord4": glsl.SlotTexCoord + 4, "gl_MultiTexCoord5": glsl.SlotTexCoord + 5,
	"gl_MultiTexCoord6": glsl.SlotTexCoord + 6, "gl_MultiTexCoord7": glsl.SlotTexCoord + 7,
}

// assignAttributes follows OpenGL 4.6 section 11.1.1. A conventional attribute gets its slot as its location.
func (l *linker) assignAttributes(s *Stage) {
	if s.Stage != glsl.Vertex {
		return
	}
	slots := l.Limits.VertexAttribs
	var generic []*Varying
	var taken slotSet
	for _, v := range s.Inputs {
		if slot, ok := conventionalSlots[v.Name]; ok && v.Active {
			v.Location = slot
		}
		if v.Builtin || !v.Active {
			continue
		}
		generic = append(generic, v)
		if bound, ok := boundTo(l.Attributes, v); ok && v.Location < 0 {
			v.Location = bound
		}
		if count := layout.Columns(v.Type); v.Location+count > slots {
			l.errorf("attribute `%s' goes past the last location, %d", v.Name, slots-1)
			return
		} else if v.Location >= 0 {
			if taken&slotRange(v.Location, count) != 0 && l.version.ES && l.version.Number >= 300 {
				l.errorf("attribute `%s' shares a location with another", v.Name)
			}
			taken |= slotRange(v.Location, count)
		}
	}
	if s.NamedInput("gl_Vertex") != nil {
		taken |= 1 // generic attribute 0 is the position
	}
	l.placeRest(s, generic, taken, slots)
	if l.errors > 0 {
		return
	}
	weights := map[int]int{} // a dvec3 or dvec4 counts twice
	for _, v := range s.Inputs {
		if v.Active && v.Location >= 0 {
			columns := layout.Columns(v.Type)
			s.Attributes |= uint32(slotRange(v.Location, columns))
			for i := 0; i < columns && !v.Builtin; i++ {
				weights[v.Location+i] = max(weights[v.Location+i], layout.Locations(v.Type)/columns)
			}
		}
	}
	for _, weight := range weights {
		slots -= weight
	}
	if slots < 0 {
		l.errorf("the attributes take %d locations, over the limit of %d", l.Limits.VertexAttribs-slots, l.Limits.VertexAttribs)
	}
}

// assignColors follows OpenGL 4.6 section 15.2.3.
func (l *linker) assignColors(s *Stage) {
	if s.Stage != glsl.Fragment {
		return
	}
	var colors []*Varying
	var taken slotSet
	slots := l.Limits.DrawBuffers
	for _, v := range s.Outputs {
		if v.Builtin || !v.Active && v.Location < 0 {
			continue
		}
		colors = append(colors, v)
		v.ColorIndex = v.Layout.Index.Value
		if bound, ok := boundTo(l.FragData, v); ok && v.Location < 0 {
			v.Location = bound
			v.ColorIndex, _ = boundTo(l.FragDataIndex, v)
		}
		if v.Location >= 0 {
			taken |= slotRange(v.Location, layout.Columns(v.Type))
		}
		if v.ColorIndex > 0 && v.Location+layout.Columns(v.Type) > l.Limits.DualSourceDrawBuffers {
			l.errorf("output `%s' has index 1, which only %d locations can have", v.Name, l.Limits.DualSourceDrawBuffers)
		}
	}
	l.placeRest(s, colors, taken, slots)
	if l.errors == 0 {
		l.checkSharing(s, colors, slots)
	}
}
