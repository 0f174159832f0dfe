package model

import (
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// A resourceTable holds the active resources of each interface (7.3.1). Every query of them, old or new, reads it.
type resourceTable struct {
	Lists map[gl.Enum][]glsl.Resource
	// indices is built at the first look-up. It has an array's name both with and without its "[0]".
	indices map[resourceName]int
}

type resourceName struct {
	programInterface gl.Enum
	name             string
}

func (t *resourceTable) buildIndices() {
	t.indices = map[resourceName]int{}
	for programInterface, list := range t.Lists {
		captured := programInterface == gl.TRANSFORM_FEEDBACK_VARYING
		for i := range list {
			name := list[i].Name
			if base, array := strings.CutSuffix(name, "[0]"); array && !captured {
				t.indices[resourceName{programInterface, base}] = i
			}
			if name != "" && !IsXFBMarker(name) {
				t.indices[resourceName{programInterface, name}] = i
			}
		}
	}
}

// Index finds a resource as glGetProgramResourceIndex does.
func (t *resourceTable) Index(programInterface gl.Enum, name string) (int, bool) {
	if t.indices == nil && len(t.Lists) > 0 {
		t.buildIndices()
	}
	index, found := t.indices[resourceName{programInterface, name}]
	return index, found
}

// Element finds a variable as glGetProgramResourceLocation does, and says which of its elements is named.
func (t *resourceTable) Element(programInterface gl.Enum, name string) (*glsl.Resource, int) {
	if index, found := t.Index(programInterface, name); found {
		return &t.Lists[programInterface][index], 0
	}
	base, element, ok := cutSubscript(name)
	if index, found := t.Index(programInterface, base); ok && found {
		if r := &t.Lists[programInterface][index]; r.Name != base && element < r.ArraySize {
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

// Location returns the location of a variable or of an element of it, or -1.
func (t *resourceTable) Location(programInterface gl.Enum, name string) int {
	r, element := t.Element(programInterface, name)
	if r == nil || r.Location < 0 {
		return -1
	}
	return r.Location + element*r.LocationStride
}

// Attributes returns the inputs of the vertex stage.
func (l *LinkedProgram) Attributes() []glsl.Resource {
	if l.Stages[glsl.Vertex] == nil {
		return nil
	}
	return l.Lists[gl.PROGRAM_INPUT]
}
