package link

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// shared is a uniform or block with its declaration in each stage that has one.
type shared struct {
	*tree.Variable // the first
	declarations   [glsl.StageCount]*tree.Variable
	activeIn       glsl.Stages
}

// collect gathers the globals that satisfy wanted, in the order first declared.
func (l *linker) collect(wanted func(*tree.Variable) bool) []*shared {
	var list []*shared
	known := map[globalKey]*shared{}
	for _, stage := range l.Stages {
		for _, v := range stage.Unit.Globals {
			if !wanted(v) {
				continue
			}
			global := known[keyOf(v)]
			if global == nil {
				global = &shared{Variable: v}
				known[keyOf(v)], list = global, append(list, global)
			}
			global.declarations[stage.Stage] = v
			if stage.Active(v) {
				global.activeIn |= 1 << stage.Stage
			}
		}
	}
	return list
}

// isLoose reports whether v is a uniform that glUniform sets.
func isLoose(v *tree.Variable) bool {
	return v.Storage == types.Uniform && !v.Builtin && !v.IsBlock() && !v.IsSubroutineUniform() && !v.Type.Contains(types.KindAtomicUint)
}

// assignUniforms lists the default block's uniforms and gives them locations (OpenGL 4.6 section 7.6).
func (l *linker) assignUniforms() {
	for _, stage := range l.Stages {
		stage.Handles = map[*tree.Variable]int{}
	}
	uniforms := l.collect(isLoose)
	locations := locationSpace{limit: l.Limits.UniformLocations}
	for _, u := range uniforms {
		if u.Layout.Location.Set {
			l.reserve(&locations, u.Name, u.Layout.Location.Value, layout.UniformLocations(u.Type))
		}
	}
	if l.errors > 0 {
		return
	}
	declared := len(locations.taken) > 0
	for _, u := range uniforms {
		if u.activeIn != 0 {
			first := u.Layout.Location.Value
			if !u.Layout.Location.Set {
				first = locations.allocate(layout.UniformLocations(u.Type))
			}
			l.listUniform(u, first)
		}
	}
	if declared && len(locations.taken) > locations.limit {
		l.errorf("the uniforms take more than the %d locations", locations.limit)
	}
	l.fillLocations(locations)

	for _, u := range l.collect(func(v *tree.Variable) bool { return v.Storage == types.Uniform && v.Builtin }) {
		l.listBuiltinUniform(u)
	}
}

// listBuiltinUniform lists, of an array of structures such as gl_LightSource, only the elements that are used.
func (l *linker) listBuiltinUniform(u *shared) {
	list := func(e entry, used parts) {
		var stages glsl.Stages
		for _, stage := range l.Stages {
			if use := stage.uses[u.declarations[stage.Stage]]; use != nil && use.elements&used != 0 {
				stages |= 1 << stage.Stage
			}
		}
		if stages != 0 {
			e.each(func(e entry) {
				resource := newResource(e.name, e.typ)
				resource.Stages = stages
				l.add(gl.UNIFORM, resource)
			})
		}
	}
	if isListed(u.Type) || !u.Type.IsArray() {
		list(entry{name: u.Name, typ: u.Type}, allParts)
		return
	}
	for i := range u.Type.Length {
		list(entry{name: u.Name + subscript(i), typ: u.Type.Element}, part(i))
	}
}

