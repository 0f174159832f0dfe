package link

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// findSelectable lists a stage's subroutine functions (GLSL 4.60 section 6.1.2).
func (l *linker) findSelectable(s *Stage) {
	named := map[string]int{}
	for _, f := range s.Unit.Functions {
		named[f.Name]++
	}
	for _, f := range s.Unit.Functions {
		switch {
		case len(f.SubroutineTypes) == 0:
		case f.Body == nil:
			l.errorf("subroutine `%s' has no body", f.Name)
		case named[f.Name] > 1:
			l.errorf("subroutine `%s' is overloaded", f.Name)
		default:
			s.Selectable = append(s.Selectable, f)
		}
	}
}

// assignSubroutines gives indices and locations (OpenGL 4.6 section 7.10). Every subroutine and subroutine uniform
// counts as active, so that an application's list of selections does not depend on which are called.
func (l *linker) assignSubroutines(s *Stage) {
	l.assignIndices(s)
	if l.errors > 0 {
		return
	}
	uniforms := slices.DeleteFunc(slices.Clone(s.Unit.Globals), func(v *tree.Variable) bool { return !v.IsSubroutineUniform() })
	locations := locationSpace{limit: dialect.MaxSubroutineUniformLocations}
	total := 0
	for _, v := range uniforms {
		total += layout.Elements(v.Type)
		if v.Layout.Location.Set {
			l.reserve(&locations, v.Name, v.Layout.Location.Value, layout.Elements(v.Type))
		}
	}
	s.Selectors = map[*tree.Variable]int{}
	for _, v := range uniforms {
		s.Selectors[v] = v.Layout.Location.Value
		if !v.Layout.Location.Set && total <= locations.limit {
			s.Selectors[v] = locations.allocate(layout.Elements(v.Type))
		}
	}
	if max(total, len(locations.taken)) > locations.limit {
		l.errorf("the %s stage's subroutine uniforms take more than the %d locations", s.Stage, locations.limit)
	}
	if l.errors > 0 {
		return
	}
	s.Subroutines = slices.Repeat([]glsl.SubroutineLocation{{Uniform: -1}}, len(locations.taken))
	for _, v := range uniforms {
		l.listSubroutineUniform(s, v)
	}
}

func (l *linker) assignIndices(s *Stage) {
	indices := locationSpace{limit: dialect.MaxSubroutines}
	if len(s.Selectable) > indices.limit {
		l.errorf("the %s stage has %d subroutines, over the limit of %d", s.Stage, len(s.Selectable), indices.limit)
	}
	for _, f := range s.Selectable {
		if f.Index.Set {
			l.reserve(&indices, f.Name, f.Index.Value, 1)
		}
	}
	if l.errors > 0 || len(s.Selectable) == 0 {
		return
	}
	for _, f := range s.Selectable {
		if !f.Index.Set {
			f.Index = types.Some(indices.allocate(1))
		}
	}
	slices.SortFunc(s.Selectable, func(a, b *tree.Function) int { return a.Index.Value - b.Index.Value })
	list := make([]glsl.Resource, len(indices.taken))
	for _, f := range s.Selectable {
		list[f.Index.Value] = glsl.Resource{Name: f.Name, Stages: 1 << s.Stage}
	}
	l.Resources[glsl.SubroutineInterfaces[s.Stage]] = list
}

func (l *linker) listSubroutineUniform(s *Stage, v *tree.Variable) {
	resource := glsl.Resource{Stages: 1 << s.Stage, Location: s.Selectors[v], LocationStride: 1}
	for _, f := range s.Compatible(v.Type.Innermost()) {
		resource.Compatible = append(resource.Compatible, f.Index.Value)
	}
	if len(resource.Compatible) == 0 {
		l.errorf("subroutine uniform `%s' has no function of its type, `%s'", v.Name, v.Type.Innermost().Name)
	}
	entry{name: v.Name, typ: v.Type}.each(func(e entry) {
		resource.Name, resource.ArraySize = e.name, layout.Elements(e.typ)
		if e.typ.IsArray() {
			resource.Name += "[0]"
		}
		index := l.add(glsl.SubroutineUniformInterfaces[s.Stage], resource)
		for range resource.ArraySize {
			s.Subroutines[resource.Location] = glsl.SubroutineLocation{Uniform: index, Compatible: resource.Compatible}
			resource.Location++
		}
	})
}
