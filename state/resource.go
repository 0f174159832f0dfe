package state

import (
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// A resourceTable holds the active resources of each interface (7.3.1). Every query of them, old or new, reads it.
type resourceTable struct {
	lists map[gl.Enum][]glsl.Resource
	// indices is built at the first look-up. It has an array's name both with and without its "[0]".
	indices map[resourceName]int
}

type resourceName struct {
	programInterface gl.Enum
	name             string
}

func (t *resourceTable) buildIndices() {
	t.indices = map[resourceName]int{}
	for programInterface, list := range t.lists {
		captured := programInterface == gl.TRANSFORM_FEEDBACK_VARYING
		for i := range list {
			name := list[i].Name
			if base, array := strings.CutSuffix(name, "[0]"); array && !captured {
				t.indices[resourceName{programInterface, base}] = i
			}
			if name != "" && !isXfbMarker(name) {
				t.indices[resourceName{programInterface, name}] = i
			}
		}
	}
}

// index finds a resource as glGetProgramResourceIndex does.
func (t *resourceTable) index(programInterface gl.Enum, name string) (int, bool) {
	if t.indices == nil && len(t.lists) > 0 {
		t.buildIndices()
	}
	index, found := t.indices[resourceName{programInterface, name}]
	return index, found
}

// element finds a variable as glGetProgramResourceLocation does, and says which of its elements is named.
func (t *resourceTable) element(programInterface gl.Enum, name string) (*glsl.Resource, int) {
	if index, found := t.index(programInterface, name); found {
		return &t.lists[programInterface][index], 0
	}
	base, element, ok := cutSubscript(name)
	if index, found := t.index(programInterface, base); ok && found {
		if r := &t.lists[programInterface][index]; r.Name != base && element < r.ArraySize {
			return r, element
		}
	}
	return nil, 0
}

// cutSubscript splits "a[12]". The number may have no sign, space or extra leading zero.
func cutSubscript(name string) (base string, element int, ok bool) {
	open := strings.LastIndexByte(name, '[')
	digits, closed := strings.CutSuffix(name[open+1:], "]")
	if open < 0 || !closed || len(digits) > 1 && digits[0] == '0' {
		return "", 0, false
	}
	number, err := strconv.ParseUint(digits, 10, 31)
	return name[:open], int(number), err == nil
}

// location returns the location of a variable or of an element of it, or -1.
func (t *resourceTable) location(programInterface gl.Enum, name string) int {
	r, element := t.element(programInterface, name)
	if r == nil || r.Location < 0 {
		return -1
	}
	return r.Location + element*r.LocationStride
}

// attributes returns the inputs of the vertex stage.
func (l *linkedProgram) attributes() []glsl.Resource {
	if l.stages[glsl.Vertex] == nil {
		return nil
	}
	return l.lists[gl.PROGRAM_INPUT]
}

// greatest returns the highest measure of any resource, or zero.
func greatest(list []glsl.Resource, measure func(*glsl.Resource) int) (most int) {
	for i := range list {
		most = max(most, measure(&list[i]))
	}
	return most
}

func nameLength(r *glsl.Resource) int      { return len(r.Name) + 1 }
func variableCount(r *glsl.Resource) int   { return len(r.Variables) }
func compatibleCount(r *glsl.Resource) int { return len(r.Compatible) }

func longestName(list []glsl.Resource) int { return greatest(list, nameLength) }
