package link

import (
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// listVaryings lists the first stage's inputs and the last stage's outputs (OpenGL 4.6 section 7.3.1.1).
func (l *linker) listVaryings() {
	if len(l.Stages) == 0 {
		return
	}
	first, last := l.Stages[0], l.Stages[len(l.Stages)-1]
	for _, v := range first.Inputs {
		l.listVarying(gl.PROGRAM_INPUT, first, v)
	}
	for _, v := range last.Outputs {
		l.listVarying(gl.PROGRAM_OUTPUT, last, v)
	}
}

func (l *linker) listVarying(list gl.Enum, s *Stage, v *Varying) {
	if !v.Active {
		return
	}
	v.walk(func(p Part) bool {
		if !isListed(p.Type) {
			return true
		}
		if v.Builtin && v.block != nil && v.block.Name != "" { // gl_in and gl_out are instance names
			p.Name = "gl_PerVertex." + p.Name
		}
		resource := newResource(p.Name, p.Type)
		resource.Stages, resource.PerPatch, resource.LocationComponent = 1<<s.Stage, v.Patch, v.Layout.Component.Value
		resource.Location, resource.LocationStride = p.Location, layout.Locations(p.Type.Innermost())
		switch {
		case v.Builtin:
			resource.Location = -1
		case v.IsAttribute:
			element := p.Type.Innermost()
			resource.Location = v.Location + p.Offset*element.Columns/layout.Locations(element)
			resource.LocationStride = element.Columns
		case s.Stage == glsl.Fragment && v.Storage == types.Out:
			resource.LocationIndex = v.ColorIndex
		}
		if v.PerVertex && v.block == nil {
			l.listForEachVertex(list, v, resource)
		} else {
			l.add(list, resource)
		}
		return false
	})
}

// listForEachVertex gives a part of v back the dimension that counts vertices. All of them have the same location.
func (l *linker) listForEachVertex(list gl.Enum, v *Varying, resource glsl.Resource) {
	rest := strings.TrimPrefix(resource.Name, v.Name)
	if rest == "" {
		resource.Name, resource.ArraySize, resource.LocationStride = v.Name+subscript(0), v.Type.Length, 0
		l.add(list, resource)
		return
	}
	for vertex := range v.Type.Length {
		resource.Name = v.Name + subscript(vertex) + rest
		l.add(list, resource)
	}
}

// Entries lists the parts of a varying as a resource table would, if it started at a location.
func (v *Varying) Entries(location int) (entries []glsl.Varying) {
	v.walk(func(p Part) bool {
		if isListed(p.Type) {
			entries = append(entries, glsl.Varying{Name: newResource(p.Name, p.Type).Name, Type: typeEnum(p.Type), Location: location + p.Offset})
		}
		return !isListed(p.Type)
	})
	return entries
}