func (l *linker) listUniform(u *shared, location int) {
	var starts [glsl.StageCount]int
	for _, stage := range l.Stages {
		if u.activeIn.Has(stage.Stage) {
			starts[stage.Stage] = stage.placeLoose(u.declarations[stage.Stage])
		}
	}
	var initial []float64
	if value := u.InitialValue(); value != nil {
		initial = value.Components
	}
	unit := u.Layout.Binding.Value
	entry{name: u.Name, typ: u.Type}.each(func(e entry) {
		resource := newResource(e.name, e.typ)
		resource.Stages, resource.Location = u.activeIn, location
		location += resource.ArraySize
		element := e.typ.Innermost()
		uniform := glsl.Uniform{
			Resource: l.add(gl.UNIFORM, resource), Kind: KindOf(element), Columns: max(element.Columns, 1), Rows: max(element.Rows, 1),
			Count: resource.ArraySize, Array: e.typ.IsArray(),
			ArrayStride: e.rules.ArrayStride(e.typ), ColumnStride: e.rules.MatrixStride(e.typ),
		}
		for stage := range uniform.Offsets {
			uniform.Offsets[stage] = -1
			if u.activeIn.Has(glsl.Stage(stage)) && !element.IsOpaque() {
				uniform.Offsets[stage] = starts[stage] + e.offset
			}
		}
		if initial != nil {
			uniform.Initial, initial = Words(element.Kind, initial[:e.typ.Components()]), initial[e.typ.Components():]
		}
		if element.IsOpaque() {
			uniform.Unit, uniform.Texture, uniform.HasBinding = len(l.Units), describeTexture(element), u.Layout.Binding.Set
			for range uniform.Count {
				l.addUnit(u, element, unit)
				if u.Layout.Binding.Set {
					unit++
				}
			}
		}
		l.Uniforms = append(l.Uniforms, uniform)
		if u.Type.IsArray() && isListed(u.Type) && !u.Layout.Location.Set && u.Init == nil {
			l.Resources[gl.UNIFORM][uniform.Resource].ArraySize = l.activeLength(u)
		}
	})
}

// activeLength is one more than the highest element of an array that can be read (OpenGL 4.6 section 7.6.1).
func (l *linker) activeLength(u *shared) (length int) {
	for _, stage := range l.Stages {
		v := u.declarations[stage.Stage]
		if use := stage.uses[v]; use != nil && use.elements == allParts {
			return u.Type.Length
		} else if use != nil {
			length = max(length, v.MinLength)
		}
	}
	return length
}

// placeLoose gives a uniform its handles and its offset in the internal block.
func (s *Stage) placeLoose(v *tree.Variable) int {
	if v.Type.ContainsOpaque() {
		s.Handles[v] = len(s.Textures)
	}
	if v.Type.Innermost().IsOpaque() {
		return 0
	}
	size, alignment := layout.Rules{}.Measure(v.Type)
	offset := layout.RoundUp(s.UniformBytes, alignment)
	s.Loose, s.UniformBytes = append(s.Loose, Placed{v, offset}), offset+size
	return offset
}

// addUnit adds a sampler or image, with the unit that it starts on, to the program and to each stage that uses it.
func (l *linker) addUnit(u *shared, t *types.Type, unit int) {
	for _, stage := range l.Stages {
		if u.activeIn.Has(stage.Stage) {
			stage.Textures = append(stage.Textures, Texture{t, u.declarations[stage.Stage], len(l.Units)})
			if t.Kind == types.KindSampler {
				stage.Samplers = append(stage.Samplers, len(l.Units))
			}
		}
	}
	l.Units = append(l.Units, unit)
}

// Words returns the bits of constant components. A double takes two.
func Words(kind types.Kind, components []float64) []uint32 {
	words := make([]uint32, 0, len(components))
	for _, x := range components {
		switch kind {
		case types.KindDouble:
			words = append(words, uint32(math.Float64bits(x)), uint32(math.Float64bits(x)>>32))
		case types.KindFloat:
			words = append(words, math.Float32bits(float32(x)))
		default:
			words = append(words, uint32(int64(x)))
		}
	}
	return words
}

// fillLocations builds the table from each uniform location to its uniform and element.
func (l *linker) fillLocations(space locationSpace) {
	l.Locations = make([]glsl.Location, len(space.taken))
	for location, taken := range space.taken {
		l.Locations[location].Uniform = glsl.Unused
		if taken {
			l.Locations[location].Uniform = glsl.Inactive
		}
	}
	for index, uniform := range l.Uniforms {
		resource := &l.Resources[gl.UNIFORM][uniform.Resource]
		for element := range uniform.Count {
			at := glsl.Location{Uniform: int32(index), Element: int32(element)}
			if element >= resource.ArraySize {
				at = glsl.Location{Uniform: glsl.Unused}
			}
			l.Locations[resource.Location+element] = at
		}
	}
}
