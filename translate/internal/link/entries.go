package link

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// entry is a variable in memory, or a part of one.
type entry struct {
	name   string
	typ    *types.Type
	offset int
	rules  layout.Rules
}

// each visits the parts that get an entry in a list of resources, in order (OpenGL 4.6 section 7.3.1.1).
func (e entry) each(visit func(entry)) {
	switch {
	case isListed(e.typ):
		visit(e)
	case e.typ.IsArray():
		stride := e.rules.ArrayStride(e.typ)
		for i := range max(e.typ.Length, 1) {
			entry{e.name + subscript(i), e.typ.Element, e.offset + i*stride, e.rules}.each(visit)
		}
	default:
		for i, offset := range e.rules.Offsets(e.typ) {
			field := e.typ.Fields[i]
			entry{e.name + "." + field.Name, field.Type, e.offset + offset, e.rules.Within(field)}.each(visit)
		}
	}
}

// countEntries returns how many parts each would visit.
func countEntries(t *types.Type) int {
	if isListed(t) {
		return 1
	}
	if t.IsArray() {
		return max(t.Length, 1) * countEntries(t.Element)
	}
	count := 0
	for _, field := range t.Fields {
		count += countEntries(field.Type)
	}
	return count
}

// newResource returns the entry of a variable that has no location and is not backed by a buffer.
func newResource(name string, t *types.Type) glsl.Resource {
	resource := glsl.Resource{
		Name: name, Type: typeEnum(t), ArraySize: 1, LocationStride: 1,
		Offset: -1, ArrayStride: -1, MatrixStride: -1, BlockIndex: -1, AtomicBufferIndex: -1, Location: -1, LocationIndex: -1,
	}
	if t.IsArray() {
		resource.Name, resource.ArraySize = name+"[0]", t.Length
	}
	return resource
}
